import { sum } from './money.ts';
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
