import { expect, onTestFinished, test } from 'vitest';
import { readConfig } from '../../electron/office/set-up/read-config.ts';
import { asRead } from '../../shared/contract/as-read.ts';
import { POOL } from '../support/pool.ts';
import { initSite } from '../support/process.ts';
import { runHere } from '../support/run-here.ts';
import { MANAGER_PIN, siteConfig } from '../support/site.ts';
import { TODAY } from '../support/slots.ts';
import { openTerminal } from '../support/terminal.ts';
import { copyHub, onBothDatabases, openSite } from '../support/whole-site.ts';

const HOUR = 3_600_000;
const CASH = { method: 'cash', handed: 10_000 };
const { promotions: _, ...NO_CODES } = POOL;
const openPool = (changes = {}, options = {}) =>
  openTerminal({ config: { ...NO_CODES, ...changes }, ...options });
const lines = (till) =>
  till.sale().basket.lines.map(({ sku, quantity, unitPrice }) => `${quantity} ${sku} ${unitPrice}`);
const receipt = (till) => JSON.stringify(till.sale().completion.receipt);
const product = (till, sku) =>
  till.do('catalog.browse', { query: '', category: null }).products.find((each) => each.sku === sku);
const enter = async (till, code) => (await till.reply('basket.set-promotion', { code })).problem?.code;
/** Sets the clock forward with no timer running, as for a terminal that was off. */
async function later(till, ms) {
  await till.stop();
  await till.clock.pass(ms);
  await till.start();
  till.call('day.open', { float: 0 });
}

test('one touch switches a basket’s category, and the next customer starts from the usual prices', async () => {
  const till = await openPool();
  till.do('basket.set-category', { id: 'resident' });
  expect(till.do('catalog.browse', { query: '', category: null, forSale: true }).prices).toEqual({
    adult: 450,
    child: 250,
  });
  till.fill(['adult', 'child', 'adult']);
  expect(lines(till)).toEqual(['2 adult 450', '1 child 250']);
  till.do('basket.set-category', { id: 'cse' });
  expect(lines(till)).toEqual(['2 adult 500', '1 child 400']);
  await till.pay(CASH);
  expect(receipt(till)).toContain('CSE');
  till.fill(['adult']);
  expect(lines(till)).toEqual(['1 adult 600']);
});

test('a known customer, or their card, sets the category at a till and at a kiosk', async () => {
  const credit = {
    sku: 'ten',
    name: 'Dix entrées',
    price: 50,
    prices: { cse: 40 },
    vat: 10,
    credit: { entries: 10 },
  };
  const site = await openSite({
    config: { ...POOL, features: { cards: true }, products: [...POOL.products, credit] },
  });
  const till = site.first;
  const person = { firstName: '', lastName: 'Aubry', email: '', phone: '', language: 'fr', consent: false };
  await till.obey('customer.save', { ...person, id: 'aubry', category: 'cse' });
  await till.obey('basket.top-up', { sku: 'ten', code: '04A1B2C3D4E5F6' });
  await till.obey('basket.set-customer', { id: 'aubry' });
  expect(lines(till)).toEqual(['1 ten 4000']);
  const purseId = till.sale().basket.lines[0].topUp.badge.id;
  await till.pay(CASH);
  await till.obey('badge.name', { purseId, customerId: 'aubry' });

  till.fill(['adult']);
  await till.obey('till.scan', { text: '04A1B2C3D4E5F6' });
  expect(lines(till)).toEqual(['1 adult 500']);

  const kiosk = await site.add('borne', { duty: 'kiosk', pairAs: 'kiosk' });
  await kiosk.mend();
  expect(kiosk.refusalOf('kiosk.set-category', { id: 'cse' })).toBe('not-found');
  await kiosk.obey('kiosk.scan', { text: '04A1B2C3D4E5F6' });
  expect(kiosk.views().kiosk.tariffs.prices).toMatchObject({ adult: 500, ten: 4000 });
});

test('a line keeps the price of its hour, and nothing changes a price under a payment', async () => {
  const till = await openPool();
  till.fill(['adult']);
  await later(till, 2 * HOUR);
  till.fill(['adult', 'adult']);
  expect(lines(till)).toEqual(['1 adult 600', '2 adult 300']);
  await till.pay({ method: 'cash', handed: 100 });

  await till.manage('price.remove', { kind: 'price-rule', id: 'noon' });
  await later(till, 3 * HOUR);
  expect(till.refusalOf('basket.set-category', { id: 'resident' })).toBe('basket-locked');
  await till.pay(CASH);
  expect(till.journal('sale')[0].basket.total).toBe(1200);
  expect(receipt(till)).toContain('Heures creuses');
});

test('ten children get the group’s price and one free adult, and nine get neither', async () => {
  const till = await openPool();
  till.fill(['adult', 'adult', 'child']);
  till.do('basket.set-quantity', { lineId: 2, quantity: 10 });
  expect(lines(till)).toEqual(['1 adult 600', '1 adult 0', '10 child 300']);
  till.do('basket.step-quantity', { lineId: 2, by: -1 });
  expect(lines(till)).toEqual(['2 adult 600', '9 child 400']);
  till.do('basket.set-quantity', { lineId: 2, quantity: 20 });
  await till.pay(CASH);
  expect(lines(till)).toEqual(['2 adult 0', '20 child 300']);
  expect(till.folder().store.all('SELECT id FROM tickets')).toHaveLength(22);
});

test('a refund tells a product’s lines apart, and warns when part of a group or a pack is kept', async () => {
  const till = await openPool();
  till.fill(['adult', 'adult', 'child', 'kit']);
  till.do('basket.set-quantity', { lineId: 2, quantity: 10 });
  await till.pay(CASH);
  const planOf = (asked) => till.do('refund.plan', { saleId: till.sale().id, lines: asked });
  const { refundable } = planOf([]);
  expect(refundable.map(({ priced }) => priced && `${priced.amount} ${priced.reasons}`)).toEqual([
    undefined,
    '0 Accompagnateur',
    '300 Groupe',
    '520 Pack découverte',
    '260 Pack découverte',
  ]);
  expect(planOf([{ lineId: 2, quantity: 9 }])).toMatchObject({ total: 2700, breaksOffer: true });
  const allButOneAdult = refundable.slice(1).map(({ lineId, quantity }) => ({ lineId, quantity }));
  expect(planOf(allButOneAdult)).not.toHaveProperty('breaksOffer');
});

test('a dated ticket and a slot are priced by their visit', async () => {
  const activities = [{ id: 'gym', name: 'Gym', capacity: 5, minutes: 45, times: ['10:30', '12:30'] }];
  const lesson = {
    sku: 'gym',
    name: 'Gym',
    price: 10,
    vat: 10,
    category: 'Entrées',
    ticket: 'day',
    activity: 'gym',
  };
  const { first: till } = await openSite({
    config: { ...POOL, activities, products: [...POOL.products, lesson] },
  });
  await till.obey('basket.add', { sku: 'adult', when: { day: TODAY + 7 } });
  await till.obey('basket.add', { sku: 'gym', when: { day: TODAY, minutes: 750 } });
  expect(lines(till)).toEqual(['1 adult 700', '1 gym 500']);
  await till.obey('basket.set-visit', { lineId: 1, when: { day: TODAY + 1 } });
  await till.obey('basket.set-visit', { lineId: 2, when: { day: TODAY, minutes: 630 } });
  expect(lines(till)).toEqual(['1 adult 600', '1 gym 1000']);
});

test('a pack gives its products’ tickets, and its refund gives back each rate’s VAT', async () => {
  const till = await openPool();
  till.fill(['kit', 'kit']);
  expect(lines(till)).toEqual(['4 adult 520', '2 cap 260']);
  expect(
    till.refusalOf('basket.set-discount', { lineId: 1, discount: { kind: 'amount', amount: 100 } }),
  ).toBe('pack-discount');
  await till.pay(CASH);
  const { basket } = till.sale();
  expect(basket).toMatchObject({
    total: 2600,
    eligibleTotal: 2080,
    vat: [
      { rate: 1000, vat: 189 },
      { rate: 2000, vat: 87 },
    ],
  });
  expect(till.folder().store.all('SELECT id FROM tickets')).toHaveLength(4);
  for (const { id, quantity } of basket.lines) till.refundLast([{ lineId: id, quantity }]);
  expect(till.journal('refund').flatMap(({ vat }) => vat)).toEqual(basket.vat);
});

test('a product’s new reference follows it into packs, rules and lists, and what is in use is not removed', async () => {
  const till = await openPool();
  await till.manage('product.save', { was: 'adult', product: { ...product(till, 'adult'), sku: 'grown' } });
  const terms = await till.manage('price.read', {});
  expect(product(till, 'duo').pack[0].sku).toBe('grown');
  expect(terms['price-list'][0].products[0].sku).toBe('grown');
  expect(terms['price-rule'][0].products.skus).toEqual(['grown']);
  expect(till.refusalOf('product.remove', { sku: 'cap' }, MANAGER_PIN)).toBe('pack-holds-it');

  const [{ id, read, ...rule }] = terms['price-rule'];
  const save = { id, read, terms: { kind: 'price-rule', value: { ...rule, customerCategories: ['cse'] } } };
  await till.manage('price.save', save);
  expect(till.refusalOf('price.save', save, MANAGER_PIN)).toBe('edited-elsewhere');
  expect(till.refusalOf('price.remove', { kind: 'customer-category', id: 'cse' }, MANAGER_PIN)).toBe(
    'customer-category-in-use',
  );
  await till.manage('price.remove', { kind: 'customer-category', id: 'resident' });
  expect(product(till, 'grown').prices).toEqual({ cse: 500 });
});

test('a scheduled list takes effect on a till that is cut off, and a later edit of a price is not hidden by it', async () => {
  const site = await openSite({ config: POOL });
  const second = await site.add('caisse-2', { config: { priceLists: [], priceRules: [] } });
  await second.mend();
  second.cut();
  await site.first.stop();
  await later(second, 48 * HOUR);
  second.fill(['adult', 'child']);
  second.do('basket.set-quantity', { lineId: 2, quantity: 10 });
  second.fill(['adult']);
  expect(lines(second)).toEqual(['1 adult 700', '1 adult 0', '10 child 320']);

  await second.mend();
  const shown = product(second, 'adult');
  await second.obey('product.save', { was: 'adult', read: asRead(shown), product: { ...shown, price: 650 } });
  await site.first.start();
  await site.first.mend();
  expect(product(site.first, 'adult')).toMatchObject({ price: 650, prices: { resident: 500, cse: 500 } });
  const terms = await site.first.obey('price.read');
  expect([terms['price-list'], terms['price-rule'][1].effect.amount]).toEqual([[], 320]);
});

test('a kiosk refuses a baby’s ticket on its own, and sells only a pack of tickets', async () => {
  const kiosk = await openPool({}, { duty: 'kiosk' });
  await kiosk.clock.pass(1000);
  expect(kiosk.views().kiosk.storefront.products.map(({ sku }) => sku)).toEqual([
    'adult',
    'child',
    'baby',
    'duo',
  ]);
  kiosk.do('kiosk.add', { sku: 'baby', by: 1 });
  expect(kiosk.refusalOf('kiosk.show', { page: 'review' })).toBe('ticket-needs-company');
  expect(kiosk.refusalOf('kiosk.pay', { remaining: 0, offer: null })).toBe('ticket-needs-company');
  for (const by of [1, 1, -1]) kiosk.do('kiosk.add', { sku: 'duo', by });
  kiosk.do('kiosk.show', { page: 'review' });
  expect(kiosk.views().kiosk.basket.lines.map(({ net }) => net)).toEqual([0, 539, 360]);
});

test('a code is read however it is typed, needs no manager, works when cut off, and ends on its date', async () => {
  const site = await openSite({ config: POOL });
  const till = site.first;
  till.cut();
  till.fill(['cap']);
  expect([await enter(till, 'hiver'), await enter(till, 'ete26')]).toEqual([
    'promotion-unknown',
    'promotion-useless',
  ]);
  till.fill(['adult']);
  expect(await enter(till, 'UNIQUE')).toBe('promotion-cut-off');
  await till.obey('till.scan', { text: 'ETE-26' });
  till.do('basket.set-discount', { lineId: null, discount: { kind: 'percent', basisPoints: 1000 } });
  expect(till.sale().basket.lines.map(({ net }) => net)).toEqual([270, 270]);
  await later(till, 15 * HOUR);
  expect(till.refusalOf('payment.start', till.offer(CASH))).toBe('promotion-over');
});

onBothDatabases((newDatabase) => {
  test('a code’s last use goes to one basket of the site, and is free again if that one is given up', async () => {
    const site = await openSite({ config: POOL, database: await newDatabase() });
    const tills = [site.first, await site.add('caisse-2')];
    await tills[1].mend();
    for (const till of tills) till.fill(['adult']);
    const replies = await site.until(
      Promise.all(tills.map((till) => till.call('basket.set-promotion', { code: 'unique' }))),
    );
    expect(replies.map((reply) => reply.problem?.code).sort()).toEqual(['promotion-used-up', undefined]);
    const [winner, loser] = replies[0].ok ? tills : tills.toReversed();
    await winner.obey('sale.abandon', { saleId: winner.sale().id });
    await winner.mend();

    loser.cut('deaf', 'promotion.hold');
    expect(await enter(loser, 'unique')).toBe('promotion-cut-off');
    await loser.mend();
    expect(await enter(loser, 'unique')).toBeUndefined();
    loser.cut();
    await later(loser, 1000);
    await loser.pay(CASH);
    expect(receipt(loser)).toContain('Code UNIQUE');
    winner.fill(['adult']);
    expect(await enter(winner, 'unique')).toBe('promotion-used-up');
    await loser.mend();
    expect(await enter(winner, 'unique')).toBe('promotion-used-up');
    expect(await winner.obey('price.uses')).toEqual({ UNIQUE: 1 });
    expect(await site.hub().db.selectFrom('promotion_holds').selectAll().execute()).toEqual([]);
  });
});

test('a visitor who leaves frees their code, and a hub that was put back has it entered again', async () => {
  const site = await openSite({ config: POOL });
  const [till, kiosk] = [site.first, await site.add('borne', { duty: 'kiosk', pairAs: 'kiosk' })];
  await kiosk.mend();
  const putBack = await copyHub(site);
  kiosk.do('kiosk.add', { sku: 'adult', by: 1 });
  await kiosk.obey('kiosk.set-promotion', { code: 'unique' });
  expect(kiosk.views().kiosk.basket.total).toBe(400);
  till.fill(['adult']);
  expect(await enter(till, 'unique')).toBe('promotion-used-up');
  kiosk.do('kiosk.leave');
  await kiosk.mend();
  expect(await enter(till, 'unique')).toBeUndefined();

  await till.obey('product.put-first', { sku: 'cap' });
  await putBack();
  await till.mend();
  expect(till.refusalOf('payment.start', till.offer(CASH))).toBe('promotion-lapsed');
  expect(await enter(till, 'unique')).toBeUndefined();
  await till.pay(CASH);
  expect(till.journal('sale')[0].basket.total).toBe(400);
});

test('a site that is not subject to VAT prints its wording, and no VAT on any slip', async () => {
  const vatExemption = 'TVA non applicable, art. 293 B du CGI';
  const till = await openPool({ shop: { ...siteConfig('').shop, vatExemption } });
  till.do('basket.add-free-amount', { amount: 100, name: '', vatRate: 2000, ancvEligible: false });
  await till.sell(['kit', 'cap']);
  expect(till.sale().basket.vat).toEqual([{ rate: 0, total: 1700, base: 1700, vat: 0 }]);
  for (const slip of [receipt(till), JSON.stringify(till.do('day.report').slip)]) {
    expect(slip).toContain(vatExemption);
    expect(slip.replaceAll(vatExemption, '')).not.toMatch(/TVA|\bHT\b|TTC/);
  }
});

test('`sell` takes a category and a code, says what gave each price, and keeps to them when run again', async () => {
  const { data } = await initSite(
    onTestFinished,
    siteConfig('', { ...POOL, ancv: null, priceRules: [], priceLists: [] }),
  );
  const sell = (ref, ...more) =>
    runHere(['sell', 'adult', 'duo:2', '--ref', ref, '--method', 'cash', '--json', '--data', data, ...more]);
  const options = ['--category', 'RESIDENT', '--promotion', 'unique'];
  const sale = (await sell('A', ...options)).json();
  expect(sale).toMatchObject({ status: 'paid', total: 450 + 1798 - 200 });
  expect(sale.lines[0]).toMatchObject({ unitPrice: 450, reasons: [{ kind: 'category', id: 'resident' }] });
  expect(sale.tickets).toHaveLength(5);
  expect((await sell('A', ...options)).json()).toEqual(sale);
  expect((await sell('A')).code).toBe(2);
  expect((await sell('B', '--category', 'touriste')).code).toBe(2);
  expect((await sell('B', ...options)).json()).toMatchObject({
    status: 'failed',
    paid: 0,
    reason: 'promotion-used-up',
  });
});

const RULE = { id: 'r', name: 'R', price: 3 };
test.each([
  [{ priceRules: [{ ...RULE, percentOff: 5 }] }, 'priceRules[0] needs exactly one of'],
  [{ priceRules: [{ ...RULE, hours: 'midi' }] }, 'priceRules[0].hours must be like'],
  [{ priceRules: [{ ...RULE, products: ['adlut'] }] }, 'priceRules[0] names “adlut”'],
  [{ priceRules: [{ ...RULE, price: '1,250' }] }, 'priceRules[0]: '],
  [{ customerCategories: [] }, 'products[0] names “resident”'],
  [{ products: POOL.products.filter(({ sku }) => sku !== 'cap') }, 'holds the reference cap'],
  [
    {
      promotions: [
        { code: 'a-b', amountOff: 1 },
        { code: 'AB', amountOff: 2 },
      ],
    },
    'promotions has the same',
  ],
  [{ products: [{ sku: 'a', name: 'A', price: 1 }] }, 'products[0].vat is missing'],
])('a fault in the configuration is named: %#', (changes, fault) => {
  expect(() => readConfig(siteConfig('', { ...POOL, ancv: null, ...changes }))).toThrow(fault);
});
