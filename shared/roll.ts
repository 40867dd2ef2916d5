import type { Way } from './means.ts';
import type { Obstacle, RefundLine } from './refund.ts';

/** One sale's valid tickets for a slot. */
export interface RollLine {
  saleId: string;
  reference: string;
  tickets: { id: string; position: number; name: string; entered: boolean; forcedBy: string | null }[];
  /** The buyer's name or address, where this terminal knows one. */
  buyer?: string | undefined;
  /** What a cancelled slot still owes for them, how it was paid, and why it cannot go back that way. */
  owed?: { amount: number; lines: RefundLine[]; ways: Way[]; obstacles: Obstacle[] } | undefined;
}
