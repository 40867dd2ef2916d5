import { beforeEach, describe, expect, test } from 'vitest';
import { DAY_MS, HOUR_MS, SECOND_MS } from '../clock.ts';
import { ACCOUNTS, type Phone } from './index.ts';
import { createTestMerchant, type TestMerchant } from './test-merchant.ts';

let shop: TestMerchant;
let phone: Phone;

beforeEach(() => {
  shop = createTestMerchant();
  phone = shop.ancv.phone(ACCOUNTS.rich.id);
});

async function paid(method = {}): Promise<string> {
  const { id } = await shop.open({ method });
  await shop.payer(id);
  phone.approve();
  return id;
}

test('an adjusted amount shows in the authorisation and nowhere else', async () => {
  const { id } = await shop.open();
  expect((await shop.payer(id, ACCOUNTS.rich.email, 3500)).record.subState).toBe('IN_ADJUSTMENT');
  phone.adjust(3000);
  expect((await shop.read(id)).record.subState).toBe('AUTHORIZATION_REQUEST');
  phone.approve();
  expect((await shop.read(id)).record).toMatchObject({
    state: 'VALIDATED',
    order: { amount: { total: 4000 } },
    payers: [
      { amount: { total: 3500 }, authorizations: [{ amount: { total: 3000 }, holder: '10*****1576' }] },
    ],
  });
  expect([shop.ancv.taken(), shop.ancv.balanceOf(ACCOUNTS.rich.id)]).toEqual([3000, 22_000]);
});

test('the same order gives the same transaction until midnight in Paris', async () => {
  const first = await shop.open();
  shop.advance(13 * HOUR_MS);
  expect(await shop.open()).toMatchObject({ status: 200, id: first.id });
  shop.advance(HOUR_MS);
  expect([first.status, (await shop.open()).status]).toEqual([201, 201]);
});

test.each([
  ['BAD_REQUEST', { orderId: 'x'.repeat(65) }],
  ['BAD_REQUEST', { total: 12.5 }],
  ['INVALID_TRANSACTION_AMOUNT', { total: 0 }],
  ['INVALID_TRANSACTION_CURRENCY', { currency: '953' }],
  ['INVALID_TSPD_MODE', { method: { tspdMode: '003' } }],
  ['MISSING_CAPTURE_DATE', { method: { captureMode: 'DEFERRED' } }],
  ['INVALID_CAPTURE_DATE', { method: { captureMode: 'DEFERRED', captureDate: '2026-07-08T08:00:00Z' } }],
])('a faulty opening is refused with %s', async (errorCode, opening) => {
  expect((await shop.open(opening)).body.errorCode).toBe(errorCode);
  expect(shop.ancv.transactions()).toEqual([]);
});

describe('/payer', () => {
  test.each([
    ['BENEFICIARY_NOT_FOUND', 'nobody@example.org', 4000],
    ['INSUFFICIENT_BALANCE', ACCOUNTS.empty.id, 4000],
    ['INVALID_PAYER_AMOUNT', ACCOUNTS.rich.id, 4001],
  ])('a refusal with %s leaves the transaction open to another payer', async (errorCode, account, total) => {
    const { id } = await shop.open();
    expect((await shop.payer(id, account, total)).body.errorCode).toBe(errorCode);
    expect((await shop.payer(id)).record.state).toBe('PROCESSING');
  });

  test('a low balance pays part of an adjustable amount and none of a fixed one', async () => {
    const fixed = await shop.open({ orderId: 'fixed', method: { tspdMode: '002' } });
    expect((await shop.payer(fixed.id, ACCOUNTS.low.id)).body.errorCode).toBe('INSUFFICIENT_BALANCE');
    await shop.payer((await shop.open()).id, ACCOUNTS.low.id);
    const low = shop.ancv.phone(ACCOUNTS.low.id);
    expect(() => low.approve(2000)).toThrow('balance');
    low.approve();
    expect(shop.ancv.taken()).toBe(1250);
  });

  test('a transaction takes one payer, and an account one request at a time', async () => {
    const { id } = await shop.open();
    await shop.payer(id);
    expect((await shop.payer(id)).body.errorCode).toBe('OPERATION_TRANSACTION_NOT_ALLOWED');
    expect((await shop.payer((await shop.open({ orderId: 'other' })).id)).status).toBe(409);
  });

  test('an account without a phone is accepted, then rejected', async () => {
    const { id } = await shop.open();
    expect((await shop.payer(id, ACCOUNTS.noDevice.id)).record.state).toBe('PROCESSING');
    expect((await shop.read(id)).record.subState).toBe('REJECTED_DEVICE');
  });

  test('it must come within 300 seconds', async () => {
    const { id } = await shop.open();
    shop.advance(300 * SECOND_MS);
    expect((await shop.payer(id)).body.errorCode).toBe('TRANSACTION_EXPIRED');
  });

  test('the beneficiary then has 250 seconds for each step', async () => {
    const { id } = await shop.open();
    await shop.payer(id);
    shop.advance(249 * SECOND_MS);
    phone.adjust(100);
    shop.advance(249 * SECOND_MS);
    expect(phone.pending()).toMatchObject({ step: 'authorization', asked: 4000, amount: 100 });
    shop.advance(SECOND_MS);
    expect(() => phone.approve()).toThrow('No payment is pending');
    expect((await shop.read(id)).record.subState).toBe('REJECTED_TIMEOUT');
  });
});

describe('cancellation', () => {
  test('it gives the money back, and repeating it changes nothing', async () => {
    const id = await paid();
    shop.advance(4 * HOUR_MS);
    const statuses = [await shop.cancel(id), await shop.cancel(id), await shop.cancel(id, 'CUSTOMER_ABORT')];
    expect(statuses.map(({ status }) => status)).toEqual([201, 200, 403]);
    expect([shop.ancv.taken(), shop.ancv.balanceOf(ACCOUNTS.rich.id)]).toEqual([0, 25_000]);
  });

  test('it is refused after four hours, and the merchant is paid in the end', async () => {
    const id = await paid();
    shop.advance(4 * HOUR_MS + 1);
    expect((await shop.cancel(id)).body.errorCode).toBe('OPERATION_TRANSACTION_NOT_ALLOWED');
    shop.advance(8 * DAY_MS);
    expect((await shop.read(id)).record).toMatchObject({
      state: 'PAID',
      refunds: [{ amount: { net: 3900 } }],
    });
  });

  test('it takes a pending request off the phone', async () => {
    const { id } = await shop.open();
    await shop.payer(id);
    await shop.cancel(id);
    expect(phone.pending()).toBeNull();
  });
});

describe('deferred capture', () => {
  const deferred = { captureMode: 'DEFERRED', captureDate: '2026-07-03T08:00:00.000Z' };
  const execute = (id: string, total: number, payers?: unknown[]) =>
    shop.call(`/payment-transactions/${id}/execute`, [id], { amount: { total, currency: '978' }, payers });

  test('it may lower the amount, and the four hours start from it', async () => {
    const id = await paid(deferred);
    shop.advance(DAY_MS);
    expect((await execute(id, 4001)).body.errorCode).toBe('INVALID_TRANSACTION_AMOUNT');
    expect((await execute(id, 2500, [])).body.errorCode).toBe('INVALID_PAYERS_AUTHORIZATIONS');
    expect((await execute(id, 2500)).record.state).toBe('VALIDATED');
    expect(shop.ancv.taken()).toBe(2500);
    expect((await shop.cancel(id)).status).toBe(201);
  });

  test('an authorisation not captured in time is released', async () => {
    const id = await paid(deferred);
    expect(shop.ancv.taken()).toBe(4000);
    shop.advance(2 * DAY_MS);
    expect((await execute(id, 4000)).body.errorCode).toBe('VALIDATION_DEADLINE_EXCEEDED');
    expect(shop.ancv.taken()).toBe(0);
  });
});
