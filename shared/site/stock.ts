import { z } from 'zod';
import { type ListedMove, SHEET_KINDS, STOCK_MAX } from '../stock.ts';
import { count, environment, key, STAFFED, text } from './fields.ts';
import { call } from './wire.ts';

// The stock, as the site's rows, records and calls.

const units = count.max(STOCK_MAX);

export const stockedLines = z.array(z.object({ lineId: count, product: key })).optional();

export const sheetRow = z.object({
  environment,
  sheetId: key,
  kind: z.enum(SHEET_KINDS),
  note: text(200),
  lines: z.array(z.object({ product: key, quantity: units, at: z.int(), expected: z.int() })),
  timing: z.object({ rank: z.int(), aheadMs: z.record(key, z.int()) }).optional(),
});

/** One product's level in one environment. The hub writes it again at each movement. */
export const siteStock = z.object({
  level: z.int(),
  /** The rank of the count that it starts from, or 0. */
  rank: z.int(),
  /** How many deliveries and counts it has had, and how many it had when it was last announced as low. */
  restocks: count,
  told: count.nullable(),
});

export function shelfId(environment: string, product: string): string {
  return `${environment} ${product}`;
}

export const STOCK_CALLS = {
  /** A product's latest movements. */
  'stock.moves': call(STAFFED, { environment, product: key }, 'manager'),
};

export interface StockAnswers {
  /** Newest first. */
  'stock.moves': ListedMove[];
}

/** The terminal that gets this is the one that raises the alert. */
export interface LowStockMail {
  kind: 'stock-low';
  /** It names this shortage among all others. */
  occurrence: string;
  environment: z.infer<typeof environment>;
  sku: string;
  name: string;
  level: number;
}
