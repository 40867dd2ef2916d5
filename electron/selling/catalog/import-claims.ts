import type { ImportCause, ImportFault } from '../../../shared/catalog-import.ts';
import { barcodesOf, type Product } from '../../../shared/product.ts';
import { barcodeKey } from '../../../shared/scan/read-scan.ts';
import type { Header } from '../../platform/imports/open-file.ts';
import { faultAt } from '../../platform/imports/read-rows.ts';
import type { Store } from '../../platform/store/store.ts';
import type { Field } from './file-columns.ts';
import { paddedReferences } from './file-references.ts';
import { productByBarcode, productBySku } from './products.ts';

/** Checks what no row can show alone. `reference` and `name` give false for one that an earlier row has. */
export interface Claims {
  reference(header: Header<Field>, row: number, sku: string): boolean;
  name(header: Header<Field>, row: number, name: string): boolean;
  hasReference(sku: string): boolean;
  product(header: Header<Field>, row: number, before: Product | null, after: Product): void;
  finish(): void;
}

type Places = Map<string, number | string>;

const fitsInPack = ({ pack, credit, subscription }: Product): boolean => !(pack || credit || subscription);

export function startClaims(store: Store, refuse: (fault: ImportFault) => void): Claims {
  const [references, names, barcodes]: [Places, Places, Places] = [new Map(), new Map(), new Map()];
  const padded = paddedReferences(store);
  /** A clash with another product is a fault, unless the file also has a row for that product. */
  const clashes: { otherSku: string; fault: ImportFault }[] = [];
  const parts: { sku: string; fault: ImportFault }[] = [];
  /** The file's products that no pack may hold. */
  const unfit = new Map<string, ImportFault>();
  const packs = store.all<{ sku: string; pack: string }>(
    'SELECT sku, pack FROM products WHERE pack IS NOT NULL',
  );

  function claim(
    places: Places,
    key: string,
    header: Header<Field>,
    row: number,
    field: Field,
    cause: ImportCause,
  ): boolean {
    const first = places.get(key);
    if (first === undefined) places.set(key, header.sheet ? `${row} (${header.sheet})` : row);
    else refuse(faultAt(header, row, field, cause, String(first)));
    return first === undefined;
  }

  return {
    reference: (header, row, sku) => claim(references, sku, header, row, 'sku', 'reference-repeated'),
    name: (header, row, name) => claim(names, name, header, row, 'name', 'name-repeated'),
    hasReference: (sku) => references.has(sku),

    product(header, row, before, after) {
      const original = before ? undefined : padded.get(`${after.sku} ${after.name}`);
      if (original)
        clashes.push({ otherSku: original, fault: faultAt(header, row, 'sku', 'zeros-lost', original) });
      for (const code of barcodesOf(after)) {
        const isFirst = claim(barcodes, barcodeKey(code), header, row, 'barcode', 'barcode-repeated');
        const owner =
          !isFirst || original || code === before?.barcode ? null : productByBarcode(store, [code]);
        if (owner)
          clashes.push({
            otherSku: owner.sku,
            fault: faultAt(header, row, 'barcode', 'barcode-taken', owner.sku),
          });
      }
      for (const { sku } of after.pack ?? [])
        parts.push({ sku, fault: faultAt(header, row, 'pack', 'pack-invalid', sku) });
      if (!fitsInPack(after)) unfit.set(after.sku, faultAt(header, row, 'sku', 'pack-invalid', after.sku));
    },

    finish() {
      for (const { otherSku, fault } of clashes) if (!references.has(otherSku)) refuse(fault);
      for (const { sku, fault } of parts) {
        const stored = references.has(sku) ? null : productBySku(store, sku);
        if (references.has(sku) ? unfit.has(sku) : !stored || !fitsInPack(stored)) refuse(fault);
      }
      for (const { pack } of packs.filter(({ sku }) => !references.has(sku)))
        for (const { sku } of JSON.parse(pack) as NonNullable<Product['pack']>) {
          const fault = unfit.get(sku);
          if (fault) refuse(fault);
        }
    },
  };
}
