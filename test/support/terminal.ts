import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { createApp } from '../../electron/app/app.ts';
import { windowRole } from '../../electron/app/duties.ts';
import { readHead } from '../../electron/books/journal/head.ts';
import { verifyJournal } from '../../electron/books/journal/verify.ts';
import { openDataFolder } from '../../electron/office/set-up/data-folder.ts';
import { takeSiteSettings } from '../../electron/office/site/take-settings.ts';
import { ACCOUNTS, BASE_PATH, createAncvSimulator } from '../../simulator/ancv/index.ts';
import { API_PATH, createLyraSimulator } from '../../simulator/lyra/index.ts';
import { setUpFolder, setUpNewFolder } from './set-up.ts';
import { MANAGER_PIN, siteConfig, tempFolder } from './site.ts';
import { virtualClock } from './virtual-clock.ts';

export const FORTY_EUROS = ['adult', 'adult', 'child', 'child'];

/** Virtual time, and the providers' simulators. Time stands still while a check of `isBusy` holds. */
export function createWorld({
  config = {},
  dialect = 'examples',
  lyraDialect = 'assumed',
  realTime = false,
  dated = false,
}) {
  let calls = 0;
  const isBusy = new Set([() => calls > 0]);
  const clock = virtualClock(() => [...isBusy].some((busy) => busy()));
  const ancv = createAncvSimulator({ dialect, seed: 1, ...(realTime ? {} : { clock }) });
  const lyra = createLyraSimulator({
    seed: 1,
    algorithm: config.lyra?.algorithm,
    dialect: lyraDialect,
    ...(realTime ? {} : { clock }),
  });
  const network = {
    timeoutMs: 30_000,
    async fetch(request) {
      calls += 1;
      try {
        const response = await (request.url.includes(API_PATH) ? lyra : ancv).fetch(request);
        const reply = new Response(await response.arrayBuffer(), response);
        if (dated) reply.headers.set('Date', new Date(clock.now()).toUTCString());
        return reply;
      } finally {
        calls -= 1;
      }
    },
  };

  return { clock, ancv, lyra, network, isBusy };
}

/** The real core on a real SQLite file, with the providers' simulators in the same process, on virtual time. */
export async function openTerminal({
  config = {},
  dialect = 'examples',
  lyraDialect = 'assumed',
  realTime = false,
  duty = 'till',
  float = 0,
  isDiskFull = undefined,
  computer = undefined,
  /** Whether the providers' replies tell the time, as they do over HTTP. */
  dated = false,
  /** The time and the providers of another terminal of the same site. */
  world = createWorld({ config, dialect, lyraDialect, realTime, dated }),
  reachHub = undefined,
  shop = undefined,
  /** A data folder to begin from, in place of a new one. */
  copyOf = undefined,
} = {}) {
  const { clock, ancv, lyra, network } = world;
  const path = tempFolder(onTestFinished);
  let folder = null;
  let app = null;
  let skewMs = 0;
  const configWith = (changes) => siteConfig(`http://127.0.0.1${BASE_PATH}`, changes);
  const setUp = (changes) => setUpFolder(path, configWith(changes));

  async function start() {
    folder = await openDataFolder(path, 'write', null);
    await takeSiteSettings(folder, null);
    app = createApp(folder, {
      signedIn: duty === 'till' ? 'Caisse' : undefined,
      duty,
      network,
      isDiskFull,
      computer,
      reachHub,
      shop,
      ...(realTime ? {} : { clock: { ...clock, now: () => clock.now() + skewMs } }),
    });
    await app.listen();
  }

  async function stop() {
    await app?.close();
    folder?.[Symbol.dispose]();
    [app, folder] = [null, null];
  }

  if (copyOf) cpSync(copyOf, path, { recursive: true });
  else await setUpNewFolder(path, configWith(config));
  await start();
  if (duty === 'till' && float !== null) app.call('cashier', { name: 'day.open', input: { float } });
  onTestFinished(stop);

  const terminal = {
    path,
    ancv,
    lyra,
    clock,
    /** Sets the terminal's wall clock wrong, while the providers keep the true time. */
    skew(ms) {
      skewMs = ms;
    },
    phone: ancv.phone(ACCOUNTS.rich.id),
    start,
    stop,
    setUp,
    app: () => app,
    folder: () => folder,
    views: () => app.snapshot(),
    sale: () => terminal.views().till.sale,
    state: () => terminal.sale().attempt?.state,
    call: (name, input = {}, managerPin = undefined) =>
      app.call(windowRole(duty), { name, input, managerPin }),
    /** For a command that must be accepted. */
    do(name, input, managerPin) {
      const reply = terminal.call(name, input, managerPin);
      if (!reply.ok) throw new Error(`${name} was refused: ${JSON.stringify(reply.problem)}`);
      return reply.value;
    },
    /** For a manager's command that answers later. */
    async manage(name, input) {
      const reply = await terminal.call(name, input, MANAGER_PIN);
      if (!reply.ok) throw new Error(`${name} was refused: ${JSON.stringify(reply.problem)}`);
      return reply.value;
    },
    /** The file that such a command offers. */
    fetch: async (name, input) =>
      readFileSync(join(path, 'transfers', (await terminal.manage(name, input)).id)),
    async sell(skus, offer = { method: 'cash', handed: 10_000 }) {
      terminal.fill(skus);
      await terminal.pay(offer);
    },
    refundLast(lines, otherWay) {
      const saleId = terminal.views().status.lastSale.id;
      const { earlierRefunds } = terminal.do('refund.plan', { saleId, lines: [] });
      terminal.do('refund.make', { saleId, lines, earlierRefunds, otherWay }, MANAGER_PIN);
    },
    refusalOf: (name, input, managerPin) => terminal.call(name, input, managerPin).problem?.code,
    fill(skus = FORTY_EUROS) {
      for (const sku of skus) terminal.do('basket.add', { sku });
    },
    offer: (offer) => ({ saleId: terminal.sale().id, remaining: terminal.sale().remaining, offer }),
    async pay(offer) {
      terminal.do('payment.start', terminal.offer(offer));
      await clock.pass();
    },
    /** Puts a request on the customer's phone, either way. */
    async ask(method, account = ACCOUNTS.rich) {
      await terminal.pay(method === 'ancv-qr' ? { method } : { method, beneficiary: account.id });
      if (method === 'ancv-qr') ancv.phone(account.id).scan(ancv.displayedQr());
    },
    async payWithConnect(amount, method = 'ancv-id', account = ACCOUNTS.rich) {
      await terminal.ask(method, account);
      ancv.phone(account.id).approve(amount);
      await clock.pass(1000);
    },
    count: (operation) =>
      [...ancv.requests(), ...lyra.requests()].filter((request) => request.operation === operation).length,
    journal: (kind) =>
      folder.store
        .all('SELECT body FROM journal WHERE kind = ? ORDER BY seq', kind)
        .map((row) => JSON.parse(row.body)),
    verify: () => verifyJournal(folder.store, folder.keys.journal, readHead(path, folder.keys.journal)),
    queued: () => folder.store.all('SELECT kind FROM queue').map((row) => row.kind),
  };
  return terminal;
}
