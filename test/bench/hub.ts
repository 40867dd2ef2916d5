import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND_LINE } from '../../electron/app/duties.ts';
import { askHub } from '../../electron/app/site.ts';
import { openPairing } from '../../electron/connectors/hub/pairing.ts';
import { openDataFolder } from '../../electron/office/set-up/data-folder.ts';
import { joinSite } from '../../electron/office/site/join.ts';
import { writePairingCode } from '../../shared/site/pairing-code.ts';
import { freePort } from '../support/ports.ts';
import { launch } from '../support/process.ts';
import { configure, PRODUCTS } from './season.ts';

/** The built `guichet hub` on a new site, in a process of its own. `products` is its catalogue. */
export async function startHub(home, products = PRODUCTS.slice(0, 200)) {
  const folder = mkdtempSync(join(home, 'site-'));
  const data = join(folder, 'hub');
  await configure(data, { terminalId: 'hub', products });
  const address = `127.0.0.1:${await freePort()}`;
  const running = launch(() => {}, ['hub', '--listen', address, '--data', data]);
  await running.ready();

  async function pairing() {
    using own = await openDataFolder(data, 'read', null);
    const { secret } = await askHub(own, 'invite', { duty: 'till' });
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
    async terminal(terminalId, season = undefined) {
      const path = join(folder, terminalId);
      if (season) cpSync(season, path, { recursive: true });
      else await configure(path, { terminalId });
      using own = await openDataFolder(path, 'write', null);
      using paired = await pairing();
      await joinSite(own, null, paired, COMMAND_LINE);
      return path;
    },
    async [Symbol.asyncDispose]() {
      await running.kill();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
