import type { Moment } from '../../../shared/activity.ts';
import { isWithinHours, resolvePrice } from '../../../shared/price-resolver.ts';
import type { Basket } from '../../../shared/pricing.ts';
import type { Product } from '../../../shared/product.ts';
import { foldLines, quote, ticketOfPack } from '../../../shared/quote.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { canBeDated } from '../../../shared/ticket.ts';
import type { Books } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { bookOf, hasFixedPrice, listedToday, pricingMoment } from '../catalog/price-book.ts';
import { partsOf } from '../catalog/references.ts';
import { activityOf, offeredSlot, type Shopping } from '../slots/calendar.ts';
import { type Item, itemOf } from './basket.ts';

// A price is worked out only when a basket is edited, and no basket can be edited under a payment.

/** A pack has no ticket of its own. To be sold, it stands for those of its products. */
export function asSold(store: Store, product: Product): Product {
  if (!product.pack) return product;
  return {
    ...product,
    ticket: ticketOfPack(partsOf(store, product).map((part) => itemOf(part.product))) ?? null,
  };
}

/** Gives an item what its price will be worked out from: its product as it is now, and the time. */
export function withBasis(books: Books, { lines, organisation }: Basket, product: Product, item: Item): Item {
  const book = bookOf(books.store);
  if (hasFixedPrice(product) || (book.isBlank && !product.pack && !organisation)) return item;
  const { sku, category, price, prices } = product;
  const now = pricingMoment(books);
  // It joins an earlier line of the same product, unless one of its rules has begun or ended since.
  const earlier = lines.findLast((line) => line.sku === sku && line.basis?.day === now.day)?.basis?.minutes;
  const isSamePeriod =
    earlier !== undefined &&
    book.rulesFor(product).every((rule) => isWithinHours(rule, earlier) === isWithinHours(rule, now.minutes));
  const parts = partsOf(books.store, product).map((part) => ({
    ...itemOf(listedToday(books, part.product)),
    quantity: part.quantity,
  }));
  const basis = { category, price, day: now.day, minutes: isSamePeriod ? earlier : now.minutes };
  return { ...item, basis: { ...basis, ...(prices && { prices }), ...(product.pack && { parts }) } };
}

/** A stored basket as it was chosen, which is the form in which it is edited. */
export function folded<Stored extends Basket>(basket: Stored): Stored {
  const lines = foldLines(basket.lines);
  return lines === basket.lines ? basket : { ...basket, lines };
}

export function withoutVat({ settings }: Pick<Books, 'settings'>, basket: Basket): Basket {
  if (!settings.shop.vatExemption) return basket;
  return { ...basket, lines: basket.lines.map((line) => ({ ...line, vatRate: 0 })) };
}

/** An edited basket, at its prices and ready to be stored. */
export function quoted(books: Books, basket: Basket): Basket {
  return withoutVat(books, quote(bookOf(books.store), basket));
}

export function customerCategoryOf(store: Store, id: string | null | undefined): Basket['customerCategory'] {
  const category = bookOf(store).categories.find((each) => each.id === id);
  return category && { id: category.id, name: category.name };
}

export function requireCategory(store: Store, id: string | null): Basket['customerCategory'] {
  const category = customerCategoryOf(store, id);
  if (id !== null && !category) throw new Refusal('customer-category-unknown', id);
  return category;
}

/** What one of each product would cost if it were added now, by reference. Those at their own price are left out. */
export function shelfPrices(
  books: Books,
  products: Product[],
  shopping: Shopping,
  customerCategory: Basket['customerCategory'],
  organisation?: Basket['organisation'],
): Record<string, number> {
  const book = bookOf(books.store);
  if (book.isBlank && !organisation) return {};
  const now = pricingMoment(books);
  const slots = new Map<string, Moment>();
  function momentOf({ ticket }: Product): { day: number; minutes: number | null } {
    const activity = activityOf(books, ticket);
    if (activity === undefined) {
      const day = canBeDated(ticket) ? (shopping.day ?? now.day) : now.day;
      return day === now.day ? now : { day, minutes: null };
    }
    if (!slots.has(activity)) slots.set(activity, offeredSlot(books, shopping, activity) ?? now);
    return slots.get(activity) ?? now;
  }
  return Object.fromEntries(
    products.flatMap((product) => {
      if (hasFixedPrice(product) || product.subscription) return [];
      const { day, minutes } = momentOf(product);
      const { price } = resolvePrice(book, product, {
        day,
        minutes,
        customerCategory,
        organisation,
        count: () => 1,
      });
      return price === product.price ? [] : [[product.sku, price]];
    }),
  );
}
