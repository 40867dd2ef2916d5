import type { Product } from '../../../shared/product.ts';
import { barcodeKey } from '../../../shared/scan/read-scan.ts';
import type { RecordValue } from '../../../shared/site/records.ts';
import { searchForm } from '../../../shared/text.ts';
import { readDocument, writeDocument } from '../../platform/store/documents.ts';
import type { Store } from '../../platform/store/store.ts';
import type { Copy } from '../../site/records.ts';
import { noteEdit } from '../../site/records.ts';

/** More tiles than this are searched for rather than scrolled through. */
const PAGE_SIZE = 60;

const EXPORTED_AT_ONCE = 250;

/** A kiosk shows only a short list of products. */
const KIOSK_PRODUCTS_MAX = 40;

/** The fields that few products have. Each is kept as JSON in the column of its name, which is null without it. */
const OPTIONAL = [
  'otherBarcodes',
  'subscription',
  'credit',
  'variant',
  'prices',
  'conditions',
  'accompanied',
  'pack',
  'stock',
] as const;
type Optional = (typeof OPTIONAL)[number];

const SELECT = `SELECT sku, name, price, vat_rate AS vatRate, barcode, category, ancv_eligible AS ancvEligible,
  ticket, ${OPTIONAL}, kiosk, picture, names FROM products`;

type Row = Omit<Product, 'ancvEligible' | 'kiosk' | 'ticket' | 'names' | Optional> &
  Record<Optional, string | null> &
  Record<'ancvEligible' | 'kiosk', number> &
  Record<'ticket' | 'names', string>;

function fromRow(row: Row): Product {
  const product: Record<string, unknown> = {};
  for (const [field, value] of Object.entries(row)) {
    if (!OPTIONAL.includes(field as Optional)) product[field] = value;
    else if (value !== null) product[field] = JSON.parse(value as string);
  }
  return {
    ...(product as unknown as Product),
    ancvEligible: row.ancvEligible === 1,
    kiosk: row.kiosk === 1,
    ticket: JSON.parse(row.ticket),
    names: JSON.parse(row.names),
  };
}

const FIELDS = [
  ...'name price vat_rate barcode barcode_key category ancv_eligible search_form ticket kiosk picture names'.split(
    ' ',
  ),
  ...OPTIONAL,
];
const SAVE = `INSERT INTO products (id, place, sku, ${FIELDS})
  VALUES (lower(hex(randomblob(16))), (SELECT coalesce(max(place), 0) + 1 FROM products), ?, ${FIELDS.map(() => '?')})
  ON CONFLICT (sku) DO UPDATE SET ${FIELDS.map((field) => `${field} = excluded.${field}`)}`;

/** Runs a statement that changes products, and tells the site which. Call it in `changeCatalog`. */
export function editProducts(store: Store, statement: string, ...values: (string | number | null)[]): void {
  for (const [id] of store.tuples<[string]>(`${statement} RETURNING products.id`, ...values))
    noteEdit(store, 'product', id);
}

/** Adds or replaces by reference. A new product comes last, and one that is replaced keeps its place. */
export function saveProducts(store: Store, products: Product[]): void {
  changeCatalog(store, () => {
    for (const { sku, name, barcode, ...product } of products) {
      const key = barcode === null ? null : barcodeKey(barcode);
      // Two products may be exchanging their barcodes.
      store.run('UPDATE products SET barcode_key = NULL WHERE barcode_key = ? AND sku <> ?', key, sku);
      editProducts(
        store,
        SAVE,
        sku,
        name,
        product.price,
        product.vatRate,
        barcode,
        key,
        product.category,
        Number(product.ancvEligible && product.credit?.unit !== 'money'),
        searchForm(`${name} ${sku} ${barcode ?? ''}`),
        JSON.stringify(product.ticket),
        Number(product.kiosk),
        product.picture,
        JSON.stringify(product.names),
        ...OPTIONAL.map((field) => (product[field] ? JSON.stringify(product[field]) : null)),
      );
      store.run('DELETE FROM other_barcodes WHERE sku = ?', sku);
      for (const other of product.otherBarcodes ?? [])
        store.run('REPLACE INTO other_barcodes VALUES (?, ?)', barcodeKey(other), sku);
    }
  });
}

/** The products that stay keep their ids, and take the list's order. */
export function replaceCatalog(store: Store, products: Product[]): void {
  const skus = JSON.stringify(products.map(({ sku }) => sku));
  editProducts(store, 'DELETE FROM products WHERE sku NOT IN (SELECT value FROM json_each(?))', skus);
  saveProducts(store, products);
  editProducts(
    store,
    'UPDATE products SET place = key + 1 FROM json_each(?) WHERE sku = value AND place <> key + 1',
    skus,
  );
}

/** The catalogue as the site's records. */
export function productCopy(store: Store): Copy<RecordValue<'product'>> {
  return {
    ids: () => store.tuples<[string]>('SELECT id FROM products').flat(),
    read(id) {
      const row = store.get<Row & { place: number }>(
        `${SELECT.replace('SELECT', 'SELECT place,')} WHERE id = ?`,
        id,
      );
      return row ? ({ ...fromRow(row), place: row.place } as RecordValue<'product'>) : null;
    },
    write: (id, value) =>
      changeCatalog(store, () => {
        // Another product with this reference is an older one of a joining terminal, or will be sent under a new one.
        store.run('DELETE FROM products WHERE id = ? OR sku = ?', id, value?.sku ?? null);
        if (!value) return;
        saveProducts(store, [value as unknown as Product]);
        store.run('UPDATE products SET id = ?, place = ? WHERE sku = ?', id, value.place, value.sku);
      }),
  };
}

/** The catalogue's revision goes up with each change. */
export function catalogRevision(store: Store): number {
  return readDocument<number>(store, 'catalog-revision') ?? 0;
}

export function changeCatalog(store: Store, change: () => void): void {
  store.write(() => {
    change();
    writeDocument(store, 'catalog-revision', catalogRevision(store) + 1);
  });
}

/** Caches what a view reads from the catalogue, until the catalogue changes. */
export function cachedFromCatalog<Value>(store: Store, read: (store: Store) => Value): () => Value {
  let cached: { revision: number; value: Value } | null = null;
  return () => {
    const revision = catalogRevision(store);
    if (cached?.revision !== revision) cached = { revision, value: read(store) };
    return cached.value;
  };
}

export function allProducts(store: Store): Product[] {
  return store.all<Row>(`${SELECT} ORDER BY place, sku`).map(fromRow);
}

export function* pagesOfProducts(store: Store): Generator<Product[]> {
  // Pages go by reference, because a manager may reorder the catalogue between two of them.
  const skus = store.tuples<[string]>('SELECT sku FROM products ORDER BY place, sku').flat();
  for (let at = 0; at < skus.length; at += EXPORTED_AT_ONCE) {
    const page = JSON.stringify(skus.slice(at, at + EXPORTED_AT_ONCE));
    yield store
      .all<Row>(`${SELECT} WHERE sku IN (SELECT value FROM json_each(?)) ORDER BY place, sku`, page)
      .map(fromRow);
  }
}

export function kioskProducts(store: Store, most: number = KIOSK_PRODUCTS_MAX): Product[] {
  return store.all<Row>(`${SELECT} WHERE kiosk ORDER BY place, sku LIMIT ?`, most).map(fromRow);
}

export function kioskProductCount(store: Store): number {
  return store.get<{ count: number }>('SELECT count(*) AS count FROM products WHERE kiosk')?.count ?? 0;
}

export function subscriptionProducts(store: Store): Product[] {
  return store.all<Row>(`${SELECT} WHERE subscription IS NOT NULL ORDER BY sku`).map(fromRow);
}

/** A limit of -1 gives them all. */
export function creditProducts(store: Store, limit: number = PAGE_SIZE): Product[] {
  return store.all<Row>(`${SELECT} WHERE credit IS NOT NULL ORDER BY place, sku LIMIT ?`, limit).map(fromRow);
}

export function productBySku(store: Store, sku: string): Product | null {
  const row = store.get<Row>(`${SELECT} WHERE sku = ?`, sku);
  return row ? fromRow(row) : null;
}

/** The product whose barcode matches the earliest of a scan's possible readings. */
export function productByBarcode(store: Store, readings: string[]): Product | null {
  for (const reading of readings) {
    const row = store.get<Row>(`${SELECT} WHERE barcode_key = ?`, barcodeKey(reading));
    if (row) return fromRow(row);
  }
  // A folder that is only read may be older than the table.
  for (const reading of store.has('other_barcodes') ? readings : []) {
    const other = store.get<{ sku: string }>(
      'SELECT sku FROM other_barcodes WHERE barcode_key = ?',
      barcodeKey(reading),
    );
    if (other) return productBySku(store, other.sku);
  }
  return null;
}

export function categories(store: Store): string[] {
  return store
    .all<{ category: string }>(
      'SELECT category FROM products WHERE category IS NOT NULL GROUP BY category ORDER BY min(place), category',
    )
    .map((row) => row.category);
}

function browse(store: Store, query: string, category: string | null): Row[] {
  const words = searchForm(query).split(' ').filter(Boolean);
  const limit = `ORDER BY place, sku LIMIT ${PAGE_SIZE + 1}`;
  // A search looks through every category, and wants all its words, in any order.
  if (words.length > 0) {
    return store.all(
      `${SELECT} WHERE ${words.map(() => 'instr(search_form, ?)').join(' AND ')} ${limit}`,
      ...words,
    );
  }
  return category === null
    ? store.all(`${SELECT} ${limit}`)
    : store.all(`${SELECT} WHERE category = ? ${limit}`, category);
}

export function browseProducts(
  store: Store,
  query: string,
  category: string | null,
): { products: Product[]; more: boolean } {
  const rows = browse(store, query, category);
  return { products: rows.slice(0, PAGE_SIZE).map(fromRow), more: rows.length > PAGE_SIZE };
}
