import { type GroupBooking, nameOfGroup, type Organisation } from '../../../shared/organisation.ts';
import type { Named } from '../../../shared/price-terms.ts';
import type { Basket } from '../../../shared/pricing.ts';
import type { Visit } from '../../../shared/ticket.ts';
import type { Books } from '../../platform/core/core.ts';
import { productBySku } from '../catalog/products.ts';
import { bookedProduct } from '../groups/bookings.ts';
import { accountOf, loadOrganisation } from '../groups/organisations.ts';
import { addItem, type Item, itemOf } from './basket.ts';
import { provenanceOf } from './provenances.ts';
import { customerCategoryOf, withBasis } from './quoting.ts';

/** Makes a basket an organisation's, at its prices, or nobody's again. */
export function forOrganisation(books: Books, basket: Basket, file: Named<Organisation> | null): Basket {
  const category = customerCategoryOf(books.store, file?.category);
  const kept = basket.organisation ? undefined : basket.customerCategory;
  const owned = {
    ...basket,
    organisation: file ? accountOf(file) : undefined,
    customerCategory: category ?? kept,
    provenance: file ? provenanceOf(file) : basket.organisation ? undefined : basket.provenance,
  };
  // A site with no price list keeps no basis on its lines, and an agreed price needs one.
  const lines = basket.lines.map((line) => {
    const product =
      line.basis || line.sku === null || line.subscriptionId ? null : productBySku(books.store, line.sku);
    return product ? { ...line, ...withBasis(books, owned, product, line) } : line;
  });
  return { ...owned, lines };
}

/** One visit of a booked group, before it is priced. `counts` follow the booking's lines. */
export function basketOfBooking(
  books: Books,
  booking: Named<GroupBooking>,
  day: number,
  counts: number[],
  visitOf: (item: Item) => Visit | undefined,
): Basket {
  const file = loadOrganisation(books.store, booking.organisation);
  const party = {
    name: nameOfGroup(file.name, booking),
    booking: { id: booking.id, day, order: booking.order },
  };
  return booking.lines.reduce(
    (basket, { sku }, index) => {
      if (!counts[index]) return basket;
      const product = bookedProduct(books.store, sku);
      const item = itemOf(product, visitOf(itemOf(product)));
      return addItem(basket, withBasis(books, basket, product, item), counts[index]).basket;
    },
    forOrganisation(books, { lines: [], discount: null, party }, file),
  );
}
