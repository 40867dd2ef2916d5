import { z } from 'zod';

const mode = z.enum(['TEST', 'PRODUCTION']);
const currency = z.enum(['EUR', 'XPF']);
const fields = z.record(z.string(), z.string());

/** What a form or a payment link asks of the buyer. */
const termsSchema = z.object({
  mode,
  orderId: z.string().nullable(),
  amount: z.int(),
  currency,
  captureDelayDays: z.int(),
  manualValidation: z.boolean(),
  instalments: z.object({ first: z.int(), count: z.int(), periodDays: z.int() }).nullable(),
  /** The form as it was posted. A payment link is described in the same `vads_` fields. */
  fields,
});

/** One opening of the payment page. */
const checkoutSchema = termsSchema.extend({
  id: z.string(),
  transId: z.string(),
  transDate: z.string(),
  paymentOrderId: z.string().nullable(),
  openedAt: z.number(),
  state: z.enum(['open', 'paid', 'refused', 'abandoned', 'expired']),
});

const transactionSchema = z.object({
  uuid: z.string(),
  checkoutId: z.string(),
  mode,
  orderId: z.string().nullable(),
  transId: z.string(),
  sequenceNumber: z.int(),
  operationType: z.enum(['DEBIT', 'CREDIT']),
  parentUuid: z.string().nullable(),
  occurrence: z.enum(['UNITAIRE', 'RECURRENT_INITIAL', 'RECURRENT_INTERMEDIAIRE', 'RECURRENT_FINAL']),
  status: z.enum([
    'AUTHORISED',
    'AUTHORISED_TO_VALIDATE',
    'WAITING_AUTHORISATION',
    'WAITING_AUTHORISATION_TO_VALIDATE',
    'CAPTURED',
    'REFUSED',
    'CANCELLED',
    'EXPIRED',
  ]),
  amount: z.int(),
  currency,
  card: z.object({ brand: z.string(), maskedNumber: z.string() }),
  authentication: z.enum(['SUCCESS', 'FAILED', 'NOT_ENROLLED']).nullable(),
  authorisation: z.object({ at: z.number(), amount: z.int(), result: z.string() }).nullable(),
  createdAt: z.number(),
  expectedCaptureAt: z.number(),
  capturedAt: z.number().nullable(),
});

const paymentOrderSchema = termsSchema.extend({
  paymentOrderId: z.string(),
  paymentURL: z.string(),
  status: z.enum(['RUNNING', 'PAID', 'REFUSED', 'EXPIRED', 'CANCELLED']),
  createdAt: z.number(),
  updatedAt: z.number().nullable(),
  expiresAt: z.number(),
});

export const recordsSchema = z.object({
  checkouts: z.array(checkoutSchema),
  transactions: z.array(transactionSchema),
  paymentOrders: z.array(paymentOrderSchema),
});

export type Mode = z.infer<typeof mode>;
export type Currency = z.infer<typeof currency>;
export type Fields = z.infer<typeof fields>;
export type Terms = z.infer<typeof termsSchema>;
export type Checkout = z.infer<typeof checkoutSchema>;
export type Transaction = z.infer<typeof transactionSchema>;
export type TransactionStatus = Transaction['status'];
export type PaymentOrder = z.infer<typeof paymentOrderSchema>;
export type Records = z.infer<typeof recordsSchema>;

export const NUMERIC_CURRENCIES: Record<Currency, string> = { EUR: '978', XPF: '953' };

/** Whether the money has moved, or is still meant to. */
export function stands({ status }: Transaction): boolean {
  return status !== 'REFUSED' && status !== 'CANCELLED' && status !== 'EXPIRED';
}

export function isPayable({ status }: PaymentOrder): boolean {
  return status === 'RUNNING' || status === 'REFUSED';
}
