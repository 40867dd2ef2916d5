import { z } from 'zod';
import type { Problem } from '../refusal.ts';
import {
  type ListedMove,
  SHEET_KINDS,
  type SheetKind,
  type SheetLine,
  STOCK_MAX,
  type StockTerms,
} from '../stock.ts';
import { amount, command, id, line, MANAGER, scan } from './command.ts';
import type { Parcel } from './office.ts';

const units = z.int().min(0).max(STOCK_MAX);

export const stockTerms: z.ZodType<StockTerms> = z.object({
  cost: amount.nullable(),
  alertAt: units.nullable(),
});

export const STOCK_COMMANDS = {
  /** `onlyShort` keeps what is low or sold out. `count` asks for more than the first 50. */
  'stock.list': command(MANAGER, {
    query: line(100),
    onlyShort: z.boolean(),
    count: z.int().positive().optional(),
  }),
  'stock.totals': command(MANAGER, {}),
  'stock.moves': command(MANAGER, { product: id }),
  'stock.export': command(MANAGER, {}),

  /** Opens this terminal's one sheet. */
  'stock.begin': command(MANAGER, { kind: z.enum(SHEET_KINDS) }),
  'stock.sheet': command(MANAGER, {}),
  /** Adds one unit to the sheet. With no sheet, the code is shown to the screen. */
  'stock.scan': command(MANAGER, scan),
  /** With null, the product leaves the sheet. */
  'stock.set': command(MANAGER, { sheetId: id, product: id, quantity: units.nullable() }),
  'stock.discard': command(MANAGER, { sheetId: id }),
  /** With `zeroRest`, a count puts at zero the products that it has not met. */
  'stock.commit': command(MANAGER, { sheetId: id, note: line(200), zeroRest: z.boolean().optional() }),
};

export interface StockItem extends StockTerms {
  id: string;
  sku: string;
  name: string;
  category: string | null;
  level: number;
}

export interface StockTotals {
  products: number;
  units: number;
  /** At cost. It leaves out the `uncosted` products, which have units and no cost. */
  value: number;
  uncosted: number;
  short: number;
}

export interface SheetView {
  id: string;
  kind: SheetKind;
  /** The latest lines, newest first. */
  lines: SheetLine[];
  products: number;
  units: number;
  /** What was wrong with the last scan. */
  problem: Problem | null;
}

export interface Shortage {
  name: string;
  left: number;
}

export interface StockView {
  /** It changes whenever a level or the sheet does. */
  edition: number;
  /** What the till's basket holds more of than the site is known to have. */
  shortages: Shortage[];
}

export interface StockResults {
  'stock.list': { items: (StockItem & { onSheet: number | null })[]; more: boolean };
  'stock.totals': StockTotals;
  /** Each names its terminal. */
  'stock.moves': ListedMove[];
  'stock.export': Parcel;
  'stock.sheet': SheetView | null;
}
