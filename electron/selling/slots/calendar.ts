import {
  type Activity,
  calendarOf,
  capacityAt,
  DAYS_AHEAD_MAX,
  isSameMoment,
  type Moment,
  nameOfSlot,
  type Period,
  type SlotId,
  wallMinutes,
} from '../../../shared/activity.ts';
import type { OfferedSlot, When } from '../../../shared/contract/slots.ts';
import { formatDay, localTime } from '../../../shared/moment.ts';
import type { Line } from '../../../shared/pricing.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import { canBeDated, type TicketTerms, type Visit } from '../../../shared/ticket.ts';
import type { Books } from '../../platform/core/core.ts';
import { takenDuring } from '../../site/slot-counts.ts';
import { findActivity } from './activities.ts';
import { ALLOTMENT, type Placed, placesOf, slotOf } from './places.ts';

/** A slot that began longer ago than this can still be chosen, but is no longer the next one. */
const LATE_MINUTES = 5;
const LOOKED_AHEAD = { days: 371, atOnce: 7 };

/** The basket in which a place would be taken. */
export interface Shopping {
  environment: Environment;
  lines: Line[];
  /** The day that a kiosk's visitor has chosen to come. */
  day?: number | null;
}

export function wallClock({ clock, settings }: Books): Moment {
  return localTime(clock.now(), settings.shop.timeZone);
}

/** A slot is on sale for as long as its tickets admit. */
function isOver(books: Books, start: Moment, after: number): boolean {
  return wallMinutes(wallClock(books)) >= wallMinutes(start) + after;
}

export function slotsOnOffer(
  books: Books,
  environment: Environment,
  id: string,
  days: Period,
): OfferedSlot[] {
  const { store, settings } = books;
  const activity = findActivity(store, id);
  if (!activity) return [];
  const allotment = placesOf(store, { holder: ALLOTMENT, environment }).filter(
    (place) => place.activity === id,
  );
  const now = wallMinutes(wallClock(books));
  return calendarOf(activity, days, settings.shop.timeZone, takenDuring(store, environment, id, days)).map(
    (slot) => {
      const own = slot.capacity === 0 ? 0 : allotment.filter((place) => isSameMoment(place, slot)).length;
      return { ...slot, own, free: slot.free + own, over: now >= wallMinutes(slot) + activity.after };
    },
  );
}

/** The slot that one touch takes a place in: the one that the basket is already in, or else the next that has room. */
export function offeredSlot(
  books: Books,
  { environment, lines, day }: Shopping,
  id: string,
): OfferedSlot | null {
  const chosen = lines.flatMap((line) => slotOf(line) ?? []).findLast(({ activity }) => activity === id);
  const sameDay = chosen ? slotsOnOffer(books, environment, id, { from: chosen.day, until: chosen.day }) : [];
  const same = sameDay.find((slot) => slot.minutes === chosen?.minutes && !slot.over && slot.capacity > 0);
  if (same) return same;
  const now = wallClock(books);
  const first = Math.max(now.day, day ?? 0);
  for (let from = first; from < first + LOOKED_AHEAD.days; from += LOOKED_AHEAD.atOnce) {
    const next = slotsOnOffer(books, environment, id, { from, until: from + LOOKED_AHEAD.atOnce - 1 }).find(
      (slot) => !slot.over && slot.free > 0 && wallMinutes(slot) + LATE_MINUTES >= wallMinutes(now),
    );
    if (next) return next;
  }
  return null;
}

export function isCancelled({ store, settings }: Books, slot: SlotId): boolean {
  return !capacityAt(findActivity(store, slot.activity), slot, settings.shop.timeZone);
}

/** Why a line's place can no longer be sold. Null if it can, or if the line takes none. */
export function slotRefusal(books: Books, line: Placed): Refusal | null {
  const slot = slotOf(line);
  if (!slot) return null;
  const name = nameOfSlot(findActivity(books.store, slot.activity)?.name ?? slot.activity, slot);
  if (isCancelled(books, slot)) return new Refusal('slot-unknown', name);
  return isOver(books, slot, line.visit?.slot?.after ?? 0) ? new Refusal('slot-over', name) : null;
}

/** The activity in whose slots a ticket takes places. A site that has turned slots off sells it as any other. */
export function activityOf({ settings }: Books, terms: TicketTerms | null | undefined): string | undefined {
  return settings.features?.slots ? terms?.activity : undefined;
}

export function requireSellableDay(books: Books, { from, until }: Partial<TicketTerms>, day: number): void {
  const today = wallClock(books).day;
  if (day < Math.max(today, from ?? 0) || day > Math.min(today + DAYS_AHEAD_MAX, until ?? Infinity))
    throw new Refusal('visit-day-invalid', formatDay(day));
}

export function visitAt(
  books: Books,
  terms: Partial<TicketTerms>,
  activity: Activity,
  { day, minutes }: Moment,
): Visit {
  const visit = { day, slot: { minutes, before: activity.before, after: activity.after } };
  const refusal = slotRefusal(books, { ticket: terms, visit });
  if (refusal) throw refusal;
  requireSellableDay(books, terms, day);
  return visit;
}

/** The day or the slot that a new line is for. Undefined dates its tickets from the day of the sale. */
export function visitFor(
  books: Books,
  shopping: Shopping,
  { name, ticket: terms }: { name: string; ticket?: TicketTerms | null },
  when?: When,
): Visit | undefined {
  const id = activityOf(books, terms);
  if (!terms || id === undefined) {
    if (!when) return undefined;
    if (!canBeDated(terms)) throw new Refusal('visit-not-dated', name);
    requireSellableDay(books, terms, when.day);
    return when.day === wallClock(books).day ? undefined : { day: when.day };
  }
  const activity = findActivity(books.store, id);
  if (when && when.minutes === undefined) throw new Refusal('visit-needs-time', name);
  const moment = when ? { day: when.day, minutes: when.minutes ?? 0 } : offeredSlot(books, shopping, id);
  if (!activity || !moment) throw new Refusal('slot-none', activity?.name ?? name);
  return visitAt(books, terms, activity, moment);
}
