import type { Entry } from '../../../shared/site/facts.ts';
import type { Store } from '../../platform/store/store.ts';

/** An entry that comes back from the hub has neither its limit nor its environment. */
export function saveAdmission(
  store: Store,
  entry: Pick<Entry, 'id' | 'ticketId' | 'at'> & Partial<Entry>,
): void {
  const { id, ticketId, at, entries = null, environment = null } = entry;
  store.run(
    'INSERT INTO admissions (id, ticket_id, at, entries, environment) VALUES (?, ?, ?, ?, ?)',
    ...[id, ticketId, at, entries, environment],
  );
}
