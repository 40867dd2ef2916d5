import { DAY_MS } from '../../../shared/moment.ts';
import { mailOrder } from '../../office/alerts/web-buyers.ts';
import type { Attempt } from '../../payments/attempts.ts';
import { oweCapture } from '../../payments/captures.ts';
import { counts, isAwaited, needsManager } from '../../payments/machine.ts';
import { isRestored } from '../../payments/restored.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Worker } from '../../platform/store/queue.ts';
import { findOrder, saveOrder } from '../../selling/orders/orders.ts';
import { abandonSale } from '../../selling/sales/checkout.ts';
import type { Sale } from '../../selling/sales/sales.ts';
import { loadSale } from '../../selling/sales/sales.ts';
import { HOLD_MS, needsOf, setLapse } from '../../selling/slots/places.ts';
import { holdTickets, listUndelivered } from '../../selling/tickets/custody.ts';
import { forgive } from './limits.ts';
import type { Shop } from './shop.ts';

// Nobody watches a web order. Whatever its buyer does or fails to do, it ends with tickets or with the money back.

const LOOK_MS = 30_000;
/** Failed payments give a buyer their time afresh, but only until the order is this old. */
const LONGEST_MS = 30 * 60_000;
/** A paid order keeps its link for longer than the shop sells ahead, and than a year's pass lasts. */
const PAID_KEPT_MS = 400 * DAY_MS;

/** Claims the money and sends the e-mail, in the transaction that has issued the tickets. */
export function deliverOrder(core: Core, { id, tenders, basket, origin }: Sale): void {
  const { store } = core;
  if (origin !== 'shop' && origin !== 'subscription') return;
  const order = findOrder(store, 'sale_id', id);
  for (const { attemptId, proof } of origin === 'shop' ? tenders : [])
    if (proof.toValidate) oweCapture(core, attemptId);
  if (!order) return;
  if (basket.total > 0) forgive(store, id);
  saveOrder(store, { ...order, keepUntil: core.clock.now() + PAID_KEPT_MS });
  store.apart(
    () => mailOrder(core, order, loadSale(store, id)),
    (error) => core.log.error({ err: error }, 'an order could not be e-mailed'),
  );
}

/** An order that came back from the hub after a restore has no link, so only staff can give its buyer the tickets. */
export function leaveToStaff({ store, clock }: Core, { id, origin }: Sale): void {
  if (origin !== 'till' || isRestored(store, id)) return;
  holdTickets(store, id);
  listUndelivered(store, id, clock.now());
}

/** Ends an unfinished order. Its places are freed, and whatever it has taken goes back. */
export function giveUp({ core, payments, news }: Shop, saleId: string): void {
  core.store.write(() => {
    abandonSale(core, payments, saleId);
    news.tell(saleId);
  });
}

/** Gives the buyer their time afresh when a payment has ended. */
export function notePayment({ core }: Shop, before: Attempt, after: Attempt): void {
  const { store, clock } = core;
  const order = isAwaited(before) && !isAwaited(after) && findOrder(store, 'sale_id', after.saleId);
  if (!order) return;
  const sale = loadSale(store, order.saleId);
  if (counts(after)) forgive(store, after.id);
  const latest = counts(after) ? Infinity : sale.createdAt + LONGEST_MS;
  const dueAt = Math.max(order.dueAt, Math.min(clock.now() + HOLD_MS, latest));
  saveOrder(store, { ...order, dueAt });
  if (needsOf(sale.basket.lines).length > 0) setLapse(store, sale.id, dueAt);
}

/** A doubt that outlasts a hold would keep places from others. The payment is still watched, and goes back if it was made. */
function isStuck(attempt: Attempt, now: number): boolean {
  return (
    needsManager(attempt) || (attempt.state.status === 'unknown' && now - attempt.state.since >= HOLD_MS)
  );
}

/** The queue's worker for an open order. */
export function orderWorker(shop: Shop): Worker {
  const { core, payments } = shop;
  const { store, clock } = core;
  return async (saleId) => {
    const { status, awaited, remaining } = loadSale(store, saleId);
    if (status !== 'open') return { kind: 'done' };
    if (isRestored(store, saleId)) return { kind: 'again', inMs: LOOK_MS };
    if (awaited && isStuck(awaited, clock.now()))
      payments.apply(awaited.id, { kind: 'withdraw', reason: 'abandoned' });
    // An order that is paid in full waits only for the job `places`.
    if (awaited || remaining <= 0) return { kind: 'again', inMs: LOOK_MS };
    const order = findOrder(store, 'sale_id', saleId);
    const leftMs = (order?.dueAt ?? 0) - clock.now();
    if (leftMs > 0) return { kind: 'again', inMs: Math.min(leftMs, LOOK_MS) };
    store.write(() => {
      if (order) saveOrder(store, { ...order, lapsed: true });
      giveUp(shop, saleId);
    });
    return { kind: 'done' };
  };
}
