import { PNG } from 'pngjs';
import { beforeEach, expect, test } from 'vitest';
import { DAY_MS, MINUTE_MS } from '../clock.ts';
import { readCodes } from '../test-code-reader.ts';
import { ACCOUNTS, type Phone } from './index.ts';
import { createTestMerchant, type TestMerchant } from './test-merchant.ts';

let shop: TestMerchant;
let phone: Phone;

beforeEach(() => {
  shop = createTestMerchant();
  phone = shop.ancv.phone(ACCOUNTS.rich.id);
});

const fetchQr = (id: string, accept = 'image/png') =>
  shop.send(`/pre-transactions/${id}/qr-code`, [id], undefined, { Accept: accept });

async function scanned(opening = {}): Promise<{ id: string; text: string }> {
  const { id } = await shop.openPre(opening);
  const text = (await fetchQr(id)).headers.get('pre-transaction-url') ?? '';
  phone.scan(text);
  return { id, text };
}

test('the QR code is a readable 300 by 300 PNG, payable once fetched', async () => {
  const { id } = await shop.openPre();
  expect(shop.ancv.displayedQr()).toBeNull();
  const png = Buffer.from(await (await fetchQr(id)).arrayBuffer());
  expect(PNG.sync.read(png)).toMatchObject({ width: 300, height: 300 });
  expect(await readCodes(png)).toEqual([shop.ancv.displayedQr()]);
  expect(await (await fetchQr(id, 'text/plain')).text()).toBe(png.toString('base64'));
  expect((await fetchQr(id, 'application/json')).status).toBe(406);
});

test('a paid QR code names its transaction and can be neither scanned again nor aborted', async () => {
  const { id, text } = await scanned();
  expect((await shop.readPre(id)).record.state).toBe('AUTHORIZING');
  phone.approve(1500);
  const { record } = await shop.readPre(id);
  expect(record.state).toBe('USED');
  expect((await shop.read(String(record.validatedPaymentTransactionId))).record.state).toBe('VALIDATED');
  expect(() => phone.scan(text)).toThrow('USED');
  expect((await shop.abort(id)).body.errorCode).toBe('OPERATION_PRE_TRANSACTION_NOT_ALLOWED');
  expect(shop.ancv.taken()).toBe(1500);
});

test('a wrong code makes the QR code payable again, and a refusal ends it', async () => {
  const { id, text } = await scanned();
  phone.enterWrongCode();
  expect(shop.ancv.displayedQr()).toBe(text);
  phone.scan(text);
  phone.refuse();
  expect((await shop.readPre(id)).record).toMatchObject({
    state: 'ABORTED',
    abort: { reason: 'ABORTED_BENEFICIARY' },
  });
});

test('an abort stops a payment under way, and works only once', async () => {
  const { id } = await scanned();
  expect((await shop.abort(id)).record.state).toBe('ABORTED');
  expect(phone.pending()).toBeNull();
  expect((await shop.abort(id)).status).toBe(403);
});

test('a beneficiary who scanned in time can pay after the expiration date', async () => {
  const { id } = await scanned({ lifetimeMs: MINUTE_MS });
  shop.advance(2 * MINUTE_MS);
  phone.approve();
  expect((await shop.readPre(id)).record.state).toBe('USED');
});

test('a QR code scanned and then left expires', async () => {
  const { id } = await scanned();
  shop.advance(10 * MINUTE_MS);
  expect((await shop.abort(id)).body.errorCode).toBe('PRE_TRANSACTION_EXPIRED');
});

test('the same order gives the same pre-transaction', async () => {
  const { id } = await shop.openPre();
  expect(await shop.openPre()).toMatchObject({ status: 200, id, record: { order: { prePaymentId: '0' } } });
});

test('/contact takes exactly one recipient, and only before the QR code is out', async () => {
  const { id } = await shop.openPre();
  const contact = (body: Record<string, string>) =>
    shop.call(`/pre-transactions/${id}/contact`, [id, ...Object.values(body)], body);
  expect((await contact({ contact: 'a@example.org', beneficiaryId: ACCOUNTS.rich.id })).status).toBe(400);
  expect((await contact({ beneficiaryId: ACCOUNTS.rich.id })).record.state).toBe('PROCESSING');
  expect((await contact({ contact: 'a@example.org' })).status).toBe(403);
});

test('the capture term counts from the scan', async () => {
  await scanned({ method: { captureMode: 'DEFERRED', captureTerm: 2 } });
  phone.approve();
  expect(shop.ancv.transactions()).toMatchObject([{ state: 'AUTHORIZED' }]);
  shop.advance(2 * DAY_MS);
  expect(shop.ancv.transactions()).toMatchObject([{ state: 'CANCELLED' }]);
});

test.each([
  ['INVALID_PRE_TRANSACTION_AMOUNT', { total: 0 }],
  ['INVALID_PRE_TRANSACTION_CURRENCY', { currency: 'EUR' }],
  ['INVALID_EXPIRATION_DATE', { lifetimeMs: -1 }],
  ['INVALID_EXPIRATION_DATE', { lifetimeMs: 31 * DAY_MS }],
  ['MISSING_CAPTURE_TERM', { method: { captureMode: 'DEFERRED' } }],
  ['INVALID_CAPTURE_TERM', { method: { captureMode: 'DEFERRED', captureTerm: 7 } }],
])('a faulty opening is refused with %s', async (errorCode, opening) => {
  expect((await shop.openPre(opening)).body.errorCode).toBe(errorCode);
});
