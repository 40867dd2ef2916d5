import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { type CardTerminalSimulator, createCardTerminalSimulator } from './index.ts';

const DEBIT = 'CZ0040300CJ012012345678901CA00201CE003978BA0010CD0010CB0041250';

let terminal: CardTerminalSimulator;
let listener: Awaited<ReturnType<CardTerminalSimulator['listen']>>;

beforeEach(async () => {
  terminal = createCardTerminalSimulator();
  terminal.keepOpen(false);
  listener = await terminal.listen();
});

afterEach(() => listener.close());

function call(request: string) {
  const socket = connect({ host: listener.host, port: listener.port, noDelay: true });
  const segments: string[] = [];
  socket.on('data', (chunk) => segments.push(String(chunk))).write(request);
  return { socket, segments, reply: once(socket, 'close').then(() => segments.join('')) };
}

const untilPending = () => expect.poll(terminal.pending).not.toBeNull();

test('a debit waits for the customer, and its reply echoes a padded amount', async () => {
  const { reply } = call(DEBIT);
  await expect.poll(terminal.pending).toEqual({ kind: 'debit', amount: 1250, currency: '978' });
  terminal.accept();
  expect(await reply).toMatch(/^CZ0040301.*CB012000000001250AE00210AA016/);
  expect([terminal.taken(), terminal.pending()]).toEqual([1250, null]);
  expect(terminal.accept).toThrow('no request pending');
});

test.each([
  ['refuse', /CB012\d+AE00201AF00204$/],
  ['pressRed', /CD0010AE00201AF00206$/],
  ['timeOut', /AE00201AF00208$/],
] as const)('%s takes nothing and says why', async (action, ending) => {
  const { reply } = call(DEBIT);
  await untilPending();
  terminal[action]();
  expect(await reply).toMatch(ending);
  expect(terminal.taken()).toBe(0);
});

test('a refund is deducted, in francs as in euros', async () => {
  terminal.setAutomatic('accept');
  const francs = DEBIT.replace('978', '953');
  await call(francs).reply;
  await call(francs.replace('CD0010CB0041250', 'CD0011CB003250')).reply;
  expect(terminal.taken()).toBe(1000);
});

test.each([
  ['CZ out of first place', `${DEBIT.slice(9)}CZ0040300`, '09'],
  ['BF', `${DEBIT}BF0010`, '09'],
  ['a one-digit amount', DEBIT.replace('CB0041250', 'CB0015'), '09'],
  ['a line ending', `${DEBIT}\n`, '09'],
  ['its end missing', DEBIT.slice(0, -2), '09'],
  ['dollars', DEBIT.replace('978', '840'), '13'],
])('a request with %s is turned away', async (_, request, code) => {
  expect(await call(request).reply).toContain(`AE00201AF002${code}`);
  expect(terminal.requests()[0]?.rejection).toBeDefined();
});

test('a request split between two fields is put back together', async () => {
  terminal.setAutomatic('accept');
  const { socket, reply } = call(DEBIT.slice(0, 9));
  await pause(20);
  socket.write(DEBIT.slice(9));
  expect(await reply).toContain('AE00210');
});

test('a reply sent byte by byte arrives whole, and the socket can stay open', async () => {
  terminal.keepOpen(true);
  terminal.setAutomatic('refuse');
  terminal.splitNextReply('every-byte');
  const { socket, segments } = call(DEBIT);
  await expect.poll(() => segments.join('')).toMatch(/^CZ.*AF00204$/);
  expect(segments.length).toBeGreaterThan(1);
  expect(socket.readableEnded).toBe(false);
});

test('a link cut before or after the money is taken looks the same to the till', async () => {
  terminal.setAutomatic('accept');
  terminal.dropNext('before');
  expect([await call(DEBIT).reply, terminal.taken()]).toEqual(['', 0]);
  terminal.dropNext('after');
  expect([await call(DEBIT).reply, terminal.taken()]).toEqual(['', 1250]);
  expect(await call(DEBIT).reply).toContain('AE00210');
});

test('the customer can pay after the till has gone, and the terminal is busy until then', async () => {
  const { socket } = call(DEBIT);
  await untilPending();
  socket.destroy();
  expect(await call(DEBIT).reply).toContain('AE00201AF00211');
  terminal.accept();
  expect(terminal.taken()).toBe(1250);
});

test('a till that will not wait is told received, with nothing paid', async () => {
  expect(await call(DEBIT.replace('BA0010', 'BA0011')).reply).toMatch(/AE00211$/);
  expect([terminal.taken(), terminal.pending()?.amount]).toEqual([0, 1250]);
});

test('a connection without a message leaves no trace and uses up no fault', async () => {
  terminal.dropNext('before');
  await once(connect(listener.port, listener.host).end().resume(), 'close');
  expect([terminal.requests(), terminal.plannedDrop()]).toEqual([[], 'before']);
});
