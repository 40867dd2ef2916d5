import type { Movement } from '../../../shared/site/facts.ts';
import type { Store } from '../../platform/store/store.ts';
import { post } from '../../site/outbox.ts';

/** Stores a movement without telling the hub, as for one that comes back from it. */
export function saveMovement(store: Store, movement: Movement, counted: number = movement.heads): void {
  const { id, way, ticketId, zone, heads, at, day, environment, entries, note = null, by = null } = movement;
  store.run(
    `INSERT INTO movements (id, way, ticket_id, zone, heads, counted, at, day, environment, entries, note, member)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    ...[id, way, ticketId, zone, heads, counted, at, day, environment, entries, note, by],
  );
}

/** Records a movement made here. `counted` is less than its heads for an exit of people who were not counted in. */
export function recordMovement(store: Store, movement: Movement, counted?: number): void {
  saveMovement(store, movement, counted);
  post(store, movement.way === 'entry' ? 'entry' : 'movement', movement.id);
}

/** Gives back a movement that nobody walked, and returns whether it still counted. Call it in a transaction. */
export function giveBackMovement(store: Store, id: string): boolean {
  const counted = store.run('UPDATE movements SET unwalked = 1 WHERE id = ? AND NOT unwalked', id) > 0;
  if (counted) post(store, 'unwalked', id);
  return counted;
}
