import { type BilledPiece, totalsOf } from '../../../shared/invoicing/invoice.ts';
import { pieceOfSale } from '../../../shared/journal/billed-pieces.ts';
import { formatDay, formatMinutes } from '../../../shared/moment.ts';
import { bookingReference, type GroupBooking } from '../../../shared/organisation.ts';
import type { Named } from '../../../shared/price-terms.ts';
import { price } from '../../../shared/pricing.ts';
import { calendarDay } from '../../books/day/day.ts';
import type { Books } from '../../platform/core/core.ts';
import type { PdfDocument } from '../../platform/pdf/document.ts';
import { loadOrganisation } from '../../selling/groups/organisations.ts';
import { basketOfBooking } from '../../selling/sales/group-basket.ts';
import { quoted } from '../../selling/sales/quoting.ts';
import { billedParts } from './invoice-sheet.ts';
import { addressOf, letterheadOf } from './sheets.ts';

/** What a booking would cost if everyone came each time, by the price list as it now stands. */
function piecesOfQuote(books: Books, booking: Named<GroupBooking>): BilledPiece[] {
  const { shop } = books.settings;
  const { id, days, minutes, lines } = booking;
  const at = books.clock.now();
  return days.map((day) => {
    const visit = { day, slot: { minutes, before: 0, after: 0 } };
    const basket = basketOfBooking(
      books,
      booking,
      day,
      lines.map(({ quantity }) => quantity),
      () => visit,
    );
    return pieceOfSale(
      { saleId: id, reference: '', basket: price(quoted(books, basket)), tenders: [], issuedAt: at, shop },
      day,
    );
  });
}

export function totalOfQuote(books: Books, booking: Named<GroupBooking>): number {
  return totalsOf({ pieces: piecesOfQuote(books, booking), drawn: [] }).total;
}

export function sheetOfQuote(books: Books, booking: Named<GroupBooking>): PdfDocument {
  const { shop } = books.settings;
  const { id, environment, minutes, label, order } = booking;
  const [pieces, at] = [piecesOfQuote(books, booking), books.clock.now()];
  return {
    ...letterheadOf(shop, environment),
    title: `Devis ${bookingReference(id)}`,
    facts: [
      `Date : ${formatDay(calendarDay(books))}`,
      label && `Groupe : ${label}`,
      order && `Commande : ${order}`,
    ],
    addressee: addressOf(loadOrganisation(books.store, booking.organisation)),
    parts: [
      ...billedParts(pieces, shop, { title: ({ day }) => `${formatDay(day)} à ${formatMinutes(minutes)}` }),
      {
        kind: 'text',
        text: 'Chaque visite est comptée selon le nombre de personnes présentes, au tarif en vigueur ce jour-là.',
      },
      { kind: 'signatures', names: ['Bon pour accord : date, nom et signature'] },
    ],
    at,
  };
}
