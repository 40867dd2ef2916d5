import { EURO } from '../bodies.ts';
import { maskedHolder, type Transaction } from '../records.ts';
import { refundOf } from './remittance.ts';

// The kit describes no quoting, so a separator that the merchant put in a label goes out as it came.

const iso = (at: number): string => new Date(at).toISOString();

/** The 22 fields of §5.2.1. */
export function operationRow(transaction: Transaction): string {
  const { merchant, order, cancellation, payer, authorization } = transaction;
  const authorized =
    payer && authorization
      ? [
          payer.beneficiaryId,
          'CVCo',
          authorization.total,
          authorization.number,
          iso(authorization.at),
          maskedHolder(payer.accountId),
        ]
      : ['', '', '', '', '', ''];
  return [
    transaction.id,
    iso(transaction.updatedAt),
    transaction.state,
    transaction.subState,
    merchant.shopId,
    merchant.shopAssistantId,
    merchant.terminalId,
    order.id,
    order.paymentId,
    order.label,
    order.amount.total,
    order.amount.currency,
    transaction.paymentMethod.tspdMode,
    cancellation && iso(cancellation.at),
    cancellation?.reason,
    cancellation?.label,
    ...authorized,
  ].join(';');
}

/** The 13 fields of §5.2.2, once the transaction is paid. */
export function refundRow(transaction: Transaction): string | undefined {
  const refund = refundOf(transaction);
  if (!refund) return undefined;
  const { merchant, order } = transaction;
  return [
    transaction.id,
    iso(transaction.updatedAt),
    merchant.shopId,
    order.id,
    order.label,
    order.paymentId,
    refund.total,
    refund.net,
    refund.fee,
    EURO,
    iso(refund.at),
    'CVCo',
    refund.slipId,
  ].join(';');
}
