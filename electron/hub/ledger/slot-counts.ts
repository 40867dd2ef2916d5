import { slotKey, type Taken } from '../../../shared/activity.ts';
import { sum } from '../../../shared/money.ts';
import { WHOLE_SITE } from '../../../shared/site/settings.ts';
import type { Change } from '../core/hub.ts';
import { readRecord } from '../core/records.ts';
import { type Db, inChunks, type SiteSlot } from '../store/tables.ts';

const NONE: Taken = { sold: 0, held: 0, allotted: 0 };

/** Keeps only the columns that name a slot. */
export function siteSlot({ environment, day, activity, minutes }: SiteSlot): SiteSlot {
  return { environment, day, activity, minutes };
}

export function bySlot<Row extends SiteSlot>(rows: Row[]): [slot: SiteSlot, rows: Row[]][] {
  const groups = Map.groupBy(rows, (row) => `${row.environment} ${slotKey(row)}`);
  return [...groups.values()].map((group) => [siteSlot(group[0] as Row), group]);
}

export async function timeZoneOf(db: Db): Promise<string> {
  return (await readRecord(db, 'settings', WHOLE_SITE))?.shop.timeZone ?? 'UTC';
}

export async function takenIn(db: Db, slot: SiteSlot): Promise<Taken> {
  const row = await db
    .selectFrom('slots')
    .select(['sold', 'held', 'allotted'])
    .where((where) => where.and(slot))
    .executeTakeFirst();
  return row ?? NONE;
}

/** Adds to a slot's counts, and has the terminals told. Returns the counts as they then stand. */
export function addToSlot({ db, next }: Change, slot: SiteSlot, more: Partial<Taken>): Promise<Taken> {
  const { sold, held, allotted } = { ...NONE, ...more };
  const sent = next();
  return db
    .insertInto('slots')
    .values({ ...slot, sold, held, allotted, sent })
    .onConflict((conflict) =>
      conflict.columns(['environment', 'day', 'activity', 'minutes']).doUpdateSet((column) => ({
        sold: column('slots.sold', '+', sold),
        held: column('slots.held', '+', held),
        allotted: column('slots.allotted', '+', allotted),
        sent,
      })),
    )
    .returning(['sold', 'held', 'allotted'])
    .executeTakeFirstOrThrow();
}

/** Frees the places of tickets that are no longer valid. */
export async function freeBookings(change: Change, tickets: { id: string }[]): Promise<void> {
  for (const ids of inChunks(tickets.map(({ id }) => id))) {
    const freed = await change.db
      .deleteFrom('bookings')
      .where('ticket_id', 'in', ids)
      .returningAll()
      .execute();
    for (const [slot, gone] of bySlot(freed))
      await addToSlot(change, slot, { sold: -sum(gone.map(({ places }) => places)) });
  }
}

/** Frees the place that a terminal holds under one key or, with none, all its places. */
export async function freePlacesOf(change: Change, terminal: string, key?: string): Promise<void> {
  const places = change.db.deleteFrom('held_places').where('terminal', '=', terminal);
  const freed = await (key ? places.where('key', '=', key) : places).returningAll().execute();
  for (const [slot, rows] of bySlot(freed)) {
    const allotted = rows.filter((row) => row.allotted).length;
    await addToSlot(change, slot, { held: allotted - rows.length, allotted: -allotted });
  }
}
