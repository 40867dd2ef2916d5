import { expect, onTestFinished, test } from 'vitest';
import { MINUTE_MS } from '../../clock.ts';
import { TEST_CARDS } from '../index.ts';
import type { Fields } from '../records.ts';
import { createTestMerchant, sign } from '../test-merchant.ts';

const RETURN_URL = 'http://127.0.0.1/back?sale=1';

async function open(changes: Fields = {}) {
  const shop = createTestMerchant({ shopName: 'Lac <nord>' });
  const { formUrl, close } = await shop.lyra.listen();
  onTestFinished(close);
  const post = (url: string, fields: Fields) =>
    fetch(url, { method: 'POST', body: new URLSearchParams(fields) });
  const first = await post(formUrl, shop.form({ vads_url_return: RETURN_URL, ...changes }));
  const step = async (name: string, card = '') => (await post(first.url, { step: name, card })).text();
  return { ...shop, status: first.status, html: await first.text(), step };
}

const wayBack = (html: string) => /id="back"[^>]* href="([^"]+)"/.exec(html)?.[1]?.replaceAll('&amp;', '&');

test('a refused form gets a page that names the cause', async () => {
  const { status, html } = await open({ vads_currency: '840' });
  expect(status).toBe(400);
  expect(html).toContain('vads_currency doit contenir 978 ou 953');
});

test('money moves only after 3-D Secure, and only once', async () => {
  const { lyra, html, step } = await open();
  expect(html).toContain('Lac &lt;nord&gt;');
  expect(await step('pay', '4970')).toContain('13 à 19 chiffres');
  expect(await step('pay', TEST_CARDS.accepted)).toContain('Confirmer');
  expect(lyra.transactions()).toEqual([]);
  await step('confirm', TEST_CARDS.accepted);
  expect(wayBack(await step('confirm', TEST_CARDS.accepted))).toBe(RETURN_URL);
  expect(lyra.taken()).toBe(4525);
});

test('the way back carries the signed result when asked to, without the fields of a notification', async () => {
  const { step } = await open({ vads_return_mode: 'GET', vads_redirect_success_timeout: '5' });
  const html = await step('confirm', TEST_CARDS.accepted);
  const fields = Object.fromEntries(new URL(wayBack(html) ?? '').searchParams);
  expect(fields).toMatchObject({ ...sign(fields), sale: '1', vads_trans_status: 'AUTHORISED' });
  expect(fields).not.toHaveProperty('vads_hash');
  expect(html).toContain('dans 5 s');
});

test('the third refusal ends the payment, at the address for refusals', async () => {
  const { step } = await open({ vads_url_refused: 'http://127.0.0.1/refused' });
  expect(await step('fail', TEST_CARDS.accepted)).toContain('Il vous reste 2 essais');
  await step('confirm', TEST_CARDS.refused);
  expect(wayBack(await step('pay', '4000000000000002'))).toBe('http://127.0.0.1/refused');
});

test('confirming after ten minutes takes nothing', async () => {
  const { lyra, advance, step } = await open();
  advance(10 * MINUTE_MS);
  expect(await step('confirm', TEST_CARDS.accepted)).toContain('Cette page a expiré');
  expect(lyra.taken()).toBe(0);
});
