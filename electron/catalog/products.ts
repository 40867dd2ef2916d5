import type { Product } from '../../shared/product.ts';
import { barcodeKey } from '../../shared/scan/read-scan.ts';
import { searchForm } from '../../shared/text.ts';
import type { Topic } from '../core.ts';
import type { Store } from '../store/store.ts';

/** More tiles than this are searched for rather than scrolled through. */
const PAGE_SIZE = 60;

/** A kiosk is for a short list. */
const KIOSK_PRODUCTS_MAX = 40;

const SELECT = `SELECT sku, name, price, vat_rate AS vatRate, barcode, category, ancv_eligible AS ancvEligible,
  ticket, kiosk, picture, names FROM products`;

type Row = Omit<Product, 'ancvEligible' | 'kiosk' | 'ticket' | 'names'> &
  Record<'ancvEligible' | 'kiosk', number> &
  Record<'ticket' | 'names', string>;

function fromRow(row: Row): Product {
  return {
    ...row,
    ancvEligible: row.ancvEligible === 1,
    kiosk: row.kiosk === 1,
    ticket: JSON.parse(row.ticket),
    names: JSON.parse(row.names),
  };
}

/** The till shows products, and categories, in the order given. */
export function replaceCatalog(store: Store, products: Product[]): void {
  store.run('DELETE FROM products');
  for (const {
    sku,
    name,
    price,
    vatRate,
    barcode,
    category,
    ancvEligible,
    ticket,
    kiosk,
    picture,
    names,
  } of products) {
    store.run(
      `INSERT INTO products (sku, name, price, vat_rate, barcode, barcode_key, category, ancv_eligible, search_form,
         ticket, kiosk, picture, names) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
      sku,
      name,
      price,
      vatRate,
      barcode,
      barcode === null ? null : barcodeKey(barcode),
      category,
      Number(ancvEligible),
      searchForm(`${name} ${sku} ${barcode ?? ''}`),
      JSON.stringify(ticket),
      Number(kiosk),
      picture,
      JSON.stringify(names),
    );
  }
}

export function kioskProducts(store: Store): Product[] {
  return store.all<Row>(`${SELECT} WHERE kiosk ORDER BY rowid LIMIT ${KIOSK_PRODUCTS_MAX}`).map(fromRow);
}

export function productBySku(store: Store, sku: string): Product | null {
  const row = store.get<Row>(`${SELECT} WHERE sku = ?`, sku);
  return row ? fromRow(row) : null;
}

/** The first reading of a scan that is a product's barcode. */
export function productByBarcode(store: Store, readings: string[]): Product | null {
  for (const reading of readings) {
    const row = store.get<Row>(`${SELECT} WHERE barcode_key = ?`, barcodeKey(reading));
    if (row) return fromRow(row);
  }
  return null;
}

export function categories(store: Store): string[] {
  return store
    .all<{ category: string }>(
      'SELECT category FROM products WHERE category IS NOT NULL GROUP BY category ORDER BY min(rowid)',
    )
    .map((row) => row.category);
}

function browse(store: Store, query: string, category: string | null): Row[] {
  const words = searchForm(query).split(' ').filter(Boolean);
  const limit = `ORDER BY rowid LIMIT ${PAGE_SIZE + 1}`;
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

export function catalogCommands(store: Store): Topic<'catalog'> {
  return {
    'catalog.browse'({ query, category }) {
      const rows = browse(store, query, category);
      return { products: rows.slice(0, PAGE_SIZE).map(fromRow), more: rows.length > PAGE_SIZE };
    },
  };
}
