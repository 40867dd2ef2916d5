import { traitsOf } from '../../../shared/means.ts';
import type { Tender } from '../../../shared/payment.ts';
import { bookInDay } from '../../books/day/closings.ts';
import { issuedBy } from '../../books/journal/issue.ts';
import { isRestored } from '../../payments/restored.ts';
import type { Core } from '../../platform/core/core.ts';
import type { EventKind } from '../../platform/core/events.ts';
import type { Store } from '../../platform/store/store.ts';
import { nextNumber } from '../../site/membership.ts';
import { printSoldBadges } from '../badges/top-ups.ts';
import { noteArrival } from '../groups/arrivals.ts';
import { holdingOf, holdPlaces, keepOnly, lacksPlaces, slotOf } from '../slots/places.ts';
import { stockedLines } from '../stock/goods.ts';
import { holdTickets } from '../tickets/custody.ts';
import { serialsOf } from '../tickets/issuing.ts';
import { issueTickets, printTickets } from '../tickets/tickets.ts';
import { requireGoodPromotion } from './promotions.ts';
import { printReceipt } from './receipts.ts';
import { endSale, lastCompleted, loadSale, operatorOf, type Sale } from './sales.ts';

/** French law has a receipt printed unasked for services from 25 €. */
const RECEIPT_REQUIRED_FROM = 2500;

/** A sale was completed by its last cent. */
export const salePaid: EventKind<Sale> = { name: 'sale paid' };

/**
 * Completes a sale in the transaction that brought its last cent. A kiosk's waits until its tickets are delivered,
 * a deposit until it is captured, and a sale whose hold has lapsed until the job `places` has its places again.
 */
export function completeIfPaid(core: Core, saleId: string): void {
  core.store.write(() => {
    const sale = loadSale(core.store, saleId);
    if (sale.status !== 'open' || ['kiosk', 'deposit'].includes(sale.origin)) return;
    // A sale that a restore brought back may have given its tickets already, and is recorded whatever its slot.
    if (lacksPlaces(core.store, sale) && !isRestored(core.store, saleId))
      return core.queue.add('places', saleId);
    if (sale.remaining > 0) return;
    const tickets = issueTickets(core, sale);
    completeSale(core, sale);
    core.events.emit(salePaid, sale);
    // The customer of a request is not there, so the paper waits until they are. A web buyer has a link.
    if (sale.origin === 'request' || sale.origin === 'shop') return;
    if (isRestored(core.store, saleId)) return holdTickets(core.store, saleId);
    if (core.settings.printer) printTickets(core, tickets);
    printSoldBadges(core, sale);
    if (sale.origin === 'till' || sale.attempts.at(-1)?.notes.subscribes) printReceiptIfDue(core, sale);
  });
}

/** Completes a sale that costs nothing, or whose money came after its hold had lapsed. */
export function completeWithPlaces(core: Core, sale: Sale): void {
  if (sale.tenders.length === 0) requireGoodPromotion(core, sale);
  core.store.write(() => {
    holdPlaces(core, holdingOf(sale), sale.basket.lines);
    completeIfPaid(core, sale.id);
  });
}

export function completeSale(core: Core, sale: Sale): void {
  const { store } = core;
  const { id: saleId, reference, basket, tenders } = sale;
  const number = nextNumber(store, 'sale', lastCompleted(store)?.number ?? 0);
  // The last cent can come after its cashier has left the till.
  const operator = sale.attempts.at(-1)?.operator ?? operatorOf(core, sale.origin);
  const issue = issuedBy(core, sale.environment, operator);
  const stock = stockedLines(core, sale);
  const sold = {
    saleId,
    reference,
    number,
    ...issue,
    basket,
    tenders,
    ...serialsOf(store, sale),
    ...(stock.length > 0 && { stock }),
  };
  const { seq, day } = bookInDay(core, 'sale', sold);
  endSale(core, sale, 'completed', day);
  store.run('UPDATE sales SET number = ?, journal_seq = ? WHERE id = ?', number, seq, saleId);
  listByTender(store, saleId, tenders);
  noteArrival(store, sale);
  // Its tickets have the places from now on.
  if (basket.lines.some(slotOf)) keepOnly(store, holdingOf(sale), []);
}

export function listByTender(store: Store, saleId: string, tenders: Tender[]): void {
  for (const kind of new Set(tenders.map(({ method }) => traitsOf(method).tender)))
    store.run(
      'INSERT INTO sales_by_tender SELECT ?, day, ended_at, number, total FROM sales WHERE id = ?',
      kind,
      saleId,
    );
}

export function printReceiptIfDue(core: Core, { id, basket, prints, journalSeq }: Sale): void {
  const { printer, shop } = core.settings;
  // The receipt of a sale that was taken over is in its seller's journal.
  if (journalSeq === null && loadSale(core.store, id).journalSeq === null) return;
  const required = shop.currency === 'EUR' && basket.total >= RECEIPT_REQUIRED_FROM;
  if (printer && prints === 0 && (required || printer.receipts === 'always')) printReceipt(core, id);
}
