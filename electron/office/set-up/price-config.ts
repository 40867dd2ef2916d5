import { z } from 'zod';
import { asRead } from '../../../shared/contract/as-read.ts';
import { byLanguage, VISITOR_LANGUAGES } from '../../../shared/language.ts';
import { codeKey, PRICE_LIMITS, type PriceKind, type PriceTerms } from '../../../shared/price-terms.ts';
import { QUANTITY_MAX } from '../../../shared/pricing.ts';
import { searchForm } from '../../../shared/text.ts';
import type { Store } from '../../platform/store/store.ts';
import { allTerms, saveTerms } from '../../selling/catalog/price-terms.ts';
import { figure, flag, minutesOf, named, optional, percent, read, text, within } from './fields.ts';
import { day, WEEKDAYS } from './kiosk-config.ts';

// The sections of the configuration file that make the price list. Amounts stay as typed until `read-prices.ts`.

/** One text is the French. */
const conditions = z
  .preprocess(
    (given) => (typeof given === 'string' ? { fr: given } : given),
    z.strictObject(byLanguage(VISITOR_LANGUAGES, () => optional(text(PRICE_LIMITS.conditions), undefined))),
  )
  .transform((given) => Object.fromEntries(Object.entries(given).filter(([, each]) => each !== undefined)));

const categoryPrices = optional(z.record(z.string(), figure), undefined);
const names = (length: number): z.ZodType<string[]> =>
  optional(
    z.preprocess(
      (given) => (typeof given === 'string' ? [given] : given),
      z.array(text(length)).max(PRICE_LIMITS.scope),
    ),
    [],
  );
const scope = { products: names(64), categories: names(60) };
const reduction = { percentOff: optional(percent, undefined), amountOff: optional(figure, undefined) };

const packPart = z.preprocess(
  (given) => (typeof given === 'string' ? { sku: given } : given),
  z.strictObject({ sku: text(64), quantity: optional(within(1, PRICE_LIMITS.packQuantity), 1) }),
);

/** What a product of the file can say of its price. */
export const productPricing = {
  /** With it, `name` is the family's. */
  variant: optional(text(40), undefined),
  prices: categoryPrices,
  conditions: optional(conditions, undefined),
  accompanied: optional(flag, false),
  pack: optional(z.array(packPart).min(1).max(PRICE_LIMITS.packParts), undefined),
};

function hoursOf(typed: string): { from: number; until: number } {
  const [from = Number.NaN, until = Number.NaN, ...more] = typed.split(/[-–à]/).map(minutesOf);
  if (!(from <= 1440 && until <= 1440) || more.length > 0) throw new Error('must be like 12:00-14:00');
  return { from, until };
}

const rule = z.strictObject({
  id: text(64),
  name: text(60),
  ...scope,
  customerCategories: names(64),
  days: optional(z.array(named(WEEKDAYS)), []),
  hours: optional(read(text(30), hoursOf), null),
  periods: optional(z.array(z.strictObject({ from: day, until: day })).max(PRICE_LIMITS.periods), []),
  minimum: optional(within(1, QUANTITY_MAX), 1),
  ...reduction,
  price: optional(figure, undefined),
  extra: optional(figure, undefined),
  oneFree: optional(z.strictObject({ per: within(1, QUANTITY_MAX), ...scope }), undefined),
});

const list = z.strictObject({
  id: text(64),
  name: text(60),
  from: optional(day, null),
  products: optional(
    z
      .array(z.strictObject({ sku: text(64), price: optional(figure, undefined), prices: categoryPrices }))
      .max(PRICE_LIMITS.listed),
    [],
  ),
  rules: optional(z.array(z.strictObject({ id: text(64), amount: figure })).max(PRICE_LIMITS.rules), []),
});

const promotion = z.strictObject({
  code: text(30).refine((code) => codeKey(code) !== '', 'must have a letter or a digit'),
  ...scope,
  ...reduction,
  from: optional(day, null),
  until: optional(day, null),
  uses: optional(within(1, PRICE_LIMITS.uses), null),
});

const category = z.strictObject({
  id: text(64),
  name: text(30),
  kiosk: optional(flag, false),
  conditions: optional(conditions, undefined),
});

function section<Item>(
  item: z.ZodType<Item>,
  most: number,
  keysOf: (item: Item) => string[],
): z.ZodType<Item[] | undefined> {
  const isEachOnce = (items: Item[]): boolean =>
    new Set(items.flatMap(keysOf)).size === items.flatMap(keysOf).length;
  return optional(
    z.array(item).max(most).refine(isEachOnce, 'has the same id, name or code twice'),
    undefined,
  );
}

const idAndName = ({ id, name }: { id: string; name: string }): string[] => [
  `id ${id}`,
  `name ${searchForm(name)}`,
];

export const priceSections = {
  customerCategories: section(category, PRICE_LIMITS.categories, idAndName),
  priceRules: section(rule, PRICE_LIMITS.rules, idAndName),
  priceLists: section(list, PRICE_LIMITS.lists, idAndName),
  promotions: section(promotion, PRICE_LIMITS.promotions, ({ code }) => [codeKey(code)]),
};

export type PriceSections = z.infer<z.ZodObject<typeof priceSections>>;
export type ConfiguredTerms = {
  [Kind in PriceKind]: { kind: Kind; id: string; value: PriceTerms[Kind] };
}[PriceKind];

/** Adds or changes terms, and removes none. A code that the site has already keeps its count of uses. */
export function saveConfiguredTerms(store: Store, given: ConfiguredTerms[]): void {
  for (const [kind, terms] of Map.groupBy(given, (each) => each.kind)) {
    const held = allTerms(store, kind);
    for (const { id: wanted, value } of terms) {
      const before = held.find((each) => ('code' in each ? codeKey(each.code) : each.id) === wanted);
      const id = before?.id ?? wanted;
      if (!before || asRead(before) !== asRead({ ...value, id })) saveTerms(store, kind, id, value);
    }
  }
}
