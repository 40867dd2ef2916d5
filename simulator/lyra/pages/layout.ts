import { html, raw } from 'hono/html';
import { amountsOf } from '../checkout.ts';
import type { Shop } from '../ledger.ts';
import type { Checkout, Currency } from '../records.ts';
import { STYLESHEET } from './stylesheet.ts';

export type Markup = ReturnType<typeof html>;

export function page(title: string, content: Markup, status = 200): Response {
  const document = html`<!doctype html>
    <html lang="fr">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="data:," />
        <title>${title} (simulation)</title>
        <style>${raw(STYLESHEET)}</style>
      </head>
      <body>
        <header>Paiement par carte <span class="badge">simulation</span></header>
        <main>${content}</main>
      </body>
    </html>`;
  const headers = { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': 'no-store' };
  return new Response(String(document), { status, headers });
}

export function formatAmount(amount: number, currency: Currency): string {
  const format = new Intl.NumberFormat('fr-FR', { style: 'currency', currency });
  return format.format(currency === 'EUR' ? amount / 100 : amount);
}

export function summary(shop: Shop, checkout: Checkout): Markup {
  const { amount, currency, instalments } = checkout;
  const shares = amountsOf(checkout).map((share) => formatAmount(share, currency));
  return html`<p class="centred">${shop.name}<strong class="amount">${formatAmount(amount, currency)}</strong></p>
    ${
      instalments &&
      html`<p class="hint">
        En ${instalments.count} fois, à ${instalments.periodDays} j d’intervalle :<br />${shares.join(' + ')}
      </p>`
    }`;
}

const SIGNS = {
  success: 'M4 13l5 5L20 7',
  failure: 'M6 6l12 12M18 6L6 18',
  neutral: 'M5 12h14',
};

export type Tone = keyof typeof SIGNS;

export function verdict(tone: Tone, title: string): Markup {
  return html`<svg class="sign ${tone}" viewBox="0 0 24 24" aria-hidden="true"><path d="${SIGNS[tone]}" /></svg>
    <h1>${title}</h1>`;
}
