import { byName, type OwnTender, type TenderTerms } from '../../../shared/own-tender.ts';
import type { Books } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import type { Copy } from '../../site/records.ts';
import { copyOfTerms, listTerms, readTerms, writeTerms } from '../../site/terms.ts';

export function findTerms(store: Store, id: string): TenderTerms | null {
  return readTerms(store, 'tender', id);
}

export function allTenders(store: Store): OwnTender[] {
  return listTerms(store, 'tender').sort(byName);
}

/** The tenders that may pay now. Turning the feature off keeps them, out of sight. */
export function tendersInUse({ store, settings }: Pick<Books, 'store' | 'settings'>): OwnTender[] {
  return settings.features?.tenders ? allTenders(store) : [];
}

/** Null terms delete. Call it in a transaction. */
export function saveTender(store: Store, id: string, terms: TenderTerms | null): void {
  writeTerms(store, 'tender', id, terms);
}

/** The tenders as the site's records. */
export function tenderCopy(store: Store): Copy<TenderTerms> {
  return copyOfTerms(store, 'tender');
}
