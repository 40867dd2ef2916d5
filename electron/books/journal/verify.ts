import type { JournalVerdict } from '../../../shared/contract/office.ts';
import type { JournalRow } from '../../../shared/journal/entries.ts';
import type { Store } from '../../platform/store/store.ts';
import { breathe, type Progress } from '../../platform/system/long-work.ts';
import { sign } from '../../platform/system/row-signature.ts';
import type { Head } from './head.ts';
import { lastRow, pagesOfRows } from './journal.ts';
import { openRollback, reachesHead } from './rollback.ts';

/** Walks the chain from its first row, in constant memory, and stops at the first fault. A sale can go on meanwhile. */
export async function verifyChain(
  store: Store,
  key: string,
  onProgress: Progress = () => {},
): Promise<JournalVerdict> {
  const total = lastRow(store).seq;
  let rows = 0;
  let previous = '';
  const fault = (cause: string): JournalVerdict => ({ ok: false, rows, firstBadRow: rows + 1, cause });

  for (const page of pagesOfRows(store, Number.MIN_SAFE_INTEGER, total)) {
    for (const row of page) {
      if (row.seq !== rows + 1) return fault('it is missing');
      if (row.signature !== sign(key, previous, row)) {
        return fault(
          rows === 0 ? 'it was altered, or keys.json is another terminal’s' : 'it was altered or moved',
        );
      }
      rows = row.seq;
      previous = row.signature;
    }
    onProgress(rows, total);
    await breathe();
  }
  return { ok: true, rows };
}

/** Whether this key signed the journal's first row or its last. Either is enough, since the other may be altered. */
export function signsAnEnd(store: Store, key: string): boolean {
  const first = store.get<JournalRow>('SELECT * FROM journal ORDER BY seq LIMIT 1');
  if (first && first.signature === sign(key, '', first)) return true;
  const [last, previous] = store.all<JournalRow>('SELECT * FROM journal ORDER BY seq DESC LIMIT 2');
  return !!last && !!previous && last.signature === sign(key, previous.signature, last);
}

const ROWS_AT_ONCE = 50_000;

/** The next closing takes its number and its perpetual total through the table `closings`, which is not signed. */
async function firstUnlistedClosing(store: Store, rows: number): Promise<number | undefined> {
  for (let from = 0; from <= rows; from += ROWS_AT_ONCE) {
    // The outer ranges are open: an altered list may point anywhere.
    const range = [
      from === 0 ? -Infinity : from,
      from + ROWS_AT_ONCE > rows ? Infinity : from + ROWS_AT_ONCE,
    ];
    const unlisted = store.get<{ seq: number }>(
      `WITH signed AS (
         SELECT seq, body ->> 'environment', body ->> 'period', body ->> 'number', body ->> 'firstDay' FROM journal
         WHERE kind = 'closing' AND kind <> 'sale' AND seq BETWEEN ? AND ?
       ), listed AS (
         SELECT journal_seq AS seq, environment, period, number, first_day FROM closings WHERE seq BETWEEN ? AND ?
       )
       SELECT seq FROM (SELECT * FROM signed EXCEPT SELECT * FROM listed)
       UNION SELECT seq FROM (SELECT * FROM listed EXCEPT SELECT * FROM signed) ORDER BY seq LIMIT 1`,
      ...range,
      ...range,
    );
    if (unlisted) return unlisted.seq;
    await breathe();
  }
  return undefined;
}

/** Checks the chain, its end and its closings. Read `head` first: the till may move it on meanwhile. */
export async function verifyJournal(
  store: Store,
  key: string,
  head: Head | null,
  onProgress?: Progress,
): Promise<JournalVerdict> {
  const verdict = await verifyChain(store, key, onProgress);
  if (!verdict.ok) return verdict;
  const fault = (row: number, cause: string): JournalVerdict => ({
    ok: false,
    rows: row - 1,
    firstBadRow: row,
    cause,
  });
  const older = 'the journal’s end was cut off, or an older guichet.db was put back';

  const rollback = openRollback(store);
  if (rollback) return fault(rollback.seq, `rows are missing before it: ${older}`);
  if (reachesHead(store, head)) {
    const closing = await firstUnlistedClosing(store, verdict.rows);
    return closing === undefined
      ? verdict
      : fault(closing, 'the list of closings was altered, and no longer matches it');
  }
  return head === null
    ? fault(
        verdict.rows + 1,
        'it may be missing: journal.head, which tells where the journal ends, is gone or altered',
      )
    : fault(Math.min(head.seq, verdict.rows + 1), `it is missing: ${older}`);
}
