import { type PageTerms, USUAL_TERMS } from '../../shared/contract/books.ts';
import type { Named } from '../../shared/price-terms.ts';
import type { RecordKind, RecordValue } from '../../shared/site/records.ts';
import { WHOLE_SITE } from '../../shared/site/settings.ts';
import type { Store } from '../platform/store/store.ts';
import { type Copy, noteEdit } from './records.ts';

// The table of the site's records that need no columns of their own. A terminal with no hub keeps them here too.

export function readTerms<Kind extends RecordKind>(
  store: Store,
  kind: Kind,
  id: string,
): RecordValue<Kind> | null {
  return JSON.parse(
    store.get<{ value: string }>('SELECT value FROM terms WHERE kind = ? AND id = ?', kind, id)?.value ??
      'null',
  );
}

/** In the same order on every terminal. */
export function listTerms<Kind extends RecordKind>(store: Store, kind: Kind): Named<RecordValue<Kind>>[] {
  return store
    .tuples<[string, string]>(
      "SELECT id, value FROM terms WHERE kind = ? ORDER BY coalesce(value ->> 'name', value ->> 'code'), id",
      kind,
    )
    .map(([id, value]) => ({ ...JSON.parse(value), id }));
}

const editions = new WeakMap<Store, number>();

/** A number that changes whenever these records do, or those that `noteTermsChange` is told of. */
export function termsEdition(store: Store): number {
  return editions.get(store) ?? 0;
}

export function noteTermsChange(store: Store): void {
  editions.set(store, termsEdition(store) + 1);
}

/** Stores a value, and tells the hub nothing. A null value deletes. */
export function keepTerms<Kind extends RecordKind>(
  store: Store,
  kind: Kind,
  id: string,
  value: RecordValue<Kind> | null,
): void {
  if (value) store.run('REPLACE INTO terms VALUES (?, ?, ?)', kind, id, JSON.stringify(value));
  else store.run('DELETE FROM terms WHERE kind = ? AND id = ?', kind, id);
  noteTermsChange(store);
}

export function writeTerms<Kind extends RecordKind>(
  store: Store,
  kind: Kind,
  id: string,
  value: RecordValue<Kind> | null,
): void {
  keepTerms(store, kind, id, value);
  noteEdit(store, kind, id);
}

export function copyOfTerms<Kind extends RecordKind>(store: Store, kind: Kind): Copy<RecordValue<Kind>> {
  return {
    ids: () => store.tuples<[string]>('SELECT id FROM terms WHERE kind = ?', kind).flat(),
    read: (id) => readTerms(store, kind, id),
    write: (id, value) => keepTerms(store, kind, id, value),
  };
}

/** The settings of one page of the office, which are the usual ones until a manager has changed them. */
export function pageTerms<Kind extends keyof PageTerms>(store: Store, kind: Kind): PageTerms[Kind] {
  return (readTerms(store, kind, WHOLE_SITE) as PageTerms[Kind] | null) ?? USUAL_TERMS[kind];
}
