import { execFileSync, execSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { root } from '../../scripts/prepare.js';
import { siteConfig } from '../support/site.ts';
import { command } from './command.ts';
import { startHub } from './hub.ts';
import { reportRatio } from './report.ts';
import { openTill } from './screens.ts';
import { PRODUCTS } from './season.ts';

/** The last release with no hub. */
const RELEASE = 'b0be238';
const TURNS = 150;
const WARM_UP = 20;

/** Builds the release from the repository's history, and sets a till up with it. */
function releasedTill(home) {
  const source = join(home, RELEASE);
  mkdirSync(source);
  execSync(`git archive ${RELEASE} | tar -x -C "${source}"`, { cwd: root });
  symlinkSync(join(root, 'node_modules'), join(source, 'node_modules'));
  for (const mode of ['main', 'renderer']) execFileSync('vite', ['build', '--mode', mode], { cwd: source });
  const [bin, config, data] = ['bin/guichet.js', 'site.json', 'data'].map((name) => join(source, name));
  writeFileSync(config, JSON.stringify(siteConfig('', { ancv: null, products: PRODUCTS })));
  execFileSync(process.execPath, [bin, 'init', '--config', config, '--data', data]);
  return { bin, data };
}

async function scanThenPay({ page, client, sale }, product) {
  const scan = await page.evaluate((scanned) => bench.scan(scanned), product);
  await client.call('basket.add', { sku: 'P1' });
  const { id: saleId, remaining } = await sale();
  await setTimeout(30);
  const start = performance.now();
  await client.call('payment.start', { saleId, remaining, offer: { method: 'cash', handed: remaining } });
  const cash = performance.now() - start;
  await client.call('till.next-customer');
  await page.waitForFunction(() => document.querySelectorAll('.basket-line').length === 0);
  await setTimeout(30);
  return { scan, cash };
}

export async function sellingBesideRelease({ browser, home }) {
  await using cleanUp = new AsyncDisposableStack();
  const { bin, data } = releasedTill(home);
  const hub = cleanUp.use(await startHub(home, PRODUCTS));
  const paired = await hub.terminal('caisse-1');
  command('site', 'sync', '--data', paired);
  const tills = [
    cleanUp.use(await openTill(browser, data, bin)),
    cleanUp.use(await openTill(browser, paired)),
  ];

  for (const [state, signal] of [['up'], ['hanging', 'SIGSTOP'], ['dead', 'SIGKILL']]) {
    if (signal) hub.signal(signal);
    const times = [[], []];
    for (let turn = 0; turn < WARM_UP + TURNS; turn++)
      for (const [index, till] of tills.entries())
        times[index].push(await scanThenPay(till, PRODUCTS[1000 + turn * 53]));
    for (const [figure, name] of [
      ['scan', 'Scan to painted line'],
      ['cash', 'A cash sale, to its answer'],
    ]) {
      const [before, now] = times.map((series) => series.slice(WARM_UP).map((each) => each[figure]));
      reportRatio(`${name}, with the hub ${state}`, now, `release ${RELEASE}`, before, 1.2);
    }
  }
}
