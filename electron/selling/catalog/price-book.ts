import type { Moment } from '../../../shared/activity.ts';
import { localTime } from '../../../shared/moment.ts';
import {
  asListed,
  listsInForce,
  type PriceBook,
  priceBook,
  ruleAsListed,
} from '../../../shared/price-book.ts';
import type { Named, Promotion } from '../../../shared/price-terms.ts';
import type { Product } from '../../../shared/product.ts';
import { recordAction } from '../../books/journal/journal.ts';
import type { Books } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { allTerms, saveTerms } from './price-terms.ts';
import { cachedFromCatalog, productBySku, saveProducts } from './products.ts';

export interface SiteBook extends PriceBook {
  promotions: Named<Promotion>[];
  /** Whether the site has nothing but its products' prices. */
  isBlank: boolean;
}

function readBook(store: Store): SiteBook {
  const [categories, promotions] = [allTerms(store, 'customer-category'), allTerms(store, 'promotion')];
  const book = priceBook({
    categories,
    rules: allTerms(store, 'price-rule'),
    lists: allTerms(store, 'price-list'),
  });
  const isBlank = !book.hasRules && categories.length + promotions.length + book.lists.length === 0;
  return { ...book, promotions, isBlank };
}

const readers = new WeakMap<Store, () => SiteBook>();

/** The site's price list, which is read again only when it has changed. */
export function bookOf(store: Store): SiteBook {
  const read = readers.get(store) ?? cachedFromCatalog(store, readBook);
  readers.set(store, read);
  return read();
}

const MINUTE_MS = 60_000;
let lastMinute: { key: string; moment: Moment } | null = null;

/** The site's wall clock. Each scan asks for it several times, and it takes longer to work out than a price. */
export function pricingMoment({ clock, settings: { shop } }: Pick<Books, 'clock' | 'settings'>): Moment {
  const now = clock.now();
  const key = `${Math.floor(now / MINUTE_MS)} ${shop.timeZone}`;
  if (lastMinute?.key !== key) lastMinute = { key, moment: localTime(now, shop.timeZone) };
  return lastMinute.moment;
}

/** A gift card is worth its price, so nothing in the price list applies to it. */
export function hasFixedPrice({ credit }: Product): boolean {
  return credit?.unit === 'money';
}

/** A product with the prices of today's list. */
export function listedToday(books: Pick<Books, 'store' | 'clock' | 'settings'>, product: Product): Product {
  const book = bookOf(books.store);
  return book.lists.length === 0 || hasFixedPrice(product)
    ? product
    : asListed(book, product, pricingMoment(books).day);
}

/**
 * A list takes effect by each terminal's clock, over the catalogue's prices. This writes the lists in force into the
 * catalogue and deletes them. Call it before a price is edited, or a list would hide the edit.
 */
export function adoptLists(books: Books, by: string): void {
  const { store } = books;
  const [book, { day }] = [bookOf(store), pricingMoment(books)];
  const due = listsInForce(book, day);
  if (due.length === 0) return;
  store.write(() => {
    const skus = new Set(due.flatMap(({ products }) => [...products.keys()]));
    const products = [...skus].flatMap((sku) => productBySku(store, sku) ?? []);
    saveProducts(
      store,
      products.map((product) => listedToday(books, product)),
    );
    for (const rule of allTerms(store, 'price-rule')) {
      const listed = ruleAsListed(book, rule, day);
      const { id, ...value } = listed;
      if (listed !== rule) saveTerms(store, 'price-rule', id, value);
    }
    for (const { id, name } of due) {
      saveTerms(store, 'price-list', id, null);
      recordAction(books, by, 'prices', `${name} : en vigueur`);
    }
  });
}
