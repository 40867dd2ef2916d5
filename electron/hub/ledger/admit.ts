import { sql } from 'kysely';
import { admitted, judgeEntry, type Room, type Uses } from '../../../shared/admission.ts';
import { sum } from '../../../shared/money.ts';
import { countAfter, type Move, type TicketWay } from '../../../shared/occupancy.ts';
import { judgePurse, postingOf } from '../../../shared/purse-admission.ts';
import type { TicketStanding } from '../../../shared/site/calls.ts';
import type { Entry } from '../../../shared/site/facts.ts';
import type { Hub, HubHandlers } from '../core/hub.ts';
import type { Db, Tables } from '../store/tables.ts';
import { isInCancelledSlot } from './bookings.ts';
import { holdPosting, openPurse } from './purses.ts';
import { standingOf } from './tickets.ts';

/** All that bears on one request for an entry. */
interface Case {
  standing: TicketStanding;
  /** With the ways in that were granted, and are not confirmed yet. */
  uses: Uses;
  room: Room | null;
  /** How the same request was granted, if it has come before or its gate has since decided alone. */
  granted: TicketWay | undefined;
  released: boolean;
}

/** Someone waits at the gate, so this is one query. It gives a row for each way in that is held, in any zone. */
async function caseOf(db: Db, { id, ticketId, zone, day, environment }: Entry): Promise<Case> {
  const rows = await db
    .selectFrom('site')
    .leftJoin('tickets', (join) => join.on('tickets.id', '=', ticketId))
    .leftJoin('records', (join) => join.on('records.kind', '=', 'zone').on('records.id', '=', zone ?? ''))
    .leftJoin('head_counts as counts', (join) =>
      join
        .on('counts.day', '=', day)
        .on('counts.environment', '=', environment)
        .on('counts.zone', '=', zone ?? ''),
    )
    .leftJoin('releases', (join) => join.on('releases.key', '=', id))
    .leftJoin('movements as same', (join) => join.on('same.id', '=', id))
    .leftJoin('movements as held', (join) => join.on('held.confirmed', '=', sql.lit(0)))
    .selectAll('tickets')
    .select([
      'records.value as limits',
      'present',
      'total',
      'releases.key as released',
      'same.way as granted',
    ])
    .select(['held.id as heldId', 'held.ticket_id as heldFor', 'held.environment as heldIn'])
    .select(['held.way', 'held.zone', 'held.heads', 'held.at', 'held.day'])
    .execute();
  const [found] = rows;
  if (!found) throw new Error('The hub has no site.');
  const held = rows.filter(({ heldId }) => heldId !== null) as ((typeof rows)[number] & Move)[];
  const standing: TicketStanding =
    found.id === null
      ? { id: ticketId, name: null, status: 'valid', lastDay: null, uses: {}, lastAt: null, moves: [] }
      : standingOf(found as Tables['tickets']);
  const own = held.filter(({ heldFor }) => heldFor === ticketId);
  const spending = own.filter(({ way }) => way === 'entry');
  const times = [standing.lastAt, ...spending.map(({ at }) => at)].filter((at) => at !== null);
  const count = held
    .filter((move) => move.zone === zone && move.day === day && move.heldIn === environment)
    .reduce(countAfter, { present: found.present ?? 0, total: found.total ?? 0 });
  return {
    standing,
    uses: {
      count: sum(Object.values(standing.uses)) + spending.length,
      lastAt: times.length > 0 ? Math.max(...times) : null,
      moves: [...standing.moves, ...own],
    },
    room: found.limits === null ? null : { ...JSON.parse(found.limits), ...count },
    granted: (found.granted ?? undefined) as TicketWay | undefined,
    released: found.released !== null,
  };
}

/**
 * Of any number of gates that race for one entry, or for a zone's last place, one wins: the hub's changes happen one at
 * a time. What is granted is held, and other terminals hear of it when its gate confirms it.
 */
export function admitCalls(hub: Hub): HubHandlers<'admit'> {
  return {
    admit: ({ entry, claim, today, minutes, badge }, gate) =>
      hub.change(async ({ db }) => {
        const { id, ticketId, entries: _, ...where } = entry;
        const { standing, uses, room, granted, released } = await caseOf(db, entry);
        const { name, status } = standing;
        if (status !== 'valid') return { admission: { kind: status }, name };
        if (claim.scope?.slot && (await isInCancelledSlot(db, ticketId)))
          return { admission: { kind: 'slot-cancelled' }, name };
        if (granted)
          return {
            admission: admitted(claim.entries, uses.count - Number(granted === 'entry'), granted),
            name,
          };
        const arrival = { ...where, today, minutes };
        const purse = badge && (await openPurse(db, badge.id));
        if (purse?.blocked) return { admission: { kind: 'blocked' }, name };
        const admission = purse
          ? judgePurse(purse.postings, uses, arrival, room)
          : judgeEntry(claim, uses, arrival, room);
        if (admission.kind === 'valid' && admission.on && badge && !released) {
          const move = { id, way: admission.free ?? 'entry', ...where } as const;
          await holdPosting(db, gate.id, id, postingOf(move, badge, admission.on.of));
        }
        if (admission.kind === 'valid' && !released)
          await db
            .insertInto('movements')
            .values({
              ...{ id, ticket_id: ticketId, terminal: gate.id, way: admission.free ?? 'entry', ...where },
              ...{ moment: 0, arrival: 0, confirmed: 0, unwalked: 0 },
            })
            .execute();
        return { admission, name };
      }),
  };
}
