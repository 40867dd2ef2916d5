import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { NO_PSEUDO_TERMINALS, plugSerialDevice } from '../support/pseudo-terminal.ts';
import { PRODUCTS, tempFolder } from '../support/site.ts';
import { openTerminal } from '../support/terminal.ts';

const { barcode } = PRODUCTS.adult;

async function withScanner() {
  const path = join(tempFolder(onTestFinished), 'tty');
  const till = await openTerminal({ config: { scanner: { address: path } }, realTime: true });
  const becomes = (state) => expect.poll(() => till.views().status.scanner).toBe(state);
  async function plug() {
    const scanner = await plugSerialDevice(onTestFinished, path);
    await becomes('connected');
    return scanner;
  }
  return { till, plug, becomes, quantity: expect.poll(() => till.sale()?.basket.lines[0].quantity) };
}

describe.skipIf(NO_PSEUDO_TERMINALS)('a serial scanner', () => {
  test('may end its codes with CR, LF, both or Tab, and send them together or in pieces', async () => {
    const { plug, quantity } = await withScanner();
    const scanner = await plug();
    scanner.send(`${barcode}\r${barcode}\n${barcode}\r\n]E0${barcode}\t${barcode.slice(0, 5)}`);
    scanner.send(`${barcode.slice(5)}\r`);
    await quantity.toBe(5);
  });

  test.each(['\r', '\r\n', '\t'])(
    'adds no product from the line after a %j within a code',
    async (inside) => {
      const path = join(tempFolder(onTestFinished), 'tty');
      const scanner = await plugSerialDevice(onTestFinished, path);
      const till = await openTerminal({ config: { scanner: { address: path } } });
      await expect.poll(() => till.clock.pass().then(() => till.views().status.scanner)).toBe('connected');
      const problem = expect.poll(() => till.views().till.scanProblem?.code);
      scanner.send(`Bon de commande${inside}`);
      await problem.toBe('barcode-unknown');
      scanner.send(`${barcode}\r`);
      await problem.toBe('scan-several-lines');
      expect(till.sale()).toBeNull();

      await till.clock.pass(200);
      scanner.send(`]d2010${barcode}15270807\r`);
      await expect.poll(() => till.sale()?.basket.lines.map(({ quantity }) => quantity)).toEqual([1]);
    },
  );

  test('does not ask for a second scan of a product that a code’s first line has added', async () => {
    const { till, plug, quantity } = await withScanner();
    (await plug()).send(`${barcode}\rLot 12\r`);
    await quantity.toBe(1);
    await expect.poll(() => till.views().till.scanProblem?.code).toBe('scan-several-lines');
  });

  test('does not join half a scan to the next one', async () => {
    const { till, plug, quantity } = await withScanner();
    const scanner = await plug();
    scanner.send(barcode.slice(0, 6));
    await expect.poll(() => till.views().till.scanProblem?.code).toBe('scan-incomplete');
    scanner.send(`${barcode}\r`);
    await quantity.toBe(1);
  });

  test('that floods the till is heard twenty times a second, and the cashier is told', async () => {
    const path = join(tempFolder(onTestFinished), 'tty');
    const scanner = await plugSerialDevice(onTestFinished, path);
    const till = await openTerminal({ config: { scanner: { address: path } } });
    await expect.poll(() => till.clock.pass().then(() => till.views().status.scanner)).toBe('connected');
    scanner.send(`${barcode}\r`.repeat(50));
    await expect.poll(() => till.views().till.scanProblem?.code).toBe('scan-incomplete');
    expect(till.sale().basket.lines[0].quantity).toBe(20);
  });

  test('is heard again after being unplugged and plugged back', async () => {
    const { plug, becomes, quantity } = await withScanner();
    await (await plug()).unplug();
    await becomes('disconnected');
    (await plug()).send(`${barcode}\r`);
    await quantity.toBe(1);
  });
});
