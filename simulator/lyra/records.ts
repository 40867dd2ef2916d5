import { z } from 'zod';

const mode = z.enum(['TEST', 'PRODUCTION']);
const currency = z.enum(['EUR', 'XPF']);
const fields = z.record(z.string(), z.string());
const expiry = z.object({ month: z.int(), year: z.int() });

/** The values of `vads_page_action`. */
export const actionSchema = z.enum([
  'PAYMENT',
  'REGISTER',
  'REGISTER_UPDATE',
  'REGISTER_PAY',
  'REGISTER_SUBSCRIBE',
  'REGISTER_PAY_SUBSCRIBE',
  'SUBSCRIBE',
  'ASK_REGISTER_PAY',
]);

const cardSchema = z.object({
  /** Only test cards are ever accepted, so no real number reaches the state file. */
  number: z.string(),
  brand: z.string(),
  expiry,
  /** Whether the bank asks for 3-D Secure. */
  enrolled: z.boolean(),
  /** The issuer's answer to a debit: '00' accepts. */
  result: z.string(),
  verificationResult: z.string(),
});

/** The amounts and the rhythm of a subscription. */
const planSchema = z.object({
  amount: z.int(),
  currency,
  rrule: z.string(),
  /** Midnight UTC. */
  effectAt: z.number(),
  initial: z.object({ amount: z.int(), count: z.int() }).nullable(),
});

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

/** One opening of the payment page, or the nightly batch's request for one instalment. */
const checkoutSchema = termsSchema.extend({
  id: z.string(),
  transId: z.string(),
  transDate: z.string(),
  paymentOrderId: z.string().nullable(),
  openedAt: z.number(),
  action: actionSchema.default('PAYMENT'),
  plan: planSchema.nullable().default(null),
  subscriptionId: z.string().nullable().default(null),
  /** 'paid' is success, even for a use that takes no money. */
  state: z.enum(['open', 'paid', 'refused', 'abandoned', 'expired']),
});

const transactionSchema = z.object({
  uuid: z.string(),
  checkoutId: z.string(),
  mode,
  orderId: z.string().nullable(),
  transId: z.string(),
  sequenceNumber: z.int(),
  operationType: z.enum(['DEBIT', 'CREDIT', 'VERIFICATION']),
  parentUuid: z.string().nullable(),
  occurrence: z.enum(['UNITAIRE', 'RECURRENT_INITIAL', 'RECURRENT_INTERMEDIAIRE', 'RECURRENT_FINAL']),
  status: z.enum([
    'ACCEPTED',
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
  card: z.object({ brand: z.string(), maskedNumber: z.string(), expiry: expiry.optional() }),
  cardSource: z.enum(['NEW', 'TOKEN']).default('NEW'),
  token: z.string().nullable().default(null),
  /** What this attempt did to the token. */
  saving: z
    .enum(['CREATED', 'PREVIOUSLY_REGISTERED', 'NOT_CREATED', 'UPDATED', 'NOT_UPDATED'])
    .nullable()
    .default(null),
  /** Set on the instalments, and on the transaction that started the subscription. */
  subscriptionId: z.string().nullable().default(null),
  /** Set on instalments alone. They count from 1, and are due at midnight UTC. */
  recurrence: z.object({ number: z.int(), dueAt: z.number() }).nullable().default(null),
  /** Why the bank was not asked: 8 for an expired card, 107 for one that the gateway no longer holds. */
  paymentError: z.literal([8, 107]).nullable().default(null),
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

const tokenSchema = z.object({
  id: z.string(),
  mode,
  card: cardSchema,
  /** The `vads_cust_` fields. */
  customer: fields,
  createdAt: z.number(),
  usedAt: z.number(),
  cancelledAt: z.number().nullable(),
});

const subscriptionSchema = planSchema.extend({
  id: z.string(),
  mode,
  token: z.string(),
  orderId: z.string().nullable(),
  /** What its instalments repeat of the form. */
  fields,
  createdAt: z.number(),
  cancelledAt: z.number().nullable(),
  /** The coming instalment, and the batch that will make it. Null once finished or cancelled. */
  next: z.object({ number: z.int(), dueAt: z.number(), batchAt: z.number() }).nullable(),
});

const optionsSchema = z.object({
  /** Instalments are made six days ahead, and a refusal is tried again until two days before. */
  earlyAuthorisation: z.boolean().default(false),
  /** Saving a card again gives back the token that it already has. */
  detectDuplicateCards: z.boolean().default(false),
  /** 100 with an acquirer that cannot check a card for nothing. It is never captured. */
  verificationAmount: z.literal([0, 100]).default(0),
  /** Whether REST answers name a transaction's subscription. Only notifications are known to. */
  subscriptionInAnswers: z.boolean().default(true),
});

/** The defaults let the state files of earlier versions load. */
export const recordsSchema = z.object({
  checkouts: z.array(checkoutSchema),
  transactions: z.array(transactionSchema),
  paymentOrders: z.array(paymentOrderSchema),
  tokens: z.array(tokenSchema).default(() => []),
  subscriptions: z.array(subscriptionSchema).default(() => []),
  options: optionsSchema.prefault({}),
});

export type Mode = z.infer<typeof mode>;
export type Currency = z.infer<typeof currency>;
export type Fields = z.infer<typeof fields>;
export type Action = z.infer<typeof actionSchema>;
export type Expiry = z.infer<typeof expiry>;
export type Card = z.infer<typeof cardSchema>;
export type Plan = z.infer<typeof planSchema>;
export type Token = z.infer<typeof tokenSchema>;
export type Subscription = z.infer<typeof subscriptionSchema>;
export type ShopOptions = z.infer<typeof optionsSchema>;
export type Terms = z.infer<typeof termsSchema>;
export type Checkout = z.infer<typeof checkoutSchema>;
export type Transaction = z.infer<typeof transactionSchema>;
export type TransactionStatus = Transaction['status'];
export type PaymentOrder = z.infer<typeof paymentOrderSchema>;
export type Records = z.infer<typeof recordsSchema>;

export const NUMERIC_CURRENCIES: Record<Currency, string> = { EUR: '978', XPF: '953' };

export function currencyOf(numeric: string | undefined): Currency {
  return numeric === NUMERIC_CURRENCIES.XPF ? 'XPF' : 'EUR';
}

/** Whether the money has moved, or is still meant to. */
export function stands({ status }: Transaction): boolean {
  return status !== 'REFUSED' && status !== 'CANCELLED' && status !== 'EXPIRED';
}

export function isPayable({ status }: PaymentOrder): boolean {
  return status === 'RUNNING' || status === 'REFUSED';
}

/** An instalment made in advance, which its bank has refused so far. */
export function isBeingRetried({ status, recurrence }: Transaction): boolean {
  return status === 'WAITING_AUTHORISATION' && recurrence !== null;
}

export function isAbandoned({ state }: Checkout): boolean {
  return state === 'abandoned' || state === 'expired';
}
