import type { StockItem } from '../../../shared/contract/stock.ts';
import { type Problem, Refusal } from '../../../shared/refusal.ts';
import { type CountTiming, type SheetKind, type SheetLine, STOCK_MAX } from '../../../shared/stock.ts';
import { record } from '../../books/journal/journal.ts';
import type { Books } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { deleteDocument, readDocument, writeDocument } from '../../platform/store/documents.ts';
import type { Store } from '../../platform/store/store.ts';
import { noteStockChange } from '../../site/stock.ts';
import { searchStock } from './levels.ts';

// A delivery, a loss or a count is gathered on a sheet, which outlives a lock and a restart. It moves nothing until it
// is journalled.

const SHEET_LINES_MAX = 5000;
/** Keeps a row of the journal small enough to travel. */
const LINES_IN_A_ROW = 500;

export interface Sheet {
  id: string;
  kind: SheetKind;
  /** The line that was changed last comes first. */
  lines: SheetLine[];
  /** What was wrong with the last scan. */
  problem: Problem | null;
}

export function readSheet(store: Store): Sheet | null {
  return readDocument(store, 'stock-sheet');
}

export function loadSheet(store: Store, id: string): Sheet {
  const sheet = readSheet(store);
  if (sheet?.id !== id) throw new Refusal('stale');
  return sheet;
}

export function keepSheet(store: Store, sheet: Sheet | null): void {
  store.draft(() => {
    if (sheet) writeDocument(store, 'stock-sheet', sheet);
    else deleteDocument(store, 'stock-sheet');
    noteStockChange(store);
  });
}

function lineOf({ id, name, level }: StockItem, quantity: number, at: number): SheetLine {
  return { product: id, name, quantity, at, expected: level };
}

export function quantityOn({ lines }: Sheet, product: string): number | null {
  return lines.find((line) => line.product === product)?.quantity ?? null;
}

/** Only a count has a use for zero. With null, the product leaves the sheet. */
export function withQuantity(sheet: Sheet, item: StockItem, quantity: number | null, now: number): Sheet {
  const others = sheet.lines.filter(({ product }) => product !== item.id);
  if (quantity === null || (quantity === 0 && sheet.kind !== 'count'))
    return { ...sheet, lines: others, problem: null };
  if (quantity > STOCK_MAX) throw new Refusal('quantity-invalid', String(STOCK_MAX));
  if (others.length >= SHEET_LINES_MAX) throw new Refusal('sheet-full', String(SHEET_LINES_MAX));
  return { ...sheet, lines: [lineOf(item, quantity, now), ...others], problem: null };
}

/** The lines that put at zero all that a count has not met. */
export function uncountedLines(books: Books, { lines }: Sheet): SheetLine[] {
  const counted = new Set(lines.map(({ product }) => product));
  return searchStock(books, '', false, -1)
    .filter(({ id, level }) => level !== 0 && !counted.has(id))
    .map((item) => lineOf(item, 0, books.clock.now()));
}

interface Signature {
  operator: string;
  note: string;
  timing?: CountTiming | undefined;
}

export function journalSheet(books: Books, { id: sheetId, kind, lines }: Sheet, signature: Signature): void {
  if (lines.length === 0) throw new Refusal('sheet-empty');
  const about = { sheetId, kind, environment: environmentOf(books.settings), ...signature };
  books.store.write(() => {
    for (let from = 0; from < lines.length; from += LINES_IN_A_ROW)
      record(books, 'stock', { ...about, lines: lines.slice(from, from + LINES_IN_A_ROW) });
    keepSheet(books.store, null);
  });
}
