import type { Core } from '../platform/core/core.ts';
import type { Store } from '../platform/store/store.ts';
import type { Attempt, Notes } from './attempts.ts';
import { tellOfConnect } from './connect-news.ts';

/** Money that is reserved, and lost unless it is claimed in time. Its row is deleted once it is claimed. */
export interface Capture {
  attemptId: string;
  /** The claim is `awaiting` a manager's word, `owed` to the provider, or `stuck` on its refusal. */
  status: 'awaiting' | 'owed' | 'stuck';
  cause: string | null;
}

export interface DepositNotes extends Notes {
  /** How long the money is reserved. Only a deposit has this note. */
  depositDays?: number;
  /** Who the deposit is for, until « Suivi » lists it. */
  customer?: string | undefined;
  /** How much of the deposit is being captured. */
  claim?: number;
  capturedAt?: number;
}

export type DepositAttempt = Attempt<DepositNotes>;

const SELECT = 'SELECT attempt_id AS attemptId, status, cause FROM captures';

export function captures(store: Store): Capture[] {
  return store.all(SELECT);
}

/** The captures other than deposits: a card payment to validate, or a kiosk's Chèque-Vacances. */
export function capturesOfSales(store: Store, most: number): Capture[] {
  return store.all(`${SELECT} WHERE warn_at IS NULL LIMIT ?`, most);
}

/** The captures of deposits that are near their deadline. */
export function capturesDue(store: Store, now: number, most: number): Capture[] {
  return store.all(`${SELECT} WHERE warn_at <= ? ORDER BY warn_at LIMIT ?`, now, most);
}

export function saveCapture(store: Store, { attemptId, status, cause }: Capture): void {
  store.write(() => {
    tellOfConnect(store, attemptId);
    store.run(
      `INSERT INTO captures (attempt_id, status, cause) VALUES (?, ?, ?)
       ON CONFLICT (attempt_id) DO UPDATE SET status = excluded.status, cause = excluded.cause`,
      attemptId,
      status,
      cause,
    );
  });
}

export function warnOfCaptureAt(store: Store, attemptId: string, at: number): void {
  store.run('UPDATE captures SET warn_at = ? WHERE attempt_id = ?', at, attemptId);
}

export function findCapture(store: Store, attemptId: string): Capture | undefined {
  return store.get(`${SELECT} WHERE attempt_id = ?`, attemptId);
}

export function dropCapture(store: Store, attemptId: string): void {
  if (!findCapture(store, attemptId)) return;
  store.write(() => {
    store.run('DELETE FROM captures WHERE attempt_id = ?', attemptId);
    tellOfConnect(store, attemptId);
  });
}

/** Has reserved money claimed. Call it in a transaction. */
export function oweCapture({ store, queue }: Core, attemptId: string): void {
  saveCapture(store, { attemptId, status: 'owed', cause: null });
  queue.add('capture', attemptId);
}
