import type { z } from 'zod';
import { oneLine, withoutAccents } from '../../../shared/text.ts';
import type { AncvAccount } from '../../platform/settings/accounts.ts';
import type { Answer, Network } from '../../platform/system/http.ts';
import {
  type PointOfSale,
  type PreTransaction,
  parseReply,
  pointOfSaleReply,
  preTransactionReply,
  type Transaction,
  transactionReply,
} from './replies.ts';
import type { SealedField } from './seal.ts';
import { send } from './transport.ts';

export interface Order {
  /** A second creation with the same `id` and `paymentId` on the same day returns the first. */
  id: string;
  paymentId: string;
  label: string;
  amount: number;
  /** Whether the beneficiary may lower the amount. */
  adjustable: boolean;
  terminalId: string;
  operator: string;
  /** Where ANCV sends its webhooks. */
  notifyUrl?: string | undefined;
}

export type CancelReason = 'COMPLEMENTARY_PAYMENT' | 'CUSTOMER_ABORT' | 'OTHER';
export type Recipient = { contact: string } | { beneficiaryId: string };

/** The eleven operations of ANCV's kit, §4.4 to §4.6. */
export interface AncvClient {
  pointOfSale(): Promise<Answer<PointOfSale>>;
  /** With `captureBy`, the money is only reserved until `execute`. */
  createTransaction(order: Order, captureBy?: number): Promise<Answer<Transaction>>;
  payer(id: string, beneficiaryId: string, amount: number): Promise<Answer<Transaction>>;
  readTransaction(id: string): Promise<Answer<Transaction>>;
  execute(id: string, amount: number): Promise<Answer<Transaction>>;
  cancel(id: string, reason: CancelReason): Promise<Answer<Transaction>>;
  createPreTransaction(
    order: Order,
    expiresAt: number,
    captureDays?: number,
  ): Promise<Answer<PreTransaction>>;
  /** Fetches the QR code as a PNG, which is what makes the pre-transaction payable. */
  qrCode(id: string): Promise<Answer<Buffer>>;
  readPreTransaction(id: string): Promise<Answer<PreTransaction>>;
  /** E-mails the QR code. It replaces `qrCode`, and cannot follow it. */
  contact(id: string, recipient: Recipient): Promise<Answer<PreTransaction>>;
  abort(id: string): Promise<Answer<PreTransaction>>;
}

type Caller<Value> = (path: string, sealed: SealedField[], body?: object) => Promise<Answer<Value>>;

export function createAncvClient(account: AncvAccount, network: Network): AncvClient {
  const { shopId, serviceProviderId } = account;

  /** Makes the function that calls one of the API's collections, and reads its kind of reply. */
  function callerOf<Value>(root: string, schema: z.ZodType<Value>): Caller<Value> {
    return (path, sealed, body) =>
      send(account, network, {
        path: root + path,
        sealed,
        body,
        parse: (reply) => parseReply(reply, schema),
      });
  }
  const transaction = callerOf('/payment-transactions', transactionReply);
  const preTransaction = callerOf('/pre-transactions', preTransactionReply);

  const merchant = (order: Order): object => ({
    shopId,
    serviceProviderId,
    shopAssistantId: freeText(order.operator, 50),
    terminalId: terminalIdAsSent(order.terminalId),
  });

  return {
    pointOfSale: () =>
      send(account, network, {
        path: `/point-of-sales/${shopId}${serviceProviderId ? `?serviceProviderId=${serviceProviderId}` : ''}`,
        sealed: [shopId, serviceProviderId],
        parse: (reply) => parseReply(reply, pointOfSaleReply),
      }),

    createTransaction(order, captureBy) {
      const id = identifier(order.id);
      return transaction('', [shopId, serviceProviderId, id, order.paymentId, order.amount], {
        merchant: merchant(order),
        redirectUrls: redirectUrls(order),
        order: {
          id,
          paymentId: order.paymentId,
          label: freeText(order.label, 255),
          amount: euros(order.amount),
        },
        paymentMethod: paymentMethod(order, captureBy ? { captureDate: iso(captureBy) } : null),
      });
    },

    // The amount is always sent. It is optional, but the kit does not say what is sealed without it.
    payer: (id, beneficiaryId, amount) =>
      transaction(`${at(id)}/payer`, [id, beneficiaryId, amount], {
        payer: { beneficiaryId, amount: euros(amount) },
      }),

    readTransaction: (id) => transaction(at(id), [id]),

    execute: (id, amount) => transaction(`${at(id)}/execute`, [id], { amount: euros(amount) }),

    cancel: (id, reason) => transaction(`${at(id)}/cancellation`, [id, reason], { reason }),

    createPreTransaction(order, expiresAt, captureDays) {
      const id = identifier(order.id);
      const expirationDate = iso(expiresAt);
      return preTransaction(
        '',
        [shopId, serviceProviderId, id, order.paymentId, order.amount, expirationDate],
        {
          merchant: merchant(order),
          redirectUrls: redirectUrls(order),
          order: {
            id,
            prePaymentId: order.paymentId,
            label: freeText(order.label, 255),
            amount: euros(order.amount),
          },
          paymentMethod: paymentMethod(order, captureDays ? { captureTerm: captureDays } : null),
          expirationDate,
        },
      );
    },

    qrCode: (id) =>
      send(account, network, {
        path: `/pre-transactions${at(id)}/qr-code`,
        sealed: [id],
        accept: 'image/png',
        parse: (reply) => (reply.toString('latin1', 0, 4) === '\x89PNG' ? reply : null),
      }),

    readPreTransaction: (id) => preTransaction(at(id), [id]),

    contact: (id, recipient) =>
      preTransaction(`${at(id)}/contact`, [id, ...Object.values(recipient)], recipient),

    abort: (id) =>
      preTransaction(`${at(id)}/abort`, [id, 'ABORTED_MERCHANT'], { reason: 'ABORTED_MERCHANT' }),
  };
}

function at(id: string): string {
  return `/${encodeURIComponent(id)}`;
}

function iso(time: number): string {
  return new Date(time).toISOString();
}

function euros(total: number): object {
  return { total, currency: '978' };
}

function redirectUrls({ notifyUrl }: Order): object | undefined {
  return notifyUrl === undefined ? undefined : { returnUrl: notifyUrl, cancelUrl: notifyUrl };
}

function paymentMethod(order: Order, deferral: object | null): object {
  return {
    captureMode: deferral ? 'DEFERRED' : 'NORMAL',
    ...deferral,
    tspdMode: order.adjustable ? '001' : '002',
  };
}

export function terminalIdAsSent(terminalId: string): string {
  return freeText(terminalId, 50);
}

/** These texts come back in ANCV's journals, which part fields with `;` and know no quoting. */
function freeText(text: string, maxLength: number): string {
  return oneLine(text).replaceAll(';', ',').slice(0, maxLength).toWellFormed();
}

/** A sealed field stays in plain ASCII, so that no difference of encoding can break the seal. */
function identifier(text: string): string {
  return withoutAccents(text)
    .replace(/[^\w./#-]/g, '_')
    .slice(0, 64);
}
