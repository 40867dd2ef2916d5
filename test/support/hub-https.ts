import { request } from 'node:https';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { serveHub } from '../../electron/hub/serving/server.ts';
import { HUB_NAME } from '../../shared/site/api-calls.ts';

/** A client that trusts the hub as docs/api.md says to. `body` may be a list of chunks, sent with no length. */
export function clientOf(origin, ca) {
  return (path, { body = [], ...options } = {}) =>
    new Promise((resolve, reject) => {
      const sent = request(origin + path, { ca, servername: HUB_NAME, ...options }, (reply) =>
        text(reply)
          .then((json) => ({ status: reply.statusCode, headers: reply.headers, body: JSON.parse(json) }))
          .then(resolve, reject),
      ).on('error', reject);
      if (!Array.isArray(body)) return void sent.end(body);
      for (const chunk of body) sent.write(chunk);
      sent.end();
    });
}

/** Serves the hub of `openSite` on loopback. Virtual time stands still during a request. */
export async function serveSite(site) {
  const server = await serveHub(site.hub(), { host: '127.0.0.1', port: 0 });
  onTestFinished(server.close);
  const { certificate } = await site.hub().db.selectFrom('site').select('certificate').executeTakeFirst();
  return { address: `127.0.0.1:${server.port}`, send: clientOf(server.url, certificate) };
}
