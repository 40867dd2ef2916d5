import type { Activity } from '../../../shared/activity.ts';
import type { Store } from '../../platform/store/store.ts';
import { type Copy, noteEdit } from '../../site/records.ts';
import { noteSlotsChange } from '../../site/slot-counts.ts';

export function findActivity(store: Store, id: string): Activity | null {
  const row = store.get<{ value: string }>('SELECT value FROM activities WHERE id = ?', id);
  return JSON.parse(row?.value ?? 'null');
}

export function allActivities(store: Store): (Activity & { id: string })[] {
  return store
    .tuples<[string, string]>("SELECT id, value FROM activities ORDER BY value ->> 'name', id")
    .map(([id, value]) => ({ ...JSON.parse(value), id }));
}

/** A null activity deletes. Call it in a transaction. */
export function saveActivity(store: Store, id: string, activity: Activity | null): void {
  if (activity) store.run('REPLACE INTO activities VALUES (?, ?)', id, JSON.stringify(activity));
  else store.run('DELETE FROM activities WHERE id = ?', id);
  noteEdit(store, 'activity', id);
  noteSlotsChange(store);
}

/** The activities as the site's records. */
export function activityCopy(store: Store): Copy<Activity> {
  return {
    ids: () => store.tuples<[string]>('SELECT id FROM activities').flat(),
    read: (id) => findActivity(store, id),
    write: (id, activity) => saveActivity(store, id, activity),
  };
}
