import { parseBeneficiary } from '../../../shared/beneficiary.ts';
import type { Input } from '../../../shared/contract/commands.ts';
import { REQUEST_DAYS_MAX, type RemoteRequest } from '../../../shared/contract/follow-ups.ts';
import { DAY_MS } from '../../../shared/moment.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { requireEnvironment } from '../../books/day/day.ts';
import { type Attempt, loadAttempt } from '../../payments/attempts.ts';
import { isAwaited } from '../../payments/machine.ts';
import type { Payments } from '../../payments/payments.ts';
import { withinLimit } from '../../payments/provider.ts';
import type { Core } from '../../platform/core/core.ts';
import { pay } from '../sales/checkout.ts';
import { saleLeftCounter } from '../sales/open-sales.ts';
import { printPaymentSlip } from '../sales/payment-slips.ts';
import { loadSale } from '../sales/sales.ts';
import { endOfSale } from '../sales/ticket-dates.ts';
import { amountPastCancelling } from '../sales/view.ts';
import { aboutSale, type Followed, follow, refundStateOf } from './list.ts';

/** Asks an absent customer for what remains of a sale, and frees the till. */
export function sendRequest(core: Core, payments: Payments, input: Input<'request.send'>): void {
  const { store } = core;
  const { method, days } = input;
  const sale = loadSale(store, input.saleId);
  requireEnvironment(core, sale);
  if (sale.remaining !== input.remaining || sale.origin === 'kiosk') throw new Refusal('stale');
  if (sale.awaited) throw new Refusal('payment-in-progress');
  const to = method === 'ancv-qr' && input.to !== null ? parseBeneficiary(input.to) : null;
  const toPrint = method === 'ancv-qr' && to === null;
  if (toPrint && !core.settings.printer) throw new Refusal('printer-not-set-up');
  const expiresAt = Math.min(
    core.clock.now() + withinLimit(days * DAY_MS, REQUEST_DAYS_MAX * DAY_MS),
    endOfSale(core, sale.basket.lines),
  );
  store.write(() => {
    pay(core, payments, sale, { method }, { remote: { expiresAt, to, toPrint } });
    follow(store, sale.id, 'request', input.customer);
    core.events.emit(saleLeftCounter, { saleId: sale.id });
  });
}

/** Prints a request's slip, once, as soon as ANCV has drawn its QR code. */
export function printRequestSlip(core: Core, payments: Payments, attemptId: string): void {
  const attempt = loadAttempt(core.store, attemptId);
  const { remote, qrPngBase64 } = attempt.notes;
  if (!remote?.toPrint || qrPngBase64 === undefined || !isAwaited(attempt) || !core.settings.printer) return;
  core.store.write(() => {
    payments.remember(attemptId)({ remote: { ...remote, toPrint: false } });
    printPaymentSlip(core, attempt);
  });
}

const EXPIRIES = ['PRE_TRANSACTION_EXPIRED', 'CARD_PAGE_EXPIRED'];

function causeOf({ state, withdrawal }: Attempt): string | null {
  if (state.status === 'failed') return state.reason;
  return state.status === 'unknown' ? state.cause : (withdrawal?.cause ?? null);
}

function wasPayable({ notes }: Attempt): boolean {
  return notes.qrPngBase64 !== undefined || notes.sentAt !== undefined;
}

function stateOf(sale: Followed, last: Attempt): RemoteRequest['state'] {
  if (sale.status === 'completed') return 'paid';
  if (sale.tenders.length > 0) return 'partly-paid';
  if (sale.awaited) return wasPayable(last) ? 'waiting' : 'sending';
  if (!wasPayable(last)) return 'unsent';
  return EXPIRIES.includes(causeOf(last) ?? '') ? 'expired' : 'refused';
}

export function describeRequest(core: Core, sale: Followed, last: Attempt): RemoteRequest {
  const { remote, linkUrl = null, qrPngBase64 } = last.notes;
  const { id: attemptId, method } = last;
  const printable = qrPngBase64 !== undefined;
  return {
    ...aboutSale(sale),
    kind: 'request',
    state: refundStateOf(core, sale) ?? stateOf(sale, last),
    pastCancelling: sale.status === 'open' ? amountPastCancelling(core, sale) : 0,
    cause: causeOf(last),
    remaining: sale.remaining,
    eligibleRemaining: sale.eligibleRemaining,
    payable:
      sale.awaited && remote
        ? { attemptId, method, to: remote.to, expiresAt: remote.expiresAt, linkUrl, printable }
        : null,
  };
}
