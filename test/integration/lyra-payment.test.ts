import { describe, expect, test } from 'vitest';
import { stopUnpaidGiveBacks } from '../../electron/payments/give-backs.ts';
import { readCodes } from '../../simulator/test-code-reader.ts';
import { openCardTill } from '../support/cards.ts';
import { MANAGER_PIN } from '../support/site.ts';

const MINUTE_MS = 60_000;

describe.each(['card-form', 'card-link'])('%s', (method) => {
  test('takes exactly the « Reste dû », after a refused card, and keeps its proof', async () => {
    const till = await openCardTill();
    await till.payWithConnect(3000);
    const page = await till.openPage(method);
    page.pay('refused');
    await till.clock.pass(2000);
    expect(till.state()).toMatchObject({ status: 'pending', progress: { setback: 'CARD_REFUSED_51' } });
    page.pay('accepted');
    await till.clock.pass(2000);

    expect(till.journal('sale')[0].tenders).toMatchObject([
      { amount: 3000 },
      {
        method,
        amount: 1000,
        proof: { cardBrand: expect.any(String), holder: '497010XXXXXX0014', threeDSecure: 'SUCCESS' },
      },
    ]);
    expect([till.lyra.taken(), till.queued()]).toEqual([1000, []]);
  });

  test('is reversed when it lands after the sale was paid otherwise', async () => {
    const till = await openCardTill();
    const page = await till.openPage(method);
    till.do('payment.abandon', { attemptId: till.sale().attempt.id });
    await till.pay({ method: 'cash', handed: 4000 });
    await till.clock.pass(8 * MINUTE_MS);
    expect(till.views().review).toEqual([]);
    page.pay('accepted');
    await till.stop();
    await till.start();
    await till.clock.pass();
    expect(till.lyra.transactions()).toMatchObject([{ status: 'CANCELLED' }]);
    expect(till.journal('give-back')).toMatchObject([{ reason: 'unwanted', amount: 4000, status: 'done' }]);
  });

  test('fails only once nobody can still be on the page, and never while Lyra is silent', async () => {
    const till = await openCardTill();
    await till.openPage(method);
    await till.clock.pass(MINUTE_MS);
    expect(till.state().status).toBe('pending');
    till.lyra.inject({
      operation: 'any',
      when: 'before',
      fault: { status: 200, errorCode: 'PSP_099' },
      times: Infinity,
    });
    till.clock.jump(60 * MINUTE_MS);
    await till.clock.pass(5000);
    expect(till.state()).toMatchObject({ status: 'unknown', cause: 'LYRA_PSP_099' });
    till.lyra.clearFaults();
    await till.clock.pass(5000);
    expect([till.state(), till.queued()]).toEqual([
      { status: 'failed', reason: 'CARD_PAGE_EXPIRED' },
      ['last-look'],
    ]);
  });

  test('is found at the next start when it was paid while the till was off', async () => {
    const till = await openCardTill();
    const page = await till.openPage(method);
    await till.stop();
    page.pay('accepted');
    till.clock.jump(3 * 24 * 60 * MINUTE_MS);
    await till.start();
    await till.clock.pass();
    expect([till.sale().remaining, till.lyra.taken()]).toEqual([0, 4000]);
  });

  test('works in Pacific francs, and with SHA-1', async () => {
    const products = [{ sku: 'adult', name: 'Entrée', price: '1 500 F', vat: 0 }];
    const till = await openCardTill({
      shop: { name: 'Lagon', currency: 'XPF' },
      ancv: null,
      products,
      skus: ['adult'],
      lyra: { algorithm: 'SHA-1' },
    });
    await till.payByCard(method);
    expect(till.lyra.transactions()).toMatchObject([{ amount: 1500, currency: 'XPF' }]);
    expect(till.sale().remaining).toBe(0);
  });
});

test('the link’s QR code is that of the only link shown, despite a lost reply', async () => {
  const till = await openCardTill();
  till.lyra.inject({ operation: 'Charge/CreatePaymentOrder', when: 'after', fault: 'drop' });
  await till.openPage('card-link');
  expect(await readCodes(Buffer.from(till.sale().attempt.qrPngBase64, 'base64'))).toEqual([
    till.lyra.displayedLink(),
  ]);
});

test.each([
  [{ restPassword: 'wrong' }, () => {}, 'LYRA_INT_905'],
  [{}, (lyra) => lyra.disableService('Charge/CreatePaymentOrder'), 'LYRA_PSP_100'],
])('a link that Lyra will not make says why (%#)', async (lyra, prepare, reason) => {
  const till = await openCardTill({ lyra });
  prepare(till.lyra);
  await till.pay({ method: 'card-link' });
  expect(till.state()).toEqual({ status: 'failed', reason });
});

test('a form is handed out once, and its buyer is then forgotten', async () => {
  const till = await openCardTill();
  expect(
    till.refusalOf('payment.start', till.offer({ method: 'card-form', buyer: { email: 'client@' } })),
  ).toBe('email-invalid');
  await till.pay({
    method: 'card-form',
    buyer: { email: ' client@example.org ', firstName: '', lastName: 'Client' },
  });
  expect(till.form()).toMatchObject({
    vads_cust_email: 'client@example.org',
    vads_cust_last_name: 'Client',
    vads_nb_products: '2',
  });
  expect(till.app().paymentPage.open(till.sale().attempt.id, '')).toBeNull();
  expect(JSON.stringify(till.app().core.store.all('SELECT * FROM attempts'))).not.toContain('example.org');
});

test('the browser’s return settles nothing', async () => {
  const till = await openCardTill();
  await till.openPage('card-form');
  till.app().paymentPage.returned(till.sale().attempt.id, true);
  await till.clock.pass(MINUTE_MS);
  expect([till.state().status, till.sale().remaining]).toEqual(['pending', 4000]);
});

test('a buyer who leaves after a refusal frees the till, and giving up cancels the Chèque-Vacances', async () => {
  const till = await openCardTill();
  await till.payWithConnect(3000);
  (await till.openPage('card-form')).failAuthentication();
  till.app().paymentPage.returned(till.sale().attempt.id, false);
  await till.clock.pass();
  expect(till.state()).toEqual({ status: 'failed', reason: 'CARD_NOT_AUTHENTICATED' });
  till.do('sale.abandon', { saleId: till.sale().id });
  await till.clock.pass(13 * MINUTE_MS);
  expect(till.ancv.transactions()).toMatchObject([
    { state: 'CANCELLED', cancellation: { reason: 'COMPLEMENTARY_PAYMENT' } },
  ]);
  expect([till.queued(), till.views().review]).toEqual([['last-look'], []]);
});

test('with neither REST nor a listener, a manager confirms from the Back Office', async () => {
  const till = await openCardTill({ lyra: { restPassword: null } });
  (await till.openPage('card-form')).pay('accepted');
  const attemptId = till.sale().attempt.id;
  till.app().paymentPage.returned(attemptId, true);
  await till.clock.pass();
  expect(till.views().review).toMatchObject([
    {
      cause: 'LYRA_CANNOT_ASK',
      providerReference: till.lyra.notifications()[0].body.match(/vads_order_id=([\w-]+)/)[1],
    },
  ]);
  till.do('review.settle-payment', { attemptId, paid: 4000 }, MANAGER_PIN);
  await till.clock.pass(MINUTE_MS);
  expect([till.sale().remaining, till.queued(), till.lyra.requests()]).toEqual([0, [], []]);
});

test('instalments pay the whole sale, and a refund spares the customer those still to come', async () => {
  const till = await openCardTill({ lyra: { instalments: { count: 3, minimum: '40' } } });
  await till.payByCard('card-form', { instalments: true });
  expect(till.journal('sale')[0].tenders).toMatchObject([
    { amount: 4000, proof: { instalments: { count: 3, first: 1333 } } },
  ]);
  await till.refund({ 1: 2 });
  expect(till.lyra.transactions()).toMatchObject([
    { amount: 1333, status: 'AUTHORISED' },
    { amount: 267 },
    { status: 'CANCELLED' },
  ]);

  till.fill(['adult']);
  expect(till.refusalOf('payment.start', till.offer({ method: 'card-form', instalments: true }))).toBe(
    'no-instalments',
  );
});

test.each([3, 30])('a capture deferred by %i days still pays the sale', async (captureDelayDays) => {
  const till = await openCardTill({ lyra: { captureDelayDays } });
  await till.payByCard();
  till.lyra.captureNow();
  expect([till.sale().remaining, till.lyra.transactions()[0].status]).toEqual([
    0,
    captureDelayDays > 6 ? 'WAITING_AUTHORISATION' : 'AUTHORISED',
  ]);
});

test('a payment that awaits validation is listed until a manager has it validated, once', async () => {
  const till = await openCardTill({ lyra: { manualValidation: true } });
  await till.payByCard();
  const [item] = till.views().review;
  expect(item).toMatchObject({ kind: 'to-validate', amount: 4000 });
  till.lyra.inject({ operation: 'Transaction/Validate', when: 'after', fault: 'drop' });
  till.do('review.validate', { attemptId: item.id }, MANAGER_PIN);
  await till.clock.pass(5000);
  expect([
    till.lyra.transactions()[0].status,
    till.count('Transaction/Validate'),
    till.views().review,
  ]).toEqual(['AUTHORISED', 1, []]);
});

test('deferred money that never comes is found by asking, and journalled', async () => {
  const till = await openCardTill({ lyra: { captureDelayDays: 30 } });
  await till.payByCard();
  till.lyra.backOffice.cancel(till.lyra.transactions()[0].uuid);
  await till.stop().then(till.start);
  await till.clock.pass();
  expect([till.views().review, till.queued()]).toMatchObject([[{ kind: 'reversed', amount: 4000 }], []]);
});

test('a payment that a manager confirmed during an outage is still listed for validation', async () => {
  const till = await openCardTill({ lyra: { manualValidation: true } });
  (await till.openPage('card-form')).pay('accepted');
  till.lyra.inject({ operation: 'any', when: 'before', fault: 'drop', times: Infinity });
  await till.clock.pass(2 * MINUTE_MS);
  till.do('review.settle-payment', { attemptId: till.sale().attempt.id, paid: 4000 }, MANAGER_PIN);
  till.lyra.clearFaults();
  await till.clock.pass(MINUTE_MS);
  expect(till.views().review).toMatchObject([{ kind: 'to-validate' }]);
});

/** A manager says that a stopped page was paid, and is wrong for now. Its money cannot go back yet. */
async function vouchTooSoon() {
  const till = await openCardTill();
  const page = await till.openPage('card-form');
  const { id: attemptId } = till.sale().attempt;
  till.lyra.inject({ operation: 'any', when: 'before', fault: 'drop', times: Infinity });
  till.do('payment.abandon', { attemptId });
  await till.clock.pass(3 * MINUTE_MS);
  till.do('review.settle-payment', { attemptId, paid: 4000 }, MANAGER_PIN);
  till.lyra.clearFaults();
  await till.clock.pass(2 * MINUTE_MS);
  expect(till.views().review).toMatchObject([{ kind: 'stuck-give-back' }]);
  return { till, page };
}

test('a payment that a manager confirmed before it was made goes back by itself once it is', async () => {
  const { till, page } = await vouchTooSoon();
  page.pay('accepted');
  await till.clock.pass(20 * MINUTE_MS);
  expect([till.lyra.taken(), till.views().review]).toEqual([0, []]);
});

test('it waits for a manager if a restore has stopped it, since it may have been repaid by hand', async () => {
  const { till, page } = await vouchTooSoon();
  const { store } = till.app().core;
  store.write(() => stopUnpaidGiveBacks(store));
  page.pay('accepted');
  await till.clock.pass(20 * MINUTE_MS);
  expect(till.lyra.taken()).toBe(4000);
  expect(till.views().review).toMatchObject([{ kind: 'stuck-give-back', cause: 'RESTORED' }]);
});

test('a buyer who was on the page when the link expired still pays the sale', async () => {
  const till = await openCardTill();
  await till.openPage('card-link');
  await till.clock.pass(300_000);
  const page = till.lyra.buyer.openLink(till.lyra.displayedLink());
  await till.clock.pass(330_000);
  page.pay('accepted');
  await till.clock.pass(2000);

  expect([till.journal('sale').length, till.lyra.taken()]).toEqual([1, 4000]);
});
