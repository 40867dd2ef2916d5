import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createLine } from '../../electron/hosts/shop/line.ts';
import { networkOf } from '../../electron/hosts/shop/site.ts';
import { hubReceivers } from '../../electron/hub/notices/receivers.ts';
import { saveCustomer } from '../../electron/selling/memberships/customers.ts';
import { DAY_MS, isoDay } from '../../shared/moment.ts';
import { CALLS } from '../../shared/site/calls.ts';
import { ACCOUNTS } from '../../simulator/ancv/index.ts';
import { topUp } from '../support/badges.ts';
import { CUSTOMER } from '../support/customers.ts';
import { freePort } from '../support/ports.ts';
import { TODAY } from '../support/slots.ts';
import { FAMILY, openWebShop, SHOP_URL } from '../support/web-shop.ts';

const HOUR = 3_600_000;
const ONE_ADULT = { day: isoDay(TODAY), 'n.adult': 1 };

/** The statuses of so many tries, one after the other. */
async function statusesOf(count, attempt) {
  const statuses = [];
  for (let index = 0; index < count; index++) statuses.push((await attempt(index)).status);
  return statuses;
}
const allowed = (count) => [...Array(count).fill(200), 429];

test('the port has no window’s command, and an order opens only by its own link', async () => {
  const site = await openWebShop();
  const [owner, stranger] = [site.buyer(), site.buyer()];
  const done = await owner.buy();
  const [{ saleId, reference, tenders }] = site.shop.journal('sale');
  const paths = [
    '/api/views',
    '/index.html',
    `/pay/${tenders[0].attemptId}`,
    `/order/${saleId}`,
    `/order/${reference}`,
    done.url.replace(/.\?/, '?'),
  ];
  for (const path of paths) expect([path, (await stranger.open(path)).status]).toEqual([path, 404]);
  expect((await stranger.open('/api/call', '{"name":"system.ping"}')).status).toBe(404);
  expect((await stranger.open('/summary', 'a'.repeat(40_000))).status).toBe(413);
  expect((await stranger.open('/')).text).not.toContain('commander');
  expect((await stranger.agree(await stranger.summary(), { email: owner.email })).url).not.toBe(done.url);
  expect(Object.fromEntries(done.headers)).toMatchObject({
    'cache-control': 'no-store',
    'referrer-policy': 'no-referrer',
    'content-security-policy': expect.stringMatching(/default-src 'self'.*frame-ancestors 'none'/),
  });
});

test('the shop holds no PIN, no customer, no other terminal’s ticket, and can ask the hub for little', async () => {
  const site = await openWebShop();
  const { till, shop } = site;
  await till.obey('customer.save', CUSTOMER);
  await till.sell(['adult']);
  await topUp(till, 'gift');
  await site.buyer().buy(ONE_ADULT);
  const count = (table) => shop.store().get(`SELECT count(*) AS count FROM ${table}`).count;
  expect(['staff', 'customers', 'badges', 'site_tickets'].map(count)).toEqual([0, 0, 0, 1]);
  const kinds = shop.store().tuples('SELECT DISTINCT kind FROM site_records').flat();
  expect(kinds.filter((kind) => /staff|customer$|ticket-key|balances|terminal/.test(kind))).toEqual([]);
  await shop.stop();
  expect(readFileSync(join(shop.path, 'guichet.db'), 'latin1')).not.toMatch(/scrypt|Exemple/);
  await shop.start();

  expect(
    Object.keys(CALLS)
      .filter((name) => CALLS[name].duties.includes('shop'))
      .sort(),
  ).toMatchInlineSnapshot(`
    [
      "buyer.request",
      "buyer.subscriptions",
      "diverged",
      "promotion.hold",
      "pull",
      "purse.known",
      "purse.read",
      "purse.spend",
      "purse.spent",
      "purse.take-back",
      "push",
      "resume",
      "sale.hold",
      "sale.read",
      "slot.hold",
      "slots.read",
      "status",
      "stopping",
      "subscription.end",
      "work.inherited",
    ]
  `);
  const [sold, { basket }] = till.journal('sale');
  const refused = (name, input) => shop.askHub(name, input).catch(({ problem }) => problem.code);
  expect(await refused('sale.read', { saleId: sold.saleId })).toBe('site-wrong-duty');
  expect(await refused('purse.read', { badge: basket.lines[0].topUp.badge.id, today: TODAY })).toBe(
    'site-wrong-duty',
  );
  const customer = { ...CUSTOMER, consentAt: null, lastName: 'Changé' };
  shop.store().write(() => saveCustomer(shop.store(), customer));
  await site.clock.pass(5000);
  expect(await till.obey('customer.find', { query: '' })).toMatchObject([{ lastName: 'Exemple' }]);
});

test('a till’s own folder cannot be paired as a shop, which would forget its customers', async () => {
  const site = await openWebShop();
  const used = await site.lone('ancienne');
  await used.obey('customer.save', CUSTOMER);
  await expect(site.pair(used, 'shop')).rejects.toThrow('shop-folder-used');
});

test('one sender or one address cannot hold the calendar, and a buyer who pays is never limited', async () => {
  const site = await openWebShop({ activity: { capacity: 400 } });
  const twenty = { ...FAMILY, 'n.lesson': 19 };
  expect(await statusesOf(4, () => site.buyer({ sender: '198.51.100.7' }).order(twenty))).toEqual(allowed(3));
  expect(
    await statusesOf(3, (index) => site.buyer({ email: `Voisin+${index}@example.org` }).order(twenty)),
  ).toEqual(allowed(2));
  const regular = site.buyer();
  expect(await statusesOf(4, () => regular.buy(twenty))).toEqual([200, 200, 200, 200]);
  await site.clock.pass(16 * 60_000);
  expect(await site.free()).toBe(320);
  site.clock.sleep(3 * HOUR);
  expect((await site.buyer({ sender: '198.51.100.7' }).order(twenty)).status).toBe(200);
});

test('nobody tries card after card, makes a stranger’s phone ring, or guesses codes', async () => {
  const site = await openWebShop();
  const stopped = async (page) =>
    page.status === 200
      ? (await site.buyer().open(page.url.replace(/\/card\/\d+/, ''))).submit('Arrêter')
      : page;
  const order = await site.buyer().order(ONE_ADULT);
  expect(await statusesOf(5, async () => stopped(await order.submit('Carte bancaire')))).toEqual(allowed(4));

  async function ring() {
    const buyer = site.buyer();
    return stopped(await buyer.ask(await buyer.order(ONE_ADULT), ACCOUNTS.rich.id));
  }
  expect(await statusesOf(4, ring)).toEqual(allowed(3));
  expect(site.ancv.transactions()).toHaveLength(3);

  const cards = await site.buyer().open('/cards');
  const guesses = await statusesOf(11, (index) =>
    cards.submit('Continuer', { 'n.two': 1, number: 10_000_000 + index }),
  );
  expect(guesses).toEqual([...Array(10).fill(422), 429]);
});

test('the shop writes to an address only a few times a day, and never a stranger’s words', async () => {
  const site = await openWebShop();
  const email = 'voisin@example.org';
  await site.buyer({ email }).order();
  expect(site.mailbox.mails()).toEqual([]);
  async function write(index) {
    const buyer = site.buyer({ email });
    const words = 'Cliquez sur piege.example.org';
    if (index % 2 === 0)
      return buyer.agree(await buyer.summary({ day: isoDay(TODAY), 'n.baby': 1 }), { firstName: words });
    return (await buyer.open('/request/withdrawal')).submit('Confirmer', {
      email,
      name: words,
      about: words,
    });
  }
  expect(await statusesOf(6, write)).toEqual(allowed(5));
  expect(site.mailbox.mails()).toHaveLength(5);
  expect(JSON.stringify(site.mailbox.mails())).not.toContain('piege');
  expect((await site.buyer({ email: 'a@example.org,b@example.org' }).order()).text).toContain(
    'Cette adresse n’est pas valable',
  );
});

test('past its capacity or under a flood, the shop refuses at once, and serves whoever is paying', async () => {
  const site = await openWebShop({ capacity: 1 });
  const [first, second] = [site.buyer({ sender: '198.51.100.7' }), site.buyer()];
  const order = await first.order();
  const refused = await second.order();
  expect([refused.status, refused.text]).toEqual([503, expect.stringContaining('Réessayez dans une minute')]);

  const look = () =>
    site.shop.web.fetch(new Request(`${SHOP_URL}/legal/notice`, { headers: { 'X-Sender': '198.51.100.7' } }));
  const flood = await Promise.all(Array.from({ length: 700 }, look));
  expect(flood.filter(({ status }) => status === 429).length).toBeGreaterThanOrEqual(100);
  expect((await first.payByCard(order)).title).toMatch(/^Commande/);
  expect((await second.agree(refused)).status).toBe(200);
});

test('the line lets a few in at once, in order, and turns the rest away', async () => {
  const line = createLine(2, 3);
  const [started, ends] = [[], []];
  const entries = [0, 1, 2, 3, 4, 5].map((index) =>
    line.enter(() => new Promise((end) => ends.push(() => end(index)) && started.push(index))),
  );
  expect(await entries[5]).toBeNull();
  for (let index = 0; index < 5; index++) {
    await expect.poll(() => started.length).toBe(Math.min(5, index + 2));
    ends[index]();
  }
  expect([started, await Promise.all(entries)]).toEqual([
    [0, 1, 2, 3, 4],
    [0, 1, 2, 3, 4, null],
  ]);
});

test('the addresses of one IPv6 network are one sender', () => {
  const [home, same, other] = ['2001:db8::1', '2001:0db8:0:0:ffff::2', '2001:db8:0:1::1'].map(networkOf);
  expect([same === home, other === home, networkOf('::ffff:192.0.2.1')]).toEqual([true, false, '192.0.2.1']);
});

test('notifications lead: a waiting buyer costs three reads a minute, and a crowd stays within the bound', async () => {
  const listen = `127.0.0.1:${await freePort()}`;
  const site = await openWebShop();
  const notifications = { listen, publicUrl: `http://${listen}` };
  await site.till.stop();
  await site.till.setUp({ ...site.config, notifications });
  await site.till.start();
  await site.clock.pass(10_000);
  const reads = () => site.ancv.requests().length + site.lyra.requests().length;

  const buyer = site.buyer();
  const waiting = await buyer.ask(await buyer.order(ONE_ADULT));
  const count = () => site.shop.count('readTransaction');
  await site.clock.pass(60_000);
  expect(count()).toBe(3);
  site.ancv.phone(ACCOUNTS.rich.id).approve();
  const [{ id }] = site.ancv.transactions();
  await site.until(
    hubReceivers(async () => site.hub(), site.clock).ancv(JSON.stringify({ transaction: { id } })),
  );
  expect((await waiting.reload()).title).toMatch(/^Commande/);

  for (let index = 0; index < 150; index++) {
    const each = site.buyer();
    await each.atBank(await each.order(ONE_ADULT));
  }
  await site.clock.pass(30_000);
  const before = reads();
  await site.clock.pass(60_000);
  expect(reads() - before).toBeLessThanOrEqual(310);
}, 60_000);

test('a buyer’s details and link are deleted in time', async () => {
  const site = await openWebShop();
  const [paid, unpaid] = [await site.buyer().buy(), await site.buyer().order()];
  const statusesAfter = async (days) => {
    site.clock.sleep(days * DAY_MS);
    await site.clock.pass(60_000);
    return [(await paid.reload()).status, (await unpaid.reload()).status];
  };
  expect([await statusesAfter(29), await statusesAfter(2), await statusesAfter(370)]).toEqual([
    [200, 200],
    [200, 404],
    [404, 404],
  ]);
});

test('a manager erases a buyer, whose ticket stays valid', async () => {
  const site = await openWebShop();
  const buyer = site.buyer();
  const order = await buyer.order(ONE_ADULT);
  await site.till.obey('site.forget-buyer', { email: buyer.email.toUpperCase() });
  const done = await buyer.payWithConnect(order, undefined, { id: ACCOUNTS.rich.email });
  const [code] = site.shop.store().tuples('SELECT code FROM tickets').flat();
  await site.clock.pass(60_000);
  expect([(await done.reload()).status, await site.admit(code)]).toEqual([404, 'valid']);
  await site.shop.stop();
  expect(readFileSync(join(site.shop.path, 'guichet.db'), 'latin1')).not.toMatch(/acheteur-|principal@/i);
});
