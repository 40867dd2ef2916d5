import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { HUB_KEEPER } from '../../electron/app/hub-keeper.ts';
import { askerOf } from '../../electron/connectors/hub/pairing.ts';
import { finishReplacing } from '../../electron/office/site/replace.ts';
import { DAY_MS } from '../../shared/moment.ts';
import { qrText } from '../../simulator/ancv/qr-code.ts';
import { CUSTOMER } from '../support/customers.ts';
import { backUpNow } from '../support/restore.ts';
import { MANAGER_PIN, MONTHLY_PASS, TICKET_PRODUCTS } from '../support/site.ts';
import { formOf, openCardSite, sellByCard } from '../support/site-cards.ts';
import { idOf, lastTickets, onBothDatabases, openSite } from '../support/whole-site.ts';

const MINUTE_MS = 60_000;
const OUTAGE = { operation: 'any', when: 'before', fault: 'drop', times: Infinity };

const report = (terminal) => terminal.askHub('report', { from: 0, until: 40_000, environment: 'test' });
const lastSale = (terminal) => terminal.views().status.lastSale;
const listed = (terminal) =>
  terminal.views().review.filter(({ kind }) => /^(restored-sale|stuck|tickets)/.test(kind));
const workAt = (site) => site.until(site.hub().db.selectFrom('open_work').selectAll().execute());
const refundOne = (terminal, saleId, earlierRefunds = 0) =>
  terminal.reply('refund.make', { saleId, lines: [{ lineId: 1, quantity: 1 }], earlierRefunds });

/** All that a terminal derives from its journal. */
function booksOf(terminal) {
  const { store } = terminal.folder();
  return [
    "SELECT id, reference, origin, status, created_at, basket, ended_at, day, total, number, journal_seq FROM sales WHERE status <> 'open' ORDER BY id",
    'SELECT * FROM sales_by_tender',
    "SELECT id, sale_id, method, asked, state FROM attempts WHERE state ->> 'status' = 'paid' ORDER BY id",
    'SELECT id, sale_id, position, code, status FROM tickets ORDER BY id',
    'SELECT id, sale_id, number, journal_seq FROM refunds ORDER BY id',
    'SELECT attempt_id, reason, refund_id, way, amount, status FROM give_backs ORDER BY 1, 3',
    'SELECT journal_seq, period, number, first_day, rolled_up FROM closings',
    'SELECT id, ticket_id, at FROM admissions ORDER BY id',
    "SELECT value FROM documents WHERE name = 'day'",
  ].map((query) => store.all(query));
}

async function replace(site, replaces, wire) {
  return site.pair(await site.lone('neuve', { float: null }), 'till', { replaces, wire });
}

async function retire(site, terminal, heir) {
  const id = idOf(terminal);
  await terminal.stop();
  await site.first.obey('site.retire', { id, heir: idOf(heir) });
  await site.clock.pass(MINUTE_MS);
}

async function sendRequest(till) {
  till.fill(['adult']);
  const saleId = till.sale().id;
  const to = 'client@example.org';
  till.do('request.send', {
    saleId,
    remaining: 1200,
    customer: 'Mme Durand',
    days: 7,
    method: 'ancv-qr',
    to,
  });
  await till.clock.pass(1000);
  return saleId;
}

onBothDatabases((newDatabase) => {
  test('a new folder becomes a dead till, with its books, and goes on beyond any number that it can have printed', async () => {
    const site = await openSite({ database: await newDatabase() });
    const dead = await site.add('caisse-2');
    await dead.sell(['adult', 'adult']);
    const yesterday = lastSale(dead).id;
    await dead.obey('day.close', { count: null });
    site.clock.jump(20 * DAY_MS);
    await dead.stop();
    await dead.start();
    dead.do('day.open', { float: 5000 });
    dead.fill(['adult', 'child']);
    await dead.payWithConnect();
    await dead.sell(['three']);
    const [card] = lastTickets(dead);
    await dead.obey('control.scan', { text: card });
    expect((await refundOne(dead, yesterday)).ok).toBe(true);
    dead.fill(['cap']);
    dead.do('sale.abandon', { saleId: dead.sale().id });
    await site.clock.pass(MINUTE_MS);
    const [books, expected] = [booksOf(dead), dead.do('day.report', {}, MANAGER_PIN).report];
    dead.cut();
    await dead.sell(['cap']);
    expect(lastSale(dead).number).toBe(4);

    const till = await replace(site, idOf(dead));
    expect(booksOf(till)).toEqual(books);
    expect([till.folder().settings.terminalId, await till.verify()]).toMatchObject([
      'caisse-2',
      { ok: true },
    ]);
    const { takings, drawer, perpetual } = expected;
    expect(till.do('day.report', {}, MANAGER_PIN).report).toMatchObject({ takings, drawer, perpetual });
    expect(till.journal('action').find(({ action }) => action === 'restore').detail).toContain(
      '20001 (tickets)',
    );

    await till.obey('control.scan', { text: card });
    expect(till.views().control.admission).toMatchObject({ kind: 'valid', entriesLeft: 1 });
    expect((await refundOne(till, yesterday, 1)).ok).toBe(true);
    expect((await refundOne(till, yesterday, 2)).problem.code).toBe('refund-too-large');
    await till.sell(['child']);
    expect(lastSale(till).number).toBe(20_001);
    await till.obey('day.close', { count: null });
    expect(till.journal('closing').at(-1)).toMatchObject({
      number: 21,
      takings: { sales: takings.sales + 800, refunds: 2400 },
      drawer: { expectedCash: drawer.expectedCash + 800 - 1200 },
    });
    expect(await report(till)).toMatchObject({ sales: 4, net: takings.sales + 800, admissions: 2 });

    await dead.mend();
    expect(dead.refusalOf('basket.add', { sku: 'cap' })).toBe('site-replaced');
    await expect(site.pair(dead)).rejects.toThrow('site-replaced');
    expect([await till.verify(), site.errors]).toMatchObject([{ ok: true }, []]);
  });

  test('an heir takes over a request, a deposit and a partly paid sale, of which the hub knows no name', async () => {
    const cabin = { sku: 'cabin', name: 'Cabine', price: 15, vat: 20, ancvEligible: true };
    const config = { products: [...TICKET_PRODUCTS, cabin] };
    const site = await openSite({ config, database: await newDatabase() });
    const [gone, heir] = [await site.add('caisse-2'), await site.add('caisse-3')];
    await gone.sell(['adult']);
    expect(gone.folder().store.all("SELECT 1 FROM outbox WHERE kind = 'open-work'")).toEqual([]);
    const request = await sendRequest(gone);
    gone.fill(['cabin']);
    const deposit = gone.sale().id;
    gone.do('deposit.take', { saleId: deposit, days: 3, customer: 'M. Martin' });
    await site.clock.pass(100);
    gone.phone.scan(site.ancv.displayedQr());
    gone.phone.approve();
    await site.clock.pass(1000);
    await gone.sell(['adult', 'child'], { method: 'cash', handed: 500 });
    const partly = gone.sale().id;
    const work = await workAt(site);
    expect(work).toHaveLength(3);
    expect(JSON.stringify(work)).not.toMatch(/Durand|Martin|example\.org/);

    for (const unfit of [null, idOf(gone), 'nobody'])
      expect((await site.first.reply('site.retire', { id: idOf(gone), heir: unfit })).problem.code).toBe(
        'site-needs-heir',
      );
    await retire(site, gone, heir);
    expect((await workAt(site)).map(({ terminal, heir }) => [terminal, heir])).toEqual(
      work.map(() => [idOf(heir), null]),
    );
    expect(listed(heir)).toMatchObject([{ kind: 'restored-sale', remaining: 1500 }]);
    expect(heir.refusalOf('sale.resume', { saleId: partly })).toBe('restored-sale');
    heir.do('review.settle-restored', { saleId: partly, ended: false }, MANAGER_PIN);
    heir.do('sale.resume', { saleId: partly });
    await heir.pay({ method: 'cash', handed: 1500 });
    // The first five euros are in the other till's drawer.
    expect(heir.do('day.report', {}, MANAGER_PIN).report.drawer.expectedCash).toBe(1500);

    heir.do('deposit.capture', { saleId: deposit, amount: 200 });
    heir.phone.scan(qrText(site.ancv.preTransactions()[0]));
    heir.phone.approve();
    await gone.start();
    await site.clock.pass(2 * MINUTE_MS);
    heir.do('follow-up.hand-over', { saleId: request });
    expect([site.ancv.taken(), gone.journal('sale').length]).toEqual([1400, 1]);
    expect(await report(heir)).toMatchObject({ sales: 4, net: 1200 + 2000 + 200 + 1200 });
    expect(gone.refusalOf('day.open', { float: 0 })).toBe('site-retired');
    await expect(site.pair(gone)).rejects.toThrow('site-retired');
    expect(site.errors).toEqual([]);
  });
});

test('a download that is cut short goes on where it was, and nothing is sold meanwhile', async () => {
  const site = await openSite();
  const dead = await site.add('caisse-2');
  await dead.sell(['adult']);
  await dead.obey('control.scan', { text: lastTickets(dead)[0] });
  const request = await sendRequest(dead);
  const replaces = idOf(dead);
  await dead.stop();
  const asked = [];
  const wire = (most) => (call) =>
    call.path.endsWith('past') && asked.push(JSON.parse(call.body).row) > most
      ? Promise.reject(new Error('The link is down.'))
      : site.hub().wire(call);

  const till = await site.lone('neuve');
  await expect(site.pair(till, 'till', { replaces, wire: wire(1) })).rejects.toThrow('site-unreachable');
  await till.start();
  expect(till.refusalOf('basket.add', { sku: 'cap' })).toBe('site-replacing');
  await till.whileOff((folder) => finishReplacing(folder, null, askerOf(wire(Infinity), ''), site.clock));
  await site.clock.pass(MINUTE_MS);

  expect(asked.filter((row) => row === 0)).toHaveLength(1);
  expect([await till.verify(), till.journal('sale').length]).toMatchObject([{ ok: true }, 1]);
  await till.stop();
  await till.start();
  expect(till.do('follow-up.list')).toMatchObject([{ saleId: request, state: 'waiting' }]);
});

test('only an unused folder replaces a till, and never the one that holds the hub', async () => {
  const site = await openSite();
  const [second, used] = [await site.add('caisse-2'), await site.lone('ancienne')];
  await used.sell(['cap']);
  await expect(site.pair(used, 'till', { replaces: idOf(second) })).rejects.toThrow('site-folder-used');
  await expect(replace(site, idOf(site.first))).rejects.toThrow('site-own-hub');
  const credential = `${idOf(second)}.guess`;
  await expect(askerOf(site.hub().wire, '')('pairing.estate', { credential })).rejects.toThrow(
    'site-unknown-terminal',
  );
  expect(
    (await site.first.reply('site.retire', { id: idOf(site.first), heir: idOf(second) })).problem.code,
  ).toBe('site-own-hub');
  expect(await second.askHub('status')).toMatchObject({ conflicts: [] });
});

test.each(['an heir', 'a replacement'])(
  '%s returns owed money only on a manager’s word, and once',
  async (who) => {
    const site = await openCardSite();
    const gone = await site.add('caisse-2');
    await sellByCard(gone);
    const saleId = lastSale(gone).id;
    const endOutage = site.lyra.inject(OUTAGE);
    await refundOne(gone, saleId);
    await site.clock.pass(1000);
    let till = site.first;
    if (who === 'an heir') await retire(site, gone, till);
    else {
      const id = idOf(gone);
      await gone.stop();
      till = await site.pair(await site.lone('neuve'), 'till', { replaces: id });
    }
    endOutage();
    await site.clock.pass(5 * MINUTE_MS);
    await gone.start();
    await site.clock.pass(MINUTE_MS);
    expect([site.lyra.taken(), listed(till)]).toMatchObject([
      2400,
      [{ kind: 'stuck-give-back', amount: 1200 }],
    ]);

    await till.obey('review.settle-give-back', {
      giveBackId: listed(till)[0].id,
      way: 'card-form',
      note: '',
    });
    await site.clock.pass(MINUTE_MS);
    expect([site.lyra.taken(), listed(till)]).toEqual([1200, []]);
    expect((await refundOne(site.first, saleId, 1)).ok).toBe(true);
    await site.clock.pass(MINUTE_MS);
    expect([site.lyra.taken(), await report(till), site.errors]).toMatchObject([0, { sales: 1, net: 0 }, []]);
  },
);

test('tickets that were paid and not collected are handed over by the heir, and open the gate', async () => {
  const site = await openSite();
  const [gone, heir] = [await site.add('caisse-2'), site.first];
  const saleId = await sendRequest(gone);
  gone.phone.scan(qrText(site.ancv.preTransactions()[0]));
  gone.phone.approve();
  await site.clock.pass(MINUTE_MS);
  await retire(site, gone, heir);

  expect(listed(heir)).toMatchObject([{ kind: 'restored-sale', remaining: 0 }]);
  heir.do('review.settle-restored', { saleId, ended: false }, MANAGER_PIN);
  heir.do('follow-up.hand-over', { saleId });
  const { id, completion } = heir.sale();
  expect([id, completion.number]).toEqual([saleId, null]);
  expect(completion.receipt.rows.filter(({ kind }) => kind === 'qr')).toHaveLength(1);
  await heir.obey('control.scan', { text: heir.folder().store.get('SELECT code FROM tickets').code });
  expect([heir.views().control.admission.kind, listed(heir), await workAt(site)]).toEqual(['valid', [], []]);
  expect(await report(heir)).toMatchObject({ sales: 1, net: 1200 });
});

test('the heir of a subscription books each later debit, and none that was booked before', async () => {
  const site = await openCardSite({ config: { products: [...TICKET_PRODUCTS, MONTHLY_PASS] } });
  const [gone, heir] = [await site.add('caisse-2'), await site.add('caisse-3')];
  await gone.obey('customer.save', CUSTOMER);
  const terms = { rhythm: 'month', count: 12, first: { amount: 2000, count: 1 } };
  const wish = { sku: 'pass', terms, debitDay: 'anniversary', startDay: null };
  const { seal } = gone.do('subscription.plan', wish);
  await gone.obey('subscription.start', { ...wish, customerId: CUSTOMER.id, token: null, shown: seal });
  site.lyra.buyer.openForm(formOf(gone)).pay('accepted');
  await site.hear(4000);
  gone.do('card.leave');
  async function live(days) {
    for (let day = 0; day < days; day += 4) {
      site.clock.sleep(4 * DAY_MS - 4000);
      await site.hear(4000);
    }
  }
  const booked = (till) => till.journal('sale').map(({ basket }) => basket.total);

  await live(36);
  expect(booked(gone)).toEqual([2000, 3000]);
  expect(JSON.stringify(await workAt(site))).not.toContain(CUSTOMER.lastName);
  await retire(site, gone, heir);
  await live(28);
  await gone.start();
  await site.hear(MINUTE_MS);

  expect([booked(gone), booked(heir), site.lyra.taken()]).toEqual([[2000, 3000], [3000], 8000]);
  expect([await report(heir), site.errors]).toMatchObject([{ net: 8000 }, []]);
});

test.each(['in place', 'on a new computer'])(
  'a till restored %s from an older backup uses no number twice, and gets back the work begun since',
  async (where) => {
    const site = await openSite();
    const till = await site.add('caisse-2');
    await till.sell(['adult']);
    const restore = await backUpNow(till.path, site.clock);
    await till.sell(['child']);
    const saleId = await sendRequest(till);
    await till.stop();
    await restore();
    if (where !== 'in place') loseCredential(till.path);
    await till.start();
    await till.sell(['cap']);
    expect(lastSale(till).number).toBe(20_001);
    if (where !== 'in place') {
      expect(till.app().site.state().fault.code).toBe('site-unknown-terminal');
      await site.pair(till);
    }
    await site.clock.pass(MINUTE_MS);

    expect(till.do('follow-up.list')).toMatchObject([{ saleId, state: 'waiting' }]);
    expect([await report(till), await site.conflicts()]).toMatchObject([
      { sales: 3, net: 2450 },
      ['rolled-back'],
    ]);
    // The hub now has two rows under some numbers, and must still pass a backup's check.
    expect(await HUB_KEEPER.check(HUB_KEEPER.read(site.first.path))).toMatchObject({ terminals: 2 });
  },
);

/** A backup holds no credential. */
function loseCredential(path) {
  const file = JSON.parse(readFileSync(join(path, 'keys.json'), 'utf8'));
  writeFileSync(
    join(path, 'keys.json'),
    JSON.stringify({ ...file, keys: { ...file.keys, site: undefined } }),
  );
}
