import { Refusal } from '../../../shared/refusal.ts';
import type { Store } from '../../platform/store/store.ts';
import { cardMark, otherPassesOf } from './other-passes.ts';
import { isRunning, type Subscription, subscriptionsOf } from './subscriptions.ts';

function needsCard({ status }: Pick<Subscription, 'status'>): boolean {
  return isRunning({ status }) && status !== 'cancelling';
}

/** Refuses while a subscription of this terminal is paid by the card whose token is `only`, or else by any. */
export function requireCardsUnusedHere(store: Store, customerId: string, only?: string): void {
  const user = subscriptionsOf(store, customerId).find(
    (each) => needsCard(each) && (only ?? each.token) === each.token,
  );
  if (user) throw new Refusal('card-in-use', user.item.name);
}

/** The same, for the subscriptions of every terminal. */
export function requireCardsUnused(store: Store, customerId: string, only?: string): void {
  requireCardsUnusedHere(store, customerId, only);
  const user = otherPassesOf(store, customerId).find(
    (each) => needsCard(each) && (only === undefined || cardMark(only) === each.card),
  );
  if (user) throw new Refusal('card-in-use', user.name);
}
