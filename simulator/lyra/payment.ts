import { DAY_MS } from '../clock.ts';
import { hasExpired, shownCard } from './cards.ts';
import { deadLink, requireOpen } from './checkout.ts';
import { AUTHORISATION_DAYS } from './deadlines.ts';
import { amend, attemptsOf, enter, type Ledger, nextGatewayTransId, nextId } from './ledger.ts';
import { type Checkout, isPayable, type Terms, type Transaction, type TransactionStatus } from './records.ts';
import { type Presentation, register } from './registration.ts';
import { checkNamesAreFree, USES } from './uses.ts';

/** The guide gives no figure. */
export const ATTEMPT_LIMIT = 3;

/**
 * Puts a card to its bank, for a payment or a mere verification. A buyer who is on the page can finish
 * even if the link was cancelled or has expired meanwhile.
 */
export function pay(ledger: Ledger, checkout: Checkout, presentation: Presentation): Transaction {
  requireOpen(checkout);
  checkNamesAreFree(ledger, checkout);
  const order = ledger.paymentOrders.find(({ paymentOrderId }) => paymentOrderId === checkout.paymentOrderId);
  if (order?.status === 'PAID') throw deadLink(order);

  const [firstAmount, ...laterAmounts] = amountsOf(checkout);
  const transaction = attempt(ledger, checkout, presentation, firstAmount);
  if (transaction.status === 'REFUSED') {
    if (transaction.sequenceNumber >= ATTEMPT_LIMIT) amend(ledger, checkout, { state: 'refused' });
    if (order && isPayable(order)) amend(ledger, order, { status: 'REFUSED', updatedAt: ledger.now });
  } else {
    schedule(ledger, checkout, transaction, laterAmounts);
    amend(ledger, checkout, { state: 'paid' });
    if (order) amend(ledger, order, { status: 'PAID', updatedAt: ledger.now });
  }
  ledger.notify({ trigger: 'PAY', checkout, transaction });
  return transaction;
}

/** What does not divide evenly falls on the last instalment. */
export function amountsOf({ amount, instalments }: Terms): [number, ...number[]] {
  if (!instalments) return [amount];
  const { first, count } = instalments;
  const share = Math.floor((amount - first) / (count - 1));
  return [first, ...Array<number>(count - 2).fill(share), amount - first - share * (count - 2)];
}

function attempt(ledger: Ledger, checkout: Checkout, presentation: Presentation, share: number): Transaction {
  const { mode, orderId, currency, captureDelayDays } = checkout;
  const { card, source, authenticates } = presentation;
  const { pays } = USES[checkout.action];
  const amount = pays ? share : ledger.options.verificationAmount;
  const result = pays ? card.result : card.verificationResult;
  const authentication = card.enrolled ? (authenticates ? 'SUCCESS' : 'FAILED') : 'NOT_ENROLLED';
  const paymentError = hasExpired(card, ledger.now) ? 8 : null;
  const reachesBank = authentication !== 'FAILED' && !paymentError;
  const accepted = reachesBank && result === '00';
  const deferred = accepted && captureDelayDays > AUTHORISATION_DAYS;
  const registration = register(ledger, checkout, presentation, accepted);
  return enter<Transaction>(ledger, ledger.transactions, {
    ...{ mode, orderId, amount, currency, authentication, paymentError },
    ...registration,
    uuid: nextId(ledger),
    checkoutId: checkout.id,
    transId: pays ? checkout.transId : nextGatewayTransId(ledger),
    sequenceNumber: attemptsOf(ledger, checkout).length + 1,
    operationType: pays ? 'DEBIT' : 'VERIFICATION',
    parentUuid: null,
    occurrence: occurrenceOf(checkout),
    recurrence: null,
    status: accepted ? acceptedStatus(checkout, deferred) : 'REFUSED',
    card: shownCard(card),
    cardSource: source,
    authorisation: reachesBank && !deferred ? { at: ledger.now, amount, result } : null,
    createdAt: ledger.now,
    expectedCaptureAt: ledger.now + captureDelayDays * DAY_MS,
    capturedAt: null,
  });
}

/** A one-off payment by token is labelled like an instalment, in §14.6.6 and in recorded traffic alike. */
function occurrenceOf({ instalments, action, fields }: Checkout): Transaction['occurrence'] {
  if (instalments) return 'RECURRENT_INITIAL';
  return action === 'PAYMENT' && fields.vads_identifier ? 'RECURRENT_INTERMEDIAIRE' : 'UNITAIRE';
}

function schedule(ledger: Ledger, checkout: Checkout, first: Transaction, amounts: number[]): void {
  const periodMs = (checkout.instalments?.periodDays ?? 0) * DAY_MS;
  for (const [index, amount] of amounts.entries()) {
    enter<Transaction>(ledger, ledger.transactions, {
      ...first,
      uuid: nextId(ledger),
      sequenceNumber: first.sequenceNumber + index + 1,
      occurrence: index === amounts.length - 1 ? 'RECURRENT_FINAL' : 'RECURRENT_INTERMEDIAIRE',
      status: acceptedStatus(checkout, true),
      amount,
      saving: null,
      subscriptionId: null,
      authentication: null,
      authorisation: null,
      expectedCaptureAt: first.expectedCaptureAt + (index + 1) * periodMs,
    });
  }
}

function acceptedStatus({ action, manualValidation }: Checkout, deferred: boolean): TransactionStatus {
  if (!USES[action].pays) return 'ACCEPTED';
  const status = deferred ? 'WAITING_AUTHORISATION' : 'AUTHORISED';
  return manualValidation ? `${status}_TO_VALIDATE` : status;
}
