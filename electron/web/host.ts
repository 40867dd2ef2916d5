import { hash, randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener, type HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import type { App } from '../app.ts';
import { errorCode, errorMessage, SetupError } from '../system/setup-error.ts';
import { servePage } from './pages.ts';

const CALL_MAX_BYTES = 64 * 1024;

export interface WebHost {
  /** With the token: whoever has it is the cashier. */
  url: string;
  close(): Promise<void>;
}

/** Carries the contract to a browser on this machine. Port 0 takes any that is free. */
export async function startWebHost(app: App, pagesDir: string, port: number): Promise<WebHost> {
  const server = createServer({ noDelay: true });
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    const cause = errorCode(error) === 'EADDRINUSE' ? 'it is already in use' : errorMessage(error);
    throw new SetupError(`Cannot listen on port ${port}: ${cause}. Choose another with --port.`);
  }
  const bound = (server.address() as AddressInfo).port;
  const token = randomBytes(24).toString('base64url');
  server.on(
    'request',
    getRequestListener(routes(app, pagesDir, bound, token).fetch, { overrideGlobalObjects: false }),
  );
  return {
    url: `http://127.0.0.1:${bound}/?token=${token}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

function routes(app: App, pagesDir: string, port: number, token: string): Hono<{ Bindings: HttpBindings }> {
  const hosts = ['127.0.0.1', 'localhost'].map((name) => new URL(`http://${name}:${port}`).host);
  const { simulatorUrl } = app.views.snapshot().terminal;
  const web = new Hono<{ Bindings: HttpBindings }>();

  // Any page that the cashier's browser opens can send requests here, or rebind its own name to this address.
  web.use(async (context, next) => {
    const host = context.req.header('Host') ?? '';
    const origin = context.req.header('Origin') ?? `http://${host}`;
    return hosts.includes(host) && origin === `http://${host}`
      ? next()
      : context.text('Foreign host or origin', 403);
  });

  // An EventSource cannot set a header.
  web.use('/api/*', async (context, next) => {
    const given =
      context.req.header('Authorization')?.replace(/^Bearer /, '') ?? context.req.query('token') ?? '';
    return timingSafeEqual(digest(given), digest(token)) ? next() : context.text('Wrong token', 401);
  });

  web.post('/api/call', bodyLimit({ maxSize: CALL_MAX_BYTES }), async (context) =>
    context.json(app.call('cashier', await context.req.json().catch(() => null))),
  );

  // Written straight to the socket: a web stream would put each change behind the reply to its command.
  web.get('/api/views', ({ env: { outgoing } }) => {
    outgoing.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
    const stop = app.views.subscribe((views) =>
      outgoing.write(`retry: 500\ndata: ${JSON.stringify(views)}\n\n`),
    );
    outgoing.on('close', stop);
    return RESPONSE_ALREADY_SENT;
  });

  web.get('*', (context) => servePage(pagesDir, simulatorUrl, context.req.url));
  return web;
}

function digest(text: string): Buffer {
  return hash('sha256', text, 'buffer');
}
