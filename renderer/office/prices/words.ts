import { type Language, TEXTS } from '../../../shared/language.ts';
import { nameDay } from '../../../shared/messages/slots.ts';
import { formatDay, formatMinutes } from '../../../shared/moment.ts';
import { type Currency, formatMoney, formatPercent } from '../../../shared/money.ts';
import {
  type Effect,
  isEveryProduct,
  type PriceRule,
  type ProductScope,
  type Promotion,
} from '../../../shared/price-terms.ts';

// How a rule or a code reads in a list.

export interface Wording {
  language: Language;
  currency: Currency;
  /** The names of products and of customer categories, by reference and by id. */
  products: Record<string, string>;
  categories: { id: string; name: string }[];
}

/** 5 January 1970. */
const A_MONDAY = 4;
const NAMED_MAX = 3;

export function nameWeekday(weekday: number, language: Language): string {
  return nameDay(A_MONDAY + weekday, language, 'initial');
}

function nameScope(scope: ProductScope, { language, products }: Wording): string {
  if (isEveryProduct(scope)) return TEXTS[language].prices.scope.all;
  const names = [...scope.categories, ...scope.skus.map((sku) => products[sku] ?? sku)];
  return names.slice(0, NAMED_MAX).join(', ') + (names.length > NAMED_MAX ? '…' : '');
}

export function nameEffect(effect: Effect, wording: Wording): string {
  const { language, currency } = wording;
  if (effect.kind === 'free')
    return TEXTS[language].prices.rules.oneFree(effect.per, nameScope(effect.of, wording));
  if (effect.kind === 'percent') return `−${formatPercent(effect.basisPoints, language)}`;
  return { price: '', amount: '−', extra: '+' }[effect.kind] + formatMoney(effect.amount, currency, language);
}

export function factsOfRule(rule: PriceRule, wording: Wording): string[] {
  const { language, categories } = wording;
  const { products, customerCategories, weekdays, hours, periods, minimum } = rule;
  return [
    nameScope(products, wording),
    customerCategories.map((id) => categories.find((each) => each.id === id)?.name ?? id).join(', '),
    weekdays.map((weekday) => nameWeekday(weekday, language)).join(' '),
    hours ? `${formatMinutes(hours.from)}–${formatMinutes(hours.until)}` : '',
    ...periods.map(({ from, until }) => `${formatDay(from, language)}–${formatDay(until, language)}`),
    minimum > 1 ? TEXTS[language].prices.rules.atLeast(minimum) : '',
  ];
}

/** `used` is null while the hub has not said. */
export function factsOfPromotion(
  { products, from, until, uses }: Promotion,
  used: number | null,
  wording: Wording,
): string[] {
  const { language } = wording;
  const text = TEXTS[language].prices.promotions;
  return [
    nameScope(products, wording),
    from === null ? '' : text.since(formatDay(from, language)),
    until === null ? '' : text.till(formatDay(until, language)),
    used === null ? (uses === null ? '' : text.limit(uses)) : text.used(used, uses),
  ];
}
