import { isUnsettled } from '../../shared/payment.ts';
import { Refusal } from '../../shared/refusal.ts';
import { paymentSlip } from '../../shared/slip/payment-slip.ts';
import type { Core, Topic } from '../core.ts';
import { printClosing } from '../day/closing-commands.ts';
import { recordAction } from '../fiscal/journal.ts';
import { loadAttempt } from '../payments/attempts.ts';
import { isAwaited } from '../payments/machine.ts';
import { hasWaitingJob, loadPrintJob, queueDrawer, queueSlip, removeJob } from '../printing/print-jobs.ts';
import { printRefund } from '../refunds/slips.ts';
import { printReceipt } from '../sales/receipts.ts';
import { findTicket, printTickets, ticketsOf } from '../tickets/tickets.ts';

export function printCommands(core: Core): Topic<'print'> {
  const { store, settings } = core;
  return {
    'print.receipt': ({ saleId }) => void printReceipt(core, saleId),

    'print.tickets': ({ saleId }) => void store.write(() => printTickets(core, ticketsOf(store, saleId))),

    'print.payment-slip'({ attemptId }) {
      const attempt = loadAttempt(store, attemptId);
      const { method, reference, asked: amount, state } = attempt;
      const { qrPngBase64 } = attempt.notes;
      const expiresAt = isUnsettled(state) ? state.progress.expiresAt : null;
      if (!isAwaited(attempt) || qrPngBase64 === undefined || expiresAt === null) throw new Refusal('stale');
      if (hasWaitingJob(store, attemptId)) return;
      const blocks = paymentSlip(settings.shop, attempt.environment, {
        method,
        reference,
        amount,
        qrPngBase64,
        expiresAt,
      });
      queueSlip(
        core,
        { kind: 'payment-slip', subject: attemptId, title: 'QR Code de paiement', expiresAt },
        blocks,
      );
    },

    // The first may be in the customer's hand, so this one is a duplicate.
    'print.again'({ jobId }) {
      const job = loadPrintJob(store, jobId);
      if (job?.status !== 'doubtful') throw new Refusal('not-found');
      store.write(() => {
        removeJob(store, jobId);
        const ticket = findTicket(store, job.subject);
        if (ticket) printTickets(core, [ticket]);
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
      });
    },
  };
}
