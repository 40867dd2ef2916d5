import { html, raw } from 'hono/html';
import QRCode from 'qrcode';
import { formatDay, formatMinutes, localTime } from '../../../../shared/moment.ts';
import { receiptCode } from '../../../../shared/receipt-code.ts';
import { editionOf } from '../../../screens/shop/order-view.ts';
import type { ShownCode } from '../../../selling/orders/codes.ts';
import { type Page, page } from './layout.ts';
import type { Html } from './parts.ts';
import { action, basketTable, linkButton, notice, pairs } from './parts.ts';
import type { Holder } from './paying.ts';
import { amountDue, meansOfPayment, paymentsMade, setbackNotice, waitingPage } from './paying.ts';

/** The picture is drawn here from digits alone, so it holds nothing that anyone typed. */
async function qrCode(code: string, label: string): Promise<Html> {
  return html`<div class="qr" role="img" aria-label="${label}">${raw(await QRCode.toString(code, { type: 'svg', margin: 2 }))}</div>`;
}

function codeCard({ name, title, lines, code }: ShownCode, instead?: string): Html {
  return html`<li class="card code"><h3>${title}</h3>${instead ? notice('warning', instead) : qrCode(code, name)}
    ${lines.map((line) => html`<p>${line}</p>`)}<small>${name}</small></li>`;
}

/** Money is said to have gone back only once it has. */
function returns({ view: { returned, surplus, mayReturnMore, sale }, texts, money }: Holder): Html {
  const text = texts.shop.order;
  const delay =
    sale.attempts.some(({ method, state }) => method === 'card-form' && state.status === 'paid') &&
    text.cardDelay;
  return html`${surplus > 0 && notice('info', text.surplus)}
    ${returned.done > 0 && notice('success', html`${text.returned(money(returned.done))} ${delay}`)}
    ${returned.owed > 0 && notice('info', texts.cancellation.returned(money(returned.owed)))}
    ${returned.stuck > 0 && notice('warning', text.stuck(money(returned.stuck)))}
    ${mayReturnMore && notice('info', text.stopped)}`;
}

function toPay(holder: Holder): Page {
  const { view, order, texts, own, shop } = holder;
  const text = texts.shop.order;
  const until = formatMinutes(localTime(order.dueAt, shop.core.settings.shop.timeZone).minutes);
  const body = html`${setbackNotice(holder)}${paymentsMade(holder)}${returns(holder)}${amountDue(holder)}${meansOfPayment(holder)}
    <p class="muted">${text.dueBy(until)}</p><section class="card">${basketTable(holder, view.sale.basket)}</section>
    ${linkButton(own('/abandon'), texts.kiosk.leave, 'quiet')}`;
  return { title: texts.kiosk.review.title, body };
}

function changes({ view, own, texts }: Holder): Html {
  const { order: text, requests } = texts.shop;
  const { tickets, mayWithdraw, subscription } = view;
  return html`${tickets.some(({ mayMove }) => mayMove) && linkButton(own('/move'), text.move)}
    ${tickets.some(({ mayCancel }) => mayCancel) && linkButton(own('/cancel'), text.cancel)}
    ${mayWithdraw && linkButton(own('/request/withdrawal'), requests.withdrawal.link)}
    ${subscription === 'active' && linkButton(own('/request/termination'), requests.termination.link)}`;
}

const TOLD = ['mailed', 'moved'] as const;

function done(holder: Holder): Page {
  const { view, order, texts, own, query, shop, language } = holder;
  const { sale, tickets, cards, subscription } = view;
  const { settings } = shop.core;
  const text = texts.shop.order;
  const usable = tickets.filter(({ state }) => state === 'valid');
  const hasCodes = usable.length + cards.length > 0;
  const isIntact =
    usable.length === tickets.length && !order.withdrawnAt && view.returned.done <= view.surplus;
  const told = TOLD.find((each) => each === query.get('told'));
  const withdrawnAt = order.withdrawnAt && localTime(order.withdrawnAt, settings.shop.timeZone);
  const body = html`${told ? notice('success', text[told]) : isIntact && notice('success', text.confirmed)}${returns(holder)}
    ${withdrawnAt ? notice('info', texts.shop.requests.withdrawal.received(formatDay(withdrawnAt.day, language), formatMinutes(withdrawnAt.minutes))) : null}
    ${!!withdrawnAt && view.returned.done === 0 && html`<p>${texts.shop.requests.withdrawal.effect}</p>`}
    ${(subscription === 'cancelling' || subscription === 'cancelled') && notice('info', text[subscription])}
    ${subscription === 'failed' && notice('warning', text.unsigned)}
    ${sale.basket.lines.some(({ topUp }) => topUp && !topUp.seed) && !order.withdrawnAt && notice('success', texts.kiosk.badge.toppedUp)}
    <h2 class="${hasCodes ? '' : 'unseen'}">${hasCodes ? text.showAtGate : texts.shop.shelves['/']}</h2>
    <p class="muted">${text.keepLink}</p>
    <ul class="codes">${tickets.map((ticket) => codeCard(ticket, ticket.state === 'valid' ? undefined : text.states[ticket.state]))}${cards.map((card) => codeCard(card))}</ul>
    ${hasCodes && html`<a class="button primary" href="${own('/tickets.pdf')}" download>${text.pdf}</a>`}
    ${settings.mail && action(own('/mail'), text.mailAgain(order.email))}${changes(holder)}
    ${usable.length > 0 && html`<details class="card"><summary>${text.collect}</summary><p>${text.collectHow}</p>${qrCode(receiptCode(sale.id), text.collect)}</details>`}
    ${paymentsMade(holder)}<section class="card">${view.hasChanged && html`<h2>${text.asBought}</h2>`}${basketTable(holder, sale.basket)}</section>`;
  return { title: text.title(sale.reference), body };
}

function pageOf(holder: Holder): Page {
  const { view, order, texts, href } = holder;
  if (view.stage === 'done') return done(holder);
  if (view.stage === 'to-pay') return toPay(holder);
  if (view.stage === 'paying' && view.awaited) return waitingPage(holder, view.awaited);
  if (view.stage !== 'ended')
    return {
      title: texts.kiosk.badge.recording,
      body: html`${setbackNotice(holder)}${paymentsMade(holder)}<p class="waiting" role="status">${texts.shop.paying.wait}</p>`,
    };
  const { title, noTicket } = texts.cancellation;
  const body = html`${view.subscription && setbackNotice(holder)}
    ${order.lapsed && notice('warning', texts.shop.paying.causes.HOLD_LAPSED)}<p>${noTicket}</p>${returns(holder)}
    ${pairs([[texts.kiosk.review.reference, view.sale.reference]])}${linkButton(href(view.subscription ? '/subscriptions' : '/'), texts.shop.home, 'primary')}`;
  return { title, body };
}

export function orderPage(holder: Holder): Promise<Response> {
  const { view, own, order } = holder;
  const isOver = (view.stage === 'done' || view.stage === 'ended') && view.returned.owed === 0;
  const watch = isOver ? undefined : own('/news', { seen: editionOf(view) });
  return page(
    { ...holder, path: `/order/${order.token}` },
    { ...pageOf(holder), watch, waits: view.stage === 'paying' || view.stage === 'confirming' },
  );
}

export function abandonPage(holder: Holder): Promise<Response> {
  const { view, texts, money, own } = holder;
  const { title, body: warning, keep, confirm } = texts.kiosk.cancelling;
  const paid = view.sale.basket.total - view.sale.remaining;
  const body = html`${paid > 0 && html`<p>${warning(money(paid))}</p>`}${linkButton(own(), keep, 'primary')}${action(own('/abandon'), confirm)}`;
  return page(holder, { title, body });
}
