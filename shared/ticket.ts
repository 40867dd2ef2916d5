/** What buying one of a product lets in. */
export interface TicketTerms {
  /** How many tickets it gives: four for a family. */
  admissions: number;
  /** Null for as many as its period allows. */
  entries: number | null;
  /** From the day of the sale, which counts as one. */
  days: number | null;
  /** A fixed period, as day numbers. */
  from: number | null;
  until: number | null;
}

/** What a ticket's code says. Days are counted from 1970, in the shop's time zone. */
export interface Validity {
  firstDay: number;
  lastDay: number | null;
  entries: number | null;
}

export interface Ticket extends Validity {
  code: string;
  name: string;
  /** Its place among its sale's tickets, from 1. */
  position: number;
}

export const TICKETS_MAX = 200;

export function hasEnded(terms: TicketTerms | null | undefined, today: number): boolean {
  return (terms?.until ?? today) < today;
}

export function validityOf({ entries, days, from, until }: TicketTerms, today: number): Validity {
  const firstDay = Math.max(today, from ?? today);
  return { firstDay, lastDay: until ?? (days === null ? null : firstDay + days - 1), entries };
}

export type Admission =
  /** `last` marks the entry that uses up a card of several. */
  | { kind: 'valid'; entriesLeft: number | null; last?: true }
  | { kind: 'used'; at: number }
  | { kind: 'expired' | 'early' | 'unpaid'; day: number }
  /** `void` is a kiosk's ticket whose sale was reversed, and `elsewhere` a pass that another terminal sold. */
  | { kind: 'refunded' | 'void' | 'foreign' | 'elsewhere' | 'training' }
  /** A pass that was cancelled before any of its periods had begun. */
  | { kind: 'cancelled' };
