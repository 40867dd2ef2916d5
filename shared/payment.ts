import { AMOUNT_MAX, type Currency } from './money.ts';

/** Means of payment that a provider must confirm. */
export type RemoteMethod = 'ancv-qr' | 'ancv-id';
/** Means of payment that the cashier confirms by taking them. */
export type CounterMethod = 'cash' | 'paper-voucher';
export type Method = RemoteMethod | CounterMethod;

export function isCounterMethod(method: Method): method is CounterMethod {
  return method === 'cash' || method === 'paper-voucher';
}

/** Whether the means of payment is limited to eligible products. */
export function isChequeVacances(method: Method): boolean {
  return method === 'ancv-qr' || method === 'ancv-id' || method === 'paper-voucher';
}

/** What a payment is waiting for. */
export type Step = 'starting' | 'scan' | 'scan-again' | 'adjust' | 'confirm';

export interface Progress {
  step: Step;
  expiresAt: number | null;
}

/** What shows, on a receipt or in a dispute, that a payment took place. */
export interface Proof {
  transactionId?: string;
  authorization?: string;
  /** The payer's masked account. */
  holder?: string;
  /** Cash or vouchers put on the counter, which can be more than the amount paid. */
  handed?: number;
  /** The manager who vouched for the payment when the provider could not be asked. */
  vouchedBy?: string;
}

/** `cause` and `reason` are codes: a provider's own, or one of ours. `explainPayment` words them. */
export type AttemptState =
  | { status: 'pending'; progress: Progress }
  | { status: 'unknown'; progress: Progress; cause: string; since: number }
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

/** Change is owed on cash alone: never on paper Chèque-Vacances. */
export function changeOn(tender: Tender): number {
  return tender.method === 'cash' ? (tender.proof.handed ?? tender.amount) - tender.amount : 0;
}

export const PAPER_VOUCHER_VALUES = [1000, 2000, 2500, 5000] as const;

/** The most that a French tax resident may pay in cash, in euro cents. */
export const CASH_LIMIT = 100_000;

/** `owed` is being retried, `stuck` was refused by the provider, `manual` was paid back some other way. */
export type GiveBackStatus = 'owed' | 'done' | 'stuck' | 'manual';

const NOTES: Record<Currency, number[]> = {
  EUR: [500, 1000, 2000, 5000, 10_000],
  XPF: [500, 1000, 5000, 10_000],
};

/** What a customer without the exact amount is likely to hand over, smallest first. */
export function likelyCash(due: number, currency: Currency): number[] {
  const rounded = NOTES[currency].map((note) => Math.ceil(due / note) * note);
  return [...new Set(rounded)].filter((amount) => amount > due && amount <= AMOUNT_MAX).sort((a, b) => a - b);
}
