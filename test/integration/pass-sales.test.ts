import { describe, expect, test } from 'vitest';
import { parseDay } from '../../shared/moment.ts';
import { CUSTOMER, openPassTill } from '../support/customers.ts';
import { MANAGER_PIN } from '../support/site.ts';

const toChase = (till) => till.do('customer.find', { query: '', troubled: true });

test.each([
  ['enrolment', 0],
  ['payment', 1],
])('a pass just paid is never shown as unpaid when its %s is read first', async (first, booked) => {
  const till = await openPassTill();
  const page = await till.begin();
  await till.clock.pass(500);
  page.pay('accepted');
  till.app().core.queue.hurry(first, till.enrolment().id);
  await till.clock.pass();
  expect([till.booked().length, till.file().subscriptions.length]).toEqual([booked, 1 - booked]);
  expect(toChase(till)).toEqual([]);
  for (const { id, periods } of till.file().subscriptions) {
    expect(periods[0].state).toBe('awaited');
    expect(till.refusalOf('subscription.pay-period', { id, number: 0 })).toBe('stale');
  }
  await till.hear();
  expect([till.states(), toChase(till), till.booked()]).toEqual([['paid', 'to-come'], [], [2000]]);
});

test('a first period that was refunded can be paid again at the counter, once', async () => {
  const till = await openPassTill();
  await till.subscribe();
  await till.refund({ 1: 1 });
  expect([till.states(), till.admit()]).toEqual([['undone', 'to-come'], 'unpaid']);
  const first = { id: till.subscription().id, number: 0 };
  for (const _twice of [1, 2]) till.do('subscription.pay-period', first);
  await till.pay({ method: 'cash', handed: 2000 });
  expect([till.states(), till.admit(), till.lyra.taken()]).toEqual([['paid', 'to-come'], 'valid', 0]);
  expect(till.refusalOf('subscription.pay-period', first)).toBe('stale');

  const { text } = till.do('subscription.pass', first).rows.find(({ kind }) => kind === 'qr');
  expect(await till.manage('lookup.code', { text })).toMatchObject({
    kind: 'pass',
    standing: { kind: 'valid' },
    useCount: 1,
  });
});

describe('the schedule says that the customer has this pass already', () => {
  const heldBy = (till, changes = {}, customerId = CUSTOMER.id) =>
    till.do('subscription.plan', { ...till.wish(changes), customerId }, MANAGER_PIN).held;

  test('while it runs, and a second one can still be signed', async () => {
    const till = await openPassTill();
    expect(heldBy(till)).toBeNull();
    await till.subscribe();
    till.do('customer.save', { ...CUSTOMER, id: 'customer-2' });
    expect([heldBy(till), heldBy(till, { start: '2027-07-14' }), heldBy(till, {}, 'customer-2')]).toEqual([
      { lastDay: parseDay('2027-07-13') },
      null,
      null,
    ]);
    await till.subscribe();
    expect(till.file().subscriptions).toHaveLength(2);
  });

  test('with no last day when it has no end', async () => {
    const till = await openPassTill({ news: 'form' });
    await till.subscribe({ count: null });
    expect(heldBy(till, { start: '2030-01-01' })).toEqual({ lastDay: null });
  });

  test('once it is cancelled, for the days that were paid', async () => {
    const till = await openPassTill();
    await till.subscribe();
    till.do('subscription.cancel', { id: till.subscription().id });
    await till.hear();
    expect([heldBy(till), heldBy(till, { start: '2026-08-14' })]).toEqual([
      { lastDay: parseDay('2026-08-13') },
      null,
    ]);
  });

  test('when it is paid and Lyra has yet to confirm it, but not when staff gave it up', async () => {
    const till = await openPassTill();
    await till.begin();
    till.do('card.leave');
    expect(heldBy(till)).toBeNull();
    till.lyra.inject({ operation: 'Subscription/Get', when: 'before', fault: 'drop', times: Infinity });
    (await till.begin()).pay('accepted');
    await till.hear();
    expect([till.file().subscriptions, heldBy(till)]).toEqual([[], { lastDay: parseDay('2027-07-13') }]);
  });
});
