import type { Issue } from '../../shared/sale-record.ts';
import type { Core } from '../core.ts';
import { record } from '../fiscal/journal.ts';
import { environmentOf } from '../settings/settings.ts';
import { VERSION } from '../system/version.ts';
import { issueTickets, printTickets } from '../tickets/tickets.ts';
import { printReceipt } from './receipts.ts';
import { lastCompleted, loadSale, type Sale } from './sales.ts';

/** French law has a receipt printed unasked for services from 25 €. */
const RECEIPT_REQUIRED_FROM = 2500;

export function issuedBy({ settings, operator, clock }: Core): Issue {
  const { terminalId, shop } = settings;
  return {
    terminalId,
    operator,
    issuedAt: clock.now(),
    environment: environmentOf(settings),
    software: `Guichet ${VERSION}`,
    shop,
  };
}

/** Completes a sale in the transaction that brought its last cent. A kiosk's waits until its tickets are delivered. */
export function completeIfPaid(core: Core, saleId: string): void {
  core.store.write(() => {
    const sale = loadSale(core.store, saleId);
    if (sale.status !== 'open' || sale.remaining > 0 || sale.origin === 'kiosk') return;
    completeSale(core, sale);
    const tickets = issueTickets(core, saleId, sale.basket.lines);
    if (core.settings.printer) printTickets(core, tickets);
    if (printsUnasked(core, sale)) printReceipt(core, saleId);
  });
}

export function completeSale(core: Core, { id: saleId, reference, basket, tenders }: Sale): void {
  const { store } = core;
  const number = (lastCompleted(store)?.number ?? 0) + 1;
  const seq = record(core, 'sale', { saleId, reference, number, ...issuedBy(core), basket, tenders });
  store.run(
    "UPDATE sales SET status = 'completed', number = ?, journal_seq = ? WHERE id = ?",
    number,
    seq,
    saleId,
  );
}

function printsUnasked({ settings: { printer, shop } }: Core, sale: Sale): boolean {
  if (!printer || sale.origin !== 'till') return false;
  return (
    printer.receipts === 'always' || (shop.currency === 'EUR' && sale.basket.total >= RECEIPT_REQUIRED_FROM)
  );
}
