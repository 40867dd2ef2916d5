import type { Named, PriceKind, PriceTerms } from '../../../shared/price-terms.ts';
import type { Store } from '../../platform/store/store.ts';
import type { Copy } from '../../site/records.ts';
import { copyOfTerms, listTerms, readTerms, writeTerms } from '../../site/terms.ts';
import { changeCatalog } from './products.ts';

export function findTerms<Kind extends PriceKind>(
  store: Store,
  kind: Kind,
  id: string,
): PriceTerms[Kind] | null {
  return readTerms(store, kind, id) as PriceTerms[Kind] | null;
}

export function allTerms<Kind extends PriceKind>(store: Store, kind: Kind): Named<PriceTerms[Kind]>[] {
  return listTerms(store, kind) as Named<PriceTerms[Kind]>[];
}

/** A null value deletes. The prices that were worked out from the catalogue are forgotten. */
export function saveTerms<Kind extends PriceKind>(
  store: Store,
  kind: Kind,
  id: string,
  value: PriceTerms[Kind] | null,
): void {
  changeCatalog(store, () => writeTerms<PriceKind>(store, kind, id, value));
}

export function termsCopy<Kind extends PriceKind>(store: Store, kind: Kind): Copy<PriceTerms[Kind]> {
  return {
    ids: copyOfTerms(store, kind).ids,
    read: (id) => findTerms(store, kind, id),
    write: (id, value) => saveTerms(store, kind, id, value),
  };
}
