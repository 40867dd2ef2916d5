import { z } from 'zod';
import { entryOf, type JournalEntry, type JournalRow } from '../../../shared/journal/entries.ts';
import { takingsOf } from '../../../shared/journal/row-takings.ts';
import { ROW_PARTS } from '../../../shared/site/books.ts';
import { count, environment, key, text } from '../../../shared/site/fields.ts';
import { sheetRow, stockedLines } from '../../../shared/site/stock.ts';
import { tenderUse } from '../../../shared/site/tenders.ts';
import type { Takings } from '../../../shared/takings.ts';

const ended = { saleId: key, reference: key, environment, stock: stockedLines };
const { organisation, party, safe, settlement } = ROW_PARTS;
const lines = z.array(z.object({ quantity: count }));

/** What the hub's tables take from each kind of row. A row of any other kind is only kept. */
const SHAPES: Record<string, z.ZodType> = {
  sale: z.object({
    ...ended,
    number: count,
    basket: z.object({
      total: count,
      lines,
      promotion: z.object({ id: key }).optional(),
      organisation,
      party,
    }),
  }),
  abandon: z.object({ ...ended, basket: z.object({ total: count }) }),
  refund: z.object({ ...ended, refundId: key, number: count, total: count, lines, tickets: z.array(count) }),
  'give-back': z.object({ ...ended, amount: count }),
  settlement,
  posting: z.object({ environment, posting: z.object({}) }),
  'tender-use': tenderUse,
  stock: sheetRow,
  'gap-reason': z.object({ closingSeq: count, reason: text(1000) }),
  closing: z.object({ environment, period: key, number: count, firstDay: z.int(), lastDay: z.int(), safe }),
};
const ANY_ROW = z.object({
  saleId: key.optional(),
  environment: environment.optional(),
  amount: z.int().optional(),
  safeId: key.max(150).optional(),
});

/** Reads a journal's row, and what it adds to its day. It throws if the row is not what its kind says. */
export function readRow(row: JournalRow): { read: JournalEntry; takings: Partial<Takings> } {
  const read = entryOf(row);
  (Object.hasOwn(SHAPES, row.kind) ? SHAPES[row.kind] : ANY_ROW)?.parse(read.entry);
  return { read, takings: 'environment' in read.entry ? takingsOf(read, read.entry.environment) : {} };
}
