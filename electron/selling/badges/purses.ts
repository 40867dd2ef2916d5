import { entryOf, type JournalRow } from '../../../shared/journal/entries.ts';
import { postingsOf } from '../../../shared/journal/row-postings.ts';
import { tradingDay } from '../../../shared/moment.ts';
import type { Badge, Posting } from '../../../shared/purse.ts';
import type { Purse } from '../../../shared/site/purses.ts';
import type { RecordValue } from '../../../shared/site/records.ts';
import type { Books } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { readMembership } from '../../site/membership.ts';
import { type Copy, noteEdit } from '../../site/records.ts';

// What this terminal knows of the site's purses without asking the hub.

export function storedPurse(store: Store, id: string): Purse | null {
  const rows = store.all<{ badge: string; customerId: string | null }>(
    'SELECT badge, customer_id AS customerId FROM badges WHERE purse = ? ORDER BY rowid',
    id,
  );
  return rows[0]
    ? { badges: rows.map(({ badge }) => JSON.parse(badge)), customerId: rows[0].customerId }
    : null;
}

export function purseIdOf(store: Store, badgeId: string): string {
  return store.get<{ purse: string }>('SELECT purse FROM badges WHERE id = ?', badgeId)?.purse ?? badgeId;
}

export function savePurse(store: Store, id: string, purse: Purse | null): void {
  store.write(() => {
    store.run('DELETE FROM badges WHERE purse = ?', id);
    for (const badge of purse?.badges ?? [])
      store.run(
        'REPLACE INTO badges VALUES (?, ?, ?, ?)',
        badge.id,
        id,
        JSON.stringify(badge),
        purse?.customerId ?? null,
      );
    noteEdit(store, 'purse', id);
  });
}

export function purseCopy(store: Store): Copy<Purse> {
  return {
    ids: () => store.tuples<[string]>('SELECT DISTINCT purse FROM badges').flat(),
    read: (id) => storedPurse(store, id),
    write: (id, purse) => savePurse(store, id, purse),
  };
}

export function pursesOfCustomer(store: Store, customerId: string): string[] {
  return store.tuples<[string]>('SELECT DISTINCT purse FROM badges WHERE customer_id = ?', customerId).flat();
}

const BALANCES = "FROM site_records WHERE kind = 'balances'";

/** The purses that have, or had, a badge with this label. */
export function pursesLabelled(store: Store, label: string): string[] {
  const sql = `SELECT id ${BALANCES} AND value ->> '$.badge.label' = ? UNION SELECT purse FROM badges WHERE badge ->> 'label' = ?`;
  return store.tuples<[string]>(sql, label, label).flat();
}

/** The badges that another reader gives this id. It reads every purse, so it is kept for a code that is not known. */
export function badgesAliased(store: Store, alias: string): string[] {
  const sql = `SELECT id ${BALANCES} AND instr(value, ?) AND instr(value -> '$.badge.aliases', ?)
    UNION SELECT id FROM badges WHERE instr(badge -> 'aliases', ?)`;
  return store.tuples<[string]>(sql, alias, alias, alias).flat();
}

/** The postings of a badge that are in this terminal's journal, and that the hub has yet to take. */
function unsentPostings({ store, settings }: Books, badgeId: string): Posting[] {
  return store
    .all<JournalRow>(
      `SELECT journal.* FROM outbox CROSS JOIN journal ON journal.seq = CAST(subject AS INTEGER)
       WHERE outbox.seq > ? AND +outbox.kind = 'row' AND instr(body, ?)`,
      readMembership(store)?.taken ?? 0,
      badgeId,
    )
    .flatMap((row) =>
      postingsOf(entryOf(row), tradingDay(row.at, settings.shop.timeZone, settings.dayEndsAt)),
    )
    .filter(({ badge }) => badge.id === badgeId);
}

export interface KnownPurse extends Purse {
  id: string;
  /** What the hub last said, then what has happened here since. */
  postings: Posting[];
}

/** The purse that a badge opens, or null if this terminal has never heard of that badge. */
export function knownPurse(books: Books, badgeId: string): KnownPurse | null {
  const { store } = books;
  const id = purseIdOf(store, badgeId);
  const stored = storedPurse(store, id);
  const heard: RecordValue<'balances'> | null = JSON.parse(
    store.get<{ value: string | null }>(`SELECT value ${BALANCES} AND id = ?`, id)?.value ?? 'null',
  );
  // What the hub carried forward is of its last day, so nothing can be counted before that one.
  const since = heard?.postings[0]?.day ?? 0;
  const unsent = (stored?.badges ?? [{ id }])
    .flatMap((badge) => unsentPostings(books, badge.id))
    .map((posting) => ({ ...posting, day: Math.max(posting.day, since) }));
  const first: Badge | undefined = heard?.badge ?? unsent[0]?.badge;
  const purse = stored ?? (first && { badges: [{ ...first, blocked: false }], customerId: null });
  return purse ? { ...purse, id, postings: [...(heard?.postings ?? []), ...unsent] } : null;
}
