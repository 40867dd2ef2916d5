import { COUNTED_MAX, type FollowUpsView, type Refunded } from '../../../shared/contract/follow-ups.ts';
import { LISTED_MAX } from '../../../shared/contract/views.ts';
import { isThroughLyra } from '../../../shared/means.ts';
import { sum } from '../../../shared/money.ts';
import { searchForm } from '../../../shared/text.ts';
import { tillEnvironment } from '../../books/day/day.ts';
import { waysInSql } from '../../payments/attempts.ts';
import { giveBacksOf } from '../../payments/give-backs.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { isRefundedWhole } from '../refunds/refunds.ts';
import { summarise } from '../sales/basket.ts';
import { changeOrigin, returnRequestToTill } from '../sales/open-sales.ts';
import { loadSale, type Sale } from '../sales/sales.ts';

const THROUGH_LYRA = waysInSql(isThroughLyra);

export interface Followed extends Sale {
  customer: string;
}

/** Takes a sale out of the till's hands, and lists it in « Suivi ». */
export function follow(store: Store, saleId: string, origin: 'request' | 'deposit', customer: string): void {
  changeOrigin(store, saleId, origin);
  store.run(
    'REPLACE INTO follow_ups (sale_id, customer, environment, answered) SELECT id, ?, environment, answered FROM standings WHERE id = ?',
    customer,
    saleId,
  );
}

/** Takes a sale off « Suivi ». The customer's name goes too, since nothing else holds it. */
export function stopFollowing(store: Store, saleId: string): void {
  store.run('DELETE FROM follow_ups WHERE sale_id = ?', saleId);
  returnRequestToTill(store, saleId);
}

/** Erases the customer's name. The request or the deposit stays, under its sale's reference. */
export function eraseLabel(store: Store, saleId: string): void {
  store.run("UPDATE follow_ups SET customer = '' WHERE sale_id = ?", saleId);
}

export function customerOf(store: Store, saleId: string): string | undefined {
  return store.get<{ customer: string }>('SELECT customer FROM follow_ups WHERE sale_id = ?', saleId)
    ?.customer;
}

/** Followed sales matching a name or reference, newest first. Those waiting for staff fill `most` first. */
export function followedSales(core: Core, query: string, most: number): Followed[] {
  const wanted = searchForm(query);
  return core.store
    .all<{ saleId: string; customer: string; reference: string }>(
      `SELECT sale_id AS saleId, customer, reference FROM follow_ups CROSS JOIN sales ON sales.id = sale_id
       WHERE follow_ups.environment = ? ORDER BY answered DESC, follow_ups.rowid DESC LIMIT ?`,
      tillEnvironment(core),
      wanted === '' && Number.isFinite(most) ? most : -1,
    )
    .filter(
      ({ customer, reference }) => wanted === '' || searchForm(`${customer} ${reference}`).includes(wanted),
    )
    .slice(0, most)
    .map(({ saleId, customer }) => ({ ...loadSale(core.store, saleId), customer }))
    .sort((a, b) => b.createdAt - a.createdAt);
}

/** How far a sale's refund has got. Null unless the sale was refunded whole. */
export function refundStateOf({ store }: Core, sale: Sale): Refunded | null {
  if (sale.status !== 'completed' || !isRefundedWhole(store, sale)) return null;
  const unpaid = sale.tenders
    .flatMap(({ attemptId }) => giveBacksOf(store, attemptId))
    .some(({ status }) => status === 'owed' || status === 'stuck');
  return unpaid ? 'refunding' : 'refunded';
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

/** This view is rebuilt after every scan, so it only counts, up to a limit. A command gives the list. */
export function followUpsView(core: Core): FollowUpsView {
  const { store } = core;
  const environment = tillEnvironment(core);
  const countOf = (rows: string, most: number): number =>
    store.get<{ count: number }>(`SELECT count(*) AS count FROM (${rows} LIMIT ${most})`, environment)
      ?.count ?? 0;

  const count =
    countOf('SELECT 1 FROM follow_ups WHERE environment = ?', COUNTED_MAX) +
    countOf(
      `SELECT 1 FROM captures CROSS JOIN attempts ON attempts.id = attempt_id CROSS JOIN sales ON sales.id = sale_id
       WHERE warn_at IS NULL AND method IN ${THROUGH_LYRA} AND environment = ?`,
      LISTED_MAX,
    );
  if (count === 0) return { count, answered: 0, edition: 0 };
  return {
    count,
    answered: countOf('SELECT 1 FROM follow_ups WHERE environment = ? AND answered = 1', COUNTED_MAX),
    // Each change to a sale adds a line to its timeline, or a refund made elsewhere, so these tell when to reload.
    edition: sum(
      ['timeline', 'refunds_elsewhere'].map(
        (table) => store.get<{ last: number }>(`SELECT max(rowid) AS last FROM ${table}`)?.last ?? 0,
      ),
    ),
  };
}
