import { setTimeout } from 'node:timers/promises';
import { createAncvClient } from '../../electron/connectors/ancv/client.ts';
import { systemNetwork } from '../../electron/platform/system/http.ts';
import { CROWD, createAncvSimulator } from '../../simulator/ancv/index.ts';
import { freePort } from '../support/ports.ts';
import { launch, webClient } from '../support/process.ts';
import { ANCV_ACCOUNT } from '../support/site.ts';
import { installProbes } from './in-page.ts';
import { median, ms, quantile, report, reportRatio } from './report.ts';
import { configure, PRODUCTS } from './season.ts';

const SCANS = 300;
const WARM_UP = 20;
const PAYMENTS = 30;
const LAUNCHES = 9;
const ANCV_DELAY_MS = 40;
const POLL_MS = 1000;

/** The built command on a data folder, with its till in a browser. */
export async function openTill(browser, data, bin = undefined) {
  await using opening = new AsyncDisposableStack();
  const running = launch(
    (kill) => opening.defer(kill),
    ['start', '--no-open', '--data', data],
    undefined,
    bin,
  );
  const [page, url] = await Promise.all([
    browser.newPage({ viewport: { width: 1280, height: 800 } }),
    running.ready(),
  ]);
  const [client] = await Promise.all([webClient(url).signIn(), page.goto(url)]);
  await client.call('till.next-customer');
  await page.locator('.catalog .tile').first().waitFor();
  await page.evaluate(installProbes);
  opening.move();
  const sale = async () => (await client.views()).till.sale;
  const abandon = async () => client.call('sale.abandon', { saleId: (await sale())?.id });
  return {
    page,
    client,
    sale,
    abandon,
    async [Symbol.asyncDispose]() {
      await abandon();
      await page.close();
      await running.kill('SIGTERM');
    },
  };
}

export async function launchToFirstScan({ browser, few, many }) {
  const folders = [await few(), await many()];
  const times = [[], []];
  for (const data of folders) await configure(data);
  for (let turn = 0; turn <= LAUNCHES; turn++) {
    for (const [index, data] of folders.entries()) {
      const start = performance.now();
      await using till = await openTill(browser, data);
      await till.page.evaluate((product) => bench.scan(product), PRODUCTS[turn]);
      // The first one makes the closings of the months that have ended.
      if (turn > 0) times[index].push(performance.now() - start);
    }
  }
  reportRatio('Launch to first scan', times[1], 'with 1000 past sales', times[0], 1.5);
  const longest = Math.max(...times[1]);
  report('Longest launch to first scan', ms(longest), longest <= 2000, 'at most 2 s');
}

export async function scanToPaintedLine({ browser, many }) {
  await configure(await many());
  await using till = await openTill(browser, await many());
  const { page, client } = till;
  for (const [name, held] of [
    ['up to 10 lines', 0],
    ['200 lines and more', 200],
  ]) {
    const [empty, scans] = [[], []];
    for (let turn = 0; turn < WARM_UP + SCANS; turn++) {
      if (turn % 10 === 0) {
        await till.abandon();
        for (let line = 0; line < held; line++) await client.call('basket.add', { sku: `P${100 + line}` });
        await page.waitForFunction(
          (count) => document.querySelectorAll('.basket-line').length === count,
          held,
        );
      }
      empty.push(await page.evaluate(() => bench.empty()));
      scans.push(await page.evaluate((product) => bench.scan(product), PRODUCTS[1000 + turn * 53]));
    }
    const [floor, scan] = [empty.slice(WARM_UP), scans.slice(WARM_UP)];
    reportRatio(`Scan to painted line, ${name}`, scan, 'empty command painted', floor, 1.5);
    const p99 = quantile(scan, 0.99);
    report(
      `Its 99th percentile`,
      `${ms(p99)}; empty command ${ms(quantile(floor, 0.99))}`,
      p99 <= 50,
      'at most 50 ms',
    );
  }
}

export async function keyToPaintedQr({ browser, many }) {
  await using cleanUp = new AsyncDisposableStack();
  const ancv = createAncvSimulator();
  ancv.inject({ operation: 'any', when: 'before', fault: { delayMs: ANCV_DELAY_MS }, times: Infinity });
  const { url, close } = await ancv.listen();
  cleanUp.defer(close);
  await configure(await many(), { ancvUrl: url });
  const { page, client } = cleanUp.use(await openTill(browser, await many()));
  const direct = createAncvClient({ ...ANCV_ACCOUNT, url }, systemNetwork);
  const order = {
    id: 'floor',
    label: 'Floor',
    amount: 100,
    adjustable: true,
    terminalId: 'bench',
    operator: 'bench',
  };
  await client.call('basket.add', { sku: 'P0' });
  const [trips, shown] = [[], []];
  for (let turn = 0; turn < PAYMENTS; turn++) {
    const start = performance.now();
    const created = await direct.createPreTransaction(
      { ...order, paymentId: String(turn) },
      Date.now() + 60_000,
    );
    await direct.qrCode(created.value.id);
    trips.push(performance.now() - start);

    shown.push(await page.evaluate(() => bench.qr()));
    await page.getByRole('button', { name: 'Annuler ce paiement' }).click();
    await page.getByRole('button', { name: 'Retour au panier' }).click();
    await setTimeout(4 * ANCV_DELAY_MS);
  }
  const extra = median(shown) - median(trips);
  report(
    'Key press to painted QR code',
    `median ${ms(median(shown))}; ANCV’s two round trips ${ms(median(trips))}; ours ${ms(extra)}`,
    extra <= 50,
    'the two round trips plus 50 ms',
  );
}

export async function approvalToScreen({ browser, many }) {
  const listen = `127.0.0.1:${await freePort()}`;
  for (const [how, notifications, mostMs] of [
    ['by polling', undefined, POLL_MS + 50],
    ['with a notification', { listen, publicUrl: `http://${listen}` }, 100],
  ]) {
    await using cleanUp = new AsyncDisposableStack();
    const ancv = createAncvSimulator();
    const { url, close } = await ancv.listen();
    cleanUp.defer(close);
    await configure(await many(), { ancvUrl: url, notifications });
    const { page, client, sale } = cleanUp.use(await openTill(browser, await many()));
    const [delays, floors] = [[], []];
    for (let turn = 0; turn < PAYMENTS; turn++) {
      await client.call('basket.add', { sku: 'P0' });
      const { id: saleId, remaining } = await sale();
      await client.call('payment.start', { saleId, remaining, offer: { method: 'ancv-qr' } });
      await page.locator('.waiting img').waitFor();
      ancv.phone(CROWD.id).scan(ancv.displayedQr());
      await page.evaluate(() => bench.watchFor('.done'));
      // From just after a read, which is the worst moment, to just before the next.
      await nextRead(ancv);
      await setTimeout(5 + (turn * POLL_MS) / PAYMENTS);
      const approvedAt = performance.timeOrigin + performance.now();
      ancv.phone(CROWD.id).approve();
      delays.push((await page.evaluate(() => bench.seenAt)) - approvedAt);
      floors.push(await page.evaluate(() => bench.empty()));
      await client.call('till.next-customer');
    }
    const longest = Math.max(...delays);
    report(
      `ANCV’s approval to screen, ${how}`,
      `longest ${ms(longest)}, median ${ms(median(delays))}; empty command painted ${ms(median(floors))}`,
      longest <= mostMs,
      `at most ${mostMs} ms`,
    );
  }
}

function nextRead(ancv) {
  return new Promise((run) =>
    ancv.inject({ operation: 'readPreTransaction', when: 'after', fault: { run: () => run() } }),
  );
}
