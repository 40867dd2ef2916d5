import { AMOUNT_MAX, share, WHOLE } from '../../../shared/money.ts';
import { priceBook, ruleAsListed } from '../../../shared/price-book.ts';
import { resolvePrice } from '../../../shared/price-resolver.ts';
import { PRICE_LIMITS } from '../../../shared/price-terms.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Core, Handlers } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { bookOf, hasFixedPrice, listedToday, pricingMoment } from '../../selling/catalog/price-book.ts';
import { allTerms } from '../../selling/catalog/price-terms.ts';
import { allProducts, browseProducts } from '../../selling/catalog/products.ts';
import type { SiteLink } from '../../site/link.ts';
import { readFromHub } from '../../site/reading.ts';

/** What a manager asks of the price list, without changing it. */
export function pricePreviews(
  core: Core,
  site: SiteLink | null,
): Pick<Handlers, `price.${'raise' | 'preview' | 'uses'}`> {
  const { store } = core;
  return {
    'price.raise'({ basisPoints, step }) {
      // A free ticket stays free, and rounding makes no other one free.
      const raised = (amount: number): number =>
        amount && Math.min(AMOUNT_MAX, Math.max(1, share(amount, WHOLE + basisPoints, WHOLE * step)) * step);
      const products = allProducts(store).filter((product) => !hasFixedPrice(product));
      if (products.length > PRICE_LIMITS.listed)
        throw new Refusal('price-terms-too-many', String(PRICE_LIMITS.listed));
      return {
        products: products.map((product) => {
          const { sku, price, prices } = listedToday(core, product);
          const own = Object.entries(prices ?? {}).map(([id, amount]) => [id, raised(amount)]);
          return { sku, price: raised(price), ...(prices && { prices: Object.fromEntries(own) }) };
        }),
        rules: allTerms(store, 'price-rule')
          .map((rule) => ruleAsListed(bookOf(store), rule, pricingMoment(core).day))
          .flatMap(({ id, effect }) =>
            effect.kind === 'price' ? { id, amount: raised(effect.amount) } : [],
          ),
      };
    },

    'price.preview'({ day, minutes, quantity, listId, query }) {
      const { categories } = bookOf(store);
      const lists = allTerms(store, 'price-list').map((list) =>
        list.id === listId ? { ...list, from: day } : list,
      );
      const book = priceBook({ categories, lists, rules: allTerms(store, 'price-rule') });
      const withoutRules = priceBook({ categories, lists, rules: [] });
      const { products, more } = browseProducts(store, query, null);
      const rows = products
        .filter((product) => !hasFixedPrice(product))
        .map((product) => ({
          sku: product.sku,
          name: product.name,
          prices: [undefined, ...categories].map((customerCategory) =>
            resolvePrice(product.subscription ? withoutRules : book, product, {
              ...{ day, minutes, customerCategory },
              count: () => quantity,
            }),
          ),
        }));
      return { rows, more };
    },

    'price.uses': async () =>
      site ? readFromHub(site, 'promotions.used', { environment: environmentOf(core.settings) }) : {},
  };
}
