import { sql } from 'kysely';
import { movesAt } from '../../../shared/admission.ts';
import { countAfter, insideAfter, isInward, type Move, NOBODY, tally } from '../../../shared/occupancy.ts';
import type { SiteCounts } from '../../../shared/site/calls.ts';
import type { Movement } from '../../../shared/site/facts.ts';
import type { Db, Tables } from '../store/tables.ts';

// A zone's count is the tally of its day's movements in the order in which they happened, whatever order they arrive in. So a
// gate that was cut off, or a hub that was refilled, ends with the same count, and a correction outlives older news.

type CountKey = Pick<Tables['head_counts'], 'day' | 'environment' | 'zone'>;

/** Adds a movement, timed by the hub's clock, to its zone's count, or has the day counted again if it comes out of order. */
export async function countMovement(db: Db, movement: Movement, ofTicket: Move[] | null): Promise<void> {
  const { id, way, day, environment, zone, at } = movement;
  if (zone === null) return;
  const key = { day, environment, zone };
  const before = (await db
    .selectFrom('head_counts')
    .selectAll()
    .where((where) => where.and(key))
    .executeTakeFirst()) ?? { ...NOBODY, last_at: at, fell_at: 0, stale: 0 };
  const inward = isInward(movement);
  const earlier = ofTicket && movesAt(ofTicket, movement).filter((move) => move.id !== id);
  const heads = way === 'exit' && earlier ? Math.min(movement.heads, insideAfter(earlier)) : movement.heads;
  const columns = {
    ...countAfter(before, { way, heads }),
    last_at: Math.max(before.last_at, at),
    fell_at: inward ? before.fell_at : Math.max(before.fell_at, at),
    // Ways in come to the same in any order.
    stale: before.stale || at < (inward ? before.fell_at : before.last_at) ? 1 : 0,
  } as const;
  await db
    .insertInto('head_counts')
    .values({ ...key, ...columns })
    .onConflict((conflict) => conflict.columns(['day', 'environment', 'zone']).doUpdateSet(columns))
    .execute();
}

export async function markStale(db: Db, key: CountKey): Promise<void> {
  await db
    .updateTable('head_counts')
    .set({ stale: 1 })
    .where((where) => where.and({ ...key }))
    .execute();
}

/** Call it at the end of each change that took movements. A gate's whole backlog then costs one tally. */
export async function recountStale(db: Db): Promise<void> {
  const stale = await db
    .selectFrom('head_counts')
    .select(['day', 'environment', 'zone'])
    .where('stale', '=', sql.lit(1))
    .execute();
  for (const key of stale) {
    const moves = await db
      .selectFrom('movements')
      .select(['way', 'heads', 'ticket_id as ticketId'])
      .where((where) => where.and({ ...key, unwalked: 0 }))
      .where('confirmed', '=', sql.lit(1))
      .orderBy('moment')
      .orderBy('arrival')
      .execute();
    await db
      .updateTable('head_counts')
      .set({ ...tally(moves), stale: 0 })
      .where((where) => where.and(key))
      .execute();
  }
}

/** One query, so that the counts are exactly those of the terminal's facts up to `taken`. */
export async function countsFor(db: Db, terminal: string, today: number): Promise<SiteCounts> {
  const rows = await db
    .selectFrom('terminals')
    .leftJoin('head_counts', (join) => join.on((where) => where.between('day', today - 1, today + 1)))
    .select(['taken', 'zone', 'day', 'environment', 'present', 'total'])
    .where('id', '=', terminal)
    .execute();
  const zones = rows.filter(({ zone }) => zone !== null).map(({ taken: _, ...count }) => count);
  return { taken: rows[0]?.taken ?? 0, zones: zones as SiteCounts['zones'] };
}
