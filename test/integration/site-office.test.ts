import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { receiptCode } from '../../shared/receipt-code.ts';
import { lastTickets, onBothDatabases, openSite } from '../support/whole-site.ts';

const DAY_MS = 86_400_000;
const CARD = { method: 'card-manual' };
const lastSale = (terminal) => terminal.views().status.lastSale.id;
const refundOf = (saleId, earlierRefunds = 0) => ({
  saleId,
  lines: [{ lineId: 1, quantity: 1 }],
  earlierRefunds,
});
const idOf = (terminal) => terminal.do('overview.terminals').find(({ own }) => own).id;
const found = async (terminal, search) =>
  (await terminal.obey('history.find', { query: '', ...search })).map(
    (sale) => `${sale.terminal} ${sale.number}`,
  );

async function twoTills(options = {}) {
  const site = await openSite(options);
  const second = await site.add('caisse-2');
  async function sell(terminal, ...sale) {
    await terminal.sell(...sale);
    await site.clock.pass(1000);
    return lastSale(terminal);
  }
  return { site, first: site.first, second, sell };
}

async function exported(terminal, input) {
  const { id } = await terminal.obey('figures.export', input);
  return readFileSync(join(terminal.path, 'transfers', id), 'utf8')
    .trimEnd()
    .split(/\r?\n/);
}

onBothDatabases((newDatabase) => {
  test('any till finds any sale, by each kind of search', async () => {
    const { site, first, second, sell } = await twoTills({ database: await newDatabase() });
    const { today } = first.views().day;
    await sell(first, ['adult']);
    const saleId = await sell(second, ['adult', 'adult'], CARD);
    const [ticket] = lastTickets(second);
    await sell(second, ['adult']);
    second.fill(['adult']);
    second.do('sale.abandon', { saleId: second.sale().id });
    first.skew(DAY_MS);
    await first.obey('clock.confirm');
    first.do('day.open', { float: 0 });
    await sell(first, ['adult', 'adult']);

    expect(await found(first, {})).toEqual(['caisse-1 2', 'caisse-2 2', 'caisse-2 1', 'caisse-1 1']);
    expect(await found(first, { count: 2 })).toEqual(['caisse-1 2', 'caisse-2 2']);
    expect(await found(first, { terminal: idOf(second) })).toEqual(['caisse-2 2', 'caisse-2 1']);
    expect(await found(second, { from: today + 1 })).toEqual(['caisse-1 2']);
    expect(await found(first, { until: today, tender: 'cash' })).toEqual(['caisse-2 2', 'caisse-1 1']);
    expect(await found(first, { tender: 'abandoned' })).toEqual(['caisse-2 null']);
    expect(await found(first, { query: 'n° 1' })).toEqual(['caisse-2 1', 'caisse-1 1']);
    expect(await found(first, { query: 'n° 1', terminal: idOf(first) })).toEqual(['caisse-1 1']);

    const [sale] = await first.obey('history.find', { query: receiptCode(saleId) });
    expect(sale).toMatchObject({
      id: saleId,
      terminal: 'caisse-2',
      elsewhere: true,
      refundable: true,
      hasTickets: true,
    });
    const amount = (sale.total / 100).toFixed(2);
    expect(await found(first, { query: amount })).toEqual(['caisse-1 2', 'caisse-2 1']);
    expect(await found(first, { query: amount, tender: 'card-terminal' })).toEqual(['caisse-2 1']);
    expect(await found(first, { query: ticket })).toEqual(['caisse-2 1']);
    expect(await found(first, { query: sale.reference.toLowerCase() })).toEqual(['caisse-2 1']);
    expect(await found(first, { query: '7299999999999999999999' })).toEqual([]);
    expect(site.errors).toEqual([]);
  });

  test('the site’s figures, files and day are those of its terminals put together', async () => {
    const { site, first, second, sell } = await twoTills({ database: await newDatabase() });
    const { today: day } = first.views().day;
    const days = { from: day, until: day };
    const saleId = await sell(first, ['adult', 'adult']);
    await sell(second, ['three'], CARD);
    await second.obey('training.start');
    await second.sell(['adult']);
    await second.obey('training.stop');
    await second.obey('refund.make', refundOf(saleId));
    const { seq } = first.do('day.close', { count: { cash: [{ value: 100, count: 1 }], vouchers: [] } });
    first.do('closing.explain', { seq, reason: 'Erreur de rendu' });
    await site.clock.pass(1000);

    const tills = [first, second];
    const own = (terminal) => ({ ...days, terminal: idOf(terminal) });
    const net = ({ takings }) => takings.sales - takings.refunds;
    const [one, two] = [
      await first.obey('figures.read', own(first)),
      await second.obey('figures.read', own(second)),
    ];
    expect(await first.obey('figures.read', days)).toMatchObject({
      takings: { saleCount: 2, refundCount: 1 },
      days: [{ day, total: net(one) + net(two) }],
      terminals: [
        { name: 'caisse-1', sales: 1, net: net(one) },
        { name: 'caisse-2', sales: 1, net: net(two) },
      ],
      unheard: [],
    });
    expect((await first.obey('figures.read', own(second))).takings.tenders).toEqual(two.takings.tenders);

    expect((await second.obey('overview.day', { day })).terminals).toMatchObject([
      {
        name: 'caisse-1',
        state: 'closed',
        closings: [{ number: 1, net: net(one), reason: 'Erreur de rendu' }],
      },
      { name: 'caisse-2', state: 'open', closings: [], unclosed: net(two) },
    ]);
    second.do('day.close', { count: null });
    await site.clock.pass(1000);
    const whole = await first.obey('overview.day', { day });
    expect([net(whole), ...whole.terminals.map(({ state }) => state)]).toEqual([
      net(one) + net(two),
      'closed',
      'closed',
    ]);

    for (const file of ['lines', 'closings']) {
      const files = [];
      for (const till of tills) files.push(await exported(till, { ...own(till), of: file }));
      expect(files[1]).toHaveLength(file === 'lines' ? 4 : 2);
      expect(await exported(second, { ...own(first), of: file })).toEqual(files[0]);
      expect(await exported(first, { ...days, of: file })).toEqual([...files[0], ...files[1].slice(1)]);
    }
    expect(await first.obey('history.actions', { before: null, terminal: idOf(second) })).toEqual(
      await second.obey('history.actions', { before: null }),
    );
    expect(site.errors).toEqual([]);
  });
});

test('a sale’s story has its receipt, and what each terminal did with it, in order', async () => {
  const { site, first, second, sell } = await twoTills();
  const gate = await site.add('porte', { pairAs: 'gate' });
  const saleId = await sell(first, ['adult', 'adult']);
  await gate.call('control.scan', { text: lastTickets(first)[0] });
  await site.clock.pass(1000);
  await second.obey('refund.make', refundOf(saleId));
  await site.clock.pass(1000);

  const [here, there] = [
    await first.obey('history.story', { saleId }),
    await second.obey('history.story', { saleId }),
  ];
  expect(there.timeline).toEqual(here.timeline);
  expect(here.timeline.map(({ kind, terminal }) => [kind, terminal].join(' ').trim()).slice(-4)).toEqual([
    'sale',
    'admitted porte',
    'refund caisse-2',
    'give-back caisse-2',
  ]);
  expect(JSON.stringify(there.receipt)).toMatch(/Ticket n° 1.*caisse-1/);
  for (const till of [first, second]) {
    const [sale] = await till.obey('history.find', { query: '' });
    expect(sale).toMatchObject({ refunded: sale.total / 2, refundPending: 0, refundable: true });
    expect(sale.elsewhere).toBe(till === second ? true : undefined);
  }

  await first.obey('refund.make', refundOf(saleId, 1));
  await site.clock.pass(1000);
  for (const till of [first, second]) {
    const [sale] = await till.obey('history.find', { query: '' });
    expect(sale).toMatchObject({ refunded: sale.total, refundable: false });
  }
});

test('only its seller prints, sends or hands over a sale', async () => {
  const mail = { host: '127.0.0.1', port: 1, sender: 'caisse@example.org', security: 'none' };
  const { first, second, sell } = await twoTills({ config: { mail } });
  const saleId = await sell(first, ['adult']);
  await second.obey('refund.plan', { saleId, lines: [] });
  for (const name of ['print.receipt', 'print.tickets', 'follow-up.hand-over', 'alerts.mail-receipt'])
    expect(second.refusalOf(name, { saleId, email: 'a@example.org', language: 'fr' }), name).toBe(
      'sale-elsewhere',
    );
  for (const name of ['sale.abandon', 'payment.cancel-all', 'sale.complete-free', 'sale.resume'])
    second.call(name, { saleId });
  expect(['give-back', 'abandon', 'sale', 'duplicate'].flatMap(second.journal)).toEqual([]);
});

test.each(['down', 'hanging'])(
  'with its link %s, a till shows its own sales and figures, and says so',
  async (state) => {
    const { first, second, sell } = await twoTills();
    const { today } = first.views().day;
    const elsewhere = await sell(first, ['adult']);
    await second.obey('refund.plan', { saleId: elsewhere, lines: [] });
    second.cut(state);
    const saleId = await sell(second, ['adult']);

    expect(await second.obey('history.search', { query: '' })).toMatchObject({
      cutOff: true,
      sales: [{ id: saleId }],
    });
    expect(await second.obey('history.story', { saleId })).toMatchObject({ cutOff: true });
    expect((await second.reply('history.story', { saleId: elsewhere })).problem.code).toBe('site-cut-off');
    const days = { from: today, until: today };
    expect((await second.reply('figures.read', days)).problem.code).toBe('site-cut-off');
    expect((await second.reply('figures.export', { ...days, of: 'lines' })).problem.code).toBe(
      'site-cut-off',
    );
    expect((await second.obey('figures.read', { ...days, terminal: idOf(second) })).takings.saleCount).toBe(
      1,
    );
  },
);

test('a terminal that has not been heard from is named, until it is back', async () => {
  const { site, first, second, sell } = await twoTills();
  await site.add('porte', { pairAs: 'gate' });
  const { today: day } = first.views().day;
  const states = async () => (await first.obey('overview.day', { day })).terminals.map(({ state }) => state);
  expect(await states()).toEqual(['idle', 'idle']);

  second.cut();
  await sell(second, ['adult']);
  second.do('day.close', { count: null });
  await site.clock.pass(120_000);
  expect(await states()).toEqual(['idle', 'unheard']);
  expect((await first.obey('figures.read', { from: day, until: day })).unheard).toMatchObject([
    { name: 'caisse-2' },
  ]);
  expect((await first.obey('figures.read', { from: day - 2, until: day - 1 })).unheard).toEqual([]);
  await second.mend();
  expect(await states()).toEqual(['idle', 'closed']);
});

test('a till that is retired before its closing leaves no day incomplete', async () => {
  const { site, first, second, sell } = await twoTills();
  await sell(second, ['adult']);
  await first.obey('site.retire', { id: idOf(second), heir: idOf(first) });
  await site.clock.pass(120_000);
  const { today: day } = first.views().day;
  expect(await first.obey('overview.day', { day })).toMatchObject({
    takings: { sales: 1200 },
    terminals: [{ state: 'idle' }, { state: 'retired', unclosed: 1200 }],
  });
});

test('a long day and many days come whole, across the hub’s pages', async () => {
  const { site, first, second } = await twoTills();
  const { today } = first.views().day;
  second.cut();
  for (let count = 0; count < 210; count++) await second.sell(['adult']);
  for (let day = 1; day <= 105; day++) {
    second.skew(day * DAY_MS);
    await second.obey('clock.confirm');
    second.do('day.open', { float: 0 });
    await second.sell(['adult']);
  }
  await second.mend();
  const days = { from: today, until: today + 200, terminal: idOf(second) };
  expect((await first.obey('figures.read', days)).days).toHaveLength(106);
  for (const file of ['lines', 'closings'])
    expect(await exported(first, { ...days, of: file })).toEqual(
      await exported(second, { ...days, of: file }),
    );
  expect(site.errors).toEqual([]);
});

test('a terminal that is alone in its site answers at once, and names no terminal', async () => {
  const { first } = await openSite();
  await first.sell(['adult']);
  expect(first.do('overview.terminals')).toEqual([]);
  expect(first.do('history.find', { query: '' }).map(({ number, terminal }) => [number, terminal])).toEqual([
    [1, undefined],
  ]);
});

test('every till shows what another has to check, without its labels, for as long as it lasts', async () => {
  const { site, first, second } = await twoTills();
  const gate = await site.add('porte', { pairAs: 'gate' });
  second.fill(['adult', 'adult']);
  await second.pay({ method: 'cash', handed: 500 });
  const { id: saleId, reference } = second.sale();
  second.do('sale.park');
  second.skew(31 * 60_000);
  await site.clock.pass(10_000);

  const [{ since }] = second.views().review;
  const line = { kind: 'unfinished-sale', way: 'cash', amount: 500, reference, since, cause: null };
  expect(first.views().reviewElsewhere).toEqual([
    { id: idOf(second), name: 'caisse-2', count: 1, lines: [line] },
  ]);
  expect([second, gate].flatMap((terminal) => terminal.views().reviewElsewhere)).toEqual([]);

  second.do('sale.abandon', { saleId });
  await site.clock.pass(10_000);
  expect(first.views().reviewElsewhere).toEqual([]);
});
