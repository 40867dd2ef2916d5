import type { Change } from '../core/hub.ts';
import type { Db } from '../store/tables.ts';
import { recountUses } from './tickets.ts';

// The hub holds a scarce thing under the key of the request for it, until the terminal confirms or releases that key.

export async function isReleased(db: Db, key: string): Promise<boolean> {
  return (
    (await db.selectFrom('releases').select('key').where('key', '=', key).executeTakeFirst()) !== undefined
  );
}

export async function keysHeldFor(db: Db, terminal: string): Promise<string[]> {
  const held = await db
    .selectFrom('entries')
    .select('id as key')
    .where((where) => where('terminal', '=', terminal).and('confirmed', '=', where.lit(0)))
    .unionAll(db.selectFrom('holds').select('key').where('terminal', '=', terminal))
    .execute();
  return held.map(({ key }) => key);
}

/** Frees whatever a terminal holds under one key or, with none, all that it holds. */
export async function release(change: Change, terminal: string, key?: string): Promise<void> {
  const { db } = change;
  const holds = db.deleteFrom('holds').where('terminal', '=', terminal);
  const entries = db.deleteFrom('entries').where('terminal', '=', terminal).where('confirmed', '=', 0);
  await (key ? holds.where('key', '=', key) : holds).execute();
  const unused = await (key ? entries.where('id', '=', key) : entries).returning('ticket_id').execute();
  for (const { ticket_id } of unused) await recountUses(change, ticket_id);
  if (key)
    await db
      .insertInto('releases')
      .values({ key })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
}
