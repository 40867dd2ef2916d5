import { randomBytes } from 'node:crypto';
import { createServer } from 'node:http';
import { getRequestListener, type HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import type { Role } from '../../../shared/contract/command.ts';
import { isLockedDown } from '../../app/roles.ts';
import type { Terminal } from '../../app/terminal.ts';
import { sameSecret } from '../../platform/system/secrets.ts';
import { listen } from '../../platform/system/tcp.ts';
import { servePage } from './pages.ts';
import { paymentPageRoutes } from './payment-page.ts';

const CALL_MAX_BYTES = 64 * 1024;

export interface WebHost {
  /** The window's address, with its token. Whoever has it acts as this terminal's window. */
  url: string;
  /** The customer display's address, whose own token gives the display's role and no other. */
  displayUrl: string;
  close(): Promise<void>;
}

interface Tokens {
  window: string;
  display: string;
  occupancy: string;
}

type Env = { Bindings: HttpBindings; Variables: { role: Role } };

const FIRST_SCREENS: Partial<Record<Role, string>> = { kiosk: '#/kiosk', gate: '#/control' };

const drawToken = (): string => randomBytes(24).toString('base64url');
const displayPath = ({ display }: Tokens): string => `/?token=${display}#/display`;

/** Carries the contract to a browser on this machine. Port 0 takes any that is free. */
export async function startWebHost(terminal: Terminal, pagesDir: string, port: number): Promise<WebHost> {
  const server = createServer({ noDelay: true });
  const { port: bound, close } = await listen(server, '127.0.0.1', port);
  const tokens: Tokens = { window: drawToken(), display: drawToken(), occupancy: drawToken() };
  server.on(
    'request',
    getRequestListener(routes(terminal, pagesDir, bound, tokens).fetch, { overrideGlobalObjects: false }),
  );
  return {
    url: `http://127.0.0.1:${bound}/?token=${tokens.window}${FIRST_SCREENS[terminal.role] ?? ''}`,
    displayUrl: `http://127.0.0.1:${bound}${displayPath(tokens)}`,
    close,
  };
}

function routes(terminal: Terminal, pagesDir: string, port: number, tokens: Tokens): Hono<Env> {
  const hosts = ['127.0.0.1', 'localhost'].map((name) => new URL(`http://${name}:${port}`).host);
  const web = new Hono<Env>();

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
    if (sameSecret(given, tokens.window)) context.set('role', terminal.role);
    else if (sameSecret(given, tokens.display)) context.set('role', 'display');
    else if (sameSecret(given, tokens.occupancy)) context.set('role', 'occupancy');
    else return context.text('Wrong token', 401);
    return next();
  });

  // A kiosk's window is a till only while staff have unlocked it.
  web.get('/api/display', (context) =>
    context.var.role === 'occupancy' || isLockedDown(context.var.role, terminal.snapshot())
      ? context.text('No display', 403)
      : context.json({ address: displayPath(tokens) }, 200, { 'Cache-Control': 'no-store' }),
  );

  web.get('/api/occupancy', (context) =>
    context.json({ address: `/?token=${tokens.occupancy}#/occupancy` }, 200, { 'Cache-Control': 'no-store' }),
  );
  web.post('/api/call', bodyLimit({ maxSize: CALL_MAX_BYTES }), async (context) =>
    context.json(await terminal.call(context.var.role, await context.req.json().catch(() => null))),
  );

  // Views go straight to the socket: a web stream would put each change behind its command's reply.
  web.get('/api/views', ({ env: { outgoing }, var: { role } }) => {
    outgoing.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
    const stop = terminal.subscribe(role, (views) =>
      outgoing.write(`retry: 500\ndata: ${JSON.stringify(views)}\n\n`),
    );
    outgoing.on('close', stop);
    return RESPONSE_ALREADY_SENT;
  });

  web.get('*', (context) => servePage(terminal, pagesDir, context.req.url));
  return web;
}
