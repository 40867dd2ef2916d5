import { type Method, WAYS, type Way } from '../../shared/means.ts';
import type { Tender } from '../../shared/payment.ts';
import { Refusal } from '../../shared/refusal.ts';
import type { Environment } from '../../shared/sale-record.ts';
import type { Store } from '../platform/store/store.ts';
import { counts, type Standing } from './machine.ts';

/**
 * A till's sale becomes a `request` or a `deposit` when it leaves the counter unfinished. A sale from `elsewhere` is a
 * copy of another terminal's, kept in order to refund it.
 */
export type Origin =
  | 'till'
  | 'kiosk'
  | 'shop'
  | 'command-line'
  | 'request'
  | 'deposit'
  | 'subscription'
  | 'acceptance'
  | 'elsewhere';

/**
 * What an attempt must remember between two calls, or across a restart. A provider, a deposit and a subscription each
 * add notes of their own to these, and all are stored side by side as one object.
 */
export interface Notes {
  /** The ids that the provider has given this attempt. */
  transactionId?: string;
  preTransactionId?: string;
  linkId?: string;
  /** The QR code that the customer scans, and the link that they open. */
  qrPngBase64?: string;
  linkUrl?: string;
  /** When the request that makes the attempt payable first left. */
  sentAt?: number;
  paidAt?: number;
  /** The money is only reserved, until it is captured. */
  deferred?: boolean;
  /** The customer is at the web shop. There can be hundreds at once, so notifications lead and reads are few. */
  online?: true;
  /** Set when the customer is not at the counter. ANCV e-mails the request to `to`. */
  remote?: { expiresAt: number; to: string | null; toPrint: boolean };
}

/** One try at taking money for a sale. Its id is also its reference at the provider. */
export interface Attempt<Kept extends Notes = Notes> extends Standing {
  id: string;
  saleId: string;
  /** The sale's reference. */
  reference: string;
  saleStatus: 'open' | 'completed' | 'abandoned';
  saleOrigin: Origin;
  environment: Environment;
  method: Method;
  beneficiary: string | null;
  operator: string;
  createdAt: number;
  notes: Kept;
}

type Row = Omit<Attempt, 'state' | 'withdrawal' | 'notes'> & {
  state: string;
  withdrawal: string | null;
  notes: string;
};

const SELECT = `SELECT a.id, sale_id AS saleId, reference, s.status AS saleStatus, origin AS saleOrigin,
  environment, method, asked, beneficiary, operator,
  a.created_at AS createdAt, state, withdrawal, notes FROM attempts a JOIN sales s ON s.id = sale_id`;

function fromRow(row: Row): Attempt {
  return {
    ...row,
    state: JSON.parse(row.state),
    withdrawal: row.withdrawal === null ? null : JSON.parse(row.withdrawal),
    notes: JSON.parse(row.notes),
  };
}

/** The means of payment that pass a test, as a list for SQL's `IN`. */
export function waysInSql(test: (way: Way) => boolean): string {
  return `(${WAYS.filter(test)
    .map((way) => `'${way}'`)
    .join(', ')})`;
}

export function findAttempt(store: Store, id: string): Attempt | null {
  const row = store.get<Row>(`${SELECT} WHERE a.id = ?`, id);
  return row ? fromRow(row) : null;
}

export function loadAttempt(store: Store, id: string): Attempt {
  const attempt = findAttempt(store, id);
  if (!attempt) throw new Refusal('not-found');
  return attempt;
}

/** A sale's attempts, oldest first. */
export function attemptsOf(store: Store, saleId: string): Attempt[] {
  return store.all<Row>(`${SELECT} WHERE sale_id = ? ORDER BY a.rowid`, saleId).map(fromRow);
}

export function saveAttempt(
  store: Store,
  attempt: Omit<Attempt, 'reference' | 'saleStatus' | 'saleOrigin' | 'environment'>,
): void {
  store.run(
    `INSERT INTO attempts (id, sale_id, method, asked, beneficiary, operator, created_at, state, withdrawal, notes)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
     ON CONFLICT (id) DO UPDATE SET state = excluded.state, withdrawal = excluded.withdrawal, notes = excluded.notes`,
    attempt.id,
    attempt.saleId,
    attempt.method,
    attempt.asked,
    attempt.beneficiary,
    attempt.operator,
    attempt.createdAt,
    JSON.stringify(attempt.state),
    attempt.withdrawal && JSON.stringify(attempt.withdrawal),
    JSON.stringify(attempt.notes),
  );
}

export function forgetBeneficiary(store: Store, attemptId: string): void {
  store.run('UPDATE attempts SET beneficiary = NULL WHERE id = ?', attemptId);
}

export function hasReachedProvider({ notes }: Attempt): boolean {
  return [notes.sentAt, notes.preTransactionId, notes.linkId].some((note) => note !== undefined);
}

export function tendersOf(attempts: Attempt[]): Tender[] {
  return attempts
    .filter(counts)
    .flatMap(({ id, method, state }) =>
      state.status === 'paid' ? [{ attemptId: id, method, amount: state.amount, proof: state.proof }] : [],
    );
}
