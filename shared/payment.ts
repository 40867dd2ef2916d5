import type { VisitorLanguage } from './language.ts';
import type { Method } from './means.ts';
import { AMOUNT_MAX, type Currency } from './money.ts';
import type { OwnProof } from './own-tender.ts';

/** What a payment is waiting for. */
export type Step =
  | 'starting'
  // Chèque-Vacances Connect.
  | 'scan'
  | 'scan-again'
  | 'adjust'
  | 'confirm'
  // Cards.
  | 'open-page'
  | 'page'
  | 'link'
  | 'verifying'
  | 'terminal';

export interface Progress {
  step: Step;
  expiresAt: number | null;
  /** Set where the provider may give up before `expiresAt`: the customer is sure of this much time only. */
  assuredUntil?: number | undefined;
  /** Why the customer's last try failed, while another is still possible. */
  setback?: string | undefined;
}

export interface Buyer {
  email?: string | undefined;
  firstName?: string | undefined;
  lastName?: string | undefined;
  language?: VisitorLanguage | undefined;
}

export interface Instalments {
  count: number;
  periodDays: number;
  first: number;
}

/** The others share the rest equally, and the last takes the odd cents. */
export function inInstalments(total: number, count: number, periodDays: number): Instalments {
  return { count, periodDays, first: Math.floor(total / count) };
}

export interface CardDetails {
  cardBrand?: string | undefined;
  /** The payer's masked account or card number. */
  holder?: string | undefined;
  authorization?: string | undefined;
  threeDSecure?: string | undefined;
  risk?: string | undefined;
}

/** Providers mask it themselves. One that did not must still leave no card number in our records. */
export function maskCardNumber(number: string | undefined): string | undefined {
  return number?.replace(/(?<=\d{6})\d{3,}(?=\d{4})/, (digits) => 'X'.repeat(digits.length));
}

/** What shows, on a receipt or in a dispute, that a payment took place. */
export interface Proof extends CardDetails {
  transactionId?: string | undefined;
  /** As a card terminal codes it. */
  cardApplication?: string | undefined;
  /** The transactions of a payment that was split between cards. */
  parts?: (CardDetails & { transactionId: string; amount: number })[] | undefined;
  instalments?: Instalments | undefined;
  /** The money is reserved, and reaches the merchant only once validated. */
  toValidate?: true | undefined;
  /** Cash or vouchers put on the counter, which can be more than the amount paid. */
  handed?: number;
  own?: OwnProof;
  /** What a gift card or a credit note still held after it had paid. */
  left?: number;
  /** The manager who vouched for the payment when the provider could not be asked. */
  vouchedBy?: string;
}

/** `cause` and `reason` are codes: a provider's own, or one of ours. `explainPayment` words them. */
export type AttemptState =
  | { status: 'pending'; progress: Progress }
  | { status: 'unknown'; progress: Progress; cause: string; since: number; needsManager: boolean }
  | { status: 'paid'; amount: number; proof: Proof }
  | { status: 'failed'; reason: string };

export type UnsettledState = Extract<AttemptState, { status: 'pending' | 'unknown' }>;

export function isUnsettled(state: AttemptState): state is UnsettledState {
  return state.status === 'pending' || state.status === 'unknown';
}

/** Money that counts toward a sale. */
export interface Tender {
  attemptId: string;
  method: Method;
  amount: number;
  proof: Proof;
}

/** Change is owed on cash, and on a merchant's tender that gives it: never on paper Chèque-Vacances. */
export function changeOn({ method, amount, proof }: Tender): number {
  return method === 'cash' ? (proof.handed ?? amount) - amount : (proof.own?.change ?? 0);
}

export const PAPER_VOUCHER_VALUES = [1000, 2000, 2500, 5000] as const;

/** The most that a French tax resident may pay in cash, in euro cents. */
export const CASH_LIMIT = 100_000;

export type GiveBackReason =
  /** No sale wanted it: it came too late, or its sale was given up. */
  | 'unwanted'
  /** The same order was paid twice. */
  | 'surplus'
  | 'refund'
  /** It went back without the till: from the provider's Back Office, or for a refused instalment. */
  | 'outside';

/** `owed` is being retried, `stuck` was refused by the provider, `manual` was paid back some other way. */
export type GiveBackStatus = 'owed' | 'done' | 'stuck' | 'manual';

const NOTES: Record<Currency, number[]> = {
  EUR: [500, 1000, 2000, 5000, 10_000],
  XPF: [500, 1000, 5000, 10_000],
};

/** As much change as this means that a whole note too many was typed, or a decimal point missed. */
export const LARGEST_NOTE: Record<Currency, number> = { EUR: 50_000, XPF: 10_000 };

/** What a customer without the exact amount is likely to hand over, smallest first. */
export function likelyCash(due: number, currency: Currency): number[] {
  const rounded = NOTES[currency].map((note) => Math.ceil(due / note) * note);
  return [...new Set(rounded)].filter((amount) => amount > due && amount <= AMOUNT_MAX).sort((a, b) => a - b);
}
