import { expect, test } from 'vitest';
import { ANOTHER_SHOP } from '../support/cards.ts';
import { openPassTill } from '../support/customers.ts';
import { LYRA_SHOP, MANAGER_PIN } from '../support/site.ts';

const MINUTE_MS = 60_000;
const LATER = { start: '2026-07-20' };
const MISTYPED = { restPassword: 'testpassword_mistyped' };
const CANCELLED = [{ cancelledAt: expect.any(Number) }];

const listed = (till) => till.views().review.map(({ kind, cause }) => [kind, cause]);
const fileAway = (till) => till.do('review.dismiss', { id: till.views().review[0].id }, MANAGER_PIN);

async function giveUp(till) {
  till.do('card.leave');
  await till.clock.pass(13 * MINUTE_MS);
}

async function restartWith(till, ...saves) {
  await till.stop();
  for (const changes of saves) await till.changeShop(changes);
  await till.start();
  await till.hear();
}

async function signedUnseen(lyra = MISTYPED) {
  const till = await openPassTill({ lyra });
  (await till.begin(LATER)).pay('accepted');
  await giveUp(till);
  return till;
}

test.each([true, false])('a signing is listed for as long as Lyra is silent (signed: %s)', async (signed) => {
  const till = await openPassTill();
  const page = await till.begin(LATER);
  till.lyra.inject({ operation: 'Order/Get', when: 'before', fault: { status: 500 }, times: Infinity });
  if (signed) page.pay('accepted');
  till.do('card.leave');
  await till.clock.pass(11 * MINUTE_MS);
  expect(listed(till)).toEqual([]);
  await till.clock.pass(2 * MINUTE_MS);
  await restartWith(till);
  expect(till.views().review).toMatchObject([
    {
      kind: 'unknown-signing',
      reference: 'Abonnement piscine',
      amount: 3000,
      providerReference: `${page.fields.vads_order_id} · ${LYRA_SHOP.siteId}`,
    },
  ]);

  till.lyra.clearFaults();
  await till.hear(MINUTE_MS);
  expect([listed(till), till.lyra.subscriptions()]).toMatchObject([[], signed ? CANCELLED : []]);
  expect(till.queued()).not.toContain('enrolment');
});

test('a card that may have been saved takes no money, so it is not listed', async () => {
  const till = await openPassTill({ lyra: MISTYPED });
  await till.saveCard();
  await till.clock.pass(13 * MINUTE_MS);
  expect([listed(till), till.queued()]).toEqual([[], ['enrolment']]);
});

test('one signed under a mistyped REST password keeps its shop, and is cancelled once that is mended', async () => {
  const till = await signedUnseen();
  expect(listed(till)).toEqual([['unknown-signing', 'LYRA_INT_905']]);
  await till.stop();
  for (const changes of [ANOTHER_SHOP, { restPassword: null }])
    await expect(till.changeShop(changes)).rejects.toThrow('may have been signed');

  await restartWith(till, { restPassword: LYRA_SHOP.restPassword });
  await till.liveUntil('2026-07-22');
  expect([till.lyra.subscriptions(), till.lyra.taken(), listed(till)]).toMatchObject([CANCELLED, 0, []]);
});

test('one that a manager filed away without cancelling it is still cancelled when Lyra answers', async () => {
  const till = await signedUnseen();
  expect(till.refusalOf('review.dismiss', { id: till.views().review[0].id })).toBe('forbidden');
  fileAway(till);
  await till.hear(30 * MINUTE_MS);
  expect(listed(till)).toEqual([]);

  await restartWith(till, { restPassword: LYRA_SHOP.restPassword });
  await till.liveUntil('2026-07-22');
  expect([till.lyra.subscriptions(), till.lyra.taken(), listed(till)]).toMatchObject([CANCELLED, 0, []]);
});

test('filing it away lets a till leave a shop that will never answer again', async () => {
  const till = await signedUnseen();
  fileAway(till);
  await restartWith(till, ANOTHER_SHOP);
  expect(listed(till)).toEqual([]);
});

test('a mistyped shop can be mended, and only a manager can then say that nothing was signed in it', async () => {
  const till = await openPassTill({ lyra: { siteId: '12345678' } });
  await expect(till.begin(LATER)).rejects.toThrow('refused the buyer');
  await giveUp(till);
  await restartWith(till, { siteId: LYRA_SHOP.siteId });
  await till.hear(60 * MINUTE_MS);
  expect(listed(till)).toEqual([['unknown-signing', 'LYRA_SHOP_CHANGED']]);
  expect(till.views().review[0].providerReference).toMatch(/ · 12345678$/);
  await restartWith(till, { siteId: LYRA_SHOP.siteId, formKey: LYRA_SHOP.formKey });

  fileAway(till);
  await till.hear();
  expect([listed(till), till.file().subscriptions, till.queued()]).toEqual([[], [], []]);
});

test('a change of shop made in two saves does not hide it, and going back settles it', async () => {
  const till = await signedUnseen();
  await restartWith(till, { formKey: ANOTHER_SHOP.formKey }, ANOTHER_SHOP);
  expect(till.views().review).toMatchObject([
    { kind: 'unknown-signing', providerReference: expect.stringContaining(LYRA_SHOP.siteId) },
  ]);
  await restartWith(till, { siteId: ANOTHER_SHOP.siteId }, LYRA_SHOP);
  expect([till.lyra.subscriptions(), listed(till)]).toMatchObject([CANCELLED, []]);
});
