import { withMark } from '../../shared/site/order-marks.ts';
import type { Core } from '../platform/core/core.ts';
import { readMembership } from './membership.ts';

/** A new id for something that a provider will notify about. In a site, it tells the hub which terminal made it. */
export function newOrderId({ store, newId }: Pick<Core, 'store' | 'newId'>): string {
  const membership = readMembership(store);
  return membership ? withMark(newId(), membership.id) : newId();
}
