import { sum } from './money.ts';
import { type Fullness, type HeadCount, limitPassed, type Zone } from './occupancy.ts';
import type { Basket, Line } from './pricing.ts';

export function headsOf(lines: Pick<Line, 'quantity' | 'ticket'>[]): number {
  return sum(lines.map(({ quantity, ticket }) => quantity * (ticket?.admissions ?? 0)));
}

/**
 * The lines that share each of a group's tickets: its single entries that open the same doors at the same time. A basket
 * with no party has none, and each of its admissions is a ticket.
 */
export function partiesOf<Kind extends Line>({
  lines,
  party,
}: Pick<Basket, 'party'> & { lines: Kind[] }): Kind[][] {
  if (!party) return [];
  const doorsOf = ({ ticket, visit }: Line): string =>
    JSON.stringify([
      ticket?.days,
      ticket?.from,
      ticket?.until,
      ticket?.zones?.toSorted() ?? [],
      ticket?.activity,
      visit?.day,
      visit?.slot?.minutes,
    ]);
  return [
    ...Map.groupBy(
      lines.filter(({ ticket, visit }) => ticket?.entries === 1 || visit?.slot),
      doorsOf,
    ).values(),
  ];
}

/** How a zone falls short, if it cannot take in all those whom these lines admit today. */
export function shortfallIn(
  zone: Zone & HeadCount,
  lines: Pick<Line, 'quantity' | 'ticket' | 'visit'>[],
  today: number,
): { limit: Fullness; room: number; heads: number } | null {
  const heads = headsOf(
    lines.filter(
      ({ ticket, visit }) =>
        Math.max(ticket?.from ?? 0, visit?.day ?? 0) <= today &&
        (!ticket?.zones?.length || ticket.zones.includes(zone.id)),
    ),
  );
  const limit = heads > 0 ? limitPassed(zone, zone, { way: 'entry', heads }) : null;
  const room = limit === 'day' ? (zone.dailyLimit ?? 0) - zone.total : (zone.limit ?? 0) - zone.present;
  return limit && { limit, room: Math.max(0, room), heads };
}
