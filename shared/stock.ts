/** The most that one movement, one count or one threshold can be. */
export const STOCK_MAX = 1_000_000;

/** What a product whose stock is kept says of it. Its level is no part of it, since that is the sum of movements. */
export interface StockTerms {
  /** What one unit costs the site, before VAT, in minor units. */
  cost: number | null;
  /** The stock is low at this level and below. */
  alertAt: number | null;
}

/** A receipt's line that moves a product's stock. A product is named by its id, which never changes. */
export interface StockedLine {
  lineId: number;
  product: string;
}

/** What staff enter on a sheet. The other movements come of sales and refunds. */
export const SHEET_KINDS = ['delivery', 'loss', 'count'] as const;
export type SheetKind = (typeof SHEET_KINDS)[number];

export interface SheetLine {
  product: string;
  name: string;
  quantity: number;
  /** When its quantity was last changed, and the level that was known then. */
  at: number;
  expected: number;
}

/** What lets every terminal's movements be placed before or after a count. */
export interface CountTiming {
  /** Of two counts of a product, the one of higher rank stands. */
  rank: number;
  /** How far each terminal's clock was ahead of the counter's, by its id. */
  aheadMs: Record<string, number>;
}

/** A sheet as the journal holds it. */
export interface SheetRecord {
  sheetId: string;
  kind: SheetKind;
  note: string;
  lines: SheetLine[];
  timing?: CountTiming | undefined;
}

/** One line of a product's stock. The same id always means the same movement, however often it is told. */
export interface StockMove {
  id: string;
  product: string;
  kind: SheetKind | 'sale' | 'return';
  /** Negative for what leaves. A count has what it found. */
  quantity: number;
  /** On the clock of its terminal. */
  at: number;
  operator: string;
  /** A sale's reference, or what staff wrote. */
  note: string;
  count?: (CountTiming & { expected: number }) | undefined;
}

/** A movement that is `absorbed` came before the last count, and no longer changes the level. */
export type ListedMove = StockMove & { terminal: string; absorbed: boolean };

/**
 * What happened before a count is already in what the count found, however late it is told. No sequence number can say
 * which of a cut-off till's sales came first, so each terminal's own clock does, with its drift taken out.
 */
export function isAfterCount(
  count: StockMove | null,
  { terminal, at }: { terminal: string; at: number },
): boolean {
  return count === null || at > count.at + (count.count?.aheadMs[terminal] ?? 0);
}

export function isLow(level: number, { alertAt }: Pick<StockTerms, 'alertAt'>): boolean {
  return alertAt !== null && level <= alertAt;
}

/** A level below zero is a mistake to look into, and is worth nothing. */
export function valueAtCost(level: number, { cost }: Pick<StockTerms, 'cost'>): number | null {
  return cost === null ? null : Math.max(0, level) * cost;
}
