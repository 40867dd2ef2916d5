import { describe, expect, test } from 'vitest';
import { importJournal } from '../../electron/office/payouts/import.ts';
import { DAY_MS } from '../../shared/moment.ts';
import { openWithAlerts } from '../support/alerts.ts';
import { altered } from '../support/altered-notification.ts';
import { CUSTOMER, openPassTill } from '../support/customers.ts';
import { openKiosk } from '../support/kiosk.ts';
import { journal, operation } from '../support/payouts.ts';
import { MANAGER_PIN } from '../support/site.ts';

const MINUTE_MS = 60_000;

async function watched(config, open) {
  const till = await openWithAlerts(config, open);
  till.callOn();
  return till;
}

/** Paid by card. `says` is a later notification of that payment, with other fields. */
async function notified(lyra = {}, first = {}) {
  const till = await watched({ listener: {}, lyra: { restPassword: null, ...lyra } });
  (await till.openPage('card-form')).pay('accepted');
  const [{ body }] = till.lyra.notifications();
  const says = (changes) => till.post(altered(body, changes)).then(till.told);
  return { till, says, first: await says(first) };
}

describe('payments', () => {
  test('each part of a sale is told once, whatever its means of payment', async () => {
    const till = await watched();
    const { reference } = till.sale();
    await till.payWithConnect(1000);
    await till.pay({ method: 'cash', handed: 500 });
    const page = await till.openPage('card-link');
    for (const card of ['refused', 'accepted']) {
      page.pay(card);
      await till.wait(6000);
    }
    expect(await till.told()).toMatchObject([
      { type: 'payment.accepted', method: 'ancv-id', amount: 1000, reference, source: 'till' },
      { type: 'payment.accepted', method: 'cash', amount: 500 },
      { type: 'payment.refused', amount: 2500, cause: 'CARD_REFUSED_51' },
      { type: 'payment.accepted', amount: 2500, card: '497010XXXXXX0014', instalments: 1 },
    ]);
  });

  test('a buyer who cancels has abandoned, and one whose code is wrong is refused', async () => {
    const till = await watched({ listener: {} });
    (await till.openPage('card-form')).cancel();
    await till.post(till.lyra.notifications()[0].body);
    await till.ask('ancv-id');
    till.phone.adjust(4000);
    till.phone.enterWrongCode();
    await till.wait(2000);
    expect(await till.told()).toMatchObject([
      { type: 'payment.abandoned', method: 'card-form' },
      { type: 'payment.refused', method: 'ancv-id' },
    ]);
  });

  test('a payment that the bank is checking is pending, then accepted', async () => {
    const { says, first } = await notified({}, { vads_trans_status: 'UNDER_VERIFICATION' });
    expect([...first, ...(await says({}))]).toMatchObject([
      { type: 'payment.pending' },
      { type: 'payment.accepted' },
    ]);
  });

  test('a refund is told once it is made, in cash as on a card', async () => {
    const till = await watched();
    await till.payByCard();
    till.lyra.captureNow();
    await till.refund({ 1: 1 });
    await till.sell(['cap']);
    await till.refund({ 1: 1 });
    expect((await till.told()).filter(({ type }) => type !== 'payment.accepted')).toMatchObject([
      { type: 'payment.remitted', amount: 4000 },
      { type: 'payment.refunded', amount: 1200, method: 'card-form' },
      { type: 'payment.refunded', amount: 450, method: 'cash' },
    ]);
  });

  test('a refund before capture is a refund, and nothing else', async () => {
    const till = await watched();
    await till.payByCard();
    await till.told();
    await till.refund({ 1: 1 });
    expect(await till.told()).toMatchObject([{ type: 'payment.refunded', amount: 1200 }]);
  });

  test('what an abandoned sale gives back is cancelled', async () => {
    const till = await watched();
    await till.payWithConnect(1000);
    till.do('sale.abandon', { saleId: till.sale().id });
    await till.wait(2000);
    expect((await till.told()).at(-1)).toMatchObject({ type: 'payment.cancelled', amount: 1000 });
  });

  test('a refund made in the Back Office has the provider as its source', async () => {
    const { till } = await notified();
    till.lyra.captureNow();
    till.lyra.backOffice.refund(till.lyra.transactions()[0].uuid, 3000);
    await till.post(till.lyra.notifications().at(-1).body);
    expect(await till.told()).toMatchObject([{ type: 'payment.refunded', amount: 3000, source: 'provider' }]);
  });

  test.each([
    ['AUTHORISED', 'payment.authorised'],
    ['REFUSED', 'payment.authorisation-refused'],
  ])('a deferred payment that becomes %s is told once, as %s', async (vads_trans_status, type) => {
    const { says } = await notified({ captureDelayDays: 30 });
    const batch = { vads_trans_status, vads_url_check_src: 'BATCH_AUTO' };
    expect(await says(batch)).toMatchObject([{ type, amount: 4000, source: 'provider' }]);
    expect(await says({ ...batch, vads_url_check_src: 'RETRY' })).toEqual([]);
  });

  test('an amount lowered in the Back Office is a modification', async () => {
    const { says } = await notified();
    expect((await says({ vads_amount: '3000', vads_url_check_src: 'MERCH_BO' }))[0]).toMatchObject({
      type: 'payment.modified',
      amount: 3000,
    });
  });

  test('an ordinary card payment is read until it has gone to the bank, only if a rule listens', async () => {
    const till = await openWithAlerts();
    await till.payByCard();
    await till.wait(MINUTE_MS);
    expect(till.queued()).toEqual([]);
    till.callOn(['payment.remitted']);
    till.fill(['adult']);
    await till.payByCard();
    const { reference } = till.sale();
    await till.wait(MINUTE_MS);
    expect(await till.told()).toEqual([]);
    till.lyra.captureNow();
    till.clock.sleep(DAY_MS / 2);
    await till.wait(MINUTE_MS);
    expect(await till.told()).toMatchObject([{ type: 'payment.remitted', amount: 1200, reference }]);
    expect(till.queued()).toEqual([]);
  });

  test('each of a subscription’s payments is told once as it goes to the bank', async () => {
    const till = await openWithAlerts({}, openPassTill);
    till.callOn(['payment.remitted']);
    await till.subscribe({ count: 2 });
    await till.liveUntil('2026-08-20', till.delivered);
    expect((await till.told()).map(({ amount }) => amount)).toEqual([2000, 3000]);
  });

  test('a second payment of one order is a duplicate', async () => {
    const { says } = await notified();
    expect(await says({ vads_trans_uuid: 'second' })).toMatchObject([{ type: 'payment.duplicated' }]);
  });

  test.each([
    [{}, undefined],
    [{ vads_risk_control: 'CARD_FRAUD=OK;IP_FRAUD=OK' }, 'passed'],
    [{ vads_risk_control: 'CARD_FRAUD=OK;IP_FRAUD=WARNING' }, 'failed'],
    [{ vads_risk_assessment_result: 'INFORM' }, 'failed'],
    [{ vads_extra_result: '00' }, 'passed'],
    [{ vads_extra_result: '03' }, 'failed'],
  ])('with %j, the risk result is %s', async (fields, risk) => {
    expect((await notified({}, fields)).first.map((event) => event.risk)).toEqual([risk]);
  });

  test('a training sale is told to nobody', async () => {
    const till = await watched({ skus: [] });
    till.office('training.start');
    till.call('day.open', { float: 0 });
    await till.sell(['cap']);
    expect([till.sale().remaining, till.history()]).toEqual([0, []]);
  });
});

describe('the terminal', () => {
  test('a lasting doubt is told once, even across a restart', async () => {
    const till = await watched();
    await till.ask('ancv-id');
    till.ancv.inject({ operation: 'any', when: 'before', fault: 'drop', times: Infinity });
    await till.wait(4 * MINUTE_MS);
    await till.stop().then(till.start);
    await till.wait(2 * MINUTE_MS);
    expect(await till.told()).toMatchObject([
      { type: 'payment.unknown', amount: 4000, cause: 'UNREACHABLE' },
    ]);
  });

  test('a deposit is told a day before its deadline, and its capture as a validation', async () => {
    const till = await watched();
    const saleId = till.sale().id;
    till.do('deposit.take', { saleId, days: 3, customer: '' });
    await till.clock.pass();
    till.phone.scan(till.ancv.displayedQr());
    till.phone.approve();
    await till.wait(2 * MINUTE_MS);
    const deadline = new Date(till.do('follow-up.list')[0].deadline).toISOString();
    expect(await till.told()).toMatchObject([{ type: 'payment.accepted', source: 'deposit' }]);
    till.clock.jump(2 * DAY_MS);
    await till.wait(3 * MINUTE_MS);
    till.do('deposit.capture', { saleId, amount: 1500 });
    expect(await till.told()).toMatchObject([
      { type: 'capture.due', amount: 4000, deadline },
      { type: 'day.closed' },
      { type: 'payment.validated', amount: 1500 },
    ]);
  });

  test('a card payment that awaits validation is told before it lapses, then validated', async () => {
    const till = await watched({ lyra: { manualValidation: true } });
    await till.payByCard();
    await till.told();
    till.clock.jump(5.5 * DAY_MS);
    await till.wait(MINUTE_MS);
    till.do('review.validate', { attemptId: till.views().review[0].id }, MANAGER_PIN);
    expect((await till.told()).filter(({ type }) => type !== 'day.closed')).toMatchObject([
      { type: 'capture.due', amount: 4000 },
      { type: 'payment.validated', amount: 4000 },
    ]);
  });

  test('a password that Lyra refuses is told once, even across a restart', async () => {
    const till = await watched({ lyra: { restPassword: 'regenerated' } });
    await till.wait(4 * MINUTE_MS);
    expect(await till.told()).toEqual([{ type: 'key.refused' }]);
    await till.stop().then(till.start);
    await till.wait(4 * MINUTE_MS);
    expect(await till.told()).toEqual([]);
  });

  test('neither forged notifications nor an outage at Lyra pass for a refused key', async () => {
    const till = await watched({ listener: {} });
    till.lyra.inject({ operation: 'any', when: 'before', fault: { status: 500 }, times: Infinity });
    for (const _ of [1, 2, 3, 4]) {
      await till.post(altered('vads_hash=1', {}, 'a-stranger’s-key'));
      await till.wait(MINUTE_MS);
    }
    expect(await till.told()).toEqual([]);
  });

  test('a closing gives the day, its takings and the drawer’s difference', async () => {
    const till = await watched();
    await till.pay({ method: 'cash', handed: 4000 });
    till.do('day.close', { count: { cash: [{ value: 1000, count: 3 }], vouchers: [] } });
    expect((await till.told()).at(-1)).toMatchObject({
      type: 'day.closed',
      day: '2026-07-14',
      amount: 4000,
      count: 1,
      difference: -1000,
    });
  });

  test('discrepancies are told together, and once', async () => {
    const till = await watched();
    const strangers = ['a1', 'b2'].map((id) => operation(id, { at: till.clock.now() + 1 }));
    const { name, text } = journal('DLO', 45, strangers);
    await importJournal(till.app().core, name, Buffer.from(text));
    for (const _ of [1, 2]) await till.app().call('manager', { name: 'payouts.read', input: {} });
    expect(await till.told()).toEqual([{ type: 'discrepancy.found', count: 2 }]);
  });

  test('a kiosk tells of low paper, then of its outage, once each, and not of a changed roll', async () => {
    const kiosk = await watched({}, openKiosk);
    async function withPaper(paper, state, minutes) {
      kiosk.printer.set({ paper });
      await expect.poll(() => kiosk.clock.pass(1000).then(() => kiosk.views().status.printer)).toBe(state);
      await kiosk.wait(minutes * MINUTE_MS);
      return kiosk.told();
    }
    expect(await withPaper('out', 'paper-out', 1)).toEqual([]);
    expect(await withPaper('ok', 'ready', 1)).toEqual([]);
    expect(await withPaper('low', 'paper-low', 4)).toEqual([{ type: 'printer.paper-low' }]);
    expect(await withPaper('out', 'paper-out', 5)).toEqual([
      { type: 'kiosk.out-of-service', source: 'kiosk', outage: 'paper-out' },
    ]);
  });
});

test('a card and its subscription are told from signing to the end, and their customer is written to', async () => {
  const till = await watched({}, openPassTill);
  till.addRule(['subscription.refused', 'token.expiring'], { kind: 'buyer' });
  await till.subscribe({ count: 3, expiry: '08/26' });
  await till.liveUntil('2026-10-16', till.delivered);
  const told = (await till.told()).filter(({ type }) => /^(token|subscription)/.test(type));
  expect(told.map(({ type }) => type)).toEqual([
    'token.created',
    'subscription.created',
    'token.expiring',
    'subscription.instalment',
    'subscription.refused',
    'subscription.ended',
  ]);
  expect(told[3]).toMatchObject({ amount: 3000, day: '2026-08-14', customerId: CUSTOMER.id });
  expect((await till.mails()).map(({ recipients }) => recipients)).toEqual([
    [CUSTOMER.email],
    [CUSTOMER.email],
  ]);
});
