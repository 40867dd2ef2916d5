import type { Dealing } from '../../../shared/payouts.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { oneLine } from '../../../shared/text.ts';
import type { Books } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { type Copy, noteEdit } from '../../site/records.ts';

/** Takes a discrepancy off the list for as long as its facts, and so its id, stay the same. */
export function markDealtWith(
  { store, clock }: Books,
  discrepancyId: string,
  note: string,
  by: string,
): void {
  if (oneLine(note) === '') throw new Refusal('bad-input', 'note');
  writeDealing(store, discrepancyId, { note: oneLine(note), by, at: clock.now() });
}

export function reopenDiscrepancy({ store }: Books, discrepancyId: string): void {
  writeDealing(store, discrepancyId, null);
}

function writeDealing(store: Store, id: string, dealing: Dealing | null): void {
  store.write(() => {
    if (dealing)
      store.run('REPLACE INTO dealings VALUES (?, ?, ?, ?)', id, dealing.note, dealing.by, dealing.at);
    else store.run('DELETE FROM dealings WHERE discrepancy_id = ?', id);
    noteEdit(store, 'dealing', id);
  });
}

export function dealingCopy(store: Store): Copy<Dealing> {
  return {
    ids: () => [...dealingsById(store).keys()],
    read: (id) =>
      store.get('SELECT note, operator AS "by", at FROM dealings WHERE discrepancy_id = ?', id) ?? null,
    write: (id, dealing) => writeDealing(store, id, dealing),
  };
}

export function dealingsById(store: Store): Map<string, Dealing> {
  const rows = store.all<Dealing & { id: string }>(
    'SELECT discrepancy_id AS id, note, operator AS "by", at FROM dealings',
  );
  return new Map(rows.map(({ id, ...dealing }) => [id, dealing]));
}
