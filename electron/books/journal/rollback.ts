import type { Books } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { handOver } from '../../site/hand-over.ts';
import { readMembership } from '../../site/membership.ts';
import { type Head, readHead, writeHead } from './head.ts';
import { lastRow, record } from './journal.ts';

/** Whether the journal still has the row that was last known to be written. */
export function reachesHead(store: Store, head: Head | null): boolean {
  if (head === null) return lastRow(store).seq === 0;
  const row = store.get<Head>('SELECT signature FROM journal WHERE seq = ?', head.seq);
  return head.seq === 0 || row?.signature === head.signature;
}

/** Journals a rollback. Call it before any other write, which would move the head and hide the evidence. */
export function noticeRollback(books: Books): void {
  const { store, path, journalKey } = books;
  const head = readHead(path, journalKey);
  if (!reachesHead(store, head))
    store.write(() => {
      const seq = record(books, 'rollback', { operator: 'Guichet', lastKnownRow: head?.seq ?? null });
      // The missing rows may be refunds, which only the hub remembers.
      if (readMembership(store)) handOver(store, seq);
    });
  if (head === null) writeHead(path, journalKey, lastRow(store), true);
}

/** The first rollback that no manager has accepted. */
export function openRollback(store: Store): { seq: number; at: number } | undefined {
  return store.get(
    `SELECT seq, at FROM journal WHERE kind = 'rollback' AND kind <> 'sale' AND seq > (
       SELECT coalesce(max(seq), 0) FROM journal WHERE kind = 'rollback-accepted' AND kind <> 'sale'
     ) ORDER BY seq LIMIT 1`,
  );
}
