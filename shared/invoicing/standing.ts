import type { Customer, SettlementRecord } from '../organisation.ts';

// What the hub knows of the customers' accounts.

/** An organisation's visits of one month that no invoice lists yet. They are split by `order` if it needs one. */
export interface Unbilled {
  organisation: Customer;
  from: number;
  until: number;
  order: string | null;
  visits: number;
  amount: number;
}

/** Money is set against an invoice, or held for a booking. */
export interface Pocket {
  id: string;
  name: string;
  advance: boolean;
  organisation: string;
  /** What is still owed. It is negative where the site holds the organisation's money. */
  balance: number;
}

/** A payment into a pocket, or out of it, that nobody has cancelled. */
export interface Payment extends Pick<SettlementRecord, 'amount' | 'way' | 'own' | 'note' | 'terminalId'> {
  id: string;
  day: number;
  /** The hub's id for the terminal that took it, and whether that terminal has closed the day since. */
  terminal: string;
  closed: boolean;
}

export interface PocketDetail {
  balance: number;
  paid: number;
  payments: Payment[];
  /** Whether the balance still includes sales that have been refunded. */
  awaitsCredit: boolean;
}

export interface AccountsStanding {
  unbilled: Unbilled[];
  /** The invoices of which some sales have since been refunded. Each awaits a credit note. */
  uncredited: { invoice: string; amount: number }[];
  /** Those that are not settled. */
  pockets: Pocket[];
}

/** The bounds of the ages by which debts are listed, in days past their due date. */
export const AGES = [0, 30, 60, 90] as const;

/** 0 for a debt that is not yet late, and one more for each bound that it has passed. */
export function ageOf(daysLate: number): number {
  return AGES.filter((bound) => daysLate > bound).length;
}
