import type { Core } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { findCustomer, touchCustomers } from './customers.ts';
import type { Enrolment } from './enrolments.ts';
import { findEnrolment } from './enrolments.ts';
import type { Instalment } from './periods.ts';
import { instalmentsOf } from './periods.ts';
import type { Subscription } from './subscriptions.ts';
import { findSubscription, isRunning, saveSubscription } from './subscriptions.ts';

/** All that another terminal needs to go on with a subscription. It has neither a name nor a card's number. */
export interface SubscriptionCopy {
  subscription: Subscription;
  enrolment: Enrolment | null;
  card: { brand: string; lastDay: number | null; dead: number } | undefined;
  instalments: Instalment[];
  periods: { number: number; saleId: string }[];
}

/** Null once Lyra can do nothing more about the subscription. */
export function runningSubscription(store: Store, id: string): SubscriptionCopy | null {
  const subscription = findSubscription(store, id);
  if (!subscription || (subscription.checkAt === null && !isRunning(subscription))) return null;
  const { customerId, token, checkAt, enrolmentId } = subscription;
  return {
    // Each look at Lyra changes these, and the heir begins with a look of its own.
    subscription: { ...subscription, checkAt: checkAt === null ? null : 0, fault: null },
    enrolment: findEnrolment(store, enrolmentId),
    card: store.get(
      'SELECT brand, last_day AS lastDay, dead FROM cards WHERE customer_id = ? AND token = ?',
      customerId,
      token,
    ),
    instalments: instalmentsOf(store, id),
    periods: store.all('SELECT number, sale_id AS saleId FROM period_sales WHERE subscription_id = ?', id),
  };
}

/**
 * Takes a subscription over, once the sales of its periods have been copied. An instalment whose sale never reached the
 * hub is in none of the site's books, so it is booked here.
 */
export function takeOverSubscription({ store, queue }: Core, copy: SubscriptionCopy): void {
  const { subscription, enrolment, card, instalments, periods } = copy;
  const { id, token, environment } = subscription;
  // A customer who was erased meanwhile stays so.
  const customerId = findCustomer(store, subscription.customerId)?.id ?? null;
  if (!findSubscription(store, id)) saveSubscription(store, { ...subscription, customerId });
  if (card && customerId !== null)
    store.run(
      "INSERT OR IGNORE INTO cards (customer_id, token, environment, brand, number, last_day, dead) VALUES (?, ?, ?, ?, '', ?, ?)",
      ...[customerId, token, environment, card.brand, card.lastDay, card.dead],
    );
  if (enrolment) {
    const { id: enrolmentId, customerId: _, ...facts } = enrolment;
    store.run(
      'INSERT OR IGNORE INTO enrolments VALUES (?, ?, ?)',
      enrolmentId,
      customerId,
      JSON.stringify(facts),
    );
    queue.add('enrolment', enrolmentId);
  }
  for (const { number, saleId } of periods)
    store.run(
      'INSERT OR IGNORE INTO period_sales SELECT ?, ?, id FROM sales WHERE id = ?',
      id,
      number,
      saleId,
    );
  for (const { uuid, number, ledger, attemptId } of instalments)
    store.run(
      `INSERT INTO instalments VALUES (?, ?, ?, ?, (SELECT id FROM attempts WHERE id = ?))
       ON CONFLICT (uuid) DO UPDATE SET attempt_id = coalesce(attempt_id, excluded.attempt_id)`,
      ...[uuid, id, number, JSON.stringify(ledger), attemptId],
    );
  touchCustomers(store);
  queue.add('subscriptions', '');
}
