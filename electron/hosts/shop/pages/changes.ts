import { html } from 'hono/html';
import { nameDay } from '../../../../shared/messages/slots.ts';
import { meansName } from '../../../../shared/messages/visitor.ts';
import { isoDay } from '../../../../shared/moment.ts';
import type { RefundPlan } from '../../../../shared/refund.ts';
import type { RequestKind } from '../../../../shared/web-shop.ts';
import { slotsOf } from '../../../screens/shop/offer.ts';
import type { OrderTicket } from '../../../screens/shop/order-view.ts';
import { withdrawableLines } from '../../../screens/shop/requests.ts';
import { productName } from '../../../selling/orders/codes.ts';
import { rulesInWords } from '../../../selling/orders/conditions.ts';
import { findActivity } from '../../../selling/slots/activities.ts';
import { dayPicker, fortnightOf, slotPicker } from './calendar.ts';
import { page } from './layout.ts';
import type { Html } from './parts.ts';
import { action, pairs } from './parts.ts';
import type { Holder } from './paying.ts';
import { backToOrder } from './paying.ts';

/** One box for each of these groups of tickets. A lone one is ticked already. */
function ticketBoxes({ texts, query, fields }: Holder, groups: OrderTicket[][]): Html {
  const ticked = [...query.getAll('ticket'), ...fields.getAll('ticket')];
  const boxes = groups.map((group) => {
    const value = group.map(({ position }) => position).join('-');
    return html`<label class="check"><input type="checkbox" name="ticket" value="${value}" ${(groups.length === 1 || ticked.includes(value)) && 'checked'}>
      <span><strong>${group[0]?.title}</strong> <small>${group.map(({ name }) => name).join(', ')} · ${group[0]?.lines[0]}</small></span></label>`;
  });
  return html`<fieldset class="card"><legend>${texts.shop.changes.which}</legend>${boxes}</fieldset>`;
}

/** A product for several people is cancelled only whole. */
function byProduct({ view: { sale, tickets } }: Holder): OrderTicket[][] {
  return sale.basket.lines.flatMap(({ id, ticket }) => {
    const own = tickets.filter(({ lineId, mayCancel }) => lineId === id && mayCancel);
    return [...Map.groupBy(own, (_, index) => Math.floor(index / (ticket?.admissions ?? 1))).values()];
  });
}

export function cancelPage(holder: Holder): Promise<Response> {
  const { texts, own, order, view, language } = holder;
  const hasSlots = view.tickets.some(({ slot }) => slot);
  const body = html`<form method="post" action="${own('/cancel')}">${ticketBoxes(holder, byProduct(holder))}
    <p class="muted">${rulesInWords(language, order.rules, hasSlots)}</p>
    <button class="button primary">${texts.kiosk.choose.next}</button></form>${backToOrder(holder)}`;
  return page(holder, { title: texts.shop.order.cancel, body });
}

export function refundPage(
  holder: Holder,
  positions: number[],
  { total, parts }: RefundPlan,
): Promise<Response> {
  const { texts, own, money } = holder;
  const text = texts.shop.changes;
  const body = html`<p>${text.cancelling(positions.length)} ${total > 0 && text.refund}</p>
    ${pairs(parts.map(({ method, amount }) => [meansName(texts.kiosk, method), money(amount)]))}
    ${action(own('/cancel'), texts.kiosk.cancelling.confirm, { ticket: positions.join('-'), total: String(total) }, 'primary')}${backToOrder(holder)}`;
  return page(holder, { title: texts.shop.order.cancel, body });
}

/** Tickets move within their activity, so an order that has several shows one at a time. */
export function movePage(holder: Holder): Promise<Response> {
  const { texts, own, order, view, shop, query, language } = holder;
  const movable = Map.groupBy(
    view.tickets.filter(({ mayMove }) => mayMove),
    ({ slot }) => slot?.activity ?? '',
  );
  const activity = [query.get('activity') ?? '', ...movable.keys()].find((id) => movable.has(id)) ?? '';
  const fortnight = fortnightOf(
    holder,
    shop.products().filter(({ ticket }) => ticket?.activity === activity),
    movable.get(activity)?.[0]?.slot?.day,
  );
  const { day } = fortnight;
  const slots = slotsOf(shop, activity, { from: day, until: day });
  const tabs = [...movable.keys()].map(
    (id) =>
      html`<a href="${own('/move', { activity: id })}" aria-current="${String(id === activity)}">${findActivity(shop.core.store, id)?.name}</a>`,
  );
  const body = html`${tabs.length > 1 && html`<nav class="chips" aria-label="${texts.shop.changes.which}">${tabs}</nav>`}
    ${dayPicker(holder, fortnight, `/order/${order.token}/move`, new URLSearchParams({ activity }))}
    <h2 class="day">${nameDay(day, language, 'long')}</h2>
    <form method="post" action="${own('/move', { activity, day: isoDay(day) })}">
    ${slots.length > 0 ? html`<section class="card">${slotPicker(holder, activity, slots, 'at')}</section>` : html`<p>${texts.calendar.noneThatDay}</p>`}
    ${ticketBoxes(
      holder,
      (movable.get(activity) ?? []).map((ticket) => [ticket]),
    )}
    <p class="muted">${texts.shop.changes.replaced}</p>
    <button class="button primary">${texts.shop.changes.move}</button></form>${backToOrder(holder)}`;
  return page(holder, { title: texts.shop.order.move, body });
}

export function orderRequestPage(holder: Holder, kind: RequestKind): Promise<Response> {
  const { texts, own, view, order, shop } = holder;
  const text = texts.shop.requests[kind];
  const lines =
    kind === 'withdrawal' ? withdrawableLines(shop.core, order, view.sale) : view.sale.basket.lines;
  const body = html`<ul>${lines.map((line) => html`<li>${line.quantity} × ${productName(shop.core.store, line, holder.language)}</li>`)}</ul>
    <p>${text.effect}</p>${action(own(`/request/${kind}`), text.confirm, {}, 'primary')}${backToOrder(holder)}`;
  return page(holder, { title: text.title, body });
}
