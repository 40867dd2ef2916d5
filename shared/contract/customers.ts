import { z } from 'zod';
import { VISITOR_LANGUAGES, type VisitorLanguage } from '../language.ts';
import type { Product } from '../product.ts';
import type { Slip } from '../slip/layout.ts';
import { DEBIT_DAYS, PAYMENTS_MAX, type Period, RHYTHMS, type Rhythm } from '../subscription.ts';
import { read } from './as-read.ts';
import { amount, command, day, filled, id, line, MANAGER, STAFF } from './command.ts';

// Customers, their saved cards and their subscriptions.

export const subscriptionTerms = z.object({
  rhythm: z.enum(RHYTHMS),
  count: z.int().min(2).max(PAYMENTS_MAX).nullable(),
  first: z.object({ amount: amount.positive(), count: z.int().min(1).max(PAYMENTS_MAX) }).nullable(),
});

/** With no `startDay`, it starts today, and its first period is paid now. */
const wish = { sku: id, terms: subscriptionTerms, debitDay: z.literal(DEBIT_DAYS), startDay: day.nullable() };

export const CUSTOMER_COMMANDS = {
  /** `troubled` keeps those with an unpaid pass, or a card that will not last. `count` asks for more than the first 50. */
  'customer.find': command(STAFF, {
    query: line(100),
    troubled: z.boolean().optional(),
    count: z.int().positive().optional(),
  }),
  'customer.show': command(STAFF, { id }),
  /** The window draws the id of a new one, so that saving twice makes one. */
  'customer.save': command(STAFF, {
    id,
    firstName: line(63),
    lastName: filled(63),
    email: line(150),
    phone: line(32),
    language: z.enum(VISITOR_LANGUAGES),
    consent: z.boolean(),
    /** Left out, it stays as it is. */
    category: id.nullish(),
    read,
  }),
  'customer.export': command(MANAGER, { id }),
  'customer.erase': command(MANAGER, { id }),

  /** With a `token`, it replaces that card, and what it pays for goes on with the new one. */
  'card.register': command(STAFF, { customerId: id, token: id.nullable() }),
  'card.remove': command(STAFF, { customerId: id, token: id }),
  /** Pays the till's sale on Lyra's page: with a saved card, saving the card, or offering to. */
  'card.pay': command(STAFF, {
    saleId: id,
    remaining: amount,
    customerId: id,
    use: z.union([z.enum(['save', 'offer']), z.object({ token: id })]),
  }),
  /** Stops waiting for Lyra's page, or closes its result. With `paid`, staff have seen that the first payment is booked. */
  'card.leave': command(STAFF, { paid: z.boolean().optional() }),

  'subscription.products': command(STAFF, {}),
  /** With `customerId`, it also says whether they have that pass already. */
  'subscription.plan': command(STAFF, { ...wish, customerId: id.optional() }),
  /** `shown` is the plan's seal: what is signed is what was seen. */
  'subscription.start': command(STAFF, { ...wish, customerId: id, token: id.nullable(), shown: id }),
  'subscription.cancel': command(STAFF, { id }),
  /** A manager has looked in Lyra's Back Office for the debits that were never heard of. */
  'subscription.dismiss-unheard': command(MANAGER, { id }),
  /** Puts a refused or refunded period in the till's basket. Period 0 is the one paid at the signing. */
  'subscription.pay-period': command(STAFF, { id, number: z.int().min(0) }),
  'subscription.pass': command(STAFF, { id }),
  'subscription.print-pass': command(STAFF, { id }),
};

export interface Customer {
  id: string;
  firstName: string;
  lastName: string;
  email: string;
  phone: string;
  language: VisitorLanguage;
  /** When they agreed to a card being saved. */
  consentAt: number | null;
  /** The id of their customer category. */
  category?: string | undefined;
}

export function fullName({ firstName, lastName }: Pick<Customer, 'firstName' | 'lastName'>): string {
  return `${firstName} ${lastName}`.trim();
}

export interface SavedCard {
  token: string;
  brand: string;
  /** Masked. */
  number: string;
  /** The last day on which it works, if Lyra said. */
  lastDay: number | null;
  state: 'valid' | 'expiring' | 'expired' | 'dead';
  /** Another customer has saved the same card. */
  shared: boolean;
}

export type SubscriptionStatus = 'signing' | 'failed' | 'active' | 'cancelling' | 'cancelled' | 'ended';

/** What staff should speak to the customer about. */
export type Trouble = 'unpaid' | 'card' | 'silent';

export interface PeriodView extends Period {
  /** `awaited` has had no news yet, and `retrying` is a refusal that Lyra is still trying to get past. */
  state: 'to-come' | 'awaited' | 'retrying' | 'authorised' | 'paid' | 'refused' | 'undone';
  cause: string | null;
}

export interface SubscriptionView {
  id: string;
  name: string;
  status: SubscriptionStatus;
  rhythm: Rhythm;
  amount: number;
  token: string;
  trouble: Trouble | null;
  /** Why Lyra could not be asked. */
  cause: string | null;
  /** How many debits have stayed unheard of for long enough to need a manager. */
  unheard: number;
  /** Null unless the pass works today. */
  validUntil: number | null;
  /** Those that have begun, and the next. */
  periods: PeriodView[];
  /** The name of the terminal that holds it, if that is another. Only that one can change it. */
  heldAt?: string;
}

export interface CustomerFile extends Customer {
  cards: SavedCard[];
  subscriptions: SubscriptionView[];
}

/** Lyra's name for each use of its form. */
export type FormUse =
  | 'REGISTER'
  | 'REGISTER_UPDATE'
  | 'REGISTER_PAY'
  | 'REGISTER_SUBSCRIBE'
  | 'REGISTER_PAY_SUBSCRIBE'
  | 'PAYMENT'
  | 'SUBSCRIBE'
  | 'ASK_REGISTER_PAY';

/** A customer's visit to Lyra's page, outside the till's own payment screen. */
export interface EnrolmentView {
  id: string;
  customerId: string;
  subscriptionId: string | null;
  use: FormUse;
  step: 'open-page' | 'page' | 'done' | 'failed';
  cause: string | null;
  /** Lyra knew the card already. */
  known: boolean;
  /** Its first payment is booked, and Lyra cannot be asked about the subscription. */
  paid: boolean;
}

export interface CustomersView {
  enrolment: EnrolmentView | null;
  /** Lyra's page and its REST services are both set up. */
  possible: boolean;
  listens: boolean;
  /** Changes whenever a customer's file does. */
  edition: number;
}

export interface PlanPreview {
  paidNow: boolean;
  /** The first ones. */
  periods: Period[];
  /** Null when it has no end. */
  whole: { count: number; total: number; lastDay: number } | null;
  /** The customer has the same pass for some of these days. Its `lastDay` is null when it has no end. */
  held: { lastDay: number | null } | null;
  seal: string;
}

export interface CustomerResults {
  'customer.find': (Customer & { trouble: Trouble | null; passes: number })[];
  'customer.show': CustomerFile;
  /** JSON. It is no parcel, which would leave a copy on the disk for an erasure to miss. */
  'customer.export': string;
  'subscription.products': Product[];
  'subscription.plan': PlanPreview;
  'subscription.pass': Slip;
}
