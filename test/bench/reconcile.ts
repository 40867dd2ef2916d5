import { spawnSync } from 'node:child_process';
import { closeSync, cpSync, fsyncSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { createApp } from '../../electron/app.ts';
import { importJournal } from '../../electron/payouts/import.ts';
import { reconcile } from '../../electron/payouts/reconcile.ts';
import { openDataFolder, setUpDataFolder } from '../../electron/settings/data-folder.ts';
import { readConfig } from '../../electron/settings/read-config.ts';
import { addPayment, attemptIdOf, journal, on, operation, payout } from '../support/payouts.ts';
import { BIN } from '../support/process.ts';
import { CASHIER, PRODUCTS, siteConfig, tempFolder } from '../support/site.ts';

const RUNS = 3;
const SCAN_EVERY_MS = 25;
/** A payment by QR code keeps its picture. */
const NOTES = { qrPngBase64: 'A'.repeat(1000) };
const PROBE = new URL('peak-memory.js', import.meta.url).href;

/** `size` payments, a DLO of as many rows, and a BRJ that pays them all. One in a thousand has another amount. */
async function prepare(home, size) {
  const data = join(home, `${size}`);
  await setUpDataFolder(
    data,
    readConfig(siteConfig('', { ancv: { url: 'http://127.0.0.1:9' } })).setup,
    null,
  );
  const ids = Array.from({ length: size }, (_, index) =>
    attemptIdOf(`${index}`).replaceAll('0', 'z').slice(0, 10),
  );
  const at = (index) => on(2, 8) + index * 300;
  using folder = await openDataFolder(data, 'write', null);
  folder.store.write(() => {
    for (const [index, id] of ids.entries())
      addPayment(folder.store, id, { at: at(index), amount: index % 1000 ? 3000 : 2000, notes: NOTES });
  });
  const files = [
    journal(
      'DLO',
      3,
      ids.map((id, index) => operation(id, { at: at(index) })),
    ),
    journal(
      'BRJ',
      6,
      ids.map((id, index) => payout(id, { slip: 41_200_000 + (index % 500) })),
    ),
  ].map(({ name, text }) => {
    writeFileSync(join(home, `${size}-${name}`), text);
    return join(home, `${size}-${name}`);
  });
  return { size, data, files };
}

function copyOf({ data }, cleanUp) {
  const copy = tempFolder((step) => cleanUp.defer(step));
  cpSync(data, copy, { recursive: true });
  // Otherwise the first commit would wait for the whole copy to reach the disk.
  const file = openSync(join(copy, 'guichet.db'), 'r+');
  fsyncSync(file);
  closeSync(file);
  return copy;
}

function command(...args) {
  const start = performance.now();
  const options = { encoding: 'utf8', maxBuffer: 1e9 };
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', PROBE, BIN, ...args, '--json'],
    options,
  );
  const megabytes = (/^peak (\d+)$/m.exec(stderr)[1] * 1024) / 1e6;
  return { ms: performance.now() - start, megabytes, json: JSON.parse(stdout) };
}

/** The median run of the two commands, launches included, with the most memory of any. */
function byCommand(site, files) {
  const runs = Array.from({ length: RUNS }, () => {
    using cleanUp = new DisposableStack();
    const data = copyOf(site, cleanUp);
    const imported = command('journals', 'import', ...files, '--data', data);
    const reconciled = command('reconcile', '--data', data);
    const { gross, discrepancies } = reconciled.json;
    if (gross !== (files.length - 1) * 3000 * site.size || discrepancies.length !== site.size / 1000)
      throw new Error(`Wrong result: gross ${gross}, ${discrepancies?.length} discrepancies`);
    const [importMs, reconcileMs] = [imported.ms, reconciled.ms];
    const megabytes = Math.max(imported.megabytes, reconciled.megabytes);
    return { importMs, reconcileMs, totalMs: importMs + reconcileMs, megabytes };
  });
  const median = runs.toSorted((a, b) => a.totalMs - b.totalMs)[(RUNS - 1) / 2];
  return { ...median, megabytes: Math.max(...runs.map((run) => run.megabytes)) };
}

/** The same work within a running till, which is scanning. A wait runs from when a scan is due to its answer. */
async function whileScanning(site) {
  await using cleanUp = new AsyncDisposableStack();
  const folder = cleanUp.use(await openDataFolder(copyOf(site, cleanUp), 'write', null));
  const app = createApp(folder, { duty: 'till', signedIn: CASHIER.name });
  cleanUp.defer(app.close);
  app.subscribe('cashier', () => {});
  const call = (name, input) => {
    const reply = app.call('cashier', { name, input });
    if (!reply.ok) throw new Error(`${name} was refused: ${reply.problem.code}`);
  };
  call('day.open', { float: 0 });
  const files = site.files.map((path) => [basename(path), readFileSync(path)]);

  const start = performance.now();
  let totalMs = null;
  const work = (async () => {
    for (const [name, bytes] of files) await importJournal(app.core, name, bytes);
    await reconcile(app.core);
  })().finally(() => {
    totalMs = performance.now() - start;
  });
  const waits = [];
  while (totalMs === null) {
    const due = performance.now() + SCAN_EVERY_MS;
    await setTimeout(SCAN_EVERY_MS);
    call('till.scan', { text: PRODUCTS.adult.barcode });
    waits.push(performance.now() - due);
  }
  await work;
  return { totalMs, waits: waits.sort((a, b) => a - b) };
}

export async function reconcileJournals(report) {
  using cleanUp = new DisposableStack();
  const home = tempFolder((step) => cleanUp.defer(step));
  const [few, many] = [await prepare(home, 10_000), await prepare(home, 100_000)];
  const ms = (value) => `${value.toFixed(0)} ms`;
  const detail = ({ totalMs, importMs, reconcileMs, megabytes }) =>
    `${ms(totalMs)}: import ${ms(importMs)}, reconcile ${ms(reconcileMs)}; at most ${megabytes.toFixed(0)} MB`;

  const one = byCommand(many, many.files.slice(0, 1));
  const both = byCommand(many, many.files);
  for (const [rows, run, seconds] of [
    ['100000 rows of a DLO', one, 5],
    ['twice the rows, a DLO and a BRJ', both, 10],
  ]) {
    const met = run.totalMs < seconds * 1000 && run.megabytes < 200;
    report(
      `Import and reconciliation of ${rows}, with 100000 payments`,
      detail(run),
      met,
      `under ${seconds} s and 200 MB`,
    );
  }

  const [small, large] = [await whileScanning(few), await whileScanning(many)];
  const ratio = large.totalMs / small.totalMs;
  report(
    'Both journals within a running till, from 10000 to 100000 payments',
    `from ${ms(small.totalMs)} to ${ms(large.totalMs)}; ratio ${ratio.toFixed(1)}`,
    ratio <= 12,
    'at most 12× the time',
  );
  const { waits } = large;
  report(
    'Wait for a scan meanwhile',
    `median ${ms(waits[waits.length >> 1])}, longest ${ms(waits.at(-1))}, over ${waits.length} scans`,
    waits.at(-1) <= 100,
    'none over 100 ms',
  );
}
