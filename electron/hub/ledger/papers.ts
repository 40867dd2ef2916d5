import { numberIn } from '../../../shared/invoicing/invoice.ts';
import { localTime } from '../../../shared/moment.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import type { Change } from '../core/hub.ts';
import { raiseConflict } from '../core/records.ts';
import { type Db, inChunks, type Tables } from '../store/tables.ts';
import { unheardTill } from './refund-rights.ts';
import { timeZoneOf } from './slot-counts.ts';

// The one door to gapless numbers. A paper is a record that only the hub writes, once. Every till keeps a copy, so a
// restored hub gets its papers back, and numbers none until it has.

export interface Numbering {
  environment: Environment;
  serial: number;
  number: string;
  day: number;
}

export async function nextInSeries(
  { db, now }: Change,
  environment: Environment,
  series: string,
): Promise<Numbering> {
  const unheard = await unheardTill(db);
  if (unheard !== null) throw new Refusal('paper-site-refilling', unheard);
  const last = await db
    .selectFrom('papers')
    .select('serial')
    .where((where) => where.and({ environment, series }))
    .orderBy('serial', 'desc')
    .limit(1)
    .executeTakeFirst();
  const serial = (last?.serial ?? 0) + 1;
  return {
    environment,
    serial,
    number: numberIn(series, serial, environment),
    day: localTime(now, await timeZoneOf(db)).day,
  };
}

export async function isCancelled(db: Db, root: string): Promise<boolean> {
  return !!(await db
    .selectFrom('papers')
    .select('id')
    .where((where) => where.and({ root, cancels: 1 }))
    .executeTakeFirst());
}

/** The root of the paper that lists each of these items, where one does. */
export async function claimsOn(db: Db, items: string[]): Promise<Map<string, string>> {
  const found = new Map<string, string>();
  for (const chunk of inChunks(items))
    for (const { item, root } of await db
      .selectFrom('claims')
      .selectAll()
      .where('item', 'in', chunk)
      .execute())
      found.set(item, root);
  return found;
}

/** Files a paper and the items that it lists. Papers come to the same in whatever order they are filed. */
export async function filePaper(change: Change, paper: Tables['papers'], items: string[]): Promise<void> {
  const { db } = change;
  const { id, environment, series, serial, root, cancels } = paper;
  const twin = await db
    .selectFrom('papers')
    .select('id')
    .where((where) => where.and({ environment, series, serial }).and('id', '<>', id))
    .executeTakeFirst();
  // Only a hub that was put back, and did not know it yet, can have given a number twice.
  if (twin) {
    const detail = numberIn(series, serial, environment);
    await raiseConflict(change, detail, { kind: 'number-reused', terminal: 'hub', detail });
  }
  await db
    .insertInto('papers')
    .values(paper)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  if (cancels) await db.deleteFrom('claims').where('root', '=', root).execute();
  if (await isCancelled(db, root)) return;
  for (const chunk of inChunks(items))
    await db
      .insertInto('claims')
      .values(chunk.map((item) => ({ item, root })))
      .onConflict((conflict) => conflict.doNothing())
      .execute();
}
