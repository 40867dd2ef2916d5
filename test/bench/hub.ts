import { randomBytes } from 'node:crypto';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND_LINE } from '../../electron/app/duties.ts';
import { askHub } from '../../electron/app/site.ts';
import { callHub } from '../../electron/connectors/hub/call-hub.ts';
import { httpsWire } from '../../electron/connectors/hub/https-wire.ts';
import { openPairing } from '../../electron/connectors/hub/pairing.ts';
import { openDataFolder } from '../../electron/office/set-up/data-folder.ts';
import { joinSite } from '../../electron/office/site/join.ts';
import { systemClock } from '../../electron/platform/system/clock.ts';
import { digestOf, terminalIdOf } from '../../electron/platform/system/site-secrets.ts';
import { writePairingCode } from '../../shared/site/pairing-code.ts';
import { freePort } from '../support/ports.ts';
import { launch } from '../support/process.ts';
import { configure, PRODUCTS } from './season.ts';

/** The built `guichet hub` on a new site, in a process of its own. `database` is PostgreSQL's address, if it uses that. */
export async function startHub(home, products = PRODUCTS.slice(0, 200), { database, ...config } = {}) {
  const folder = mkdtempSync(join(home, 'site-'));
  const data = join(folder, 'hub');
  await configure(data, { terminalId: 'hub', products, ...config });
  const address = `127.0.0.1:${await freePort()}`;
  const running = launch(() => {}, [
    'hub',
    '--listen',
    address,
    '--data',
    data,
    ...(database ? ['--database', database] : []),
  ]);
  await running.ready();

  async function pairing(duty = 'till') {
    using own = await openDataFolder(data, 'read', null);
    const { secret } = await askHub(own, 'invite', { duty });
    return await openPairing(writePairingCode({ address, secret }));
  }

  return {
    folder,
    address,
    pairing,
    signal: (name) => process.kill(running.pid, name),
    megabytes: () =>
      (/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${running.pid}/status`, 'utf8'))[1] * 1024) / 1e6,
    /** A paired terminal's folder: a new one, or a copy of a season's. Nothing has been exchanged yet. */
    async terminal(terminalId, season = undefined, duty = 'till') {
      const path = join(folder, terminalId);
      if (season) cpSync(season, path, { recursive: true });
      else await configure(path, { terminalId });
      using own = await openDataFolder(path, 'write', null);
      using paired = await pairing(duty);
      await joinSite(own, null, paired, COMMAND_LINE);
      return path;
    },
    async [Symbol.asyncDispose]() {
      await running.kill();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** A terminal as the hub sees one, with no folder: paired, and on its own connections. */
export async function bareTerminal(hub, number, signal, duty = 'till') {
  const journalKey = randomBytes(32).toString('hex');
  const id = terminalIdOf(journalKey);
  const credential = `${id}.${journalKey}`;
  using pairing = await hub.pairing(duty);
  const { generation } = await pairing.ask('pairing.join', {
    ...{ secret: pairing.secret, id, terminalId: `poste-${number}`, hasSold: false, currency: 'EUR' },
    ...{ credential: digestOf(credential), ticketKey: journalKey },
  });
  const { wire, close } = httpsWire({ addresses: () => [hub.address], trusts: () => true });
  const ask = (name, input, epoch = 1) =>
    callHub(wire, systemClock, {
      name,
      credential,
      signal,
      timeoutMs: 60_000,
      body: { epoch, place: id, by: null, input },
    });
  await ask('resume', { nonce: id, journalKey, from: null }, 0);
  const state = { version: 'bench', now: Date.now(), backlog: 0, running: true, generation };
  return { ask, close, generation, state };
}
