import { share } from '../../../shared/money.ts';
import { reasonNames } from '../../../shared/price-resolver.ts';
import type { PricedLine } from '../../../shared/pricing.ts';
import type { RefundPlan } from '../../../shared/refund.ts';
import type { Store } from '../../platform/store/store.ts';
import { allTerms } from '../catalog/price-terms.ts';

// A refund gives back what each unit cost, and never prices the rest again. The manager is told what that leaves.

type Refundable = RefundPlan['refundable'][number];

/** Tells apart the lines of one product that a pack or a rule has priced differently. */
export function pricedAs(line: PricedLine): Pick<Refundable, 'priced'> {
  const { net, quantity, pack } = line;
  const names = [...(pack ? [pack.name] : []), ...reasonNames(line)];
  return names.length > 0 ? { priced: { amount: share(net, 1, quantity), reasons: names } } : {};
}

/** Whether one of these lines owes its price to others in its basket. */
export function hasOffer(store: Store, lines: PricedLine[]): boolean {
  if (lines.some(({ pack }) => pack)) return true;
  const applied = new Set(lines.flatMap(({ reasons = [] }) => reasons.map(({ id }) => id)));
  return (
    applied.size > 0 &&
    allTerms(store, 'price-rule').some(
      ({ id, minimum, effect }) => applied.has(id) && (minimum > 1 || effect.kind === 'free'),
    )
  );
}
