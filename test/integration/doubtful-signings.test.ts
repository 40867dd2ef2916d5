import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { createLyraSimulator } from '../../simulator/lyra/index.ts';
import { ANOTHER_SHOP } from '../support/cards.ts';
import { openPassTill } from '../support/customers.ts';
import { LYRA_SHOP, MANAGER_PIN } from '../support/site.ts';

const MINUTE_MS = 60_000;
const LATER = { start: '2026-07-20' };
const MISTYPED = { restPassword: 'testpassword_mistyped' };
const CANCELLED = [{ cancelledAt: expect.any(Number) }];

const listed = (till) => till.views().review.map(({ kind, cause }) => [kind, cause]);
const signingOf = (till) => ({ id: till.views().review.find(({ kind }) => kind.endsWith('signing')).id });
const fileAway = (till) => till.do('review.dismiss', signingOf(till), MANAGER_PIN);
const breakDown = (till, operation = 'Order/Get') =>
  till.lyra.inject({ operation, when: 'before', fault: { status: 500 }, times: Infinity });

/** Opens a second shop at Lyra, which knows nothing of the first one's orders. Returns its settings. */
function secondShop({ lyra, clock }) {
  const { siteId } = ANOTHER_SHOP;
  const [first, second] = [lyra.fetch, createLyraSimulator({ clock, siteId }).fetch];
  const userOf = ({ headers }) => atob(headers.get('authorization').replace('Basic ', '')).split(':')[0];
  lyra.fetch = (request) => (userOf(request) === siteId ? second : first)(request);
  return { ...ANOTHER_SHOP, restPassword: LYRA_SHOP.restPassword };
}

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

async function signedUnseen() {
  const till = await openPassTill({ lyra: MISTYPED });
  (await till.begin(LATER)).pay('accepted');
  await giveUp(till);
  return till;
}

test.each([true, false])('a signing is listed for as long as Lyra is silent (signed: %s)', async (signed) => {
  const till = await openPassTill();
  const page = await till.begin(LATER);
  breakDown(till);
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
      providerReference: `${page.fields.vads_order_id} · ${LYRA_SHOP.siteId} TEST`,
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
  expect(till.refusalOf('review.dismiss', signingOf(till))).toBe('forbidden');
  fileAway(till);
  await till.hear(30 * MINUTE_MS);
  expect(listed(till)).toEqual([]);

  await restartWith(till, { restPassword: LYRA_SHOP.restPassword });
  await till.liveUntil('2026-07-22');
  expect([till.lyra.subscriptions(), till.lyra.taken(), listed(till)]).toMatchObject([CANCELLED, 0, []]);
});

test('filing it away lets a till change shop, and it is cancelled if the till comes back', async () => {
  const till = await signedUnseen();
  fileAway(till);
  await restartWith(till, secondShop(till));
  await till.hear(60 * MINUTE_MS);
  expect(listed(till)).toEqual([]);
  await restartWith(till, LYRA_SHOP);
  expect([till.lyra.subscriptions(), listed(till)]).toMatchObject([CANCELLED, []]);
});

test('a mistyped shop can be mended, and only a manager can then say that nothing was signed in it', async () => {
  const till = await openPassTill({ lyra: { siteId: '12345678' } });
  await expect(till.begin(LATER)).rejects.toThrow('refused the buyer');
  await till.clock.pass(60 * MINUTE_MS);
  till.do('card.leave');
  expect(listed(till)).toEqual([['unknown-signing', 'LYRA_INT_905']]);
  await restartWith(till, { siteId: LYRA_SHOP.siteId });
  expect(till.views().review).toMatchObject([
    { cause: 'LYRA_SHOP_CHANGED', providerReference: expect.stringContaining('12345678') },
  ]);

  fileAway(till);
  await till.hear();
  expect([listed(till), till.file().subscriptions]).toEqual([[], []]);
  till.do('customer.erase', { id: till.file().id }, MANAGER_PIN);
});

test.each(['whole', 'without its shop'])(
  'a change of shop made in two saves does not hide one stored %s, and going back settles it',
  async (stored) => {
    const till = await signedUnseen();
    if (stored === 'without its shop') {
      await till.stop();
      const database = new Database(join(till.path, 'guichet.db'));
      database.exec("UPDATE enrolments SET facts = json_remove(facts, '$.shop', '$.closed', '$.unread')");
      database.close();
      await till.start();
      await till.hear();
    }
    await restartWith(till, { formKey: ANOTHER_SHOP.formKey }, secondShop(till));
    await till.hear(13 * MINUTE_MS);
    expect(listed(till)).toEqual([['unknown-signing', 'LYRA_SHOP_CHANGED']]);
    await restartWith(till, LYRA_SHOP);
    expect([till.lyra.subscriptions(), listed(till)]).toMatchObject([CANCELLED, []]);
  },
);

test('filing one away withdraws its first payment too', async () => {
  const till = await openPassTill();
  const page = await till.begin();
  breakDown(till);
  page.pay('accepted');
  await till.clock.pass(13 * MINUTE_MS);
  fileAway(till);
  till.lyra.clearFaults();
  await till.hear(16 * MINUTE_MS);
  expect([till.lyra.subscriptions(), till.lyra.taken(), till.booked(), listed(till)]).toMatchObject([
    CANCELLED,
    0,
    [],
    [],
  ]);
});

test('one whose first payment is booked says so before it frees the screen, cannot be filed away, and admits once Lyra answers', async () => {
  const till = await openPassTill();
  const page = await till.begin();
  breakDown(till, 'Subscription/Get');
  page.pay('accepted');
  await till.hear();
  till.do('card.leave');
  expect(till.enrolment()).toMatchObject({ paid: true });
  till.do('card.leave', { paid: true });
  expect([till.enrolment(), till.views().review]).toMatchObject([
    null,
    [{ kind: 'paid-signing', amount: 2000 }],
  ]);
  await till.hear(13 * MINUTE_MS);
  expect(till.refusalOf('review.dismiss', signingOf(till), MANAGER_PIN)).toBe('stale');

  till.lyra.clearFaults();
  await till.hear(16 * MINUTE_MS);
  expect([till.subscription().status, till.admit(), till.booked(), listed(till)]).toEqual([
    'active',
    'valid',
    [2000],
    [],
  ]);
});

test('a debit that is notified before Lyra can be read goes back, since staff gave up', async () => {
  const till = await openPassTill({ news: 'rest' });
  const page = await till.begin(LATER);
  breakDown(till);
  till.do('card.leave');
  page.pay('accepted');
  await till.liveUntil('2026-07-22');
  expect([till.lyra.instalments().length, till.booked()]).toEqual([1, []]);
  till.lyra.clearFaults();
  await till.hear(16 * MINUTE_MS);
  expect([till.lyra.subscriptions(), till.lyra.taken(), listed(till)]).toMatchObject([CANCELLED, 0, []]);
});
