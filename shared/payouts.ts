// ANCV's journals, and what comes of comparing them with the till. Amounts are in cents, and times in epoch ms.

export const JOURNAL_MAX_BYTES = 50_000_000;

/** An assumption: ANCV's kit promises no delay. */
export const USUAL_PAYOUT_DAYS = 14;

/** A DLO lists operations, and a BRJ payouts. */
export type JournalKind = 'DLO' | 'BRJ';

/** In the order of their progress. */
export const TRANSACTION_STATES = [
  'INITIALIZED',
  'PROCESSING',
  'AUTHORIZED',
  'VALIDATED',
  'DELAYED',
  'NO_SLIP_FOUND',
  'CONFLICTED',
  'CONSIGNED',
  'EXPIRED',
  'ABORTED',
  'REJECTED',
  'CANCELLED',
  'PAID',
] as const;
export type TransactionState = (typeof TRANSACTION_STATES)[number];

export type JournalCause =
  | 'empty'
  | 'too-large'
  | 'too-many-lines'
  | 'unreadable'
  | 'disk-full'
  | 'not-a-journal'
  | 'line-too-long'
  | 'line-too-short'
  | 'layout-unclear'
  | 'field-empty'
  | 'field-damaged'
  | 'field-rounded'
  | 'no-end'
  | 'after-end'
  | 'count-differs';

/** Why a file was refused. */
export interface JournalFault {
  cause: JournalCause;
  line: number | null;
  /** As ANCV's kit names it. */
  field?: string;
  found?: string;
  expected?: string;
}

export const JOURNAL_TOO_LARGE: JournalFault = {
  cause: 'too-large',
  line: null,
  expected: String(JOURNAL_MAX_BYTES / 1_000_000),
};

export type FileOutcome =
  | { name: string; status: 'imported' | 'known'; kind: JournalKind; rows: number }
  | { name: string; status: 'refused'; fault: JournalFault };

export interface JournalFile {
  id: number;
  name: string;
  kind: JournalKind;
  createdAt: number;
  importedAt: number;
  rows: number;
}

export type FetchFault =
  | { cause: 'host-key-changed'; pinned: string; offered: string }
  | {
      cause:
        | 'not-set-up'
        | 'no-secret'
        | 'key-unreadable'
        | 'unreachable'
        | 'timeout'
        | 'login-refused'
        | 'no-sftp'
        | 'broken';
    };

export interface FetchReport {
  at: number;
  /** What stopped it. Files imported before then stay. */
  fault: FetchFault | null;
  /** The host key's fingerprint, if this fetch was the first to see it. */
  pinned: string | null;
  imported: number;
  /** They are tried again at each fetch. */
  refused: Extract<FileOutcome, { status: 'refused' }>[];
}

export const DISCREPANCY_KINDS = [
  'cancelled-there',
  'absent-there',
  'amount-differs',
  'net-fee-mismatch',
  'paid-out-twice',
  'stuck',
  'overdue',
  'unknown-here',
] as const;
export type DiscrepancyKind = (typeof DISCREPANCY_KINDS)[number];

export interface Discrepancy {
  /** It changes with the facts, so one that was dealt with then comes back. */
  id: string;
  kind: DiscrepancyKind;
  /** Null for a payment that a manager vouched for, and that ANCV does not know. */
  transactionId: string | null;
  saleId: string | null;
  /** The sale's, or else the one that ANCV has. */
  reference: string;
  at: number;
  state: TransactionState | null;
  /** What the till expects of ANCV. */
  here: number | null;
  /** What ANCV holds or paid, before its commission. */
  there: number | null;
  /** For `net-fee-mismatch`, and for a `cancelled-there` that had been paid out. */
  payout?: Payout;
  /** For `paid-out-twice`. The figures count only the last. */
  slips?: string[];
  dealtWith?: Dealing;
}

export interface Dealing {
  note: string;
  by: string;
  at: number;
}

export interface Payout {
  gross: number;
  fees: number;
  net: number;
}

/** A « bordereau ». Its count and its amounts are this terminal's share. */
export interface PayoutSlip extends Payout {
  /** Empty where ANCV gave none. */
  id: string;
  paidAt: number;
  count: number;
  /** With the shop's other transactions: what the bank shows. Null if there are none. */
  wholeNet: number | null;
}

export interface Tally {
  count: number;
  amount: number;
}

/** Why a transaction is none of this terminal's business. `unattributed` is a payout whose terminal no DLO names. */
export type Apart = 'otherShop' | 'otherTerminal' | 'earlier' | 'unattributed';

/** Where a transaction's money stands. `unverified` is money whose fate is in a journal that was not imported. */
export type Standing = 'paid-out' | 'owed' | 'reserved' | 'unsettled' | 'unverified' | 'nothing';

/** The first items of a list, and the length of the whole. */
export interface Excerpt<Item> {
  count: number;
  items: Item[];
}

/** Its own amounts are the sums of ANCV's payouts for this terminal. */
export interface Reconciliation extends Payout {
  /** Until when ANCV's news is known. Null with no journal and no fetch. */
  asOf: number | null;
  payoutDays: number;
  /** Not dealt with. By kind, then newest first. */
  discrepancies: Excerpt<Discrepancy>;
  dealtWith: Excerpt<Discrepancy>;
  /** Newest first, like the next two. */
  slips: Excerpt<PayoutSlip>;
  files: Excerpt<JournalFile>;
  /** Between two DLOs, in days from 1970, both included. */
  gaps: Excerpt<{ firstDay: number; lastDay: number }>;
  owed: Tally & { byAge: (Tally & { fromDays: number; toDays: number | null })[] };
  reserved: Tally;
  unverified: Tally;
  setApart: Record<Apart, number>;
  lastFetch: FetchReport | null;
  /** In a site, all its terminals are compared, unless this one is `cutOff`. Some payments wait for the `unheard`. */
  site?: { cutOff: boolean; unheard: { name: string; lastSeenAt: number | null }[] };
}
