import { expect, test } from 'vitest';
import { createTestSubscriber } from './test-subscriber.ts';

const CARD = { vads_identifier: 'card-1' };

test.each([
  ['REGISTER', 'VERIFICATION', 'ACCEPTED', undefined, 0],
  ['REGISTER_PAY', 'DEBIT', 'AUTHORISED', undefined, 4525],
  ['REGISTER_SUBSCRIBE', 'VERIFICATION', 'ACCEPTED', 'CREATED', 0],
  ['REGISTER_PAY_SUBSCRIBE', 'DEBIT', 'AUTHORISED', 'CREATED', 4525],
] as const)(
  '%s makes a token only once the bank accepts the %s',
  (action, type, status, recurrence, taken) => {
    const { lyra, open, notified } = createTestSubscriber();
    lyra.setOptions({ verificationAmount: 100 });
    const page = open(action);
    expect([page.pay('refused'), page.pay('accepted', { expiry: '03/28' })]).toEqual(['REFUSED', status]);
    const [refusal, success] = notified();
    expect(refusal).toMatchObject({ vads_identifier_status: 'NOT_CREATED', vads_operation_type: type });
    expect(refusal).not.toHaveProperty('vads_identifier');
    expect(refusal?.vads_recurrence_status).toBe(recurrence && 'NOT_CREATED');
    expect(success).toMatchObject({
      vads_page_action: action,
      vads_identifier: expect.stringMatching(/^\w{32}$/),
      vads_identifier_status: 'CREATED',
      vads_occurrence_type: 'UNITAIRE',
      vads_amount: String(taken || 100),
      vads_expiry_year: '2028',
    });
    expect(success?.vads_recurrence_status).toBe(recurrence);
    expect(success?.vads_subscription).toBe(lyra.subscriptions()[0]?.id);
    expect([lyra.tokens().length, lyra.taken()]).toEqual([1, taken]);
  },
);

test.each([
  ['REGISTER', { vads_cust_email: '' }, 'missing vads_cust_email'],
  ['REGISTER', { vads_currency: '' }, 'missing vads_currency'],
  ['REGISTER', { vads_identifier: 'a1'.repeat(16) }, 'invalid vads_identifier'],
  ['PAYMENT', { vads_page_action: 'SAVE' }, 'invalid vads_page_action'],
  ['REGISTER_PAY', CARD, 'reused vads_identifier'],
  ['REGISTER_UPDATE', {}, 'missing vads_identifier'],
  ['PAYMENT', { vads_identifier: 'card-2' }, 'unknown vads_identifier'],
  ['SUBSCRIBE', { ...CARD, vads_subscription: 'pass-1' }, 'reused vads_subscription'],
  ['SUBSCRIBE', { ...CARD, vads_sub_effect_date: '20260719' }, 'invalid vads_sub_effect_date'],
  ['REGISTER_SUBSCRIBE', { vads_sub_amount: '0' }, 'invalid vads_sub_amount'],
  ['REGISTER_SUBSCRIBE', { vads_sub_desc: 'RRULE:FREQ=DAILY; COUNT=2' }, 'invalid vads_sub_desc'],
  ['REGISTER_SUBSCRIBE', { vads_sub_init_amount: '100' }, 'missing vads_sub_init_amount_number'],
] as const)('%s with %j is refused: %s', (action, changes, cause) => {
  const { subscribe, open } = createTestSubscriber();
  subscribe();
  expect(() => open(action, changes)).toThrow(cause);
});

test('an abandonment gives back the names that the merchant chose', () => {
  const { open, notified } = createTestSubscriber();
  open('REGISTER_SUBSCRIBE', { ...CARD, vads_subscription: 'pass-1' }).cancel();
  expect(notified()).toMatchObject([
    {
      ...CARD,
      vads_subscription: 'pass-1',
      vads_identifier_status: 'ABANDONED',
      vads_recurrence_status: 'ABANDONED',
    },
  ]);
});

test('ASK_REGISTER_PAY mentions a token only when the buyer wants one', () => {
  const { open, notified } = createTestSubscriber();
  open('ASK_REGISTER_PAY', CARD).pay('accepted');
  open('ASK_REGISTER_PAY', CARD).pay('accepted', { save: true });
  expect(notified().map((each) => [each.vads_identifier, each.vads_identifier_status])).toEqual([
    [undefined, undefined],
    ['card-1', 'CREATED'],
  ]);
});

test('a refused update leaves the saved card as it was', () => {
  const { lyra, open, notified } = createTestSubscriber();
  open('REGISTER', CARD).pay('accepted', { expiry: '01/27' });
  const page = open('REGISTER_UPDATE', CARD);
  page.pay('refused');
  expect(lyra.tokens()).toMatchObject([{ card: { expiry: { year: 2027 } } }]);
  page.pay('accepted', { expiry: '01/30' });
  expect(lyra.tokens()).toMatchObject([{ card: { expiry: { year: 2030 } } }]);
  expect(notified().map((each) => each.vads_identifier_status)).toEqual([
    'CREATED',
    'NOT_UPDATED',
    'UPDATED',
  ]);
});

test('a payment by token asks for a new card once the saved one has expired', () => {
  const { open, goTo, notified } = createTestSubscriber();
  open('REGISTER', CARD).pay('accepted', { expiry: '07/26' });
  goTo('2026-07-31');
  expect(open('PAYMENT', CARD).confirm()).toBe('AUTHORISED');
  goTo('2026-08-01');
  const page = open('PAYMENT', CARD);
  expect(page.confirm).toThrow('asks for a card');
  page.pay('accepted');
  expect(notified().slice(1)).toMatchObject([
    { ...CARD, vads_cust_email: 'lea@example.com', vads_occurrence_type: 'RECURRENT_INTERMEDIAIRE' },
    { ...CARD, vads_identifier_status: 'UPDATED', vads_expiry_year: '2029' },
  ]);
});

test('SUBSCRIBE checks the saved card, and leaves no transaction', () => {
  const { lyra, open, notified } = createTestSubscriber();
  open('REGISTER', CARD).pay('accepted');
  expect(open('SUBSCRIBE', CARD).confirm()).toBe('ACCEPTED');
  lyra.refuseToken('card-1');
  expect(open('SUBSCRIBE', CARD).confirm()).toBe('REFUSED');
  expect(notified().slice(1)).toMatchObject([
    { ...CARD, vads_recurrence_status: 'CREATED', vads_card_number: '497010XXXXXX0014' },
    { ...CARD, vads_recurrence_status: 'NOT_CREATED' },
  ]);
  expect([lyra.transactions().length, lyra.subscriptions().length]).toEqual([1, 1]);
});

test('with detection on, a card saved again gets its latest token back, in either format', () => {
  const { lyra, open, notified } = createTestSubscriber();
  for (const name of ['card-1', 'card-2']) open('REGISTER', { vads_identifier: name }).pay('accepted');
  lyra.setOptions({ detectDuplicateCards: true });
  open('REGISTER', { vads_identifier: 'card-3' }).pay('accepted');
  lyra.setNotifications({ url: 'http://127.0.0.1/ipn', format: 'rest' });
  open('REGISTER').pay('accepted');
  const [, second, third, fourth] = notified();
  expect(second).not.toHaveProperty('vads_identifier_previously_registered');
  expect(third).toMatchObject({
    vads_identifier: 'card-2',
    vads_identifier_status: 'CREATED',
    vads_identifier_previously_registered: 'true',
  });
  expect(JSON.parse(fourth?.['kr-answer'] ?? '').transactions).toMatchObject([
    { paymentMethodToken: 'card-2', transactionDetails: { paymentMethodTokenPreviouslyRegistered: true } },
  ]);
});
