import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { ofKind, pastOf, readHub, readTerminal } from '../simulation/auditor/site-books.ts';
import { journalsAtHub } from '../simulation/auditor/site-journals.ts';
import { hostTerminal } from '../support/hosted-terminal.ts';
import { freePort } from '../support/ports.ts';
import { startPostgres } from '../support/postgres.ts';
import { initSite, webClient } from '../support/process.ts';
import { runHere } from '../support/run-here.ts';
import { MANAGER_PIN, siteConfig, TICKET_PRODUCTS, tempFolder } from '../support/site.ts';

const folderOf = (terminalId) =>
  initSite(onTestFinished, siteConfig('', { ancv: null, terminalId, products: TICKET_PRODUCTS }));
const run = async ({ data }, ...args) => (await runHere([...args, '--json', '--data', data])).json();

async function startHub(home, port, ...options) {
  const hub = home.launch('hub', '--listen', `127.0.0.1:${port}`, ...options);
  await hub.ready();
  return hub;
}

async function joinTills(home, count) {
  const tills = [];
  while (tills.length < count) {
    const till = await folderOf(`caisse-${tills.length + 1}`);
    await run(till, 'site', 'join', (await run(home, 'site', 'invite')).code);
    tills.push(till);
  }
  return tills;
}

async function rowsIn(url, sql) {
  const client = new pg.Client(url).on('error', () => {});
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

/** Each till sells without a break. Beside that, they all try to refund the same sale, then the next. */
async function startLoad(tills) {
  const load = { sold: [], refunded: [] };
  let stopped = false;
  async function sell(window) {
    await window.call('basket.add', { sku: 'adult' });
    const { id: saleId, remaining } = (await window.views()).till.sale;
    const offer = { method: 'cash', handed: remaining };
    expect(await window.call('payment.start', { saleId, remaining, offer })).toMatchObject({ ok: true });
    load.sold.push(saleId);
    await pause(20);
  }
  async function refund(window, saleId) {
    const input = { saleId, lines: [{ lineId: 1, quantity: 1 }], earlierRefunds: 0 };
    if ((await window.call('refund.make', input)).ok) load.refunded.push(saleId);
  }
  const windows = [];
  for (const { data } of tills) {
    const { url } = await hostTerminal(onTestFinished, { path: data, duty: 'till' });
    windows.push(await webClient(url).signIn({ name: 'Responsable', pin: MANAGER_PIN }));
  }
  async function keep(act) {
    while (!stopped) await act();
  }
  const working = Promise.all([
    ...windows.map((window) => keep(() => sell(window))),
    keep(async () => {
      const saleId = load.sold.at(-10);
      await Promise.all([pause(50), ...(saleId ? windows.map((window) => refund(window, saleId)) : [])]);
    }),
  ]);
  function stop() {
    stopped = true;
    return working;
  }
  onTestFinished(stop);
  return { ...load, stop };
}

async function grows(count, by) {
  const wanted = (await count()) + by;
  await expect.poll(count, { interval: 100 }).toBeGreaterThanOrEqual(wanted);
}

test('two hubs on one PostgreSQL lose and double nothing while one of them, then the database, is killed under load', async () => {
  const postgres = await startPostgres();
  onTestFinished(postgres.close);
  const [database, home] = [await postgres.newDatabase(), await folderOf('hub')];
  const first = await startHub(home, await freePort(), '--database', database);
  // The tills know only the first hub as they pair, so that is the one which they use.
  const tills = await joinTills(home, 3);
  await startHub(home, await freePort(), '--database', database);
  const load = await startLoad(tills);
  const atHub = (sql) => async () => (await rowsIn(database, sql)).length;
  async function hubKeepsUp() {
    await grows(atHub('SELECT 1 FROM sales'), 20);
    await grows(atHub('SELECT 1 FROM ceded_sales'), 1);
  }

  await hubKeepsUp();
  await first.kill();
  await hubKeepsUp();
  await postgres.kill();
  await grows(() => load.sold.length, 20);
  await postgres.start();
  await hubKeepsUp();
  await load.stop();

  const read = async () => ({
    hub: await readHub((sql) => rowsIn(database, sql)),
    terminals: tills.map(({ data }) => ({ name: data, ...readTerminal(data) })),
    restores: [],
  });
  const differences = (evidence) => [
    ...journalsAtHub({ ...evidence, ...pastOf(evidence) }),
    ...evidence.hub.holds,
  ];
  await expect.poll(() => read().then(differences), { interval: 200 }).toEqual([]);
  const { journal } = (await read()).hub;
  const salesOf = (kind) => ofKind(journal, kind).map(({ entry }) => entry.saleId);
  expect(salesOf('sale').toSorted()).toEqual(load.sold.toSorted());
  expect(salesOf('refund').toSorted()).toEqual([...new Set(load.refunded)].toSorted());
  expect(load.refunded.length).toBeGreaterThan(0);
  expect(await run(home, 'site', 'report', '--from', '2020-01-01', '--until', '2099-01-01')).toMatchObject({
    sales: load.sold.length,
    net: 1200 * (load.sold.length - load.refunded.length),
  });
});

test('a hub that was put back grants refunds again, though the till of its own folder never runs', async () => {
  const [home, port, aside] = [await folderOf('hub'), await freePort(), tempFolder(onTestFinished)];
  let hub = await startHub(home, port);
  const [seller, other] = await joinTills(home, 2);
  async function copyFolder(from, to) {
    await hub.kill('SIGTERM');
    rmSync(join(to, 'hub.db-wal'), { force: true });
    cpSync(from, to, { recursive: true });
    hub = await startHub(home, port);
  }
  await copyFolder(home.data, aside);
  await run(seller, 'sell', 'adult', '--ref', 'A', '--method', 'cash');
  await copyFolder(aside, home.data);

  await hostTerminal(onTestFinished, { path: seller.data, duty: 'till' });
  await expect.poll(() => run(other, 'refund', 'A'), { interval: 500 }).toMatchObject({ refunded: 1200 });
});
