import { z } from 'zod';
import { count, environment, key, text } from './fields.ts';

// What a site shares in order to reconcile ANCV's payouts once for all its terminals.

/** An attempt to pay with Chèque-Vacances Connect, whatever became of it. `due` is what it took, before any give-back. */
const payment = z.object({
  attemptId: key,
  saleId: key,
  reference: key,
  environment,
  transactionId: text(200).nullable(),
  status: z.enum(['pending', 'unknown', 'paid', 'failed']),
  due: count,
  createdAt: z.number(),
  paidAt: z.number(),
  capturedAt: z.number().nullable(),
  reserved: z.boolean(),
  vouched: z.boolean(),
});

const giveBack = z.object({
  id: key,
  attemptId: key,
  amount: count,
  createdAt: z.number(),
  status: key,
  /** Money that ANCV was found to hold beyond the attempt's amount. */
  surplus: z.boolean(),
  throughAncv: z.boolean(),
});

export type ConnectPayment = z.infer<typeof payment>;
export type ConnectGiveBack = z.infer<typeof giveBack>;

/** Where one attempt stands. A till that refunded another's payment tells only of its give-backs. */
export const connectFact = z.object({
  kind: z.literal('connect'),
  environment,
  payment: payment.nullable(),
  giveBacks: z.array(giveBack),
});

export type ConnectItem = { terminal: string } & (
  | { payment: ConnectPayment }
  | { giveBack: ConnectGiveBack }
);

/** One of ANCV's journals. Its id is its environment and its digest, to which each part's id adds its number. */
export const ancvFile = z.object({ name: text(200), parts: count });

/** A manager's word on the discrepancy of the same id. */
export const dealing = z.object({ note: text(200), by: text(100), at: z.int() });
