import { create } from 'zustand';
import type { PurseSummary } from '../../../shared/contract/badges.ts';
import type { Reply } from '../../../shared/contract/bridge.ts';
import type { CompletedSale } from '../../../shared/contract/views.ts';
import type { PricedLine } from '../../../shared/pricing.ts';
import type { Product } from '../../../shared/product.ts';
import type { Problem } from '../../../shared/refusal.ts';

export type OpenDialog =
  | {
      kind: 'free-amount' | 'beneficiary' | 'card-options' | 'parked' | 'status' | 'review' | 'shortcuts';
    }
  | { kind: 'request' | 'deposit' | 'follow-ups' | 'saved-card' | 'receipt' | 'next-quantity' }
  /** `decide` sends again, with a manager's PIN, what was refused for this `problem`. */
  | { kind: 'manager' | 'force'; problem: Problem; decide(pin: string | undefined): Promise<Reply> }
  | { kind: 'subscribe' | 'top-up'; product: Product }
  | { kind: 'pay-by-badge' | 'customer' | 'promotion' | 'group' | 'provenance' }
  /** `at` tells a second scan of the same code from the first. */
  | { kind: 'lookup'; code: string; at: number }
  | { kind: 'replace-badge'; purse: PurseSummary }
  /** Chooses the day or the slot of a product that is being added, or of a line. */
  | { kind: 'visit'; of: Product | PricedLine }
  | { kind: 'move'; saleId: string; reference: string; ticketIds?: string[] }
  | { kind: 'history'; query?: string }
  | { kind: 'quantity'; line: PricedLine }
  /** With no line, the discount applies to the whole basket. */
  | { kind: 'discount'; line: PricedLine | null }
  | { kind: 'abandon' | 'mail-receipt'; saleId: string }
  /** `lines` are chosen from the start. */
  | { kind: 'refund'; sale: CompletedSale; lines?: { lineId: number; quantity: number }[] };

/** The window's only state of its own: a dialog holds nothing that has been decided yet. */
export const useDialog = create<{ dialog: OpenDialog | null }>(() => ({ dialog: null }));

export function openDialog(dialog: OpenDialog): void {
  useDialog.setState({ dialog });
}

export function closeDialog(): void {
  useDialog.setState({ dialog: null });
}
