import {
  type CustomerCategory,
  isEveryProduct,
  type ListedPrice,
  type Named,
  type PriceList,
  type PriceRule,
} from './price-terms.ts';

/** What the price of a product starts from. */
export interface Priceable {
  sku: string;
  category: string | null;
  price: number;
  prices?: Record<string, number> | undefined;
}

export interface ScheduledList {
  id: string;
  name: string;
  from: number;
  products: Map<string, ListedPrice>;
  rules: Map<string, number>;
}

/** A site's price list, indexed so that a price costs no more as rules for other products are added. */
export interface PriceBook {
  categories: Named<CustomerCategory>[];
  /** The earliest first. */
  lists: ScheduledList[];
  /** The minutes at which a rule begins or ends, in order. */
  turningPoints: number[];
  hasRules: boolean;
  rulesFor(product: Pick<Priceable, 'sku' | 'category'>): Named<PriceRule>[];
}

interface Terms {
  categories: Named<CustomerCategory>[];
  rules: Named<PriceRule>[];
  lists: Named<PriceList>[];
}

function indexBy<Rule>(rules: Rule[], keysOf: (rule: Rule) => string[]): Map<string, Rule[]> {
  const index = new Map<string, Rule[]>();
  for (const rule of rules)
    for (const key of keysOf(rule)) {
      if (!index.has(key)) index.set(key, []);
      index.get(key)?.push(rule);
    }
  return index;
}

const byId = (a: { id: string }, b: { id: string }): number => (a.id < b.id ? -1 : 1);

/** A draft is left out. The order of the terms does not matter. */
export function priceBook({ categories, rules, lists }: Terms): PriceBook {
  const bySku = indexBy(rules, ({ products }) => products.skus);
  const byCategory = indexBy(rules, ({ products }) => products.categories);
  const forAll = rules.filter(({ products }) => isEveryProduct(products));
  const limits = rules.flatMap(({ hours }) => (hours ? [hours.from, hours.until] : []));
  return {
    categories,
    lists: lists.flatMap(scheduled).sort((a, b) => a.from - b.from || byId(a, b)),
    turningPoints: [...new Set(limits)].sort((a, b) => a - b),
    hasRules: rules.length > 0,
    rulesFor({ sku, category }) {
      const ofCategory = (category !== null && byCategory.get(category)) || [];
      return [...new Set([...(bySku.get(sku) ?? []), ...ofCategory, ...forAll])].sort(byId);
    },
  };
}

function scheduled({ id, name, from, products, rules }: Named<PriceList>): ScheduledList[] {
  if (from === null) return [];
  return [
    {
      ...{ id, name, from },
      products: new Map(products.map(({ sku, ...listed }) => [sku, listed])),
      rules: new Map(rules.map((rule) => [rule.id, rule.amount])),
    },
  ];
}

export function listsInForce({ lists }: PriceBook, day: number): ScheduledList[] {
  return lists.filter(({ from }) => from <= day);
}

/** A product with the prices that the lists give it on a day. What a list leaves out stays as it was. */
export function asListed<Item extends Priceable>(book: PriceBook, product: Item, day: number): Item {
  let priced = product;
  for (const { products } of listsInForce(book, day)) {
    const listed = products.get(product.sku);
    if (!listed) continue;
    const prices = listed.prices && { prices: { ...priced.prices, ...listed.prices } };
    priced = { ...priced, price: listed.price ?? priced.price, ...prices };
  }
  return priced;
}

export function ruleAsListed(book: PriceBook, rule: Named<PriceRule>, day: number): Named<PriceRule> {
  const amount = listsInForce(book, day)
    .findLast(({ rules }) => rules.has(rule.id))
    ?.rules.get(rule.id);
  return amount !== undefined && 'amount' in rule.effect
    ? { ...rule, effect: { ...rule.effect, amount } }
    : rule;
}
