import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { isLoopbackUrl, serveOnLoopback } from '../loopback.ts';
import { ACCOUNTS, BASE_PATH, createAncvSimulator } from './index.ts';
import { createTestMerchant, SHOP_ID, sealHeaders } from './test-merchant.ts';

const SHOP_PATH = `/point-of-sales/${SHOP_ID}`;

test('every account number has eleven digits and a valid Luhn key', () => {
  for (const { id } of Object.values(ACCOUNTS)) {
    const weighted = [...id].reverse().map((digit, index) => Number(digit) * (1 + (index % 2)));
    const sum = weighted.reduce((total, value) => total + (value > 9 ? value - 9 : value), 0);
    expect([id.length, sum % 10]).toEqual([11, 0]);
  }
});

describe('seals', () => {
  test("the kit's published seal is accepted, and later calls need the same key", async () => {
    const providerKey = '663768ff68ad8ea6768bbf65163e9b0a';
    const shop = createTestMerchant({ providerKey });
    const body = {
      merchant: { shopId: SHOP_ID, serviceProviderId: 100016 },
      order: { id: 'panier-33455', paymentId: '42556', amount: { total: 500, currency: '978' } },
      paymentMethod: { tspdMode: '002', captureMode: 'NORMAL' },
    };
    const seal = { 'ANCV-Security': 'HmacSHA256.version-1.mfy6VhbdyiErpfvQ3AvnKwU39W_ae9MfuaVurEg-KjE' };
    const { id } = (await (await shop.send('/payment-transactions', [], body, seal)).json()).transaction;
    expect((await shop.read(id)).body.errorCode).toBe('INVALID_SEAL');
    const read = await shop.send(
      `/payment-transactions/${id}`,
      [],
      undefined,
      sealHeaders([id], providerKey),
    );
    expect(read.status).toBe(200);
  });

  test('an unknown shop and an inactive one are told apart', async () => {
    const shop = createTestMerchant();
    expect((await shop.call('/point-of-sales/1', [1])).body.errorCode).toBe('POINT_OF_SALE_NOT_FOUND');
    shop.ancv.setShopActive(false);
    expect((await shop.call(SHOP_PATH, [SHOP_ID])).body.errorCode).toBe('MERCHANT_NOT_ALLOWED');
    expect((await shop.open()).body.errorCode).toBe('MERCHANT_NOT_ALLOWED');
  });
});

test("the 'examples' dialect has the oddities of the kit's examples", async () => {
  const shop = createTestMerchant({ dialect: 'examples' });
  const pre = await shop.openPre();
  expect(Object.keys(pre.body)).toEqual(['pre-transaction']);
  expect(await shop.readPre(pre.id)).toMatchObject({
    status: 201,
    record: { updateDate: '2026-07-01:00:00Z' },
  });
  const { id } = await shop.open();
  expect(await shop.payer(id)).toMatchObject({
    status: 202,
    body: { payers: [{ beneficiaryId: 10001001576 }] },
  });
  expect((await shop.cancel(id)).record).toMatchObject({
    expirationDate: null,
    responseDate: '2026-07-01T09:00:00.12+01:00',
  });
  shop.ancv.setDialect('tables');
  expect(Object.keys((await shop.readPre(pre.id)).body)).toEqual(['preTransaction', 'responseDate']);
});

describe('faults', () => {
  test.each([
    ['before', 0],
    ['after', 1],
  ] as const)('a connection dropped %s the operation leaves %i transaction', async (when, count) => {
    const shop = createTestMerchant();
    shop.ancv.inject({ operation: 'createTransaction', when, fault: 'drop' });
    await expect(shop.open()).rejects.toThrow('fetch failed');
    expect(shop.ancv.transactions()).toHaveLength(count);
    expect(shop.ancv.requests()).toMatchObject([{ status: null, body: { order: { id: 'sale-1' } } }]);
  });

  test('a fault strikes as many times as asked', async () => {
    const shop = createTestMerchant();
    shop.ancv.inject({ operation: 'any', when: 'before', fault: { status: 500 }, times: 2 });
    for (let attempt = 0; attempt < 3; attempt++) await shop.open();
    expect(shop.ancv.requests().map(({ status }) => status)).toEqual([500, 500, 201]);
  });

  test('a customer can be made to pay just before a cancellation arrives', async () => {
    const shop = createTestMerchant();
    const { id } = await shop.open();
    await shop.payer(id);
    const run = () => shop.ancv.phone(ACCOUNTS.rich.id).approve();
    shop.ancv.inject({ operation: 'cancel', when: 'before', fault: { run } });
    expect((await shop.cancel(id)).record).toMatchObject({
      payers: [{ authorizations: [{ type: 'CVCo' }] }],
    });
  });

  test('a hang lasts until the caller gives up', async () => {
    const ancv = createAncvSimulator();
    ancv.inject({ operation: 'any', when: 'before', fault: 'hang' });
    const request = new Request(`http://127.0.0.1${BASE_PATH}${SHOP_PATH}`, {
      signal: AbortSignal.timeout(5),
    });
    await expect(ancv.fetch(request)).rejects.toMatchObject({ name: 'TimeoutError' });
  });

  test('over HTTP, a drop cuts the socket and a hang does not prevent closing', async () => {
    const ancv = createAncvSimulator();
    const { url, close } = await ancv.listen();
    const ask = () => fetch(url + SHOP_PATH, { headers: sealHeaders([SHOP_ID]) });
    ancv.inject({ operation: 'any', when: 'after', fault: 'drop' });
    await expect(ask()).rejects.toThrow();
    expect(await (await ask()).json()).toMatchObject({ pointOfSale: { status: 'ACTIVE' } });
    ancv.inject({ operation: 'any', when: 'before', fault: 'hang' });
    const hung = ask().catch(() => 'cut');
    await vi.waitUntil(() => ancv.requests().length === 3, 5000);
    await close();
    expect(await hung).toBe('cut');
  });
});

describe('webhooks', () => {
  test('an authorisation is posted to the return address', async () => {
    const received = Promise.withResolvers<unknown>();
    const { origin, close } = await serveOnLoopback(async (request) => {
      received.resolve(await request.json());
      return new Response();
    }, 0);
    onTestFinished(close);
    const shop = createTestMerchant();
    const { id } = await shop.open({ redirectUrls: { returnUrl: origin } });
    await shop.payer(id);
    shop.ancv.phone(ACCOUNTS.rich.id).approve();
    expect(await received.promise).toMatchObject({ transaction: { id, state: 'VALIDATED' } });
  });

  test('only loopback addresses qualify', () => {
    expect(['http://127.0.0.1:1/', 'https://localhost/'].every(isLoopbackUrl)).toBe(true);
    expect(['https://example.org/', 'http://127.0.0.1.example.org/', 'nonsense'].some(isLoopbackUrl)).toBe(
      false,
    );
  });
});

test('a state file carries the ledger across a restart, and a damaged one is reported', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ancv-simulator-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const options = { stateFile: join(folder, 'ancv.json'), seed: 1 };
  const before = createTestMerchant(options);
  const { id } = await before.open();
  await before.payer(id);

  const after = createTestMerchant(options);
  after.ancv.phone(ACCOUNTS.rich.id).approve();
  expect((await after.open({ orderId: 'next' })).id).not.toBe(id);
  expect(createTestMerchant(options).ancv.balanceOf(ACCOUNTS.rich.id)).toBe(21_000);

  writeFileSync(options.stateFile, '{');
  expect(() => createAncvSimulator(options)).toThrow('Delete it');
});
