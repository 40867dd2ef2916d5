import { z } from 'zod';
import type { Count, ZoneDay } from '../attendance.ts';
import { bookingFields } from '../contract/groups.ts';
import { invoiceOrder } from '../contract/invoices.ts';
import type { Invoice } from '../invoicing/invoice.ts';
import type { AccountsStanding, Pocket, PocketDetail } from '../invoicing/standing.ts';
import { type GroupBooking, SETTLEMENT_WAYS } from '../organisation.ts';
import { type HeldSum, REMITTED_AT_ONCE, type Remittance } from '../safe.ts';
import { TICKETS_MAX } from '../ticket.ts';
import { count, environment, key, STAFFED, text } from './fields.ts';
import { call } from './wire.ts';

// Groups, invoices, the safe and the attendance, as the hub and its terminals tell each other of them.

export const groupBooking: z.ZodType<GroupBooking> = z.object({
  ...bookingFields,
  environment,
  holds: z.object({ activity: key, places: count.max(TICKETS_MAX) }).nullable(),
});

export const arrival = z.object({ heads: count, reference: key });

const numbered = { environment, serial: count, number: key, day: z.int() };
const name = z.looseObject({ id: key, name: text(200) });

/** The hub writes these two itself, and checks only what it files them by when a terminal gives them back. */
export const invoice = z.looseObject({
  ...numbered,
  organisation: key.nullable(),
  corrects: z.looseObject({ id: key }).nullable(),
  pieces: z.array(z.looseObject({ id: key, onAccount: z.int(), lines: z.array(z.unknown()) })),
  drawn: z.array(z.looseObject({ from: key, amount: z.int() })),
}) as unknown as z.ZodType<Invoice>;

export const remittance = z.looseObject({
  ...numbered,
  sums: z.array(z.looseObject({ id: key })),
}) as unknown as z.ZodType<Remittance>;

/** What the hub's tables take from the journal's rows. */
export const ROW_PARTS = {
  organisation: name.optional(),
  party: z.object({ booking: z.object({ id: key, day: z.int() }).optional() }).optional(),
  safe: z.array(z.object({ id: text(150), tender: name, amount: z.int() })).optional(),
  settlement: z.object({
    environment,
    settlementId: key,
    organisation: name,
    against: name.extend({ advance: z.boolean() }),
    amount: z.int(),
    way: z.enum(SETTLEMENT_WAYS),
    undoes: z.object({ id: key, terminal: key }).optional(),
  }),
};

export const ATTENDANCE_DAYS_AT_ONCE = 31;

export const BOOK_CALLS = {
  /** Makes the record `key` an invoice, a statement or a credit note, unless it is one already. */
  'invoice.issue': call(STAFFED, { key, environment, order: invoiceOrder, operator: text(100) }),
  'accounts.read': call(STAFFED, { environment }, 'manager'),
  /** An organisation's unsettled pockets, and the one that is `named`, with what has been paid into it. */
  'pockets.read': call(STAFFED, { environment, organisation: key, named: key.optional() }),
  'safe.read': call(STAFFED, { environment }, 'manager'),
  /** Makes the record `key` the remittance of these sums, which must all be of one tender. */
  'safe.remit': call(
    STAFFED,
    { key, environment, sums: z.array(key).min(1).max(REMITTED_AT_ONCE), operator: text(100) },
    'manager',
  ),
  /** Reads the first of some days. While the hub has counting to do, it does some and says how much is `left`. */
  'attendance.read': call(STAFFED, { environment, from: z.int(), until: z.int() }),
};

export interface BookAnswers {
  'accounts.read': AccountsStanding;
  'pockets.read': { pockets: Pocket[]; named: PocketDetail };
  /** Each tender's oldest sums, as many as one remittance takes. */
  'safe.read': {
    tenders: { id: string; name: string; sums: HeldSum[]; total: number; count: number }[];
    inDrawers: number;
  };
  'attendance.read': { left: number } | { until: number; counts: Count[]; zones: ZoneDay[] };
}
