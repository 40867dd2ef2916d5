import type { Store } from '../store/store.ts';
import { type JournalRow, sign } from './journal.ts';

export type Verdict =
  | { ok: true; rows: number }
  /** `rows` counts the sound ones before it. */
  | { ok: false; rows: number; firstBadRow: number; cause: string };

/** Walks the chain from its first row, in constant memory, and stops at the first fault. */
export function verifyJournal(store: Store, key: string): Verdict {
  // Read before the walk: the till may complete a sale meanwhile.
  const expected = store.get<{ seq: number }>(
    `SELECT max(
       coalesce((SELECT journal_seq FROM sales WHERE number IS NOT NULL ORDER BY number DESC LIMIT 1), 0),
       coalesce((SELECT journal_seq FROM refunds ORDER BY number DESC LIMIT 1), 0)
     ) AS seq`,
  );
  let rows = 0;
  let previous = '';
  const fault = (cause: string): Verdict => ({ ok: false, rows, firstBadRow: rows + 1, cause });

  for (const row of store.each<JournalRow>('SELECT * FROM journal ORDER BY seq')) {
    if (row.seq !== rows + 1) return fault('it is missing');
    if (row.signature !== sign(key, previous, row)) {
      return fault(
        rows === 0 ? 'it was altered, or keys.json is another terminal’s' : 'it was altered or moved',
      );
    }
    rows = row.seq;
    previous = row.signature;
  }
  if (expected && expected.seq > rows)
    return fault('it is missing: the journal ends before the last sale or refund');
  return { ok: true, rows };
}
