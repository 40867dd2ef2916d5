import { expect, onTestFinished, test } from 'vitest';
import { TEST_CARDS } from '../index.ts';
import type { Action, Fields } from '../records.ts';
import { createTestSubscriber } from '../test-subscriber.ts';

const CARD = { vads_identifier: 'card-1' };

async function browse(action: Action, changes?: Fields) {
  const shop = createTestSubscriber();
  shop.open('REGISTER', CARD).pay('accepted');
  const { formUrl, close } = await shop.lyra.listen();
  onTestFinished(close);
  const post = (url: string, fields: Fields) =>
    fetch(url, { method: 'POST', body: new URLSearchParams(fields) });
  const first = await post(formUrl, shop.formFor(action, changes));
  return {
    ...shop,
    html: await first.text(),
    send: async (fields: Fields) => (await post(first.url, fields)).text(),
  };
}

test('the expiry and the consent that the buyer gave pass through 3-D Secure', async () => {
  const { lyra, html, send } = await browse('ASK_REGISTER_PAY');
  expect(html).toContain('Enregistrer ma carte');
  const typed = { step: 'pay', card: TEST_CARDS.accepted, save: 'yes' };
  expect(await send({ ...typed, expiry: '13/27' })).toContain('s’écrit MM/AA');
  const hidden = (await send({ ...typed, expiry: '02/27' })).matchAll(
    /"hidden" name="(\w+)" value="([^"]*)"/g,
  );
  await send({ ...Object.fromEntries(hidden.map((match) => match.slice(1))), step: 'confirm' });
  expect(lyra.tokens()[1]?.card.expiry).toEqual({ month: 2, year: 2027 });
});

test('a payment by token asks only for the security code', async () => {
  const { html, send } = await browse('PAYMENT', CARD);
  expect(html).not.toContain('Numéro de carte');
  expect(await send({ step: 'pay', cvv: '1' })).toContain('3 ou 4 chiffres');
  expect(await send({ step: 'pay', cvv: '123' })).toContain('Confirmer');
  expect(await send({ step: 'confirm' })).toContain('Paiement accepté');
});

test('a subscription shows its dates, and is taken out once however often it is confirmed', async () => {
  const { lyra, html, send } = await browse('SUBSCRIBE', CARD);
  expect(html).toMatch(/en 12 échéances.*10 août 2026/s);
  await send({ step: 'pay' });
  expect(await send({ step: 'pay' })).toContain('Abonnement enregistré');
  expect(lyra.subscriptions()).toHaveLength(1);
});
