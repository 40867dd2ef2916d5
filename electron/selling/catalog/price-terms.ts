import type { Named, PriceKind, PriceTerms } from '../../../shared/price-terms.ts';
import type { Store } from '../../platform/store/store.ts';
import { type Copy, noteEdit } from '../../site/records.ts';
import { changeCatalog } from './products.ts';

export function findTerms<Kind extends PriceKind>(
  store: Store,
  kind: Kind,
  id: string,
): PriceTerms[Kind] | null {
  const row = store.get<{ value: string }>(
    'SELECT value FROM price_terms WHERE kind = ? AND id = ?',
    kind,
    id,
  );
  return JSON.parse(row?.value ?? 'null');
}

/** In the same order on every terminal. */
export function allTerms<Kind extends PriceKind>(store: Store, kind: Kind): Named<PriceTerms[Kind]>[] {
  // A folder that is only read may be older than the table.
  if (!store.has('price_terms')) return [];
  return store
    .tuples<[string, string]>(
      "SELECT id, value FROM price_terms WHERE kind = ? ORDER BY coalesce(value ->> 'name', value ->> 'code'), id",
      kind,
    )
    .map(([id, value]) => ({ ...JSON.parse(value), id }));
}

/** A null value deletes. */
export function saveTerms<Kind extends PriceKind>(
  store: Store,
  kind: Kind,
  id: string,
  value: PriceTerms[Kind] | null,
): void {
  changeCatalog(store, () => {
    if (value) store.run('REPLACE INTO price_terms VALUES (?, ?, ?)', kind, id, JSON.stringify(value));
    else store.run('DELETE FROM price_terms WHERE kind = ? AND id = ?', kind, id);
    noteEdit(store, kind, id);
  });
}

export function termsCopy<Kind extends PriceKind>(store: Store, kind: Kind): Copy<PriceTerms[Kind]> {
  return {
    ids: () => store.tuples<[string]>('SELECT id FROM price_terms WHERE kind = ?', kind).flat(),
    read: (id) => findTerms(store, kind, id),
    write: (id, value) => saveTerms(store, kind, id, value),
  };
}
