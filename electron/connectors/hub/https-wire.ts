import { Agent, request } from 'node:https';
import type { Duplex } from 'node:stream';
import { text } from 'node:stream/consumers';
import { connect } from 'node:tls';
import type { HubReply, HubRequest, HubWire } from '../../../shared/site/wire.ts';
import { HubUnreachable } from './call-hub.ts';

const CONNECT_TIMEOUT_MS = 2000;

export interface HubAddresses {
  /** Each `host:port` at which one of the hub's processes has listened. */
  addresses(): string[];
  /** Says whether the certificate of that SHA-256 fingerprint is the hub's. Nothing is sent to any other. */
  trusts(fingerprint: string): boolean;
}

/** The hub is on the site's own network, and no authority signs its certificate. So calls use no proxy, and pin it. */
class PinningAgent extends Agent {
  readonly trusts: HubAddresses['trusts'];

  constructor(trusts: HubAddresses['trusts']) {
    super({ keepAlive: true });
    this.trusts = trusts;
  }

  override createConnection(
    { host, port }: { host?: string | null; port?: string | number | null },
    done?: (error: Error | null, socket: Duplex) => void,
  ): undefined {
    const socket = connect({ host: host ?? '', port: Number(port), rejectUnauthorized: false });
    const fail = (error: Error): void => done?.(error, socket);
    socket.setNoDelay().once('error', fail);
    socket.setTimeout(CONNECT_TIMEOUT_MS, () => socket.destroy(new Error('The hub does not answer.')));
    socket.once('secureConnect', () => {
      if (!this.trusts(socket.getPeerCertificate().fingerprint256))
        return void socket.destroy(new HubUnreachable(`${host}:${port}`));
      socket.setTimeout(0).off('error', fail);
      done?.(null, socket);
    });
    return undefined;
  }
}

/** Every call to the hub is safe to repeat, so one that fails at an address is tried at the next. */
export function httpsWire({ addresses, trusts }: HubAddresses): { wire: HubWire; close(): void } {
  const agent = new PinningAgent(trusts);
  let preferred = 0;
  let closed = false;

  function send(address: string, asked: HubRequest): Promise<HubReply> {
    const { path, credential, body, signal } = asked;
    const headers = { 'Content-Type': 'application/json', Authorization: `Bearer ${credential ?? ''}` };
    return new Promise((resolve, reject) => {
      const sent = request(
        `https://${address}/site/${path}`,
        { method: 'POST', agent, headers, signal },
        (response) =>
          text(response).then((reply) => resolve({ status: response.statusCode ?? 0, body: reply }), reject),
      );
      // A connection that was kept may have been closed since, which says nothing of the hub.
      sent.on('error', (error) =>
        sent.reusedSocket && !signal.aborted && !closed ? resolve(send(address, asked)) : reject(error),
      );
      sent.end(body);
    });
  }

  return {
    async wire(asked) {
      const [known, first] = [addresses(), preferred];
      let stranger: HubUnreachable | undefined;
      for (let tried = 0; ; tried++) {
        const index = (first + tried) % known.length;
        try {
          return await send(known[index] ?? '', asked);
        } catch (error) {
          preferred = index + 1;
          if (error instanceof HubUnreachable) stranger ??= error;
          if (asked.signal.aborted || tried + 1 >= known.length) throw stranger ?? error;
        }
      }
    },
    close() {
      closed = true;
      agent.destroy();
    },
  };
}
