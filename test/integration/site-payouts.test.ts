import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openDataFolder } from '../../electron/office/set-up/data-folder.ts';
import { environmentOf } from '../../electron/platform/settings/settings.ts';
import { startBookingSystem } from '../support/booking-system.ts';
import { addPayment, journal, on, operation, payout } from '../support/payouts.ts';
import { runHere } from '../support/run-here.ts';
import { cashFolder, openWindow } from '../support/screen-site.ts';
import { onBothDatabases, openSite } from '../support/whole-site.ts';

const HOUR_MS = 3_600_000;
const kinds = ({ discrepancies }) =>
  discrepancies.items.map(({ kind, transactionId }) => `${kind} ${transactionId}`);

async function importAt(site, till, ...files) {
  const sent = [];
  for (const { name, text } of files) {
    const { id } = await till.obey('file.send', { id: null, base64: Buffer.from(text).toString('base64') });
    sent.push({ name, fileId: id });
  }
  await till.obey('payouts.import', { files: sent });
  await site.clock.pass(1000);
}

/** Two tills that each took a payment before they became one site. ANCV paid both on one slip. */
async function twoTills(options = {}) {
  const site = await openSite(options);
  const second = await site.lone('caisse-2');
  const third = await site.lone('caisse-3');
  for (const [till, id] of [
    [second, 'T2'],
    [third, 'T3'],
  ]) {
    const { store } = till.folder();
    store.write(() => addPayment(store, id));
    await site.pair(till);
  }
  return { site, first: site.first, second, third };
}

const operations = (...more) =>
  journal('DLO', 3, [
    operation('T2', { terminalId: 'caisse-2' }),
    operation('T3', { terminalId: 'caisse-3' }),
    ...more,
  ]);
const SLIP = journal('BRJ', 6, [payout('T2'), payout('T3')]);

/** The journal that ANCV would write, a day later, of a payment that has just been made. */
function journalOf(site, till, changes) {
  const { attemptId, proof, amount } = till.journal('sale').at(-1).tenders[0];
  const at = site.clock.now();
  const row = operation(proof.transactionId, {
    terminalId: till.views().terminal.terminalId,
    paymentId: attemptId,
    amounts: [amount],
    at,
    ...changes,
  });
  return journal('DLO', Math.floor((at - on(0, 0)) / (24 * HOUR_MS)) + 2, [row]);
}

onBothDatabases((newDatabase) => {
  test('journals imported at one till give every till the bank’s transfer, and one announcement', async () => {
    const { site, first, second, third } = await twoTills({
      database: await newDatabase(),
    });
    const tills = [first, second, third];
    const { url } = await startBookingSystem(onTestFinished);
    const rule = {
      id: null,
      enabled: true,
      events: ['discrepancy.found'],
      conditions: [],
      action: { kind: 'webhook', url },
    };
    await first.obey('alerts.save-rule', rule);
    await site.clock.pass(1000);
    const stray = operation('X1', { terminalId: 'caisse-3', at: site.clock.now() });
    await importAt(site, second, operations(stray), SLIP);

    for (const till of tills) {
      const result = await till.obey('payouts.read');
      expect(result).toMatchObject({ site: { cutOff: false }, net: 5850, setApart: { otherTerminal: 0 } });
      expect(result.slips.items).toMatchObject([{ count: 2, net: 5850, wholeNet: null }]);
      expect(kinds(result)).toEqual(['unknown-here X1']);
    }
    const announced = tills.flatMap((till) => till.folder().store.all('SELECT 1 FROM deliveries'));
    expect(announced).toHaveLength(1);

    const [{ id }] = (await first.obey('payouts.read')).discrepancies.items;
    await first.obey('payouts.deal-with', { id, note: 'Vu avec l’ANCV' });
    await site.clock.pass(1000);
    expect((await third.obey('payouts.read')).dealtWith.items).toMatchObject([
      { id, dealtWith: { note: 'Vu avec l’ANCV' } },
    ]);
    await expect.poll(() => second.views().payouts.alerts).toBe(0);
    await third.obey('payouts.reopen', { id });
    await site.clock.pass(1000);
    expect(kinds(await first.obey('payouts.read'))).toEqual(['unknown-here X1']);

    const file = readFileSync(join(first.path, 'transfers', (await first.obey('payouts.export')).id), 'utf8');
    expect(file.match(/V-T\d/g).sort()).toEqual(['V-T2', 'V-T3']);
    expect(site.errors).toEqual([]);
  });
});

test('two tills that import the same journal while apart disagree on nothing', async () => {
  const { site, first, second } = await twoTills();
  second.cut();
  await importAt(site, first, SLIP);
  await importAt(site, second, { ...SLIP, name: 'copie.csv' });
  await second.mend();
  expect(await site.conflicts()).toEqual([]);
  expect((await second.obey('payouts.read')).files.count).toBe(1);
});

test('cut off, a till compares its own payments alone, announces nothing, and catches up by itself', async () => {
  const { site, second } = await twoTills();
  second.cut();
  await importAt(
    site,
    second,
    operations(operation('X1', { terminalId: 'caisse-3', at: site.clock.now() })),
    SLIP,
  );

  const alone = await second.obey('payouts.read');
  expect(alone).toMatchObject({
    site: { cutOff: true },
    setApart: { otherTerminal: 2 },
    discrepancies: { count: 0 },
  });
  expect(alone.slips.items).toMatchObject([{ net: 2925, wholeNet: 5850 }]);
  expect((await second.reply('payouts.export')).problem.code).toBe('site-cut-off');
  expect((await second.reply('payouts.reopen', { id: 'any' })).problem.code).toBe('site-cut-off');

  await second.mend();
  await site.clock.pass(60_000);
  await expect.poll(() => second.views().payouts.alerts).toBe(1);
});

test('what a terminal did since it was last heard from is no discrepancy', async () => {
  const site = await openSite();
  const [{ first }, second] = [site, await site.add('caisse-2')];
  second.fill(['adult']);
  await second.payWithConnect();
  await site.clock.pass(1000);
  second.cut();
  await site.clock.pass(120_000);
  second.refundLast([{ lineId: 1, quantity: 1 }]);
  await site.clock.pass(5000);
  const cancelled = journalOf(site, second, { state: 'CANCELLED' });
  second.fill(['adult']);
  await second.payWithConnect();
  await importAt(site, first, cancelled, journalOf(site, second));

  expect(await first.obey('payouts.read')).toMatchObject({
    discrepancies: { count: 0 },
    setApart: { otherTerminal: 1 },
    site: { unheard: [{ name: 'caisse-2' }] },
  });
  await second.mend();
  expect(await first.obey('payouts.read')).toMatchObject({
    discrepancies: { count: 0 },
    setApart: { otherTerminal: 0 },
    owed: { count: 1 },
  });
});

test('a payment that another till has cancelled is owed to nobody, and one on an open sale is known', async () => {
  const site = await openSite();
  const [{ first }, second, third] = [site, await site.add('caisse-2'), await site.add('caisse-3')];
  first.fill(['adult']);
  await first.payWithConnect();
  const saleId = first.views().status.lastSale.id;
  await second.obey('refund.make', { saleId, lines: [{ lineId: 1, quantity: 1 }], earlierRefunds: 0 });
  await site.clock.pass(5000);
  second.fill(['adult', 'adult']);
  await second.payWithConnect(500);
  await importAt(site, third, journalOf(site, first, { state: 'CANCELLED' }));

  for (const till of [first, second, third])
    expect(await till.obey('payouts.read')).toMatchObject({
      discrepancies: { count: 0 },
      owed: { count: 1, amount: 500 },
    });
});

test('the command line compares the whole site’s payments, with journals that another terminal imported', async () => {
  const first = await openWindow(onTestFinished, await cashFolder(onTestFinished));
  const paths = [];
  const run = async (path, ...args) => (await runHere([...args, '--json', '--data', path])).json();
  for (const number of [2, 3]) {
    const path = await cashFolder(onTestFinished, { terminalId: `caisse-${number}` });
    {
      using folder = await openDataFolder(path, 'write', null);
      const environment = environmentOf(folder.settings);
      folder.store.write(() => addPayment(folder.store, `T${number}`, { environment }));
    }
    await run(path, 'site', 'join', await first.invite());
    paths.push(path);
  }
  const file = join(paths[0], SLIP.name);
  writeFileSync(file, SLIP.text);
  expect(await run(paths[0], 'journals', 'import', file)).toMatchObject({ imported: 1 });

  const whole = { site: { cutOff: false }, slips: [{ net: 5850, wholeNet: null }], discrepancies: [] };
  expect(await run(paths[1], 'reconcile')).toMatchObject(whole);
  await expect.poll(async () => run(first.path, 'reconcile'), { timeout: 10_000 }).toMatchObject(whole);
  await first.close();
  expect(await run(paths[1], 'reconcile')).toMatchObject({
    site: { cutOff: true },
    slips: [{ net: 2925, wholeNet: 5850 }],
    discrepancies: [],
  });
});
