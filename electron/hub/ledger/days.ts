import type { Environment } from '../../../shared/sale-record.ts';
import { addTakings, type Takings } from '../../../shared/takings.ts';
import type { Db } from '../store/tables.ts';

export interface DayKey {
  environment: Environment;
  day: number;
  terminal: string;
}

export async function addToDay(
  db: Db,
  key: DayKey,
  parts: Partial<Takings>[],
  entries: number,
): Promise<void> {
  const before = await db
    .selectFrom('days')
    .select(['takings', 'admissions'])
    .where((where) => where.and({ ...key }))
    .executeTakeFirst();
  const totals = {
    takings: JSON.stringify(addTakings([JSON.parse(before?.takings ?? '{}'), ...parts])),
    admissions: (before?.admissions ?? 0) + entries,
  };
  await db
    .insertInto('days')
    .values({ ...key, ...totals })
    .onConflict((conflict) => conflict.columns(['environment', 'day', 'terminal']).doUpdateSet(totals))
    .execute();
}
