import { randomUUID } from 'node:crypto';
import { cpSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { foundSite } from '../../electron/app/home-hub.ts';
import { openDataFolder } from '../../electron/office/set-up/data-folder.ts';
import { importProducts } from '../../electron/selling/catalog/editor.ts';
import { planImport } from '../../electron/selling/catalog/import.ts';
import { PERSON } from '../support/groups.ts';
import { openCore } from './in-process.ts';
import { median, ms, report } from './report.ts';
import { configure, PRODUCTS } from './season.ts';

const SCAN_EVERY_MS = 25;
const AT_REST_MS = 30_000;
const PATIENCE_MS = 600_000;

/** A wait runs from when a scan is due to its answer. One scan in ten ends a sale, which waits for the disk. */
export async function waitsDuring(till, barcode, work) {
  const start = performance.now();
  let totalMs = null;
  const working = setTimeout(1)
    .then(work)
    .finally(() => {
      totalMs = performance.now() - start;
    });
  const waits = [];
  while (totalMs === null) {
    const due = performance.now() + SCAN_EVERY_MS;
    await setTimeout(SCAN_EVERY_MS);
    till.call('till.scan', { text: barcode });
    if (waits.length % 10 === 9) {
      const { id: saleId, remaining } = till.app.snapshot().till.sale;
      till.call('payment.start', { saleId, remaining, offer: { method: 'card-manual' } });
    }
    waits.push(Math.max(0, performance.now() - due));
  }
  await working;
  return { totalMs, waits };
}

export function reportWaits(name, { totalMs, waits }) {
  const longest = Math.max(...waits);
  report(
    `Wait for a scan or a sale during ${name}`,
    `longest ${ms(longest)}, median ${ms(median(waits))}; the work took ${ms(totalMs)}`,
    longest <= 100,
    'none over 100 ms',
  );
}

export async function longWork({ home, many }) {
  const [data, backupFolder] = [await many(), join(home, 'backups')];
  mkdirSync(backupFolder);
  await configure(data, { backupFolder });
  await using till = await openCore(data);
  const { call, app } = till;
  const { today } = app.snapshot().day;
  const year = { from: today - 365, until: today };
  const renamed = PRODUCTS.map(({ sku, name, price }) => `${sku};${name};${price};10;Rayon ${Date.now()}`);
  const file = Buffer.from(['Référence;Désignation;Prix;TVA;Catégorie', ...renamed].join('\n'));
  for (const [name, work] of Object.entries({
    'no job, which is the floor': () => setTimeout(AT_REST_MS),
    'a backup': () => call('data.back-up'),
    'a year’s figures': () => call('figures.read', year),
    'the export of a year’s sales': () => call('figures.export', { ...year, of: 'lines' }),
    'a year’s FEC': () => call('accounts.export', { ...year, format: 'fec' }),
    'a year’s attendance, with no hub': () => call('accounts.export', { ...year, format: 'attendance' }),
    'a year’s archive': () => call('data.archive', { year: new Date().getFullYear() - 1 }),
    'the journal’s check': () => call('data.verify'),
    'the catalogue’s export to CSV': () => call('product.export', { format: 'csv' }),
    'the catalogue’s export to xlsx': () => call('product.export', { format: 'xlsx' }),
    'the import of 20000 products': async () =>
      importProducts(app.core, await planImport(app.core.store, app.core.settings, file, () => {}), 'Bench'),
  }))
    reportWaits(name, await waitsDuring(till, PRODUCTS[100].barcode, work));
  for (const folder of [backupFolder, join(data, 'transfers')]) rmSync(folder, { recursive: true });
}

/** The till holds its site's hub, whose work is then done on the till's own thread. */
export async function longWorkOnBooks({ home, year: pastYear }) {
  const data = join(home, 'books');
  cpSync(await pastYear(), data, { recursive: true });
  await configure(data, { features: { groups: true, regie: true, attendance: true } });
  {
    using folder = await openDataFolder(data, 'write', null);
    await foundSite(folder, null);
  }
  await using till = await openCore(data);
  const { call, app } = till;
  await app.site.sync(PATIENCE_MS);
  const { today } = app.snapshot().day;
  const year = { from: today - 365, until: today };
  till.cashSale()();
  const order = { of: 'sale', saleId: app.view('status').lastSale.id, buyer: PERSON };
  const { id } = await call('invoice.issue', { id: randomUUID(), order });
  for (const [name, work] of Object.entries({
    'no job, which is the floor': () => setTimeout(AT_REST_MS),
    'the first count of a year’s visitors': () => call('attendance.read', year),
    'the export of a year’s attendance': () => call('accounts.export', { ...year, format: 'attendance' }),
    'the site’s FEC for a year': () => call('accounts.export', { ...year, format: 'fec' }),
    'a year’s e-reporting': () => call('accounts.export', { ...year, format: 'e-reporting' }),
    'a first PDF, which is an invoice': () => call('invoice.file', { id }),
    'the PDF of the régie’s month': () => call('regie.statement', { of: 'month', day: today - 31 }),
    'the PDF of a year’s health log': () => call('attendance.log', year),
  }))
    reportWaits(name, await waitsDuring(till, PRODUCTS[100].barcode, work));
}
