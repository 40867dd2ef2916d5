import { type Activity, capacityAt, strandedSlot } from '../../../shared/activity.ts';
import { localTime } from '../../../shared/moment.ts';
import type { RollLine } from '../../../shared/roll.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import { WHOLE_SITE } from '../../../shared/site/settings.ts';
import type { SlotCount } from '../../../shared/site/slots.ts';
import type { Change, Hub, HubHandlers } from '../core/hub.ts';
import { allRecords, readRecord, sendMail } from '../core/records.ts';
import type { Db, SiteSlot } from '../store/tables.ts';
import { siteSlot, timeZoneOf } from './slot-counts.ts';

export function calendarCalls({ db }: Hub): HubHandlers<'slots.read' | 'slot.roll'> {
  return {
    async 'slots.read'({ environment, days }) {
      const taken = await db
        .selectFrom('slots')
        .select(['activity', 'day', 'minutes', 'sold', 'held', 'allotted'])
        .where('environment', '=', environment)
        .where((where) => where.between('day', days.from, days.until))
        .execute();
      const byActivity = Map.groupBy(taken, ({ activity }) => activity);
      const activities = await allRecords(db, 'activity');
      return activities.map(({ id, ...activity }) => ({ id, activity, taken: byActivity.get(id) ?? [] }));
    },
    'slot.roll': async ({ environment, slot }) =>
      (await rollOf(db, { ...slot, environment })).map(({ seller: _, ...line }) => line),
  };
}

async function rollOf(db: Db, slot: SiteSlot): Promise<(RollLine & { seller: string })[]> {
  const rows = await db
    .selectFrom('bookings')
    .innerJoin('tickets', 'tickets.id', 'ticket_id')
    .innerJoin('sales', 'sales.id', 'sale_id')
    .select([
      'sales.id as saleId',
      'reference',
      'terminal',
      'ticket_id',
      'position',
      'name',
      'last_at',
      'forced_by',
    ])
    .where('bookings.environment', '=', slot.environment)
    .where('bookings.day', '=', slot.day)
    .where('activity', '=', slot.activity)
    .where('minutes', '=', slot.minutes)
    .orderBy('sales.at')
    .orderBy('sales.id')
    .orderBy('position')
    .execute();
  return [...Map.groupBy(rows, ({ saleId }) => saleId)].map(([saleId, tickets]) => ({
    saleId,
    reference: tickets[0]?.reference ?? '',
    seller: tickets[0]?.terminal ?? '',
    tickets: tickets.map((ticket) => ({
      ...{ id: ticket.ticket_id, position: ticket.position ?? 0, name: ticket.name ?? '' },
      ...{ entered: ticket.last_at !== null, forcedBy: ticket.forced_by },
    })),
  }));
}

export interface ActivityEdit {
  id: string;
  before: Activity | null;
  after: Activity | null;
}

/** The activity's slots from today on in which places were taken. Those of tests count only until the site is live. */
async function comingSlots({ db, now }: Change, id: string, timeZone: string): Promise<SlotCount[]> {
  const isLive = (await readRecord(db, 'settings', WHOLE_SITE))?.environment === 'live';
  const environments: Environment[] = isLive ? ['live', 'simulation'] : ['live', 'simulation', 'test'];
  return db
    .selectFrom('slots')
    .selectAll()
    .where('environment', 'in', environments)
    .where('day', '>=', localTime(now, timeZone).day)
    .where('activity', '=', id)
    .execute();
}

export async function strandsPlaces(change: Change, edit: ActivityEdit): Promise<boolean> {
  const timeZone = await timeZoneOf(change.db);
  return strandedSlot(edit, await comingSlots(change, edit.id, timeZone), change.now, timeZone) !== undefined;
}

/** Tells each seller of its sales in the slots that an edit cancels, since only the seller knows the buyer. */
export async function tellOfCancellations(
  change: Change,
  { id, before, after }: ActivityEdit,
): Promise<void> {
  const timeZone = await timeZoneOf(change.db);
  for (const count of await comingSlots(change, id, timeZone)) {
    if (capacityAt(after, count, timeZone) !== 0 || capacityAt(before, count, timeZone) === 0) continue;
    const { environment: _, ...slot } = siteSlot(count);
    for (const { seller, saleId } of await rollOf(change.db, count))
      await sendMail(change, seller, { kind: 'slot-cancelled', saleId, slot });
  }
}
