import { randomBytes } from 'node:crypto';
import { createServer } from 'node:http';
import { getRequestListener, type HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { sameSecret } from '../system/secrets.ts';
import { listen } from '../system/tcp.ts';
import type { Terminal } from '../terminal.ts';
import { servePage } from './pages.ts';
import { paymentPageRoutes } from './payment-page.ts';

const CALL_MAX_BYTES = 64 * 1024;

export interface WebHost {
  /** With the token: whoever has it is this terminal's window. */
  url: string;
  close(): Promise<void>;
}

/** Carries the contract to a browser on this machine. Port 0 takes any that is free. */
export async function startWebHost(terminal: Terminal, pagesDir: string, port: number): Promise<WebHost> {
  const server = createServer({ noDelay: true });
  const { port: bound, close } = await listen(server, '127.0.0.1', port);
  const token = randomBytes(24).toString('base64url');
  server.on(
    'request',
    getRequestListener(routes(terminal, pagesDir, bound, token).fetch, { overrideGlobalObjects: false }),
  );
  return {
    url: `http://127.0.0.1:${bound}/?token=${token}${terminal.role === 'kiosk' ? '#/kiosk' : ''}`,
    close,
  };
}

function routes(
  terminal: Terminal,
  pagesDir: string,
  port: number,
  token: string,
): Hono<{ Bindings: HttpBindings }> {
  const hosts = ['127.0.0.1', 'localhost'].map((name) => new URL(`http://${name}:${port}`).host);
  const web = new Hono<{ Bindings: HttpBindings }>();

  // Any page that the cashier's browser opens can rebind its own name to this address, or send requests here.
  web.use(async (context, next) =>
    hosts.includes(context.req.header('Host') ?? '') ? next() : context.text('Foreign host', 403),
  );
  web.route('/pay', paymentPageRoutes(terminal.paymentPage));
  web.use(async (context, next) => {
    const own = `http://${context.req.header('Host')}`;
    return (context.req.header('Origin') ?? own) === own ? next() : context.text('Foreign origin', 403);
  });

  // An EventSource cannot set a header.
  web.use('/api/*', async (context, next) => {
    const given =
      context.req.header('Authorization')?.replace(/^Bearer /, '') ?? context.req.query('token') ?? '';
    return sameSecret(given, token) ? next() : context.text('Wrong token', 401);
  });

  web.post('/api/call', bodyLimit({ maxSize: CALL_MAX_BYTES }), async (context) =>
    context.json(await terminal.call(terminal.role, await context.req.json().catch(() => null))),
  );

  // Written straight to the socket: a web stream would put each change behind the reply to its command.
  web.get('/api/views', ({ env: { outgoing } }) => {
    outgoing.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
    const stop = terminal.subscribe(terminal.role, (views) =>
      outgoing.write(`retry: 500\ndata: ${JSON.stringify(views)}\n\n`),
    );
    outgoing.on('close', stop);
    return RESPONSE_ALREADY_SENT;
  });

  web.get('*', (context) => servePage(terminal, pagesDir, context.req.url));
  return web;
}
