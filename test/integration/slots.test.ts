import { expect, test } from 'vitest';
import { ACCOUNTS } from '../../simulator/ancv/accounts.ts';
import { EVENING, MORNING, SATURDAY, shownAt, slotAt, TODAY, withLesson } from '../support/slots.ts';
import { copyHub, idOf, lastTickets, onBothDatabases, openSite } from '../support/whole-site.ts';

const MINUTE = 60_000;
const CASH = { method: 'cash', handed: 10_000 };
const lastSale = (till) => till.views().status.lastSale.id;
const codeOf = (reply) => reply.problem?.code;

async function take(till, count, when = SATURDAY, sku = 'lesson') {
  for (let taken = 0; taken < count; taken++) await till.obey('basket.add', { sku, when });
}

async function sell(till, count, when = SATURDAY) {
  await take(till, count, when);
  await till.pay(CASH);
}

async function scan(gate, text) {
  await gate.obey('control.scan', { text });
  return gate.views().control.admission.kind;
}

async function twoTills(lesson = {}, database = undefined) {
  const site = await openSite({ config: withLesson(lesson), database });
  const second = await site.add('caisse-2');
  await second.mend();
  return { site, first: site.first, second };
}

/** Sends the basket on screen to an absent customer. Returns the way for them to pay it. */
async function request(till, days = 3) {
  const { id: saleId, remaining } = till.sale();
  await till.obey('request.send', {
    saleId,
    remaining,
    method: 'ancv-qr',
    days,
    to: ACCOUNTS.rich.id,
    customer: '',
  });
  await till.clock.pass(3000);
  const qr = till.ancv.displayedQr();
  return async (amount) => {
    till.phone.scan(qr);
    till.phone.approve(amount);
    await till.clock.pass(16 * MINUTE);
  };
}

onBothDatabases((newDatabase) => {
  test('two tariffs share one capacity, and every calendar shows the last place go with no time passing', async () => {
    const { site, first, second } = await twoTills({}, await newDatabase());
    const before = [site.clock.now(), second.views().slots.edition];
    await take(first, 2, MORNING);
    await take(first, 1, MORNING, 'junior');
    expect(shownAt(second, MORNING)).toMatchObject({ free: 0, held: 3, sold: 0 });
    expect(second.views().slots.edition).not.toBe(before[1]);
    expect(second.views().slots.activities).toMatchObject([{ offered: { ...EVENING, free: 3 } }]);
    expect(site.clock.now()).toBe(before[0]);

    const refused = await second.reply('basket.add', { sku: 'junior', when: MORNING });
    expect([refused.problem, second.sale()]).toEqual([
      { code: 'slot-full', detail: 'Aquagym, 14/07/2026 10:30' },
      null,
    ]);
    await first.pay(CASH);
    expect(shownAt(second, MORNING)).toMatchObject({ free: 0, held: 0, sold: 3 });
    expect([await site.conflicts(), site.errors]).toEqual([[], []]);
  });

  test('a refund at another till frees its place, and shows in the figures', async () => {
    const { first, second } = await twoTills({}, await newDatabase());
    await sell(first, 3);
    await second.obey('refund.make', {
      saleId: lastSale(first),
      lines: [{ lineId: 1, quantity: 1 }],
      earlierRefunds: 0,
    });
    expect(shownAt(first, SATURDAY)).toMatchObject({ free: 1, sold: 2 });
    expect((await first.askHub('report', { from: 0, until: 40_000, environment: 'test' })).net).toBe(2200);
    await sell(second, 1);
    const roll = await first.obey('slot.roll', { slot: slotAt(SATURDAY) });
    expect(roll.map(({ tickets }) => tickets.length).sort()).toEqual([1, 2]);
  });

  test('of a rush of requests on 650 places, exactly 650 are granted, and a repeated or released key takes none', async () => {
    const { site, first, second } = await twoTills({ capacity: 650 }, await newDatabase());
    const hold = (till, keys) =>
      till
        .app()
        .site.ask('slot.hold', {
          environment: 'test',
          slot: slotAt(SATURDAY),
          keys,
          allotted: false,
          bookmark: { revision: 0 },
        })
        .then(() => 'granted', codeOf);
    await site.hub().db.insertInto('releases').values({ key: 'late' }).execute();
    expect(
      await site.until(Promise.all([hold(first, ['twice']), hold(first, ['twice']), hold(first, ['late'])])),
    ).toEqual(['granted', 'granted', 'stale']);
    const rush = Array.from({ length: 800 }, (_, buyer) =>
      hold(buyer % 2 ? first : second, [`buyer ${buyer}`]),
    );
    const answers = Map.groupBy(await site.until(Promise.all(rush)), String);
    expect([answers.get('granted').length, answers.get('slot-full').length]).toEqual([649, 151]);
    expect(shownAt(second, SATURDAY)).toMatchObject({ free: 0, held: 650 });
  });

  test('a ticket that is moved at another till frees its place, and its old code no longer admits', async () => {
    const { site, first, second } = await twoTills({}, await newDatabase());
    await sell(first, 2, MORNING);
    const [saleId, old] = [lastSale(first), lastTickets(first)];
    const [ticket] = await second.obey('slot.bookings', { saleId });
    await second.obey('slot.move', { saleId, ticketIds: [ticket.id], to: EVENING });
    expect([MORNING, EVENING].map((slot) => shownAt(first, slot))).toMatchObject([
      { sold: 1, free: 2 },
      { sold: 1, free: 2 },
    ]);
    expect(codeOf(await first.reply('slot.move', { saleId, ticketIds: [ticket.id], to: SATURDAY }))).toBe(
      'stale',
    );

    const { slip } = await second.obey('slot.hand-over', { saleId, email: null });
    const fresh = slip.rows.find(({ kind }) => kind === 'qr').text;
    expect(slip.rows.map(({ text }) => text).join()).toContain('le 14/07/2026 à 18:30');
    first.cut();
    expect([await scan(first, old[0]), await scan(first, fresh), await scan(first, old[1])]).toEqual([
      'moved',
      'early',
      'valid',
    ]);
    await first.mend();
    site.clock.jump(8 * 60 * MINUTE);
    expect(await scan(first, fresh)).toBe('valid');

    await first.obey('refund.make', { saleId, lines: [{ lineId: 1, quantity: 2 }], earlierRefunds: 0 });
    expect([MORNING, EVENING].map((slot) => shownAt(second, slot).sold)).toEqual([0, 0]);
    expect([await site.conflicts(), site.errors]).toEqual([[], []]);
  });

  test('an edit that would strand places is refused, by the hub too', async () => {
    const { site, first, second } = await twoTills({}, await newDatabase());
    await sell(second, 2);
    const [{ id, ...activity }] = first.do('activity.list');
    const save = (changes) => first.reply('activity.save', { id, activity: { ...activity, ...changes } });
    const closed = [{ from: SATURDAY.day, until: SATURDAY.day }];
    for (const changes of [{ capacity: 1 }, { closed }, { week: activity.week.map(() => [660]) }])
      expect((await save(changes)).problem).toEqual({
        code: 'slot-stranded',
        detail: 'Aquagym, 18/07/2026 10:30',
      });
    expect(codeOf(await first.reply('activity.remove', { id }))).toBe('activity-in-use');

    // The till has not heard of the sale, as when it is made during the edit.
    const { store } = first.folder();
    store.write(() => store.run('DELETE FROM site_slots'));
    expect(codeOf(await save({ closed }))).toBe('slot-stranded');
    expect(first.do('activity.list')[0].closed).toEqual([]);
    expect(codeOf(await save({ capacity: 2 }))).toBeUndefined();
    expect([shownAt(second, SATURDAY).free, site.errors]).toEqual([0, []]);
  });
});

test('one touch takes the next slot with room, and a basket with no slot never waits', async () => {
  const { site, first } = await twoTills({ capacity: 2 });
  await first.obey('basket.add', { sku: 'lesson' });
  await first.obey('basket.add', { sku: 'junior' });
  await first.obey('basket.set-visit', { lineId: 1, when: SATURDAY });
  expect([MORNING, SATURDAY].map((slot) => shownAt(first, slot).free)).toEqual([2, 0]);
  expect(first.call('payment.start', first.offer(CASH))).toEqual({ ok: true });

  await site.clock.pass(36 * MINUTE);
  expect(first.views().slots.activities[0].offered).toMatchObject(EVENING);
  await take(first, 1, MORNING);
  await site.clock.pass(10 * MINUTE);
  expect(codeOf(await first.reply('payment.start', first.offer(CASH)))).toBe('slot-over');
  await first.obey('basket.set-quantity', { lineId: 1, quantity: 0 });
  expect(codeOf(await first.reply('basket.add', { sku: 'lesson', when: { day: TODAY, minutes: 700 } }))).toBe(
    'slot-unknown',
  );

  first.cut('hanging');
  expect(first.call('basket.add', { sku: 'adult' })).toEqual({ ok: true });
  expect(first.call('payment.start', first.offer(CASH))).toEqual({ ok: true });
});

test('an ordinary ticket can be dated for another day', async () => {
  const { site, first } = await twoTills();
  first.fill(['adult', 'three']);
  first.do('basket.set-visit', { lineId: 1, when: { day: TODAY + 1 } });
  expect(first.refusalOf('basket.set-visit', { lineId: 1, when: { day: TODAY - 1 } })).toBe(
    'visit-day-invalid',
  );
  expect(first.refusalOf('basket.set-visit', { lineId: 2, when: { day: TODAY + 1 } })).toBe(
    'visit-not-dated',
  );
  await first.sell(['adult']);
  const [tomorrows, , todays] = lastTickets(first);
  expect([await scan(first, tomorrows), await scan(first, todays)]).toEqual(['early', 'valid']);
  site.clock.jump(24 * 60 * MINUTE);
  expect(await scan(first, tomorrows)).toBe('valid');
});

test('a removed line, an abandoned sale and a lost reply each free their places', async () => {
  const { site, first, second } = await twoTills();
  await take(second, 3);
  await second.obey('basket.step-quantity', { lineId: 1, by: -1 });
  expect(shownAt(first, SATURDAY).free).toBe(1);
  await second.obey('sale.abandon', { saleId: second.sale().id });
  expect(shownAt(first, SATURDAY).free).toBe(3);

  second.cut('deaf', 'slot.hold');
  expect(codeOf(await second.reply('basket.add', { sku: 'lesson', when: SATURDAY }))).toBe('slot-cut-off');
  await site.clock.pass();
  expect(await site.hub().db.selectFrom('held_places').selectAll().execute()).toEqual([]);
});

test('a place that its till has forgotten is freed, and those of its basket are not', async () => {
  const { site, first, second } = await twoTills();
  await take(second, 1);
  const lost = { environment: 'test', slot: slotAt(SATURDAY), keys: ['lost'], allotted: false };
  await second.askHub('slot.hold', { ...lost, bookmark: { revision: 0 } });
  expect(shownAt(first, SATURDAY).free).toBe(1);
  await site.clock.pass(MINUTE);
  expect(shownAt(first, SATURDAY).free).toBe(2);
});

test('a parked basket loses its places after a quarter of an hour, and takes them again only if they are left', async () => {
  const { site, first, second } = await twoTills();
  await take(first, 2);
  const saleId = first.sale().id;
  first.do('sale.park');
  await site.clock.pass(14 * MINUTE);
  expect(shownAt(second, SATURDAY).free).toBe(1);
  await site.clock.pass(2 * MINUTE);
  await sell(second, 2);

  first.do('sale.resume', { saleId });
  expect(first.sale().lacksPlaces).toBe(true);
  expect(codeOf(await first.reply('payment.start', first.offer(CASH)))).toBe('slot-full');
  expect(first.sale().tenders).toEqual([]);
  await first.obey('basket.step-quantity', { lineId: 1, by: -1 });
  await first.obey('payment.start', first.offer(CASH));
  expect(shownAt(second, SATURDAY)).toMatchObject({ sold: 3, held: 0 });
});

test('a basket that has lost its places to another till gets them back on a manager’s word', async () => {
  const { site, first, second } = await twoTills();
  await take(first, 1);
  await site.clock.pass(16 * MINUTE);
  await sell(second, 3);
  await first.stop();
  await first.start();
  await site.clock.pass();
  expect(codeOf(await first.reply('basket.hold-places', {}))).toBe('slot-full');
  await first.obey('basket.hold-places', { force: true });
  await first.pay(CASH);
  expect([shownAt(second, SATURDAY).sold, await site.conflicts()]).toEqual([4, ['forced-sale']]);
});

test('a hold outlasts a payment under way, through hours and a restart', async () => {
  const { site, first, second } = await twoTills();
  await take(first, 3);
  const pay = await request(first);
  await first.stop();
  site.clock.sleep(5 * 60 * MINUTE);
  expect(codeOf(await second.reply('basket.add', { sku: 'lesson', when: SATURDAY }))).toBe('slot-full');
  await first.start();
  await site.clock.pass(MINUTE);
  await pay();
  expect([first.journal('sale').length, shownAt(second, SATURDAY)]).toMatchObject([1, { sold: 3, held: 0 }]);
});

test('a part that was paid goes back when the hold lapses, and cash stays listed for staff', async () => {
  const { site, first, second } = await twoTills();
  await take(first, 2);
  await first.payWithConnect(1000);
  await first.pay({ method: 'cash', handed: 200 });
  expect([site.ancv.taken(), first.sale().remaining]).toEqual([1000, 1000]);
  await site.clock.pass(16 * MINUTE);
  expect([site.ancv.taken(), first.sale().remaining, shownAt(second, SATURDAY).free]).toEqual([0, 2000, 3]);
});

test.each([
  ['is served if a place is left', 1, { sales: 1, taken: 2200, sold: 3 }],
  ['goes back by itself if none is', 2, { sales: 0, taken: 0, sold: 2 }],
])('a payment that arrives after its hold has gone %s', async (_name, soldMeanwhile, expected) => {
  const { site, first, second } = await twoTills();
  const putHubBack = await copyHub(site);
  await take(second, 2);
  const pay = await request(second);
  second.cut('down', 'slot.hold');
  await putHubBack();
  await sell(first, soldMeanwhile);
  await pay();
  expect([second.journal('sale'), site.ancv.taken()]).toEqual([[], 2200]);

  await second.mend();
  const [sales, taken, { sold }] = [
    second.journal('sale').length,
    site.ancv.taken(),
    shownAt(first, SATURDAY),
  ];
  expect({ sales, taken, sold }).toEqual(expected);
  expect(await site.conflicts()).toEqual([]);
});

test('a till that is cut off finishes the sale whose places it holds, and the hub keeps them meanwhile', async () => {
  const { site, first, second } = await twoTills();
  await take(second, 3);
  second.cut();
  await second.pay(CASH);
  await site.clock.pass(30 * MINUTE);
  expect(codeOf(await first.reply('basket.add', { sku: 'lesson', when: SATURDAY }))).toBe('slot-full');
  await second.mend();
  expect(shownAt(first, SATURDAY)).toMatchObject({ sold: 3, held: 0 });
});

test('a till that is cut off sells its allotment, then only what a manager forces, and the excess is listed', async () => {
  const { site, first, second } = await twoTills({ capacity: 6, allotment: 2 });
  expect([shownAt(first, EVENING).free, shownAt(second, EVENING).own, shownAt(second, SATURDAY).own]).toEqual(
    [4, 2, 0],
  );
  second.cut();
  await site.clock.pass(40_000);
  await sell(first, 4, EVENING);
  await sell(second, 2, EVENING);

  const more = { sku: 'lesson', when: EVENING };
  expect(codeOf(await second.reply('basket.add', more))).toBe('slot-cut-off');
  expect(second.refusalOf('basket.add', { ...more, force: true })).toBe('forbidden');
  await second.obey('basket.add', { ...more, force: true });
  expect(codeOf(await second.reply('basket.step-quantity', { lineId: 1, by: 1 }))).toBe('slot-cut-off');
  await second.pay(CASH);
  expect(second.journal('action').at(-1)).toMatchObject({ action: 'slot-forced', operator: 'Responsable' });

  await second.mend();
  expect(shownAt(first, EVENING)).toMatchObject({ sold: 7, allotted: 0, held: 0 });
  expect((await first.askHub('status')).conflicts).toMatchObject([
    { kind: 'forced-sale', detail: 'Aquagym, 14/07/2026 18:30 : 7/6 (Responsable)' },
  ]);
});

test('allotments go back as a slot fills, so one till can sell it out, and a retired till’s are freed', async () => {
  const { site, first, second } = await twoTills({ capacity: 6, allotment: 2 });
  await sell(first, 6, EVENING);
  expect(shownAt(first, MORNING).allotted).toBe(2);
  const id = idOf(second);
  await second.stop();
  await first.obey('site.retire', { id, heir: null });
  expect([shownAt(first, MORNING).free, await site.conflicts()]).toEqual([6, []]);
});

test('a restored hub grants no place until every till has told it of its sales', async () => {
  const { site, first, second } = await twoTills();
  const putHubBack = await copyHub(site);
  await sell(second, 2);
  second.cut();
  await putHubBack();
  expect((await first.reply('basket.add', { sku: 'lesson', when: SATURDAY })).problem).toEqual({
    code: 'slot-site-refilling',
    detail: 'caisse-2',
  });
  await second.mend();
  await sell(first, 1);
  expect(shownAt(second, SATURDAY)).toMatchObject({ sold: 3, free: 0 });
});

test('a trainee takes no real place', async () => {
  const { first, second } = await twoTills();
  await second.obey('training.start');
  await sell(second, 3);
  expect([shownAt(second, SATURDAY).free, shownAt(first, SATURDAY).free]).toEqual([0, 3]);
});

test('on default settings, a gate that is cut off admits a valid ticket, and a refunded one is an entry and a conflict', async () => {
  const { site, first, second } = await twoTills();
  second.cut();
  await sell(first, 2, MORNING);
  await first.obey('refund.make', {
    saleId: lastSale(first),
    lines: [{ lineId: 1, quantity: 1 }],
    earlierRefunds: 0,
  });
  await site.clock.pass(1000);
  const [valid, refunded] = lastTickets(first);
  expect([await scan(second, valid), await scan(second, refunded)]).toEqual(['valid', 'valid']);
  await second.mend();
  const { admissions } = await first.askHub('report', { from: 0, until: 40_000, environment: 'test' });
  expect([admissions, await site.conflicts()]).toEqual([2, ['refunded-entry']]);
});
