import { Refusal } from '../../../shared/refusal.ts';
import { recordTrace } from '../../books/day/traces.ts';
import { recordAction } from '../../books/journal/journal.ts';
import { loadAttempt } from '../../payments/attempts.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { printPass } from '../../selling/memberships/pass.ts';
import { loadSubscription } from '../../selling/memberships/subscriptions.ts';
import { ticketsOfOrder } from '../../selling/orders/collection.ts';
import { printClosing } from '../../selling/printing/closing-slip.ts';
import { loadPrintJob, queueAgain, queueDrawer, removeJob } from '../../selling/printing/print-jobs.ts';
import { printRefund } from '../../selling/refunds/slips.ts';
import { printPaymentSlip } from '../../selling/sales/payment-slips.ts';
import { printDeadline, printReceipt } from '../../selling/sales/receipts.ts';
import { loadSale } from '../../selling/sales/sales.ts';
import { findTicket, markPrinted, printTickets, releaseTickets } from '../../selling/tickets/tickets.ts';
import type { SiteLink } from '../../site/link.ts';

export function printCommands(core: Core, site: SiteLink | null = null): Topic<'print'> {
  const { store, settings } = core;
  return {
    'print.receipt': ({ saleId }) => void printReceipt(core, saleId),

    'print.tickets'({ saleId }) {
      const sale = loadSale(store, saleId);
      if (sale.status !== 'completed') return;
      store.write(() => {
        const tickets = releaseTickets(core, sale);
        printTickets(core, tickets, printDeadline(core, sale, tickets.length));
      });
    },

    async 'print.order'({ saleId }) {
      if (!settings.printer) throw new Refusal('printer-not-set-up');
      const tickets = await ticketsOfOrder(core, site, saleId);
      return void store.write(() => printTickets(core, tickets));
    },

    'print.payment-slip': ({ attemptId }) => void printPaymentSlip(core, loadAttempt(store, attemptId)),

    // The doubtful slip may be in the customer's hand, so this print is a duplicate.
    'print.again'({ jobId }) {
      const job = loadPrintJob(store, jobId);
      if (job?.status !== 'doubtful') throw new Refusal('not-found');
      store.write(() => {
        removeJob(store, jobId);
        const ticket = findTicket(store, job.subject);
        if (ticket) {
          markPrinted(store, ticket.id);
          printTickets(core, [{ ...ticket, printed: ticket.printed + 1 }]);
        } else if (job.kind === 'pass') printPass(core, loadSubscription(store, job.subject));
        else if (job.kind === 'badge') queueAgain(core, job);
        else if (job.kind === 'closing') printClosing(core, Number(job.subject));
        else (job.kind === 'refund' ? printRefund : printReceipt)(core, job.subject);
      });
    },

    'print.discard': ({ jobId }) => void removeJob(store, jobId),

    'print.open-drawer'(_input, by) {
      if (!settings.printer) throw new Refusal('printer-not-set-up');
      store.write(() => {
        queueDrawer(core);
        recordAction(core, by, 'drawer');
        recordTrace(core, { what: 'drawer-opened' });
      });
    },
  };
}
