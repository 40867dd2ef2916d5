import type { KioskView } from '../../../shared/contract/kiosk-view.ts';
import type { Basket } from '../../../shared/pricing.ts';
import type { Product } from '../../../shared/product.ts';
import { foldLines } from '../../../shared/quote.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { bookOf } from '../../selling/catalog/price-book.ts';
import { kioskProducts } from '../../selling/catalog/products.ts';
import { partsOf } from '../../selling/catalog/references.ts';
import { takesCodes } from '../../selling/sales/promotions.ts';
import { asSold, shelfPrices } from '../../selling/sales/quoting.ts';
import { visitorShopping } from './visit.ts';

function isAllTickets(store: Store, pack: Product): boolean {
  try {
    return partsOf(store, pack).every(({ product }) => product.ticket);
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** A kiosk hands over nothing but tickets, so it leaves out a pack that holds anything else. */
export function productsOnOffer(store: Store, most?: number): Product[] {
  return kioskProducts(store, most)
    .filter((product) => isAllTickets(store, product))
    .map((product) => asSold(store, product));
}

export function tariffsView(core: Core, products: Product[], basket: Basket): KioskView['tariffs'] {
  const { customerCategory } = basket;
  // One more of a product joins its line, at that line's price.
  const chosen = foldLines(basket.lines)
    .filter(({ basis, topUp }) => basis && !topUp)
    .map(({ sku, unitPrice }) => [sku, unitPrice]);
  return {
    prices: {
      ...shelfPrices(core, products, visitorShopping(core), customerCategory),
      ...Object.fromEntries(chosen),
    },
    categories: bookOf(core.store).categories.filter(({ id, kiosk }) => kiosk || id === customerCategory?.id),
    takesCodes: takesCodes(core),
  };
}

/** Refuses a basket whose only tickets are some that go with another, such as a baby's. */
export function requireCompany(products: Product[], basket: Basket): void {
  const accompanied = new Set(products.filter((product) => product.accompanied).map(({ sku }) => sku));
  const [alone, company] = [true, false].map((isAccompanied) =>
    foldLines(basket.lines).find(({ sku, ticket }) => ticket && accompanied.has(sku ?? '') === isAccompanied),
  );
  if (alone && !company) throw new Refusal('ticket-needs-company', alone.name);
}
