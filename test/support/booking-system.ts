import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { listenOnLoopback } from '../../simulator/loopback.ts';
import { freePort } from './ports.ts';

/** A web server that keeps each call. It answers with `status`, or never while that is null. */
export async function startBookingSystem(defer) {
  const server = createServer(async (request, response) => {
    system.calls.push({ path: request.url, headers: request.headers, body: await text(request) });
    if (system.status !== null) response.writeHead(system.status, { Location: '/elsewhere' }).end();
  });
  const { port, close } = await listenOnLoopback(server, await freePort());
  defer(close);
  const system = {
    url: `http://127.0.0.1:${port}/hook`,
    status: 204,
    calls: [],
    events: () => system.calls.map(({ body }) => JSON.parse(body)),
    close,
  };
  return system;
}
