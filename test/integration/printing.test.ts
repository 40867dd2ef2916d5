import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createPrinterSimulator } from '../../simulator/printer/index.ts';
import { readCodes } from '../../simulator/test-code-reader.ts';
import { openCardTill } from '../support/cards.ts';
import { freePort } from '../support/ports.ts';
import { NO_PSEUDO_TERMINALS, plugSerialDevice } from '../support/pseudo-terminal.ts';
import { tempFolder } from '../support/site.ts';
import { openTerminal } from '../support/terminal.ts';

async function withPrinter({ columns = 48, answersStatus = true, ...settings } = {}) {
  const printer = createPrinterSimulator({ columns, answersStatus });
  const socket = await printer.listen(await freePort());
  onTestFinished(() => socket.close());
  const till = await openTerminal({ config: { printer: { address: socket.address, columns, ...settings } } });
  return { till, printer, socket };
}

async function sell(till, skus) {
  till.fill(skus);
  await till.pay({ method: 'cash', handed: 5000 });
}

/** Sockets take real time, and retries virtual time: this lets both pass. */
const eventually = (till, look) => expect.poll(() => till.clock.pass(100).then(look));
const drained = (till) => eventually(till, till.queued).toEqual([]);
const rowsOf = (text) =>
  text
    .split('\n')
    .map((row) => row.trimEnd())
    .filter(Boolean);

test.each([32, 48])('the paper says what the preview says, on %i columns', async (columns) => {
  const { till, printer } = await withPrinter({ columns });
  await sell(till, ['adult', 'adult', 'crepe']);
  await drained(till);
  const preview = till
    .sale()
    .completion.receipt.rows.filter(({ kind }) => kind === 'text')
    .map((row) => row.text);
  expect(printer.papers().map((paper) => rowsOf(paper.text))).toEqual([rowsOf(preview.join('\n'))]);
  expect(printer.papers()[0].text).toMatch(/Crêpe à l’œuf +2,30 €/);
  expect([printer.drawerPulses(), printer.unknownCommands()]).toEqual([1, []]);
});

test('under 25 € the receipt is on request, and each further one is a numbered duplicate', async () => {
  const { till, printer } = await withPrinter();
  await sell(till, ['adult']);
  await drained(till);
  expect(printer.papers()).toEqual([]);
  for (let copy = 0; copy < 3; copy++) {
    till.do('print.receipt', { saleId: till.sale().id });
    await drained(till);
  }
  expect(printer.papers().map(({ text }) => /DUPLICATA n° (\d)/.exec(text)?.[1])).toEqual([
    undefined,
    '1',
    '2',
  ]);
  expect(till.journal('duplicate')).toMatchObject([{ copy: 1 }, { copy: 2 }]);
});

test('a product’s name cannot command the printer', async () => {
  const { till, printer } = await withPrinter({ drawer: false, receipts: 'always' });
  till.do('basket.add-free-amount', {
    amount: 100,
    name: 'a\x1bp\x00\x19\xfa\x1dV\x00b',
    vatRate: 1000,
    ancvEligible: false,
  });
  await sell(till, []);
  await drained(till);
  expect([printer.drawerPulses(), printer.papers().length]).toEqual([0, 1]);
});

test('the QR code on the slip is ANCV’s', async () => {
  const { till, printer } = await withPrinter({ columns: 32 });
  till.fill();
  await till.pay({ method: 'ancv-qr' });
  till.do('print.payment-slip', { attemptId: till.sale().attempt.id });
  await eventually(till, printer.papers).toHaveLength(1);
  expect(await readCodes(printer.papers()[0].images[0].png)).toEqual([till.ancv.displayedQr()]);
});

test.each([
  ['paper-out', { paper: 'out' }],
  ['cover-open', { coverOpen: true }],
])(
  'with %s the sale goes through, the drawer opens, and the receipt comes out once, later',
  async (state, condition) => {
    const { till, printer } = await withPrinter();
    printer.set(condition);
    await sell(till);
    till.do('print.receipt', { saleId: till.sale().id });
    await eventually(till, () => till.views().status).toMatchObject({
      printer: state,
      printJobs: [{ status: 'waiting' }],
    });
    await eventually(till, printer.drawerPulses).toBe(1);
    await till.stop();
    till.clock.jump(60_000);
    printer.set({ paper: 'ok', coverOpen: false });
    await till.start();
    await drained(till);
    expect([printer.papers().length, printer.drawerPulses(), till.journal('sale').length]).toEqual([1, 1, 1]);
  },
);

test('a printer that was off prints the receipt once it is on, and not the slip of a finished payment', async () => {
  const { till, printer, socket } = await withPrinter();
  await socket.close();
  till.fill();
  await till.pay({ method: 'ancv-qr' });
  till.do('print.payment-slip', { attemptId: till.sale().attempt.id });
  till.phone.scan(till.ancv.displayedQr());
  till.phone.approve();
  await eventually(till, () => [till.sale().remaining, till.views().status.printer]).toEqual([0, 'offline']);
  await eventually(till, () => till.views().status.printJobs).toMatchObject([{ title: 'Ticket n° 1' }]);
  onTestFinished((await printer.listen(socket.port)).close);
  await drained(till);
  expect(printer.papers().map(({ text }) => text)).toEqual([expect.stringContaining('Ticket n° 1')]);
});

test('a job that was cut off is never sent again unasked, even after a restart', async () => {
  const { till, printer } = await withPrinter({ drawer: false });
  printer.dropAfter(200);
  await sell(till);
  await drained(till);
  await till.stop();
  await till.start();
  await drained(till);
  const [job] = till.views().status.printJobs;
  expect([job.status, printer.papers()]).toEqual(['doubtful', []]);

  till.do('print.again', { jobId: job.id });
  await drained(till);
  expect(printer.papers().map(({ text }) => text)).toEqual([expect.stringContaining('DUPLICATA n° 1')]);
});

test('a printer that never answers a status query still prints', async () => {
  const { till, printer } = await withPrinter({ answersStatus: false, drawer: false });
  await sell(till);
  await drained(till);
  expect([printer.papers().length, till.views().status.printJobs]).toEqual([1, []]);
});

test('a device file is written to once it is there, and never created', async () => {
  const path = join(tempFolder(onTestFinished), 'lp0');
  const till = await openTerminal({ config: { printer: { address: path, drawer: false } } });
  await sell(till);
  await eventually(till, () => till.views().status.printer).toBe('offline');
  expect(existsSync(path)).toBe(false);
  writeFileSync(path, '');
  await drained(till);
  const printer = createPrinterSimulator();
  printer.feed(readFileSync(path));
  expect(printer.papers().map(({ text }) => text)).toEqual([expect.stringContaining('Ticket n° 1')]);
});

test.skipIf(NO_PSEUDO_TERMINALS)('a serial printer prints, and reports its paper', async () => {
  const path = join(tempFolder(onTestFinished), 'tty');
  const printer = createPrinterSimulator();
  printer.set({ paper: 'low' });
  const cable = await plugSerialDevice(onTestFinished, path);
  cable.onData((bytes) => cable.send(printer.feed(bytes)));
  const till = await openTerminal({ config: { printer: { address: `serial://${path}?baud=19200` } } });
  await sell(till);
  await drained(till);
  await eventually(till, () => [printer.papers().length, till.views().status.printer]).toEqual([
    1,
    'paper-low',
  ]);
});

test('a card payment that fails, or that is cancelled, leaves a slip unasked', async () => {
  const printer = createPrinterSimulator();
  const socket = await printer.listen();
  onTestFinished(() => socket.close());
  const till = await openCardTill({ skus: ['adult'], printer: { address: socket.address } });
  (await till.openPage('card-form')).pay('refused');
  till.app().paymentPage.returned(till.sale().attempt.id, false);
  await eventually(till, () => printer.papers()[0]?.text).toMatch(/non abouti.*12,00 €/s);

  const page = await till.openPage('card-form');
  till.do('payment.abandon', { attemptId: till.sale().attempt.id });
  page.pay('accepted');
  await eventually(till, () => printer.papers()[1]?.text).toMatch(/par carte annulé/);
});
