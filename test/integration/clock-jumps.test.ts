import { expect, test } from 'vitest';
import { ANOTHER_SHOP, openCardTill } from '../support/cards.ts';
import { CUSTOMER, openPassTill } from '../support/customers.ts';
import { MANAGER_PIN } from '../support/site.ts';

const MINUTE_MS = 60_000;

test.each(['card-form', 'card-link'])(
  'a %s page that is paid after the till’s clock jumped past its end is given back',
  async (method) => {
    const till = await openCardTill();
    const page = await till.openPage(method);
    till.skew(60 * MINUTE_MS);
    await till.clock.pass(5000);
    expect(till.state().status).toBe('failed');

    await till.stop();
    await till.start();
    await till.clock.pass(9 * MINUTE_MS);
    page.pay('accepted');
    await till.clock.pass(4 * MINUTE_MS);
    expect([till.lyra.taken(), till.queued()]).toEqual([0, []]);
    expect(till.journal('give-back')).toMatchObject([{ amount: 4000, status: 'done' }]);
  },
);

test.each([
  ['today', null],
  ['later', '2026-07-20'],
])('a subscription from %s that is signed after such a jump is never debited', async (_, start) => {
  const till = await openPassTill();
  const page = await till.begin({ start });
  till.skew(60 * MINUTE_MS);
  await till.clock.pass(5000);
  expect(till.enrolment().step).toBe('failed');

  await till.stop();
  await till.start();
  await till.clock.pass(9 * MINUTE_MS);
  page.pay('accepted');
  await till.clock.pass(4 * MINUTE_MS);
  expect(till.lyra.subscriptions()).toMatchObject([{ cancelledAt: expect.any(Number) }]);
  await till.liveUntil('2026-07-22');
  expect([till.lyra.taken(), till.booked()]).toEqual([0, []]);
});

test('a daily pass signed on a clock that is a day behind has two debits on one night, each for its own period', async () => {
  const till = await openPassTill();
  till.clock.sleep(Date.parse('2026-07-14T23:58:00Z') - till.clock.now());
  till.skew(-150 * MINUTE_MS);
  const page = await till.begin({ rhythm: 'day', count: 3 }, MANAGER_PIN);
  await till.clock.pass(3 * MINUTE_MS);
  page.pay('accepted');
  await till.liveUntil('2026-07-21');
  expect(new Set(till.lyra.instalments().map(({ createdAt }) => createdAt)).size).toBe(1);
  expect([till.states(), till.views().review]).toEqual([['paid', 'paid', 'paid'], []]);
});

test('a card that is saved after such a jump is in the customer’s file', async () => {
  const till = await openPassTill();
  till.do('card.register', { customerId: CUSTOMER.id, token: null });
  const page = await till.page();
  till.skew(60 * MINUTE_MS);
  await till.clock.pass(9 * MINUTE_MS);
  page.pay('accepted');
  await till.clock.pass(MINUTE_MS);
  expect(till.file().cards).toMatchObject([{ token: till.lyra.tokens()[0].id }]);
});

test('a clock that jumps back does not keep staff waiting for a page that has closed', async () => {
  const till = await openPassTill();
  await till.begin({ start: '2026-07-20' });
  till.skew(-60 * MINUTE_MS);
  await till.clock.pass(13 * MINUTE_MS);
  expect([till.enrolment(), till.queued()]).toMatchObject([
    { step: 'failed', cause: 'CARD_PAGE_EXPIRED' },
    [],
  ]);
});

test('Lyra’s shop cannot be changed while a page that seems over may still be paid', async () => {
  const till = await openCardTill();
  await till.openPage('card-form');
  till.skew(60 * MINUTE_MS);
  await till.clock.pass(5000);
  await till.stop();
  await expect(till.changeShop(ANOTHER_SHOP)).rejects.toThrow('for 12 minutes');

  await till.start();
  await till.clock.pass(13 * MINUTE_MS);
  await till.stop();
  await till.changeShop(ANOTHER_SHOP);
});

test('a last look that cannot be taken does not hold the settings', async () => {
  const till = await openCardTill();
  await till.openPage('card-form');
  await till.clock.pass(13 * MINUTE_MS);
  expect(till.queued()).toEqual(['last-look']);
  await till.stop();
  await till.changeShop({ restPassword: null });
  await till.changeShop(ANOTHER_SHOP);
});

test('a link that the till’s clock ended too early can no longer be opened', async () => {
  const till = await openCardTill();
  await till.pay({ method: 'card-link' });
  await expect.poll(() => till.sale().attempt.qrPngBase64).not.toBeNull();
  till.skew(60 * MINUTE_MS);
  await till.clock.pass(5000);
  expect(till.lyra.paymentOrders()).toMatchObject([{ status: 'CANCELLED' }]);
});

test.each([60, -60])(
  'a refund that may be on its way is not sent again for a jump of %i minutes',
  async (minutes) => {
    const till = await openCardTill();
    await till.payByCard();
    till.lyra.captureNow();
    till.lyra.inject({ operation: 'Transaction/CancelOrRefund', when: 'before', fault: 'drop' });
    await till.refund({ 1: 1 });
    till.skew(minutes * MINUTE_MS);
    await till.clock.pass(MINUTE_MS);
    expect(till.count('Transaction/CancelOrRefund')).toBe(1);
    await till.clock.pass(3 * MINUTE_MS);
    expect([till.count('Transaction/CancelOrRefund'), till.lyra.taken()]).toEqual([2, 2800]);
  },
);
