import type { Shortage, StockItem } from '../../../shared/contract/stock.ts';
import { sum } from '../../../shared/money.ts';
import type { Line } from '../../../shared/pricing.ts';
import type { Environment, SaleRecord } from '../../../shared/sale-record.ts';
import type { StockedLine } from '../../../shared/stock.ts';
import type { Books } from '../../platform/core/core.ts';
import { keepsStock, stockItems } from './levels.ts';

// What a basket takes from the stock. Its row in the journal is what moves it, so no sale waits for the hub.

interface Sold {
  environment: Environment;
  basket: { lines: Line[] };
}

/** A pack is in a basket as the lines of its products, so those are what leave the stock. */
function itemsIn(books: Books, lines: Line[]): StockItem[] {
  return stockItems(
    books,
    lines.flatMap(({ sku }) => sku ?? []),
  );
}

export function stockedLines(books: Books, { environment, basket: { lines } }: Sold): StockedLine[] {
  if (!keepsStock(books) || environment === 'training') return [];
  const ids = new Map<string | null, string>(itemsIn(books, lines).map(({ sku, id }) => [sku, id]));
  return lines.flatMap(({ id: lineId, sku }) => {
    const product = ids.get(sku);
    return product ? [{ lineId, product }] : [];
  });
}

/** What left with a line comes back with it, even under another reference. A line sold before its stock was kept does too. */
export function returnedLines(
  books: Books,
  sale: Sold & Pick<SaleRecord, 'stock'>,
  refunded: { lineId: number }[],
): StockedLine[] {
  const left = sale.stock ?? [];
  const since = stockedLines(books, sale).filter(
    (line) => !left.some(({ lineId }) => lineId === line.lineId),
  );
  return [...left, ...since].filter((line) => refunded.some(({ lineId }) => lineId === line.lineId));
}

/** The products of which a basket holds more than the site is known to have. */
export function shortagesIn(books: Books, lines: Line[]): Shortage[] {
  const bySku = Map.groupBy(lines, ({ sku }) => sku);
  const wanted = (sku: string): number => sum((bySku.get(sku) ?? []).map(({ quantity }) => quantity));
  return itemsIn(books, lines)
    .filter(({ sku, level }) => wanted(sku) > level)
    .map(({ name, level }) => ({ name, left: Math.max(0, level) }));
}
