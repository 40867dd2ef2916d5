import type { Way } from './means.ts';

/** One sale's valid tickets for a slot. */
export interface RollLine {
  saleId: string;
  reference: string;
  tickets: { id: string; position: number; name: string; entered: boolean; forcedBy: string | null }[];
  /** The buyer's name or address, where this terminal knows one. */
  buyer?: string | undefined;
  /** What a cancelled slot still owes for them, and how it was paid. */
  owed?: { amount: number; ways: Way[] } | undefined;
}
