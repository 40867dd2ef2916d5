import { html } from 'hono/html';
import { OTHER_COUNTRY, USUAL_COUNTRIES } from '../../../../shared/attendance.ts';
import { formatDay } from '../../../../shared/moment.ts';
import { price } from '../../../../shared/pricing.ts';
import { isOnSetDate, WITHDRAWAL_DAYS } from '../../../../shared/web-shop.ts';
import type { Choice } from '../../../screens/shop/choice.ts';
import { basketOf, requirePlacesLeft } from '../../../screens/shop/choice.ts';
import { replacedBy } from '../../../screens/shop/placing.ts';
import { previewSubscription } from '../../../screens/shop/subscribing.ts';
import { productBySku } from '../../../selling/catalog/products.ts';
import { productName } from '../../../selling/orders/codes.ts';
import { rulesInWords } from '../../../selling/orders/conditions.ts';
import { takesCodes } from '../../../selling/sales/promotions.ts';
import { usualProvenances } from '../../../selling/sales/provenances.ts';
import { slotOf } from '../../../selling/slots/places.ts';
import { lastOrderNotice } from './choosing.ts';
import { NAME_MAX_LENGTH, paramsOf } from './fields.ts';
import { page } from './layout.ts';
import type { Html } from './parts.ts';
import { basketTable, emailField, field, hidden, pairs } from './parts.ts';
import type { Viewer } from './viewer.ts';
import { baseOf, COOKIE } from './viewer.ts';

// Code de la consommation, L221-14: a summary comes before the order, and its button says that it obliges to pay.

function buyerFields(viewer: Viewer, needsName: boolean): Html {
  const text = viewer.texts.shop.buyer;
  const name = (key: 'firstName' | 'lastName', autocomplete: string): Html =>
    field(viewer, {
      ...{ name: key, autocomplete, maxLength: NAME_MAX_LENGTH, ...(needsName && { required: true }) },
      label: needsName ? text[key] : text.optional(text[key]),
    });
  return html`<section class="card"><h2>${text.title}</h2>${emailField(viewer, text.emailHint)}
    ${name('firstName', 'given-name')}${name('lastName', 'family-name')}</section>`;
}

function provenanceFields(viewer: Viewer): Html {
  const { texts, language, fields } = viewer;
  const text = texts.provenance;
  const regions = new Intl.DisplayNames(language, { type: 'region' });
  const options = USUAL_COUNTRIES.map(
    (code) =>
      html`<option value="${code}" ${fields.get('country') === code && 'selected'}>${code === OTHER_COUNTRY ? text.otherCountry : regions.of(code)}</option>`,
  );
  return html`<section class="card"><h2>${texts.shop.buyer.optional(text.title)}</h2>
    ${field(viewer, { name: 'postcode', label: text.postcode, hint: texts.shop.buyer.why, maxLength: 6, inputmode: 'numeric', autocomplete: 'postal-code' })}
    <div class="field"><label for="country">${texts.shop.buyer.country}</label>
    <select id="country" name="country"><option value="">${regions.of('FR')}</option>${options}</select></div></section>`;
}

/** The form's id is kept when it comes back refused, so that it still makes one order at most. */
function orderForm(
  viewer: Viewer,
  address: string,
  shown: Record<string, string>,
  content: Html,
  isFree = false,
): Html {
  const { texts, href, fields, shop } = viewer;
  const text = texts.shop.summary;
  return html`<form method="post" action="${address}">${hidden({ ...shown, form: fields.get('form') ?? shop.core.newId() })}${content}
    <p><a href="${href('/legal/conditions')}" target="_blank">${text.readConditions}</a></p>
    <label class="check"><input type="checkbox" name="accepts" required ${fields.has('accepts') && 'checked'}> ${text.accepts}</label>
    <button class="button primary">${isFree ? texts.kiosk.review.free : text.order}</button></form>`;
}

/** Gives the browser the cookie by which it finds its order again. It serves nothing else. */
function withCookie({ shop, browser }: Viewer, response: Response): Response {
  const secure = shop.url.startsWith('https:') ? '; Secure' : '';
  if (browser === null)
    response.headers.set(
      'Set-Cookie',
      `${COOKIE}=${shop.core.newId()}; Path=${baseOf(shop) || '/'}; HttpOnly; SameSite=Lax${secure}`,
    );
  return response;
}

function promotionForm(viewer: Viewer, choice: Choice): Html {
  const { texts, shop, language, href } = viewer;
  const bare = paramsOf({ ...choice, promotion: null });
  if (choice.promotion)
    return html`<p><a href="${href('/summary', bare)}">${texts.tariffs.removeCode}</a></p>`;
  return html`<form action="${baseOf(shop)}/summary" class="inline">${hidden(bare)}${hidden({ lang: language })}
    ${field(viewer, { name: 'code', label: texts.tariffs.code, maxLength: 64, required: true })}
    <button class="button">${texts.tariffs.apply}</button></form>`;
}

export const shelfOf = ({ day }: Choice): string => (day === null ? '/cards' : '/');

export async function summaryPage(viewer: Viewer, choice: Choice): Promise<Response> {
  const { shop, texts, href, sender } = viewer;
  const { summary: text, rules } = texts.shop;
  const basket = price(basketOf(shop, choice, sender));
  const { lines, total } = basket;
  const replaced = replacedBy(shop, viewer.browser);
  // Whoever is paying an order may be holding those very places, and is led back to it.
  if (replaced || !lastOrderNotice(viewer)) requirePlacesLeft(shop, basket, replaced);
  const params = paramsOf(choice);
  const terms = [
    replaced && text.replaces,
    lines.some(isOnSetDate) && rules.noWithdrawal,
    !lines.every(isOnSetDate) && rules.withdrawal(WITHDRAWAL_DAYS),
    lines.some(({ visit }) => visit) && rulesInWords(viewer.language, shop.terms(), lines.some(slotOf)),
  ];
  const asks = lines.some(({ ticket }) => ticket) && usualProvenances(shop.core) !== null;
  const content = html`${buyerFields(viewer, false)}${asks && provenanceFields(viewer)}
    ${terms.map((words) => words && html`<p class="muted">${words}</p>`)}`;
  const body = html`${lastOrderNotice(viewer)}<section class="card">${basketTable(viewer, basket)}
    <p><a href="${href(shelfOf(choice), params)}">${texts.kiosk.review.change}</a></p>
    ${takesCodes(shop.core) && promotionForm(viewer, choice)}</section>
    ${orderForm(viewer, href('/summary', params), { total: String(total) }, content, total === 0)}`;
  return withCookie(viewer, await page(viewer, { title: text.title, body }));
}

export async function subscribePage(viewer: Viewer): Promise<Response> {
  const { shop, texts, href, query, language, money } = viewer;
  const { subscription: text, rules } = texts.shop;
  const sku = query.get('sku') ?? '';
  const { periods, whole, seal } = previewSubscription(shop, sku);
  const debits = periods
    .slice(0, 4)
    .map(({ firstDay, amount }, index): [string, string] => [
      index === 0 ? texts.calendar.today : formatDay(firstDay, language),
      money(amount),
    ]);
  const length = whole
    ? text.whole(whole.count, money(whole.total), formatDay(whole.lastDay, language))
    : text.endless;
  const content = html`${buyerFields(viewer, true)}<p class="muted">${text.consent}</p><p class="muted">${rules.withdrawal(WITHDRAWAL_DAYS)}</p>`;
  const body = html`${lastOrderNotice(viewer)}<section class="card"><h2>${productName(shop.core.store, productBySku(shop.core.store, sku) ?? { sku, name: sku }, language)}</h2>
    <p>${text.firstPayments}</p>${pairs(debits)}<p>${length}</p></section>
    ${orderForm(viewer, href('/subscribe', { sku }), { seal }, content)}`;
  return withCookie(viewer, await page(viewer, { title: texts.shop.summary.title, body }));
}
