import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { DAY_MS, MINUTE_MS } from '../../clock.ts';
import { serveOnLoopback } from '../../loopback.ts';
import { createTestSubscriber, type TestSubscriber } from '../test-subscriber.ts';

const day = (at: number) => new Date(at).toISOString().slice(0, 10);

const story = ({ lyra }: TestSubscriber) =>
  lyra.notifications().flatMap(({ source, status }) => (source === 'PAY' ? [] : `${source} ${status}`));

function earlySubscriber() {
  const shop = createTestSubscriber();
  shop.lyra.setOptions({ earlyAuthorisation: true });
  shop.subscribe();
  return shop;
}

function freshStateFile() {
  const folder = mkdtempSync(join(tmpdir(), 'lyra-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, 'lyra.json');
}

test('a year gives the same instalments in one jump as day by day', () => {
  const [jumping, walking] = [createTestSubscriber({ seed: 1 }), createTestSubscriber({ seed: 1 })];
  for (const shop of [jumping, walking])
    shop.subscribe({ vads_sub_init_amount: '1000', vads_sub_init_amount_number: '2' });
  jumping.advance(400 * DAY_MS);
  for (let days = 0; days < 400; days += 1) {
    walking.advance(DAY_MS);
    walking.lyra.taken();
  }
  expect(jumping.lyra.instalments()).toEqual(walking.lyra.instalments());
  expect(jumping.notified()).toEqual(walking.notified());
  expect(jumping.lyra.taken()).toBe(2 * 1000 + 10 * 3000);
  const common = { vads_url_check_src: 'REC', vads_subscription: 'pass-1', vads_identifier: 'card-1' };
  expect([1, 3, 12].map((index) => jumping.notified()[index])).toMatchObject([
    {
      ...common,
      vads_recurrence_number: '1',
      vads_occurrence_type: 'RECURRENT_INITIAL',
      vads_amount: '1000',
    },
    { ...common, vads_occurrence_type: 'RECURRENT_INTERMEDIAIRE', vads_trans_date: '20261010020000' },
    { ...common, vads_recurrence_number: '12', vads_occurrence_type: 'RECURRENT_FINAL' },
  ]);
});

test('a daily subscription that starts today is debited twice on its first night', () => {
  const { lyra, subscribe, goTo } = createTestSubscriber();
  subscribe({ vads_sub_desc: 'RRULE:FREQ=DAILY;INTERVAL=1', vads_sub_effect_date: '20260720' });
  goTo('2026-07-21');
  expect(lyra.instalments().map(({ createdAt }) => day(createdAt))).toEqual(['2026-07-21', '2026-07-21']);
});

test('a first payment with an effect date of today debits two days running', () => {
  const { lyra, open, goTo } = createTestSubscriber();
  const today = { vads_sub_desc: 'RRULE:FREQ=MONTHLY', vads_sub_effect_date: '20260720' };
  open('REGISTER_PAY_SUBSCRIBE', today).pay('accepted');
  goTo('2026-07-21');
  expect(lyra.taken()).toBe(4525 + 3000);
});

test('a refusal is final, an expired card never reaches its bank, and an update resumes the payments', () => {
  const shop = createTestSubscriber();
  shop.subscribe({}, { expiry: '09/26' });
  shop.lyra.refuseToken('card-1');
  shop.goTo('2026-08-20');
  shop.lyra.acceptToken('card-1');
  shop.goTo('2026-10-20');
  expect(shop.notified().at(-1)).toMatchObject({ vads_payment_error: '8', vads_auth_result: '' });
  shop.open('REGISTER_UPDATE', { vads_identifier: 'card-1' }).pay('accepted');
  shop.goTo('2026-11-20');
  expect(story(shop)).toEqual(['REC REFUSED', 'REC AUTHORISED', 'REC REFUSED', 'REC AUTHORISED']);
});

test('a card unused for fifteen months is purged', () => {
  const { subscribe, goTo, notified } = createTestSubscriber();
  subscribe({ vads_sub_effect_date: '20271101' });
  goTo('2027-11-10');
  expect(notified().at(-1)).toMatchObject({ vads_trans_status: 'REFUSED', vads_payment_error: '107' });
});

test('an early authorisation is tried from six days before until two days before', () => {
  const shop = earlySubscriber();
  shop.lyra.refuseToken('card-1', '51');
  shop.goTo('2026-08-07');
  expect(shop.lyra.taken()).toBe(0);
  shop.goTo('2026-08-20');
  const waiting = Array(3).fill('BATCH_AUTO WAITING_AUTHORISATION');
  expect(story(shop)).toEqual(['REC WAITING_AUTHORISATION', ...waiting, 'BATCH_AUTO REFUSED']);
  const [instalment] = shop.lyra.instalments();
  expect([instalment?.createdAt, instalment?.authorisation?.at].map(Number).map(day)).toEqual([
    '2026-08-04',
    '2026-08-08',
  ]);
});

test('an instalment accepted on a retry is captured on its due date, and a stolen card is not retried', () => {
  const shop = earlySubscriber();
  shop.lyra.refuseToken('card-1');
  shop.goTo('2026-08-04');
  shop.lyra.acceptToken('card-1');
  shop.goTo('2026-08-20');
  shop.lyra.refuseToken('card-1', '43');
  shop.goTo('2026-09-20');
  expect(story(shop)).toEqual(['REC WAITING_AUTHORISATION', 'BATCH_AUTO AUTHORISED', 'REC REFUSED']);
  expect(day(Number(shop.lyra.instalments()[0]?.capturedAt))).toBe('2026-08-10');
});

test('switching early authorisation on does not date an instalment in the past', () => {
  const { lyra, subscribe, goTo } = createTestSubscriber();
  subscribe();
  goTo('2026-08-06');
  lyra.setOptions({ earlyAuthorisation: true });
  goTo('2026-08-09');
  expect(lyra.instalments().map(({ createdAt }) => day(createdAt))).toEqual(['2026-08-07']);
});

test('a failed REC is retried with its number, until it is sent by hand with success', async () => {
  const bodies: Record<string, string>[] = [];
  const { origin, close } = await serveOnLoopback(async (request) => {
    const fields = Object.fromEntries(new URLSearchParams(await request.text()));
    bodies.push(fields);
    return new Response(null, { status: fields.vads_url_check_src === 'BO' ? 200 : 500 });
  }, 0);
  onTestFinished(close);
  const { lyra, subscribe, goTo, advance } = createTestSubscriber();
  subscribe();
  lyra.setNotifications({ url: origin, format: 'form' });
  goTo('2026-08-10');
  for (const round of [1, 2, 3, 4]) {
    if (round === 3) lyra.backOffice.notifyAgain(lyra.instalments()[0]?.uuid ?? '');
    await lyra.runDue();
    if (round !== 2) advance(15 * MINUTE_MS);
  }
  expect(bodies.map((each) => `${each.vads_url_check_src} ${each.vads_recurrence_number}`)).toEqual([
    'REC 1',
    'RETRY 1',
    'BO 1',
  ]);
});

test('the Back Office notifies what it does to instalments, subscriptions and tokens', () => {
  const shop = earlySubscriber();
  const { backOffice, instalments, taken } = shop.lyra;
  shop.goTo('2026-09-05');
  const [captured = '', early = ''] = instalments('pass-1').map(({ uuid }) => uuid);
  backOffice.refund(captured, 500);
  backOffice.cancel(early);
  backOffice.cancelSubscription('pass-1');
  backOffice.cancelToken('card-1');
  shop.goTo('2027-01-01');
  expect(shop.notified().slice(3)).toMatchObject([
    { vads_url_check_src: 'MERCH_BO', vads_operation_type: 'CREDIT', vads_amount: '500' },
    { vads_url_check_src: 'MERCH_BO', vads_trans_status: 'CANCELLED', vads_recurrence_number: '2' },
    { vads_url_check_src: 'MERCH_BO', vads_subscription: 'pass-1' },
    { vads_url_check_src: 'MERCH_BO', vads_identifier: 'card-1' },
  ]);
  expect(taken()).toBe(2500);
});

test('a restart in the middle of the retries loses and repeats nothing', () => {
  const stateFile = freshStateFile();
  const before = createTestSubscriber({ stateFile });
  before.lyra.setOptions({ earlyAuthorisation: true });
  before.subscribe();
  before.lyra.refuseToken('card-1');
  before.goTo('2026-08-06');
  before.lyra.acceptToken('card-1');

  const after = createTestSubscriber({ stateFile });
  after.goTo('2026-09-05');
  expect([story(after), after.lyra.taken()]).toEqual([['BATCH_AUTO AUTHORISED', 'REC AUTHORISED'], 6000]);
});

test('a state file from before tokens still loads', () => {
  const stateFile = freshStateFile();
  createTestSubscriber({ stateFile }).pay();
  const added =
    /^(tokens?|subscription(s|Id)|options|action|plan|expiry|cardSource|saving|recurrence|paymentError)$/;
  const older = JSON.parse(readFileSync(stateFile, 'utf8'), (name, value) =>
    added.test(name) ? undefined : value,
  );
  writeFileSync(stateFile, JSON.stringify(older));
  const { lyra } = createTestSubscriber({ stateFile });
  expect([lyra.taken(), lyra.tokens(), lyra.instalments()]).toEqual([4525, [], []]);
});
