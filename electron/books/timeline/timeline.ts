import type { Happening, SaleStory } from '../../../shared/contract/office.ts';
import type { Books } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';

/** A call that keeps getting one answer is counted, not listed again, even when it takes turns with another. */
const LOOK_BACK = 2;

/** Adds to a sale's timeline, which is for people who ask what happened. No decision rests on it. */
export function noteHappening({ store, clock }: Books, saleId: string, happening: Happening): void {
  const json = JSON.stringify(happening);
  store.draft(() => {
    const counted =
      happening.kind === 'call' &&
      store.run(
        `UPDATE timeline SET times = times + 1 WHERE happening = ? AND rowid IN (
           SELECT rowid FROM timeline WHERE sale_id = ? ORDER BY rowid DESC LIMIT ${LOOK_BACK})`,
        json,
        saleId,
      ) > 0;
    if (!counted)
      store.run('INSERT INTO timeline (sale_id, at, happening) VALUES (?, ?, ?)', saleId, clock.now(), json);
  });
}

export function timelineOf(store: Store, saleId: string): SaleStory['timeline'] {
  return store
    .all<{ at: number; times: number; happening: string }>(
      'SELECT at, times, happening FROM timeline WHERE sale_id = ? ORDER BY rowid',
      saleId,
    )
    .map(({ happening, ...when }) => ({ ...JSON.parse(happening), ...when }));
}

export function copyTimeline(store: Store, saleId: string, timeline: SaleStory['timeline']): void {
  store.run('DELETE FROM timeline WHERE sale_id = ?', saleId);
  for (const { at, times, ...happening } of timeline)
    store.run('INSERT INTO timeline VALUES (?, ?, ?, ?)', saleId, at, JSON.stringify(happening), times);
}
