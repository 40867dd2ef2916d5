import type { Action, Happening } from '../../../shared/contract/office.ts';
import type { Entries, JournalEntry, JournalRow } from '../../../shared/journal/entries.ts';
import { entryOf } from '../../../shared/journal/entries.ts';
import { nameOnly } from '../../../shared/own-tender.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Books } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { sign } from '../../platform/system/row-signature.ts';
import { post } from '../../site/outbox.ts';
import { noteUnheardStock } from '../../site/stock.ts';
import { noteHappening } from '../timeline/timeline.ts';
import { type Head, NO_ROW, writeHead } from './head.ts';

const JOURNAL_VERSION = 1;

export function lastRow(store: Store): Head {
  return store.get<Head>('SELECT seq, signature FROM journal ORDER BY seq DESC LIMIT 1') ?? NO_ROW;
}

/** Appends a signed row to the journal, and returns its number. */
export function record<Kind extends keyof Entries>(books: Books, kind: Kind, entry: Entries[Kind]): number {
  const { store, journalKey } = books;
  return store.write(() => {
    const last = lastRow(store);
    const row = {
      seq: last.seq + 1,
      version: JOURNAL_VERSION,
      kind,
      at: books.clock.now(),
      body: JSON.stringify({ terminalId: books.settings.terminalId, ...entry }),
    };
    const signature = sign(journalKey, last.signature, row);
    store.run(
      'INSERT INTO journal (seq, version, kind, at, body, signature) VALUES (?, ?, ?, ?, ?, ?)',
      row.seq,
      row.version,
      row.kind,
      row.at,
      row.body,
      signature,
    );
    post(store, 'row', String(row.seq));
    noteUnheardStock(store, { kind, entry } as JournalEntry, row.at);
    const happening = happeningOf({ kind, entry } as JournalEntry);
    if (happening && 'saleId' in entry) noteHappening(books, entry.saleId, happening);
    store.afterCommit(() => {
      try {
        writeHead(books.path, journalKey, { seq: row.seq, signature });
      } catch {
        // The row is safe, and a head that lags behind it raises no alarm.
      }
    });
    return row.seq;
  });
}

export function recordAction(books: Books, operator: string, action: Action, detail = ''): void {
  record(books, 'action', { operator, action, detail });
}

function happeningOf({ kind, entry }: JournalEntry): Happening | null {
  const by = entry.operator;
  if (kind === 'sale' || kind === 'abandon' || kind === 'duplicate') return { kind, by };
  if (kind === 'refund') return { kind, by, amount: entry.total };
  if (kind === 'decision') return { kind, by, amount: entry.paid };
  if (kind !== 'give-back') return null;
  return {
    kind: entry.status === 'stuck' ? 'give-back-undone' : kind,
    by,
    way: entry.way,
    own: entry.way === 'own' ? nameOnly(entry.proof.own) : undefined,
    amount: entry.amount,
  };
}

/** Long work gives way between two pages, and an export takes some 10 ms for one. */
const PAGE_SIZE = 100;

/** No statement stays open between two pages, so the terminal can write meanwhile. */
export function* pagesOfRows(store: Store, afterSeq: number, lastSeq: number): Generator<JournalRow[]> {
  for (let after: number | undefined = afterSeq; after !== undefined; ) {
    const page: JournalRow[] = store.all(
      `SELECT * FROM journal WHERE seq > ? AND seq <= ? ORDER BY seq LIMIT ${PAGE_SIZE}`,
      after,
      lastSeq,
    );
    if (page.length > 0) yield page;
    after = page.at(-1)?.seq;
  }
}

export function entriesBetween(
  store: Store,
  afterSeq: number,
  lastSeq: number,
): IteratorObject<JournalEntry> {
  return pagesOfRows(store, afterSeq, lastSeq).flatMap((page) => page.map(entryOf));
}

export function recorded<Kind extends keyof Entries>(
  store: Store,
  kind: Kind,
  seq: number,
): { entry: Entries[Kind]; signature: string } {
  const row = store.get<JournalRow>(
    'SELECT body, signature FROM journal WHERE seq = ? AND kind = ?',
    seq,
    kind,
  );
  if (!row) throw new Refusal('not-found');
  return { entry: JSON.parse(row.body), signature: row.signature };
}

/** Empties the journal of a folder that has never sold, and is to take a dead terminal's instead. */
export function emptyUnusedJournal(store: Store): void {
  const guard = store.get<{ sql: string }>(
    "SELECT sql FROM sqlite_schema WHERE name = 'journal_is_never_cut'",
  );
  store.run('DROP TRIGGER IF EXISTS journal_is_never_cut');
  store.run('DELETE FROM journal');
  if (guard) store.run(guard.sql);
}

/** Stores a row that was signed in another folder of this terminal. */
export function copyRow(store: Store, { seq, version, kind, at, body, signature }: JournalRow): void {
  store.run('INSERT INTO journal VALUES (?, ?, ?, ?, ?, ?)', seq, version, kind, at, body, signature);
}
