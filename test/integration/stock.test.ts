import { expect, onTestFinished, test } from 'vitest';
import { startBookingSystem } from '../support/booking-system.ts';
import { backUpNow } from '../support/restore.ts';
import { WITH_STOCK } from '../support/stock.ts';
import { copyHub, onBothDatabases, openSite } from '../support/whole-site.ts';

const [MINUTE, HOUR] = [60_000, 3_600_000];

const openStockSite = (database = undefined) => openSite({ database, config: WITH_STOCK });
const itemsAt = async (till) => (await till.obey('stock.list', { query: '', onlyShort: false })).items;
const itemAt = async (till, sku = 'cap') => (await itemsAt(till)).find((item) => item.sku === sku);
const levelAt = async (till, sku = 'cap') => (await itemAt(till, sku)).level;
const movesAt = async (till) => till.obey('stock.moves', { product: (await itemAt(till)).id });

async function fillSheet(till, kind, quantities) {
  await till.obey('stock.begin', { kind });
  const { id: sheetId } = await till.obey('stock.sheet');
  for (const [sku, quantity] of Object.entries(quantities))
    await till.obey('stock.set', { sheetId, product: (await itemAt(till, sku)).id, quantity });
  return { sheetId, note: '' };
}

async function enter(till, kind, quantities, more = {}) {
  await till.obey('stock.commit', { ...(await fillSheet(till, kind, quantities)), ...more });
  await till.clock.pass(1000);
}

async function sellCaps(till, count = 1) {
  await till.sell(Array(count).fill('cap'));
  await till.clock.pass(1000);
  return till.views().status.lastSale.id;
}

async function listenForShortages(tills) {
  const { url } = await startBookingSystem(onTestFinished);
  const rule = { id: null, enabled: true, events: ['stock.low'], conditions: [] };
  await tills[0].obey('alerts.save-rule', { ...rule, action: { kind: 'webhook', url } });
  const sql = "SELECT message ->> 'product' || ' ' || (message ->> 'count') FROM deliveries ORDER BY rowid";
  return () => tills.flatMap((till) => till.folder().store.tuples(sql).flat());
}

onBothDatabases((newDatabase) => {
  test('every kind of movement adds up to one level, with its value, on every till', async () => {
    const site = await openStockSite(await newDatabase());
    const [first, second] = [site.first, await site.add('caisse-2')];
    await enter(first, 'delivery', { cap: 20, towel: 4 }, { note: 'BL 118' });
    const saleId = await sellCaps(first, 3);
    await sellCaps(second);
    await enter(second, 'loss', { cap: 2 }, { note: 'Déchirés' });
    const lines = [{ lineId: 1, quantity: 1 }];
    expect(await second.obey('refund.plan', { saleId, lines })).toMatchObject({ hasGoods: true });
    await second.obey('refund.make', { saleId, lines, earlierRefunds: 0 });
    await second.obey('refund.make', { saleId, lines, earlierRefunds: 1, noRestock: true });
    await site.clock.pass(1000);

    for (const till of [first, second])
      expect(await till.obey('stock.totals')).toEqual({
        products: 2,
        units: 19,
        value: 2700,
        short: 0,
        uncosted: 1,
      });
    expect(
      (await movesAt(first)).map(({ kind, quantity, terminal }) => `${kind} ${quantity} ${terminal}`),
    ).toEqual([
      ...[
        'return 1 caisse-2',
        'loss -2 caisse-2',
        'sale -1 caisse-2',
        'sale -3 caisse-1',
        'delivery 20 caisse-1',
      ],
    ]);
    expect(String(await first.fetch('stock.export'))).toContain(
      'cap;Bonnet de bain;Boutique;15;3;1,80;27,00',
    );
    expect([await site.conflicts(), site.errors]).toEqual([[], []]);
  });

  test.each([0, 2 * HOUR, -5 * MINUTE])(
    'a count already holds what a cut-off till sold before it, with that till’s clock off by %i ms',
    async (skewMs) => {
      const site = await openStockSite(await newDatabase());
      const [first, second] = [site.first, await site.add('caisse-2')];
      await site.clock.pass(Math.max(0, -skewMs));
      second.skew(skewMs);
      await site.clock.pass(MINUTE);
      await enter(first, 'delivery', { cap: 20 });
      second.cut();
      await sellCaps(second, 4);
      await enter(first, 'count', { cap: 15 });
      await sellCaps(second, 2);
      expect([await levelAt(first), await levelAt(second)]).toEqual([15, 14]);

      await second.mend();
      expect([await levelAt(first), await levelAt(second)]).toEqual([13, 13]);
      const sales = (await movesAt(first)).filter(({ kind }) => kind === 'sale');
      expect(sales.map(({ quantity, absorbed }) => [quantity, absorbed])).toEqual([
        [-2, false],
        [-4, true],
      ]);
    },
  );
});

test('a scanned count dates each line, outlives a restart and a cut, and can put the rest at zero', async () => {
  const site = await openStockSite();
  const [first, second] = [site.first, await site.add('caisse-2')];
  await enter(first, 'delivery', { cap: 5, towel: 2 });
  second.cut();
  await second.obey('stock.begin', { kind: 'count' });
  for (const text of ['BONNET-M', 'BONNET-M', '4006381333931', 'BONNET-M', 'BONNET-M', '2000000000015'])
    await second.obey('stock.scan', { text });
  await site.clock.pass(MINUTE);
  await sellCaps(first);
  await second.whileOff(() => {});

  const sheet = await second.obey('stock.sheet');
  expect(sheet).toMatchObject({ lines: [{ quantity: 4, expected: 5 }], problem: { code: 'stock-not-kept' } });
  const commit = { sheetId: sheet.id, note: '', zeroRest: true };
  expect((await second.reply('stock.commit', commit)).problem.code).toBe('count-cut-off');
  await second.mend();
  await second.obey('stock.commit', commit);
  expect((await second.reply('stock.commit', commit)).problem.code).toBe('stale');
  expect((await itemsAt(first)).map(({ level }) => level)).toEqual([3, 0]);
});

test('a till warns of what it is short of, even cut off, and still sells it', async () => {
  const site = await openStockSite();
  const till = await site.add('caisse-2');
  await enter(till, 'delivery', { cap: 2 });
  till.cut();
  till.fill(['cap', 'cap', 'adult']);
  expect(till.views().stock.shortages).toEqual([]);
  till.fill(['cap']);
  expect(till.views().stock.shortages).toEqual([{ name: 'Bonnet de bain', left: 2 }]);
  await till.pay({ method: 'cash', handed: 10_000 });
  expect(till.views().stock.shortages).toEqual([]);

  till.fill(['cap']);
  expect(till.views().stock.shortages).toEqual([{ name: 'Bonnet de bain', left: 0 }]);
  await till.pay({ method: 'cash', handed: 10_000 });
  await till.mend();
  expect([await levelAt(site.first), await levelAt(till)]).toEqual([-2, -2]);
  expect(await till.obey('stock.totals')).toMatchObject({ value: 0, short: 2 });
});

test('the site announces a low stock once for each delivery, even across a restore of the hub', async () => {
  const site = await openStockSite();
  const tills = [site.first, await site.add('caisse-2')];
  const alerts = await listenForShortages(tills);
  await enter(tills[0], 'delivery', { cap: 5 });
  const putBack = await copyHub(site);
  await sellCaps(tills[0]);
  expect(alerts()).toEqual([]);
  await sellCaps(tills[1]);
  await sellCaps(tills[0]);
  expect(alerts()).toEqual(['Bonnet de bain 3']);

  await putBack();
  await sellCaps(tills[0]);
  expect([await levelAt(tills[1]), alerts()]).toEqual([1, ['Bonnet de bain 3']]);

  await enter(tills[0], 'delivery', { cap: 10 });
  await enter(tills[1], 'loss', { cap: 9 });
  expect(alerts()).toEqual(['Bonnet de bain 3', 'Bonnet de bain 2']);
});

test('a restored hub and a restored till come back to the same level', async () => {
  const site = await openStockSite();
  const [first, second] = [site.first, await site.add('caisse-2')];
  await enter(first, 'delivery', { cap: 30 });
  const putHubBack = await copyHub(site);
  await sellCaps(second, 2);
  await enter(first, 'count', { cap: 25 });
  await enter(second, 'count', { cap: 26 });
  await sellCaps(first, 3);
  second.cut();
  await putHubBack();
  await second.mend();
  expect([await levelAt(first), await levelAt(second)]).toEqual([23, 23]);

  const restore = await backUpNow(second.path, site.clock);
  await sellCaps(second, 4);
  await second.stop();
  await restore();
  await second.start();
  await second.mend();
  expect([await levelAt(first), await levelAt(second)]).toEqual([19, 19]);
  expect(site.errors).toEqual([]);
});

test('a stock follows its product through a new reference, and a training leaves it alone', async () => {
  const { first: till } = await openStockSite();
  await enter(till, 'delivery', { cap: 10 });
  const saleId = await sellCaps(till, 2);
  const [product] = (await till.obey('catalog.browse', { query: 'bonnet', category: null })).products;
  await till.obey('product.save', { was: 'cap', product: { ...product, sku: 'bonnet' } });
  await till.obey('refund.make', { saleId, lines: [{ lineId: 1, quantity: 1 }], earlierRefunds: 0 });
  await till.obey('training.start');
  await till.sell(['bonnet']);
  expect(till.journal('sale').at(-1).environment).toBe('training');
  expect(await levelAt(till, 'bonnet')).toBe(9);
});
