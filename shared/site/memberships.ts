import { z } from 'zod';
import { RHYTHMS } from '../subscription.ts';
import { count, environment, key, text } from './fields.ts';

// Customers and their passes, as the site's records.

const details = { firstName: text(63), lastName: text(63), email: text(150), phone: text(32) };

const card = z.object({
  token: key,
  environment,
  brand: text(100),
  /** The card's number, masked. */
  number: text(100),
  lastDay: z.int().nullable(),
  dead: z.boolean(),
});
export type SiteCard = z.infer<typeof card>;

export const siteCustomer = z.looseObject({
  ...details,
  language: key,
  consentAt: z.int().nullable(),
  category: key.optional(),
  cards: z.array(card),
  /** An erasure looks for these too, in what each terminal has written. */
  former: z.array(z.object(details)),
});

const plan = z.looseObject({
  rhythm: z.enum(RHYTHMS),
  startDay: z.int(),
  paidNow: count.nullable(),
  effectDay: z.int(),
  rule: key,
  debits: count.nullable(),
  amount: count,
  first: z.object({ amount: count, count }).nullable(),
});

/** A pass's standing, under the id that its code carries. Gates hold it, so it has no name and no card's token. */
export const sitePass = z.looseObject({
  /** The terminal that holds the subscription, and books its debits. */
  terminal: key,
  subscriptionId: key,
  customerId: key.nullable(),
  /** The start of the digest of its card's token. */
  card: key,
  environment,
  sku: key.nullable(),
  name: text(200),
  status: z.enum(['signing', 'failed', 'active', 'cancelling', 'cancelled', 'ended']),
  trouble: z.enum(['unpaid', 'card', 'silent']).nullable(),
  plan,
  cancelDay: z.int().nullable(),
  /** Whether it was cancelled after its customer had held it. */
  heldThenCancelled: z.boolean(),
  /** Whether its own terminal was refusing it as unpaid. */
  lapsed: z.boolean(),
  /** The latest periods of which its terminal knows something. The plan gives their days, and those that follow. */
  periods: z.array(
    z.object({
      number: count,
      state: z.enum(['awaited', 'retrying', 'authorised', 'paid', 'refused', 'undone']),
      cause: text(200).nullable(),
    }),
  ),
});
export type SitePass = z.infer<typeof sitePass>;
