import { capacityAt, freePlaces, slotKey } from '../../../shared/activity.ts';
import type { JournalEntry } from '../../../shared/journal/entries.ts';
import { localTime } from '../../../shared/moment.ts';
import { sum } from '../../../shared/money.ts';
import { arrivalId, type GroupBooking } from '../../../shared/organisation.ts';
import { headsOf } from '../../../shared/party.ts';
import type { RefusalCode } from '../../../shared/refusal.ts';
import type { Change } from '../core/hub.ts';
import { readRecord, writeRecord } from '../core/records.ts';
import type { Db, SiteSlot, Tables } from '../store/tables.ts';
import { unheardTill } from './refund-rights.ts';
import { addToSlot, siteSlot, takenIn, timeZoneOf } from './slot-counts.ts';

// A booking's places follow from its record and its arrivals alone, so a restored hub holds them again as it is refilled.

type Held = Tables['group_places'];

async function placesDue(db: Db, id: string, booking: GroupBooking | null): Promise<Held[]> {
  if (!booking?.holds) return [];
  const { environment, minutes, holds } = booking;
  const due: Held[] = [];
  for (const day of new Set(booking.days))
    if (!(await readRecord(db, 'arrival', arrivalId(id, day))))
      due.push({ booking: id, environment, day, minutes, ...holds });
  return due;
}

function placesHeld(db: Db, id: string): Promise<Held[]> {
  return db.selectFrom('group_places').selectAll().where('booking', '=', id).execute();
}

/** The places that a slot keeps for the groups that have yet to come. */
export async function placesAwaited(db: Db, slot: SiteSlot): Promise<number> {
  const held = await db
    .selectFrom('group_places')
    .select('places')
    .where((where) => where.and(siteSlot(slot)))
    .execute();
  return sum(held.map(({ places }) => places));
}

function placesIn(all: Held[], slot: Held): number {
  const isSame = (each: Held): boolean =>
    each.environment === slot.environment && slotKey(each) === slotKey(slot);
  return all.find(isSame)?.places ?? 0;
}

/** Why a booking cannot have the places that it would add, if it cannot. */
export async function objectionToBooking(
  { db, now }: Change,
  id: string,
  booking: GroupBooking | null,
): Promise<RefusalCode | null> {
  const [held, timeZone] = [await placesHeld(db, id), await timeZoneOf(db)];
  for (const slot of await placesDue(db, id, booking)) {
    const more = slot.places - placesIn(held, slot);
    if (more <= 0 || slot.day < localTime(now, timeZone).day) continue;
    const capacity = capacityAt(await readRecord(db, 'activity', slot.activity), slot, timeZone) ?? 0;
    if (more > freePlaces(capacity, await takenIn(db, siteSlot(slot)))) return 'booking-no-room';
    if (await unheardTill(db)) return 'booking-site-refilling';
  }
  return null;
}

export async function holdForBooking(change: Change, id: string): Promise<void> {
  const { db } = change;
  const [held, due] = [
    await placesHeld(db, id),
    await placesDue(db, id, await readRecord(db, 'group-booking', id)),
  ];
  for (const slot of held)
    if (placesIn(due, slot) === 0) await addToSlot(change, siteSlot(slot), { held: -slot.places });
  for (const slot of due)
    if (slot.places !== placesIn(held, slot))
      await addToSlot(change, siteSlot(slot), { held: slot.places - placesIn(held, slot) });
  await db.deleteFrom('group_places').where('booking', '=', id).execute();
  if (due.length > 0) await db.insertInto('group_places').values(due).execute();
}

/** A group that has come has its ticket's places, in place of its booking's. */
export async function takeArrivals(change: Change, rows: JournalEntry[]): Promise<void> {
  for (const { kind, entry } of rows) {
    const booking = kind === 'sale' && entry.environment !== 'training' && entry.basket.party?.booking;
    if (!booking) continue;
    const heads = headsOf(entry.basket.lines);
    await writeRecord(change, 'arrival', arrivalId(booking.id, booking.day), {
      heads,
      reference: entry.reference,
    });
    await holdForBooking(change, booking.id);
  }
}
