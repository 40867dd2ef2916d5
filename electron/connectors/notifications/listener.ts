import { createServer } from 'node:http';
import { BlockList } from 'node:net';
import { getRequestListener, type HttpBindings } from '@hono/node-server';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import type { ListenerSettings } from '../../platform/settings/settings.ts';
import type { Log } from '../../platform/system/log.ts';
import { addressList, isListed, senderOf } from '../../platform/system/sender.ts';
import { type Listening, listen } from '../../platform/system/tcp.ts';

export interface Receipt {
  status: 200 | 400 | 429;
  text: string;
}

/** Takes a notification, and answers once it is on the disk. A throw makes the provider try again. */
export type Receiver<Answer = Receipt> = (body: string, query?: Record<string, string | undefined>) => Answer;

export type Receivers<Answer = Receipt> = Partial<Record<'lyra' | 'ancv', Receiver<Answer>>>;

const BODY_MAX_BYTES = 256 * 1024;
const REQUEST_TIMEOUT_MS = 10_000;
const CONNECTIONS_MAX = 100;

const LYRA_ADDRESSES = new BlockList();
LYRA_ADDRESSES.addSubnet('194.50.38.0', 24);

/** Opens the port for notifications. It alone may face the Internet, so nothing else is served on it. */
export function startListener(
  settings: ListenerSettings,
  receivers: Receivers<Receipt | Promise<Receipt>>,
  log: Log,
): Promise<Listening> {
  const proxies = addressList(settings.trustedProxies);
  const web = new Hono<{ Bindings: HttpBindings }>();

  web.use('/notify/lyra', async (context, next) => {
    const allowed =
      !settings.lyraAddressesOnly || isListed(LYRA_ADDRESSES, senderOf(context.env.incoming, proxies));
    return allowed ? next() : context.text('Not one of Lyra’s addresses', 403);
  });

  for (const [provider, receive] of Object.entries(receivers)) {
    web.post(
      `/notify/${provider}`,
      bodyLimit({ maxSize: BODY_MAX_BYTES, onError: (context) => context.text('Larger than 256 KB', 413) }),
      async (context) => {
        const body = await context.req.text();
        const { status, text } =
          body.trim() === ''
            ? ({ status: 400, text: 'The body is empty' } as const)
            : await receive(body, context.req.query());
        return context.text(text, status);
      },
    );
  }

  web.onError((error, context) => {
    log.error({ err: error }, 'a notification could not be stored');
    return context.text('Not stored: try again', 500);
  });

  const server = createServer(
    {
      requestTimeout: REQUEST_TIMEOUT_MS,
      headersTimeout: REQUEST_TIMEOUT_MS,
      connectionsCheckingInterval: REQUEST_TIMEOUT_MS,
    },
    getRequestListener(web.fetch, { overrideGlobalObjects: false }),
  );
  server.maxConnections = CONNECTIONS_MAX;
  return listen(server, settings.host, settings.port);
}
