import { cpSync, rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { exchangeOnce } from '../../electron/hosts/cli/own-terminal.ts';
import { awaitsRefillFrom } from '../../electron/hub/core/generations.ts';
import { countBookings } from '../../electron/hub/ledger/bookings.ts';
import { saveTickets } from '../../electron/hub/ledger/tickets.ts';
import { mirror } from '../../electron/selling/refunds/elsewhere.ts';
import { ticketsOf } from '../../electron/selling/tickets/tickets.ts';
import { beginAgain } from '../../electron/site/hand-over.ts';
import { loadMembership } from '../../electron/site/membership.ts';
import { ACCOUNTS } from '../../simulator/ancv/index.ts';
import { backUpNow } from '../support/restore.ts';
import { tempFolder } from '../support/site.ts';
import { SATURDAY, shownAt, withLesson } from '../support/slots.ts';
import { copyHub, idOf, lastTickets, onBothDatabases, openSite } from '../support/whole-site.ts';

// The site's simulation found each of these sequences.

const product = (terminal, sku) =>
  terminal.do('catalog.browse', { query: '', category: null }).products.find((each) => each.sku === sku);
const report = (terminal) => terminal.askHub('report', { from: 0, until: 40_000, environment: 'test' });
const refundOf = (saleId) => ({ saleId, lines: [{ lineId: 1, quantity: 1 }], earlierRefunds: 0 });
const lastSale = (terminal) => terminal.views().status.lastSale.id;

/** Returns the way to put a terminal's whole folder back. */
async function copyFolder(terminal) {
  const aside = tempFolder(onTestFinished);
  await terminal.stop();
  cpSync(terminal.path, aside, { recursive: true });
  await terminal.start();
  return async () => {
    await terminal.stop();
    rmSync(terminal.path, { recursive: true });
    cpSync(aside, terminal.path, { recursive: true });
    await terminal.start();
  };
}

const vouchFor = (terminal) =>
  terminal.whileOff(({ store }) => beginAgain(store, crypto.randomUUID(), 'Responsable'));

test('a hub that was put back is found out by a gate, even once it has passed the revision that the gate knew', async () => {
  const site = await openSite();
  const [second, gate] = [await site.add('caisse-2'), await site.add('portique', { pairAs: 'gate' })];
  const [putFolderBack, putHubBack] = [await copyFolder(second), await copyHub(site)];
  await second.sell(['adult']);
  for (const terminal of [site.first, second, gate]) terminal.cut();
  await putFolderBack();
  await putHubBack();

  await second.mend();
  await second.sell(['child', 'child']);
  await second.obey('refund.make', { ...refundOf(lastSale(second)), lines: [{ lineId: 1, quantity: 2 }] });
  const codes = lastTickets(second);
  const { generation } = loadMembership(gate.folder().store);
  await gate.mend();

  expect(loadMembership(gate.folder().store).generation).not.toBe(generation);
  gate.cut();
  await gate.obey('control.scan', { text: codes[0] });
  expect(gate.views().control.admission.kind).toBe('refunded');
});

test('a hub that is put back a second time waits again for every till', async () => {
  const site = await openSite();
  const [second, third] = [await site.add('caisse-2'), await site.add('caisse-3')];
  await second.sell(['adult']);
  await second.obey('day.close', { count: null });
  const refund = refundOf(lastSale(second));
  const putHubBack = await copyHub(site);
  await site.first.sell(['child']);
  await putHubBack();

  await third.obey('refund.make', refund);
  third.cut();
  await putHubBack();
  expect((await site.first.reply('refund.make', refund)).problem?.code).toBe('refund-site-refilling');
});

test('of two products that a put-back hub let take one reference, the same stays everywhere', async () => {
  const site = await openSite();
  const second = await site.add('caisse-2');
  const add = (till, price) =>
    till.obey('product.save', {
      was: null,
      product: { ...product(till, 'cap'), sku: 'towel', barcode: null, price },
    });
  const putHubBack = await copyHub(site);
  site.first.cut();
  await add(second, 700);
  second.cut();
  await putHubBack();
  await site.first.mend();
  await add(site.first, 800);
  await second.mend();

  const kept = await site
    .hub()
    .db.selectFrom('records')
    .select('value')
    .where('label', '=', 'towel')
    .execute();
  const prices = [site.first, second].map((till) => product(till, 'towel').price);
  expect(kept.map(({ value }) => JSON.parse(value).price)).toEqual([...new Set(prices)]);
  expect(kept).toHaveLength(1);
});

test('a sale refunded twice is listed even if both refunds reach a restored hub before the sale', async () => {
  const site = await openSite();
  const [seller, third] = [await site.add('caisse-2'), await site.add('caisse-3')];
  const [beforeSale] = [await copyHub(site)];
  await seller.sell(['adult']);
  await seller.obey('day.close', { count: null });
  const refund = refundOf(lastSale(seller));
  const beforeRefund = await copyHub(site);
  for (const till of [site.first, seller]) till.cut();
  await third.obey('refund.make', refund);
  third.cut();
  await beforeRefund();
  await site.first.mend();
  await site.first.obey('refund.make', refund);

  await beforeSale();
  await third.mend();
  await seller.mend();
  expect(await site.conflicts()).toEqual(['refunded-twice']);
});

test('a seller that was put back with the hub learns that another till had refunded its sale', async () => {
  const site = await openSite();
  const seller = await site.add('caisse-2');
  await seller.sell(['adult']);
  const refund = refundOf(lastSale(seller));
  const [putFolderBack, putHubBack] = [await copyFolder(seller), await copyHub(site)];
  await site.first.obey('refund.make', refund);
  seller.cut();
  await putFolderBack();
  await putHubBack();
  await seller.mend();
  expect((await seller.reply('refund.make', refund)).ok).toBe(false);
});

onBothDatabases((newDatabase) => {
  const open = async () => openSite({ database: await newDatabase() });

  test('a basket that a put-back folder sells to a second customer counts twice, and is refunded once', async () => {
    const site = await open();
    const second = await site.add('caisse-2');
    second.fill(['adult']);
    const putFolderBack = await copyFolder(second);
    await second.sell([]);
    const refund = refundOf(lastSale(second));
    await putFolderBack();
    await site.clock.pass(1000);
    await vouchFor(second);
    await site.first.obey('refund.make', refund);
    await second.sell(['child']);

    expect(lastSale(second)).toBe(refund.saleId);
    expect(await report(second)).toMatchObject({ sales: 2, net: 2000 });
    expect((await second.reply('refund.make', refund)).problem.code).toBe('refunded-elsewhere');
  });

  test('late copies of an earlier epoch’s calls neither shut a terminal out nor raise an alarm', async () => {
    const site = await open();
    const second = await site.add('caisse-2');
    const [hub, sent] = [site.hub(), []];
    const { wire } = hub;
    hub.wire = (request) => {
      if (/resume|push/.test(request.path)) sent.push(request);
      return wire(request);
    };
    await vouchFor(second);
    await second.sell(['adult']);
    const late = [...sent];
    const restore = await backUpNow(second.path, site.clock);
    await second.stop();
    await restore();
    await second.start();
    await site.clock.pass(1000);

    for (const request of late) await site.until(wire(request));
    await second.sell(['child']);
    expect([second.app().site.state().fault, await site.conflicts()]).toEqual([null, []]);
  });
});

test('a late copy of an epoch’s first call, which a put-back hub has never seen, does not begin it again', async () => {
  const site = await openSite();
  const second = await site.add('caisse-2');
  const putHubBack = await copyHub(site);
  await vouchFor(second);
  const [nonce] = loadMembership(second.folder().store).nonces;
  await vouchFor(second);
  await putHubBack();
  await site.clock.pass(40_000);

  const late = { nonce, journalKey: second.app().core.journalKey, from: null };
  await expect(second.askHub('resume', late)).rejects.toThrow();
  await second.sell(['adult']);
  await site.clock.pass(40_000);
  expect(await report(site.first)).toMatchObject({ sales: 1 });
  expect(await site.conflicts()).toEqual([]);
});

test('a terminal that is restored twice goes on, though the first restore’s call comes last', async () => {
  const site = await openSite();
  const second = await site.add('caisse-2');
  await vouchFor(second);
  await second.sell(['adult']);

  const erased = { nonce: 'never-answered', journalKey: second.app().core.journalKey, from: null };
  await second.askHub('resume', erased);
  await second.sell(['child']);
  await site.clock.pass(40_000);
  expect([second.app().site.state().fault, await site.conflicts()]).toEqual([null, []]);
  expect(await report(site.first)).toMatchObject({ sales: 2 });
});

test('a folder that was put back is listed even if its first word of it is lost', async () => {
  const site = await openSite();
  const second = await site.add('caisse-2');
  const putFolderBack = await copyFolder(second);
  await second.sell(['adult']);
  second.cut('down', 'diverged');
  await putFolderBack();
  await site.clock.pass(1000);
  await second.mend();
  expect(await site.conflicts()).toEqual(['put-back']);
});

test('a gate whose clock was in a later year for a moment still knows what was refunded', async () => {
  const site = await openSite();
  const gate = await site.add('portique', { pairAs: 'gate' });
  await site.first.sell(['adult']);
  await site.first.obey('refund.make', refundOf(lastSale(site.first)));

  const { clock } = gate.app().core;
  const { now } = clock;
  clock.now = () => now() + 300 * 86_400_000;
  await site.first.sell(['three']);
  await site.first.sell(['three']);
  clock.now = now;
  const known = gate
    .folder()
    .store.all("SELECT standing ->> 'status' AS status FROM site_tickets ORDER BY 1");
  expect(known.map(({ status }) => status)).toEqual(['refunded', 'valid', 'valid']);
});

test('a sale’s file that arrives late does not make its refunded ticket valid again', async () => {
  const site = await openSite();
  const second = await site.add('caisse-2');
  await site.first.sell(['adult']);
  const [saleId, [code]] = [lastSale(site.first), lastTickets(site.first)];
  const file = await second.askHub('sale.read', { saleId });
  await site.first.obey('refund.make', refundOf(saleId));

  const { store } = second.folder();
  store.write(() => mirror(store, file));
  second.cut();
  await second.obey('control.scan', { text: code });
  expect(second.views().control.admission.kind).toBe('refunded');
});

test('a folder that is put back to the start of its epoch is listed, and goes on once it is vouched for', async () => {
  const site = await openSite();
  const second = await site.add('caisse-2');
  second.cut();
  await vouchFor(second);
  const putFolderBack = await copyFolder(second);
  await second.mend();
  await second.sell(['adult']);
  await putFolderBack();
  await second.mend();
  expect(await site.conflicts()).toEqual(['put-back']);

  await vouchFor(second);
  await second.sell(['child']);
  expect(await report(second)).toMatchObject({ sales: 2 });
});

onBothDatabases((newDatabase) => {
  test('the right to refund comes back from a till that has forgotten asking for it', async () => {
    const site = await openSite({ database: await newDatabase() });
    const second = await site.add('caisse-2');
    await site.first.sell(['adult']);
    const saleId = lastSale(site.first);
    const hold = () => second.askHub('sale.hold', { saleId, key: 'f'.repeat(32) });
    await hold();
    expect(await hold()).toHaveProperty('file');
    expect(await site.first.reply('refund.make', refundOf(saleId))).toMatchObject({
      problem: { code: 'refund-under-way' },
    });

    await site.clock.pass(40_000);
    expect(await site.first.reply('refund.make', refundOf(saleId))).toMatchObject({ ok: true });
  });
});

test.each(['before', 'after'])(
  'a refund made %s a put-back folder ends its sale again withdraws both sets of tickets',
  async (when) => {
    const site = await openSite();
    const second = await site.add('caisse-2');
    await second.obey('basket.add', { sku: 'adult' });
    const { id: saleId, remaining } = second.views().till.sale;
    const offer = { method: 'ancv-id', beneficiary: ACCOUNTS.rich.id };
    await second.obey('payment.start', { saleId, remaining, offer });
    const putFolderBack = await copyFolder(second);
    site.ancv.phone(ACCOUNTS.rich.id).approve();
    await site.clock.pass(10_000);
    const [first] = lastTickets(second);
    // Past ANCV's 4 hours, the refund is in cash, so the payment still stands.
    site.clock.jump(5 * 3_600_000);
    const inCash = { ...refundOf(saleId), otherWay: 'cash' };
    if (when === 'before') await second.obey('refund.make', inCash);
    await putFolderBack();
    await site.clock.pass(10_000);
    await vouchFor(second);
    await site.clock.pass(40_000);

    const [again] = lastTickets(second);
    expect(again).not.toBe(first);
    if (when === 'after') await site.first.obey('refund.make', inCash);
    for (const text of [first, again]) {
      await site.first.obey('control.scan', { text });
      expect(site.first.views().control.admission.kind).toBe('refunded');
    }
  },
);

test('one exchange, as a single command makes, ends a restored hub’s wait for that terminal', async () => {
  const site = await openSite();
  const second = await site.add('caisse-2');
  const id = idOf(second);
  await second.stop();
  const putHubBack = await copyHub(site);
  await site.first.sell(['adult']);
  await putHubBack();
  const isAwaited = () => site.until(awaitsRefillFrom(site.hub().db, id));
  expect(await isAwaited()).toBe(true);
  await site.until(exchangeOnce(second.path, null, site.hub()));
  expect(await isAwaited()).toBe(false);
});

test('a slot that is overfilled while the hub is refilled is listed once every till has been heard', async () => {
  const site = await openSite({ config: withLesson({ capacity: 1, allotment: 0 }) });
  const [second, third] = [await site.add('caisse-2'), await site.add('caisse-3')];
  const putHubBack = await copyHub(site);
  for (const till of [second, third]) till.cut();
  // The hub grants the one place twice, since nobody can tell it that it was put back.
  await site.first.obey('basket.add', { sku: 'lesson', when: SATURDAY });
  site.first.cut();
  await site.first.sell([]);
  await putHubBack();
  await second.mend();
  await second.obey('basket.add', { sku: 'lesson', when: SATURDAY });
  await second.sell([]);
  await site.first.mend();
  expect(await site.conflicts()).toEqual([]);
  await third.mend();
  expect(await site.conflicts()).toEqual(['oversold']);
});

test('a refund frees the place of a twin ticket that only the hub knows', async () => {
  const site = await openSite({ config: withLesson({ allotment: 0 }) });
  const till = site.first;
  await till.obey('basket.add', { sku: 'lesson', when: SATURDAY });
  await till.sell([]);
  const saleId = lastSale(till);
  const twins = ticketsOf(till.folder().store, saleId).map((ticket) => ({ ...ticket, saleId, id: 'twin' }));
  await site.until(
    site.hub().change(async (change) => {
      await saveTickets(change, twins);
      await countBookings(change, idOf(till), twins);
    }),
  );
  await site.clock.pass(1000);
  expect(shownAt(till, SATURDAY).sold).toBe(2);
  await till.obey('refund.make', refundOf(saleId));
  await site.clock.pass(1000);
  expect(shownAt(till, SATURDAY).sold).toBe(0);
});
