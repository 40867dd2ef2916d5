import type { Basket } from '../../../shared/pricing.ts';
import type { Store } from '../../platform/store/store.ts';
import { customerCategoryOf } from '../sales/quoting.ts';
import { findCustomer } from './customers.ts';
import { otherPass } from './other-passes.ts';
import { selectSubscriptions } from './subscriptions.ts';

/** The id of the customer who holds a pass, on whichever terminal it was signed. */
export function holderOfPass(store: Store, passId: string | null): string | null {
  if (passId === null) return null;
  const [own] = selectSubscriptions(store, "facts ->> 'passId' = ?", passId);
  return (own ?? otherPass(store, passId))?.customerId ?? null;
}

export function categoryOfCustomer(
  store: Store,
  customerId: string | null | undefined,
): Basket['customerCategory'] {
  return customerCategoryOf(store, findCustomer(store, customerId ?? null)?.category);
}
