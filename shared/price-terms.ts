import type { Period } from './activity.ts';
import type { VisitorLanguage } from './language.ts';
import { Refusal } from './refusal.ts';

// What a site's price list is made of, beside its products. Each of these is a record of the site's.

export const PRICE_LIMITS = {
  categories: 8,
  rules: 1000,
  lists: 12,
  promotions: 1000,
  listed: 20_000,
  scope: 500,
  periods: 24,
  packParts: 10,
  packQuantity: 20,
  conditions: 160,
  uses: 1_000_000,
} as const;

/** Such as residents, or a works council. `Product.prices` names it by its id. */
export interface CustomerCategory {
  name: string;
  /** Whether a visitor may choose it at the kiosk, on their own word. */
  kiosk: boolean;
  conditions: Partial<Record<VisitorLanguage, string>>;
}

/** Some products by reference, and some of the catalogue's categories. With neither, every product. */
export interface ProductScope {
  skus: string[];
  categories: string[];
}

export type Reduction = { kind: 'percent'; basisPoints: number } | { kind: 'amount'; amount: number };

export type Effect =
  | Reduction
  | { kind: 'price' | 'extra'; amount: number }
  /** One of the rule's products is free for each `per` of the products `of`. */
  | { kind: 'free'; per: number; of: ProductScope };

/** A list that is empty sets no condition. */
export interface PriceRule {
  name: string;
  products: ProductScope;
  customerCategories: string[];
  /** Monday is 0. */
  weekdays: number[];
  /** In minutes of the wall clock, `until` left out. It may run past midnight. */
  hours: { from: number; until: number } | null;
  periods: Period[];
  /** How many of its products, taken together, the basket must hold. */
  minimum: number;
  effect: Effect;
}

export interface ListedPrice {
  price?: number | undefined;
  prices?: Record<string, number> | undefined;
}

/** New prices, which take the place of the catalogue's from one day. */
export interface PriceList {
  name: string;
  /** Null while it is a draft. */
  from: number | null;
  products: (ListedPrice & { sku: string })[];
  /** The new amounts of the rules that have one. */
  rules: { id: string; amount: number }[];
}

export interface Promotion {
  code: string;
  products: ProductScope;
  /** An amount is taken once off the basket. */
  off: Reduction;
  from: number | null;
  until: number | null;
  /** How many sales may use it, in the whole site. */
  uses: number | null;
}

export interface PriceTerms {
  'customer-category': CustomerCategory;
  'price-rule': PriceRule;
  'price-list': PriceList;
  promotion: Promotion;
}

export type PriceKind = keyof PriceTerms;
export type Named<Value> = Value & { id: string };

export const EVERY_PRODUCT: ProductScope = { skus: [], categories: [] };

export function isEveryProduct({ skus, categories }: ProductScope): boolean {
  return skus.length + categories.length === 0;
}

export function isInScope(scope: ProductScope, sku: string | null, category: string | null): boolean {
  return (
    isEveryProduct(scope) ||
    (sku !== null && scope.skus.includes(sku)) ||
    (category !== null && scope.categories.includes(category))
  );
}

/** A code as it is compared: whatever its case, accents, spaces and dashes. */
export function codeKey(code: string): string {
  return code
    .normalize('NFKD')
    .toUpperCase()
    .replace(/[^A-Z0-9]/g, '');
}

export function requireSoundRule({ hours, periods, minimum, effect }: PriceRule): void {
  if (hours && hours.from === hours.until) throw new Refusal('price-hours-empty');
  if (periods.some(({ from, until }) => from > until)) throw new Refusal('price-period-reversed');
  if (effect.kind === 'extra' && minimum > 1) throw new Refusal('price-extra-for-groups');
  if (effect.kind === 'free' && isEveryProduct(effect.of)) throw new Refusal('price-free-for-what');
}

export function requireSoundPromotion({ from, until, off }: Promotion): void {
  if (from !== null && until !== null && from > until) throw new Refusal('price-period-reversed');
  if ((off.kind === 'amount' ? off.amount : off.basisPoints) === 0) throw new Refusal('promotion-worthless');
}
