import { html } from 'hono/html';
import { wordingOf } from '../../../../shared/language.ts';
import { isConnect } from '../../../../shared/means.ts';
import { helpAddress } from '../../../../shared/messages/payment.ts';
import { explainFailure, meansName } from '../../../../shared/messages/visitor.ts';
import type { SignedForm } from '../../../payments/lyra/payment-page.ts';
import type { AwaitedPayment, OrderView } from '../../../screens/shop/order-view.ts';
import type { OnlineMethod } from '../../../screens/shop/shop.ts';
import type { WebOrder } from '../../../selling/orders/orders.ts';
import { EMAIL_MAX_LENGTH } from './fields.ts';
import type { Page } from './layout.ts';
import { page, picture } from './layout.ts';
import type { Html } from './parts.ts';
import { action, field, hidden, linkButton, notice, pairs } from './parts.ts';
import type { Params, Viewer } from './viewer.ts';

// ANCV's kit, §6.4, prescribes the way to Chèque-Vacances Connect, its colours, its information block and its messages.

const CONNECT = 'Chèque-Vacances Connect';
const ABOUT_CONNECT = 'http://cheque-vacances-connect.com/collaborateur/';
const EXCHANGE = 'https://leguide.ancv.com/';

/** A viewer who has come by an order's link. */
export interface Holder extends Viewer {
  order: WebOrder;
  view: OrderView;
  /** A link to one of the order's own pages. */
  own(path?: string, params?: Params): string;
}

const outside = (address: string, words: string): Html =>
  html`<a href="${address}" target="_blank" rel="noreferrer">${words}</a>`;

export const backToOrder = ({ own, texts }: Holder): Html => linkButton(own(), texts.kiosk.back, 'quiet');

function payWith({ view }: Holder, method: OnlineMethod): Record<string, string> {
  return { method, remaining: String(view.sale.remaining) };
}

function connectLogo(holder: Holder): Html {
  return picture(holder, holder.shop.core.settings.kiosk.ancvLogo, '') ?? html``;
}

/** §6.4.3: the amount, the merchant's name and the transaction's reference. */
export function paymentsMade({ view: { sale }, texts, money, shop }: Holder): Html[] {
  return sale.tenders.map(({ method, amount, proof }) =>
    notice(
      'success',
      html`<strong>${texts.kiosk.review.accepted} · ${meansName(texts.kiosk, method)}</strong>${pairs([
        [texts.buyerMail.facts.amount, money(amount)],
        [texts.shop.paying.merchant, shop.core.settings.shop.name],
        [texts.shop.paying.transaction, (isConnect(method) && proof.transactionId) || sale.reference],
      ])}`,
    ),
  );
}

export function setbackNotice({ view: { setback }, texts }: Holder): Html | null {
  if (!setback) return null;
  const { method, cause } = setback;
  const { paying } = texts.shop;
  const words = wordingOf(paying.causes, cause) ?? explainFailure(texts.kiosk, cause);
  const help = helpAddress(cause);
  return html`<div class="notice ${isConnect(method) ? 'corail' : 'danger'}" role="alert">${words}
    ${help && html`${paying.more} ${outside(`http://${help}`, paying.here)}.`}</div>`;
}

export function amountDue({ view: { sale }, texts, money }: Holder): Html {
  const { due, remaining } = texts.kiosk.review;
  return html`<p class="due">${sale.tenders.length > 0 ? remaining : due} <strong>${money(sale.remaining)}</strong></p>`;
}

export function meansOfPayment(holder: Holder): Html {
  const { shop, view, texts, own, money } = holder;
  const { sale } = view;
  const { review } = texts.kiosk;
  const methods = shop.methods();
  const again = sale.tenders.some(({ method }) => isConnect(method));
  const formats =
    shop.core.settings.kiosk.paperVouchers && !sale.attempts.some(({ method }) => isConnect(method));
  const hints = [
    again && review.another,
    sale.eligibleRemaining < sale.remaining && review.upTo(money(sale.eligibleRemaining)),
  ];
  const hint = hints.filter(Boolean).join(' · ');
  const means = [
    methods.includes('ancv-id') &&
      sale.eligibleRemaining > 0 &&
      linkButton(
        own(formats ? '/format' : '/connect'),
        html`${formats ? 'Chèque-Vacances' : [connectLogo(holder), CONNECT]}${hint && html`<small>${hint}</small>`}`,
        'choice',
      ),
    methods.includes('card-form') && action(own('/pay'), review.card, payWith(holder, 'card-form'), 'choice'),
    methods.includes('balance') &&
      sale.goodsRemaining > 0 &&
      linkButton(own('/balance'), review.names.balance, 'choice'),
  ].filter(Boolean);
  if (shop.hasOutage()) return html`${notice('warning', texts.shop.paying.outage)}${means}`;
  return means.length > 0 ? html`${means}` : notice('warning', review.none);
}

export function formatPage(holder: Holder): Promise<Response> {
  const { own, texts } = holder;
  const { title, connect, paper } = texts.kiosk.format;
  const body = html`${linkButton(own('/connect'), html`${connectLogo(holder)}${CONNECT}<small>${connect}</small>`, 'choice')}
    ${linkButton(own('/paper'), html`Chèque-Vacances Classic<small>${paper}</small>`, 'choice')}${backToOrder(holder)}`;
  return page(holder, { title, body });
}

export function paperPage(holder: Holder): Promise<Response> {
  const { kiosk, shop } = holder.texts;
  const body = html`<p>${shop.paying.paper}</p><p>${shop.paying.exchange} ${outside(EXCHANGE, 'leguide.ancv.com')}</p>${backToOrder(holder)}`;
  return page(holder, { title: kiosk.counter.title, body });
}

export function connectPage(holder: Holder): Promise<Response> {
  const { own, texts, view, money, shop } = holder;
  const text = texts.shop.paying;
  const [first, second, link = ''] = text.information;
  const body = html`<div class="connect">${connectLogo(holder)}
    ${pairs([
      [text.merchant, shop.core.settings.shop.name],
      [texts.buyerMail.facts.amount, money(view.sale.eligibleRemaining)],
    ])}
    <form method="post" action="${own('/pay')}">${hidden(payWith(holder, 'ancv-id'))}
      ${field(holder, { name: 'typed', label: text.identifier, hint: texts.kiosk.identify.label, maxLength: EMAIL_MAX_LENGTH, inputmode: 'email', required: true })}
      <button class="button corail">${texts.kiosk.identify.send}</button></form>
    <div class="large-screen">${action(own('/pay'), text.byQr, payWith(holder, 'ancv-qr'))}</div>
    <section class="card"><p>${first}</p><p>${second}</p><p>${outside(ABOUT_CONNECT, link)}</p></section></div>${backToOrder(holder)}`;
  return page({ ...holder, path: `/order/${holder.order.token}/connect` }, { title: CONNECT, body });
}

export function balancePage(holder: Holder): Promise<Response> {
  const { own, texts } = holder;
  const body = html`${amountDue(holder)}<form method="post" action="${own('/pay')}">${hidden(payWith(holder, 'balance'))}
    ${field(holder, { name: 'typed', label: texts.shop.paying.giftCode, maxLength: 64, inputmode: 'numeric', required: true })}
    <button class="button primary">${texts.kiosk.identify.send}</button></form>${backToOrder(holder)}`;
  return page(
    { ...holder, path: `/order/${holder.order.token}/balance` },
    { title: texts.kiosk.review.names.balance, body },
  );
}

export function waitingPage(holder: Holder, { method, step, asked, number, inDoubt }: AwaitedPayment): Page {
  const { own, texts, money } = holder;
  const { paying, review } = texts.kiosk;
  const text = texts.shop.paying;
  const stop = action(own('/stop'), text.stop, { number: String(number) }, 'quiet');
  const doubt = inDoubt && notice('warning', paying.doubt);
  const wait = html`<p class="waiting" role="status">${text.wait}</p><noscript>${linkButton(own(), text.refresh)}</noscript>`;
  if (method === 'card-form') {
    if (step === 'starting' || step === 'open-page')
      return {
        title: review.card,
        body: html`${linkButton(own(`/card/${number}`), paying.openPage, 'primary')}${stop}`,
      };
    const title = step === 'verifying' ? paying.steps.verifying : text.atBank;
    return {
      title,
      body: html`${doubt}${wait}${step !== 'verifying' && html`<p>${text.leftBank}</p>${stop}`}`,
    };
  }
  if (!isConnect(method)) return { title: paying.steps.starting, body: html`${doubt}${wait}${stop}` };
  const shows = step === 'scan' || step === 'scan-again';
  // The identifier's payment is read too seldom to tell its two steps on the phone apart.
  const words = shows
    ? paying.steps.scan
    : step === 'starting'
      ? paying.steps.starting
      : paying.steps.confirm;
  const body = html`<div class="connect"><p class="notice corail" role="status">${words}</p>
    ${step === 'scan-again' && html`<p>${paying.retry}</p>`}
    ${shows && html`<img class="qr" src="${own('/qr.png', { n: String(number) })}" width="300" height="300" alt="${paying.qr}">`}
    ${pairs([[texts.buyerMail.facts.amount, money(asked)]])}${doubt}${wait}</div>${stop}`;
  return { title: CONNECT, body };
}

/** Values are escaped, so that the browser posts exactly what was signed. */
export function leavingPage(holder: Holder, { action: address, fields }: SignedForm): Promise<Response> {
  const { review, paying } = holder.texts.kiosk;
  const body = html`<form method="post" action="${address}" accept-charset="UTF-8" data-leave>${hidden(fields)}
    <button class="button primary">${paying.openPage}</button></form>`;
  return page(holder, { title: review.card, body, leaves: true });
}
