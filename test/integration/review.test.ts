import { expect, test } from 'vitest';
import { MANAGER_PIN } from '../support/site.ts';
import { openTerminal } from '../support/terminal.ts';

const MINUTE_MS = 60_000;
const OUTAGE = { operation: 'any', when: 'before', fault: 'drop', times: Infinity };

/** The customer has approved 40 €, and ANCV has been out of reach ever since. */
async function inDoubt() {
  const till = await openTerminal();
  till.fill();
  await till.ask('ancv-id');
  till.phone.approve();
  till.ancv.inject(OUTAGE);
  await till.clock.pass(2 * MINUTE_MS);
  return { till, attemptId: till.sale().attempt.id };
}

test('a lasting doubt is listed, and leaves the list by itself when ANCV is back', async () => {
  const { till } = await inDoubt();
  expect(till.views().review).toMatchObject([
    {
      kind: 'unknown-payment',
      amount: 4000,
      cause: 'UNREACHABLE',
      providerReference: till.ancv.transactions()[0].id,
    },
  ]);
  expect(till.views().status.ancv.kind).toBe('down');
  till.ancv.clearFaults();
  await till.clock.pass(5000);
  expect([till.views().review, till.sale().remaining, till.views().status.ancv.kind]).toEqual([
    [],
    0,
    'ready',
  ]);
});

test('a manager can vouch for a payment, up to what was asked, and the journal says who did', async () => {
  const { till, attemptId } = await inDoubt();
  expect(till.refusalOf('review.settle-payment', { attemptId, paid: 4001 }, MANAGER_PIN)).toBe(
    'amount-too-large',
  );
  till.do('review.settle-payment', { attemptId, paid: 4000 }, MANAGER_PIN);
  expect(till.journal('decision')).toMatchObject([{ operator: 'Responsable', paid: 4000 }]);
  expect(till.journal('sale')[0].tenders[0].proof).toEqual({ vouchedBy: 'Responsable' });
});

test('a payment that a manager wrongly denied still goes back to the customer', async () => {
  const { till, attemptId } = await inDoubt();
  till.do('review.settle-payment', { attemptId, paid: 0 }, MANAGER_PIN);
  await till.pay({ method: 'cash', handed: 4000 });
  expect(till.views().review).toEqual([]);
  till.ancv.clearFaults();
  await till.clock.pass(MINUTE_MS);
  expect([till.ancv.taken(), till.queued()]).toEqual([0, []]);
});

test.each([
  ['too little', 3000, 4000, { kind: 'stuck-give-back', amount: 1000, cause: 'WHOLE_ONLY' }],
  ['what was never paid', 4000, 0, { kind: 'reversed', amount: 4000 }],
])('a manager who vouched for %s is contradicted once ANCV answers', async (_, vouched, real, item) => {
  const till = await openTerminal();
  till.fill();
  await till.ask('ancv-id');
  till.ancv.inject(OUTAGE);
  await till.clock.pass(2 * MINUTE_MS);
  till.do('review.settle-payment', { attemptId: till.sale().attempt.id, paid: vouched }, MANAGER_PIN);
  if (vouched < 4000) await till.pay({ method: 'cash', handed: 1000 });
  if (real > 0) till.phone.approve(real);
  else till.phone.refuse();
  till.ancv.clearFaults();
  await till.clock.pass(MINUTE_MS);
  expect([till.views().review, till.ancv.taken(), till.queued()]).toMatchObject([[item], real, []]);
});

test('the account that holds unsettled money cannot be removed, but its key can be mended', async () => {
  const { till } = await inDoubt();
  await till.stop();
  await expect(till.setUp({ ancv: null })).rejects.toThrow('only the present account can settle');
  await expect(till.setUp({ ancv: { shopId: 1 } })).rejects.toThrow('only the present account can settle');
  await till.setUp({ ancv: { key: 'another' } });
});

test('a manager cannot settle what ANCV is still answering about', async () => {
  const till = await openTerminal();
  till.fill();
  await till.ask('ancv-id');
  expect(
    till.refusalOf('review.settle-payment', { attemptId: till.sale().attempt.id, paid: 4000 }, MANAGER_PIN),
  ).toBe('stale');
});

test('five wrong PINs lock the right one out for five minutes, across a restart', async () => {
  const { till, attemptId } = await inDoubt();
  const attempt = (pin) => till.refusalOf('review.settle-payment', { attemptId, paid: 0 }, pin);
  expect(['1', '2', '3', '4', '5'].map(attempt)).toEqual(Array(5).fill('pin-wrong'));
  await till.stop();
  await till.start();
  expect(attempt(MANAGER_PIN)).toBe('pin-locked');
  till.clock.jump(5 * MINUTE_MS);
  expect(attempt(MANAGER_PIN)).toBeUndefined();
});

test('money that ANCV will no longer return waits for a manager, who cannot act sooner', async () => {
  const till = await openTerminal();
  till.fill();
  await till.payWithConnect(3000);
  till.ancv.inject(OUTAGE);
  till.do('sale.abandon', { saleId: till.sale().id });
  await till.clock.pass(2 * MINUTE_MS);
  const [{ id: giveBackId, kind }] = till.views().review;
  const settle = () =>
    till.refusalOf('review.settle-give-back', { giveBackId, way: 'cash', note: 'Espèces' }, MANAGER_PIN);
  expect([kind, settle()]).toEqual(['late-give-back', 'stale']);

  till.clock.jump(5 * 60 * MINUTE_MS);
  till.ancv.clearFaults();
  await till.clock.pass(MINUTE_MS);
  expect(till.views().review).toMatchObject([
    { kind: 'stuck-give-back', amount: 3000, cause: 'TOO_LATE_TO_CANCEL' },
  ]);
  expect([settle(), settle()]).toEqual([undefined, 'stale']);
  expect(till.journal('give-back')).toMatchObject([
    { status: 'manual', operator: 'Responsable', note: 'Espèces' },
  ]);
  expect(till.views().review).toEqual([]);
});

test('a sale left partly paid is raised while its money can still go back', async () => {
  const till = await openTerminal();
  till.fill();
  await till.payWithConnect(3000);
  expect(till.views().review).toEqual([]);
  till.clock.jump(30 * MINUTE_MS);
  expect(till.views().review).toMatchObject([{ kind: 'unfinished-sale', amount: 3000 }]);
});

test('cancelling a sale’s payments tells the cashier what to hand back, and frees the basket', async () => {
  const till = await openTerminal();
  till.fill(['adult', 'cap']);
  await till.pay({ method: 'paper-voucher', handed: 2000 });
  till.do('payment.cancel-all', { saleId: till.sale().id });
  expect(till.views().giveBacks).toMatchObject([{ way: 'paper-voucher', amount: 2000 }]);
  till.do('payment.acknowledge-give-back', { giveBackId: till.views().giveBacks[0].id });
  till.fill(['child']);
  expect([till.views().giveBacks, till.sale().remaining]).toEqual([[], 2450]);
});
