import { html } from 'hono/html';
import { nameDay } from '../../../../shared/messages/slots.ts';
import { isoDay } from '../../../../shared/moment.ts';
import type { Product } from '../../../../shared/product.ts';
import { describeAmount } from '../../../../shared/slip/balance-words.ts';
import { describeValidity } from '../../../../shared/slip/ticket-words.ts';
import { canBeDated, validityOf } from '../../../../shared/ticket.ts';
import { calendarDay } from '../../../books/day/day.ts';
import type { Tariff, TariffGroup } from '../../../screens/shop/offer.ts';
import { categoriesOnOffer, priceAt, tariffsOn } from '../../../screens/shop/offer.ts';
import { isClosed } from '../../../screens/shop/shop.ts';
import { topUpOf } from '../../../selling/badges/top-ups.ts';
import { listedToday, pricingMoment } from '../../../selling/catalog/price-book.ts';
import { findOrder } from '../../../selling/orders/orders.ts';
import { loadSale } from '../../../selling/sales/sales.ts';
import { activityOf } from '../../../selling/slots/calendar.ts';
import { dayPicker, fortnightOf, slotPicker } from './calendar.ts';
import { page } from './layout.ts';
import type { Html } from './parts.ts';
import { field, hidden, linkButton, notice, stepper } from './parts.ts';
import type { Viewer } from './viewer.ts';
import { baseOf } from './viewer.ts';

/** How long a browser is reminded of the order that it has made. */
export const RECALLED_MS = 2 * 3_600_000;

/** Whoever comes back from a payment, or has closed its tab, is shown the order before they can make it again. */
export function lastOrderNotice({ shop: { core }, browser, texts, href }: Viewer): Html | null {
  const order = browser === null ? null : findOrder(core.store, 'browser', browser);
  const sale = order && loadSale(core.store, order.saleId);
  if (!sale || sale.status === 'abandoned' || core.clock.now() - sale.createdAt > RECALLED_MS) return null;
  const [news, link] = texts.shop.recall[sale.status];
  return notice('info', html`${news} <a href="${href(`/order/${order.token}`)}">${link}</a>`);
}

const SHELVES = {
  '/': ({ ticket }: Product) => !!ticket,
  '/cards': ({ credit }: Product) => !!credit,
  '/subscriptions': ({ subscription }: Product) => !!subscription,
};

function shelfPage(viewer: Viewer, path: keyof typeof SHELVES, title: string, body: Html): Promise<Response> {
  const { shop, texts, href } = viewer;
  const products = shop.products();
  const stocked = Object.entries(SHELVES).flatMap(([each, test]) => (products.some(test) ? [each] : []));
  const names: Record<string, string> = texts.shop.shelves;
  const tabs = stocked.map(
    (each) => html`<a href="${href(each)}" ${each === path && html`aria-current="page"`}>${names[each]}</a>`,
  );
  const isShut = isClosed(shop) || !stocked.includes(path);
  return page(
    { ...viewer, path },
    {
      title: isShut ? texts.kiosk.outage.closed : title,
      body: html`${lastOrderNotice(viewer)}
      ${stocked.some((each) => each !== path) && html`<nav class="tabs" aria-label="${texts.shop.home}">${tabs}</nav>`}
      ${isShut ? html`<p>${texts.shop.closed}</p>` : body}`,
    },
  );
}

function tariffRow(
  viewer: Viewer,
  { product, price, varies }: Tariff,
  facts: (string | false | undefined)[],
): Html {
  const { language, texts, money } = viewer;
  const name = product.names[language] ?? product.name;
  const conditions = product.conditions?.[language] ?? product.conditions?.fr;
  const cost = varies ? texts.shop.from(money(price)) : price === 0 ? texts.kiosk.choose.free : money(price);
  const details = [...facts, conditions, product.accompanied && texts.tariffs.accompanied]
    .filter(Boolean)
    .join(' · ');
  return html`<li><div><strong>${name}</strong> <span>${cost}</span>${details && html`<small>${details}</small>`}</div>
    ${stepper(viewer, product.sku, name)}</li>`;
}

function groupCard(viewer: Viewer, { activity, tariffs }: TariffGroup, day: number, isAlone: boolean): Html {
  const { texts, language, shop } = viewer;
  const rows = tariffs.map((tariff) => {
    const { ticket } = tariff.product;
    const validity =
      ticket &&
      !activity &&
      ticket.days !== 1 &&
      validityOf(ticket, canBeDated(ticket) ? day : calendarDay(shop.core));
    return tariffRow(viewer, tariff, [validity ? describeValidity(validity, language) : false]);
  });
  return html`<section class="card">${(activity || !isAlone) && html`<h3>${activity?.name ?? texts.shop.shelves['/']}</h3>`}
    ${activity && slotPicker(viewer, activity.id, activity.slots, `at.${activity.id}`)}<ul class="tariffs">${rows}</ul></section>`;
}

function categoryPicker(
  { shop, texts, href, language }: Viewer,
  day: number,
  chosen: string | null,
): Html | false {
  const categories = categoriesOnOffer(shop);
  const links = [{ id: '', name: texts.tariffs.usual }, ...categories].map(
    ({ id, name }) =>
      html`<a href="${href('/', { day: isoDay(day), category: id })}" aria-current="${String(id === (chosen ?? ''))}">${name}</a>`,
  );
  const { conditions = {} } = categories.find(({ id }) => id === chosen) ?? {};
  const proof = conditions[language] ?? conditions.fr;
  return (
    categories.length > 0 &&
    html`<nav class="chips" aria-label="${texts.tariffs.category}">${links}</nav>${proof && notice('info', proof)}`
  );
}

export function ticketsPage(viewer: Viewer): Promise<Response> {
  const { shop, texts, query, language, href } = viewer;
  const category = categoriesOnOffer(shop).find(({ id }) => id === query.get('category'))?.id ?? null;
  const tickets = shop.products().filter(SHELVES['/']);
  const isDated = tickets.some(({ ticket }) => canBeDated(ticket) || activityOf(shop.core, ticket));
  const fortnight = fortnightOf(viewer, tickets);
  const { day } = fortnight;
  const groups = tariffsOn(shop, day, category);
  const kept = new URLSearchParams(category ? { category } : {});
  const hasSlots = groups.some(({ activity }) => activity);
  const body = html`${isDated && dayPicker(viewer, fortnight, '/', kept)}
    <h2 class="${isDated ? 'day' : 'unseen'}">${isDated ? nameDay(day, language, 'long') : texts.shop.shelves['/']}</h2>
    ${categoryPicker(viewer, day, category)}
    ${
      groups.length === 0
        ? html`<p>${texts.shop.nothingThatDay}</p>`
        : html`<form action="${baseOf(shop)}/summary" ${hasSlots && html`data-places="${href('/places', { day: isoDay(day) })}"`}>
          ${hidden({ lang: language, day: isoDay(day) })}${hidden(kept)}
          ${groups.map((group) => groupCard(viewer, group, day, groups.length === 1))}
          <button class="button primary stuck">${texts.kiosk.choose.next}</button></form>`
    }`;
  return shelfPage(viewer, '/', texts.kiosk.choose.title, body);
}

export function cardsPage(viewer: Viewer): Promise<Response> {
  const { shop, texts, language, href } = viewer;
  const text = texts.shop.cards;
  const rows = shop
    .products()
    .filter(SHELVES['/cards'])
    .map((product) => {
      const { of, amount } = topUpOf(product, { badge: { id: '', label: '' } });
      const worth =
        of.unit !== 'money' && describeAmount(of.unit, amount, shop.core.settings.shop.currency, language);
      return tariffRow(
        viewer,
        { product, price: priceAt(shop, product, pricingMoment(shop.core), undefined), varies: false },
        [worth],
      );
    });
  // A card's number is worth money, so it is posted, and never left in an address.
  const body = html`<form method="post" action="${href('/cards')}"><section class="card"><ul class="tariffs">${rows}</ul></section>
    <section class="card">${field(viewer, { name: 'number', label: text.number, hint: text.numberHint, maxLength: 64, inputmode: 'numeric' })}</section>
    <button class="button primary stuck">${texts.kiosk.choose.next}</button></form>`;
  return shelfPage(viewer, '/cards', text.title, body);
}

export function subscriptionsPage(viewer: Viewer): Promise<Response> {
  const { shop, texts, language, href, money } = viewer;
  const text = texts.shop.subscription;
  const rows = shop.products().map((product) => {
    const { sku, name, names, subscription } = product;
    const words = html`${names[language] ?? name}<small>${money(listedToday(shop.core, product).price)} ${subscription && text.per[subscription.rhythm]}</small>`;
    return subscription && linkButton(href('/subscribe', { sku }), words, 'choice');
  });
  return shelfPage(viewer, '/subscriptions', texts.shop.shelves['/subscriptions'], html`${rows}`);
}
