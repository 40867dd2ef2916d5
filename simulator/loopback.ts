import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, isIPv4, type Server, type Socket } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import type { SimulatorClock } from './clock.ts';
import { ConnectionDropped } from './faults.ts';

export const LOOPBACK_HOST = '127.0.0.1';

export interface LoopbackListener {
  port: number;
  /** Also cuts open connections, which would otherwise keep the server alive. */
  close(): Promise<void>;
}

export async function listenOnLoopback(server: Server, port: number): Promise<LoopbackListener> {
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
  });
  await once(server.listen(port, LOOPBACK_HOST), 'listening');
  return {
    port: (server.address() as AddressInfo).port,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        for (const socket of sockets) socket.destroy();
      }),
  };
}

export async function serveOnLoopback(
  handler: (request: Request) => Response | Promise<Response>,
  port: number,
  clock?: SimulatorClock,
): Promise<LoopbackListener & { origin: string }> {
  const onRequest = getRequestListener(
    async (request, { outgoing }) => {
      try {
        const response = await handler(request);
        // A till checks its clock against this header, which Node would fill with the real time.
        if (clock) outgoing.setHeader('Date', new Date(clock.now()).toUTCString());
        return response;
      } catch (error) {
        if (!(error instanceof ConnectionDropped) && !request.signal.aborted) throw error;
        outgoing.destroy();
        return new Response(null, { status: 204 });
      }
    },
    // The simulators can share a process with the till, whose Request and Response must stay Node's own.
    { overrideGlobalObjects: false },
  );
  const listener = await listenOnLoopback(createServer(onRequest), port);
  return { ...listener, origin: `http://${LOOPBACK_HOST}:${listener.port}` };
}

export function isLoopbackUrl(text: string): boolean {
  if (!URL.canParse(text)) return false;
  const { protocol, hostname } = new URL(text);
  if (protocol !== 'http:' && protocol !== 'https:') return false;
  return (
    hostname === 'localhost' || hostname === '[::1]' || (isIPv4(hostname) && hostname.startsWith('127.'))
  );
}
