import { type HeadCount, limitPassed, NOBODY, type Zone } from '../../../shared/occupancy.ts';
import type { RecordValue } from '../../../shared/site/records.ts';
import { searchForm } from '../../../shared/text.ts';
import type { TicketTerms, Visit } from '../../../shared/ticket.ts';
import { calendarDay, today } from '../../books/day/day.ts';
import type { Books } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import type { Store } from '../../platform/store/store.ts';
import { knownCounts } from '../../site/head-counts.ts';
import { type Copy, noteEdit } from '../../site/records.ts';

export function allZones(store: Store): Zone[] {
  return store.all('SELECT id, name, at_once AS "limit", daily_limit AS dailyLimit FROM zones ORDER BY name');
}

/** Adds a zone, or changes the one of that id. */
export function saveZone(store: Store, { id, name, limit, dailyLimit }: Zone): void {
  const changed = store.run(
    `INSERT INTO zones VALUES (?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET (name, at_once, daily_limit) = (?, ?, ?)
     WHERE (name, at_once, daily_limit) IS NOT (?, ?, ?)`,
    ...[id, name, limit, dailyLimit, name, limit, dailyLimit, name, limit, dailyLimit],
  );
  if (changed > 0) noteEdit(store, 'zone', id);
}

export function removeZone(store: Store, id: string): void {
  if (store.run('DELETE FROM zones WHERE id = ?', id) > 0) noteEdit(store, 'zone', id);
}

export function zoneCopy(store: Store): Copy<RecordValue<'zone'>> {
  return {
    ids: () => allZones(store).map(({ id }) => id),
    read(id) {
      const zone = allZones(store).find((each) => each.id === id);
      return zone ? { name: zone.name, limit: zone.limit, dailyLimit: zone.dailyLimit } : null;
    },
    write: (id, value) => (value ? saveZone(store, { ...value, id }) : removeZone(store, id)),
  };
}

/** The zones with today's counts, or none where the site has turned them off. */
export function countedZones(books: Books): (Zone & HeadCount)[] {
  const { store, settings } = books;
  if (!settings.features?.zones) return [];
  const counts = knownCounts(store, today(books), environmentOf(settings));
  return allZones(store).map((zone) => ({ ...zone, ...(counts.get(zone.id) ?? NOBODY) }));
}

/** The id of the zone in which this terminal's gate counts. Its settings may give that zone's name instead. */
export function zoneOfGate({ store, settings }: Books): string | null {
  const wanted = settings.features?.zones ? settings.gate?.zone : undefined;
  if (wanted === undefined) return null;
  const zones = allZones(store);
  const found =
    zones.find(({ id }) => id === wanted) ??
    zones.find(({ name }) => searchForm(name) === searchForm(wanted));
  return found?.id ?? wanted;
}

/** Tells the tickets that must not be sold unattended just now, since they open a zone that has no room today. */
export function opensFullZone(
  books: Books,
): (item: { ticket?: TicketTerms | null | undefined; visit?: Visit | undefined }) => boolean {
  const full = countedZones(books).filter((zone) => limitPassed(zone, zone));
  return ({ ticket, visit }) => {
    // An activity has places of its own, at another time.
    if (!ticket || ticket.activity || full.length === 0) return false;
    if (Math.max(ticket.from ?? 0, visit?.day ?? 0) > calendarDay(books)) return false;
    return !ticket.zones?.length || full.some(({ id }) => ticket.zones?.includes(id));
  };
}
