import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MANAGER_PIN } from '../support/site.ts';
import { lastTickets, onBothDatabases, openSite } from '../support/whole-site.ts';

const refundOf = (saleId, quantity = 1, earlierRefunds = 0) => ({
  saleId,
  lines: [{ lineId: 1, quantity }],
  earlierRefunds,
});
const lastSale = (terminal) => terminal.views().status.lastSale.id;
const net = async (terminal) =>
  (await terminal.askHub('report', { from: 0, until: 40_000, environment: 'test' })).net;

async function scan(gate, text) {
  await gate.obey('control.scan', { text });
  return gate.views().control.admission;
}

onBothDatabases((newDatabase) => {
  async function threeTills() {
    const site = await openSite({ database: await newDatabase() });
    return { site, first: site.first, second: await site.add('caisse-2'), third: await site.add('caisse-3') };
  }

  test('a card gives its entries once across the gates', async () => {
    const { site, first, second, third } = await threeTills();
    await first.sell(['three']);
    const [code] = lastTickets(first);
    const verdicts = [];
    for (const gate of [second, third, second, third]) {
      verdicts.push(await scan(gate, code));
      await site.clock.pass(4000);
    }
    expect(verdicts.map(({ kind, entriesLeft }) => entriesLeft ?? kind)).toEqual([2, 1, 0, 'used']);
    expect(third.views().control.name).toBe('Carte 3 entrées');
  });

  test('of three gates that race for one entry, one wins', async () => {
    const { site, first, second, third } = await threeTills();
    await first.sell(['adult']);
    const [text] = lastTickets(first);
    const gates = [first, second, third];
    await site.until(Promise.all(gates.map((gate) => gate.call('control.scan', { text }))));
    expect(gates.map((gate) => gate.views().control.admission.kind).sort()).toEqual([
      'used',
      'used',
      'valid',
    ]);
    expect(await site.conflicts()).toEqual([]);
  });

  test('a gate that is cut off admits a valid ticket, and a double or refunded entry is listed later', async () => {
    const { site, first, second, third } = await threeTills();
    await first.sell(['adult', 'adult', 'adult']);
    const [used, twice, refunded] = lastTickets(first);
    await scan(third, used);
    second.cut('hanging');
    await scan(third, twice);
    await first.obey('refund.make', refundOf(lastSale(first)));
    await site.clock.pass(1000);

    expect((await scan(second, used)).kind).toBe('used');
    expect([(await scan(second, twice)).kind, (await scan(second, refunded)).kind]).toEqual([
      'valid',
      'valid',
    ]);
    expect((await scan(third, refunded)).kind).toBe('refunded');
    await second.mend();
    expect((await site.conflicts()).sort()).toEqual(['double-entry', 'refunded-entry']);
  });

  test('an entry whose reply is lost counts once', async () => {
    const { site, first, second, third } = await threeTills();
    await first.sell(['three']);
    const [code] = lastTickets(first);
    second.cut('deaf', 'admit');
    expect(await scan(second, code)).toEqual({ kind: 'valid', entriesLeft: 2 });
    expect(await scan(third, code)).toEqual({ kind: 'valid', entriesLeft: 1 });
    expect(await site.conflicts()).toEqual([]);
  });

  test('another till asks the seller for a sale of the day, pays out, and records the refund', async () => {
    const { first, second, third } = await threeTills();
    await second.sell(['adult', 'adult']);
    const [saleId, [, code]] = [lastSale(second), lastTickets(second)];
    await third.obey('refund.make', refundOf(saleId));

    expect([third.journal('refund'), second.journal('refund')]).toMatchObject([
      [{ saleNumber: 1, total: 1200 }],
      [],
    ]);
    expect(third.views().giveBacks).toMatchObject([{ way: 'cash', amount: 1200 }]);
    expect((await scan(first, code)).kind).toBe('refunded');
    expect(await second.obey('refund.plan', { saleId, lines: [] })).toMatchObject({
      refundable: [{ quantity: 1 }],
    });
    expect((await second.reply('refund.make', refundOf(saleId, 2, 1))).problem.code).toBe('refund-too-large');
    await second.obey('refund.make', refundOf(saleId, 1, 1));
    expect(await net(first)).toBe(0);
  });

  test('of three tills that refund one sale at once, one does', async () => {
    const { site, first, second, third } = await threeTills();
    await second.sell(['adult']);
    const refund = refundOf(lastSale(second));
    await second.obey('day.close', { count: null });
    await second.obey('day.open', { float: 0 });
    const tills = [first, second, third];
    const replies = await site.until(
      Promise.all(tills.map((till) => till.call('refund.make', refund, MANAGER_PIN))),
    );
    expect(replies.filter(({ ok }) => ok)).toHaveLength(1);
    expect([await net(first), await site.conflicts()]).toEqual([0, []]);
  });

  test('a till that is cut off refunds only what it has not handed over, and nobody else refunds that', async () => {
    const { first, second } = await threeTills();
    await second.sell(['adult']);
    const closed = lastSale(second);
    await second.obey('day.close', { count: null });
    await second.obey('day.open', { float: 0 });
    await second.sell(['adult']);
    const today = lastSale(second);
    second.cut();
    await second.obey('day.close', { count: null });
    await second.obey('day.open', { float: 0 });

    expect((await second.reply('refund.make', refundOf(closed))).problem.code).toBe('refund-cut-off');
    expect((await first.reply('refund.make', refundOf(today))).problem).toEqual({
      code: 'refund-seller-silent',
      detail: 'caisse-2',
    });
    await first.obey('refund.make', refundOf(closed));
    await second.obey('refund.make', refundOf(today));
    await second.mend();
    expect((await first.reply('refund.make', refundOf(today))).ok).toBe(false);
    expect(await net(first)).toBe(0);
  });

  test('a right whose reply is lost is released, and refunds nothing', async () => {
    const { first, second, third } = await threeTills();
    await first.sell(['adult']);
    const refund = refundOf(lastSale(first));
    await first.obey('day.close', { count: null });
    second.cut('deaf', 'sale.hold');
    expect((await second.reply('refund.make', refund)).problem.code).toBe('refund-cut-off');
    await third.obey('refund.make', refund);
    expect([second.journal('refund').length, await net(first)]).toEqual([0, 0]);
  });

  test('a Connect payment is cancelled at ANCV by a till that did not take it', async () => {
    const { site, first, second } = await threeTills();
    first.fill(['adult']);
    await first.payWithConnect(1200);
    await second.obey('refund.make', refundOf(lastSale(first)));
    await site.clock.pass(2000);
    expect(second.journal('give-back')).toMatchObject([{ way: 'ancv-id', amount: 1200, status: 'done' }]);
    expect(first.count('cancel')).toBe(1);
  });
});

test('the seller of a remote order learns that another till has refunded it, and owes its tickets no more', async () => {
  const site = await openSite();
  const [seller, other] = [site.first, await site.add('caisse-2')];
  seller.fill(['adult']);
  const { id: saleId, remaining } = seller.sale();
  seller.do('request.send', {
    saleId,
    remaining,
    customer: 'Groupe 12',
    days: 7,
    method: 'ancv-qr',
    to: 'groupe@example.org',
  });
  await site.clock.pass();
  seller.phone.scan(site.ancv.payableCodes()[0].qrText);
  seller.phone.approve();
  await site.clock.pass(10_000);
  const { edition } = seller.views().followUps;

  await other.obey('refund.make', refundOf(saleId));
  await site.clock.pass(2000);
  expect(JSON.stringify(seller.do('follow-up.list'))).toContain('"refunded"');
  expect(seller.views().followUps.edition).not.toBe(edition);
  expect(seller.folder().store.all('SELECT * FROM undelivered_tickets')).toEqual([]);
});

test('a till whose database was put back refunds nothing alone', async () => {
  const site = await openSite();
  const till = await site.add('caisse-2');
  await till.sell(['adult']);
  const refund = refundOf(lastSale(till));
  await till.stop();
  const older = readFileSync(join(till.path, 'guichet.db'));
  await till.start();
  await till.obey('refund.make', refund);
  await till.stop();
  writeFileSync(join(till.path, 'guichet.db'), older);
  till.cut();
  await till.start();
  expect((await till.reply('refund.make', refund)).problem.code).toBe('refund-cut-off');
});
