import { capacityAt, freePlaces, nameOfSlot } from '../../../shared/activity.ts';
import type { BookingDraft, BookingView } from '../../../shared/contract/groups.ts';
import { formatDay } from '../../../shared/moment.ts';
import { type GroupBooking, nameOfGroup } from '../../../shared/organisation.ts';
import { headsOf } from '../../../shared/party.ts';
import type { Named } from '../../../shared/price-terms.ts';
import type { Product } from '../../../shared/product.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { TICKETS_MAX } from '../../../shared/ticket.ts';
import { calendarDay } from '../../books/day/day.ts';
import type { Books } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import type { Store } from '../../platform/store/store.ts';
import { takenDuring } from '../../site/slot-counts.ts';
import { readTerms } from '../../site/terms.ts';
import { productBySku } from '../catalog/products.ts';
import { findActivity } from '../slots/activities.ts';
import { activityOf, isCancelled, requireSellableDay } from '../slots/calendar.ts';
import { arrivalOf } from './arrivals.ts';
import { loadOrganisation } from './organisations.ts';

export function loadBooking(store: Store, id: string): Named<GroupBooking> {
  const booking = readTerms(store, 'group-booking', id);
  if (!booking) throw new Refusal('not-found');
  return { ...booking, id };
}

/** The bookings whose last day is not before this one. */
export function bookingsFrom({ store, settings }: Books, day: number): Named<GroupBooking>[] {
  return store
    .tuples<[string, string]>(
      "SELECT id, value FROM terms INDEXED BY bookings_by_last_day WHERE kind = 'group-booking' AND value ->> '$.days[#-1]' >= ?",
      day,
    )
    .map(([id, value]): Named<GroupBooking> => ({ ...JSON.parse(value), id }))
    .filter(({ environment }) => environment === environmentOf(settings));
}

export function viewOfBooking(books: Books, booking: Named<GroupBooking>): BookingView {
  const { store } = books;
  const { id, organisation, days, minutes, lines, holds } = booking;
  return {
    ...booking,
    name: nameOfGroup(readTerms(store, 'organisation', organisation)?.name ?? '', booking),
    products: lines.map(({ sku }) => productBySku(store, sku)?.name ?? sku),
    arrivals: days.flatMap((day) => {
      const arrival = arrivalOf(store, id, day);
      return arrival ? { ...arrival, day } : [];
    }),
    cancelled: holds
      ? days.filter(
          (day) =>
            day >= calendarDay(books) && isCancelled(books, { activity: holds.activity, day, minutes }),
        )
      : [],
  };
}

export function bookedProduct(store: Store, sku: string): Product {
  const product = productBySku(store, sku);
  if (!product) throw new Refusal('booking-product-gone', sku);
  if (product.subscription || product.credit || product.pack)
    throw new Refusal('booking-product-unfit', product.name);
  return product;
}

function holdsOf(books: Books, { lines }: BookingDraft): GroupBooking['holds'] {
  const all = lines.map(({ sku, quantity }) => ({
    quantity,
    ticket: bookedProduct(books.store, sku).ticket ?? undefined,
  }));
  if (headsOf(all) === 0) throw new Refusal('booking-no-ticket');
  if (headsOf(all) > TICKETS_MAX) throw new Refusal('too-many-tickets', String(TICKETS_MAX));
  const [activity, other] = new Set(all.flatMap(({ ticket }) => activityOf(books, ticket) ?? []));
  if (other !== undefined) throw new Refusal('booking-mixed');
  return activity === undefined
    ? null
    : { activity, places: headsOf(all.filter(({ ticket }) => ticket?.activity === activity)) };
}

/** The hub has the last word on places. This check can name the days that are in the way. */
function requireRoom(books: Books, id: string, booking: GroupBooking, before: GroupBooking | null): void {
  const { store, settings } = books;
  const { environment, minutes, holds } = booking;
  if (!holds) return;
  const activity = findActivity(store, holds.activity);
  const isSameSlot = before?.holds?.activity === holds.activity && before.minutes === minutes;
  const full = booking.days.filter((day) => {
    const more = holds.places - (isSameSlot && before.days.includes(day) ? (before.holds?.places ?? 0) : 0);
    if (more <= 0 || day < calendarDay(books) || arrivalOf(store, id, day)) return false;
    const capacity = capacityAt(activity, { day, minutes }, settings.shop.timeZone);
    if (!capacity)
      throw new Refusal('slot-unknown', nameOfSlot(activity?.name ?? holds.activity, { day, minutes }));
    const taken = takenDuring(store, environment, holds.activity, { from: day, until: day }).find(
      (slot) => slot.minutes === minutes,
    );
    return more > (taken ? freePlaces(capacity, taken) : capacity);
  });
  if (full.length > 0)
    throw new Refusal(
      'booking-full',
      full
        .slice(0, 6)
        .map((day) => formatDay(day))
        .join(', ') + (full.length > 6 ? '…' : ''),
    );
}

/** A booking as it is to be stored. It throws if the booking could not be honoured. */
export function checkedBooking(
  books: Books,
  id: string,
  draft: BookingDraft,
  before: GroupBooking | null,
): GroupBooking {
  loadOrganisation(books.store, draft.organisation);
  const days = [...new Set(draft.days)].sort((a, b) => a - b);
  for (const day of days.filter((each) => !before?.days.includes(each)))
    for (const { sku } of draft.lines)
      requireSellableDay(books, bookedProduct(books.store, sku).ticket ?? {}, day);
  const booking = {
    ...draft,
    days,
    environment: environmentOf(books.settings),
    holds: holdsOf(books, draft),
  };
  requireRoom(books, id, booking, before);
  return booking;
}
