import { type Period, slotsOn } from '../../../shared/activity.ts';
import type { Count } from '../../../shared/attendance.ts';
import { merged } from '../../../shared/breakdown.ts';
import type { Attendance, SlotFill } from '../../../shared/contract/books.ts';
import { calendarDay } from '../../books/day/day.ts';
import type { Books } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { createPace } from '../../platform/system/long-work.ts';
import { allActivities } from '../../selling/slots/activities.ts';
import { allZones } from '../../selling/zones/zones.ts';
import type { HubReader } from '../../site/link.ts';
import { takenDuring } from '../../site/slot-counts.ts';
import { unheardUntil } from '../figures/books.ts';
import { visitorsOf } from './counts.ts';

/** Visitors come by the day of the week, so a day is compared with the same weekday. */
const YEAR_DAYS = 52 * 7;

/** Gives each zone its name for a key. One that has been removed keeps its id. */
export function zoneNamer({ store }: Books): (id: string) => string {
  const names = new Map(allZones(store).map(({ id, name }) => [id, name]));
  return (id) => names.get(id) ?? id;
}

/** Each slot of the timetable up to today, and any other in which places were sold. */
export async function slotsFilled(books: Books, { from, until }: Period): Promise<SlotFill[]> {
  const { store, settings } = books;
  const [slots, pace] = [[] as SlotFill[], createPace()];
  for (const { id, ...activity } of settings.features?.slots ? allActivities(store) : []) {
    const sold = Map.groupBy(
      takenDuring(store, environmentOf(settings), id, { from, until }).filter((slot) => slot.sold > 0),
      ({ day }) => day,
    );
    // A timetable has no beginning, so an activity's first sale stands for one.
    for (let day = Math.min(...sold.keys()); day <= until; day++) {
      const taken = sold.get(day) ?? [];
      const planned = slotsOn(activity, day, settings.shop.timeZone).filter(({ capacity }) => capacity > 0);
      for (const minutes of new Set(
        [...(day <= calendarDay(books) ? planned : []), ...taken].map((slot) => slot.minutes),
      )) {
        const at = <Slot extends { minutes: number }>(all: Slot[]): Slot | undefined =>
          all.find((slot) => slot.minutes === minutes);
        slots.push({
          name: activity.name,
          day,
          minutes,
          sold: at(taken)?.sold ?? 0,
          capacity: at(planned)?.capacity ?? null,
        });
      }
      if (pace.due()) await pace.pause();
    }
  }
  return slots.sort((a, b) => a.day - b.day || a.minutes - b.minutes);
}

export async function attendanceOf(books: Books, hub: HubReader | null, days: Period): Promise<Attendance> {
  const nameOf = zoneNamer(books);
  const keyOf = ({ facet, day, key }: Count): string =>
    facet === 'day' ? String(day) : facet === 'zone' ? nameOf(key) : key;
  const limits = new Map(allZones(books.store).map(({ id, limit }) => [id, limit]));
  const found: Pick<Attendance, 'totals' | 'zones' | 'lastYear'> = { totals: [], zones: [], lastYear: [] };
  for await (const { counts, zones } of visitorsOf(books, hub, days)) {
    const rows = counts.map(({ day, ...count }) => ({ ...count, key: keyOf({ day, ...count }) }));
    found.totals = merged([...found.totals, ...rows], 'facet', 'key');
    found.zones.push(
      ...zones.map((each) => ({ ...each, zone: nameOf(each.zone), limit: limits.get(each.zone) ?? null })),
    );
  }
  for await (const { counts } of visitorsOf(books, hub, {
    from: days.from - YEAR_DAYS,
    until: days.until - YEAR_DAYS,
  }))
    for (const { facet, day, paid, free, entered } of counts)
      if (facet === 'day') found.lastYear.push({ day: day + YEAR_DAYS, paid, free, entered });
  return {
    totals: found.totals.filter(({ paid, free, entered }) => paid !== 0 || free !== 0 || entered !== 0),
    zones: found.zones.sort((a, b) => a.day - b.day || a.zone.localeCompare(b.zone, 'fr')),
    lastYear: found.lastYear,
    slots: await slotsFilled(books, days),
    unheard: await unheardUntil(books, hub, days.until),
  };
}
