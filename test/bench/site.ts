import { once, setMaxListeners } from 'node:events';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { httpsWire } from '../../electron/connectors/hub/https-wire.ts';
import { makeCertificate } from '../../electron/hub/serving/certificate.ts';
import { describeFact } from '../../electron/office/site/facts.ts';
import { productBySku } from '../../electron/selling/catalog/products.ts';
import { ticketsOf } from '../../electron/selling/tickets/tickets.ts';
import { postedAfter } from '../../electron/site/outbox.ts';
import { knownTicket } from '../../electron/site/tickets.ts';
import { command } from './command.ts';
import { bareTerminal, startHub } from './hub.ts';
import { openCore } from './in-process.ts';
import { median, ms, report, reportRatio, timed } from './report.ts';

const PATIENCE_MS = 60_000;
const CHANGES = 100;
const QUESTIONS = 50;
const CROWD = 200;
const ROWS_AT_ONCE = 200;

function bareDatabase(path) {
  const bare = new Database(path);
  bare.exec(
    'PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; CREATE TABLE rows (text)',
  );
  return bare;
}

/** A running till of the site, with nothing left to exchange. */
export async function runningTill(hub, terminalId, season) {
  const path = await hub.terminal(terminalId, season);
  command('site', 'sync', '--data', path);
  return openCore(path);
}

/** One empty HTTPS exchange on a kept connection. */
export async function bareTrip(cleanUp) {
  const { certificate: cert, private_key: key } = await makeCertificate();
  const server = createServer({ cert, key }, (request, response) =>
    request.resume().on('end', () => response.end('{}')),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { wire, close } = httpsWire({
    addresses: () => [`127.0.0.1:${server.address().port}`],
    trusts: () => true,
  });
  cleanUp.defer(() => [close(), server.close()]);
  return () => wire({ path: '', credential: null, body: '{}', signal: new AbortController().signal });
}

/** The same, then one durable commit. */
async function bareTripAndCommit(cleanUp, folder) {
  const trip = await bareTrip(cleanUp);
  const bare = bareDatabase(join(folder, 'bare.db'));
  cleanUp.defer(() => bare.close());
  const insert = bare.prepare("INSERT INTO rows VALUES ('a row')");
  return async () => {
    const start = performance.now();
    await trip();
    insert.run();
    return performance.now() - start;
  };
}

export async function newsToEveryTerminal({ home }) {
  await using cleanUp = new AsyncDisposableStack();
  const hub = cleanUp.use(await startHub(home));
  const tills = [];
  for (const number of [1, 2, 3]) tills.push(cleanUp.use(await runningTill(hub, `caisse-${number}`)));
  const [first, ...others] = tills;
  const floor = await bareTripAndCommit(cleanUp, hub.folder);
  let look = () => {};
  for (const { app } of others) app.core.store.onCommit(() => look());

  /** From a command on the first till, to the commit on the last of the others that makes `isKnown` true. */
  async function spread(change, isKnown) {
    const { promise: known, resolve } = Promise.withResolvers();
    look = () => others.every(({ app }) => isKnown(app.core.store)) && resolve(performance.now());
    await setTimeout(20);
    const start = performance.now();
    const [end] = await Promise.all([known, change()]);
    look = () => {};
    await setTimeout(20);
    return end - start;
  }

  const [prices, refunds, floors] = [[], [], []];
  const { store } = first.app.core;
  for (let turn = 1; turn <= CHANGES; turn++) {
    const product = { ...productBySku(store, 'P5'), price: 1000 + turn };
    const save = () => first.call('product.save', { was: 'P5', product });
    prices.push(await spread(save, (there) => productBySku(there, 'P5').price === product.price));

    first.cashSale()();
    const saleId = first.app.view('status').lastSale.id;
    const [{ id }] = ticketsOf(store, saleId);
    const refund = () =>
      first.call('refund.make', { saleId, lines: [{ lineId: 1, quantity: 1 }], earlierRefunds: 0 });
    refunds.push(await spread(refund, (there) => knownTicket(there, id).status === 'refunded'));
    floors.push(await floor());
  }
  reportRatio('A price change, to two other tills', prices, 'bare HTTPS round trip and commit', floors, 10);
  reportRatio('A refund, to two other tills', refunds, 'bare HTTPS round trip and commit', floors, 10);
}

/** The same facts as text, inserted as many at a time into a table with no index. Making them is not timed. */
function bareInserts({ core }, path) {
  const bare = bareDatabase(path);
  const insert = bare.prepare('INSERT INTO rows VALUES (?)');
  const insertAll = bare.transaction((texts) => texts.map((text) => insert.run(text)));
  let total = 0;
  for (let after = 0; ; after += ROWS_AT_ONCE) {
    const posted = postedAfter(core.store, after, ROWS_AT_ONCE);
    if (posted.length === 0) break;
    const texts = posted
      .filter(({ kind }) => kind === 'row')
      .map((each) => JSON.stringify(describeFact(core, each)));
    total += timed(() => insertAll(texts));
  }
  bare.close();
  return total;
}

export async function catchingUp({ home, season, sales }) {
  const runs = [];
  for (const count of [sales / 100, sales / 10]) {
    await using hub = await startHub(home, []);
    const path = await hub.terminal('caisse-1', await season(count));
    emptyCatalog(path);
    const start = performance.now();
    await using till = await openCore(path);
    let done = false;
    const caughtUp = till.app.site.sync(PATIENCE_MS).finally(() => {
      done = true;
    });
    let longestWait = 0;
    while (!done) {
      const due = performance.now() + 10;
      await setTimeout(10);
      // The site's staff take the place of the till's own, who are signed out. This command needs nobody.
      till.call('till.set-language', { language: 'fr' });
      longestWait = Math.max(longestWait, performance.now() - due);
    }
    await caughtUp;
    runs.push({
      count,
      longestWait,
      time: performance.now() - start,
      floor: bareInserts(till.app, join(hub.folder, 'bare.db')),
    });
  }
  const [small, { count, time, floor, longestWait }] = runs;
  reportRatio(`Catching up on ${count} sales`, [time], 'bare batched inserts of the same bytes', [floor], 5);
  reportRatio('Its growth', [time], `with ${small.count} sales`, [small.time], 12);
  report('A command’s longest wait meanwhile', ms(longestWait), longestWait <= 100, 'at most 100 ms');
}

/** A season's 20,000 products would otherwise be sent too. */
export function emptyCatalog(path) {
  new Database(join(path, 'guichet.db')).exec('DELETE FROM products').close();
}

export async function officeAsSiteGrows({ home, season, sales }) {
  await using cleanUp = new AsyncDisposableStack();
  const hubs = [];
  for (const count of [sales / 10, sales]) {
    const hub = cleanUp.use(await startHub(home));
    const seller = await hub.terminal('caisse-1', await season(count));
    emptyCatalog(seller);
    command('site', 'sync', '--data', seller);
    hubs.push(hub);
  }
  // The offices open last, since a till that waits for five minutes locks itself.
  const offices = [];
  for (const hub of hubs) offices.push(cleanUp.use(await runningTill(hub, 'bureau')));
  const yesterday = offices[0].app.snapshot().day.today - 1;
  // The smaller site has sold for fewer days than a year, so both are asked about the days that it has.
  const days = Math.min(365, sales / 10 / 1000);
  for (const [name, commandName, input] of [
    [`A site’s figures for ${days} days`, 'figures.read', { from: yesterday - days + 1, until: yesterday }],
    ['A site’s search: the latest', 'history.find', { query: '' }],
    ['A site’s search: a receipt’s number', 'history.find', { query: 'n° 500' }],
    ['A site’s search: an amount', 'history.find', { query: '12,00' }],
    [
      'A site’s search: a day, in cash',
      'history.find',
      { query: '', from: yesterday, until: yesterday, tender: 'cash' },
    ],
  ]) {
    const times = [[], []];
    for (let turn = 0; turn < QUESTIONS; turn++)
      for (const [index, { call }] of offices.entries()) {
        const start = performance.now();
        await call(commandName, input);
        times[index].push(performance.now() - start);
      }
    reportRatio(`${name}, with ${sales} sales`, times[1], `with ${sales / 10}`, times[0], 1.5);
  }
}

/** A terminal as the hub sees one: paired, on its own connections, and waiting for news until it is stopped. */
async function listener(hub, number, signal) {
  const { ask, close, generation, state } = await bareTerminal(hub, number, signal);
  const heard = { upTo: 0 };
  void (async () => {
    for (;;) heard.upTo = (await ask('pull', { generation, after: heard.upTo, today: 0, wait: true })).upTo;
  })().catch(close);
  return { heard, report: () => ask('push', { after: { seq: 0, mark: 0 }, facts: [], report: state }) };
}

export async function crowdOfTerminals({ home }) {
  await using cleanUp = new AsyncDisposableStack();
  const hub = cleanUp.use(await startHub(home));
  const till = cleanUp.use(await runningTill(hub, 'caisse-1'));
  const stop = cleanUp.adopt(new AbortController(), (controller) => controller.abort());
  setMaxListeners(0, stop.signal);
  const [crowd, alone] = [[], hub.megabytes()];
  for (let number = 1; number < CROWD; number++) crowd.push(await listener(hub, number, stop.signal));

  const spreads = [];
  for (let turn = 0; turn < CHANGES; turn++) {
    await Promise.all(crowd.slice(2 * turn, 2 * turn + 10).map((each) => each.report()));
    await setTimeout(100);
    const before = Math.max(...crowd.map(({ heard }) => heard.upTo));
    const start = performance.now();
    till.cashSale()();
    while (crowd.some(({ heard }) => heard.upTo <= before)) await setTimeout(2);
    spreads.push(performance.now() - start);
  }
  const megabytes = hub.megabytes();
  report(
    `The hub’s peak memory, with ${CROWD} terminals`,
    `${megabytes.toFixed(0)} MB, and ${alone.toFixed(0)} MB with one; a sale’s ticket reaches them all in ${ms(median(spreads))}`,
    megabytes < 300,
    'under 300 MB',
  );
}
