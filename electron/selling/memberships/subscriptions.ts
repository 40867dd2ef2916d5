import type { SubscriptionStatus, Trouble } from '../../../shared/contract/customers.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import type { Plan } from '../../../shared/subscription.ts';
import { recordAction } from '../../books/journal/journal.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import type { Item } from '../sales/basket.ts';
import type { Sale } from '../sales/sales.ts';
import { touchCustomers } from './customers.ts';

export interface Subscription {
  /** The id is also the subscription's name at Lyra. */
  id: string;
  customerId: string | null;
  environment: Environment;
  status: SubscriptionStatus;
  token: string;
  trouble: Trouble | null;
  /** When Lyra is next asked about the subscription. Null when nothing more can happen unannounced. */
  checkAt: number | null;
  /** The enrolment that made the subscription. The instalments share its order at Lyra. */
  enrolmentId: string;
  orderId: string;
  passId: string;
  item: Omit<Item, 'unitPrice'>;
  plan: Plan;
  /** No debit after this day is wanted. */
  cancelDay: number | null;
  /** A manager has dealt with the unheard debits that were due by this day. */
  dismissedUntil?: number;
  /** Why Lyra could not be asked, and since when. */
  fault: { cause: string; since: number } | null;
}

const SELECT = `SELECT id, customer_id AS customerId, environment, status, token, trouble, check_at AS checkAt, facts
  FROM subscriptions`;

export function selectSubscriptions(
  store: Store,
  rest: string,
  ...values: (string | number)[]
): Subscription[] {
  return store
    .all<{ facts: string }>(`${SELECT} WHERE ${rest}`, ...values)
    .map(({ facts, ...row }) => ({ ...JSON.parse(facts), ...row }));
}

export function findSubscription(store: Store, id: string): Subscription | undefined {
  return selectSubscriptions(store, 'id = ?', id)[0];
}

export function loadSubscription(store: Store, id: string): Subscription {
  const subscription = findSubscription(store, id);
  if (!subscription) throw new Refusal('not-found');
  return subscription;
}

/** A customer's subscriptions, oldest first. */
export function subscriptionsOf(store: Store, customerId: string): Subscription[] {
  return selectSubscriptions(store, 'customer_id = ? ORDER BY rowid', customerId);
}

/** Whether Lyra debits this subscription, or may be about to. */
export function isRunning({ status }: Pick<Subscription, 'status'>): boolean {
  return status === 'signing' || status === 'active' || status === 'cancelling';
}

export function saveSubscription(store: Store, subscription: Subscription): void {
  const { id, customerId, environment, status, token, trouble, checkAt, ...facts } = subscription;
  store.run(
    `INSERT INTO subscriptions (id, customer_id, environment, status, token, trouble, check_at, facts)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET (status, token, trouble, check_at, facts) =
       (excluded.status, excluded.token, excluded.trouble, excluded.check_at, excluded.facts)`,
    ...[id, customerId, environment, status, token, trouble, checkAt],
    JSON.stringify(facts),
  );
  touchCustomers(store);
}

export function changeSubscription(store: Store, id: string, change: Partial<Subscription>): Subscription {
  const changed = { ...loadSubscription(store, id), ...change };
  store.write(() => saveSubscription(store, changed));
  return changed;
}

/** Brings a subscription's next check forward to now. */
export function checkSoon({ store, queue }: Core, id: string): void {
  store.write(() => {
    store.run('UPDATE subscriptions SET check_at = 0 WHERE id = ?', id);
    queue.add('subscriptions', '');
  });
}

/** A period that was paid at the counter changes what Lyra may still debit. */
export function checkPaidPeriods(core: Core, { basket, origin }: Sale): void {
  for (const { subscriptionId } of basket.lines)
    if (subscriptionId !== undefined && origin !== 'subscription') checkSoon(core, subscriptionId);
}

/** Has Lyra stop an active subscription. Any debit after `day` goes back. */
export function endSubscription(core: Core, id: string, day: number, by: string): void {
  core.store.write(() => {
    changeSubscription(core.store, id, { status: 'cancelling', cancelDay: day, trouble: null });
    checkSoon(core, id);
    recordAction(core, by, 'unsubscribe', id);
  });
}
