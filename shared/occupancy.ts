// The one rule of counting. The hub applies it to all the site's movements, and a terminal to those it has yet to send.

export const GROUP_MAX = 10_000;
export const ZONES_MAX = 50;
export const ZONE_LIMIT_MAX = 1_000_000;

export const DIRECTIONS = ['in', 'out'] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** A part of the site that gates let people into. Its limits are null where it has none. */
export interface Zone {
  id: string;
  name: string;
  /** The most people inside at one time. */
  limit: number | null;
  /** The most people in one trading day. */
  dailyLimit: number | null;
}

/**
 * The ways in with a ticket. Only an `entry` spends one of its entries: `onward` goes on into another zone, and `return`
 * comes back after leaving.
 */
export const TICKET_WAYS = ['entry', 'onward', 'return'] as const;
export type TicketWay = (typeof TICKET_WAYS)[number];

/** A `let-in` or a `group` comes in on staff's word. A `correction` says how many people are inside. */
export const MOVE_WAYS = [...TICKET_WAYS, 'exit', 'let-in', 'group', 'correction'] as const;

export interface Move {
  id: string;
  way: (typeof MOVE_WAYS)[number];
  /** Null at a gate that counts in no zone. */
  zone: string | null;
  heads: number;
  at: number;
  /** The trading day, at whose end every count starts again. */
  day: number;
}

export interface HeadCount {
  present: number;
  /** The day's visitors. Someone who comes back is not counted again. */
  total: number;
}

export const NOBODY: HeadCount = { present: 0, total: 0 };

/** Which of a zone's limits is reached. */
export type Fullness = 'now' | 'day';

export function isInward({ way }: Pick<Move, 'way'>): boolean {
  return way !== 'exit' && way !== 'correction';
}

export function countAfter(
  { present, total }: HeadCount,
  { way, heads }: Pick<Move, 'way' | 'heads'>,
): HeadCount {
  if (way === 'correction') return { present: heads, total };
  if (way === 'exit') return { present: Math.max(0, present - heads), total };
  return { present: present + heads, total: way === 'return' ? total : total + heads };
}

/** How many of a ticket's holders its moves in one zone, in order, have left inside. */
export function insideAfter(moves: Pick<Move, 'way' | 'heads'>[]): number {
  return moves.reduce(countAfter, NOBODY).present;
}

type Tallied = Pick<Move, 'way' | 'heads'> & { ticketId: string | null };

/** A zone's count after each of a day's moves, in order. A ticket takes out only those whom it brought in. */
export function tallies(moves: Tallied[]): HeadCount[] {
  const byTicket = new Map<string, HeadCount>();
  let count = NOBODY;
  return moves.map(({ way, heads, ticketId }) => {
    const before = byTicket.get(ticketId ?? '') ?? NOBODY;
    const after = countAfter(before, { way, heads });
    if (ticketId !== null) byTicket.set(ticketId, after);
    count = countAfter(count, {
      way,
      heads: ticketId === null ? heads : Math.abs(after.present - before.present),
    });
    return count;
  });
}

export function tally(moves: Tallied[]): HeadCount {
  return tallies(moves).at(-1) ?? NOBODY;
}

/** The limit that a move would pass, if any. */
export function limitPassed(
  { limit, dailyLimit }: Pick<Zone, 'limit' | 'dailyLimit'>,
  count: HeadCount,
  move: Pick<Move, 'way' | 'heads'> = { way: 'entry', heads: 1 },
): Fullness | null {
  const { present, total } = countAfter(count, move);
  if (total > count.total && total > (dailyLimit ?? Infinity)) return 'day';
  return present > (limit ?? Infinity) ? 'now' : null;
}

export interface ZoneLog {
  /** Newest first. */
  days: { day: number; zone: string; total: number }[];
  /** The latest times that staff let someone in, counted a group or corrected a count. */
  decisions: (Move & { note: string | null; member: string; canUndo?: boolean })[];
}
