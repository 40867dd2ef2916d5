import type { Store } from '../platform/store/store.ts';
import { changeMembership, loadMembership, readMembership } from './membership.ts';
import { post } from './outbox.ts';
import { isGranted } from './requests.ts';

// A terminal gives up the right to refund a sale in the transaction that tells the hub so. It never takes it back.

/** Whether this terminal may move a sale's money now, with no word from the hub. */
export function mayMoveMoney(store: Store, saleId: string): boolean {
  const membership = readMembership(store);
  if (!membership || isGranted(store, saleId)) return true;
  const sale = store.get<{ status: string; seq: number | null }>(
    'SELECT status, journal_seq AS seq FROM sales WHERE id = ?',
    saleId,
  );
  if (sale?.status !== 'completed') return !!sale;
  // A folder that the hub refuses may be a copy, whose original refunds the same sales.
  if (membership.refusal !== null || (sale.seq ?? 0) <= membership.handedUpTo) return false;
  return !store.get('SELECT 1 FROM ceded_sales WHERE sale_id = ?', saleId);
}

export function handOver(store: Store, upTo: number): void {
  store.write(() => {
    changeMembership(store, { handedUpTo: upTo });
    post(store, 'hand-over', String(upTo));
  });
}

/** Hands over the days that are closed. Call it when the hub has just answered, so that one cut off keeps them. */
export function handOverClosedDays(store: Store): void {
  const closing = store.get<{ seq: number }>(
    "SELECT journal_seq AS seq FROM closings WHERE period = 'day' ORDER BY seq DESC LIMIT 1",
  );
  if (closing && closing.seq > loadMembership(store).handedUpTo) handOver(store, closing.seq);
}

export function cede(store: Store, saleId: string): void {
  store.write(() => {
    store.run('INSERT OR IGNORE INTO ceded_sales VALUES (?)', saleId);
    post(store, 'cede', saleId);
  });
}

/**
 * Has the hub begin a new epoch, after a restore or on a manager's word. The folder may have refunded or ceded any of
 * its sales in the time that it has forgotten, so it hands them all over. That includes those still open,
 * which it may have completed in that time.
 */
export function beginAgain(store: Store, nonce: string, by: string | null): void {
  if (!readMembership(store)) return;
  store.write(() => {
    changeMembership(store, { resuming: { nonce, by }, refusal: null, revision: 0 });
    store.run("INSERT OR IGNORE INTO ceded_sales SELECT id FROM sales WHERE status = 'open'");
    handOver(store, store.get<{ seq: number | null }>('SELECT max(seq) AS seq FROM journal')?.seq ?? 0);
  });
}
