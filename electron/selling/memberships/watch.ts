import type { PeriodView, Trouble } from '../../../shared/contract/customers.ts';
import { calendarDay } from '../../books/day/day.ts';
import { type LyraClient, PURGED_TOKEN } from '../../connectors/lyra/client.ts';
import { findAttempt } from '../../payments/attempts.ts';
import { learning, ownedBy, TOO_MANY_TO_LIST } from '../../payments/lyra/orders.ts';
import { reconcile } from '../../payments/lyra/reconcile.ts';
import type { Payments } from '../../payments/payments.ts';
import type { Core } from '../../platform/core/core.ts';
import type { JobResult } from '../../platform/store/queue.ts';
import { listenerOf } from '../../site/notices.ts';
import { cardsOf, markDead } from './cards.ts';
import { findEnrolment } from './enrolments.ts';
import { subscriptionChecked, subscriptionNews } from './events.ts';
import { learnInstalments } from './instalments.ts';
import { periodViews, RECENT_PERIODS } from './pass.ts';
import {
  changeSubscription,
  loadSubscription,
  type Subscription,
  selectSubscriptions,
} from './subscriptions.ts';
import { announceOverdue, overdueDebits, unheardDebits } from './unheard.ts';

const HOUR_MS = 3_600_000;
const PAUSES = { idle: 12 * HOUR_MS, due: HOUR_MS, fault: HOUR_MS / 12, clock: HOUR_MS / 4 };
/** How long after its last debit a subscription is still read, for a capture that fails or a late instalment. */
const TAIL_DAYS = 7;
/** A cancellation that Lyra has not confirmed by then needs a person. */
const CANCEL_PATIENCE_MS = HOUR_MS / 4;

/** Announces a subscription's end, unless staff had given it up: its start was never announced. */
function announceEnd(core: Core, subscription: Subscription): void {
  if (findEnrolment(core.store, subscription.enrolmentId)?.left) return;
  const day = periodViews(core, subscription, 3).findLast(({ state }) => state === 'paid')?.lastDay;
  core.events.emit(subscriptionNews, { subscription, news: { type: 'subscription.ended', day } });
}

/** Reads a subscription's status, and sends any cancellation that is due. Returns why it failed, or null. */
async function readStatus(core: Core, client: LyraClient, id: string): Promise<string | null> {
  const { store } = core;
  const { token } = loadSubscription(store, id);
  let seen = await client.subscription(id, token);
  let cause: string | null = null;
  const cancelling = loadSubscription(store, id).status === 'cancelling';
  if (cancelling && (seen.kind === 'ok' ? seen.value?.cancelled === false : seen.code === PURGED_TOKEN)) {
    const answer = await client.cancelSubscription(id, token);
    cause = answer.kind === 'ok' ? 'LYRA_UNREADABLE_REPLY' : answer.code;
    seen = await client.subscription(id, token);
  }
  // A purged card ends no subscription by itself. It can pay nothing more, which is all that a cancellation asks.
  if (seen.kind !== 'ok' && !(cancelling && seen.code === PURGED_TOKEN)) return seen.code;
  if (seen.kind === 'ok' && seen.value?.cancelled === false) return cause;
  const alive = await client.isTokenAlive(token);
  if (alive.kind !== 'ok') return alive.code;
  if (seen.kind !== 'ok' && alive.value) return seen.code;
  if (!alive.value) markDead(store, token);
  const { status, cancelDay } = loadSubscription(store, id);
  // With a living token, a subscription that Lyra cannot find is a question for a person.
  if (seen.kind === 'ok' && seen.value === null && alive.value && status === 'active')
    return 'SUBSCRIPTION_NOT_FOUND';
  store.write(() =>
    announceEnd(
      core,
      changeSubscription(store, id, { status: 'cancelled', cancelDay: cancelDay ?? calendarDay(core) }),
    ),
  );
  return null;
}

async function readOrder(
  core: Core,
  payments: Payments,
  client: LyraClient,
  id: string,
): Promise<string | null> {
  const { store } = core;
  const { orderId, enrolmentId } = loadSubscription(store, id);
  const order = await client.order(orderId);
  const news =
    order.kind === 'ok' ? order.value.filter(({ currency }) => currency === core.settings.shop.currency) : [];
  // With no news at all, an instalment that was authorised early may still have fallen due.
  learnInstalments(core, payments, id, news);
  const first = findAttempt(store, enrolmentId);
  if (first?.state.status === 'paid') {
    payments.remember(first.id)(learning(ownedBy(first, news)));
    reconcile(core, payments, first.id);
  }
  if (order.kind === 'ok') return null;
  // A listener makes up for an order that is too long to list only while it hears of every debit.
  const notified =
    order.code === TOO_MANY_TO_LIST &&
    listenerOf(core) !== null &&
    unheardDebits(core, loadSubscription(store, id)).length === 0;
  return notified ? null : order.code;
}

function troubleOf(core: Core, subscription: Subscription, periods: PeriodView[]): Trouble | null {
  const { status, fault, customerId, token } = subscription;
  const today = calendarDay(core);
  if (status === 'cancelling')
    return fault && core.clock.now() - fault.since >= CANCEL_PATIENCE_MS ? 'silent' : null;
  if (status !== 'active') return null;
  if (periods.some(({ state, lastDay }) => state === 'refused' && lastDay >= today)) return 'unpaid';
  const card = cardsOf(core, customerId).find((each) => each.token === token);
  return card?.state !== 'valid' && periods.some(({ firstDay }) => firstDay > today) ? 'card' : null;
}

async function check(core: Core, payments: Payments, client: LyraClient, id: string): Promise<void> {
  const { store, clock } = core;
  const { status } = changeSubscription(store, id, { checkAt: clock.now() + PAUSES.fault });
  const running = status === 'active' || status === 'cancelling';
  const statusFault = running ? await readStatus(core, client, id) : null;
  const orderFault = await readOrder(core, payments, client, id);
  const cause = statusFault ?? orderFault;

  const current = loadSubscription(store, id);
  const today = calendarDay(core);
  const periods = periodViews(core, current, RECENT_PERIODS);
  const pending = periods.filter(({ state }) =>
    ['to-come', 'awaited', 'retrying', 'authorised'].includes(state),
  );
  const lastDebitDay = current.cancelDay ?? periods.at(-1)?.firstDay ?? 0;
  const spent = current.status === 'active' && pending.length === 0 && lastDebitDay <= today;
  const after: Subscription = {
    ...current,
    status: spent ? 'ended' : current.status,
    fault: cause === null ? null : { cause, since: current.fault?.since ?? clock.now() },
  };
  const over =
    cause === null &&
    ['cancelled', 'ended', 'failed'].includes(after.status) &&
    today > lastDebitDay + TAIL_DAYS;
  const soon = pending.some(({ firstDay }) => firstDay <= today + 1 && today - firstDay < TAIL_DAYS);
  // An order never gets shorter, so asking again soon would not help.
  const retries = (cause !== null && cause !== TOO_MANY_TO_LIST) || after.status === 'cancelling';
  const pauseMs = retries ? PAUSES.fault : PAUSES[soon ? 'due' : 'idle'];
  // News that came meanwhile has asked for another check.
  const checkAt = current.checkAt === 0 ? 0 : over ? null : clock.now() + pauseMs;
  const overdue = overdueDebits(core, after);
  const trouble = overdue.length > 0 ? 'silent' : troubleOf(core, after, periods);
  store.write(() => {
    changeSubscription(store, id, { ...after, checkAt, trouble });
    announceOverdue(core, after, overdue);
    if (spent) announceEnd(core, after);
    if (after.status === 'active' && periods.some(({ firstDay }) => firstDay > today))
      core.events.emit(subscriptionChecked, after);
  });
}

/** The queue's worker. One job reads them all in turn, so a start never sends a thousand requests at once. */
export async function watchSubscriptions(
  core: Core,
  payments: Payments,
  client: LyraClient,
): Promise<JobResult> {
  const now = core.clock.now();
  const first = (rest: string, ...values: number[]): Subscription | undefined =>
    selectSubscriptions(core.store, `${rest} ORDER BY check_at LIMIT 1`, ...values)[0];
  // A check that is further off than any pause was set by a wrong clock.
  const due = first('check_at <= ?', now) ?? first('check_at > ?', now + PAUSES.idle);
  if (due) {
    await check(core, payments, client, due.id);
    return { kind: 'again', inMs: 0 };
  }
  const nextAt = first('check_at > ?', now)?.checkAt;
  return nextAt ? { kind: 'again', inMs: Math.min(nextAt - now, PAUSES.clock) } : { kind: 'done' };
}
