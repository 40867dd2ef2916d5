import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import type { ListenAddress } from '../../platform/settings/settings.ts';
import { addressList, senderOf } from '../../platform/system/sender.ts';
import type { Listening } from '../../platform/system/tcp.ts';
import { listen } from '../../platform/system/tcp.ts';
import type { ShopHost } from './site.ts';
import { shopSite } from './site.ts';

const REQUEST_TIMEOUT_MS = 10_000;
const CONNECTIONS_MAX = 10_000;

/** Behind a proxy that names no sender, all buyers share one sender's limits, rather than have none. */
const UNNAMED = 'unnamed';

export const LOOPBACK = ['127.0.0.1', '::1'];

export interface ShopAddress extends ListenAddress {
  /** The proxies whose word on a request's sender is taken. */
  proxies: string[];
}

/** Opens the shop's port, which answers that it is starting until `app` has one. */
export function startShopHost(
  { host, port, proxies }: ShopAddress,
  parts: Omit<ShopHost, 'senderOf'>,
): Promise<Listening> {
  const trusted = addressList(proxies);
  const { fetch } = shopSite({ ...parts, senderOf: ({ env }) => senderOf(env.incoming, trusted) || UNNAMED });
  const server = createServer(
    {
      noDelay: true,
      requestTimeout: REQUEST_TIMEOUT_MS,
      headersTimeout: REQUEST_TIMEOUT_MS,
      connectionsCheckingInterval: REQUEST_TIMEOUT_MS,
    },
    getRequestListener(fetch, { overrideGlobalObjects: false }),
  );
  server.maxConnections = CONNECTIONS_MAX;
  return listen(server, host, port);
}
