import { readFile } from 'node:fs/promises';
import { isIPv6 } from 'node:net';
import { join } from 'node:path';
import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import type { App } from '../../app/app.ts';
import { findPicture } from '../../selling/catalog/pictures.ts';
import { findOrder } from '../../selling/orders/orders.ts';
import { createLine } from './line.ts';
import { ORDER_ROUTES } from './order-routes.ts';
import { messagePage, notFound } from './pages/layout.ts';
import type { Route, Viewer } from './pages/viewer.ts';
import { viewerOf } from './pages/viewer.ts';
import { PUBLIC_ROUTES } from './public-routes.ts';

const BODY_MAX_BYTES = 32 * 1024;
const LINE = { atOnce: 16, waiting: 4000 };
/** The most requests in a minute from one sender, or for one order. */
const REQUESTS_PER_MINUTE = { sender: 600, order: 240 };
const RETRY_SECONDS = '10';

/** An order's address is its secret, so no page is cached, indexed, or named to another site. */
const HEADERS = {
  'Cache-Control': 'no-store',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

export interface ShopHost {
  app(): Promise<App | null>;
  /** The folder of the built style sheet and script. */
  assetsDir: string;
  senderOf(context: Context): string;
}

/** One home or one phone has a whole /64 of IPv6 addresses. */
export function networkOf(address: string): string {
  if (!isIPv6(address) || address.includes('.')) return address.replace(/^::ffff:/i, '');
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array(8 - head.length - tail.length).fill('0'), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16))
    .join(' ');
}

async function later(viewer: Viewer, status: 429 | 503): Promise<Response> {
  const response = await messagePage(viewer, viewer.texts.shop.busy, status);
  response.headers.set('Retry-After', RETRY_SECONDS);
  return response;
}

/** All that the shop's port serves. It has no way to the commands of a window. */
export function shopSite({ app: appOf, assetsDir, senderOf }: ShopHost): Hono {
  const web = new Hono();
  const line = createLine(LINE.atOnce, LINE.waiting);
  const seen = { minute: 0, counts: new Map<string, number>() };

  function isFlooding({ shop }: Viewer, who: string, most: number): boolean {
    const minute = Math.floor(shop.core.clock.elapsed() / 60_000);
    if (minute !== seen.minute) Object.assign(seen, { minute, counts: new Map() });
    seen.counts.set(who, (seen.counts.get(who) ?? 0) + 1);
    return (seen.counts.get(who) ?? 0) > most;
  }

  /** Whoever has an order never waits behind those who are only looking, and is not charged with their requests. */
  async function inTurn(viewer: Viewer, route: Route): Promise<Response> {
    const token = viewer.path.startsWith('/order/') ? viewer.named.token : undefined;
    if (token && findOrder(viewer.shop.core.store, 'token', token))
      return isFlooding(viewer, token, REQUESTS_PER_MINUTE.order) ? later(viewer, 429) : route(viewer);
    if (isFlooding(viewer, viewer.sender, REQUESTS_PER_MINUTE.sender)) return later(viewer, 429);
    return (await line.enter(() => route(viewer))) ?? later(viewer, 503);
  }

  const serving =
    (route: Route) =>
    async (context: Context): Promise<Response> => {
      const body = context.req.method === 'POST' ? await context.req.text() : '';
      const app = await appOf();
      if (!app?.shop) return context.text('The shop is starting.', 503, { 'Retry-After': RETRY_SECONDS });
      const viewer = viewerOf(context, app.shop, app, networkOf(senderOf(context)), body);
      // A HEAD request is answered by a GET's route, and must not use up Lyra's form.
      const response = await inTurn(
        viewer,
        context.req.method === 'HEAD' ? () => new Response() : route,
      ).catch((err) => {
        app.core.log.error({ err }, 'a page of the shop failed');
        return messagePage(viewer, viewer.texts.shop.fault, 500);
      });
      for (const [name, value] of Object.entries(HEADERS))
        if (!response.headers.has(name)) response.headers.set(name, value);
      if (viewer.named.token) response.headers.set('X-Robots-Tag', 'noindex');
      return response;
    };

  const files = new Map<string, string>();
  async function asset(name: string, type: string, more = ''): Promise<Response> {
    if (!files.has(name)) files.set(name, await readFile(join(assetsDir, name), 'utf8'));
    return new Response(files.get(name) + more, {
      headers: { 'Content-Type': `${type}; charset=utf-8`, 'Cache-Control': 'max-age=600' },
    });
  }

  function look(viewer: Viewer): Response | Promise<Response> {
    const { store, settings } = viewer.shop.core;
    const found =
      [settings.kiosk.logo, settings.kiosk.ancvLogo].includes(viewer.path) && findPicture(store, viewer.path);
    if (!found) return notFound(viewer);
    const headers = {
      'Content-Type': found.type,
      'Cache-Control': 'max-age=86400',
      'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'",
    };
    return new Response(new Uint8Array(found.bytes), { headers });
  }

  web.post(
    '*',
    bodyLimit({ maxSize: BODY_MAX_BYTES, onError: (context) => context.text('Larger than 32 KB', 413) }),
  );
  web.get('/shop.js', () => asset('shop.js', 'text/javascript'));
  web.get('/shop.css', async () =>
    asset('shop.css', 'text/css', `:root{--brand:${(await appOf())?.core.settings.kiosk.colour}}`),
  );
  for (const [key, route] of Object.entries({ ...PUBLIC_ROUTES, ...ORDER_ROUTES })) {
    const [method = '', path = ''] = key.split(' ');
    web.on(method, path, serving(route));
  }
  web.all('*', serving(look));
  return web;
}
