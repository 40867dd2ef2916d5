import { cpSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { readConfig } from '../../electron/office/set-up/read-config.ts';
import { blocksOf, ticketsOf } from '../../electron/selling/tickets/tickets.ts';
import { asRead } from '../../shared/contract/as-read.ts';
import { initSite } from '../support/process.ts';
import { runHere } from '../support/run-here.ts';
import { MANAGER_PIN, siteConfig, tempFolder } from '../support/site.ts';
import { lastTickets, onBothDatabases, openSite } from '../support/whole-site.ts';
import { countAt, ZONED } from '../support/zones.ts';

const HOUR_MS = 3_600_000;
const times = (count, sku) => Array(count).fill(sku);

async function openPool(database = undefined) {
  const site = await openSite({ database, config: ZONED });
  const till = site.first;
  return {
    site,
    till,
    async addGate(name, gate = ZONED.gate) {
      const config = { gate, zones: null, products: [] };
      const added = await site.add(name, { pairAs: 'gate', duty: 'gate', config });
      // It takes the site's settings, which turn zones on, as it starts again.
      await added.whileOff(() => {});
      return added;
    },
    async sell(...skus) {
      await till.sell(skus);
      return lastTickets(till);
    },
    /** One scan, well apart from the last. */
    async scan(gate, text, direction = undefined) {
      await site.clock.pass(4000);
      await gate.obey('control.scan', { text, direction });
      const { kind, free, limit } = gate.views().control.admission;
      return limit ? `full ${limit}` : (free ?? kind);
    },
    async log() {
      const { today } = till.views().day;
      return till.obey('zone.log', { from: today - 7, until: today });
    },
  };
}

onBothDatabases((newDatabase) => {
  test('of gates that race for a zone’s last place one wins, and an exit makes room everywhere', async () => {
    const { site, till, addGate, sell, scan } = await openPool(await newDatabase());
    const gates = [await addGate('a'), await addGate('b'), till];
    const [first, second, ...racers] = await sell(...times(5, 'adult'));
    for (const code of [first, second]) await scan(gates[0], code);
    await site.until(
      Promise.all(gates.map((gate, index) => gate.call('control.scan', { text: racers[index] }))),
    );
    const kinds = gates.map((gate) => gate.views().control.admission.kind);
    expect(kinds.toSorted()).toEqual(['full', 'full', 'valid']);
    expect(gates.map((gate) => countAt(gate))).toEqual(times(3, [3, 3]));

    // A second scan on the way out, or a code that is not ours, frees no second place.
    for (const code of [first, first, 'anything']) expect(await scan(gates[1], code, 'out')).toBe('valid');
    expect(gates.map((gate) => countAt(gate))).toEqual(times(3, [2, 3]));
    expect(await scan(gates[0], first)).toBe('used');
    expect(gates[0].views().control.admission.left).toBe(true);
    expect(await scan(gates[0], racers[kinds.indexOf('full')])).toBe('valid');
    expect([await site.conflicts(), site.errors]).toEqual([[], []]);
  });

  test('a ticket opens each of its zones once, comes back only after leaving, and counts once in the day', async () => {
    const { site, till, addGate, sell, scan, log } = await openPool(await newDatabase());
    const spaGate = await addGate('spa', { zone: 'spa' });
    const [everywhere, late, spaOnly] = await sell('adult', 'adult', 'spa');
    const verdicts = [];
    for (const step of [
      [till, spaOnly],
      [till, everywhere],
      [spaGate, everywhere],
      [spaGate, everywhere],
      [spaGate, spaOnly],
      [spaGate, spaOnly],
      [spaGate, late],
      [spaGate, spaOnly, 'out'],
      [spaGate, spaOnly],
      [spaGate, spaOnly],
    ])
      verdicts.push(await scan(...step));
    expect(verdicts.join()).toBe('zone,valid,onward,used,valid,used,full day,valid,return,used');
    expect([countAt(till), countAt(till, 'spa')]).toEqual([
      [1, 1],
      [2, 2],
    ]);

    site.clock.sleep(24 * HOUR_MS);
    await site.clock.pass(40_000);
    expect([countAt(till, 'spa'), countAt(spaGate, 'spa')]).toEqual(times(2, [0, 0]));
    expect((await log()).days.map(({ zone, total }) => `${zone} ${total}`).sort()).toEqual([
      'bassins 1',
      'spa 2',
    ]);
    expect(await site.conflicts()).toEqual([]);
  });

  test('a gate that is cut off adds its own to what it last heard, and its late news spoils no correction', async () => {
    const { till, addGate, sell, scan, log } = await openPool(await newDatabase());
    const gate = await addGate('a');
    const codes = await sell(...times(5, 'adult'));
    await scan(till, codes[0]);
    gate.cut();
    expect([await scan(gate, codes[1]), await scan(gate, codes[2]), await scan(gate, codes[3])]).toEqual([
      'valid',
      'valid',
      'full now',
    ]);
    // The hub hears of this exit before the entry.
    await scan(till, codes[1], 'out');
    expect([countAt(till), countAt(gate)]).toEqual([
      [1, 1],
      [3, 3],
    ]);
    await gate.mend();
    expect([countAt(till), countAt(gate)]).toEqual(times(2, [2, 3]));

    gate.cut();
    await scan(gate, codes[3]);
    await scan(till, 'nothing');
    await till.obey('zone.correct', { id: 'bassins', present: 1 });
    await scan(till, codes[4]);
    await gate.mend();
    expect([countAt(till), countAt(gate)]).toEqual(times(2, [2, 5]));
    expect((await log()).decisions).toMatchObject([{ way: 'correction', heads: 1, member: 'Responsable' }]);
  });

  test('staff pass a limit only on record, and the count never goes below zero', async () => {
    const { till, addGate, sell, scan, log } = await openPool(await newDatabase());
    const gate = await addGate('a');
    const [code] = await sell('adult');
    const group = { id: 'bassins', name: 'CM2 Jean-Jaurès', heads: 25 };
    await till.obey('zone.group', { ...group, direction: 'in' });
    expect(await scan(gate, code)).toBe('full now');
    const letIn = { reason: 'Rejoint sa classe', after: gate.views().control.serial };
    expect((await gate.reply('control.let-in', letIn)).problem.code).toBe('forbidden');
    await gate.obey('control.unlock', { pin: MANAGER_PIN });
    await gate.obey('control.let-in', letIn);
    expect([countAt(till), await scan(till, code)]).toEqual([[26, 26], 'used']);

    await till.obey('zone.group', { ...group, direction: 'out', heads: 40 });
    await gate.obey('control.let-in', { reason: 'Accompagnateur' });
    expect([countAt(till), countAt(gate)]).toEqual(times(2, [1, 27]));
    expect((await log()).decisions.map(({ way, heads, note }) => [way, heads, note])).toEqual([
      ['let-in', 1, 'Accompagnateur'],
      ['exit', 40, group.name],
      ['entry', 1, letIn.reason],
      ['group', 25, group.name],
    ]);
  });
});

test('a ticket that a till sold while cut off is admitted and named, with its proof, online or not', async () => {
  const { till, addGate, sell, scan } = await openPool();
  const gate = await addGate('a');
  till.cut();
  const codes = await sell('resident', 'resident');
  for (const code of codes) {
    expect([code.slice(0, 2), await scan(gate, code)]).toEqual(['73', 'valid']);
    expect(gate.views().control).toMatchObject({ name: 'Tarif résident', proof: 'justificatif de domicile' });
    gate.cut('hanging');
  }
});

test('with default settings and the network cut, a valid ticket is admitted (pretixscan-android#139)', async () => {
  const site = await openSite();
  const gate = await site.add('portique', { pairAs: 'gate', duty: 'gate' });
  await site.first.sell(['adult']);
  gate.cut('hanging');
  void gate.call('control.scan', { text: lastTickets(site.first)[0] });
  await site.clock.pass(299);
  expect(gate.views().control).toBeNull();
  await site.clock.pass(1);
  expect(gate.views().control).toMatchObject({ admission: { kind: 'valid' }, name: 'Entrée adulte' });
});

test('a ticket refunded, then admitted by a gate that is cut off, is an entry and a conflict (pretix PR 3187)', async () => {
  const { site, till, addGate, sell, scan } = await openPool();
  const gate = await addGate('a');
  const [code] = await sell('adult');
  gate.cut();
  const saleId = till.views().status.lastSale.id;
  await till.obey('refund.make', { saleId, lines: [{ lineId: 1, quantity: 1 }], earlierRefunds: 0 });
  expect(await scan(gate, code)).toBe('valid');
  await gate.mend();
  const { admissions } = await till.askHub('report', { from: 0, until: 40_000, environment: 'test' });
  expect([admissions, countAt(till), await site.conflicts()]).toEqual([1, [1, 1], ['refunded-entry']]);
  expect([await scan(till, code, 'out'), countAt(till)]).toEqual(['valid', [0, 1]]);
});

test('a till whose clock is ahead corrects the count, and hides none of the entries that follow', async () => {
  const { site, till, addGate, sell, scan } = await openPool();
  const gate = await addGate('a');
  const [first, second] = await sell('adult', 'adult');
  till.skew(HOUR_MS);
  await till.obey('zone.correct', { id: 'bassins', present: 1 });
  for (const code of [first, second]) await scan(gate, code);
  gate.skew(-HOUR_MS);
  await scan(gate, first, 'out');
  expect([countAt(till), site.errors]).toEqual([[2, 2], []]);
});

test('a hub that is put back gets its zones and its counts again from the terminals', async () => {
  const { site, till, addGate, sell, scan } = await openPool();
  const gate = await addGate('a');
  const [file, older] = [`${till.path}/hub.db`, `${tempFolder(onTestFinished)}/hub.db`];
  async function copy(from, to) {
    await site.stopHub();
    cpSync(from, to);
    await site.startHub();
    await site.clock.pass(80_000);
  }
  await copy(file, older);
  await till.obey('zone.save', { id: 'bassins', name: 'Bassins', limit: 2, dailyLimit: null });
  const [back, stays, third] = await sell('journee', 'adult', 'adult');
  for (const step of [
    [gate, back],
    [till, stays],
    [till, back, 'out'],
  ])
    await scan(...step);
  await copy(older, file);
  expect([countAt(till), countAt(gate)]).toEqual(times(2, [1, 2]));
  expect([await scan(gate, back), await scan(gate, third)]).toEqual(['return', 'full now']);
});

test('zones are edited through the hub, and one that a tariff opens is not removed', async () => {
  const { till, addGate } = await openPool();
  const gate = await addGate('a');
  const fields = { id: null, name: ' Bassin  d’été ', limit: 80, dailyLimit: null };
  await till.obey('zone.save', fields);
  const { present: _, total: __, ...zone } = gate.views().zones.find(({ limit }) => limit === 80);
  expect(zone).toEqual({ ...fields, id: 'bassin-d-ete', name: 'Bassin d’été' });
  await till.obey('zone.save', { ...zone, limit: 90, read: asRead(zone) });
  const refusalOf = async (...call) => (await till.reply(...call)).problem?.code;
  expect([
    await refusalOf('zone.save', { ...zone, limit: 70, read: asRead(zone) }),
    await refusalOf('zone.save', { ...fields, name: 'SPA' }),
    await refusalOf('zone.save', { ...fields, limit: 0 }),
    await refusalOf('zone.remove', { id: 'spa' }),
    await refusalOf('zone.remove', { id: zone.id }),
  ]).toEqual(['edited-elsewhere', 'zone-name-taken', 'bad-input', 'zone-in-use', undefined]);
  expect(gate.views().zones.map(({ id }) => id)).toEqual(['bassins', 'spa']);
  till.cut();
  expect(await refusalOf('zone.save', fields)).toBe('site-cut-off');
});

test('a kiosk withholds the tickets that open a full zone, until there is room', async () => {
  const { site, till } = await openPool();
  const kiosk = await site.add('borne', { pairAs: 'kiosk', duty: 'kiosk' });
  await site.clock.pass(1000);
  await kiosk.obey('kiosk.add', { sku: 'adult', by: 1 });
  await till.obey('zone.correct', { id: 'bassins', present: 3 });
  expect([
    kiosk.refusalOf('kiosk.add', { sku: 'child', by: 1 }),
    kiosk.refusalOf('kiosk.pay', { remaining: 1200, offer: { method: 'ancv-qr' } }),
    kiosk.refusalOf('kiosk.add', { sku: 'spa', by: 1 }),
    kiosk.views().kiosk.outage,
  ]).toEqual(['zone-full', 'zone-full', undefined, null]);
  await till.obey('zone.group', { id: 'spa', direction: 'in', heads: 2, name: 'Curistes' });
  expect(kiosk.views().kiosk.outage).toBe('full');
  await till.obey('zone.correct', { id: 'bassins', present: 0 });
  await till.obey('zone.save', { id: 'spa', name: 'Spa', limit: null, dailyLimit: null });
  expect(kiosk.views().kiosk).toMatchObject({ outage: null, full: [] });
});

test('a ticket’s paper says its zones, its proof, and whether one may come back', async () => {
  const { till, sell } = await openPool();
  await sell('resident', 'spa', 'week');
  const { core } = till.app();
  const papers = ticketsOf(core.store, till.sale().id).map((ticket) =>
    JSON.stringify(blocksOf(core, ticket)),
  );
  expect(papers).toEqual([
    expect.stringMatching(/À présenter : justificatif de domicile.*Toute sortie est définitive/),
    expect.stringMatching(/Accès : Spa.*Retour possible/),
    expect.not.stringMatching(/Accès|sortie|Retour/),
  ]);
});

test('a reader turned to the exit stays so while people leave, though the gate has locked', async () => {
  const site = await openSite({ config: ZONED });
  const gate = await site.add('portique', { pairAs: 'gate', duty: 'gate' });
  await gate.obey('control.unlock', { pin: MANAGER_PIN });
  await gate.obey('control.turn', { direction: 'out' });
  await gate.obey('staff.lock');
  for (const _ of [1, 2, 3]) {
    await site.clock.pass(170_000);
    await gate.obey('control.scan', { text: '0000' });
    expect(gate.views().control.direction).toBe('out');
  }
  await site.clock.pass(180_000);
  expect(gate.views().gate.direction).toBe('in');
});

test('a group that was counted by mistake is taken back, from the day’s total too', async () => {
  const site = await openSite({ config: ZONED });
  const [till, other] = [site.first, await site.add('caisse-2')];
  await till.obey('zone.group', { id: 'spa', direction: 'in', heads: 25, name: 'CM2' });
  const decisionsAt = async (each) =>
    (await each.obey('zone.log', { from: 20_600, until: 20_700 })).decisions;
  const [[{ id, canUndo }], [elsewhere]] = [await decisionsAt(till), await decisionsAt(other)];
  expect([canUndo, elsewhere.canUndo]).toEqual([true, false]);
  await till.obey('zone.undo', { id });
  expect([countAt(other, 'spa'), await decisionsAt(other)]).toEqual([[0, 0], []]);
});

test('a lone terminal counts its zone from the command line', async () => {
  const { data } = await initSite(onTestFinished, siteConfig('', { ancv: null, ...ZONED }));
  const run = async (...args) => (await runHere([...args, '--json', '--data', data])).json();
  const codes = (await run('sell', 'journee:4', '--ref', 'A', '--method', 'cash')).tickets.map(
    ({ code }) => code,
  );
  const reasons = [];
  for (const args of [[0], [1], [2], [3], [0, '--exit'], [3], [0], [1, '--exit'], [0]])
    reasons.push((await run('admit', codes[args[0]], ...args.slice(1))).reason);
  expect(reasons).toEqual([null, null, null, 'full', null, null, 'full', null, null]);
});

test.each([
  [{ gate: { zone: 'plage' } }, 'gate.zone names “plage”'],
  [{ zones: [ZONED.zones[0]] }, /products\[\d+\]\.zones names “spa”/],
  [{ zones: [...ZONED.zones, ZONED.zones[0]] }, 'zones[2].id cannot be told from that of zones[0]'],
  [{ zones: [{ id: 'bassins', name: 'Bassins', limit: -3 }] }, 'zones[0].limit must be a whole number'],
  [{ products: [{ sku: 'a', name: 'A', price: 1, vat: 10, proof: 'carte' }] }, 'products[0] needs a ticket'],
  [{ turnstile: { address: 'COM6', entryInput: 1 } }, 'a USB relay has no input'],
  [{ turnstile: { address: 'http://relais/1' } }, 'turnstile.address is not an address'],
])('a configuration with %j is refused, with the cause', (changes, cause) => {
  expect(() => readConfig(siteConfig('', { ancv: null, ...ZONED, ...changes }))).toThrow(cause);
});
