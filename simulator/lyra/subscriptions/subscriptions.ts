import { DAY_MS, HOUR_MS } from '../../clock.ts';
import { formDate, startOfDay } from '../dates.ts';
import { amend, enter, type Ledger, nextId } from '../ledger.ts';
import type { Fields, Mode, Plan, Subscription, Token } from '../records.ts';
import { Rejection } from '../rejections.ts';
import { dueDates } from './due-dates.ts';

/** In UTC. The guide says between midnight and five, Paris time, which this is all year round. */
export const NIGHTLY_BATCH_MS = 2 * HOUR_MS;
const EARLY_DAYS = 6;

/** `vads_url_check` is left behind: instalments are notified only to the address of the shop's rule. */
const INHERITED = /^vads_(cust_|order_|ext_info_|language$)/;

export function findSubscription(ledger: Ledger, id: string, mode?: Mode): Subscription | undefined {
  return ledger.subscriptions.find((each) => each.id === id && (!mode || each.mode === mode));
}

export function subscribe(ledger: Ledger, token: Token, plan: Plan, fields: Fields): Subscription {
  const subscription = enter<Subscription>(ledger, ledger.subscriptions, {
    ...plan,
    id: fields.vads_subscription || formDate(ledger.now).slice(0, 8) + nextId(ledger).slice(0, 6),
    mode: token.mode,
    token: token.id,
    orderId: fields.vads_order_id || null,
    fields: Object.fromEntries(Object.entries(fields).filter(([name]) => INHERITED.test(name))),
    createdAt: ledger.now,
    cancelledAt: null,
    next: null,
  });
  const [dueAt] = dueDates(plan);
  planNext(ledger, subscription, 1, dueAt);
  return subscription;
}

/** Moves on to the following instalment, if there is one. */
export function advance(
  ledger: Ledger,
  subscription: Subscription,
  made: { number: number; dueAt: number },
): void {
  const [dueAt] = dueDates(subscription, made);
  planNext(ledger, subscription, made.number + 1, dueAt);
}

/** Switching early authorisation changes the night on which each coming instalment is made. */
export function reschedule(ledger: Ledger): void {
  for (const subscription of ledger.subscriptions) {
    const { next } = subscription;
    if (next) planNext(ledger, subscription, next.number, next.dueAt);
  }
}

/**
 * The batch first meets a subscription on the night after it is taken out, and catches up with what is
 * already due. Both of the guide's double debits come from that.
 */
function planNext(
  ledger: Ledger,
  subscription: Subscription,
  number: number,
  dueAt: number | undefined,
): void {
  if (dueAt === undefined) {
    amend(ledger, subscription, { next: null });
    return;
  }
  const day = Math.max(
    dueAt - (ledger.options.earlyAuthorisation ? EARLY_DAYS * DAY_MS : 0),
    startOfDay(subscription.createdAt) + DAY_MS,
    Math.ceil((ledger.now - NIGHTLY_BATCH_MS) / DAY_MS) * DAY_MS,
  );
  amend(ledger, subscription, { next: { number, dueAt, batchAt: day + NIGHTLY_BATCH_MS } });
}

/** Instalments that exist already go ahead: cancelling them is left to the merchant. */
export function cancelSubscription(ledger: Ledger, subscription: Subscription): void {
  if (subscription.cancelledAt !== null) throw new Rejection('PSP_033');
  amend(ledger, subscription, { cancelledAt: ledger.now, next: null });
}

export function amountOf({ amount, initial }: Plan, number: number): number {
  return initial && number <= initial.count ? initial.amount : amount;
}
