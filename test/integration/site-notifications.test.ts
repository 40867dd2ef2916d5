import { describe, expect, test } from 'vitest';
import { newFormId } from '../../electron/payments/form-ids.ts';
import { allNotifications } from '../../electron/payments/inbox/inbox.ts';
import { transIdOf } from '../../electron/payments/lyra/orders.ts';
import { loadMembership } from '../../electron/site/membership.ts';
import { DAY_MS } from '../../shared/moment.ts';
import { altered } from '../support/altered-notification.ts';
import { CUSTOMER } from '../support/customers.ts';
import { backUpNow } from '../support/restore.ts';
import { MONTHLY_PASS, PRODUCTS } from '../support/site.ts';
import { formOf, openCardSite, sellByCard } from '../support/site-cards.ts';
import { onBothDatabases } from '../support/whole-site.ts';

const verdicts = (till) => allNotifications(till.folder().store).map(({ verdict }) => verdict);
const toReview = (till) => till.views().review.map(({ kind }) => kind);
const lastBody = (site) => site.lyra.notifications().at(-1).body;
const strangers = (site) => altered(lastBody(site), { vads_order_id: 'WEB-1234' });

describe('a transaction id', () => {
  const draw = (till, count) =>
    till
      .folder()
      .store.write(() => Array.from({ length: count }, () => transIdOf(newFormId(till.app().core))));

  test('is in its terminal’s own range, and does not come again when the clock stands still or goes back', async () => {
    const site = await openCardSite();
    const tills = [site.first, await site.add('caisse-2')];
    const drawn = tills.map((till) => draw(till, 200));
    await site.clock.pass(60_000);
    tills[1].skew(-60_000);
    drawn[1].push(...draw(tills[1], 200));
    expect(new Set(drawn.flat()).size).toBe(600);
    const ranges = drawn.map((ids) => [...new Set(ids.map((id) => id.slice(0, 2)))]);
    expect([ranges.flat().length, new Set(ranges.flat()).size]).toEqual([2, 2]);
    for (const id of drawn.flat()) expect(id).toMatch(/^(?!9)[a-z\d]{6}$/);
  });

  test('does not come again after a restore', async () => {
    const site = await openCardSite();
    const till = await site.add('caisse-2');
    const restore = await backUpNow(till.path, site.clock);
    const { vads_trans_id: forgotten } = await sellByCard(till);
    await till.stop();
    await restore();
    await till.start();
    const [next] = draw(till, 1);
    expect(next.slice(0, 2)).toBe(forgotten.slice(0, 2));
    expect(next).not.toBe(forgotten);
  });

  test('of an attempt that version 0.1 stored is unchanged', () => {
    expect(transIdOf('0123456789abcdef0123456789abcdef')).toBe('698bn3');
  });
});

onBothDatabases((newDatabase) => {
  test('a till with no REST, cut off when it sent its form, is told of the payment when it is back', async () => {
    const site = await openCardSite({ database: await newDatabase(), lyra: { restPassword: undefined } });
    const till = await site.add('caisse-2');
    expect(till.views().customers.listens).toBe(true);
    till.cut();
    expect((await sellByCard(till)).vads_url_check).toBe(`${site.publicUrl}/notify/lyra`);
    await site.hear();
    expect(site.lyra.notifications()).toMatchObject([{ delivery: 'delivered' }]);
    expect([till.journal('sale').length, (await site.held()).length]).toEqual([0, 1]);

    await till.mend();
    expect([till.journal('sale').length, verdicts(till), verdicts(site.first)]).toEqual([1, ['matched'], []]);
    expect([await site.held(), site.errors]).toEqual([[], []]);
  });

  test('an order older than the pairing reaches its till, and an unknown one is listed once', async () => {
    const site = await openCardSite({ database: await newDatabase() });
    const old = await site.lone('caisse-2');
    await sellByCard(old);
    await site.pair(old);
    await old.stop();
    site.lyra.backOffice.cancel(site.lyra.transactions()[0].uuid);
    await site.hear();
    const unknown = strangers(site);
    expect(await site.post(unknown)).toEqual([200, 'Stored for its terminal']);
    await site.hear();
    expect(verdicts(site.first)).toEqual([]);

    await old.start();
    await site.hear();
    await site.post(unknown);
    await site.hear();
    expect(verdicts(old).sort()).toEqual(['matched', 'reversed']);
    expect(old.journal('give-back')).toMatchObject([{ reason: 'outside', amount: 2400 }]);
    expect([verdicts(site.first), site.first.views().review.length]).toEqual([['unmatched'], 1]);
    expect([await site.held(), site.errors]).toEqual([[], []]);
  });

  test('ANCV’s webhook prompts a read at its till alone, and a flood of them fills nothing', async () => {
    const site = await openCardSite({ database: await newDatabase() });
    const till = await site.add('caisse-2');
    till.fill(['adult']);
    await till.ask('ancv-id');
    const { body } = site.ancv.requests().find(({ operation }) => operation === 'createTransaction');
    expect(body.redirectUrls.returnUrl).toBe(`${site.publicUrl}/notify/ancv`);
    const webhook = (id, order) => site.post(JSON.stringify({ transaction: { id, order } }), 'ancv');
    till.phone.approve();
    expect(await webhook(site.ancv.transactions()[0].id, body.order)).toEqual([200, 'Received']);
    await site.clock.pass(100);
    expect(till.journal('sale')).toHaveLength(1);

    till.cut();
    for (let count = 0; count < 25; count++) await webhook(`stranger-${count}`);
    expect((await site.post('{}', 'ancv'))[0]).toBe(400);
    await site.clock.pass(100);
    expect(await site.held()).toHaveLength(20);
    await till.mend();
    const listed = (each) => each.folder().store.all("SELECT arrival ->> 'verdict' AS verdict FROM arrivals");
    expect([listed(till), listed(site.first)]).toEqual([[{ verdict: 'prompted' }], []]);
  });
});

test('the hub stores nothing that is badly signed, and has Lyra call again if it cannot store', async () => {
  const site = await openCardSite();
  const till = await site.add('caisse-2');
  await sellByCard(till);
  till.cut();
  expect(await site.post(lastBody(site).replace('vads_amount=2400', 'vads_amount=1'))).toEqual([
    400,
    'Invalid signature',
  ]);
  expect(await site.held()).toEqual([]);
  await site.stopHub();
  expect(await site.post(lastBody(site))).toEqual([500, 'Not stored: try again']);
});

test('a notification waits at a till whose date is wrong', async () => {
  const site = await openCardSite({ lyra: { restPassword: undefined } });
  const till = await site.add('caisse-2');
  await sellByCard(till);
  till.skew(-400 * DAY_MS);
  await site.hear(5000);
  expect([till.app().core.timekeeper.isWrong(), verdicts(till)]).toEqual([true, []]);
  till.skew(0);
  await site.hear(120_000);
  expect([verdicts(till), till.journal('sale').length]).toEqual([['matched'], 1]);
});

test('what a silent till may own is listed after three days, and still reaches that till', async () => {
  const site = await openCardSite();
  const old = await site.lone('caisse-2');
  await sellByCard(old);
  await site.pair(old);
  await old.stop();
  await site.hear();
  site.clock.sleep(3 * DAY_MS);
  await site.hear(120_000);
  expect(verdicts(site.first)).toEqual(['unmatched']);
  await old.start();
  await site.hear();
  expect([verdicts(old), await site.held()]).toEqual([['matched'], []]);
});

test.each(['its heir', 'the first till'])('a retired till’s notifications go to %s', async (whom) => {
  const site = await openCardSite();
  const [dead, third] = [await site.add('caisse-2'), await site.add('caisse-3')];
  await sellByCard(dead);
  const { id } = loadMembership(dead.folder().store);
  await dead.stop();
  await site.hear();
  await site.post(strangers(site));
  await site.hear();
  const [told, spared] = whom === 'its heir' ? [third, site.first] : [site.first, third];
  const heir = told === third ? loadMembership(third.folder().store).id : null;
  await site.first.askHub('terminal.retire', { id, heir });
  site.lyra.backOffice.cancel(site.lyra.transactions()[0].uuid);
  await site.hear();
  expect([verdicts(told).length, verdicts(spared), await site.held()]).toEqual([3, [], []]);
});

test.each(['before', 'after'])(
  'the debits and the card of a subscription signed %s the pairing reach its till',
  async (when) => {
    const site = await openCardSite({ config: { products: [...Object.values(PRODUCTS), MONTHLY_PASS] } });
    const till = await (when === 'before' ? site.lone('caisse-2') : site.add('caisse-2'));
    await till.obey('customer.save', CUSTOMER);
    const terms = { rhythm: 'month', count: 12, first: { amount: 2000, count: 1 } };
    const wish = { sku: 'pass', terms, debitDay: 'anniversary', startDay: null };
    const { seal } = till.do('subscription.plan', wish);
    till.do('subscription.start', { ...wish, customerId: CUSTOMER.id, token: null, shown: seal });
    await site.clock.pass();
    const form = formOf(till);
    site.lyra.buyer.openForm(form).pay('accepted');
    await site.clock.pass(4000);
    till.do('card.leave');
    if (when === 'before') await site.pair(till);
    await site.hear();

    site.clock.sleep(32 * DAY_MS);
    await site.hear(4000);
    site.lyra.backOffice.cancelToken(form.vads_identifier);
    await site.hear(4000);
    const heardAt = (each) =>
      allNotifications(each.folder().store).map(({ source, verdict }) => `${source} ${verdict}`);
    // Every till has the customer's card, so either can claim the news of it.
    const [own, others] = [heardAt(till), heardAt(site.first)];
    expect(own).toEqual(expect.arrayContaining(['PAY matched', 'REC matched']));
    expect([...own, ...others].sort()).toEqual(['MERCH_BO matched', 'PAY matched', 'REC matched']);
    for (const each of [till, site.first])
      expect(each.folder().store.all('SELECT dead FROM cards')).toEqual([{ dead: 1 }]);
    expect(till.journal('sale').map(({ basket }) => basket.total)).toEqual([2000, 3000]);
    expect(await site.held()).toEqual([]);
  },
);

describe.each(['form', 'rest'])('in the %s format, the seller', (format) => {
  async function sold(captured) {
    const site = await openCardSite({ format });
    const [seller, other] = [await site.add('caisse-2'), site.first];
    await sellByCard(seller);
    await site.hear();
    if (captured) site.lyra.captureNow();
    const saleId = seller.views().status.lastSale.id;
    async function refundAt(till, quantity, earlierRefunds = 0) {
      await till.obey('refund.make', { saleId, lines: [{ lineId: 1, quantity }], earlierRefunds });
      await site.hear(120_000);
    }
    return { site, seller, other, refundAt };
  }

  test.each([
    ['whole', 'before', 2],
    ['partial', 'before', 1],
    ['whole', 'after', 2],
    ['partial', 'after', 1],
  ])('books no loss for another till’s %s refund, made %s the capture', async (_, when, quantity) => {
    const { site, seller, other, refundAt } = await sold(when === 'after');
    await refundAt(other, quantity);
    expect([site.lyra.taken(), verdicts(seller)]).toEqual([2400 - 1200 * quantity, ['matched', 'matched']]);
    expect([seller.journal('give-back'), toReview(seller), toReview(other)]).toEqual([[], [], []]);
    expect(seller.queued()).not.toContain('site-books');
    expect([await site.conflicts(), site.errors]).toEqual([[], []]);
  });

  test('still books what the Back Office returns beyond another till’s refund', async () => {
    const { site, seller, other, refundAt } = await sold(true);
    await refundAt(other, 1);
    site.lyra.backOffice.refund(site.lyra.transactions()[0].uuid, 500);
    await site.hear(120_000);
    expect(seller.journal('give-back')).toMatchObject([{ reason: 'outside', amount: 500 }]);
    expect(toReview(seller)).toHaveLength(1);
  });

  test('can refund the rest after another till’s refund', async () => {
    const { site, seller, other, refundAt } = await sold(false);
    await refundAt(other, 1);
    await refundAt(seller, 1, 1);
    expect([site.lyra.taken(), toReview(seller), toReview(other)]).toEqual([0, [], []]);
  });
});
