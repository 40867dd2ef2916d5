import { DAY_MS } from '../clock.ts';
import { type Card, mask } from './cards.ts';
import { formDate } from './dates.ts';
import { AUTHORISATION_DAYS } from './deadlines.ts';
import { amend, debitsOf, enter, type Ledger, nextGatewayTransId, nextId } from './ledger.ts';
import {
  type Checkout,
  isPayable,
  type PaymentOrder,
  type Terms,
  type Transaction,
  type TransactionStatus,
} from './records.ts';
import { PageRefusal } from './refusal.ts';

/** The guide gives no figure. */
export const ATTEMPT_LIMIT = 3;

export function openCheckout(ledger: Ledger, terms: Terms, paymentOrderId: string | null = null): Checkout {
  const { mode, orderId, amount, currency, captureDelayDays, manualValidation, instalments, fields } = terms;
  return enter<Checkout>(ledger, ledger.checkouts, {
    ...{ mode, orderId, amount, currency, captureDelayDays, manualValidation, instalments, fields },
    id: nextId(ledger),
    transId: fields.vads_trans_id ?? nextGatewayTransId(ledger),
    transDate: fields.vads_trans_date ?? formDate(ledger.now),
    paymentOrderId,
    openedAt: ledger.now,
    state: 'open',
  });
}

export function openLink(ledger: Ledger, path: string): Checkout {
  const order = ledger.paymentOrders.find(({ paymentURL }) => new URL(paymentURL).pathname === path);
  if (!order) throw new PageRefusal('link unknown', 'Ce lien de paiement n’existe pas.');
  if (!isPayable(order)) throw deadLink(order);
  return openCheckout(ledger, order, order.paymentOrderId);
}

function deadLink({ status }: PaymentOrder): PageRefusal {
  if (status === 'PAID') return new PageRefusal('link paid', 'Ce lien de paiement a déjà été réglé.');
  if (status === 'EXPIRED') return new PageRefusal('link expired', 'Ce lien de paiement a expiré.');
  return new PageRefusal('link cancelled', 'Le commerçant a annulé ce lien de paiement.');
}

export function findCheckout(ledger: Ledger, checkoutId: string): Checkout {
  const checkout = ledger.checkouts.find(({ id }) => id === checkoutId);
  if (!checkout) throw new PageRefusal('page unknown', 'Cette page de paiement n’existe pas.');
  return checkout;
}

function requireOpen({ state }: Checkout): void {
  if (state === 'expired') throw new PageRefusal('page expired', 'Cette page de paiement a expiré.');
  if (state !== 'open') throw new PageRefusal(`page already ${state}`, 'Ce paiement est terminé.');
}

export function abandon(ledger: Ledger, checkout: Checkout): void {
  requireOpen(checkout);
  amend(ledger, checkout, { state: 'abandoned' });
  ledger.notify({ trigger: 'PAY', checkout, transaction: null });
}

/** A buyer who is on the page can finish even if the link was cancelled or has expired meanwhile. */
export function pay(ledger: Ledger, checkout: Checkout, card: Card, authenticates: boolean): Transaction {
  requireOpen(checkout);
  const order = ledger.paymentOrders.find(({ paymentOrderId }) => paymentOrderId === checkout.paymentOrderId);
  if (order?.status === 'PAID') throw deadLink(order);

  const [firstAmount, ...laterAmounts] = amountsOf(checkout);
  const transaction = attempt(ledger, checkout, card, authenticates, firstAmount);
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

function attempt(
  ledger: Ledger,
  checkout: Checkout,
  card: Card,
  authenticates: boolean,
  amount: number,
): Transaction {
  const { mode, orderId, transId, currency, captureDelayDays } = checkout;
  const authentication = card.enrolled ? (authenticates ? 'SUCCESS' : 'FAILED') : 'NOT_ENROLLED';
  const accepted = authentication !== 'FAILED' && card.result === '00';
  const deferred = accepted && captureDelayDays > AUTHORISATION_DAYS;
  return enter<Transaction>(ledger, ledger.transactions, {
    ...{ mode, orderId, transId, amount, currency, authentication },
    uuid: nextId(ledger),
    checkoutId: checkout.id,
    sequenceNumber: debitsOf(ledger, checkout).length + 1,
    operationType: 'DEBIT',
    parentUuid: null,
    occurrence: checkout.instalments ? 'RECURRENT_INITIAL' : 'UNITAIRE',
    status: accepted ? acceptedStatus(checkout, deferred) : 'REFUSED',
    card: { brand: card.brand, maskedNumber: mask(card) },
    authorisation:
      authentication === 'FAILED' || deferred ? null : { at: ledger.now, amount, result: card.result },
    createdAt: ledger.now,
    expectedCaptureAt: ledger.now + captureDelayDays * DAY_MS,
    capturedAt: null,
  });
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
      authentication: null,
      authorisation: null,
      expectedCaptureAt: first.expectedCaptureAt + (index + 1) * periodMs,
    });
  }
}

function acceptedStatus({ manualValidation }: Terms, deferred: boolean): TransactionStatus {
  const status = deferred ? 'WAITING_AUTHORISATION' : 'AUTHORISED';
  return manualValidation ? `${status}_TO_VALIDATE` : status;
}
