import { fullName, type PeriodView, type SubscriptionView } from '../../../shared/contract/customers.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import type { SitePass } from '../../../shared/site/memberships.ts';
import type { Block } from '../../../shared/slip/layout.ts';
import { passSlip } from '../../../shared/slip/pass-slip.ts';
import type { Admission } from '../../../shared/ticket.ts';
import { calendarDay } from '../../books/day/day.ts';
import type { Core } from '../../platform/core/core.ts';
import { terminalName } from '../../site/records.ts';
import { hasWaitingJob, queueSlip } from '../printing/print-jobs.ts';
import { type Signer, writeCode } from '../tickets/code.ts';
import { cardsOf } from './cards.ts';
import { findCustomer } from './customers.ts';
import { findEnrolment } from './enrolments.ts';
import { cardMark, otherPass, periodsOfPass } from './other-passes.ts';
import { describePeriod, instalmentsOf } from './periods.ts';
import { periodsOf } from './schedule.ts';
import { type Subscription, selectSubscriptions } from './subscriptions.ts';
import { overdueDebits, SILENCE_DAYS } from './unheard.ts';

/** This many periods cover a silence's whole grace and the next period, even for a daily pass. */
export const RECENT_PERIODS: number = SILENCE_DAYS + 2;
const DEBITS_PRINTED = 3;
export const PERIODS_SHOWN = 24;
/** How long a debit is taken on trust while the terminal that would hear of it says nothing. */
const ABSENCE_DAYS = 30;

/** Passes have their own key: a terminal that cannot tell if one is paid must not take it for a ticket. */
export function passSigner({ ticketKey }: Pick<Core, 'ticketKey'>, environment: Environment): Signer {
  return { key: `${ticketKey} pass`, environment };
}

export function passCode(core: Core, { passId: id, environment, plan }: Subscription): string {
  return writeCode(passSigner(core, environment), {
    id,
    firstDay: plan.startDay,
    lastDay: null,
    entries: null,
  });
}

export function passBlocks(core: Core, subscription: Subscription): Block[] {
  const { environment, item, plan, status } = subscription;
  const customer = findCustomer(core.store, subscription.customerId);
  const today = calendarDay(core);
  const next =
    status === 'active'
      ? periodsOf(plan, today, DEBITS_PRINTED + 1).filter(({ firstDay }) => firstDay > today)
      : [];
  return passSlip(core.settings.shop, environment, {
    name: item.name,
    holder: customer ? fullName(customer) : '',
    code: passCode(core, subscription),
    firstDay: plan.startDay,
    debits: next.slice(0, DEBITS_PRINTED),
    more: next.length > DEBITS_PRINTED,
  });
}

export function printPass(core: Core, subscription: Subscription): void {
  const { id: subject, item } = subscription;
  if (!hasWaitingJob(core.store, subject))
    queueSlip(
      core,
      { kind: 'pass', subject, title: item.name, expiresAt: null },
      passBlocks(core, subscription),
    );
}

/** The latest periods that have begun, and the next. Those after a cancellation show only if they were paid. */
export function periodViews(core: Core, subscription: Subscription, most: number): PeriodView[] {
  const { store } = core;
  const { id, plan, cancelDay, status, fault } = subscription;
  const today = calendarDay(core);
  const instalments = instalmentsOf(store, id);
  // Lyra may have stopped before the day on which we learnt of it. What it had not debited by then, it never will.
  const neverDebited = ({ state, number }: PeriodView): boolean =>
    status === 'cancelled' &&
    !fault &&
    state === 'awaited' &&
    !instalments.some((each) => each.number === number);
  return periodsOf(plan, Math.min(today, Math.max(cancelDay ?? today, plan.startDay)), 1)
    .slice(-most)
    .map((period) => describePeriod(store, subscription, instalments, period, today))
    .filter((period) => !neverDebited(period))
    .filter(({ firstDay, state }) => firstDay <= (cancelDay ?? Infinity) || state === 'paid');
}

export function standing(periods: PeriodView[], today: number, graceDays: number = SILENCE_DAYS): Admission {
  const current = periods.find(({ firstDay, lastDay }) => firstDay <= today && today <= lastDay);
  const [first, last] = [periods[0], periods.at(-1)];
  if (!first || !last) return { kind: 'void' };
  if (!current)
    return today < first.firstDay
      ? { kind: 'early', day: first.firstDay }
      : { kind: 'expired', day: last.lastDay };
  const { state, firstDay } = current;
  const begun = periods.filter((period) => period.firstDay <= today);
  const silentSince =
    begun[begun.findLastIndex((period) => !['awaited', 'retrying'].includes(period.state)) + 1];
  const inGrace = silentSince !== undefined && today - silentSince.firstDay < graceDays;
  return state === 'paid' || state === 'authorised' || inGrace
    ? { kind: 'valid', entriesLeft: null }
    : { kind: 'unpaid', day: firstDay };
}

/** A signing that staff gave up is cancelled at Lyra too, but its customer never held the pass. */
export function wasHeldThenCancelled({ store }: Core, { status, enrolmentId }: Subscription): boolean {
  return (status === 'cancelling' || status === 'cancelled') && !findEnrolment(store, enrolmentId)?.left;
}

/** Whether the pass works today. A refusal that comes early takes nothing from the period that was paid. */
export function judgePass(core: Core, passId: string): { admission: Admission; name: string | null } {
  const [subscription] = selectSubscriptions(core.store, "facts ->> 'passId' = ?", passId);
  if (!subscription) return judgeOtherPass(core, passId);
  const periods = periodViews(core, subscription, RECENT_PERIODS);
  const cancelledUnused = periods.length === 0 && wasHeldThenCancelled(core, subscription);
  return {
    admission: cancelledUnused ? { kind: 'cancelled' } : standing(periods, calendarDay(core)),
    name: nameAtGate(core, subscription.item.name, subscription.customerId),
  };
}

function nameAtGate({ store }: Core, name: string, customerId: string | null): string {
  const customer = findCustomer(store, customerId);
  return [name, customer && fullName(customer)].filter(Boolean).join(' · ');
}

/** A subscriber in good standing is not turned away because the terminal that books their debits is off. */
function standingOfOther(pass: SitePass, today: number): Admission {
  const periods = periodsOfPass(pass, today);
  if (periods.length === 0 && pass.heldThenCancelled) return { kind: 'cancelled' };
  const last = pass.periods.findLast(({ state }) => state !== 'awaited' && state !== 'retrying');
  const trusted =
    pass.status === 'active' && !pass.lapsed && last?.state !== 'refused' && last?.state !== 'undone';
  return standing(periods, today, trusted ? ABSENCE_DAYS : SILENCE_DAYS);
}

function judgeOtherPass(core: Core, passId: string): ReturnType<typeof judgePass> {
  const pass = otherPass(core.store, passId);
  if (!pass) return { admission: { kind: 'elsewhere' }, name: null };
  return {
    admission: standingOfOther(pass, calendarDay(core)),
    name: nameAtGate(core, pass.name, pass.customerId),
  };
}

/** A subscription that another terminal holds. */
export function describeOtherPass(
  core: Core,
  pass: SitePass,
  most: number = PERIODS_SHOWN,
): SubscriptionView {
  const { subscriptionId: id, name, status, plan, trouble } = pass;
  const today = calendarDay(core);
  const periods = periodsOfPass(pass, today).slice(-most);
  const current = periods.findLast(({ firstDay }) => firstDay <= today);
  return {
    ...{
      id,
      name,
      status,
      rhythm: plan.rhythm,
      amount: plan.amount,
      trouble,
      periods,
      cause: null,
      unheard: 0,
    },
    token: cardsOf(core, pass.customerId).find(({ token }) => cardMark(token) === pass.card)?.token ?? '',
    validUntil: current && standingOfOther(pass, today).kind === 'valid' ? current.lastDay : null,
    heldAt: terminalName(core.store, pass.terminal),
  };
}

export function describeSubscription(
  core: Core,
  subscription: Subscription,
  most: number = PERIODS_SHOWN,
): SubscriptionView {
  const { id, item, status, plan, token, trouble, fault } = subscription;
  const today = calendarDay(core);
  const periods = periodViews(core, subscription, most);
  const current = periods.findLast(({ firstDay }) => firstDay <= today);
  return {
    ...{ id, name: item.name, status, rhythm: plan.rhythm, amount: plan.amount, token, trouble, periods },
    cause: fault?.cause ?? null,
    unheard: overdueDebits(core, subscription).length,
    validUntil: current && standing(periods, today).kind === 'valid' ? current.lastDay : null,
  };
}
