import { z } from 'zod';
import { VISITOR_LANGUAGES } from '../language.ts';
import {
  type CustomerCategory,
  codeKey,
  PRICE_LIMITS,
  type PriceList,
  type PriceRule,
  type Promotion,
} from '../price-terms.ts';
import { QUANTITY_MAX } from '../pricing.ts';
import { amount, day, filled, id, rate } from './command.ts';

// The price list's records, as a window sends them and as the hub checks them.

export const conditions = z.partialRecord(z.enum(VISITOR_LANGUAGES), filled(PRICE_LIMITS.conditions));
export const categoryPrices = z.record(id, amount);
export const packParts = z
  .array(z.object({ sku: id, quantity: z.int().min(1).max(PRICE_LIMITS.packQuantity) }))
  .min(1)
  .max(PRICE_LIMITS.packParts);

const minutes = z.int().min(0).max(1440);
const scope = z.object({
  skus: z.array(id).max(PRICE_LIMITS.scope),
  categories: z.array(filled(60)).max(PRICE_LIMITS.scope),
});
const percentOff = z.object({ kind: z.literal('percent'), basisPoints: rate });
const amountOff = z.object({ kind: z.literal('amount'), amount });

export const customerCategory: z.ZodType<CustomerCategory> = z.object({
  name: filled(30),
  kiosk: z.boolean(),
  conditions,
});

export const priceRule: z.ZodType<PriceRule> = z.object({
  name: filled(60),
  products: scope,
  customerCategories: z.array(id).max(PRICE_LIMITS.categories),
  weekdays: z.array(z.int().min(0).max(6)).max(7),
  hours: z.object({ from: minutes, until: minutes }).nullable(),
  periods: z.array(z.object({ from: day, until: day })).max(PRICE_LIMITS.periods),
  minimum: z.int().min(1).max(QUANTITY_MAX),
  effect: z.discriminatedUnion('kind', [
    percentOff,
    amountOff,
    z.object({ kind: z.literal(['price', 'extra']), amount }),
    z.object({ kind: z.literal('free'), per: z.int().min(1).max(QUANTITY_MAX), of: scope }),
  ]),
});

export const priceList: z.ZodType<PriceList> = z.object({
  name: filled(60),
  from: day.nullable(),
  products: z
    .array(z.object({ sku: id, price: amount.optional(), prices: categoryPrices.optional() }))
    .max(PRICE_LIMITS.listed),
  rules: z.array(z.object({ id, amount })).max(PRICE_LIMITS.rules),
});

export const promotion: z.ZodType<Promotion> = z.object({
  code: filled(30).refine((code) => codeKey(code) !== '', 'has no letter and no digit'),
  products: scope,
  off: z.discriminatedUnion('kind', [percentOff, amountOff]),
  from: day.nullable(),
  until: day.nullable(),
  uses: z.int().min(1).max(PRICE_LIMITS.uses).nullable(),
});
