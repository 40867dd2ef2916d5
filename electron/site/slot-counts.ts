import type { Moment, Period, Taken } from '../../shared/activity.ts';
import type { Environment } from '../../shared/sale-record.ts';
import type { SlotCount } from '../../shared/site/slots.ts';
import { readDocument, writeDocument } from '../platform/store/documents.ts';
import type { Store } from '../platform/store/store.ts';

// What the hub last said of each slot's places. Calendars show it, and only the hub decides from it.

/** The edition goes up with each change to an activity, to a slot's places, or to this terminal's allotments. */
export function slotsEdition(store: Store): number {
  return readDocument<number>(store, 'slots-edition') ?? 0;
}

export function noteSlotsChange(store: Store): void {
  writeDocument(store, 'slots-edition', slotsEdition(store) + 1);
}

/** News that starts from the beginning may come from a hub that has forgotten some slots. */
export function keepSlotCounts(store: Store, counts: SlotCount[], isFirstPage: boolean): void {
  const forgotten = isFirstPage ? store.run('DELETE FROM site_slots') : 0;
  for (const { environment, activity, day, minutes, sold, held, allotted } of counts)
    store.run(
      'REPLACE INTO site_slots VALUES (?, ?, ?, ?, ?, ?, ?)',
      ...[environment, activity, day, minutes, sold, held, allotted],
    );
  if (forgotten + counts.length > 0) noteSlotsChange(store);
}

export function takenDuring(
  store: Store,
  environment: Environment,
  activity: string,
  { from, until }: Period,
): (Moment & Taken)[] {
  return store.all(
    `SELECT day, minutes, sold, held, allotted FROM site_slots
     WHERE environment = ? AND activity = ? AND day BETWEEN ? AND ? ORDER BY day, minutes`,
    ...[environment, activity, from, until],
  );
}
