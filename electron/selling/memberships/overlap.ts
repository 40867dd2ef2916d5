import type { PeriodView, PlanPreview } from '../../../shared/contract/customers.ts';
import type { Plan } from '../../../shared/subscription.ts';
import { calendarDay } from '../../books/day/day.ts';
import type { Core } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { otherPassesOf, periodsOfPass } from './other-passes.ts';
import { periodViews, RECENT_PERIODS } from './pass.ts';
import { periodNumbered } from './schedule.ts';
import { type Subscription, subscriptionsOf } from './subscriptions.ts';

function lastDayOfPlan(plan: Plan): number {
  return plan.debits === null ? Infinity : (periodNumbered(plan, plan.debits)?.lastDay ?? plan.startDay);
}

/** A signing that is still wanted counts: its first payment may be booked while Lyra has yet to confirm it. */
function lastDayHeld(
  { status, cancelDay, plan }: Pick<Subscription, 'status' | 'cancelDay' | 'plan'>,
  periods: () => PeriodView[],
): number {
  if (cancelDay === null && (status === 'active' || status === 'signing')) return lastDayOfPlan(plan);
  return periods().findLast(({ state }) => state === 'paid')?.lastDay ?? -Infinity;
}

/** Until when the customer already holds this same pass, if that overlaps the new plan. */
export function alreadyHeld(core: Core, customerId: string, sku: string, plan: Plan): PlanPreview['held'] {
  const lastDays = subscriptionsOf(core.store, customerId)
    .filter(({ item, environment }) => item.sku === sku && environment === environmentOf(core.settings))
    .filter((other) => other.plan.startDay <= lastDayOfPlan(plan))
    .map((other) => lastDayHeld(other, () => periodViews(core, other, RECENT_PERIODS)));
  const elsewhere = otherPassesOf(core.store, customerId)
    .filter((other) => other.sku === sku && other.environment === environmentOf(core.settings))
    .filter((other) => other.plan.startDay <= lastDayOfPlan(plan))
    .map((other) => lastDayHeld(other, () => periodsOfPass(other, calendarDay(core))));
  const lastDay = Math.max(...lastDays, ...elsewhere);
  if (lastDay < plan.startDay) return null;
  return { lastDay: Number.isFinite(lastDay) ? lastDay : null };
}
