import { Refusal } from '../../../shared/refusal.ts';
import type { Store } from '../../platform/store/store.ts';
import { categories, editProducts } from './products.ts';

// Products are listed by their place, and a category's place is that of its first product.

type Placed = { sku: string; place: number };

export function putFirst(store: Store, sku: string): void {
  editProducts(store, 'UPDATE products SET place = (SELECT min(place) FROM products) - 1 WHERE sku = ?', sku);
}

/** Gives products the places in turn. Two that terminals added at the same moment share one, and are set apart. */
function arrange(store: Store, products: Placed[], places: number[]): void {
  let last = -Infinity;
  for (const [index, { sku, place }] of products.entries()) {
    last = Math.max(last + 1, places[index] ?? last);
    if (last !== place) editProducts(store, 'UPDATE products SET place = ? WHERE sku = ?', last, sku);
  }
}

function productsIn(store: Store, category: string | null): Placed[] {
  return store.all('SELECT sku, place FROM products WHERE category IS ? ORDER BY place, sku', category);
}

function moved<Item>(items: Item[], from: number, to: 'top' | 'up' | 'down'): Item[] {
  if (from < 0) throw new Refusal('not-found');
  const target = { top: 0, up: Math.max(0, from - 1), down: from + 1 }[to];
  return items.toSpliced(from, 1).toSpliced(target, 0, ...items.slice(from, from + 1));
}

/** The products of a category exchange places among themselves alone, so the categories keep their order. */
export function moveProduct(store: Store, sku: string, to: 'top' | 'up' | 'down'): void {
  const product = store.get<{ category: string | null }>('SELECT category FROM products WHERE sku = ?', sku);
  const products = productsIn(store, product?.category ?? null);
  const from = products.findIndex((each) => each.sku === sku);
  arrange(
    store,
    moved(products, from, to),
    products.map(({ place }) => place),
  );
}

/** Products are regrouped by category, those with none last, so that a list of them all follows the new order too. */
export function moveCategory(store: Store, name: string, to: 'up' | 'down'): void {
  const names = categories(store);
  const products = [...moved(names, names.indexOf(name), to), null].flatMap((each) =>
    productsIn(store, each),
  );
  arrange(
    store,
    products,
    products.map(({ place }) => place).sort((a, b) => a - b),
  );
}
