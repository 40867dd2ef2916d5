import type { Environment } from '../../../shared/sale-record.ts';
import { addTakings, type Takings } from '../../../shared/takings.ts';
import type { Db } from '../store/tables.ts';

export interface DayKey {
  environment: Environment;
  day: number;
  terminal: string;
}

/** `seqs` are the rows of the terminal's journal that the takings come from. */
export async function addToDay(
  db: Db,
  key: DayKey,
  parts: Partial<Takings>[],
  entries: number,
  seqs: number[] = [],
): Promise<void> {
  const before = await db
    .selectFrom('days')
    .select(['takings', 'admissions', 'first_seq', 'last_seq'])
    .where((where) => where.and({ ...key }))
    .executeTakeFirst();
  const ends = [before?.first_seq, before?.last_seq, ...seqs].filter((seq) => seq != null);
  const totals = {
    first_seq: ends.length > 0 ? Math.min(...ends) : null,
    last_seq: ends.length > 0 ? Math.max(...ends) : null,
    takings: JSON.stringify(addTakings([JSON.parse(before?.takings ?? '{}'), ...parts])),
    admissions: (before?.admissions ?? 0) + entries,
  };
  await db
    .insertInto('days')
    .values({ ...key, ...totals })
    .onConflict((conflict) => conflict.columns(['environment', 'day', 'terminal']).doUpdateSet(totals))
    .execute();
}

/** Has a day's entries counted again, when the attendance is next asked for. */
export async function markUncounted(db: Db, { environment, day }: Omit<DayKey, 'terminal'>): Promise<void> {
  await db
    .insertInto('uncounted_days')
    .values({ environment, day })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}
