import { endOfDay, formatDay, instantOf } from '../../../shared/moment.ts';
import type { Line } from '../../../shared/pricing.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { validityOf } from '../../../shared/ticket.ts';
import { calendarDay } from '../../books/day/day.ts';
import type { Books } from '../../platform/core/core.ts';
import { slotRefusal } from '../slots/calendar.ts';

// No money is asked for, or kept, for a ticket that cannot be used any more.

type Lines = Pick<Line, 'ticket' | 'visit'>[];

/** The last day on which all these lines can be sold. Null if none has an end date. */
function lastDayOnSale(lines: Lines): number | null {
  const ends = lines.flatMap(({ ticket, visit }) =>
    ticket && visit && !visit.slot
      ? (validityOf(ticket, visit.day, visit).lastDay ?? [])
      : (ticket?.until ?? []),
  );
  return ends.length > 0 ? Math.min(...ends) : null;
}

/** The instant from which one of these lines can no longer be sold. */
export function endOfSale({ settings: { shop } }: Books, lines: Lines): number {
  const lastDay = lastDayOnSale(lines);
  const slotEnds = lines.flatMap(({ visit }) =>
    visit?.slot
      ? instantOf({ day: visit.day, minutes: visit.slot.minutes + visit.slot.after }, shop.timeZone)
      : [],
  );
  return Math.min(lastDay === null ? Infinity : endOfDay(lastDay, shop.timeZone), ...slotEnds);
}

function refusalOf(books: Books, lines: Lines): Refusal | null {
  const lastDay = lastDayOnSale(lines);
  if (lastDay !== null && lastDay < calendarDay(books)) return new Refusal('ticket-over', formatDay(lastDay));
  return (
    lines
      .values()
      .map((line) => slotRefusal(books, line))
      .find(Boolean) ?? null
  );
}

export function holdsEndedTicket(books: Books, lines: Lines): boolean {
  return refusalOf(books, lines) !== null;
}

export function requireUsableTickets(books: Books, lines: Lines): void {
  const refusal = refusalOf(books, lines);
  if (refusal) throw refusal;
}
