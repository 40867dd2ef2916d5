import { cpSync, rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { post } from '../../electron/site/outbox.ts';
import { CASHIER, MANAGER_PIN, PRODUCTS, TICKET_PRODUCTS, tempFolder } from '../support/site.ts';
import { lastTickets, onBothDatabases, openSite } from '../support/whole-site.ts';

const products = (terminal) => terminal.do('catalog.browse', { query: '', category: null }).products;
const product = (terminal, sku) => products(terminal).find((each) => each.sku === sku);
const reprice = (terminal, sku, price) =>
  terminal.reply('product.save', { was: sku, product: { ...product(terminal, sku), price } });
const report = (terminal) => terminal.askHub('report', { from: 0, until: 40_000, environment: 'test' });
const journalOf = (terminal) =>
  terminal.folder().store.all('SELECT seq, body, signature FROM journal ORDER BY seq');
const journalAtHub = (site, terminal) =>
  site
    .hub()
    .db.selectFrom('journal')
    .select(['seq', 'body', 'signature'])
    .where(
      'terminal',
      '=',
      JSON.parse(terminal.folder().store.get("SELECT value FROM documents WHERE name = 'site'").value).id,
    )
    .where('lost', '=', 0)
    .orderBy('seq')
    .execute();

onBothDatabases((newDatabase) => {
  const open = async (options) => openSite({ ...options, database: await newDatabase() });

  test('a terminal joins with its history, its tickets stay valid, and both catalogues are kept', async () => {
    const site = await open();
    const own = [{ ...TICKET_PRODUCTS[0], price: 99 }, PRODUCTS.crepe];
    const second = await site.lone('caisse-2', {
      config: { products: own, staff: [CASHIER, { name: 'Renfort', pin: '2468' }] },
    });
    await second.sell(['adult']);
    const [code] = lastTickets(second);
    await site.pair(second);

    expect(await journalAtHub(site, second)).toEqual(journalOf(second));
    expect(await report(site.first)).toMatchObject({ sales: 1, net: 9900 });
    expect(products(second)).toEqual(products(site.first));
    expect([product(second, 'adult').price, product(site.first, 'crepe').price]).toEqual([1200, 230]);
    const names = (terminal) =>
      terminal
        .views()
        .session.staff.map(({ name }) => name)
        .sort();
    expect([names(site.first), names(second)]).toEqual(Array(2).fill(['Caisse', 'Renfort', 'Responsable']));
    await site.first.obey('control.scan', { text: code });
    expect(site.first.views().control).toMatchObject({ admission: { kind: 'valid' }, name: 'Entrée adulte' });
    expect([await site.conflicts(), site.errors]).toEqual([[], []]);
  });

  test('a price, an order and a PIN reach every running terminal with no time passing', async () => {
    const site = await open();
    const second = await site.add('caisse-2');
    const startedAt = site.clock.now();
    await reprice(second, 'adult', 1350);
    await second.obey('product.put-first', { sku: 'cap' });
    await second.obey('staff.save', { id: null, name: 'Renfort', role: 'cashier', pin: '2468' });
    expect(site.clock.now()).toBe(startedAt);
    expect(product(site.first, 'adult').price).toBe(1350);
    expect(products(site.first)[0].sku).toBe('cap');
    const { id } = site.first.views().session.staff.find(({ name }) => name === 'Renfort');
    expect(site.first.call('staff.sign-in', { id, pin: '2468' }).ok).toBe(true);
  });

  test.each(['down', 'hanging'])(
    'with the link %s, a till sells, refuses edits, and catches up',
    async (state) => {
      const site = await open();
      const second = await site.add('caisse-2');
      second.cut(state);
      await second.sell(['adult']);
      expect((await reprice(second, 'adult', 1)).problem.code).toBe('site-cut-off');
      expect(second.app().site.state()).toMatchObject({ fault: { code: 'site-cut-off' }, waiting: 1 });
      await reprice(site.first, 'child', 900);

      await second.mend();
      expect(second.app().site.state()).toEqual({ fault: null, since: null, waiting: 0 });
      expect([product(second, 'adult').price, product(second, 'child').price]).toEqual([1200, 900]);
      expect(await report(second)).toMatchObject({ sales: 1, net: 1200 });
    },
  );

  test('facts whose replies are lost are taken once', async () => {
    const site = await open();
    const second = await site.add('caisse-2');
    second.cut('deaf');
    await second.sell(['adult']);
    await second.sell(['child']);
    await site.clock.pass(20_000);
    await second.mend();
    expect(await report(second)).toMatchObject({ sales: 2, net: 2000 });
    expect(await journalAtHub(site, second)).toEqual(journalOf(second));
  });

  test('of two edits made on one revision, the later is refused and undone', async () => {
    const site = await open();
    const second = await site.add('caisse-2');
    const changes = [site.first, second].map((terminal, index) =>
      terminal.call(
        'product.save',
        { was: 'adult', product: { ...product(terminal, 'adult'), price: 100 + index } },
        MANAGER_PIN,
      ),
    );
    const replies = await site.until(Promise.all(changes));
    expect(replies.map(({ problem }) => problem?.code).sort()).toEqual(['edited-elsewhere', undefined]);
    const winner = 100 + replies.findIndex(({ ok }) => ok);
    expect([site.first, second].map((terminal) => product(terminal, 'adult').price)).toEqual([
      winner,
      winner,
    ]);
  });

  test('a bad fact and an altered row are listed, and stop nothing behind them', async () => {
    const site = await open();
    const second = await site.add('caisse-2');
    second.cut();
    const { store } = second.folder();
    post(store, 'entry', 'no-such-entry');
    await second.sell(['adult']);
    store.write(() => {
      store.run('DROP TRIGGER journal_is_never_edited');
      store.run("UPDATE journal SET body = replace(body, '1200', '200') WHERE kind = 'sale'");
    });
    await second.sell(['child']);
    await second.mend();
    expect((await site.conflicts()).sort()).toEqual(['bad-fact', 'broken-journal']);
    expect(await report(second)).toMatchObject({ sales: 1, net: 800 });
  });

  test('a folder that is put back is noticed, and goes on after the numbers that it had used', async () => {
    const site = await open();
    const second = await site.add('caisse-2');
    const aside = tempFolder(onTestFinished);
    await second.sell(['adult']);
    await second.stop();
    cpSync(second.path, aside, { recursive: true });
    await second.start();
    await second.sell(['child']);
    await second.stop();
    rmSync(second.path, { recursive: true });
    cpSync(aside, second.path, { recursive: true });
    await second.start();
    await site.clock.pass(1000);
    expect(second.app().site.state().fault.code).toBe('site-diverged');
    expect(await site.conflicts()).toEqual(['put-back']);

    await site.pair(second);
    await second.sell(['cap']);
    expect(second.views().status.lastSale.number).toBe(3);
    expect(await report(second)).toMatchObject({ sales: 3, net: 2450 });
    expect(await journalAtHub(site, second)).toEqual(journalOf(second));
  });

  test('a revoked terminal is refused at once, and a gate is told only what a gate needs', async () => {
    const site = await open();
    const gate = await site.add('portique', { pairAs: 'gate', config: { products: [] } });
    const { store } = gate.folder();
    const told = store.all("SELECT value FROM site_records WHERE kind = 'product' AND value IS NOT NULL");
    expect([told.map(({ value }) => JSON.parse(value)), store.all('SELECT * FROM products')]).toEqual([
      expect.arrayContaining([{ name: 'Entrée adulte', ticket: {} }]),
      [],
    ]);
    expect(JSON.stringify(told)).not.toMatch(/price|Bonnet/);
    await expect(report(gate)).rejects.toThrow('site-wrong-duty');
    await expect(site.first.askHub('invite', { duty: 'till' }, { by: CASHIER.name })).rejects.toThrow(
      'forbidden',
    );

    const { terminals } = await site.first.askHub('status');
    await site.first.askHub('terminal.revoke', { id: terminals[1].id });
    await site.clock.pass(1000);
    expect(gate.app().site.state().fault.code).toBe('site-revoked');
  });
});

test('a hub that is put back is refilled by its terminals, and grants no refund until it is', async () => {
  const site = await openSite();
  const [second, third] = [await site.add('caisse-2'), await site.add('caisse-3')];
  const older = `${tempFolder(onTestFinished)}/hub.db`;
  await second.sell(['adult']);
  await second.obey('day.close', { count: null });
  const saleId = second.views().status.lastSale.id;
  await site.stopHub();
  cpSync(`${site.first.path}/hub.db`, older);
  await site.startHub();
  await site.clock.pass(40_000);
  const refund = { saleId, lines: [{ lineId: 1, quantity: 1 }], earlierRefunds: 0 };
  await third.obey('refund.make', refund);
  await reprice(third, 'child', 950);
  await site.first.sell(['child']);

  third.cut();
  await site.stopHub();
  cpSync(older, `${site.first.path}/hub.db`);
  await site.startHub();
  await site.clock.pass(60_000);
  expect((await site.first.reply('refund.make', refund)).problem).toEqual({
    code: 'refund-site-refilling',
    detail: 'caisse-3',
  });
  await third.mend();
  expect((await site.first.reply('refund.make', refund)).ok).toBe(false);
  expect(await report(second)).toMatchObject({ sales: 2, net: 950 });
  expect([site.first, second, third].map((terminal) => product(terminal, 'child').price)).toEqual([
    950, 950, 950,
  ]);
  for (const terminal of [site.first, second, third])
    expect(await journalAtHub(site, terminal)).toEqual(journalOf(terminal));
  expect([await site.conflicts(), site.errors]).toEqual([[], []]);
});
