import { draftCheckout, plainTerms } from './checkout.ts';
import { type Ledger, notifyAbout } from './ledger.ts';
import { cancel, findTransaction, refund } from './merchant-operations.ts';
import type { Platform } from './platform.ts';
import type { Fields, Mode, Subscription, Token, Transaction } from './records.ts';
import { Rejection } from './rejections.ts';
import { cancelSubscription, findSubscription } from './subscriptions/subscriptions.ts';
import { cancelToken, requireLiveToken } from './tokens.ts';

/** Each returns the record that it changed or made, and throws what the REST API would answer. */
export interface BackOffice {
  cancel(uuid: string): Transaction;
  refund(uuid: string, amount: number): Transaction;
  cancelSubscription(id: string): Subscription;
  cancelToken(id: string): Token;
  /** Sends a transaction's present state by hand, with the source BO. */
  notifyAgain(uuid: string): Transaction;
}

export function createBackOffice({ copyOf }: Platform): BackOffice {
  return {
    cancel: (uuid) => copyOf((ledger) => cancel(ledger, findTransaction(ledger, uuid))),
    refund: (uuid, amount) => copyOf((ledger) => refund(ledger, findTransaction(ledger, uuid), amount)),
    cancelSubscription: (id) =>
      copyOf((ledger) => {
        const subscription = findSubscription(ledger, id);
        if (!subscription) throw new Rejection('PSP_032');
        cancelSubscription(ledger, subscription);
        const { mode, fields, token } = subscription;
        notifyOfEnd(ledger, mode, { ...fields, vads_identifier: token, vads_subscription: id });
        return subscription;
      }),
    cancelToken: (id) =>
      copyOf((ledger) => {
        const token = requireLiveToken(ledger, id);
        cancelToken(ledger, token);
        notifyOfEnd(ledger, token.mode, { ...token.customer, vads_identifier: id });
        return token;
      }),
    notifyAgain: (uuid) =>
      copyOf((ledger) => {
        const transaction = findTransaction(ledger, uuid);
        notifyAbout(ledger, 'BO', transaction);
        return transaction;
      }),
  };
}

/** The guides have no status for such an end, so the notification only names what it concerns. */
function notifyOfEnd(ledger: Ledger, mode: Mode, fields: Fields): void {
  const terms = plainTerms({
    mode,
    orderId: fields.vads_order_id ?? null,
    amount: 0,
    currency: 'EUR',
    fields,
  });
  const checkout = { ...draftCheckout(ledger, terms), state: 'paid' as const };
  ledger.notify({ trigger: 'MERCH_BO', checkout, transaction: null });
}
