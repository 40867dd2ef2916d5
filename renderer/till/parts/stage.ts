import type { AttemptView, SaleView } from '../../../shared/contract/sale-view.ts';
import type { TillView } from '../../../shared/contract/views.ts';
import { isUnsettled, type UnsettledState } from '../../../shared/payment.ts';

export type Stage =
  | { kind: 'selling'; sale: SaleView | null }
  | { kind: 'methods' | 'cash' | 'paper-voucher' | 'card-manual' | 'own'; sale: SaleView }
  | { kind: 'waiting'; sale: SaleView; attempt: AttemptView; state: UnsettledState }
  | { kind: 'held'; sale: SaleView; deadline: number }
  | { kind: 'done'; sale: SaleView; completion: NonNullable<SaleView['completion']> };

/** What the cashier is doing. The sale's own state comes before the panel that was last chosen. */
export function stageOf({ sale, panel }: TillView): Stage {
  if (!sale) return { kind: 'selling', sale };
  const { completion, attempt } = sale;
  if (completion) return { kind: 'done', sale, completion };
  if (sale.deposit?.deadline) return { kind: 'held', sale, deadline: sale.deposit.deadline };
  if (attempt && isUnsettled(attempt.state)) return { kind: 'waiting', sale, attempt, state: attempt.state };
  if (panel !== 'basket') return { kind: panel, sale };
  return sale.tenders.length > 0 ? { kind: 'methods', sale } : { kind: 'selling', sale };
}

/** Whether a payment takes the catalogue's place. Once a sale has ended, the products are back for the next. */
export function isPaying(kind: Stage['kind']): boolean {
  return kind !== 'selling' && kind !== 'done' && kind !== 'held';
}
