import { sql } from 'kysely';
import type { Change } from '../core/hub.ts';
import type { Db } from '../store/tables.ts';
import { freePlacesOf } from './slot-counts.ts';

// The hub holds a scarce thing under the key of the request for it, until the terminal confirms or releases that key.

export async function isReleased(db: Db, key: string): Promise<boolean> {
  return (
    (await db.selectFrom('releases').select('key').where('key', '=', key).executeTakeFirst()) !== undefined
  );
}

export async function keysHeldFor(db: Db, terminal: string): Promise<string[]> {
  const held = await db
    .selectFrom('movements')
    .select('id as key')
    .where((where) => where('terminal', '=', terminal).and('confirmed', '=', where.lit(0)))
    .unionAll(db.selectFrom('holds').select('key').where('terminal', '=', terminal))
    .unionAll(db.selectFrom('held_references').select('key').where('terminal', '=', terminal))
    .unionAll(db.selectFrom('promotion_holds').select('key').where('terminal', '=', terminal))
    .unionAll(db.selectFrom('held_places').select('key').where('terminal', '=', terminal))
    .execute();
  return held.map(({ key }) => key);
}

/** Frees whatever a terminal holds under one key or, with none, all that it holds. */
export async function release(change: Change, terminal: string, key?: string): Promise<void> {
  const { db } = change;
  const holds = db.deleteFrom('holds').where('terminal', '=', terminal);
  const entries = db
    .deleteFrom('movements')
    .where('terminal', '=', terminal)
    .where('confirmed', '=', sql.lit(0));
  await (key ? holds.where('key', '=', key) : holds).execute();
  await (key ? entries.where('id', '=', key) : entries).execute();
  const debits = db.deleteFrom('held_postings').where('terminal', '=', terminal);
  await (key ? debits.where('key', '=', key) : debits).execute();
  const references = db.deleteFrom('held_references').where('terminal', '=', terminal);
  await (key ? references.where('key', '=', key) : references).execute();
  const uses = db.deleteFrom('promotion_holds').where('terminal', '=', terminal);
  await (key ? uses.where('key', '=', key) : uses).execute();
  await freePlacesOf(change, terminal, key);
  if (key)
    await db
      .insertInto('releases')
      .values({ key })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
}

/** A terminal that has sent all its facts ends a request within seconds. */
const FORGOTTEN_MS = 3_600_000;

/**
 * Frees the debits that a terminal has forgotten asking for, as when its folder was put back before it had
 * confirmed them. A debit is money, so it is not among `keysHeldFor`: the terminal has an hour in which to claim it.
 * Call it when the terminal has nothing left to send. `now` is by the terminal's clock.
 */
export async function releaseForgottenDebits({ db }: Change, terminal: string, now: number): Promise<void> {
  const before = now - FORGOTTEN_MS;
  await db.deleteFrom('held_postings').where('terminal', '=', terminal).where('at', '<', before).execute();
}
