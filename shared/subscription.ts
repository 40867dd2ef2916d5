export const RHYTHMS = ['day', 'week', 'month', 'quarter', 'year'] as const;
export type Rhythm = (typeof RHYTHMS)[number];

/** Another price for the first payments. */
export interface FirstPayments {
  amount: number;
  count: number;
}

/** What makes a product a subscription. Its price is that of one payment. */
export interface SubscriptionTerms {
  rhythm: Rhythm;
  /** How many payments in all. Null until it is cancelled. */
  count: number | null;
  first: FirstPayments | null;
}

export const PAYMENTS_MAX = 366;

/** Lyra lists at most 30 transactions of an order, refusals and refunds included. Later ones only a listener learns. */
export const POLLED_PAYMENTS_MAX = 24;

/** For a monthly rhythm: the day on which it began, the last of each month, or a fixed one. */
export const DEBIT_DAYS = ['anniversary', 1, 5, 10, 15, 'last'] as const;
export type DebitDay = (typeof DEBIT_DAYS)[number];

/**
 * What a customer signs. Period 0 runs from `startDay` and is paid at the counter, if `paidNow` is set. Period n runs
 * from Lyra's nth debit to the eve of the next.
 */
export interface Plan {
  rhythm: Rhythm;
  startDay: number;
  paidNow: number | null;
  /** The day of Lyra's first debit. */
  effectDay: number;
  /** An RRULE with no end: `debits` is its COUNT. */
  rule: string;
  debits: number | null;
  amount: number;
  first: FirstPayments | null;
}

export interface Period {
  number: number;
  firstDay: number;
  lastDay: number;
  amount: number;
}
