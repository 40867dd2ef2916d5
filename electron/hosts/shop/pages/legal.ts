import { html } from 'hono/html';
import { formatDay, formatMinutes, localTime } from '../../../../shared/moment.ts';
import type { RequestKind } from '../../../../shared/web-shop.ts';
import { conditionsOf, sellerOf } from '../../../selling/orders/conditions.ts';
import type { BuyerRequest } from '../../../selling/orders/orders.ts';
import { NAME_MAX_LENGTH } from './fields.ts';
import { LEGAL_PAGES, notFound, page } from './layout.ts';
import type { Html } from './parts.ts';
import { action, emailField, field, hidden, notice, pairs, paragraphs } from './parts.ts';
import type { Viewer } from './viewer.ts';

type LegalPage = (typeof LEGAL_PAGES)[number];

function identity({ shop, language }: Viewer, ofSite: boolean): Html {
  return html`<div class="card stacked">${pairs(sellerOf(shop.core.settings, shop.terms(), language, { ofSite }))}</div>`;
}

const BODIES: Record<LegalPage, (viewer: Viewer) => Html> = {
  notice: (viewer) => identity(viewer, true),
  conditions(viewer) {
    const { shop, language } = viewer;
    const sections = conditionsOf(shop.core.settings, shop.terms(), language).map(
      ([title, ...texts]) => html`<h2>${title}</h2>${texts.map(paragraphs)}`,
    );
    return html`${identity(viewer, false)}${sections}`;
  },
  privacy: (viewer) => html`${viewer.texts.shop.legal.privacy.map(paragraphs)}${identity(viewer, false)}`,
  accessibility: (viewer) =>
    html`${paragraphs(viewer.shop.terms().accessibility.trim() || viewer.texts.shop.legal.unaudited)}${identity(viewer, false)}`,
};

export function legalPage(viewer: Viewer): Promise<Response> {
  const name = LEGAL_PAGES.find((each) => each === viewer.named.page);
  return name
    ? page(viewer, { title: viewer.texts.shop.legal.titles[name], body: BODIES[name](viewer) })
    : notFound(viewer);
}

export const ABOUT_MAX_LENGTH = 200;

export function requestPage(viewer: Viewer, kind: RequestKind): Promise<Response> {
  const { texts, href, fields, shop } = viewer;
  const { requests } = texts.shop;
  const text = requests[kind];
  const body = html`<p>${text.advice}</p><form method="post" action="${href(`/request/${kind}`)}">
    ${hidden({ form: fields.get('form') ?? shop.core.newId() })}
    ${field(viewer, { name: 'name', label: requests.name, maxLength: 2 * NAME_MAX_LENGTH, autocomplete: 'name', required: true })}
    ${emailField(viewer, requests.emailHint)}
    ${field(viewer, { name: 'about', label: text.about, maxLength: ABOUT_MAX_LENGTH, required: true })}
    <button class="button primary">${text.confirm}</button></form>`;
  return page(viewer, { title: text.title, body });
}

export function acknowledgementPage(
  viewer: Viewer,
  { kind, at, name, email, about }: BuyerRequest,
): Promise<Response> {
  const { texts, shop, language } = viewer;
  const { requests, buyer } = texts.shop;
  const text = requests[kind];
  const { day, minutes } = localTime(at, shop.core.settings.shop.timeZone);
  const body = html`${notice('success', text.received(formatDay(day, language), formatMinutes(minutes)))}
    <div class="card stacked">${pairs([
      [requests.name, name],
      [buyer.email, email],
      [text.about, about],
    ])}</div>
    <p>${shop.core.settings.mail ? text.next : requests.keep}</p>`;
  return page(viewer, { title: text.title, body });
}

/** The page of the link that proves a subscriber's address. */
export function subscriberPage(
  viewer: Viewer,
  running: { subscriptionId: string; name: string }[],
): Promise<Response> {
  const { texts, href, path, query } = viewer;
  const { termination: text } = texts.shop.requests;
  const ended = query.getAll('ended');
  const cards = running
    .filter(({ subscriptionId }) => !ended.includes(subscriptionId))
    .map(
      ({ subscriptionId: id, name }) =>
        html`<section class="card"><h2>${name}</h2>${action(href(path, query), text.confirm, { id }, 'primary')}</section>`,
    );
  const isEmpty = cards.length + ended.length === 0 && !viewer.problem;
  const body = html`${ended.length > 0 && notice('success', texts.shop.order.cancelling)}<p>${isEmpty ? text.noneFound : text.effect}</p>${cards}`;
  return page(viewer, { title: text.title, body });
}
