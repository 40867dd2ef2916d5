import { byName, type OwnTender, type TenderTerms } from '../../../shared/own-tender.ts';
import type { Books } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { type Copy, noteEdit } from '../../site/records.ts';

export function findTerms(store: Store, id: string): TenderTerms | null {
  const row = store.get<{ terms: string }>('SELECT terms FROM tenders WHERE id = ?', id);
  return JSON.parse(row?.terms ?? 'null');
}

export function allTenders(store: Store): OwnTender[] {
  return store
    .tuples<[string, string]>('SELECT id, terms FROM tenders')
    .map(([id, terms]): OwnTender => ({ ...JSON.parse(terms), id }))
    .sort(byName);
}

/** The tenders that may pay now. Turning the feature off keeps them, out of sight. */
export function tendersInUse({ store, settings }: Books): OwnTender[] {
  return settings.features?.tenders ? allTenders(store) : [];
}

/** Null terms delete. Call it in a transaction. */
export function saveTender(store: Store, id: string, terms: TenderTerms | null): void {
  if (terms) store.run('REPLACE INTO tenders VALUES (?, ?)', id, JSON.stringify(terms));
  else store.run('DELETE FROM tenders WHERE id = ?', id);
  noteEdit(store, 'tender', id);
}

/** The tenders as the site's records. */
export function tenderCopy(store: Store): Copy<TenderTerms> {
  return {
    ids: () => store.tuples<[string]>('SELECT id FROM tenders').flat(),
    read: (id) => findTerms(store, id),
    write: (id, terms) => saveTender(store, id, terms),
  };
}
