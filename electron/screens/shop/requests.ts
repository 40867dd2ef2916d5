import { SHOP_OPERATOR } from '../../../shared/journal/entries.ts';
import { DAY_MS, localTime } from '../../../shared/moment.ts';
import { sum } from '../../../shared/money.ts';
import type { PricedLine } from '../../../shared/pricing.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Answered } from '../../../shared/site/calls.ts';
import type { RequestKind } from '../../../shared/web-shop.ts';
import { isOnSetDate, WITHDRAWAL_DAYS } from '../../../shared/web-shop.ts';
import { calendarDay } from '../../books/day/day.ts';
import { HubUnreachable } from '../../connectors/hub/call-hub.ts';
import { inLetters } from '../../connectors/lyra/order-ids.ts';
import { requireMailbox } from '../../connectors/mail/address.ts';
import { acknowledgeRequest } from '../../office/alerts/web-buyers.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Worker } from '../../platform/store/queue.ts';
import { digestOf } from '../../platform/system/site-secrets.ts';
import { endSubscription, findSubscription } from '../../selling/memberships/subscriptions.ts';
import type { BuyerRequest, WebOrder } from '../../selling/orders/orders.ts';
import { findRequest, saveOrder, saveRequest } from '../../selling/orders/orders.ts';
import { refundsOf } from '../../selling/refunds/refunds.ts';
import type { Sale } from '../../selling/sales/sales.ts';
import { loadSale } from '../../selling/sales/sales.ts';
import { HUB_PATIENCE_MS } from '../../site/link.ts';
import { nullIfRefused } from '../../site/reading.ts';
import { currentSale } from '../slots/moves.ts';
import { makeRefund, planRefund } from './changes.ts';
import { spend } from './limits.ts';
import type { Shop } from './shop.ts';

// A withdrawal or a termination is always taken, and acknowledged with its date. Whatever the shop cannot then do by
// itself goes to the staff's « À vérifier ».

const KEPT_MS = 30 * DAY_MS;
/** These mean only that the hub could not answer now. */
const PASSING = /cut-off|refilling|unreachable|under-way|^stale$/;

/** The lines that a buyer may still withdraw from. */
export function withdrawableLines(core: Core, order: WebOrder, sale: Sale): PricedLine[] {
  const soldOn = localTime(
    sale.attempts.at(-1)?.notes.paidAt ?? sale.createdAt,
    core.settings.shop.timeZone,
  ).day;
  if (sale.status !== 'completed' || order.withdrawnAt || calendarDay(core) > soldOn + WITHDRAWAL_DAYS)
    return [];
  return linesKept(core, sale).filter((line) => !isOnSetDate(line));
}

/** Each line, with the quantity that no refund has taken back. */
function linesKept({ store }: Core, { id, basket }: Sale): PricedLine[] {
  const refunded = refundsOf(store, id).flatMap(({ lines }) => lines);
  const gone = (lineId: number): number =>
    sum(refunded.map((line) => (line.lineId === lineId ? line.quantity : 0)));
  return basket.lines
    .map((line) => ({ ...line, quantity: line.quantity - gone(line.id) }))
    .filter(({ quantity }) => quantity > 0);
}

type Asking = Pick<BuyerRequest, 'form' | 'kind' | 'email' | 'name' | 'about' | 'language' | 'saleId'>;

function note({ core, url }: Shop, asking: Asking, link?: string): BuyerRequest {
  const at = core.clock.now();
  const request = { ...asking, at, token: inLetters(core.newId()), keepUntil: at + KEPT_MS };
  saveRequest(core.store, request);
  core.queue.add('buyer-request', request.token);
  acknowledgeRequest(
    core,
    request,
    link ?? (asking.kind === 'termination' ? `${url}/subscriber/${request.token}` : undefined),
  );
  return request;
}

/** Takes a request from the public form, which anyone can fill in with any address. */
export function takeRequest(shop: Shop, asking: Omit<Asking, 'saleId'>, sender: string): BuyerRequest {
  const { core } = shop;
  requireMailbox(asking.email);
  return (
    findRequest(core.store, 'form', asking.form) ??
    core.store.write(() => {
      spend(core, 'mails', { sender, email: asking.email });
      return note(shop, { ...asking, saleId: null });
    })
  );
}

/** Takes a request from an order's own link, which proves who asks. A subscription is stopped at once. */
export function takeOrderRequest(shop: Shop, order: WebOrder, kind: RequestKind): void {
  const { core } = shop;
  const { store } = core;
  const { saleId, email, language, subscriptionId = '' } = order;
  const sale = loadSale(store, saleId);
  const isRunning = findSubscription(store, subscriptionId)?.status === 'active';
  if (kind === 'termination' ? !isRunning : withdrawableLines(core, order, sale).length === 0)
    throw new Refusal('stale');
  store.write(() => {
    if (isRunning) endSubscription(core, subscriptionId, calendarDay(core), SHOP_OPERATOR);
    if (kind === 'withdrawal') saveOrder(store, { ...order, withdrawnAt: core.clock.now() });
    const name = `${order.firstName} ${order.lastName}`.trim();
    note(
      shop,
      { form: `${kind} ${saleId}`, kind, email, name, about: sale.reference, language, saleId },
      order.link,
    );
  });
}

/** Refunds what was withdrawn from, if none of it has been used. Returns whether that leaves staff nothing to do. */
async function refundWithdrawn(shop: Shop, saleId: string): Promise<boolean> {
  const { core, site } = shop;
  await site?.sync();
  const sale = await currentSale(core, site, saleId);
  const withdrawn = linesKept(core, sale).filter((line) => !isOnSetDate(line));
  if (withdrawn.length === 0) return true;
  const lines = withdrawn.map(({ id, quantity }) => ({ lineId: id, quantity }));
  const plan = await planRefund(shop, saleId, { lines });
  const isSpent = withdrawn.some(
    ({ id, topUp }) =>
      topUp && plan.refundable.find(({ lineId }) => lineId === id)?.unspent?.amount !== topUp.amount,
  );
  // Nothing tells the shop whether a pass has been used.
  if (isSpent || sale.origin === 'subscription' || plan.tickets.some(({ used }) => used)) return false;
  await makeRefund(shop, saleId, { lines }, plan);
  return true;
}

function isPassing(error: unknown): boolean {
  if (!(error instanceof Refusal)) throw error;
  return error instanceof HubUnreachable || PASSING.test(error.problem.code);
}

export function requestWorker(shop: Shop): Worker {
  const { core, site } = shop;
  return async (token) => {
    const request = findRequest(core.store, 'token', token);
    if (!request || (request.kind === 'termination' && request.saleId)) return { kind: 'done' };
    const { kind, saleId, name, email, about } = request;
    try {
      if (saleId && (await refundWithdrawn(shop, saleId))) return { kind: 'done' };
    } catch (error) {
      if (isPassing(error)) return { kind: 'retry' };
    }
    const detail = [name, email, about].filter(Boolean).join(', ').slice(0, 500);
    const told = await site
      ?.ask('buyer.request', { id: idOfRequest(request), kind, detail, saleId })
      .then(() => true, nullIfRefused);
    return { kind: told ? 'done' : 'retry' };
  };
}

/** The hub knows a request by a digest, since its token is a secret. */
const idOfRequest = ({ token }: BuyerRequest): string => digestOf(token).slice(0, 24);

/** The subscriptions of whoever has opened the link that was e-mailed to them. */
export async function subscriptionsOfBuyer(
  { site }: Shop,
  { email }: BuyerRequest,
): Promise<Answered<'buyer.subscriptions'>> {
  return (await site?.ask('buyer.subscriptions', { email }, { timeoutMs: HUB_PATIENCE_MS })) ?? [];
}

/** The subscription ends as of the day of the request, however late its link is opened. */
export async function endBuyersSubscription(
  { core, site }: Shop,
  request: BuyerRequest,
  id: string,
): Promise<void> {
  const { day } = localTime(request.at, core.settings.shop.timeZone);
  const asked = { id, day, email: request.email, request: idOfRequest(request) };
  await site?.ask('subscription.end', asked, { timeoutMs: HUB_PATIENCE_MS });
}
