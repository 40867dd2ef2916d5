import { execFileSync } from 'node:child_process';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createPrinter } from '../../electron/connectors/devices/create-printer.ts';
import { findDevices } from '../../electron/connectors/devices/find-devices.ts';
import { encodeSlip } from '../../electron/connectors/printer/escpos.ts';
import { createPrinterSimulator } from '../../simulator/printer/index.ts';
import { plugIn } from '../../simulator/printer/power.ts';
import { hasCups, startCups } from '../support/cups.ts';
import { openKiosk } from '../support/kiosk.ts';
import { freePort } from '../support/ports.ts';
import { initSite } from '../support/process.ts';
import { runHere } from '../support/run-here.ts';
import { siteConfig } from '../support/site.ts';
import { openTerminal } from '../support/terminal.ts';

const slipOf = (text) =>
  encodeSlip({
    columns: 48,
    rows: [
      { kind: 'text', text, emphasis: 'plain' },
      { kind: 'qr', text },
    ],
  });
const [FIRST, SECOND] = await Promise.all([slipOf('first'), slipOf('second')]);

async function install(name = 'Tickets') {
  const device = createPrinterSimulator();
  const port = await freePort();
  const power = await plugIn(device, port);
  onTestFinished(power.close);
  const cups = await startCups(onTestFinished, { [name]: port });
  const printer = createPrinter({ kind: 'system', name }, () => {});
  const titles = () => device.papers().map(({ lines }) => lines[0]?.text);
  return { device, power, cups, printer, titles, print: (job) => printer.print(job, () => true) };
}

describe.skipIf(!hasCups)('through CUPS', () => {
  test.each(['Tickets', '-é$(id);`x`,%41&'])('%s is listed, and gets a job byte for byte', async (name) => {
    const { device, print, titles } = await install(name);
    expect(await findDevices('printer')).toContainEqual(expect.objectContaining({ kind: 'system', name }));
    expect([await print(FIRST), await print('drawer')]).toEqual(['printed', 'printed']);
    expect([
      titles(),
      device.bytes().includes(FIRST),
      device.drawerPulses(),
      device.unknownCommands(),
    ]).toEqual([['first'], true, 1, []]);
  });

  test('an unknown name, a paused queue and a stopped server are each named, and are sent nothing', async () => {
    const { cups, printer, print } = await install();
    const causes = [(await createPrinter({ kind: 'system', name: 'Autre' }, () => {}).check()).cause];
    await cups.pause('Tickets');
    causes.push((await printer.check()).cause);
    expect([await print(FIRST), await print('drawer'), await cups.waiting()]).toEqual([
      'not-sent',
      'not-sent',
      [],
    ]);
    await cups.stop();
    causes.push((await printer.check()).cause);
    expect(causes.join('\n')).toMatch(/no printer of that name\n.*queue is paused.*\nCUPS does not answer/);
  });

  test.each([
    ['is held by a paused queue', () => execFileSync('/usr/sbin/cupsdisable', ['Tickets'])],
    ['finds the printer unplugged', ({ power }) => power.turn(false)],
  ])('a job that %s is doubtful, and is withdrawn', async (_, fail) => {
    const site = await install();
    const { cups, power, printer, print, titles } = site;
    let failing = null;
    // The fault comes after the probe.
    const delivery = await printer.print(FIRST, () => {
      failing = fail(site);
      return true;
    });
    await failing;
    expect([delivery, await cups.waiting()]).toEqual(['doubtful', []]);
    await Promise.all([power.turn(true), cups.resume('Tickets')]);
    expect([await print(SECOND), titles()]).toEqual(['printed', ['second']]);
  });

  test('a job that a crash left in the queue is withdrawn, and nobody else’s', async () => {
    const { cups, printer, titles } = await install();
    await cups.pause('Tickets');
    const leave = (title, job) => cups.run('lp', ['-d', 'Tickets', '-o', 'raw', '-t', title], job);
    await leave(`Guichet 0123abcd ${Date.now() - 1}`, FIRST);
    await leave(`Guichet 4567abcd ${Date.now() + 600_000}`, SECOND);
    await leave('Menu du jour', SECOND);
    await printer.check();
    await cups.resume('Tickets');
    await expect.poll(cups.waiting).toEqual([]);
    expect(titles()).toEqual(['second', 'second']);
  });

  test('a receipt waits in the till while the printer is unplugged, then comes out once', async () => {
    const { device, power, cups } = await install();
    await power.turn(false);
    const printer = { address: 'system://Tickets', receipts: 'always', drawer: false };
    const till = await openTerminal({ config: { printer } });
    const eventually = (look) => expect.poll(() => till.clock.pass(100).then(look), { timeout: 120_000 });
    till.fill(['adult']);
    await till.pay({ method: 'cash', handed: 5000 });
    await eventually(() => till.views().status.printer).toBe('offline');
    expect(till.app().core.store.tuples('SELECT status FROM print_jobs')).toEqual([['waiting']]);
    await power.turn(true);
    await eventually(till.queued).toEqual([]);
    expect([device.papers().length, await cups.waiting()]).toEqual([1, []]);
  });

  test('doctor tells whether a job gets through, and prints nothing', async () => {
    const { device, cups } = await install();
    const { data } = await initSite(
      onTestFinished,
      siteConfig('test', { ancv: undefined, printer: { address: 'system://Tickets' } }),
    );
    const finding = async () =>
      (await runHere(['doctor', '--json', '--data', data]))
        .json()
        .checks.find(({ name }) => name === 'printer');
    expect(await finding()).toMatchObject({
      status: 'ok',
      message: expect.stringContaining('system://Tickets is ready'),
    });
    await cups.pause('Tickets');
    expect(await finding()).toMatchObject({
      status: 'failed',
      message: expect.stringContaining('queue is paused'),
    });
    expect([device.papers(), device.uncut()]).toEqual([[], undefined]);
  });

  describe('a kiosk', () => {
    async function open() {
      const site = await install();
      const kiosk = await openKiosk({}, { address: 'system://Tickets' });
      kiosk.choose('adult', 'child');
      const tickets = () => site.device.papers().filter(({ text }) => text.includes('Billet n°'));
      return { ...site, kiosk, tickets };
    }

    test('asks no money when its printer was unplugged unseen', async () => {
      const { kiosk, power } = await open();
      await power.turn(false);
      kiosk.pay({ method: 'ancv-qr' });
      await kiosk.eventually(() => kiosk.view().outage).toBe('offline');
      expect(kiosk.ancv.transactions()).toEqual([]);
    });

    test('tells a paused queue from an unplugged printer, and sells again once it is resumed', async () => {
      const { kiosk, cups } = await open();
      await cups.pause('Tickets');
      kiosk.pay({ method: 'ancv-qr' });
      await kiosk.eventually(() => kiosk.view().outage).toBe('paused');
      await cups.resume('Tickets');
      await kiosk.eventually(() => kiosk.view().outage).toBeNull();
    });

    test('gives the money back when no ticket has left, and none comes out later', async () => {
      const { kiosk, cups, printer, tickets } = await open();
      await kiosk.putOnPhone();
      await cups.pause('Tickets');
      await kiosk.approve();
      await kiosk.reaches('no-paper');
      kiosk.touch('kiosk.leave');
      await cups.resume('Tickets');
      await kiosk.eventually(kiosk.queued).toEqual([]);
      await printer.check();
      expect([kiosk.ancv.taken(), kiosk.journal('sale'), tickets()]).toEqual([0, [], []]);
    });

    test('keeps the sale and shows the rest when the printer goes after a ticket, and prints no more', async () => {
      const { kiosk, device, power, cups, printer, tickets } = await open();
      await kiosk.putOnPhone();
      const stop = device.onChange(() => tickets().length === 1 && power.turn(false));
      await kiosk.approve();
      await kiosk.reaches('on-screen');
      stop();
      await power.turn(true);
      await printer.check();
      await kiosk.eventually(cups.waiting).toEqual([]);
      expect([kiosk.journal('sale').length, tickets().length]).toEqual([1, 1]);
    });

    test('prints its tickets', async () => {
      const { kiosk, tickets } = await open();
      await kiosk.putOnPhone();
      await kiosk.approve();
      await kiosk.reaches('thanks');
      expect(tickets()).toHaveLength(2);
    });
  });
});
