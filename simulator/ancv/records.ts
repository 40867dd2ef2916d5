import { z } from 'zod';
import { abortBody, cancelBody, preTransactionBody, transactionBody } from './bodies.ts';

// Schemas rather than interfaces, because the state file is read back through them. Times are epoch
// milliseconds and amounts are cents.

const identity = { id: z.string(), createdAt: z.number(), updatedAt: z.number() };

const transaction = transactionBody.omit({ requestDate: true }).extend({
  ...identity,
  state: z.enum([
    'INITIALIZED',
    'PROCESSING',
    'AUTHORIZED',
    'VALIDATED',
    'DELAYED',
    'NO_SLIP_FOUND',
    'CONFLICTED',
    'CONSIGNED',
    'PAID',
    'REJECTED',
    'ABORTED',
    'CANCELLED',
    'EXPIRED',
  ]),
  subState: z
    .enum([
      'IN_ADJUSTMENT',
      'AUTHORIZATION_REQUEST',
      'REJECTED_DEVICE',
      'REJECTED_SECURITY',
      'REJECTED_TIMEOUT',
      'ABORTED_TSPD',
    ])
    .optional(),
  expiresAt: z.number().optional(),
  preTransactionId: z.string().optional(),
  payer: z
    .object({ accountId: z.string(), beneficiaryId: z.string(), asked: z.int(), offered: z.int() })
    .optional(),
  authorization: z.object({ number: z.string(), total: z.int(), at: z.number() }).optional(),
  validatedAt: z.number().optional(),
  consignedAt: z.number().optional(),
  /** The `updatedAt` that each kind of journal last reported. */
  journalled: z.object({ DLO: z.number().optional(), BRJ: z.number().optional() }).optional(),
  planted: z
    .object({
      missing: z.boolean(),
      unpaid: z.boolean(),
      shortByCents: z.int(),
      stuckAs: z.enum(['DELAYED', 'NO_SLIP_FOUND', 'CONFLICTED']),
    })
    .partial()
    .optional(),
  cancellation: cancelBody
    .omit({ requestDate: true })
    .extend({ at: z.number(), automatic: z.boolean().optional() })
    .optional(),
});

const preTransaction = preTransactionBody.omit({ requestDate: true, expirationDate: true }).extend({
  ...identity,
  state: z.enum(['CREATED', 'PROCESSING', 'AUTHORIZING', 'USED', 'ABORTED', 'EXPIRED']),
  expiresAt: z.number(),
  validatedPaymentTransactionId: z.string().optional(),
  sentTo: z.string().optional(),
  abort: abortBody.omit({ requestDate: true }).extend({ at: z.number() }).optional(),
});

const journal = z.object({ type: z.enum(['DLO', 'BRJ']), createdAt: z.number(), rows: z.array(z.string()) });

export const recordsSchema = z.object({
  transactions: z.array(transaction),
  preTransactions: z.array(preTransaction),
  journals: z.array(journal).default([]),
  /** How far time had been applied. */
  now: z.number().optional(),
});

export type Transaction = z.infer<typeof transaction>;
export type PreTransaction = z.infer<typeof preTransaction>;
export type IssuedJournal = z.infer<typeof journal>;
export type Records = z.infer<typeof recordsSchema>;
export type Merchant = Transaction['merchant'];

/** What has left the beneficiary's account for good or is reserved on it. */
export function centsHeld({ state, authorization }: Transaction): number {
  return state === 'CANCELLED' ? 0 : (authorization?.total ?? 0);
}

export function maskedHolder(accountId: string): string {
  return `${accountId.slice(0, 2)}*****${accountId.slice(-4)}`;
}

export function isAdjustable({ paymentMethod }: Transaction | PreTransaction): boolean {
  return paymentMethod.tspdMode === '001';
}
