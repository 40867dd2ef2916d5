import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { createServer } from 'node:https';
import { isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';
import { Refusal } from '../../../shared/refusal.ts';
import { BODY_MAX_BYTES, PULL_WAIT_MS } from '../../../shared/site/wire.ts';
import type { ListenAddress } from '../../platform/settings/settings.ts';
import { type Listening, listen } from '../../platform/system/tcp.ts';
import type { Hub } from '../core/hub.ts';
import { createAnswerer } from './answer.ts';

const PREFIX = '/site/';
const CONNECTIONS_MAX = 2000;
const REQUEST_TIMEOUT_MS = 30_000;
const ADDRESSES_KEPT = 6;

/** Serves the hub over HTTPS, and tells its terminals this address. */
export async function serveHub(
  hub: Hub,
  { host, port }: ListenAddress,
): Promise<Listening & { url: string }> {
  const answer = createAnswerer(hub);
  let api: Promise<RequestListener> | undefined;

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (request.url?.startsWith('/api/')) {
      // Most sites never use the API, so its code is loaded by its first request.
      api ??= import('../api/api.ts').then(({ createApi }) => createApi(hub));
      return (await api)(request, response);
    }
    const gone = new AbortController();
    response.once('close', () => response.writableEnded || gone.abort());
    const { url = '', method, headers, socket } = request;
    const { status, body } = await answer({
      path: method === 'POST' && url.startsWith(PREFIX) ? url.slice(PREFIX.length) : '',
      credential: /^Bearer (.+)/.exec(headers.authorization ?? '')?.[1] ?? null,
      from: socket.remoteAddress ?? '',
      signal: gone.signal,
      read: (limit) => readBody(request, limit),
    });
    response.writeHead(status, { 'Content-Type': 'application/json' }).end(body);
    // A sender that is still writing a refused body would otherwise be held until the time-out.
    request.resume();
  }

  const server = createServer(
    { ...(await identityOf(hub)), requestTimeout: REQUEST_TIMEOUT_MS, keepAliveTimeout: 3 * PULL_WAIT_MS },
    respond,
  );
  server.maxConnections = CONNECTIONS_MAX;
  const listening = await listen(server, host, port);
  const own = reachableHosts(host).map((name) => `${isIPv6(name) ? `[${name}]` : name}:${listening.port}`);
  await hub
    .change(async ({ db, site }) => {
      const addresses = [...new Set([...own, ...JSON.parse(site.addresses)])].slice(0, ADDRESSES_KEPT);
      await db
        .updateTable('site')
        .set({ addresses: JSON.stringify(addresses) })
        .execute();
    })
    .catch((error) => listening.close().then(() => Promise.reject(error)));
  return { ...listening, url: `https://${own[0]}` };
}

/** Every process of a hub shows the same certificate, which the first one to serve makes. */
async function identityOf({ db }: Hub): Promise<{ cert: string; key: string }> {
  for (;;) {
    const site = await db.selectFrom('site').select(['certificate', 'private_key']).executeTakeFirstOrThrow();
    if (site.certificate && site.private_key) return { cert: site.certificate, key: site.private_key };
    const { makeCertificate } = await import('./certificate.ts');
    await db
      .updateTable('site')
      .set(await makeCertificate())
      .where('certificate', 'is', null)
      .execute();
  }
}

/** A hub that listens on every interface is reached at the machine's own addresses. */
function reachableHosts(host: string): string[] {
  if (host !== '0.0.0.0' && host !== '::') return [host];
  const outer = Object.values(networkInterfaces())
    .flatMap((each) => each ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal);
  return outer.length > 0 ? outer.map(({ address }) => address) : ['127.0.0.1'];
}

async function readBody(request: IncomingMessage, limit: number = BODY_MAX_BYTES): Promise<string> {
  const tooLarge = (): Refusal => new Refusal('site-too-large', `${limit / 1000} kB`);
  if (Number(request.headers['content-length']) > limit) throw tooLarge();
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    bytes += chunk.length;
    if (bytes > limit) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}
