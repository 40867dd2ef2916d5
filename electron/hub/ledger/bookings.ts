import { capacityAt, nameOfSlot, slotKey } from '../../../shared/activity.ts';
import { sum } from '../../../shared/money.ts';
import type { FactOf, SoldTicket } from '../../../shared/site/facts.ts';
import { beforeGeneration } from '../core/generations.ts';
import type { Change } from '../core/hub.ts';
import { allRecords, raiseConflict, readRecord, sendMail } from '../core/records.ts';
import { type Db, inChunks, type SiteSlot, type Tables } from '../store/tables.ts';
import { placesAwaited } from './group-places.ts';
import { unheardTill } from './refund-rights.ts';
import { addToSlot, bySlot, freeBookings, siteSlot, timeZoneOf } from './slot-counts.ts';

// A slot's sold places are its valid tickets, so a restored hub counts them again as its terminals refill it.

type Booking = Tables['bookings'];

function bookingOf({ id, firstDay: day, scope }: SoldTicket): Booking[] {
  if (!scope?.slot || !scope.booking) return [];
  const { activity, environment, forcedBy = null } = scope.booking;
  return [
    {
      ticket_id: id,
      environment,
      day,
      activity,
      minutes: scope.slot.minutes,
      forced_by: forcedBy,
      places: scope.heads,
    },
  ];
}

const placesOf = (bookings: Pick<Booking, 'places'>[]): number => sum(bookings.map(({ places }) => places));

/** Takes or frees the places of tickets that have just been stored. A real sale is always counted, even past the capacity. */
export async function countBookings(change: Change, terminal: string, tickets: SoldTicket[]): Promise<void> {
  const { db } = change;
  const taken: Booking[] = [];
  const told = new Map(tickets.flatMap(bookingOf).map((booking) => [booking.ticket_id, booking]));
  for (const ids of inChunks([...told.keys()])) {
    // The hub may know better than this terminal, whose ticket another may have refunded.
    const stored = await db.selectFrom('tickets').select(['id', 'status']).where('id', 'in', ids).execute();
    const valid = stored.flatMap(({ id, status }) => (status === 'valid' && told.get(id)) || []);
    await freeBookings(
      change,
      stored.filter(({ status }) => status !== 'valid'),
    );
    if (valid.length === 0) continue;
    const insert = db
      .insertInto('bookings')
      .values(valid)
      .onConflict((conflict) => conflict.doNothing());
    taken.push(...(await insert.returningAll().execute()));
  }
  for (const [slot, added] of bySlot(taken)) {
    const { sold } = await addToSlot(change, slot, { sold: placesOf(added) });
    if (slot.environment !== 'training') await listExcess(change, { terminal, slot, sold, added });
  }
}

export async function isInCancelledSlot(db: Db, ticketId: string): Promise<boolean> {
  const slot = await db
    .selectFrom('bookings')
    .selectAll()
    .where('ticket_id', '=', ticketId)
    .executeTakeFirst();
  return (
    !!slot && capacityAt(await readRecord(db, 'activity', slot.activity), slot, await timeZoneOf(db)) === 0
  );
}

async function listExcess(
  change: Change,
  { terminal, slot, sold, added }: { terminal: string; slot: SiteSlot; sold: number; added: Booking[] },
): Promise<void> {
  const { db } = change;
  // A terminal that joins sends its history before its activities.
  const activity = await readRecord(db, 'activity', slot.activity);
  if (!activity) return;
  const capacity = capacityAt(activity, slot, await timeZoneOf(db)) ?? 0;
  // Staff must hear of it before a group comes for places that are gone.
  const promised = sold + (await placesAwaited(db, slot));
  if (promised <= capacity) return;
  const forced = await db
    .selectFrom('bookings')
    .select(['forced_by', 'places'])
    .where((where) => where.and(slot))
    .where('forced_by', 'is not', null)
    .execute();
  const isForced = promised - placesOf(forced) <= capacity;
  // While a hub is refilled, a sale can come before the refund that had made room for it.
  if (!added.some((booking) => booking.forced_by) && (await unheardTill(db))) return;
  if (isForced && added.length === 0) return;
  const managers = isForced ? ` (${[...new Set(forced.map((each) => each.forced_by))].join(', ')})` : '';
  await raiseConflict(change, added[0]?.ticket_id ?? `${slot.environment} ${slotKey(slot)}`, {
    kind: isForced ? 'forced-sale' : 'oversold',
    terminal,
    detail: `${nameOfSlot(activity.name, slot)} : ${promised}/${capacity}${managers}`,
  });
}

/** Lists the slots that were overfilled while the hub was being refilled. Call it when a terminal has ended its part. */
export async function listExcessOfRefill(change: Change, terminal: string): Promise<void> {
  const { db, site } = change;
  if (await unheardTill(db)) return;
  const changed = await db
    .selectFrom('slots')
    .selectAll()
    .where('sent', '>', beforeGeneration(site))
    .where('environment', '!=', 'training')
    .execute();
  const [activities, timeZone] = [await allRecords(db, 'activity'), await timeZoneOf(db)];
  for (const { sold, held, allotted, ...slot } of changed) {
    const activity = activities.find(({ id }) => id === slot.activity) ?? null;
    const capacity = capacityAt(activity, slot, timeZone) ?? 0;
    // A cancelled slot has its own way of being emptied.
    if (capacity > 0 && sold + held + allotted > capacity)
      await listExcess(change, { terminal, slot: siteSlot(slot), sold, added: [] });
  }
}

/** Only a sale's seller knows its buyer, so it is told when another till has moved its tickets. */
export async function tellOfMove(
  change: Change,
  mover: string,
  { saleId, tickets }: FactOf<'tickets'>,
): Promise<void> {
  const moved = tickets.filter(({ scope, status }) => scope?.booking?.moved && status === 'valid');
  if (moved.length === 0) return;
  const sale = await change.db
    .selectFrom('sales')
    .select('terminal')
    .where('id', '=', saleId)
    .executeTakeFirst();
  if (sale && sale.terminal !== mover)
    await sendMail(change, sale.terminal, { kind: 'moved', saleId, tickets: moved });
}
