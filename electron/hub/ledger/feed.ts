import type { JournalEntry } from '../../../shared/journal/entries.ts';
import { type Db, inChunks, type Tables } from '../store/tables.ts';

// The hub's changes happen one at a time, so no reader can see a position before all those below it.

export type FeedKind = Tables['feed']['kind'];
type Line = Omit<Tables['feed'], 'kind' | 'position'>;

export async function endOfFeed(db: Db, kind: FeedKind): Promise<number> {
  const last = await db
    .selectFrom('feed')
    .select('position')
    .where('kind', '=', kind)
    .orderBy('position', 'desc')
    .limit(1)
    .executeTakeFirst();
  return last?.position ?? 0;
}

export async function addToFeed(db: Db, kind: FeedKind, lines: Line[]): Promise<void> {
  if (lines.length === 0) return;
  const end = await endOfFeed(db, kind);
  for (const chunk of inChunks(lines.map((line, index) => ({ ...line, kind, position: end + index + 1 }))))
    await db.insertInto('feed').values(chunk).execute();
}

export async function feedRows(
  db: Db,
  rows: { stored: Tables['journal']; read: JournalEntry }[],
): Promise<void> {
  for (const kind of ['sale', 'refund', 'closing'] as const) {
    const lines = rows.flatMap(({ stored: { terminal, seq, epoch, day }, read }) => {
      if (read.kind !== kind) return [];
      // A month's closing is written after that month, and belongs to its last day.
      const dated = read.kind === 'closing' ? read.entry.lastDay : day;
      return [{ environment: read.entry.environment, day: dated, terminal, seq, epoch, entry_id: null }];
    });
    await addToFeed(db, kind, lines);
  }
}
