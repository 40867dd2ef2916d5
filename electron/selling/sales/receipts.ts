import { formatMoment } from '../../../shared/moment.ts';
import { formatMoney } from '../../../shared/money.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { badgeSlip } from '../../../shared/slip/badge-slip.ts';
import type { Block, Slip } from '../../../shared/slip/layout.ts';
import { onLetterhead } from '../../../shared/slip/letterhead.ts';
import { receipt } from '../../../shared/slip/receipt.ts';
import { record, recorded } from '../../books/journal/journal.ts';
import { linkDelayMs } from '../../connectors/printer/pace.ts';
import type { Core } from '../../platform/core/core.ts';
import { printedBadgesOf } from '../badges/top-ups.ts';
import { hasWaitingJob, previewOf, queueSlip } from '../printing/print-jobs.ts';
import { blocksOf, canBeShown, ticketsOf } from '../tickets/tickets.ts';
import { letterheadOf } from './letterhead.ts';
import { loadSale, type Sale } from './sales.ts';

/** At a kiosk, what is not printed by then would come out in front of another visitor. */
const UNATTENDED_PRINT_MS = 15_000;

/** How long a kiosk waits for one slip. */
export function slipAllowanceMs({ settings: { printer } }: Core): number {
  return UNATTENDED_PRINT_MS + (printer ? linkDelayMs(printer) : 0);
}

/** The time at which this many slips stop being worth printing. Only a kiosk's sale has one. */
export function printDeadline(core: Core, { origin }: Sale, slips = 1): number | null {
  return origin === 'kiosk' ? core.clock.now() + slips * slipAllowanceMs(core) : null;
}

/** A receipt is built from the journal, so that it can only show what was recorded. */
export function receiptOf({ store }: Core, sale: Sale, copy: number): Block[] {
  const { entry, signature } = recorded(store, 'sale', sale.journalSeq ?? 0);
  return receipt(entry, signature, copy);
}

/** The receipt as it is printed, between the site's logo and its footer. */
export function paperReceiptOf(core: Core, sale: Sale, copy: number): Block[] {
  return onLetterhead(letterheadOf(core.store, core.settings.printer), receiptOf(core, sale, copy));
}

/** Loads the number and date formats early. Their 10 ms would otherwise fall on the first customer. */
export function loadReceiptFormats({ settings: { shop }, clock }: Core): void {
  formatMoney(0, shop.currency);
  formatMoment(clock.now(), shop.timeZone);
}

/**
 * The receipt as staff see it. With no printer, or one that may have failed a kiosk's visitor, the screen is the place
 * for the tickets too.
 */
export function previewReceipt(core: Core, sale: Sale): Slip {
  // The receipt of a sale that was taken over is in its seller's journal.
  const isTakenOver = sale.origin === 'elsewhere';
  const tickets =
    core.settings.printer && sale.origin !== 'kiosk' && !isTakenOver
      ? []
      : ticketsOf(core.store, sale.id)
          .filter((ticket) => ticket.custody !== 'unseen' && canBeShown(ticket))
          .flatMap((ticket) => [...blocksOf(core, ticket), { kind: 'rule' } as const]);
  const badges = (core.settings.printer ? [] : printedBadgesOf(core, sale)).flatMap((printed) => [
    ...badgeSlip(core.settings.shop, sale.environment, printed),
    { kind: 'rule' } as const,
  ]);
  return previewOf(core, [...tickets, ...badges, ...(isTakenOver ? [] : paperReceiptOf(core, sale, 0))]);
}

/** Counts a receipt, and returns its copy number: 0 for the original. Each duplicate is journalled. */
export function countReceipt(core: Core, { id: saleId, reference, number, prints: copy }: Sale): number {
  core.store.run('UPDATE sales SET prints = prints + 1 WHERE id = ?', saleId);
  const about = { saleId, reference, operator: core.operator() };
  if (copy > 0) record(core, 'duplicate', { ...about, of: 'sale', number: number ?? 0, copy });
  return copy;
}

export function printReceipt(core: Core, saleId: string): void {
  const { store } = core;
  store.write(() => {
    // Pressing again because nothing came out must not pile up copies for when the paper is back.
    if (hasWaitingJob(store, saleId)) return core.queue.add('print', 'printer');
    const sale = loadSale(store, saleId);
    // Only the seller can number a duplicate, and journal it.
    if (sale.origin === 'elsewhere') throw new Refusal('sale-elsewhere');
    const number = sale.number ?? 0;
    const expiresAt = printDeadline(core, sale);
    queueSlip(
      core,
      { kind: 'receipt', subject: saleId, title: `Ticket n° ${number}`, expiresAt },
      paperReceiptOf(core, sale, countReceipt(core, sale)),
    );
  });
}
