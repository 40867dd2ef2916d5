import { html } from 'hono/html';
import { LANGUAGE_NAMES, VISITOR_LANGUAGES, wordingOf } from '../../../../shared/language.ts';
import { explainRefusal } from '../../../../shared/messages/visitor.ts';
import type { Problem, RefusalCode } from '../../../../shared/refusal.ts';
import { REQUEST_KINDS } from '../../../../shared/web-shop.ts';
import { environmentOf } from '../../../platform/settings/settings.ts';
import { findPicture } from '../../../selling/catalog/pictures.ts';
import type { Html } from './parts.ts';
import { linkButton, notice } from './parts.ts';
import type { Viewer } from './viewer.ts';
import { baseOf } from './viewer.ts';

/** A larger picture is left out, so that a page stays light on a phone. */
const PICTURE_MAX_BYTES = 50_000;

/** How often a page that waits for something is asked for again, in a browser with no script. */
const REFRESH_SECONDS = 10;

const STATUSES: Partial<Record<RefusalCode, number>> = {
  'shop-limit': 429,
  'shop-busy': 503,
  'shop-closed': 503,
};

export const LEGAL_PAGES = ['conditions', 'notice', 'privacy', 'accessibility'] as const;

export interface Page {
  title: string;
  body: Html;
  /** The address that answers when the page is out of date. */
  watch?: string | undefined;
  /** Set if the buyer has only to wait. */
  waits?: boolean;
  status?: number;
  /** Set for the one page whose form goes to another site. */
  leaves?: true;
}

export function picture({ shop }: Viewer, path: string | null, alt: string): Html | null {
  const size = path && findPicture(shop.core.store, path)?.bytes.length;
  return size && size <= PICTURE_MAX_BYTES ? html`<img src="${baseOf(shop)}${path}" alt="${alt}">` : null;
}

function explain({ language, texts }: Viewer, problem: Problem): string {
  const { problems } = texts.shop;
  const code =
    /cut-off$|refilling$/.test(problem.code) && !problem.code.startsWith('promotion')
      ? 'site-cut-off'
      : problem.code;
  return wordingOf(problems, code)?.replace('{}', problem.detail) ?? explainRefusal(language, problem);
}

function languageLinks({ shop, path, query, language, texts }: Viewer): Html {
  const links = VISITOR_LANGUAGES.map((code) => {
    const params = new URLSearchParams(query);
    params.set('lang', code);
    return html`<a href="${baseOf(shop)}${path}?${params}" lang="${code}" aria-label="${code.toUpperCase()}, ${LANGUAGE_NAMES[code]}"
      aria-current="${String(code === language)}">${code.toUpperCase()}</a>`;
  });
  return html`<nav aria-label="${texts.shop.languages}">${links}</nav>`;
}

function footer({ shop, texts, href }: Viewer): Html {
  const { legal, requests } = texts.shop;
  const { name, address } = shop.core.settings.shop;
  const { email, phone } = shop.terms();
  return html`<footer><p>${[name, address, phone, email].filter(Boolean).join(' · ')}</p><ul>
    ${LEGAL_PAGES.map((name) => html`<li><a href="${href(`/legal/${name}`)}">${legal.titles[name]}</a></li>`)}
    ${REQUEST_KINDS.map((kind) => html`<li><a href="${href(`/request/${kind}`)}">${requests[kind].link}</a></li>`)}
    </ul></footer>`;
}

export async function page(
  viewer: Viewer,
  { title, body, watch, waits, status, leaves }: Page,
): Promise<Response> {
  const { shop, language, texts, href, problem } = viewer;
  const { settings } = shop.core;
  const base = baseOf(shop);
  const whole = await html`<!doctype html><html lang="${language}"><head><meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title} · ${settings.shop.name}</title><link rel="icon" href="data:,">
    <link rel="stylesheet" href="${base}/shop.css"><script type="module" src="${base}/shop.js"></script>
    ${waits && watch && html`<noscript><meta http-equiv="refresh" content="${REFRESH_SECONDS}; url=${watch.replace('/news?', '?')}"></noscript>`}</head>
    <body ${watch && html`data-watch="${watch}"`}>
    <header><a href="${href('/')}">${picture(viewer, settings.kiosk.logo, '')}${settings.shop.name}</a>${languageLinks(viewer)}
    ${environmentOf(settings) !== 'live' && html`<p>${texts.shop.noValue}</p>`}</header>
    <main><h1>${title}</h1>${problem && notice('danger', explain(viewer, problem))}${body}</main>
    ${footer(viewer)}</body></html>`;
  const policy = [
    "default-src 'self'",
    "img-src 'self' data:",
    "base-uri 'none'",
    "frame-ancestors 'none'",
    !leaves && "form-action 'self'",
  ];
  return new Response(whole.toString(), {
    status: status ?? (problem ? (STATUSES[problem.code] ?? 422) : 200),
    headers: {
      'Content-Type': 'text/html; charset=utf-8',
      'Content-Security-Policy': policy.filter(Boolean).join('; '),
    },
  });
}

export function messagePage(
  viewer: Viewer,
  [title = '', advice = '']: string[],
  status: number,
): Promise<Response> {
  const body = html`<p>${advice}</p>${linkButton(viewer.href('/'), viewer.texts.shop.home)}`;
  return page({ ...viewer, path: '/', query: new URLSearchParams() }, { title, body, status });
}

export const notFound = (viewer: Viewer): Promise<Response> =>
  messagePage(viewer, viewer.texts.shop.notFound, 404);
