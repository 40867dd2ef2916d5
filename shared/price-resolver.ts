import { covers, weekdayOf } from './activity.ts';
import { share, WHOLE } from './money.ts';
import type { Account } from './organisation.ts';
import { asListed, listsInForce, type Priceable, type PriceBook, ruleAsListed } from './price-book.ts';
import type { Effect, Named, PriceRule, ProductScope } from './price-terms.ts';

/** What took part in a price. Its name is the one that it had then. */
export interface Reason {
  kind: 'list' | 'category' | 'rule';
  id: string;
  name: string;
}

/** The reasons that are shown beside a price. The list in force is simply the price, so it is left out. */
export function reasonNames({ reasons = [] }: { reasons?: Reason[] }): string[] {
  return reasons.flatMap(({ kind, name }) => (kind === 'list' ? [] : name));
}

export interface Occasion {
  day: number;
  /** Null for a ticket of another day that has no slot. No rule with hours applies to it. */
  minutes: number | null;
  customerCategory: { id: string; name: string } | undefined;
  organisation?: Account | undefined;
  /** How many of some products are being bought for that day. */
  count(scope: ProductScope): number;
}

export interface Resolved {
  price: number;
  /** In the order in which they were applied. With none, the price is the catalogue's. */
  reasons: Reason[];
}

export function isWithinHours({ hours }: PriceRule, minutes: number | null): boolean {
  if (!hours) return true;
  if (minutes === null) return false;
  const [hasBegun, hasEnded] = [minutes >= hours.from, minutes >= hours.until];
  return hours.from < hours.until ? hasBegun && !hasEnded : hasBegun || !hasEnded;
}

export function applies(rule: PriceRule, { day, minutes, customerCategory, count }: Occasion): boolean {
  const { weekdays, periods, customerCategories, minimum } = rule;
  return (
    isWithinHours(rule, minutes) &&
    (weekdays.length === 0 || weekdays.includes(weekdayOf(day))) &&
    (periods.length === 0 || periods.some((period) => covers(period, day))) &&
    (customerCategories.length === 0 || customerCategories.includes(customerCategory?.id ?? '')) &&
    (minimum === 1 || count(rule.products) >= minimum)
  );
}

function priceUnder(effect: Effect, price: number): number {
  switch (effect.kind) {
    case 'price':
      return effect.amount;
    case 'extra':
      return price + effect.amount;
    case 'amount':
      return Math.max(0, price - effect.amount);
    case 'percent':
      return share(price, WHOLE - effect.basisPoints, WHOLE);
    case 'free':
      return price;
  }
}

export function reasonOf({ id, name }: Named<PriceRule>): Reason {
  return { kind: 'rule', id, name };
}

/** The lowest price that one of these rules makes of another. Among equals, the first rule gives it. */
function lowestUnder(rules: Named<PriceRule>[], before: Resolved): Resolved {
  const [best] = rules
    .map((rule) => ({ rule, price: priceUnder(rule.effect, before.price) }))
    .sort((a, b) => a.price - b.price);
  return best ? { price: best.price, reasons: [...before.reasons, reasonOf(best.rule)] } : before;
}

/**
 * The price of one unit, and why. It starts from the list in force, for the customer's category. Then one rule of the
 * calendar applies, and then one rule of quantity: each time, the one that gives the lowest price. A price that was
 * agreed with an organisation is final.
 */
export function resolvePrice(book: PriceBook, product: Priceable, occasion: Occasion): Resolved {
  const { day, customerCategory, organisation } = occasion;
  if (organisation && Object.hasOwn(organisation.prices, product.sku)) {
    const { id, name, prices: agreed } = organisation;
    return { price: agreed[product.sku] ?? 0, reasons: [{ kind: 'category', id, name }] };
  }
  const { price, prices = {} } = asListed(book, product, day);
  const own = customerCategory && Object.hasOwn(prices, customerCategory.id) ? customerCategory : undefined;
  const list = listsInForce(book, day).findLast(({ products }) => {
    const listed = products.get(product.sku);
    return (own ? listed?.prices?.[own.id] : listed?.price) !== undefined;
  });
  const start: Resolved = { price: (own && prices[own.id]) ?? price, reasons: [] };
  if (list) start.reasons.push({ kind: 'list', id: list.id, name: list.name });
  if (own) start.reasons.push({ kind: 'category', id: own.id, name: own.name });

  const rules = book
    .rulesFor(product)
    .filter((rule) => rule.effect.kind !== 'free' && applies(rule, occasion))
    .map((rule) => ruleAsListed(book, rule, day));
  // An off-peak price that is set for everyone must not cost a resident more than their own.
  const undoesOwnPrice = ({ effect, customerCategories }: PriceRule): boolean =>
    !!own && effect.kind === 'price' && customerCategories.length === 0 && effect.amount > start.price;
  const dated = lowestUnder(
    rules.filter((rule) => rule.minimum === 1 && !undoesOwnPrice(rule)),
    start,
  );
  const grouped = lowestUnder(
    rules.filter((rule) => rule.minimum > 1),
    dated,
  );
  return grouped.price < dated.price ? grouped : dated;
}
