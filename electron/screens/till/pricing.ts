import type { PricesView } from '../../../shared/contract/prices.ts';
import { listsInForce } from '../../../shared/price-book.ts';
import type { Basket } from '../../../shared/pricing.ts';
import { tillEnvironment } from '../../books/day/day.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { bookOf, listedToday, pricingMoment } from '../../selling/catalog/price-book.ts';
import { browseProducts } from '../../selling/catalog/products.ts';
import { takesCodes } from '../../selling/sales/promotions.ts';
import { customerCategoryOf, shelfPrices } from '../../selling/sales/quoting.ts';
import { readScreen, saleInHand } from './screen.ts';

/** The category of the basket on screen, or the one that was chosen for the next basket. */
export function tillCategory(core: Core): Basket['customerCategory'] {
  const sale = saleInHand(core);
  return sale
    ? sale.basket.customerCategory
    : customerCategoryOf(core.store, readScreen(core).customerCategory);
}

export function pricesView(core: Core): PricesView {
  const book = bookOf(core.store);
  if (book.isBlank) return { categories: [], chosen: null, period: '', takesCodes: false, hasDueList: false };
  const { day, minutes } = pricingMoment(core);
  return {
    categories: book.categories,
    chosen: (book.categories.length > 0 && tillCategory(core)?.id) || null,
    period: `${day} ${book.turningPoints.findLast((point) => point <= minutes)}`,
    takesCodes: takesCodes(core),
    hasDueList: listsInForce(book, day).length > 0,
  };
}

export function catalogCommands(core: Core): Topic<'catalog'> {
  return {
    'catalog.browse'({ query, category, forSale }) {
      const { products: stored, more } = browseProducts(core.store, query, category);
      const products = stored.map((product) => listedToday(core, product));
      if (!forSale) return { products, more };
      const shopping = { environment: tillEnvironment(core), lines: saleInHand(core)?.basket.lines ?? [] };
      return {
        products,
        more,
        prices: shelfPrices(
          core,
          products,
          shopping,
          tillCategory(core),
          saleInHand(core)?.basket.organisation,
        ),
      };
    },
  };
}
