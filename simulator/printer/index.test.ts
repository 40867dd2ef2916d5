import { once } from 'node:events';
import { connect } from 'node:net';
import * as fc from 'fast-check';
import { CharacterSet, PrinterTypes, ThermalPrinter } from 'node-thermal-printer';
import QRCode from 'qrcode';
import { expect, onTestFinished, test } from 'vitest';
import { readCodes } from '../test-code-reader.ts';
import { createPrinterSimulator, type PrinterSimulator } from './index.ts';

const askStatus = (n: number): Uint8Array => Uint8Array.of(0x10, 0x04, n);

async function job(compose: (host: ThermalPrinter) => unknown): Promise<Buffer> {
  const host = new ThermalPrinter({
    type: PrinterTypes.EPSON,
    interface: '',
    characterSet: CharacterSet.WPC1252,
  });
  await compose(host);
  host.cut();
  return host.getBuffer();
}

function printed(bytes: Uint8Array, columns?: number): PrinterSimulator {
  const printer = createPrinterSimulator({ columns });
  printer.feed(bytes);
  return printer;
}

const ticket = await job(async (host) => {
  host.alignCenter();
  host.setTextQuadArea();
  host.bold(true);
  host.println('Château');
  host.setTextNormal();
  await host.printImageBuffer(await QRCode.toBuffer('raster', { width: 100 }));
  host.printQR('native', { cellSize: 4 });
  host.printBarcode('T-0042', 73, { hriPos: 2, height: 60 });
  host.printBarcode('4006381333931', 67, { height: 60 });
  host.alignLeft();
  host.leftRight('« Œuf »', '12,50 €');
});

test('text keeps its accents, alignment, weight and size', () => {
  const printer = printed(ticket);
  expect(printer.papers()[0]?.lines).toMatchObject([
    { text: 'Château', align: 'center', bold: true, size: { width: 2, height: 2 } },
    { text: 'T-0042' },
    { text: `${'« Œuf »'.padEnd(41)}12,50 €`, align: 'left', bold: false, size: { width: 1, height: 1 } },
  ]);
  expect(printer.unknownCommands()).toEqual([]);
});

test('raster images, QR codes and barcodes can all be scanned', async () => {
  const images = printed(ticket).papers()[0]?.images ?? [];
  const texts = await Promise.all(images.map(({ png }) => readCodes(png)));
  expect(texts.flat()).toEqual(['raster', 'native', 'T-0042', '4006381333931']);
  expect(images.map(({ beforeLine }) => beforeLine)).toEqual([1, 1, 1, 2]);
});

test('a job fed byte by byte prints the same paper', () => {
  const printer = createPrinterSimulator();
  for (const byte of ticket) printer.feed(Uint8Array.of(byte));
  expect(printer.papers()).toEqual(printed(ticket).papers());
});

test('no sequence of bytes makes the printer throw', async () => {
  const likely = fc.constantFrom(0, 1, 3, 0x0a, 0x10, 0x1b, 0x1d, ...Buffer.from('(kvV01QP{Bhw!I'));
  const bytes = fc.array(fc.oneof(likely, likely, fc.nat(255)), { size: 'large', maxLength: 300 });
  await fc.assert(
    fc.property(bytes, (values) => {
      expect(printed(Uint8Array.from(values)).bytes()).toHaveLength(values.length);
    }),
    { seed: 1 },
  );
});

test('a line too long for the paper wraps, sooner in double width', () => {
  const printer = printed(Buffer.from('12345678\n123456789\n\x1b!\x20ABCDE\n\x1dV\x00'), 8);
  expect(printer.papers()[0]?.text).toBe('12345678\n12345678\n9\nABCD\nE');
});

test('a reset forgets the code page', () => {
  const printer = printed(Buffer.from('\x1bt\x10\xe9\n\x1b@\xe9\n\x1dV\x00', 'latin1'));
  expect(printer.papers()[0]?.text).toBe('é\nΘ');
});

test('a barcode wider than the paper is skipped and reported', async () => {
  const printer = printed(await job((host) => host.code128('12345678901234567890')));
  expect(printer.papers()[0]?.images).toEqual([]);
  expect(printer.unknownCommands()).toHaveLength(1);
});

test("a drawer pulse takes three arguments, which shows up the library's short one", async () => {
  const wellFormed = printed(Uint8Array.of(0x1b, 0x70, 0x00, 0x19, 0xfa));
  expect([wellFormed.drawerPulses(), wellFormed.unknownCommands()]).toEqual([1, []]);
  expect(printed(await job((host) => host.openCashDrawer())).unknownCommands()).toEqual(['01']);
});

test.each([
  [{}, 4, [0x12]],
  [{ paper: 'low' }, 4, [0x1e]],
  [{ paper: 'out' }, 4, [0x72]],
  [{ paper: 'out' }, 1, [0x1a]],
  [{ coverOpen: true }, 2, [0x16]],
  [{ answersStatus: false }, 4, []],
] as const)('in condition %o, status request %i is answered with %o', (condition, n, answer) => {
  const printer = createPrinterSimulator();
  printer.set(condition);
  expect([...printer.feed(askStatus(n))]).toEqual(answer);
});

test('jobs received without paper all come out when it is reloaded', () => {
  const printer = createPrinterSimulator();
  printer.set({ paper: 'out' });
  printer.feed(Buffer.concat([ticket, ticket]));
  expect(printer.papers()).toEqual([]);
  printer.set({ paper: 'ok' });
  expect(printer.papers()).toHaveLength(2);
});

test('after a cut connection, the half-printed job comes out on top of the next', async () => {
  const printer = createPrinterSimulator();
  const { port, close } = await printer.listen();
  onTestFinished(close);
  printer.dropAfter(7);
  const broken = connect(port, '127.0.0.1');
  broken.write('first\n\x1dV\x00');
  await once(broken, 'error');

  const next = connect(port, '127.0.0.1');
  next.end(Buffer.concat([Buffer.from('second\n\x1dV\x00'), askStatus(4)]));
  expect(await once(next, 'data')).toEqual([Buffer.of(0x12)]);
  expect(printer.papers().map(({ text }) => text)).toEqual(['first\nsecond']);
});
