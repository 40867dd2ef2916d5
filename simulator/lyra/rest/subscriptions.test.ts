import { expect, test } from 'vitest';
import { createTestSubscriber, PASS } from '../test-subscriber.ts';

const TOKEN = { paymentMethodToken: 'card-1' };
const WEEKLY = {
  ...TOKEN,
  amount: 900,
  currency: 'EUR',
  effectDate: '2026-07-22T00:00:00+00:00',
  rrule: 'RRULE:FREQ=WEEKLY;COUNT=4',
};

function subscriber() {
  const shop = createTestSubscriber();
  shop.subscribe();
  return shop;
}

test('a subscription made by the API counts its instalments', async () => {
  const { lyra, call, goTo } = subscriber();
  const first = { initialAmount: 100, initialAmountNumber: 1, orderId: 'sale-2' };
  const { subscriptionId } = await call('Charge/CreateSubscription', { ...WEEKLY, ...first });
  goTo('2026-07-30');
  expect(await call('Subscription/Get', { ...TOKEN, subscriptionId })).toMatchObject({
    ...WEEKLY,
    ...first,
    cancelDate: null,
    pastPaymentsNumber: 2,
    totalPaymentsNumber: 4,
  });
  expect(lyra.taken()).toBe(1000);
});

test.each([
  ['Charge/CreateSubscription', { ...WEEKLY, effectDate: '2026-07-20T00:00:00+02:00' }, 'INT_902'],
  ['Charge/CreateSubscription', { ...WEEKLY, initialAmount: 100 }, 'INT_902'],
  ['Charge/CreateSubscription', { ...WEEKLY, rrule: 'FREQ=WEEKLY' }, 'PSP_566'],
  ['Charge/CreateSubscription', { ...WEEKLY, paymentMethodToken: 'card-2' }, 'PSP_030'],
  ['Subscription/Get', { ...PASS, subscriptionId: 'pass-2' }, 'PSP_032'],
  ['Subscription/Cancel', { subscriptionId: 'pass-1' }, 'INT_902'],
])('%s with %j is %s', async (service, body, errorCode) => {
  expect(await subscriber().call(service, body)).toMatchObject({ errorCode });
});

test('a cancellation can fail in either way, and then cancels nothing', async () => {
  const { lyra, call } = subscriber();
  const operation = 'Subscription/Cancel';
  lyra.inject({ operation, when: 'before', fault: { status: 200, errorCode: 'PSP_099' } });
  lyra.injectResponseCode({ operation, responseCode: 99 });
  for (const answer of [
    { errorCode: 'PSP_099' },
    { responseCode: 99 },
    { responseCode: 0 },
    { errorCode: 'PSP_033' },
  ]) {
    expect(await call(operation, PASS)).toMatchObject(answer);
  }
});

test.each([
  [false, 3000],
  [true, 0],
])('an instalment made in advance outlives its subscription (cancelled too: %s)', async (cancels, taken) => {
  const { lyra, call, goTo } = subscriber();
  lyra.setOptions({ earlyAuthorisation: true });
  goTo('2026-08-05');
  await call('Subscription/Cancel', PASS);
  if (cancels) await call('Transaction/CancelOrRefund', { uuid: lyra.instalments()[0]?.uuid });
  goTo('2026-12-01');
  expect([lyra.instalments().length, lyra.taken()]).toEqual([1, taken]);
});

test('a cancelled token is dead, and its subscriptions end with it', async () => {
  const { call, open } = subscriber();
  expect(await call('Token/Get', TOKEN, 'prodpassword_example')).toMatchObject({ errorCode: 'PSP_030' });
  expect(await call('Token/Get', TOKEN)).toMatchObject({ tokenDetails: { pan: '497010XXXXXX0014' } });
  expect(await call('Token/Cancel', TOKEN)).toEqual({
    responseCode: 0,
    _type: 'V4/Common/ResponseCodeAnswer',
  });
  expect(await call('Token/Get', TOKEN)).toMatchObject({ errorCode: 'PSP_031' });
  expect(await call('Subscription/Get', PASS)).toMatchObject({ cancelDate: '2026-07-20T10:00:00+00:00' });
  expect(() => open('PAYMENT', { vads_identifier: 'card-1' })).toThrow('cancelled vads_identifier');
});

test('an order lists its verification and its instalments, up to thirty in all', async () => {
  const { lyra, subscribe, call, goTo } = createTestSubscriber();
  subscribe({ vads_sub_desc: 'RRULE:FREQ=DAILY' });
  goTo('2026-08-29');
  const transactionDetails = { subscriptionDetails: { subscriptionId: 'pass-1' } };
  const { transactions } = await call('Order/Get', { orderId: 'sale-1' });
  expect(transactions).toMatchObject(Array(30).fill({ ...TOKEN, status: 'PAID', transactionDetails }));
  expect(transactions).toContainEqual(
    expect.objectContaining({ operationType: 'VERIFICATION', detailedStatus: 'ACCEPTED' }),
  );
  lyra.setOptions({ subscriptionInAnswers: false });
  expect(JSON.stringify(await call('Order/Get', { orderId: 'sale-1' }))).not.toContain('pass-1');
  goTo('2026-08-30');
  expect(await call('Order/Get', { orderId: 'sale-1' })).toMatchObject({ errorCode: 'PSP_015' });
});

test('a verification can be neither cancelled nor refunded', async () => {
  const { lyra, call } = subscriber();
  for (const resolutionMode of ['AUTO', 'REFUND_ONLY']) {
    const body = { uuid: lyra.transactions()[0]?.uuid, resolutionMode };
    expect(await call('Transaction/CancelOrRefund', body)).toMatchObject({ errorCode: 'PSP_503' });
  }
});
