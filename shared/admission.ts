import {
  countAfter,
  type HeadCount,
  limitPassed,
  type Move,
  NOBODY,
  type TicketWay,
  type Zone,
} from './occupancy.ts';
import type { Admission, Scope, Validity } from './ticket.ts';
import { zoneTag } from './zone-tag.ts';

// The one rule of entry. The hub applies it, and so does a gate that has to decide alone.

/** A pass cannot be handed back over the gate to the next in line. */
const PASS_BACK_MS = 5 * 60_000;
const DAY_MINUTES = 24 * 60;

type Terms = Validity & { scope?: Scope | undefined };

/** What a ticket has been used for. */
export interface Uses {
  /** The entries that it has spent. */
  count: number;
  lastAt: number | null;
  /** Its latest days' ways in and out, in order. */
  moves: Move[];
}

/** Where and when a ticket is shown. `today` and `minutes` are the site's calendar day and wall clock. */
export interface Arrival extends Pick<Move, 'zone' | 'at' | 'day'> {
  today: number;
  minutes: number;
}

/** A zone's limits, and how full it is. */
export type Room = Pick<Zone, 'limit' | 'dailyLimit'> & HeadCount;

/** A ticket's moves of one day in one zone. */
export function movesAt(moves: Move[], { zone, day }: Pick<Move, 'zone' | 'day'>): Move[] {
  return moves.filter((move) => move.day === day && move.zone === zone);
}

/** How many of a ticket's holders have left, and have not come back. */
function away(moves: Move[]): number {
  let [count, left] = [NOBODY, 0];
  for (const move of moves) {
    const after = countAfter(count, move);
    if (move.way === 'exit' || move.way === 'return') left += count.present - after.present;
    count = after;
  }
  return left;
}

/** An entry is good once for each zone that its ticket opens, and for coming back where its terms say so. */
function wayIn({ entries, scope }: Terms, { moves }: Uses, arrival: Arrival): TicketWay {
  const here = movesAt(moves, arrival);
  if ((scope?.returns || entries === null) && away(here) > 0) return 'return';
  const spent = moves.filter(({ way, day, zone }) => way === 'entry' && day === arrival.day && zone !== null);
  const usedHere = here.filter(({ way }) => way === 'entry' || way === 'onward');
  return arrival.zone !== null && usedHere.length < spent.length ? 'onward' : 'entry';
}

function spentAlready(
  { entries }: Terms,
  { count, lastAt, moves }: Uses,
  arrival: Arrival,
): Admission | null {
  if (lastAt === null) return null;
  const isSpent = entries === null ? Math.abs(arrival.at - lastAt) < PASS_BACK_MS : count >= entries;
  const hasLeft = away(movesAt(moves, arrival)) > 0;
  if (!isSpent) return null;
  return {
    kind: 'used',
    at: lastAt,
    ...(hasLeft && { left: true }),
    ...(entries === null && { again: true }),
  };
}

function outOfTime({ firstDay, lastDay, scope }: Terms, { today, minutes }: Arrival): Admission | null {
  if (scope?.slot) {
    const { minutes: slot, before, after } = scope.slot;
    const sinceStart = (today - firstDay) * DAY_MINUTES + minutes - slot;
    if (sinceStart < -before) return { kind: 'early', day: firstDay, slot };
    return sinceStart > after ? { kind: 'expired', day: firstDay, slot } : null;
  }
  if (lastDay !== null && today > lastDay) return { kind: 'expired', day: lastDay };
  return today < firstDay ? { kind: 'early', day: firstDay } : null;
}

function opens({ scope }: Terms, zone: string | null): boolean {
  return zone === null || !scope?.zones.length || scope.zones.includes(zoneTag(zone));
}

/** `room` is null at a gate that counts in no zone. */
export function judgeEntry(terms: Terms, uses: Uses, arrival: Arrival, room: Room | null): Admission {
  if (!opens(terms, arrival.zone)) return { kind: 'zone' };
  const way = wayIn(terms, uses, arrival);
  const refusal = way === 'entry' && (spentAlready(terms, uses, arrival) ?? outOfTime(terms, arrival));
  if (refusal) return refusal;
  const limit = room && limitPassed(room, room, { way, heads: terms.scope?.heads ?? 1 });
  if (limit) return { kind: 'full', limit, ...(way !== 'entry' && { free: way }) };
  return admitted(terms.entries, uses.count, way);
}

/** The verdict for a way in, on a ticket that had spent `before` entries. */
export function admitted(entries: number | null, before: number, way: TicketWay): Admission {
  const entriesLeft = entries === null ? null : Math.max(0, entries - before - (way === 'entry' ? 1 : 0));
  if (way !== 'entry') return { kind: 'valid', entriesLeft, free: way };
  return { kind: 'valid', entriesLeft, ...(entriesLeft === 0 && before > 0 && { last: true }) };
}
