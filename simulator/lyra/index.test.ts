import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../clock.ts';
import { createTestMerchant } from './test-merchant.ts';

test('one form gives a transaction for each attempt, and closes once paid', () => {
  const { lyra, form } = createTestMerchant();
  const page = lyra.buyer.openForm(form());
  expect([page.pay('refused'), page.failAuthentication(), page.pay('5970 1003 0000 0018')]).toEqual([
    'REFUSED',
    'REFUSED',
    'AUTHORISED',
  ]);
  expect(new Set(lyra.transactions().map(({ uuid }) => uuid)).size).toBe(3);
  expect(() => page.pay('accepted')).toThrow('page already paid');
});

test('the page expires after ten minutes, as an abandonment', () => {
  const { lyra, form, advance } = createTestMerchant();
  const page = lyra.buyer.openForm(form());
  advance(10 * MINUTE_MS);
  expect(() => page.pay('accepted')).toThrow('page expired');
  expect(lyra.notifications()).toMatchObject([{ status: 'ABANDONED', source: 'PAY', delivery: 'unsent' }]);
});

test('a payment is captured on the night of its capture date', () => {
  const shop = createTestMerchant();
  for (const days of ['0', '1', '8']) shop.pay({ vads_capture_delay: days });
  shop.lyra.captureNow();
  expect(shop.statuses()).toEqual(['CAPTURED', 'AUTHORISED', 'WAITING_AUTHORISATION']);
  shop.advance(DAY_MS + 12 * HOUR_MS);
  expect(shop.statuses()[1]).toBe('AUTHORISED');
  shop.advance(HOUR_MS);
  expect(shop.statuses()).toEqual(['CAPTURED', 'CAPTURED', 'WAITING_AUTHORISATION']);
});

test('a payment that is not validated within seven days expires', async () => {
  const shop = createTestMerchant();
  const uuid = shop.pay({ vads_validation_mode: '1' });
  const forgotten = shop.pay({ vads_validation_mode: '1' });
  shop.advance(2 * DAY_MS);
  expect(await shop.call('Transaction/Validate', { uuid })).toMatchObject({ detailedStatus: 'AUTHORISED' });
  shop.advance(5 * DAY_MS);
  expect([shop.statuses(), shop.lyra.taken()]).toEqual([['CAPTURED', 'EXPIRED'], 4525]);
  expect(await shop.call('Transaction/Validate', { uuid: forgotten })).toMatchObject({
    errorCode: 'PSP_503',
  });
});

test('instalments fall due one by one, with the remainder on the last', () => {
  const shop = createTestMerchant();
  shop.pay({ vads_payment_config: 'MULTI:first=1000;count=3;period=30' });
  expect(shop.lyra.transactions().map(({ amount }) => amount)).toEqual([1000, 1762, 1763]);
  shop.advance(31 * DAY_MS);
  expect([shop.statuses(), shop.lyra.taken()]).toEqual([
    ['CAPTURED', 'CAPTURED', 'WAITING_AUTHORISATION'],
    4525,
  ]);
  const notified = shop.lyra.notifications().map(({ body }) => Object.fromEntries(new URLSearchParams(body)));
  expect(notified).toMatchObject([
    { vads_url_check_src: 'PAY', vads_amount: '4525', vads_effective_amount: '1000' },
    { vads_url_check_src: 'BATCH_AUTO', vads_amount: '1762', vads_trans_status: 'AUTHORISED' },
  ]);
});

test('the ledger survives a restart, and its links follow the new port', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'lyra-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const options = { stateFile: join(folder, 'lyra.json'), seed: 1 };
  const before = createTestMerchant(options);
  const uuid = before.pay();
  await before.link();

  const after = createTestMerchant(options);
  const { formUrl, close } = await after.lyra.listen();
  onTestFinished(close);
  expect(() => after.pay()).toThrow('reused vads_trans_id');
  expect(after.pay()).not.toBe(uuid);
  expect(after.lyra.taken()).toBe(9050);
  expect(after.lyra.displayedLink()).toContain(new URL(formUrl).origin);
});
