import type { JournalEntry } from '../../../shared/journal/entries.ts';
import type { Db, Tables } from '../store/tables.ts';

/** Lists a row that closes a day, or gives its closing the reason that a later row brings. */
export async function listClosing(
  db: Db,
  { terminal, seq, epoch }: Tables['journal'],
  { kind, entry }: JournalEntry,
): Promise<void> {
  if (kind === 'closing' && entry.period === 'day')
    await db
      .insertInto('closings')
      .values({ environment: entry.environment, day: entry.firstDay, terminal, seq, epoch, reason: null })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  if (kind !== 'gap-reason') return;
  const closing = await db
    .selectFrom('journal')
    .select(['terminal', 'seq', 'epoch', 'day'])
    .where((where) => where.and({ terminal, seq: entry.closingSeq, lost: 0 }))
    .executeTakeFirst();
  if (closing)
    await db
      .updateTable('closings')
      .set({ reason: entry.reason })
      .where((where) => where.and(closing))
      .execute();
}
