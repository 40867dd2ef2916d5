import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createLcusRelay } from '../../simulator/turnstile/lcus-relay.ts';
import { createModbusBoard } from '../../simulator/turnstile/modbus-board.ts';
import { createTurnstile } from '../../simulator/turnstile/turnstile.ts';
import { NO_PSEUDO_TERMINALS, plugSerialDevice } from '../support/pseudo-terminal.ts';
import { MANAGER_PIN, tempFolder } from '../support/site.ts';
import { lastTickets, openSite } from '../support/whole-site.ts';
import { countAt, ZONED } from '../support/zones.ts';

// The turnstile and its board run on real time, and the gate's wait for a passage on virtual time.

async function openGate(turnstile, gateSettings = ZONED.gate) {
  const site = await openSite({ config: ZONED });
  const config = { turnstile, gate: gateSettings };
  const gate = await site.add('portique', { pairAs: 'gate', duty: 'gate', config });
  const eventually = (look) => expect.poll(() => site.clock.pass().then(look), { timeout: 5000 });
  await eventually(() => gate.views().gate.turnstile).toBe('ready');
  await site.first.sell(['adult', 'adult']);
  const scan = (text) => gate.obey('control.scan', { text });
  return { site, gate, till: site.first, codes: lastTickets(site.first), scan, eventually };
}

async function openModbusGate({ restsClosed = false, ...traits } = {}) {
  const arm = createTurnstile({ restsClosed, freeExit: true });
  const board = Object.assign(createModbusBoard(arm), traits);
  const { port, close } = await board.listen();
  onTestFinished(close);
  const opened = await openGate({ address: `127.0.0.1:${port}`, entryInput: 1, exitInput: 2, restsClosed });
  board.writes.length = 0;
  const pulsed = (count) => opened.eventually(() => arm.pulses('in')).toBe(count);
  return { ...opened, arm, board, unplug: close, pulsed };
}

test('an entry that is not walked is given back, and one that is walked stays', async () => {
  const { site, gate, till, codes, scan, arm, board, pulsed, eventually } = await openModbusGate({
    restsClosed: true,
  });
  await scan(codes[0]);
  await site.clock.pass(4000);
  // Its holder is still awaited, so a second reading is not refused, and opens nothing more.
  await scan(codes[0]);
  expect([gate.views().control.twist, countAt(till)]).toEqual(['reread', [1, 1]]);
  await pulsed(1);
  await site.clock.pass(3000);
  expect([gate.views().control.twist, countAt(till), countAt(gate)]).toEqual(['unwalked', [0, 0], [0, 0]]);

  await scan(codes[0]);
  await pulsed(2);
  expect([arm.walk('in'), arm.walk('in')]).toEqual([true, false]);
  // The free way out reports its passage after the way in has.
  arm.walk('out');
  await eventually(() => countAt(till)).toEqual([0, 1]);
  await site.clock.pass(10_000);
  await scan(codes[0]);
  expect([gate.views().control.admission.kind, countAt(till)]).toEqual(['used', [0, 1]]);
  expect(board.writes).toEqual(['0200 0003', '0200 0003']);
  const { admissions } = await till.askHub('report', { from: 0, until: 40_000, environment: 'test' });
  expect([admissions, await site.conflicts()]).toEqual([1, []]);
});

test('a turnstile takes one ticket at a time, and a card’s second person is told to scan again', async () => {
  const { site, gate, till, codes, scan, arm, pulsed, eventually } = await openModbusGate();
  const answerTo = (code) => scan(code).then(() => gate.views().control.admission.kind);
  expect([await answerTo(codes[0]), await answerTo(codes[1])]).toEqual(['valid', 'wait']);
  await pulsed(1);
  arm.walk('in');
  await eventually(() => answerTo(codes[0])).toBe('wait');
  expect(await answerTo(codes[1])).toBe('valid');
  await site.clock.pass(10_000);
  expect([await answerTo(codes[0]), countAt(till)]).toEqual(['used', [1, 1]]);
});

test('a gate that is cut off gives an entry back too, even one that the hub had counted', async () => {
  const { site, gate, till, codes, scan, arm, pulsed, eventually } = await openModbusGate();
  await scan(codes[0]);
  await pulsed(1);
  gate.cut();
  await site.clock.pass(7000);
  expect([countAt(gate), countAt(till)]).toEqual([
    [0, 0],
    [1, 1],
  ]);
  await scan(codes[0]);
  await pulsed(2);
  arm.walk('in');
  arm.walk('out');
  await eventually(() => countAt(gate)).toEqual([0, 1]);
  await gate.mend();
  expect([countAt(till), await site.conflicts()]).toEqual([[0, 1], []]);
});

test('whoever gives up at a gate that is cut off, and goes in by another, is not listed as a double entry', async () => {
  const { site, gate, till, codes, scan, pulsed } = await openModbusGate();
  gate.cut();
  await scan(codes[0]);
  await pulsed(1);
  await site.clock.pass(7000);
  await till.obey('control.scan', { text: codes[0] });
  await gate.mend();
  expect([countAt(gate), await site.conflicts()]).toEqual([[1, 1], []]);
});

test('a board that times no pulse is switched on and off, and a pulse that gets no answer is not repeated', async () => {
  const { site, gate, till, codes, scan, arm, board, pulsed, eventually } = await openModbusGate({
    timesPulses: false,
  });
  board.losesNextReply = true;
  await scan(codes[0]);
  // The relay stays closed until the gate has connected again.
  await eventually(() => board.writes).toEqual(['0200 0003', '0000 ff00', '0000 0000']);
  await site.clock.pass(10_000);
  expect([arm.isContactClosed('in'), gate.views().control.twist, countAt(till)]).toEqual([
    false,
    null,
    [1, 1],
  ]);

  await eventually(() => gate.views().gate.turnstile).toBe('ready');
  const before = arm.pulses('in');
  await scan(codes[1]);
  await pulsed(before + 1);
  expect(board.writes.slice(3)).toEqual(['0200 0003', '0000 ff00', '0000 0000']);
});

test('a turnstile that is unplugged takes no entry, and staff can then let its holder in', async () => {
  const { site, gate, till, codes, scan, unplug, eventually } = await openModbusGate();
  await unplug();
  await eventually(() => gate.views().gate.turnstile).toBe('down');
  await scan(codes[0]);
  const { twist, serial } = gate.views().control;
  expect([twist, countAt(till)]).toEqual(['stuck', [0, 0]]);
  await gate.obey('control.unlock', { pin: MANAGER_PIN });
  await gate.obey('control.let-in', { reason: 'Portillon', after: serial });
  await site.clock.pass(10_000);
  await scan(codes[0]);
  expect([gate.views().control.admission.kind, countAt(till)]).toEqual(['used', [1, 1]]);
});

test.skipIf(NO_PSEUDO_TERMINALS)(
  'a USB relay that a crash left closed is released, and each reader opens its own way',
  async () => {
    const folder = tempFolder(onTestFinished);
    const [relayPath, readerPath] = [join(folder, 'relay'), join(folder, 'reader')];
    const arm = createTurnstile();
    const relay = createLcusRelay(arm);
    relay(Buffer.from('a00101a2', 'hex'));
    // The stuck contact counts as a first pulse, once it has been closed for long enough.
    await expect.poll(() => arm.isUnlocked('in')).toBe(true);
    (await plugSerialDevice(onTestFinished, relayPath)).onData(relay);
    const reader = await plugSerialDevice(onTestFinished, readerPath);
    const { gate, till, codes, scan, eventually } = await openGate(
      { address: `serial://${relayPath}`, exitRelay: 2 },
      { ...ZONED.gate, otherReader: readerPath },
    );
    await eventually(() => [arm.isContactClosed('in'), gate.views().gate.otherReader]).toEqual([
      false,
      'ready',
    ]);

    await scan(codes[0]);
    await eventually(() => [arm.pulses('in'), arm.pulses('out'), countAt(till)]).toEqual([2, 0, [1, 1]]);
    reader.send(`${codes[0]}\r`);
    await eventually(() => [arm.pulses('in'), arm.pulses('out'), countAt(till)]).toEqual([2, 1, [0, 1]]);
  },
);
