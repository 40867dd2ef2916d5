import type { StockItem, StockTotals } from '../../../shared/contract/stock.ts';
import { shelfId } from '../../../shared/site/stock.ts';
import { searchForm } from '../../../shared/text.ts';
import type { Books } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';

// What this terminal knows of the site's stock without asking the hub. A training sees the real levels.

type Known = Pick<Books, 'store' | 'settings'>;

export function keepsStock({ settings }: Pick<Books, 'settings'>): boolean {
  return settings.features?.stock ?? false;
}

/** Its one value is what the ids of the environment's shelves start with. */
const ITEMS = `(SELECT p.id, sku, name, category, place, search_form, stock ->> 'cost' AS cost,
    stock ->> 'alertAt' AS alertAt, coalesce(heard.value ->> 'rank', 0) AS rank,
    coalesce(heard.value ->> 'level', 0)
      + (SELECT coalesce(sum(quantity), 0) FROM unheard_stock WHERE shelf = prefix || p.id) AS level
  FROM (SELECT ? AS prefix) CROSS JOIN products p
  LEFT JOIN site_records heard ON heard.kind = 'stock' AND heard.id = prefix || p.id
  WHERE stock IS NOT NULL)`;

/** What is sold out is short, whether or not it has a threshold. */
const SHORT = 'level <= coalesce(alertAt, 0)';

function select({ store, settings }: Known, rest: string, ...values: (string | number)[]): StockItem[] {
  return store.all(
    `SELECT id, sku, name, category, cost, alertAt, level FROM ${ITEMS} ${rest}`,
    shelfId(environmentOf(settings), ''),
    ...values,
  );
}

/** Those of these products whose stock is kept. */
export function stockItems(books: Known, skus: string[]): StockItem[] {
  return select(books, 'WHERE sku IN (SELECT value FROM json_each(?))', JSON.stringify(skus));
}

export function stockItemById(books: Known, id: string): StockItem | undefined {
  return select(books, 'WHERE id = ?', id)[0];
}

/** A count of -1 gives them all. */
export function searchStock(books: Known, query: string, onlyShort: boolean, count: number): StockItem[] {
  const words = searchForm(query).split(' ').filter(Boolean);
  const conditions = [...words.map(() => 'instr(search_form, ?)'), onlyShort ? SHORT : '1'];
  return select(books, `WHERE ${conditions.join(' AND ')} ORDER BY place LIMIT ?`, ...words, count);
}

export function stockTotals({ store, settings }: Known): StockTotals {
  return store.get(
    `SELECT count(*) AS products, total(max(level, 0)) AS units, total(max(level, 0) * cost) AS value,
       count(*) FILTER (WHERE ${SHORT}) AS short, count(*) FILTER (WHERE level > 0 AND cost IS NULL) AS uncosted
     FROM ${ITEMS}`,
    shelfId(environmentOf(settings), ''),
  ) as StockTotals;
}

/** The highest rank among the counts that the levels start from. */
export function highestRank({ store, settings }: Known): number {
  const sql = `SELECT max(rank) AS rank FROM ${ITEMS}`;
  return store.get<{ rank: number | null }>(sql, shelfId(environmentOf(settings), ''))?.rank ?? 0;
}
