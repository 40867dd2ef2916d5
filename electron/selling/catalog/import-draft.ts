import { isDeepStrictEqual } from 'node:util';
import { type ImportFault, type ImportPreview } from '../../../shared/catalog-import.ts';
import { PREVIEW_LENGTH } from '../../../shared/table-import.ts';
import type { Product } from '../../../shared/product.ts';
import { barcodeKey } from '../../../shared/scan/read-scan.ts';
import type { Settings } from '../../platform/settings/settings.ts';
import { cellText } from '../../platform/spreadsheets/cell-text.ts';
import { columnLetters, type Row } from '../../platform/spreadsheets/table.ts';
import type { Store } from '../../platform/store/store.ts';
import { type Header, repeatsHeader } from './file-header.ts';
import { productOf } from './file-product.ts';
import { faultAt, rowReader } from './file-row.ts';
import { productByBarcode, productBySku } from './products.ts';

export interface Draft {
  add(row: Row): void;
  finish(): { preview: ImportPreview; products: Product[] };
}

export function previewOf(faults: ImportFault[], faultCount = faults.length): ImportPreview {
  const first = faults.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0)).slice(0, PREVIEW_LENGTH);
  return { added: 0, updated: 0, unchanged: 0, faults: first, faultCount, ignoredColumns: [], changes: [] };
}

/** Compares a file's rows with the catalogue and with each other, one at a time. */
export function startDraft(store: Store, settings: Settings, header: Header): Draft {
  const readRow = rowReader(header, settings);
  const counts = { added: 0, updated: 0, unchanged: 0 };
  const products: Product[] = [];
  const changes: ImportPreview['changes'] = [];
  const faults: ImportFault[] = [];
  let faultCount = 0;
  const skuRows = new Map<string, number>();
  const barcodeRows = new Map<string, number>();
  /** A clash with another product is a fault, unless the file also has a row for that product. */
  const clashes: { otherSku: string; fault: ImportFault }[] = [];
  const used = new Set(Object.values(header.positions));
  const ignored = header.titles.map((title, index) => title !== '' && !used.has(index));
  const untitled = new Set<number>();
  const padded = paddedReferences(store);

  function refuse(fault: ImportFault): void {
    if (faultCount++ < PREVIEW_LENGTH) faults.push(fault);
  }

  function claim(rows: Map<string, number>, key: string, row: number, field: 'sku' | 'barcode'): void {
    const first = rows.get(key);
    const cause = field === 'sku' ? 'reference-repeated' : 'barcode-repeated';
    if (first === undefined) rows.set(key, row);
    else refuse(faultAt(header, row, field, cause, String(first)));
  }

  function noteClashes(row: number, before: Product | null, { sku, name, barcode }: Product): void {
    const original = before ? undefined : padded.get(`${sku} ${name}`);
    const owner = barcode === null || barcode === before?.barcode ? null : productByBarcode(store, [barcode]);
    if (original)
      clashes.push({ otherSku: original, fault: faultAt(header, row, 'sku', 'zeros-lost', original) });
    else if (owner)
      clashes.push({
        otherSku: owner.sku,
        fault: faultAt(header, row, 'barcode', 'barcode-taken', owner.sku),
      });
  }

  function record(before: Product | null, after: Product): void {
    const outcome = before ? (isDeepStrictEqual(before, after) ? 'unchanged' : 'updated') : 'added';
    counts[outcome]++;
    if (outcome !== 'unchanged' && products.push(after) <= PREVIEW_LENGTH) changes.push({ before, after });
  }

  return {
    add({ number, cells: readCells }) {
      const cells = readCells();
      const texts = Array.from(cells, cellText);
      if (texts.every((text, index) => text === '' || ignored[index]) || repeatsHeader(header, texts)) return;
      for (const [index, text] of texts.entries()) if (text && !header.titles[index]) untitled.add(index);

      const faultsBefore = faultCount;
      const { values, faults: cellFaults } = readRow({ number, cells, texts });
      cellFaults.forEach(refuse);
      if (values.sku) claim(skuRows, values.sku, number, 'sku');
      if (values.barcode) claim(barcodeRows, barcodeKey(values.barcode), number, 'barcode');
      if (!values.sku || faultCount > faultsBefore) return;

      const before = productBySku(store, values.sku);
      const after = productOf(values, before);
      if ('cause' in after) return refuse(faultAt(header, number, after.field, after.cause));
      noteClashes(number, before, after);
      record(before, after);
    },
    finish() {
      const standing = clashes.filter(({ otherSku }) => !skuRows.has(otherSku)).map(({ fault }) => fault);
      if (faultCount + skuRows.size === 0)
        refuse({ row: null, column: null, cause: 'no-products', detail: '' });
      const preview = previewOf([...faults, ...standing], faultCount + standing.length);
      const ignoredColumns = [
        ...header.titles.filter((_, index) => ignored[index]),
        ...[...untitled].map(columnLetters),
      ];
      return preview.faultCount > 0
        ? { preview: { ...preview, ignoredColumns }, products: [] }
        : { preview: { ...preview, ...counts, ignoredColumns, changes }, products };
    },
  };
}

/** A spreadsheet that opens a CSV file makes `12` of `0012`, which would then be added as a twin. */
function paddedReferences(store: Store): Map<string, string> {
  const rows = store.all<Pick<Product, 'sku' | 'name'>>(
    "SELECT sku, name FROM products WHERE sku GLOB '0?*' AND sku NOT GLOB '*[^0-9]*'",
  );
  return new Map(rows.map(({ sku, name }) => [`${sku.replace(/^0+(?=\d)/, '')} ${name}`, sku]));
}
