import { expect, test } from 'vitest';
import { admitOnSite } from '../../electron/screens/gate/admit.ts';
import { undoPassage } from '../../electron/screens/gate/movements.ts';
import { heldOn, openBadgeSite, topUp } from '../support/badges.ts';
import { UID, WITH_BADGES } from '../support/badges-catalogue.ts';
import { MANAGER_PIN, TICKET_PRODUCTS } from '../support/site.ts';
import { openTerminal } from '../support/terminal.ts';
import { lastTickets, onBothDatabases, openSite } from '../support/whole-site.ts';
import { ZONED } from '../support/zones.ts';

const [MINUTE, DAY] = [60_000, 86_400_000];

async function withGates(database = undefined) {
  const site = await openBadgeSite(database);
  const gates = [
    await site.add('portique-1', { pairAs: 'gate' }),
    await site.add('portique-2', { pairAs: 'gate' }),
  ];
  const judge = (gate, direction = 'in', text = UID) =>
    admitOnSite(gate.app().core, gate.app().site, { text, direction, byReader: false }).then(
      ({ admission }) => admission,
    );
  /** Moves every terminal's clock on, which costs less than living through that time. */
  const skipTo = (ms) => [site.first, ...gates].map((terminal) => terminal.skew(ms));
  return { site, till: site.first, gates, judge, skipTo, scan: (...scan) => site.until(judge(...scan)) };
}

onBothDatabases((newDatabase) => {
  test('of two gates that race for a badge’s last entry, one wins', async () => {
    const { site, till, gates, judge, scan } = await withGates(await newDatabase());
    await topUp(till, 'two');
    expect(await scan(gates[0])).toMatchObject({ kind: 'valid', entriesLeft: 1 });
    const verdicts = await site.until(Promise.all(gates.map((gate) => judge(gate))));
    expect(verdicts.map(({ kind }) => kind).sort()).toEqual(['empty', 'valid']);
    expect([await heldOn(till), await site.conflicts(), site.errors]).toEqual([{ entries: 0 }, [], []]);
  });

  test('gates that are cut off admit on what they last heard, and the overdraft is listed', async () => {
    const { site, till, gates, scan, skipTo } = await withGates(await newDatabase());
    await topUp(till, 'two');
    for (const gate of gates) gate.cut();
    const verdicts = [];
    for (const gate of [gates[0], gates[0], gates[0], gates[1]]) verdicts.push((await scan(gate)).kind);
    expect(verdicts).toEqual(['valid', 'valid', 'empty', 'valid']);

    for (const gate of gates) await gate.mend();
    expect([await heldOn(till), await site.conflicts()]).toEqual([{ entries: 0 }, ['overdraft']]);
    skipTo(DAY);
    till.do('day.open', { float: 0 });
    await topUp(till, 'two');
    expect([await heldOn(till), await site.conflicts()]).toEqual([{ entries: 1 }, []]);
  });
});

test('hours run from entry to exit at any gate, and a missing exit costs the set charge at the day’s end', async () => {
  const { till, gates, scan, skipTo } = await withGates();
  await topUp(till, 'hours');
  const receipt = JSON.stringify(till.sale().completion.receipt);
  expect([
    receipt.includes('+10\u00a0h') || receipt.includes('+10 h'),
    receipt.includes('illimitées'),
  ]).toEqual([true, false]);

  gates[0].cut();
  expect(await scan(gates[0])).toMatchObject({ kind: 'valid', on: { left: 600 } });
  expect((await scan(gates[0])).kind).toBe('used');
  skipTo(94.5 * MINUTE);
  // The exit reaches the hub before the entry does.
  await scan(gates[1], 'out');
  await gates[0].mend();
  expect(await heldOn(till)).toEqual({ minutes: 505 });

  await scan(gates[0]);
  expect(await till.obey('lookup.code', { text: UID })).toMatchObject({ insideSince: expect.any(Number) });
  skipTo(DAY);
  expect(await heldOn(till)).toEqual({ minutes: 325 });
  expect(await scan(gates[1])).toMatchObject({ kind: 'valid', on: { left: 325 } });
});

test('a pass admits before entries do, is not handed back, and its renewal follows it', async () => {
  const { till, gates, scan, skipTo } = await withGates();
  for (const sku of ['two', 'month', 'month']) await topUp(till, sku);
  expect(await scan(gates[0])).toMatchObject({ kind: 'valid', on: { of: { unit: 'days' }, left: 60 } });
  expect((await scan(gates[1])).kind).toBe('used');
  skipTo(59 * DAY);
  expect((await scan(gates[1])).on).toMatchObject({ of: { unit: 'days' }, left: 1 });
  skipTo(60 * DAY);
  expect((await scan(gates[1])).on).toMatchObject({ of: { unit: 'entries' }, left: 1 });
});

test('a badge opens its own zones, goes on into another for free, and gets back an entry that was not walked', async () => {
  const spa = {
    sku: 'spa',
    name: 'Spa',
    price: 9,
    vat: 10,
    credit: { entries: 1 },
    zones: ['spa'],
    proof: 'âge',
  };
  const site = await openBadgeSite(undefined, {
    zones: ZONED.zones,
    products: [...WITH_BADGES.products, spa],
  });
  const gateOf = (zone) => site.add(zone, { pairAs: 'gate', config: { gate: { zone } } });
  const [till, atPool, atSpa] = [site.first, await gateOf('bassins'), await gateOf('spa')];
  const scan = (gate, text, reader = 'main') =>
    site.until(
      admitOnSite(gate.app().core, gate.app().site, { text, direction: 'in', byReader: false, reader }),
    );
  await topUp(till, 'spa', 'SPA123');
  await topUp(till, 'two');

  expect((await scan(atPool, 'SPA123')).admission.kind).toBe('zone');
  const { movement, proof } = await scan(atSpa, 'SPA123');
  expect([proof, await heldOn(till, 'SPA123')]).toEqual(['âge', { entries: 0 }]);
  const { core } = atSpa.app();
  core.store.write(() => undoPassage(core, movement.id));
  await site.clock.pass(100);
  expect(await heldOn(till, 'SPA123')).toEqual({ entries: 1 });

  await scan(atPool, UID);
  // The spa's second reader types UIDs backwards, until it has learnt so.
  expect((await scan(atSpa, 'E7FADE26', 'other')).admission.kind).toBe('foreign');
  atSpa.do('control.unlock', { pin: MANAGER_PIN });
  await atSpa.obey('badge.learn-reader', { text: null });
  expect((await scan(atSpa, 'E7FADE26')).admission.kind).toBe('foreign');
  expect((await scan(atSpa, 'E7FADE26', 'other')).admission).toMatchObject({
    free: 'onward',
    entriesLeft: 1,
  });
  expect(await heldOn(till)).toEqual({ entries: 1 });
});

test('a gate is told of neither money nor holder, and refuses a blocked badge even when cut off', async () => {
  const { till, gates, scan } = await withGates();
  await topUp(till, 'gift');
  expect((await scan(gates[0])).kind).toBe('gift');
  expect(JSON.stringify(gates[0].app().site.records.allKept('balances'))).not.toContain('money');

  await topUp(till, 'two');
  await till.obey('badge.block', { purseId: (await till.obey('lookup.code', { text: UID })).id });
  gates[0].cut();
  expect([(await scan(gates[0])).kind, (await scan(gates[0], 'in', 'DEADBEEF')).kind]).toEqual([
    'blocked',
    'foreign',
  ]);
});

test('a reader learns its format from a known badge, and then finds every other', async () => {
  const site = await openBadgeSite();
  const other = await site.add('caisse-2');
  for (const code of [UID, '1A2B3C4D', '04A1B2C3D4E5F6']) await topUp(site.first, 'two', code);
  const labelOf = async (text) => (await other.reply('lookup.code', { text })).value?.label;

  for (const [known, second, long] of [
    ['E7FADE26', '4D3C2B1A', 'F6E5D4C3B2A104'],
    ['0652147431', '439041101', String(0x04a1b2c3d4e5f6)],
    // This one also cuts seven bytes to four.
    ['3891977766', String(0x4d3c2b1a), String(0xc3b2a104)],
  ]) {
    expect(await labelOf(second)).toBeUndefined();
    expect(await other.obey('badge.learn-reader', { text: known })).toEqual({ label: 'FAE7' });
    expect([await labelOf(second), await labelOf(long)]).toEqual(['3C4D', 'E5F6']);
  }
  expect((await other.reply('badge.learn-reader', { text: '99887766' })).problem.code).toBe(
    'reader-not-learnt',
  );
  // An American reader on a French keyboard, then people's ways of typing.
  for (const typed of ['é-DEFQEè', '26:de:fa:e7', ' 26 DE FA E7 '])
    expect(await heldOn(site.first, typed)).toEqual({ entries: 2 });
});

test('value is not put on a code that would never open it again', async () => {
  const { first: till } = await openBadgeSite();
  const refusalOf = (code) => till.refusalOf('basket.top-up', { sku: 'two', code });
  expect(['08A1B2C3', '08D4E5F6', '2000000000015', '12', '74000000000000000001'].map(refusalOf)).toEqual([
    ...['badge-maybe-random', 'badge-maybe-random', 'barcode-taken', 'not-a-badge', 'badge-unknown'],
  ]);
  expect(refusalOf('08D4E5F6')).toBeUndefined();
  expect(till.refusalOf('basket.add', { sku: 'two' })).toBe('needs-badge');
});

test('any till tells a ticket, its uses and its sale, with cards turned off too', async () => {
  const site = await openSite();
  const other = await site.add('caisse-2');
  await site.first.sell(['three']);
  const [text] = lastTickets(site.first);
  await site.first.obey('control.scan', { text });

  other.do('till.scan', { text });
  expect(other.views().scan.text).toBe(text);
  expect(await other.obey('lookup.code', { text })).toMatchObject({
    ...{ kind: 'ticket', name: 'Carte 3 entrées', standing: { kind: 'valid', entriesLeft: 2 } },
    uses: [{ terminal: 'caisse-1' }],
    sale: { reference: site.first.sale().reference, terminal: 'caisse-1' },
  });
  other.cut();
  expect(await other.obey('lookup.code', { text })).toMatchObject({
    cutOff: true,
    useCount: 1,
    standing: null,
  });

  const lone = await openTerminal({ config: { products: TICKET_PRODUCTS } });
  await lone.sell(['adult']);
  lone.refundLast([{ lineId: 1, quantity: 1 }]);
  const found = await lone.manage('lookup.code', { text: lastTickets(lone)[0] });
  expect(found).toMatchObject({ standing: { kind: 'refunded' }, useCount: 0, sale: { refunded: 1200 } });
  expect((await lone.call('lookup.code', { text })).problem.code).toBe('ticket-unknown');
});
