import { amend, enter, type Ledger, nextGatewayTransId, nextId, notifyAbout, refundedOn } from './ledger.ts';
import { type Mode, stands, type Transaction } from './records.ts';
import { Rejection } from './rejections.ts';

/** A REST password opens one mode, whereas the Back Office sees both. */
export function findTransaction(ledger: Ledger, uuid: string, mode?: Mode): Transaction {
  const found = ledger.transactions.find((transaction) => transaction.uuid === uuid);
  if (!found || (mode && found.mode !== mode)) throw new Rejection('PSP_010');
  return found;
}

function isOpenToChange(transaction: Transaction): boolean {
  return (
    stands(transaction) && transaction.status !== 'CAPTURED' && transaction.operationType !== 'VERIFICATION'
  );
}

function change(ledger: Ledger, transaction: Transaction, changes: Partial<Transaction>): Transaction {
  amend(ledger, transaction, changes);
  notifyAbout(ledger, 'MERCH_BO', transaction);
  return transaction;
}

export function cancel(ledger: Ledger, transaction: Transaction): Transaction {
  if (transaction.status === 'CANCELLED') throw new Rejection('PSP_105');
  if (transaction.status === 'CAPTURED') throw new Rejection('PSP_075');
  if (!isOpenToChange(transaction)) throw new Rejection('PSP_503');
  return change(ledger, transaction, { status: 'CANCELLED' });
}

/** Nothing recognises a repeat: each call makes a new credit. Without an amount, all that is left goes. */
export function refund(ledger: Ledger, payment: Transaction, wanted?: number): Transaction {
  if (payment.operationType !== 'DEBIT') throw new Rejection('PSP_503');
  if (payment.status === 'CANCELLED') throw new Rejection('PSP_105');
  if (!stands(payment)) throw new Rejection('PSP_083');
  if (payment.status !== 'CAPTURED') throw new Rejection('PSP_076');
  const left = payment.amount - refundedOn(ledger, payment);
  const amount = wanted ?? left;
  if (left === 0) throw new Rejection('PSP_104');
  if (!Number.isInteger(amount) || amount <= 0) throw new Rejection('INT_009');
  if (amount > left) throw new Rejection(amount > payment.amount ? 'PSP_510' : 'PSP_511');

  const credit = enter<Transaction>(ledger, ledger.transactions, {
    ...payment,
    uuid: nextId(ledger),
    transId: nextGatewayTransId(ledger),
    sequenceNumber: 1,
    operationType: 'CREDIT',
    parentUuid: payment.uuid,
    occurrence: 'UNITAIRE',
    status: 'AUTHORISED',
    amount,
    cardSource: 'NEW',
    saving: null,
    subscriptionId: null,
    recurrence: null,
    authentication: null,
    authorisation: null,
    createdAt: ledger.now,
    expectedCaptureAt: ledger.now,
    capturedAt: null,
  });
  notifyAbout(ledger, 'MERCH_BO', credit);
  return credit;
}

export function lowerAmount(ledger: Ledger, transaction: Transaction, amount: number): Transaction {
  if (!isOpenToChange(transaction)) throw new Rejection('PSP_503');
  if (amount > transaction.amount) throw new Rejection('PSP_506', 'The amount can only be lowered');
  return amount === transaction.amount ? transaction : change(ledger, transaction, { amount });
}

export function validate(ledger: Ledger, transaction: Transaction): Transaction {
  const expectedCaptureAt = Math.max(transaction.expectedCaptureAt, ledger.now);
  switch (transaction.status) {
    case 'AUTHORISED_TO_VALIDATE':
      return change(ledger, transaction, { status: 'AUTHORISED', expectedCaptureAt });
    case 'WAITING_AUTHORISATION_TO_VALIDATE':
      return change(ledger, transaction, { status: 'WAITING_AUTHORISATION', expectedCaptureAt });
    default:
      throw new Rejection('PSP_503');
  }
}
