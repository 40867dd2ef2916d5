import { formatPercent, share, WHOLE } from '../../../shared/money.ts';
import { type Basket, type Discount, price } from '../../../shared/pricing.ts';
import { Refusal } from '../../../shared/refusal.ts';

/** `cut` is what the discount takes off as the basket stands. */
function withDiscounts(basket: Basket, change: (discount: Discount, cut: number) => Discount | null): Basket {
  if (!basket.discount && !basket.lines.some((line) => line.discount)) return basket;
  // What a promotion code takes off is nobody's discount.
  const { lines, discount, subtotal, total } = price({ ...basket, promotion: undefined });
  return {
    ...basket,
    lines: lines.map((line) => ({
      ...line,
      discount: line.discount && change(line.discount, line.unitPrice * line.quantity - line.total),
    })),
    discount: discount && change(discount, subtotal - total),
  };
}

/** A manager agrees to the discounts of the basket as it is, not to whatever they may come to. */
export function grantDiscounts(basket: Basket, by: string): Basket {
  return withDiscounts(basket, (discount, upTo) => ({ ...discount, granted: { by, upTo } }));
}

/**
 * Discounts that no manager granted must stay within the shop's limit on every line. That holds when a
 * line's and the basket's add up, and when lines are added under a percentage or removed under an amount.
 */
export function requireModestDiscounts(basket: Basket, limit: number): void {
  const ungranted = withDiscounts(basket, (discount, cut) =>
    cut <= (discount.granted?.upTo ?? 0) ? null : discount,
  );
  if (ungranted === basket) return;
  for (const { unitPrice, quantity, net } of price({ ...ungranted, promotion: undefined }).lines) {
    // Spreading a discount can move one minor unit.
    if (unitPrice * quantity - net > share(unitPrice * quantity, limit, WHOLE) + 1)
      throw new Refusal('discount-needs-manager', formatPercent(limit));
  }
}
