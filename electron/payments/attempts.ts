import type { Method, Tender } from '../../shared/payment.ts';
import { Refusal } from '../../shared/refusal.ts';
import type { Store } from '../store/store.ts';
import { counts, type Standing } from './machine.ts';

/** What a provider must remember between two calls, or across a restart. */
export interface Notes {
  transactionId?: string;
  preTransactionId?: string;
  qrPngBase64?: string;
  /** A request that is not idempotent has left at least once. */
  sent?: boolean;
}

/** One try at taking money for a sale. Its id is also its reference at the provider. */
export interface Attempt extends Standing {
  id: string;
  saleId: string;
  /** The sale's. */
  reference: string;
  method: Method;
  beneficiary: string | null;
  operator: string;
  createdAt: number;
  notes: Notes;
}

type Row = Omit<Attempt, 'state' | 'withdrawal' | 'notes'> & {
  state: string;
  withdrawal: string | null;
  notes: string;
};

const SELECT = `SELECT a.id, sale_id AS saleId, reference, method, asked, beneficiary, operator,
  a.created_at AS createdAt, state, withdrawal, notes FROM attempts a JOIN sales s ON s.id = sale_id`;

function fromRow(row: Row): Attempt {
  return {
    ...row,
    state: JSON.parse(row.state),
    withdrawal: row.withdrawal === null ? null : JSON.parse(row.withdrawal),
    notes: JSON.parse(row.notes),
  };
}

export function loadAttempt(store: Store, id: string): Attempt {
  const row = store.get<Row>(`${SELECT} WHERE a.id = ?`, id);
  if (!row) throw new Refusal('not-found');
  return fromRow(row);
}

/** Oldest first. */
export function attemptsOf(store: Store, saleId: string): Attempt[] {
  return store.all<Row>(`${SELECT} WHERE sale_id = ? ORDER BY a.rowid`, saleId).map(fromRow);
}

export function saveAttempt(store: Store, attempt: Attempt): void {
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

export function tendersOf(attempts: Attempt[]): Tender[] {
  return attempts
    .filter(counts)
    .flatMap(({ id, method, state }) =>
      state.status === 'paid' ? [{ attemptId: id, method, amount: state.amount, proof: state.proof }] : [],
    );
}
