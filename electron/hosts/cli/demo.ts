import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DEMO_PICTURES } from '../../../resources/demo-pictures.ts';
import site from '../../../resources/demo-site.json' with { type: 'json' };
import { SHOP_CAPACITY, USUAL_SHOP_TERMS } from '../../../shared/web-shop.ts';
import { startSimulators } from '../../../simulator/index.ts';
import type { DutyName } from '../../app/duties.ts';
import type { TerminalOptions } from '../../app/terminal.ts';
import { openTerminal, type Terminal } from '../../app/terminal.ts';
import { databasePath, setUpDataFolder } from '../../office/set-up/data-folder.ts';
import { readConfig } from '../../office/set-up/read-config.ts';
import { systemClock } from '../../platform/system/clock.ts';
import { startWebHost } from '../web/host.ts';
import { historyStart, playHistory } from './demo-history.ts';
import {
  cableOf,
  type DemoTerminal,
  demoTerminals,
  freeLoopbackAddress,
  prepareTerminal,
  withoutTurnstile,
} from './demo-site.ts';
import { dataFolderOf, type Exit, type Invocation } from './invocation.ts';
import { openShop } from './shop.ts';
import { type ServeOptions, serve } from './start.ts';

const FLOAT = 15_000;
/** They leave the pool a few places short of its limit. */
const BATHERS = { id: 'bassins', direction: 'in', heads: 117, name: 'Centre de loisirs' };
const SHOP_TERMS = {
  ...USUAL_SHOP_TERMS,
  email: site.mail.sender,
  mediator: 'Médiateur d’exemple, mediation.example',
};

/** A ready site on the simulators. With `--data` it is kept for next time; without, it leaves nothing behind. */
export async function demo(
  invocation: Invocation,
  options: ServeOptions & { alone?: boolean },
): Promise<Exit> {
  await using cleanUp = new AsyncDisposableStack();
  const kept = invocation.data !== undefined;
  const path = kept ? dataFolderOf(invocation) : mkdtempSync(join(tmpdir(), 'guichet-demo-'));
  if (kept) mkdirSync(path, { recursive: true, mode: 0o700 });
  else cleanUp.defer(() => rmSync(path, { recursive: true, force: true }));

  const isNew = !existsSync(databasePath(path));
  const terminals = demoTerminals(site.terminalId).slice(0, options.alone ? 1 : undefined);
  const running = new Map<string, Terminal>();
  const gateId = terminals.find(({ duty }) => duty === 'gate')?.id ?? site.terminalId;
  const simulators = await startSimulators({
    ...(isNew && { startAt: historyStart() }),
    stateFile: join(path, 'simulator.json'),
    shopName: site.shop.name,
    pageDir: join(invocation.platform.distDir, 'simulator'),
    terminals,
    onScan: (text, id) => running.get(id ?? site.terminalId)?.scanned(text),
    gate: {
      terminal: gateId,
      onScan(text, direction) {
        const gate = running.get(gateId);
        void gate?.call(gate.role, { name: 'control.scan', input: { text, direction } });
      },
    },
    // Electron's window opens no other, so the browser shows the other terminals.
    onOpen: (url) =>
      void (process.versions.electron && import('open').then(({ default: open }) => open(url))),
  });
  cleanUp.defer(simulators.close);

  const { fingerprint: hostKey, ...sftp } = simulators.ancvSftp;
  const { setup: given } = readConfig({
    ...site,
    kiosk: { ...site.kiosk, picture: DEMO_PICTURES.lake },
    products: site.products.map((product) => ({ ...product, picture: DEMO_PICTURES[product.sku] })),
    ancv: { ...site.ancv, url: simulators.ancvUrl },
    journals: { ...sftp, hostKey },
    lyra: { ...site.lyra, formUrl: simulators.lyraFormUrl, apiUrl: simulators.lyraApiUrl },
    cardTerminal: simulators.cardTerminalAddress,
    mail: { ...site.mail, ...simulators.mailboxAccess },
    printer: { ...site.printer, address: simulators.printerAddress, qr: 'native' },
    turnstile: { address: simulators.turnstileAddress, entryInput: 1, exitInput: 2 },
  });
  const hub = await freeLoopbackAddress();
  const setup = {
    ...given,
    settings: { ...given.settings, simulation: true, site: options.alone ? undefined : { listen: hub } },
  };
  await setUpDataFolder(
    path,
    options.alone ? setup : { ...setup, settings: withoutTurnstile(setup.settings) },
    null,
  );

  // The till keeps the simulators' time, so that skipping ahead in their panel moves both.
  const clock = { ...systemClock, now: simulators.clock.now };
  const [cashier] = site.staff;
  if (isNew) await playHistory(path, simulators, { clock, cashier: cashier?.name, float: FLOAT });
  const optionsOf = (each: DemoTerminal, folder: string): Omit<TerminalOptions, 'duty'> => ({
    ...{ clock, path: folder, keychain: null, warn: invocation.progress, reachHub: cableOf(each) },
    signedIn: each.duty === 'till' ? cashier?.name : undefined,
    simulatorUrl: `${simulators.panelUrl}?terminal=${each.id}`,
  });

  async function open(each: DemoTerminal, folder: string, duty: DutyName): Promise<Terminal> {
    const terminal = await openTerminal({ ...optionsOf(each, folder), duty });
    cleanUp.defer(terminal.close);
    running.set(each.id, terminal);
    // This is rightly refused if a kept demo has its day open already.
    if (each.duty === 'till') await terminal.call('cashier', { name: 'day.open', input: { float: FLOAT } });
    return terminal;
  }

  async function serveWindow(each: DemoTerminal, folder: string, duty: DutyName): Promise<string> {
    const host = await startWebHost(
      await open(each, folder, duty),
      join(invocation.platform.distDir, 'renderer'),
      0,
    );
    cleanUp.defer(host.close);
    return host.url;
  }

  async function serveShop(each: DemoTerminal, folder: string): Promise<string> {
    const flags = { host: '127.0.0.1', port: 0, capacity: SHOP_CAPACITY };
    return (await openShop(cleanUp, invocation, flags, optionsOf(each, folder))).url;
  }

  const [first, ...others] = terminals as [DemoTerminal, ...DemoTerminal[]];
  const home = await open(first, path, 'demo');
  if (isNew) await home.call('cashier', { name: 'zone.group', input: BATHERS });
  if (isNew)
    await home.call('cashier', {
      name: 'terms.save',
      managerPin: site.manager.pin,
      input: { terms: { 'web-shop': SHOP_TERMS } },
    });
  await home.synced();
  for (const each of others) {
    const folder = await prepareTerminal(each, { path, setup, clock, hub });
    each.url = await (each.duty === 'shop' ? serveShop(each, folder) : serveWindow(each, folder, each.duty));
    invocation.progress(`${each.name}: ${each.url}`);
  }
  invocation.progress(
    `Simulation: no real money moves. The manager’s PIN is ${site.manager.pin}, and the cashier’s ${cashier?.pin}.`,
  );
  return await serve(invocation, home, options, (url) => {
    first.url = url;
  });
}
