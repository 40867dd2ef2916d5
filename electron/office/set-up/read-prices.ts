import { explainProblem } from '../../../shared/messages/refusals.ts';
import { type Currency, parseMoney } from '../../../shared/money.ts';
import {
  codeKey,
  type Effect,
  type ProductScope,
  type Reduction,
  requireSoundPromotion,
  requireSoundRule,
} from '../../../shared/price-terms.ts';
import { isFitForPack, type Product } from '../../../shared/product.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { ConfigError } from './config-error.ts';
import { WEEKDAYS } from './kiosk-config.ts';
import type { ConfiguredTerms, PriceSections } from './price-config.ts';

type Rule = NonNullable<PriceSections['priceRules']>[number];

export function categoryPricesOf(typed: Record<string, string>, currency: Currency): Record<string, number> {
  return Object.fromEntries(Object.entries(typed).map(([id, price]) => [id, parseMoney(price, currency)]));
}

function reductionsOf(
  { percentOff, amountOff }: Pick<Rule, 'percentOff' | 'amountOff'>,
  currency: Currency,
): Reduction[] {
  return [
    ...(percentOff === undefined ? [] : [{ kind: 'percent', basisPoints: percentOff } as const]),
    ...(amountOff === undefined
      ? []
      : [{ kind: 'amount', amount: parseMoney(amountOff, currency) } as const]),
  ];
}

class Ambiguity extends Error {}

function onlyOne<Choice>([choice, ...others]: Choice[], among: string): Choice {
  if (choice === undefined || others.length > 0) throw new Ambiguity(`needs exactly one of ${among}`);
  return choice;
}

/** Reads the price list. The references that it names are checked against the file's products, if the file has any. */
export function priceTermsOf(
  { customerCategories = [], priceRules = [], priceLists = [], promotions = [] }: PriceSections,
  products: Product[] | null,
  currency: Currency,
): ConfiguredTerms[] {
  const faults: string[] = [];
  const bySku = new Map(products?.map((product) => [product.sku, product]));
  const known = {
    'the reference of a product': products && new Set(bySku.keys()),
    'the category of a product': products && new Set(products.map(({ category }) => category)),
    'the id of one of customerCategories': new Set(customerCategories.map(({ id }) => id)),
    'the id of one of priceRules that has an amount': new Set(
      priceRules.filter((rule) => rule.price ?? rule.extra ?? rule.amountOff).map(({ id }) => id),
    ),
  };
  let field = '';
  function check(what: keyof typeof known, names: string[]): void {
    for (const name of names)
      if (known[what]?.has(name) === false) faults.push(`${field} names “${name}”, which is not ${what}`);
  }
  function scopeOf({ products: skus, categories }: Pick<Rule, 'products' | 'categories'>): ProductScope {
    check('the reference of a product', skus);
    check('the category of a product', categories);
    return { skus, categories };
  }
  function each<Item>(
    section: string,
    items: Item[],
    read: (item: Item) => ConfiguredTerms | undefined,
  ): ConfiguredTerms[] {
    return items.flatMap((item, index) => {
      field = `${section}[${index}]`;
      try {
        return read(item) ?? [];
      } catch (error) {
        if (error instanceof Ambiguity) faults.push(`${field} ${error.message}`);
        else if (error instanceof Refusal) faults.push(`${field}: ${explainProblem(error.problem, 'en')}`);
        else throw error;
        return [];
      }
    });
  }

  function effectOf({ price, extra, oneFree, ...rule }: Rule): Effect {
    const effects: Effect[] = reductionsOf(rule, currency);
    if (price !== undefined) effects.push({ kind: 'price', amount: parseMoney(price, currency) });
    if (extra !== undefined) effects.push({ kind: 'extra', amount: parseMoney(extra, currency) });
    if (oneFree) effects.push({ kind: 'free', per: oneFree.per, of: scopeOf(oneFree) });
    return onlyOne(effects, 'price, extra, percentOff, amountOff and oneFree');
  }

  const terms = [
    ...each('products', products ?? [], ({ prices = {}, pack = [] }): undefined => {
      check('the id of one of customerCategories', Object.keys(prices));
      for (const { sku } of pack) {
        const part = bySku.get(sku);
        if (!part) throw new Refusal('pack-part-missing', sku);
        if (!isFitForPack(part)) throw new Refusal('pack-part-unfit', part.name);
      }
    }),
    ...each('customerCategories', customerCategories, ({ id, name, kiosk, conditions = {} }) => ({
      kind: 'customer-category',
      id,
      value: { name, kiosk, conditions },
    })),
    ...each('priceRules', priceRules, (rule) => {
      const { id, name, days, hours, periods, minimum } = rule;
      check('the id of one of customerCategories', rule.customerCategories);
      const value = {
        ...{ name, hours, periods, minimum, products: scopeOf(rule), effect: effectOf(rule) },
        customerCategories: [...new Set(rule.customerCategories)],
        weekdays: WEEKDAYS.flatMap((weekday, index) => (days.some((day) => day === weekday) ? index : [])),
      };
      requireSoundRule(value);
      return { kind: 'price-rule', id, value };
    }),
    ...each('priceLists', priceLists, ({ id, name, from, ...list }) => {
      const listed = list.products.map(({ sku, price, prices }) => {
        check('the reference of a product', [sku]);
        check('the id of one of customerCategories', Object.keys(prices ?? {}));
        return {
          sku,
          ...(price !== undefined && { price: parseMoney(price, currency) }),
          ...(prices && { prices: categoryPricesOf(prices, currency) }),
        };
      });
      if (new Set(listed.map(({ sku }) => sku)).size < listed.length)
        faults.push(`${field} has the same product twice`);
      const rules = list.rules.map((rule) => {
        check('the id of one of priceRules that has an amount', [rule.id]);
        return { id: rule.id, amount: parseMoney(rule.amount, currency) };
      });
      return { kind: 'price-list', id, value: { name, from, products: listed, rules } };
    }),
    ...each('promotions', promotions, (promotion) => {
      const { code, from, until, uses } = promotion;
      const off = onlyOne(reductionsOf(promotion, currency), 'percentOff and amountOff');
      const value = { code, from, until, uses, off, products: scopeOf(promotion) };
      requireSoundPromotion(value);
      return { kind: 'promotion', id: codeKey(code), value };
    }),
  ];
  if (faults.length > 0) throw new ConfigError(faults);
  return terms;
}
