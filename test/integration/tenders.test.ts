import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { saleItem, takingsItem } from '../../electron/hub/api/items.ts';
import { SHAPES } from '../../electron/hub/api/shapes.ts';
import { readConfig } from '../../electron/office/set-up/read-config.ts';
import { asRead } from '../../shared/contract/as-read.ts';
import { PRESETS } from '../../shared/tenders/presets.ts';
import { MANAGER_PIN, plain, siteConfig } from '../support/site.ts';
import { terminal } from '../support/site-commands.ts';
import { by, TENDERS } from '../support/tenders.ts';
import { openTerminal } from '../support/terminal.ts';
import { copyHub, onBothDatabases, openSite } from '../support/whole-site.ts';

const open = (options = {}) => openTerminal({ config: { tenders: TENDERS }, ...options });
const cash = (handed) => ({ method: 'cash', handed });
const textOf = (slip) => plain(slip.rows.map(({ text }) => text).join('\n')).replace(/ +/g, ' ');
const reportOf = (till) => till.do('day.report').report;
const roomsOf = (till) => Object.fromEntries(till.views().till.own.offered.map(({ id, room }) => [id, room]));
const lastId = (till) => till.views().status.lastSale.id;
const line = (lineId, quantity = 1) => ({ lineId, quantity });

async function take(till, offer) {
  const reply = await till.call('payment.start', till.offer(offer));
  return reply.problem?.code ?? 'taken';
}

async function exported(till, of) {
  const { today } = till.views().day;
  const file = await till.fetch('figures.export', { of, from: today, until: today });
  return parse(file, { bom: true, delimiter: ';', columns: true });
}

test('each tender has its own line in the receipt, the count, the Z, the exports and the API', async () => {
  const till = await open({ float: 5000 });
  await till.sell(['adult', 'cap'], by('cheque', [1650, ' 0012345 ']));
  expect(textOf(till.sale().completion.receipt)).toMatch(/Chèque bancaire 16,50 €\s+N° 0012345 16,50 €/);
  await till.sell(['adult', 'adult'], by('coupon-sport', 2000, 1000));
  expect(till.sale().completion.change).toBe(0);
  till.fill(['adult']);
  await take(till, by('bon', [2000, 'B1']));
  expect(till.sale().completion.change).toBe(800);

  const count = {
    cash: [{ value: 100, count: 42 }],
    vouchers: [],
    own: [
      { id: 'cheque', amount: 1650 },
      { id: 'coupon-sport', amount: 2000 },
      { id: 'bon', amount: 2000 },
    ],
  };
  const { seq } = till.do('day.close', { count, reason: 'Coupon égaré' });
  const z = textOf(till.do('closing.show', { seq }));
  expect(z).toMatch(/Coupon Sport 24,00 €\s+et trop-perçu 6,00 €/);
  expect(z).toMatch(/Coupon Sport, attendu 30,00 €\s+Compté 20,00 €\s+Écart -10,00 €/);
  expect(till.do('closing.list', { before: null })[0]).toMatchObject({
    difference: -1000,
    gaps: { cash: 0, own: [{ id: 'coupon-sport', amount: -1000 }] },
  });

  const [closing] = await exported(till, 'closings');
  expect(closing).toMatchObject({
    ...{ 'Net TTC': '52,50', Espèces: '-8,00', 'Chèque bancaire': '16,50', "'=Bon CSE": '20,00' },
    ...{ 'Coupon Sport': '24,00', 'Trop-perçu Coupon Sport': '6,00', 'Écart Coupon Sport': '-10,00' },
  });
  const rows = await exported(till, 'lines');
  expect(rows.map((row) => [row.Espèces, row['Chèque bancaire'], row["'=Bon CSE"]])).toEqual([
    ['0,00', '16,50', '0,00'],
    ['', '', ''],
    ['0,00', '0,00', '0,00'],
    ['-8,00', '0,00', '20,00'],
  ]);

  const sales = till.journal('sale');
  expect(sales[1].tenders[0].proof.own.pieces).toEqual([{ value: 2000 }, { value: 1000 }]);
  expect(SHAPES.sales.parse(saleItem(sales[2], { terminalId: 'a', day: 0, signature: '' })).tenders).toEqual([
    { method: 'own', kind: 'own', own: { id: 'bon', name: '=Bon CSE' }, amount: 1200, change: 800 },
  ]);
  const { tenders } = takingsItem(till.journal('closing')[0].takings);
  expect(tenders.map(({ kind, own, received, returned }) => [own?.id ?? kind, received - returned])).toEqual([
    ['cash', -800],
    ['bon', 2000],
    ['cheque', 1650],
    ['coupon-sport', 2400],
  ]);
});

test('a piece that breaks its tender’s terms is refused, and nothing is taken', async () => {
  const till = await open();
  till.fill(['adult', 'adult']);
  for (const [offer, code] of [
    [by('coupon-sport', 1500), 'piece-value'],
    [by('coupon-sport', 2000, 2000, 1000), 'piece-needless'],
    [by('pass-sport', [2400, ' - ']), 'reference-missing'],
    [by('bon', [2000, 'ab 12'], [2000, 'AB-12']), 'reference-repeated'],
    [by('cheque', 240_000), 'handed-too-large'],
    [by('troc', 2400), 'method-not-set-up'],
    [by('cheque'), 'bad-input'],
  ])
    expect(await take(till, offer)).toBe(code);
  expect(till.sale().tenders).toEqual([]);
});

test('a limited tender and Chèque-Vacances never pay for the same entry, and each gets its own lines back', async () => {
  const till = await open();
  till.fill(['adult', 'child', 'cap']);
  await take(till, by('pass-sport', [1500, 'P1']));
  expect([till.sale().eligibleRemaining, roomsOf(till)['pass-sport'], roomsOf(till).cheque]).toEqual([
    500, 500, 950,
  ]);
  await till.pay({ method: 'paper-voucher', handed: 1000 });
  expect(await take(till, by('pass-sport', [450, 'P2']))).toBe('tender-pays-nothing');
  await till.pay(cash(450));

  const partsFor = (...lines) =>
    till
      .do('refund.plan', { saleId: lastId(till), lines })
      .parts.map(({ method, amount }) => [method, amount]);
  expect(partsFor(line(3))).toEqual([['cash', 450]]);
  expect(partsFor(line(2))).toEqual([
    ['paper-voucher', 500],
    ['own', 300],
  ]);
  till.refundLast([line(2)]);
  till.fill(['adult']);
  expect(await take(till, by('pass-sport', [1200, 'p1']))).toBe('reference-used');
  till.refundLast([line(1)]);
  expect(await take(till, by('pass-sport', [1200, 'p1']))).toBe('taken');
});

test('a cheque goes back whole from its drawer, and otherwise by the way that a manager chooses', async () => {
  const till = await open();
  await till.sell(['adult'], by('cheque', [1500, '77']));
  till.refundLast([line(1)]);
  expect(till.views().giveBacks).toMatchObject([
    { own: { paper: true, pieces: [{ value: 1500, reference: '77' }] } },
  ]);
  expect(reportOf(till).takings.ownTenders).toMatchObject([
    { received: 1200, returned: 1200, surplus: 0, drawer: 0 },
  ]);

  await till.sell(['adult', 'child'], by('cheque', 2000));
  const obstacleOf = (...lines) => till.do('refund.plan', { saleId: lastId(till), lines }).parts[0].obstacle;
  expect([obstacleOf(line(1)), obstacleOf(line(1), line(2))]).toEqual(['piece-whole', null]);
  till.do('day.close', { count: null });
  till.do('day.open', { float: 5000 });
  expect(obstacleOf(line(1), line(2))).toBe('piece-gone');
  expect(() => till.refundLast([line(1)])).toThrow('refund-needs-way');
  till.refundLast([line(1)], 'cash');
  expect(reportOf(till).drawer).toEqual({
    float: 5000,
    expectedCash: 3800,
    expectedVouchers: 0,
    count: null,
  });

  const terms = { ...PRESETS.cheque, refund: 'same-only' };
  await till.manage('tender.save', { id: 'cheque', terms });
  expect(() => till.refundLast([line(2)], 'cash')).toThrow('tender-gone');
  await till.manage('tender.save', { id: 'cheque', terms: { ...terms, refund: 'transfer' } });
  till.refundLast([line(2)]);
  expect(till.journal('refund').at(-1).parts).toMatchObject([{ way: 'other', amount: 800 }]);
});

test('a part payment is in the count of its own day, and is handed back alone or with the rest', async () => {
  const till = await open();
  till.fill();
  await take(till, by('cheque', 500));
  await take(till, by('bon', [2000, 'B1']));
  const expected = () => reportOf(till).drawer.expectedOwn?.map(({ id, amount }) => [id, amount]);
  expect(expected()).toEqual([
    ['bon', 2000],
    ['cheque', 500],
  ]);

  const { attemptId } = till.sale().tenders[1];
  till.do('payment.hand-back', { attemptId });
  expect(till.refusalOf('payment.hand-back', { attemptId })).toBe('stale');
  expect([till.sale().remaining, expected()]).toEqual([3500, [['cheque', 500]]]);
  expect(await take(till, by('bon', [2000, 'B1']))).toBe('taken');
  till.do('payment.cancel-all', { saleId: till.sale().id });
  expect([expected(), reportOf(till).takings.ownTenders]).toEqual([undefined, undefined]);
  expect(till.journal('tender-use').map(({ state }) => state)).toEqual([
    'unchecked',
    'freed',
    'unchecked',
    'freed',
  ]);

  await take(till, by('cheque', 500));
  till.do('day.close', { count: null });
  till.do('day.open', { float: 0 });
  await take(till, by('cheque', 3500));
  expect(expected()).toEqual([['cheque', 3500]]);
});

test('a tender follows a renamed category, and one that is removed is still counted and refunded', async () => {
  const till = await open();
  await till.manage('product.rename-category', { from: 'Entrées', to: 'Bassins' });
  await till.sell(['adult'], by('cheque', 1200));
  await till.manage('tender.remove', { id: 'cheque' });
  expect(till.do('tender.to-count').map(({ id }) => id)).toEqual(['bon', 'cheque', 'coupon-sport']);
  till.refundLast([line(1)]);
  till.fill(['adult']);
  expect(await take(till, by('pass-sport', [1200, 'P1']))).toBe('taken');

  const save = (input) => till.call('tender.save', { id: null, ...input }, MANAGER_PIN);
  expect(save({ terms: PRESETS.cheque }).value).toEqual({ id: 'cheque' });
  expect(save({ terms: { ...PRESETS.cheque, name: 'Cash' } }).value).toEqual({ id: 'cash-2' });
  expect(save({ terms: { ...PRESETS.cheque, name: 'CHEQUE bancaire' } }).problem.code).toBe('name-taken');
  expect(save({ id: 'cheque', terms: PRESETS.cheque, read: asRead(PRESETS.virement) }).problem.code).toBe(
    'edited-elsewhere',
  );
});

onBothDatabases((newDatabase) => {
  async function twoTills() {
    const site = await openSite({ config: { tenders: TENDERS }, database: await newDatabase() });
    const tills = [site.first, await site.add('caisse-2', { config: { tenders: null } })];
    // The second till starts again, on the site's settings.
    await tills[1].whileOff(() => {});
    const show = (till, reference) => {
      till.fill(['adult']);
      return take(till, by('pass-sport', [1200, reference]));
    };
    return { site, tills, show };
  }

  test('of two tills that race for one reference, one takes it, and a refund at the other frees it', async () => {
    const { site, tills, show } = await twoTills();
    const outcomes = await site.until(Promise.all([show(tills[0], '26-ab'), show(tills[1], '26 AB')]));
    expect(outcomes.toSorted()).toEqual([expect.stringMatching(/^reference-/), 'taken']);
    const [winner, loser] = outcomes[0] === 'taken' ? tills : tills.toReversed();
    const again = () => site.until(take(loser, by('pass-sport', [1200, '26AB'])));
    expect(await again()).toBe('reference-used');

    await loser.obey('refund.make', { saleId: lastId(winner), lines: [line(1)], earlierRefunds: 0 });
    expect(await again()).toBe('taken');
    const { today } = loser.views().day;
    const { takings } = await winner.obey('figures.read', { from: today, until: today });
    expect(takings.ownTenders).toMatchObject([{ id: 'pass-sport', received: 2400, returned: 1200 }]);
    expect([await site.conflicts(), site.errors]).toEqual([[], []]);
  });

  test.each(['down', 'deaf', 'hanging'])(
    'with its link %s, a till takes a used reference, which is then listed',
    async (state) => {
      const { site, tills, show } = await twoTills();
      await site.until(show(tills[0], 'P1'));
      tills[1].cut(state);
      expect(await site.until(show(tills[1], 'P1'))).toBe('taken');
      const { id: saleId, reference } = tills[1].sale();
      expect(await site.until(show(tills[1], 'P1'))).toBe('reference-used');
      await tills[1].mend();
      expect(tills[0].views().review).toMatchObject([
        { reference, site: { kind: 'double-tender', terminal: 'caisse-2', detail: 'Pass’Sport P1' } },
      ]);
      await tills[1].obey('refund.make', { saleId, lines: [line(1)], earlierRefunds: 0 });
      expect([await site.conflicts(), site.errors]).toEqual([[], []]);
    },
  );
});

test('a hub that is put back learns again which references are used', async () => {
  const site = await openSite({ config: { tenders: TENDERS } });
  const other = await site.add('caisse-2');
  const putBack = await copyHub(site);
  for (const till of [site.first, other]) till.fill(['adult']);
  await site.until(take(other, by('pass-sport', [1200, 'P1'])));
  await putBack();
  expect(await site.until(take(site.first, by('pass-sport', [1200, 'P1'])))).toBe('reference-used');
});

test('a tender’s id is a --method, and running a command again takes no piece twice', async () => {
  const { run } = await terminal('caisse-1', { tenders: TENDERS });
  const sell = (ref, method, ...pieces) =>
    run(
      'sell',
      'adult:2',
      '--ref',
      ref,
      '--method',
      method,
      ...pieces.flatMap((piece) => ['--piece', piece]),
    );
  expect(await sell('A', 'cheque')).toMatchObject({ code: 0, status: 'paid', paid: 2400 });
  expect(await run('refund', 'A')).toMatchObject({ code: 0, refunded: 2400 });
  for (let runs = 0; runs < 2; runs++)
    expect(await sell('B', 'coupon-sport', '10')).toMatchObject({
      code: 1,
      status: 'partial',
      remaining: 1400,
    });
  for (let runs = 0; runs < 2; runs++)
    expect(await sell('B', 'pass-sport', ':P-1')).toMatchObject({ code: 0, status: 'paid' });
  expect(await sell('C', 'pass-sport', '24:p1')).toMatchObject({
    code: 1,
    status: 'failed',
    reason: 'reference-used',
  });
  expect(await sell('C', 'pass-sport')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('reference'),
  });
  expect(await sell('C', 'troc')).toMatchObject({ code: 2, stderr: expect.stringContaining('coupon-sport') });
});

test.each([
  [[{ id: 'Cash', name: 'Caisse' }], 'tenders[0].id is that of a built-in'],
  [[{ id: 'a' }], 'tenders[0].name is missing'],
  [[{ id: 'a', name: 'A', values: ['dix'] }], 'tenders[0].values is wrong'],
  [[{ id: 'a', name: 'A', categories: [] }], 'would pay for nothing'],
  [
    [
      { id: 'a', name: 'Bon' },
      { id: 'b', name: 'BON' },
    ],
    'the same name twice',
  ],
])('the configuration refuses %j', (tenders, fault) => {
  expect(() => readConfig(siteConfig('', { ancv: null, tenders }))).toThrow(fault);
});
