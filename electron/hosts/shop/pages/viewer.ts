import type { Context } from 'hono';
import { getCookie } from 'hono/cookie';
import type { VisitorLanguage } from '../../../../shared/language.ts';
import { byLanguage, TEXTS, VISITOR_LANGUAGES } from '../../../../shared/language.ts';
import { formatMoney } from '../../../../shared/money.ts';
import type { Problem } from '../../../../shared/refusal.ts';
import { Refusal } from '../../../../shared/refusal.ts';
import { withTiedPunctuation } from '../../../../shared/texts/punctuation.ts';
import type { App } from '../../../app/app.ts';
import type { PaymentPage } from '../../../payments/lyra/payment-page.ts';
import { digestOf } from '../../../platform/system/site-secrets.ts';
import type { Shop } from '../../../screens/shop/shop.ts';

type VisitorTexts = (typeof TEXTS)[VisitorLanguage];
export type Params = URLSearchParams | Record<string, string>;

/** One request, and whoever made it. */
export interface Viewer {
  shop: Shop;
  paymentPage: PaymentPage | null;
  language: VisitorLanguage;
  texts: VisitorTexts;
  sender: string;
  /** The digest of the cookie by which a buyer who goes back finds their order. */
  browser: string | null;
  path: string;
  /** The parts of the path that its route names. */
  named: Record<string, string | undefined>;
  query: URLSearchParams;
  /** What a form has posted. */
  fields: URLSearchParams;
  /** Why what was asked was refused. */
  problem: Problem | null;
  /** A link to another of the shop's pages, in the same language. */
  href(path: string, params?: Params): string;
  money(amount: number): string;
}

export const COOKIE = 'guichet-order';

const TIED = byLanguage(VISITOR_LANGUAGES, (language) => withTiedPunctuation(TEXTS[language], language));

function languageOf(context: Context): VisitorLanguage {
  const accepted = (context.req.header('Accept-Language') ?? '')
    .split(',')
    .map((each) => each.trim().slice(0, 2).toLowerCase());
  const wanted = [context.req.query('lang'), ...accepted];
  return wanted.flatMap((code) => VISITOR_LANGUAGES.filter((language) => language === code))[0] ?? 'fr';
}

/** The path under which a proxy serves this shop, or an empty one. */
export const baseOf = ({ url }: Shop): string => new URL(url).pathname.replace(/\/$/, '');

export function viewerOf(
  context: Context,
  shop: Shop,
  { paymentPage }: App,
  sender: string,
  body: string,
): Viewer {
  const [language, base] = [languageOf(context), baseOf(shop)];
  const cookie = getCookie(context, COOKIE);
  return {
    ...{ shop, paymentPage, language, sender, texts: TIED[language], problem: null },
    browser: cookie && /^[\da-f]{32}$/.test(cookie) ? digestOf(cookie) : null,
    path: context.req.path,
    named: context.req.param(),
    query: new URL(context.req.url).searchParams,
    fields: new URLSearchParams(body),
    href(path, params = {}) {
      const query = new URLSearchParams(params);
      query.set('lang', language);
      return `${base}${path}?${query}`;
    },
    money: (amount) => formatMoney(amount, shop.core.settings.shop.currency, language),
  };
}

export function redirect(viewer: Viewer, path: string, params?: Params): Response {
  return new Response(null, { status: 303, headers: { Location: viewer.href(path, params) } });
}

export type Route = (viewer: Viewer) => Response | Promise<Response>;
/** Each key is a method and a path. */
export type Routes = Record<`${'GET' | 'POST'} /${string}`, Route>;

/** If `route` refuses, `again` shows the page that it was asked from, with the reason and with what was typed. */
export function orElse(route: Route, again: Route): Route {
  return async (viewer) => {
    try {
      return await route(viewer);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return again({ ...viewer, problem: error.problem });
    }
  };
}
