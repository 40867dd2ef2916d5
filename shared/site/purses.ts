import { z } from 'zod';
import { AMOUNT_MAX } from '../money.ts';
import { type Owed, POSTING_KINDS, type Posting, type Statement, UNITS } from '../purse.ts';
import { count, key, SELLING, STAFFED, text } from './fields.ts';
import { call } from './wire.ts';

// Purses, as the site's records and calls.

export const badge = z.object({ id: key, label: text(10), aliases: z.array(key).max(4).optional() });

export const posting: z.ZodType<Posting> = z.object({
  id: key,
  kind: z.enum(POSTING_KINDS),
  badge,
  of: z.object({
    unit: z.enum(UNITS),
    sku: text(64),
    name: text(200),
    missedExit: count.optional(),
    zones: z.array(key).max(20).optional(),
    proof: text(200).optional(),
  }),
  amount: z.int().min(-AMOUNT_MAX).max(AMOUNT_MAX),
  at: z.int(),
  day: z.int(),
  reference: key.optional(),
  zone: key.optional(),
  undoes: key.optional(),
  unproven: z.boolean().optional(),
});

export const BADGES_MAX = 50;

/**
 * A purse has the id of its first badge, and needs a record only once it is named, blocked or given another badge.
 * A badge that was replaced stays in it, so that a till which has not heard yet still credits the right purse.
 */
export const sitePurse = z.object({
  badges: z
    .array(badge.extend({ blocked: z.boolean() }))
    .min(1)
    .max(BADGES_MAX),
  customerId: key.nullable(),
});
export type Purse = z.infer<typeof sitePurse>;

/** What a terminal that is cut off needs to know of a purse's ledger. The hub writes it again at each posting. */
export const siteBalances = z.object({
  badge,
  environment: key,
  postings: z.array(posting),
  /** The ids of the conflicts that list its overdrafts. */
  overdrafts: z.array(key),
});

const debit = posting.refine(({ amount }) => amount < 0, 'is not a debit');

export const IMPORTED_ASKED_MAX = 500;

export const PURSE_CALLS = {
  /** Holds as much of the debit as the purse can pay, under the debit's id, until a fact confirms or releases it. */
  'purse.spend': call(SELLING, { debit }),
  /** What became of such a debit. It changes nothing. */
  'purse.spent': call(SELLING, { key, today: z.int() }),
  /** Holds the debits of a refund, all or none. For this call and the next, a web shop is held to what it sold. */
  'purse.take-back': call(SELLING, { key, debits: z.array(debit).max(500) }, 'manager'),
  'purse.read': call(SELLING, { badge: key, today: z.int() }),
  /** The purses that a sale has credited. */
  'purse.sold-by': call(STAFFED, { reference: key }),
  /** What imports have put on these badges. */
  'purse.imported': call(STAFFED, { badges: z.array(key).min(1).max(IMPORTED_ASKED_MAX) }, 'manager'),
  'purse.owed': call(STAFFED, { environment: key, today: z.int() }, 'manager'),
};

export type SpendRefusal =
  'BADGE_UNKNOWN' | 'BADGE_BLOCKED' | 'BALANCE_EMPTY' | 'BALANCE_LIMIT' | 'SITE_REFILLING' | 'CANCELLED';

export type Spending = { spent: number; left: number } | { refused: SpendRefusal };

export interface PurseAnswers {
  'purse.spend': Spending;
  /** Null if the hub holds nothing under that key. */
  'purse.spent': Spending | null;
  /** Its lines are the latest. `terminals` gives the terminal of each, by the line's id. */
  'purse.read': Statement & { terminals: Record<string, string> };
  'purse.sold-by': string[];
  'purse.imported': Posting[];
  'purse.owed': Owed;
}
