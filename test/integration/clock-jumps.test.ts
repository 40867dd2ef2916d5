import { expect, test } from 'vitest';
import { openCardTill } from '../support/cards.ts';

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
