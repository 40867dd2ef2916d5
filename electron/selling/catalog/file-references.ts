import { searchForm } from '../../../shared/text.ts';
import type { Store } from '../../platform/store/store.ts';
import { productByBarcode, productBySku } from './products.ts';

/** It leaves room for a number that tells two references apart. */
const STEM_MAX_LENGTH = 56;

interface Unreferenced {
  name: string;
  category: string | null | undefined;
  barcode: string | undefined;
}

/**
 * Finds the reference of a row that has none: that of the product with its barcode or its name, so that a second
 * import adds no twins, or else a new one made from its name. `isTaken` tells those that the file has used.
 */
export function referenceFinder(
  store: Store,
  isTaken: (sku: string) => boolean,
): (row: Unreferenced) => { sku: string; made: boolean } {
  const lastNumbers = new Map<string, number>();
  return ({ name, category, barcode }) => {
    const namesakes = store
      .all<{ sku: string; category: string | null }>(
        'SELECT sku, category FROM products WHERE name = ? LIMIT 100',
        name,
      )
      .filter(({ sku }) => !isTaken(sku));
    const known =
      (barcode === undefined ? null : productByBarcode(store, [barcode])) ??
      namesakes.find((namesake) => namesake.category === category) ??
      (namesakes.length === 1 ? namesakes[0] : undefined);
    if (known) return { sku: known.sku, made: false };
    const stem =
      searchForm(name).toUpperCase().replaceAll(' ', '-').slice(0, STEM_MAX_LENGTH).toWellFormed() || 'P';
    for (let number = (lastNumbers.get(stem) ?? 0) + 1; ; number++) {
      const sku = number === 1 ? stem : `${stem}-${number}`;
      if (isTaken(sku) || productBySku(store, sku)) continue;
      lastNumbers.set(stem, number);
      return { sku, made: true };
    }
  };
}

/** A spreadsheet that opens a CSV file makes `12` of `0012`, which would then be added as a twin. */
export function paddedReferences(store: Store): Map<string, string> {
  const rows = store.all<{ sku: string; name: string }>(
    "SELECT sku, name FROM products WHERE sku GLOB '0?*' AND sku NOT GLOB '*[^0-9]*'",
  );
  return new Map(rows.map(({ sku, name }) => [`${sku.replace(/^0+(?=\d)/, '')} ${name}`, sku]));
}
