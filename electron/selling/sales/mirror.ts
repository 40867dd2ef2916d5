import type { SaleRecord } from '../../../shared/sale-record.ts';
import type { Dossier } from '../../../shared/site/facts.ts';
import { saveAttempt } from '../../payments/attempts.ts';
import type { Store } from '../../platform/store/store.ts';
import { saleByReference } from './sales.ts';
import { basketText } from './stored-basket.ts';

/**
 * Copies another terminal's sale and its payments, so that they can be refunded as this one's are. The copy has no
 * number, no day and no journal row, so nothing here counts or lists it.
 */
export function mirrorSale(store: Store, sale: SaleRecord, { attempts }: Dossier): void {
  const { saleId, environment, issuedAt, basket, operator } = sale;
  if (store.get('SELECT 1 FROM sales WHERE id = ?', saleId)) return;
  // Scripts on two terminals may have chosen the same reference.
  const reference = saleByReference(store, sale.reference) ? `${sale.reference} (${saleId})` : sale.reference;
  store.run(
    `INSERT INTO sales (id, reference, origin, environment, status, created_at, basket)
     VALUES (?, ?, 'elsewhere', ?, 'completed', ?, ?)`,
    ...[saleId, reference, environment, issuedAt, basketText(basket)],
  );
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
