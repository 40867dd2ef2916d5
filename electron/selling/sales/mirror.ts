import type { Tender } from '../../../shared/payment.ts';
import type { SaleRecord } from '../../../shared/sale-record.ts';
import type { Dossier } from '../../../shared/site/facts.ts';
import { saveAttempt } from '../../payments/attempts.ts';
import type { Store } from '../../platform/store/store.ts';
import { listByTender } from './completion.ts';
import type { Sale } from './sales.ts';
import { saleByReference } from './sales.ts';
import { basketText } from './stored-basket.ts';

/**
 * Copies another terminal's sale and its payments, so that they can be refunded as this one's are. The copy has no
 * number, no day and no journal row, so nothing here counts or lists it.
 */
export function mirrorSale(store: Store, sale: SaleRecord, { attempts }: Dossier): void {
  const { saleId, environment, issuedAt, basket, operator } = sale;
  const { reference } = sale;
  if (
    !copySale(store, {
      id: saleId,
      reference,
      origin: 'elsewhere',
      environment,
      status: 'completed',
      createdAt: issuedAt,
      basket,
    })
  )
    return;
  for (const { attemptId: id, method, amount, proof } of sale.tenders) {
    const {
      asked = amount,
      createdAt = issuedAt,
      notes = {},
    } = attempts.find((each) => each.id === id) ?? {};
    const paid = { state: { status: 'paid', amount, proof }, withdrawal: null } as const;
    saveAttempt(store, { id, saleId, method, asked, beneficiary: null, operator, createdAt, notes, ...paid });
  }
}

export type SaleCopy = Pick<
  Sale,
  'id' | 'reference' | 'origin' | 'environment' | 'status' | 'createdAt' | 'basket'
>;

export function hasSale(store: Store, id: string): boolean {
  return store.get('SELECT 1 FROM sales WHERE id = ?', id) !== undefined;
}

/** Stores a sale that was begun in another folder. Returns false if this one has it already. */
export function copySale(store: Store, sale: SaleCopy): boolean {
  const { id, origin, environment, status, createdAt, basket } = sale;
  if (hasSale(store, id)) return false;
  // Scripts on two terminals may have chosen the same reference.
  const reference = saleByReference(store, sale.reference) ? `${sale.reference} (${id})` : sale.reference;
  store.run(
    'INSERT INTO sales (id, reference, origin, environment, status, created_at, basket) VALUES (?, ?, ?, ?, ?, ?, ?)',
    ...[id, reference, origin, environment, status, createdAt, basketText(basket)],
  );
  return true;
}

/** Gives an open sale the basket that it had when it was last heard of. */
export function copyBasket(store: Store, { id, basket }: SaleCopy): void {
  store.run("UPDATE sales SET basket = ? WHERE id = ? AND status = 'open'", basketText(basket), id);
}

export interface Ending extends Pick<Dossier, 'origin' | 'createdAt'> {
  at: number;
  day: number;
  total: number;
  /** Null for a sale that was abandoned. */
  receipt: { number: number; seq: number; tenders: Tender[] } | null;
}

/** Makes a copied sale this terminal's own, as its journal has it. Any further receipt is a duplicate. */
export function relistSale(
  store: Store,
  id: string,
  { origin, createdAt, at, day, total, receipt }: Ending,
): void {
  store.run(
    'UPDATE sales SET (origin, created_at, ended_at, day, total, number, journal_seq, prints) = (?, ?, ?, ?, ?, ?, ?, 1) WHERE id = ?',
    ...[origin, createdAt, at, day, total, receipt?.number ?? null, receipt?.seq ?? null, id],
  );
  if (receipt) listByTender(store, id, receipt.tenders);
}

export function recountReceipts(store: Store, id: string, prints: number): void {
  store.run('UPDATE sales SET prints = ? WHERE id = ?', prints, id);
}
