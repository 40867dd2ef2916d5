import type { SheetRecord, StockedLine, StockMove } from '../stock.ts';
import type { JournalEntry } from './entries.ts';

function unitsMoved(stock: StockedLine[] = [], quantityOf: (lineId: number) => number): Map<string, number> {
  const units = new Map<string, number>();
  for (const { lineId, product } of stock) units.set(product, (units.get(product) ?? 0) + quantityOf(lineId));
  return units;
}

function ofSheet({ sheetId, kind, note, lines, timing }: SheetRecord, operator: string): StockMove[] {
  return lines.map(({ product, quantity, at, expected }) => {
    const about = { id: `${sheetId} ${product}`, product, kind, operator, note };
    if (kind === 'count') return { ...about, quantity, at, count: timing && { ...timing, expected } };
    return { ...about, quantity: kind === 'loss' ? -quantity : quantity, at };
  });
}

/** What one row of a journal, written `at` that time, does to the stock. The stock is made of nothing else. */
export function stockMovesOf({ kind, entry }: JournalEntry, at: number): StockMove[] {
  if (kind === 'stock') return ofSheet(entry, entry.operator);
  if ((kind !== 'sale' && kind !== 'refund') || !entry.stock) return [];
  const about = { at, operator: entry.operator, note: entry.reference };
  if (kind === 'refund') {
    const back = unitsMoved(
      entry.stock,
      (id) => entry.lines.find(({ lineId }) => lineId === id)?.quantity ?? 0,
    );
    return [...back].map(([product, quantity]) => ({
      ...{ id: `${entry.refundId} ${product}`, product, kind: 'return', quantity },
      ...about,
    }));
  }
  const gone = unitsMoved(
    entry.stock,
    (id) => entry.basket.lines.find((line) => line.id === id)?.quantity ?? 0,
  );
  // A restored terminal can end a sale again. Goods leave again only if other money paid for them.
  const sale = `${entry.saleId} ${entry.tenders[0]?.attemptId ?? 'free'}`;
  return [...gone].map(([product, quantity]) => ({
    ...{ id: `${sale} ${product}`, product, kind: 'sale', quantity: -quantity },
    ...about,
  }));
}
