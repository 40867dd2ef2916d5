import { html } from 'hono/html';
import { VISIT_UNITS_MAX } from '../../../../shared/contract/kiosk-view.ts';
import { foldLines } from '../../../../shared/quote.ts';
import { describeAmount } from '../../../../shared/slip/balance-words.ts';
import { describeValidity } from '../../../../shared/slip/ticket-words.ts';
import { validityOf } from '../../../../shared/ticket.ts';
import { calendarDay } from '../../../books/day/day.ts';
import { productName } from '../../../selling/orders/codes.ts';
import type { Sale } from '../../../selling/sales/sales.ts';
import { EMAIL_MAX_LENGTH } from './fields.ts';
import type { Viewer } from './viewer.ts';

// The `html` tag escapes every value that is put into it, so what buyers and merchants type stays text.

export type Html = ReturnType<typeof html>;

export function notice(tone: 'info' | 'success' | 'warning' | 'danger', content: Html | string): Html {
  return html`<div class="notice ${tone}" role="${tone === 'danger' ? 'alert' : 'status'}">${content}</div>`;
}

export function hidden(params: URLSearchParams | Record<string, string>): Html[] {
  return [...new URLSearchParams(params)].map(
    ([name, value]) => html`<input type="hidden" name="${name}" value="${value}">`,
  );
}

interface Field {
  name: string;
  label: string;
  hint?: string;
  maxLength: number;
  type?: 'email' | 'text';
  autocomplete?: string;
  inputmode?: 'email' | 'numeric';
  required?: true;
}

/** A field keeps what was typed in it when its form is refused. */
export function field({ fields, query }: Viewer, spec: Field): Html {
  const {
    name,
    label,
    hint,
    maxLength,
    type = 'text',
    autocomplete = 'off',
    inputmode = 'text',
    required,
  } = spec;
  return html`<div class="field"><label for="${name}">${label}</label>
    ${hint && html`<small id="${name}-hint">${hint}</small>`}
    <input id="${name}" name="${name}" type="${type}" maxlength="${maxLength}" autocomplete="${autocomplete}" spellcheck="false"
      inputmode="${inputmode}" value="${fields.get(name) ?? query.get(name) ?? ''}" ${required && 'required'}
      ${hint && html`aria-describedby="${name}-hint"`}></div>`;
}

export function emailField(viewer: Viewer, hint: string): Html {
  const label = viewer.texts.shop.buyer.email;
  return field(viewer, {
    name: 'email',
    label,
    hint,
    maxLength: EMAIL_MAX_LENGTH,
    type: 'email',
    autocomplete: 'email',
    inputmode: 'email',
    required: true,
  });
}

/** A form that is nothing but its button. */
export function action(
  address: string,
  label: Html | string,
  params: Record<string, string> = {},
  look = '',
): Html {
  return html`<form method="post" action="${address}">${hidden(params)}<button class="button ${look}">${label}</button></form>`;
}

export function linkButton(address: string, label: Html | string, look = ''): Html {
  return html`<a class="button ${look}" href="${address}">${label}</a>`;
}

export function pairs(rows: ([label: string, value: string] | false)[]): Html {
  return html`<dl>${rows.map((row) => row && html`<div><dt>${row[0]}</dt><dd>${row[1]}</dd></div>`)}</dl>`;
}

/** A text that a manager typed, with its paragraphs. */
export function paragraphs(text: string): Html[] {
  return text
    .split(/\n\s*\n/)
    .flatMap((paragraph) => (paragraph.trim() ? [html`<p class="typed">${paragraph.trim()}</p>`] : []));
}

/** The buttons that count up and down are shown by the page's script. The field works without them. */
export function stepper({ texts, query, fields }: Viewer, sku: string, name: string): Html {
  const { add, remove } = texts.kiosk.choose;
  const count = fields.get(`n.${sku}`) ?? query.get(`n.${sku}`) ?? 0;
  return html`<div class="stepper">
    <button type="button" data-step="-1" aria-label="${remove}, ${name}" hidden>−</button>
    <input type="number" name="n.${sku}" aria-label="${name}" min="0" max="${VISIT_UNITS_MAX}" inputmode="numeric" value="${count}">
    <button type="button" data-step="1" aria-label="${add}, ${name}" hidden>+</button></div>`;
}

export function basketTable(viewer: Viewer, basket: Sale['basket']): Html {
  const { shop, language, money, texts } = viewer;
  const text = texts.shop.summary;
  const today = calendarDay(shop.core);
  const rows = foldLines(basket.lines).map((line) => {
    const { ticket, visit, topUp, quantity, net } = line;
    const scope = visit?.slot && { slot: visit.slot, tariff: '', heads: 1, returns: false, zones: [] };
    const facts = [
      ticket && describeValidity({ ...validityOf(ticket, today, visit), scope }, language),
      ticket?.proof && texts.shop.order.proof(ticket.proof),
      topUp && describeAmount(topUp.of.unit, topUp.amount, shop.core.settings.shop.currency, language),
      topUp && (topUp.seed ? text.newCard : text.onCard(topUp.badge.label)),
    ];
    return html`<tr><td><strong>${quantity} × ${productName(shop.core.store, line, language)}</strong>
      <small>${facts.filter(Boolean).join(' · ')}</small></td><td>${money(net)}</td></tr>`;
  });
  const { promotion, customerCategory, total } = basket;
  return html`<table class="basket">
    <thead class="unseen"><tr><th scope="col">${text.item}</th><th scope="col">${text.price}</th></tr></thead>
    <tbody>${rows}</tbody>
    <tfoot><tr><th scope="row">${shop.core.settings.shop.vatExemption ? text.total : text.totalWithVat}</th><td>${money(total)}</td></tr></tfoot></table>
    ${customerCategory && html`<p class="muted">${texts.tariffs.category} · ${customerCategory.name}</p>`}
    ${promotion && html`<p class="muted">${text.promotion(promotion.code, money(promotion.cut ?? 0))}</p>`}`;
}
