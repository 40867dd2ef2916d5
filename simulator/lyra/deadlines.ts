import { DAY_MS, HOUR_MS, MINUTE_MS } from '../clock.ts';
import { amend, type Ledger, notifyAbout } from './ledger.ts';
import { isPayable, type Transaction } from './records.ts';
import { nextBatchAt, runBatch } from './subscriptions/nightly-batch.ts';
import { chargeToken } from './tokens.ts';

export const PAGE_LIFETIME_MS = 10 * MINUTE_MS;
export const AUTHORISATION_DAYS = 7;

/** The time of day, in UTC, of the one recorded capture. */
const BATCH_TIME_MS = 22.5 * HOUR_MS;

function batchAfter(at: number): number {
  return (Math.floor((at - BATCH_TIME_MS) / DAY_MS) + 1) * DAY_MS + BATCH_TIME_MS;
}

/** After a jump of the clock, each night is lived in turn, so that it sees and leaves its own dates. */
export function applyDeadlines(ledger: Ledger): void {
  const { now } = ledger;
  for (let night = nextBatchAt(ledger); night <= now; night = nextBatchAt(ledger)) {
    ledger.now = night;
    expireAndCapture(ledger);
    runBatch(ledger);
  }
  ledger.now = now;
  expireAndCapture(ledger);
}

function expireAndCapture(ledger: Ledger): void {
  const { now } = ledger;
  for (const checkout of ledger.checkouts) {
    if (checkout.state !== 'open' || now < checkout.openedAt + PAGE_LIFETIME_MS) continue;
    amend(ledger, checkout, { state: 'expired' });
    ledger.notify({ trigger: 'PAY', checkout, transaction: null });
  }
  for (const order of ledger.paymentOrders) {
    if (isPayable(order) && now >= order.expiresAt) {
      amend(ledger, order, { status: 'EXPIRED', updatedAt: order.expiresAt });
    }
  }
  for (const transaction of ledger.transactions) {
    if (now >= validationDeadline(transaction)) {
      amend(ledger, transaction, { status: 'EXPIRED' });
      notifyAbout(ledger, 'BATCH', transaction);
    }
    const batchAt = batchAfter(transaction.expectedCaptureAt);
    if (now >= batchAt) capture(ledger, transaction, batchAt);
  }
}

/** Brings tonight's batch forward. What is due on a later day still waits. */
export function captureNow(ledger: Ledger): void {
  const tonight = batchAfter(ledger.now);
  for (const transaction of ledger.transactions) {
    if (transaction.expectedCaptureAt < tonight) capture(ledger, transaction, ledger.now);
  }
}

function validationDeadline({ status, createdAt, expectedCaptureAt }: Transaction): number {
  if (status === 'AUTHORISED_TO_VALIDATE') return createdAt + AUTHORISATION_DAYS * DAY_MS;
  return status === 'WAITING_AUTHORISATION_TO_VALIDATE' ? batchAfter(expectedCaptureAt) : Infinity;
}

/** The authorisation of a deferred payment is notified. A capture never is. */
function capture(ledger: Ledger, transaction: Transaction, at: number): void {
  if (transaction.status === 'WAITING_AUTHORISATION' && !transaction.recurrence) {
    const answer = transaction.token ? chargeToken(ledger, transaction) : null;
    const result = answer ? answer.authorisation?.result : '00';
    const authorisation = result ? { at, amount: transaction.amount, result } : null;
    amend(ledger, transaction, {
      ...answer,
      authorisation,
      status: result === '00' ? 'AUTHORISED' : 'REFUSED',
    });
    notifyAbout(ledger, 'BATCH_AUTO', transaction);
  }
  if (transaction.status === 'AUTHORISED') amend(ledger, transaction, { status: 'CAPTURED', capturedAt: at });
}
