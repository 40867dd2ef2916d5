import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openTerminal } from '../../electron/app/terminal.ts';
import { writeBackup } from '../../electron/office/backups/backup.ts';
import { openDataFolder } from '../../electron/office/set-up/data-folder.ts';
import { moneyUnderWay } from '../../electron/payments/loose-ends.ts';
import { DAY_MS, parseDay } from '../../shared/moment.ts';
import { createPrinterSimulator } from '../../simulator/printer/index.ts';
import { ALL_DAYS, csvRecords, slipText } from '../support/books.ts';
import { runHere } from '../support/run-here.ts';
import { MANAGER_PIN, tempFolder } from '../support/site.ts';
import { virtualClock } from '../support/virtual-clock.ts';

const RELEASES = join(import.meta.dirname, '../fixtures/releases');

// What each folder holds is told by `test/fixtures/make-folder.ts`.
test.each(readdirSync(RELEASES))(
  'a data folder of %s opens whole the next day, and goes on selling',
  async (version) => {
    const path = tempFolder(onTestFinished);
    cpSync(join(RELEASES, version, 'data'), path, { recursive: true });
    const { stoppedAt, codes } = JSON.parse(readFileSync(join(RELEASES, version, 'paper.json'), 'utf8'));
    const clock = virtualClock();
    clock.jump(stoppedAt + DAY_MS - clock.now());
    const network = { timeoutMs: 1000, fetch: () => Promise.reject(new Error('offline')) };
    const terminal = await openTerminal({
      path,
      keychain: null,
      duty: 'till',
      clock,
      network,
      warn: expect.unreachable,
    });
    onTestFinished(terminal.close);
    await clock.pass();
    const views = terminal.snapshot;
    async function call(name, input = {}) {
      const reply = await terminal.call('cashier', { name, input });
      expect(reply.problem, name).toBeUndefined();
      return reply.value;
    }
    const admit = (text) => call('control.scan', { text }).then(() => views().control.admission);

    const manager = views().session.staff.find(({ role }) => role === 'manager');
    await call('staff.sign-in', { id: manager.id, pin: MANAGER_PIN });
    expect([await call('data.verify'), views().review, views().safety.rolledBackAt]).toMatchObject([
      { ok: true },
      [],
      null,
    ]);

    const sales = (await call('history.find', { query: '' })).toReversed();
    expect(sales.map(({ number, total, refunded }) => [number, total, refunded])).toEqual([
      ...[1, 2, 3, 4, 5, 6, 7, 8].map((number) => [number, 2000, 0]),
      [9, 3000, 0],
      [10, 5000, 5000],
      [11, 2000, 0],
    ]);
    for (const { id } of sales)
      expect(JSON.stringify((await call('history.story', { saleId: id })).receipt)).toContain(
        'Piscine d’essai',
      );

    const { takings } = await call('figures.read', {
      from: parseDay('2026-07-01'),
      until: parseDay('2026-07-31'),
    });
    expect(takings).toMatchObject({ sales: 26_000, refunds: 5000 });
    expect(Object.fromEntries(takings.tenders.map(({ kind, received }) => [kind, received]))).toEqual({
      cash: 10_000,
      'card-online': 6000,
      'card-terminal': 4000,
      connect: 4000,
      'paper-voucher': 2000,
    });
    const closings = await call('closing.list', { before: null });
    expect(closings.map(({ period, number, net }) => [period, number, net])).toEqual([
      ['day', 2, 0],
      ['day', 1, 21_000],
    ]);

    expect([
      await admit(codes.threeEntries),
      await admit(codes.refunded),
      await admit(codes.pass),
    ]).toMatchObject([{ kind: 'valid', entriesLeft: 1 }, { kind: 'refunded' }, { kind: 'valid' }]);
    expect(await call('customer.show', { id: 'customer-1' })).toMatchObject({
      firstName: 'Zoé',
      cards: [{ state: 'valid' }],
      subscriptions: [{ status: 'active', amount: 3000 }],
    });
    expect(await call('follow-up.list')).toMatchObject([
      { customer: 'Groupe 12', state: 'waiting', remaining: 3600 },
    ]);
    expect(await call('payouts.read')).toMatchObject({
      gross: 4000,
      owed: { amount: 0 },
      discrepancies: { items: [] },
    });
    expect((await call('alerts.rules')).rules).toContainEqual(
      expect.objectContaining({
        events: ['payment.refused'],
        action: { kind: 'webhook', url: 'https://booking.invalid/hook' },
      }),
    );

    await call('day.open', { float: 0 });
    await call('basket.add', { sku: 'adult' });
    await call('payment.start', {
      saleId: views().till.sale.id,
      remaining: 1200,
      offer: { method: 'cash', handed: 1200 },
    });
    expect([views().status.lastSale.number, (await call('data.verify')).ok]).toEqual([12, true]);

    const { seq } = closings[1];
    const z = slipText(await call('closing.show', { seq }));
    expect(z).toMatch(/NET +210,00/);
    expect(z).not.toMatch(/NaN|undefined/);
    // A closing of 0.1.0 did not count hand-typed cards apart, and is shown as it was signed.
    expect(z.includes('à la main')).toBe(version !== '0.1.0');
    const printer = createPrinterSimulator();
    const socket = await printer.listen();
    onTestFinished(() => socket.close());
    const { form } = await call('settings.read');
    await call('settings.save', {
      form: { ...form, 'printer.on': 'true', 'printer.address': socket.address },
    });
    await call('closing.print', { seq });
    await expect.poll(() => clock.pass(10).then(() => printer.papers().at(-1)?.text)).toMatch(/NET\s+210,00/);
    const { id } = await call('figures.export', { ...ALL_DAYS, of: 'closings' });
    expect(csvRecords(readFileSync(join(path, 'transfers', id)))[0]).toMatchObject({
      'Net TTC': '210,00',
      'Dont carte saisie à la main': '20,00',
    });
    clock.jump(31 * DAY_MS);
    await clock.pass(11 * 60_000);
    await call('staff.sign-in', { id: manager.id, pin: MANAGER_PIN });
    // After so long, and with no provider to tell the date, the month is closed when someone opens the day.
    await call('day.open', { float: 0 });
    const [month] = await call('closing.list', { before: null });
    expect(slipText(await call('closing.show', { seq: month.seq }))).toMatch(
      /Mois.*NET +222,00.*à la main +20,00/s,
    );
  },
);

function releasedFolder(version) {
  const path = tempFolder(onTestFinished);
  cpSync(join(RELEASES, version, 'data'), path, { recursive: true });
  return path;
}

test.each(readdirSync(RELEASES))(
  'a folder of %s reads the same before and after its upgrade',
  async (version) => {
    const path = releasedFolder(version);
    async function read() {
      const results = [];
      for (const command of ['catalog export', 'reconcile', 'notifications', 'verify'])
        results.push((await runHere([...command.split(' '), '--json', '--data', path])).json());
      using folder = await openDataFolder(path, 'read', null);
      return [...results, moneyUnderWay(folder.store)];
    }
    const before = await read();
    (await openDataFolder(path, 'write', null))[Symbol.dispose]();
    expect(before[0].length).toBeGreaterThan(0);
    expect(await read()).toEqual(before);
  },
);

test('a released folder that has lost its keys takes them from a backup before its upgrade', async () => {
  const path = releasedFolder('0.1.0');
  const old = await openDataFolder(path, 'read', null);
  const backup = await writeBackup(old.store, old.keys, tempFolder(onTestFinished), 'old', Date.now());
  old[Symbol.dispose]();
  rmSync(join(path, 'keys.json'));
  expect(await runHere(['restore', backup.path, '--data', path])).toMatchObject({ code: 0 });
});
