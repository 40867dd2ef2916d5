import type { Store } from '../store/store.ts';

/** Money that is reserved, and lost to the merchant unless it is claimed in time. A row goes once it has been. */
export interface Capture {
  attemptId: string;
  /** `awaiting` a manager's word, `owed` to the provider, or refused by it. */
  status: 'awaiting' | 'owed' | 'stuck';
  cause: string | null;
}

export function captures(store: Store): Capture[] {
  return store.all('SELECT attempt_id AS attemptId, status, cause FROM captures');
}

export function saveCapture(store: Store, { attemptId, status, cause }: Capture): void {
  store.write(() =>
    store.run('REPLACE INTO captures (attempt_id, status, cause) VALUES (?, ?, ?)', attemptId, status, cause),
  );
}

export function findCapture(store: Store, attemptId: string): Capture | undefined {
  return captures(store).find((capture) => capture.attemptId === attemptId);
}

export function dropCapture(store: Store, attemptId: string): void {
  if (findCapture(store, attemptId))
    store.write(() => store.run('DELETE FROM captures WHERE attempt_id = ?', attemptId));
}
