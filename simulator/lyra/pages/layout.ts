import { html, raw } from 'hono/html';
import type { Currency } from '../records.ts';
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
