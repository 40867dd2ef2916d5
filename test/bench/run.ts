import { cpus } from 'node:os';
import { chromium } from '@playwright/test';
import { createAncvClient } from '../../electron/ancv/client.ts';
import { systemNetwork } from '../../electron/system/http.ts';
import { chromiumOptions } from '../../scripts/chromium.ts';
import { createAncvSimulator } from '../../simulator/ancv/index.ts';
import { initSite, webClient } from '../support/process.ts';
import { ANCV_ACCOUNT, siteConfig } from '../support/site.ts';
import { importCatalog } from './import.ts';
import { installProbes } from './in-page.ts';
import { reconcileJournals } from './reconcile.ts';

const SCANS = 200;
const WARM_UP = 20;
const BASKET_LINES = 10;
const QR_CODES = 30;
const ANCV_DELAY_MS = 40;

const quantile = (samples, rank) => samples.toSorted((a, b) => a - b)[Math.ceil(rank * samples.length) - 1];
const median = (samples) => quantile(samples, 0.5);
const ms = (value) => `${value.toFixed(1)} ms`;

function report(figure, detail, met, target) {
  console.log(`${figure}\n  ${detail}\n  target: ${target}: ${met ? 'met' : 'MISSED'}`);
  if (!met) process.exitCode = 1;
}

async function withTill(browser, ancvUrl, size, measure) {
  await using cleanUp = new AsyncDisposableStack();
  const products = Array.from({ length: size }, (_, index) => ({
    sku: `P${index}`,
    name: `Produit ${index}`,
    price: 1 + (index % 30),
    vat: 10,
    barcode: String(2_000_000_000_000 + index),
    category: `Rayon ${index % 8}`,
    ancvEligible: true,
  }));
  const site = await initSite((step) => cleanUp.defer(step), siteConfig(ancvUrl, { products }));
  const url = await site.launch('start', '--no-open').ready();
  const client = await webClient(url).signIn();
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  cleanUp.defer(() => page.close());
  await page.goto(url);
  await page.getByRole('button', { name: 'Produit 0' }).waitFor();
  await page.evaluate(installProbes);
  await measure({ page, products, client });
}

async function scanToPaintedLine({ page, products, client }) {
  const [empty, scans] = [[], []];
  for (let turn = 0; turn < WARM_UP + SCANS; turn++) {
    const product = products[(turn * 7919) % products.length];
    empty.push(await page.evaluate(() => bench.empty()));
    scans.push(await page.evaluate((scanned) => bench.scan(scanned), product));
    if ((turn + 1) % BASKET_LINES === 0)
      await client.call('sale.abandon', { saleId: (await client.views()).till.sale.id });
  }
  const [floor, scan] = [empty.slice(WARM_UP), scans.slice(WARM_UP)];
  const ratio = median(scan) / median(floor);
  report(
    `Scan to painted line, ${products.length} products`,
    `median ${ms(median(scan))}, p99 ${ms(quantile(scan, 0.99))}; empty command painted ${ms(median(floor))}; ratio ${ratio.toFixed(2)}`,
    ratio <= 1.5,
    'median within 1.5× the empty command',
  );
}

async function keyToPaintedQr({ page, client }, ancvUrl) {
  const direct = createAncvClient({ ...ANCV_ACCOUNT, url: ancvUrl }, systemNetwork);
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
  for (let turn = 0; turn < QR_CODES; turn++) {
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
    await page.waitForTimeout(4 * ANCV_DELAY_MS);
  }
  const extra = median(shown) - median(trips);
  report(
    'Key press to painted QR code',
    `median ${ms(median(shown))}; ANCV’s two round trips ${ms(median(trips))}; ours ${ms(extra)}`,
    extra <= 50,
    'the two round trips plus 50 ms',
  );
}

const ancv = createAncvSimulator();
ancv.inject({ operation: 'any', when: 'before', fault: { delayMs: ANCV_DELAY_MS }, times: Infinity });
const server = await ancv.listen();
const browser = await chromium.launch(chromiumOptions());
try {
  console.log(
    `${cpus().length} × ${cpus()[0].model}, Node ${process.version}, Chromium ${browser.version()}\n`,
  );
  for (const size of [200, 20_000]) await withTill(browser, server.url, size, scanToPaintedLine);
  await withTill(browser, server.url, 200, (till) => keyToPaintedQr(till, server.url));
  await importCatalog(report);
  await reconcileJournals(report);
} finally {
  await browser.close();
  await server.close();
}
