import { describe, expect, test } from 'vitest';
import { DAY_MS } from '../../clock.ts';
import { createTestMerchant } from '../test-merchant.ts';

test('errors come with HTTP 200', async () => {
  const shop = createTestMerchant();
  expect(await shop.call('Charge/SDKTest', { value: 'écho' })).toMatchObject({ value: 'écho' });
  const response = await shop.send('Charge/SDKTest', {}, 'wrong');
  expect([response.status, await response.json()]).toMatchObject([
    200,
    { status: 'ERROR', answer: { errorCode: 'INT_905' } },
  ]);
  expect((await shop.call('Order/Get', '{')).errorCode).toBe('INT_902');
  shop.lyra.disableService('Order/Get');
  expect((await shop.call('Order/Get', { orderId: 'sale-1' })).errorCode).toBe('PSP_100');
});

test('an order is not found until a card is tried, nor from the other mode, nor past thirty', async () => {
  const shop = createTestMerchant();
  const read = (password?: string) => shop.call('Order/Get', { orderId: 'sale-1' }, password);
  const page = shop.lyra.buyer.openForm(shop.form());
  expect((await read()).errorCode).toBe('PSP_010');
  page.pay('refused');
  expect((await read()).transactions).toMatchObject([
    { status: 'UNPAID', detailedStatus: 'REFUSED', errorCode: 'ACQ_001', detailedErrorCode: '51' },
  ]);
  expect((await read('prodpassword_example')).errorCode).toBe('PSP_010');
  for (let count = 0; count < 30; count += 1) shop.pay();
  expect((await read()).errorCode).toBe('PSP_015');
});

describe('giving money back', () => {
  function paid() {
    const shop = createTestMerchant();
    const uuid = shop.pay();
    const giveBack = (amount: number, resolutionMode = 'AUTO') =>
      shop.call('Transaction/CancelOrRefund', { uuid, amount, currency: 'EUR', resolutionMode });
    return { ...shop, uuid, giveBack };
  }

  test('before capture the whole payment is cancelled, whatever the amount', async () => {
    const { lyra, giveBack } = paid();
    expect((await giveBack(100, 'REFUND_ONLY')).errorCode).toBe('PSP_076');
    expect(await giveBack(100)).toMatchObject({ detailedStatus: 'CANCELLED', amount: 4525 });
    expect([lyra.taken(), (await giveBack(100)).errorCode]).toEqual([0, 'PSP_105']);
  });

  test('a refund whose reply is lost refunds again when repeated', async () => {
    const { lyra, uuid, giveBack } = paid();
    lyra.captureNow();
    lyra.inject({ operation: 'Transaction/CancelOrRefund', when: 'after', fault: 'drop' });
    await expect(giveBack(1000)).rejects.toThrow('fetch failed');
    expect(await giveBack(1000)).toMatchObject({
      status: 'PAID',
      operationType: 'CREDIT',
      transactionDetails: { parentTransactionUuid: uuid },
    });
    expect(lyra.taken()).toBe(2525);
  });

  test('refunds stop at the amount paid', async () => {
    const { lyra, uuid, giveBack } = paid();
    lyra.captureNow();
    expect((await giveBack(4525, 'CANCELLATION_ONLY')).errorCode).toBe('PSP_075');
    expect((await giveBack(4526)).errorCode).toBe('PSP_510');
    lyra.backOffice.refund(uuid, 4000);
    expect((await giveBack(526)).errorCode).toBe('PSP_511');
    await giveBack(525);
    expect([(await giveBack(1)).errorCode, lyra.taken()]).toEqual(['PSP_104', 0]);
  });

  test('an update only lowers a payment, and only before capture', async () => {
    const { lyra, uuid, call } = paid();
    const update = (amount: number) =>
      call('Transaction/Update', { uuid, cardUpdate: { amount, currency: 'EUR' } });
    expect((await update(3000)).amount).toBe(3000);
    expect((await update(3001)).errorCode).toBe('PSP_506');
    lyra.captureNow();
    expect([(await update(2000)).errorCode, lyra.taken()]).toEqual(['PSP_503', 3000]);
  });
});

describe('payment links', () => {
  test('a refused link can still be paid, but only once', async () => {
    const { lyra, link, call } = createTestMerchant();
    const { paymentOrderId, paymentURL } = await link();
    const status = async () => (await call('Charge/PaymentOrder/Get', { paymentOrderId })).paymentOrderStatus;
    const page = lyra.buyer.openLink(paymentURL);
    page.pay('refused');
    expect([await status(), lyra.displayedLink()]).toEqual(['REFUSED', paymentURL]);
    lyra.buyer.openLink(paymentURL).pay('accepted');
    expect([await status(), lyra.displayedLink()]).toEqual(['PAID', null]);
    expect(() => page.pay('accepted')).toThrow('link paid');
  });

  test('a cancelled link turns newcomers away, while a buyer on the page can finish', async () => {
    const { lyra, link, call } = createTestMerchant();
    const { paymentOrderId, paymentURL } = await link();
    const page = lyra.buyer.openLink(paymentURL);
    await call('Charge/PaymentOrder/Cancel', { paymentOrderId });
    expect(() => lyra.buyer.openLink(paymentURL)).toThrow('link cancelled');
    expect([page.pay('accepted'), lyra.taken()]).toEqual(['AUTHORISED', 1000]);
  });

  test('the same order id makes a second link, and each expires on its own date', async () => {
    const { lyra, link, advance } = createTestMerchant();
    await link({ expirationDate: '2026-07-20T00:10:00-10:00' });
    await link({ expirationDate: '2026-07-25T00:00:00.000Z' });
    await link({ expirationDate: '2026-12-01T00:00:00Z' });
    await link({ amount: -1 });
    advance(DAY_MS);
    expect(lyra.paymentOrders().map(({ status }) => status)).toEqual(['EXPIRED', 'RUNNING']);
    expect(lyra.requests().map(({ rejection }) => rejection?.slice(0, 7))).toEqual([
      undefined,
      undefined,
      'INT_902',
      'INT_009',
    ]);
  });
});
