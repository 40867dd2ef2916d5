import type { FollowUpsView } from '../../shared/contract/follow-ups.ts';
import type { Core } from '../core.ts';
import { tillEnvironment } from '../day/day.ts';
import { summarise } from '../sales/basket.ts';
import { loadSale, type Sale } from '../sales/sales.ts';
import type { Store } from '../store/store.ts';

export interface Followed extends Sale {
  customer: string;
}

/** Takes a sale out of the till's hands, and lists it. */
export function follow(store: Store, saleId: string, origin: 'request' | 'deposit', customer: string): void {
  store.run('UPDATE sales SET origin = ? WHERE id = ?', origin, saleId);
  store.run('REPLACE INTO follow_ups (sale_id, customer) VALUES (?, ?)', saleId, customer);
}

/** The customer's name goes with the line: nothing else holds it. */
export function stopFollowing(store: Store, saleId: string): void {
  store.run('DELETE FROM follow_ups WHERE sale_id = ?', saleId);
  store.run(
    "UPDATE sales SET origin = 'till' WHERE id = ? AND origin = 'request' AND status = 'open'",
    saleId,
  );
}

/** Newest first. */
export function followedSales(core: Core): Followed[] {
  return core.store
    .all<{ saleId: string; customer: string }>(
      `SELECT sale_id AS saleId, customer FROM follow_ups CROSS JOIN sales ON sales.id = sale_id
       WHERE environment = ? ORDER BY created_at DESC`,
      tillEnvironment(core),
    )
    .map(({ saleId, customer }) => ({ ...loadSale(core.store, saleId), customer }));
}

export function aboutSale({ id, reference, customer, basket, createdAt }: Followed): {
  saleId: string;
  reference: string;
  customer: string;
  summary: string;
  total: number;
  since: number;
} {
  return {
    saleId: id,
    reference,
    customer,
    summary: summarise(basket),
    total: basket.total,
    since: createdAt,
  };
}

/** It is built after every scan, so it only counts. The list itself is asked for. */
export function followUpsView(core: Core): FollowUpsView {
  const view = core.store.get<FollowUpsView>(
    `SELECT count(*) AS count,
       count(*) FILTER (WHERE origin = 'request' AND NOT EXISTS (
         SELECT 1 FROM attempts a JOIN queue ON kind = 'payment' AND subject = a.id
         WHERE a.sale_id = sales.id AND withdrawal IS NULL)) AS answered,
       total((SELECT max(rowid) FROM timeline WHERE timeline.sale_id = sales.id)) AS edition
     FROM (SELECT sale_id AS listed FROM follow_ups
           UNION SELECT sale_id FROM captures CROSS JOIN attempts ON id = attempt_id WHERE method LIKE 'card-%')
     CROSS JOIN sales ON sales.id = listed WHERE environment = ?`,
    tillEnvironment(core),
  );
  return view ?? { count: 0, answered: 0, edition: 0 };
}
