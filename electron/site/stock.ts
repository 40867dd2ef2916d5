import type { JournalEntry } from '../../shared/journal/entries.ts';
import { stockMovesOf } from '../../shared/journal/row-stock.ts';
import { shelfId } from '../../shared/site/stock.ts';
import { readDocument, writeDocument } from '../platform/store/documents.ts';
import type { Store } from '../platform/store/store.ts';
import { lastPosted } from './outbox.ts';

// A terminal knows a level as the hub last said it, plus what has moved here since.

/** The edition goes up with each change to a level, or to this terminal's sheet. */
export function stockEdition(store: Store): number {
  return readDocument<number>(store, 'stock-edition') ?? 0;
}

export function noteStockChange(store: Store): void {
  writeDocument(store, 'stock-edition', stockEdition(store) + 1);
}

/** Call it once the row has been posted. */
export function noteUnheardStock(store: Store, row: JournalEntry, at: number): void {
  const moves = stockMovesOf(row, at);
  if (moves.length === 0 || !('environment' in row.entry)) return;
  const posted = lastPosted(store);
  for (const { product, quantity, count } of moves)
    store.run(
      'INSERT INTO unheard_stock VALUES (?, ?, ?)',
      ...[shelfId(row.entry.environment, product), posted, quantity - (count?.expected ?? 0)],
    );
  noteStockChange(store);
}

/** The levels that come with the hub's news hold this terminal's facts up to `taken`. */
export function forgetHeardStock(store: Store, taken: number): void {
  if (store.run('DELETE FROM unheard_stock WHERE posted <= ?', taken) > 0) noteStockChange(store);
}
