import type { Moment } from '../../../shared/activity.ts';
import type { Input } from '../../../shared/contract/commands.ts';
import { SHOP_OPERATOR } from '../../../shared/journal/entries.ts';
import { isConnect } from '../../../shared/means.ts';
import { instantOf } from '../../../shared/moment.ts';
import type { RefundPlan } from '../../../shared/refund.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { ChangeRules } from '../../../shared/web-shop.ts';
import { isRestored } from '../../payments/restored.ts';
import type { Core } from '../../platform/core/core.ts';
import { productBySku } from '../../selling/catalog/products.ts';
import type { WebOrder } from '../../selling/orders/orders.ts';
import { refundCommands } from '../../selling/refunds/refunds.ts';
import { lineOf } from '../../selling/sales/basket.ts';
import type { Sale } from '../../selling/sales/sales.ts';
import { isCancelled } from '../../selling/slots/calendar.ts';
import { securing } from '../../selling/slots/securing.ts';
import type { IssuedTicket } from '../../selling/tickets/tickets.ts';
import { slotOfTicket, ticketsOf } from '../../selling/tickets/tickets.ts';
import { requireCompany } from '../kiosk/tariffs.ts';
import { goesBackByItself } from '../slots/holds.ts';
import { currentSale, moveTickets } from '../slots/moves.ts';
import { requireRoom, spend } from './limits.ts';
import { priceAt, requireOnCalendar } from './offer.ts';
import type { Shop } from './shop.ts';

// A buyer moves or cancels tickets with the code that a till uses, within the rules that they accepted.

type Change = keyof ChangeRules;
type Asked = Pick<Input<'refund.make'>, 'lines' | 'ticketIds'>;

/** A slot that the site has cancelled frees its tickets from the rules. */
export function mayChange(
  core: Core,
  { rules }: WebOrder,
  sale: Sale,
  ticket: IssuedTicket,
  change: Change,
): boolean {
  if (ticket.status !== 'valid' || ticket.uses > 0 || isRestored(core.store, sale.id)) return false;
  const [slot, hours] = [slotOfTicket(ticket), rules[change]];
  if (slot && isCancelled(core, slot)) return true;
  if (hours === null || (change === 'moveHours' && !slot)) return false;
  const starts = [{ day: ticket.firstDay, minutes: slot?.minutes ?? 0 }];
  // Moving a ticket later must not bring back the right to cancel it.
  const { visit } = lineOf(sale.basket, ticket.lineId);
  if (change === 'cancelHours' && visit?.slot) starts.push({ day: visit.day, minutes: visit.slot.minutes });
  return starts.every(
    (start) => core.clock.now() + hours * 3_600_000 <= instantOf(start, core.settings.shop.timeZone),
  );
}

/** The hub is asked first, since a gate may just have admitted one of the tickets. */
async function chosenTickets(
  { core, site }: Shop,
  order: WebOrder,
  positions: number[],
  change: Change,
): Promise<{ sale: Sale; tickets: IssuedTicket[] }> {
  if (positions.length === 0) throw new Refusal('tickets-unchosen');
  await site?.sync();
  const sale = await currentSale(core, site, order.saleId);
  const tickets = ticketsOf(core.store, sale.id).filter(({ position }) => positions.includes(position));
  if (tickets.length === 0 || tickets.some(({ status }) => status !== 'valid')) throw new Refusal('stale');
  if (!tickets.every((ticket) => mayChange(core, order, sale, ticket, change)))
    throw new Refusal('order-too-late');
  return { sale, tickets };
}

/** A product for several people is refunded only whole. */
export function unitsOf({ basket }: Sale, tickets: IssuedTicket[]): Asked['lines'] {
  return [...Map.groupBy(tickets, ({ lineId }) => lineId)].map(([lineId, same]) => ({
    lineId,
    quantity: same.length / (lineOf(basket, lineId).ticket?.admissions ?? 1),
  }));
}

/** Plans a refund that needs nobody: all of it goes back the way it came, and it leaves no offer half kept. */
export async function planRefund(
  { core, site }: Shop,
  saleId: string,
  { lines }: Asked,
): Promise<RefundPlan> {
  if (!lines.every(({ quantity }) => Number.isInteger(quantity))) throw new Refusal('order-goes-together');
  const plan = await refundCommands(core, site, false)['refund.plan']({ saleId, lines }, SHOP_OPERATOR, true);
  if (plan.breaksOffer) throw new Refusal('order-goes-together');
  const blocked = plan.parts.find(({ method, obstacle }) => obstacle !== null || !goesBackByItself(method));
  if (blocked) throw new Refusal(isConnect(blocked.method) ? 'order-connect-kept' : 'order-no-way-back');
  return plan;
}

export async function makeRefund(
  { core, site }: Shop,
  saleId: string,
  asked: Asked,
  plan: RefundPlan,
): Promise<void> {
  const input = { ...asked, saleId, earlierRefunds: plan.earlierRefunds, total: plan.total };
  await refundCommands(core, site, false)['refund.make'](input, SHOP_OPERATOR, true);
}

export async function planCancellation(
  shop: Shop,
  order: WebOrder,
  positions: number[],
): Promise<{ asked: Asked; plan: RefundPlan }> {
  const { sale, tickets } = await chosenTickets(shop, order, positions, 'cancelHours');
  const kept = ticketsOf(shop.core.store, sale.id).filter(
    ({ status, position }) => status === 'valid' && !positions.includes(position),
  );
  const keptLines = sale.basket.lines.filter(({ id }) => kept.some(({ lineId }) => lineId === id));
  requireCompany(shop.products(), { ...sale.basket, lines: keptLines });
  const asked = { lines: unitsOf(sale, tickets), ticketIds: tickets.map(({ id }) => id) };
  return { asked, plan: await planRefund(shop, sale.id, asked) };
}

/** `total` is the refund that the buyer was shown. */
export async function cancelTickets(
  shop: Shop,
  order: WebOrder,
  positions: number[],
  total: number,
): Promise<void> {
  const { asked, plan } = await planCancellation(shop, order, positions);
  if (plan.total !== total) throw new Refusal('price-changed');
  await makeRefund(shop, order.saleId, asked, plan);
}

/** No money moves with a ticket, so it cannot go to a slot that costs more. */
function requireNoDearer(shop: Shop, { basket }: Sale, ticket: IssuedTicket, to: Moment): void {
  const { sku, visit } = lineOf(basket, ticket.lineId);
  const [product, slot] = [productBySku(shop.core.store, sku ?? ''), slotOfTicket(ticket)];
  if (!product || !visit?.slot || !slot || isCancelled(shop.core, slot)) return;
  const [bought = 0, wanted = 0] = [{ day: visit.day, minutes: visit.slot.minutes }, to].map((when) =>
    priceAt(shop, product, when, basket.customerCategory),
  );
  if (wanted > bought) throw new Refusal('move-dearer');
}

export async function moveOrderTickets(
  shop: Shop,
  order: WebOrder,
  positions: number[],
  to: Moment,
): Promise<void> {
  const { core, site } = shop;
  requireOnCalendar(shop, to.day);
  requireRoom(core, 'moves', { order: order.saleId });
  const { sale, tickets } = await chosenTickets(shop, order, positions, 'moveHours');
  for (const ticket of tickets) requireNoDearer(shop, sale, ticket, to);
  const move = { saleId: sale.id, ticketIds: tickets.map(({ id }) => id), to };
  await securing(core, site, () => moveTickets(core, site, move, SHOP_OPERATOR));
  spend(core, 'moves', { order: sale.id });
}
