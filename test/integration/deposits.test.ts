import { expect, test } from 'vitest';
import { ACCOUNTS } from '../../simulator/ancv/index.ts';
import { openCardTill } from '../support/cards.ts';
import { MANAGER_PIN, TICKET_PRODUCTS } from '../support/site.ts';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

async function held({ days = 3, byId = false } = {}) {
  const till = await openCardTill();
  const saleId = till.sale().id;
  till.do('deposit.take', { saleId, days, customer: 'Vélo 7' });
  await till.clock.pass();
  if (byId) till.do('till.scan', { text: till.phone.barcode() });
  else till.phone.scan(till.ancv.displayedQr());
  await till.clock.pass();
  till.phone.approve();
  await till.clock.pass(1000);
  return Object.assign(till, { saleId, listed: () => till.do('follow-up.list')[0] });
}

test.each([
  [1, false],
  [6, false],
  [6, true],
])('%i days are reserved whole, and nothing is sold yet (by id: %s)', async (days, byId) => {
  const till = await held({ days, byId });
  const { state, paymentMethod } = till.ancv.transactions().at(-1);
  expect([state, paymentMethod.tspdMode]).toEqual(['AUTHORIZED', '002']);
  const { deadline } = till.sale().deposit;
  expect(Date.parse(paymentMethod.captureDate) - deadline).toSatisfy((ms) => ms >= 0 && ms <= 600_000);
  expect(till.listed()).toMatchObject({
    state: 'held',
    customer: 'Vélo 7',
    total: 4000,
    deadline,
    due: false,
  });

  await till.sell(['cap']);
  await till.clock.pass(HOUR);
  expect([till.journal('sale').length, till.views().parked, till.views().review]).toEqual([1, [], []]);
});

test.each([4000, 1001])('capturing %i makes a sale of exactly that', async (amount) => {
  const till = await held();
  till.clock.jump(2 * DAY);
  expect(till.refusalOf('deposit.capture', { saleId: till.saleId, amount: 4001 })).toBe('amount-too-large');
  till.do('deposit.capture', { saleId: till.saleId, amount });
  expect(till.refusalOf('deposit.capture', { saleId: till.saleId, amount })).toBe('stale');
  expect(till.refusalOf('deposit.release', { saleId: till.saleId })).toBe('stale');
  await till.clock.pass();
  expect(till.journal('sale')).toMatchObject([{ basket: { total: amount }, tenders: [{ amount }] }]);
  expect(till.ancv.balanceOf(ACCOUNTS.rich.id)).toBe(ACCOUNTS.rich.balance - amount);
  expect([till.listed().state, till.do('day.report').report.takings.discounts]).toEqual(['captured', 0]);

  till.refundLast(till.journal('sale')[0].basket.lines.map(({ id, quantity }) => ({ lineId: id, quantity })));
  await till.clock.pass();
  expect(till.ancv.taken()).toBe(0);
});

test('a capture whose reply is lost, then a restart, is sent and recorded once', async () => {
  const till = await held();
  till.ancv.inject({ operation: 'execute', when: 'after', fault: 'drop' });
  till.do('deposit.capture', { saleId: till.saleId, amount: 1500 });
  await till.clock.pass();
  expect([till.listed().state, till.journal('sale')]).toEqual(['capturing', []]);
  await till.stop();
  till.clock.jump(10 * DAY);
  await till.start();
  await till.clock.pass(1000);
  expect([till.count('execute'), till.ancv.taken(), till.journal('sale').length]).toEqual([1, 1500, 1]);
});

test('a release frees the customer’s money, and leaves no takings', async () => {
  const till = await held();
  till.clock.jump(2 * DAY);
  till.do('deposit.release', { saleId: till.saleId });
  await till.clock.pass();
  expect([till.ancv.taken(), till.listed(), till.sale()]).toEqual([0, undefined, null]);
  expect(till.do('day.report').report.takings).toMatchObject({ sales: 0, tenders: [] });
});

test('a day before its deadline it is raised, and after it nothing is captured', async () => {
  const till = await held();
  till.clock.jump(2 * DAY);
  const [item] = till.views().review;
  expect([item.kind, till.listed().due]).toEqual(['deposit-due', true]);
  till.do('review.dismiss', { id: item.id }, MANAGER_PIN);
  expect(till.refusalOf('review.validate', { attemptId: item.id }, MANAGER_PIN)).toBe('not-found');
  expect(till.views().review).toEqual([item]);

  till.clock.jump(DAY);
  await till.clock.pass(15 * 60_000);
  expect([till.listed().state, till.ancv.taken(), till.views().review]).toEqual(['lapsed', 0, []]);
});

test('a capture that ANCV finds too late sells nothing', async () => {
  const till = await held();
  till.clock.jump(3 * DAY + HOUR);
  till.do('deposit.capture', { saleId: till.saleId, amount: 4000 });
  await till.clock.pass(1000);
  expect([till.listed().state, till.journal('sale'), till.ancv.taken()]).toEqual(['lapsed', [], 0]);
});

test('after a refusal it is still a deposit, until the cashier goes back to the basket', async () => {
  const till = await openCardTill();
  till.do('deposit.take', { saleId: till.sale().id, days: 2, customer: '' });
  await till.clock.pass();
  till.phone.scan(till.ancv.displayedQr());
  till.phone.refuse();
  await till.clock.pass(1000);
  expect(till.refusalOf('payment.start', till.offer({ method: 'cash', handed: 4000 }))).toBe(
    'deposit-not-eligible',
  );
  till.do('till.show', { panel: 'basket' });
  await till.payWithConnect(4000);
  expect([till.ancv.transactions().at(-1).state, till.sale().completion.number]).toEqual(['VALIDATED', 1]);
});

test.each([
  [['adult'], 'deposit-has-tickets'],
  [['cap'], 'nothing-eligible'],
])('%s cannot be a deposit', async (skus, code) => {
  const till = await openCardTill({ products: TICKET_PRODUCTS, skus });
  expect(till.refusalOf('deposit.take', { saleId: till.sale().id, days: 2, customer: '' })).toBe(code);
  expect(till.sale().deposit).toBeNull();
});

test.each(['card-form', 'card-link'])('a %s that awaits validation is on the same list', async (method) => {
  const till = await openCardTill({ lyra: { manualValidation: true } });
  await till.payByCard(method);
  const [{ attemptId, ...listed }] = till.do('follow-up.list');
  expect([listed, till.views().followUps.count]).toMatchObject([{ kind: 'validation', total: 4000 }, 1]);
  till.do('review.validate', { attemptId }, MANAGER_PIN);
  await till.clock.pass();
  expect([till.do('follow-up.list'), till.count('Transaction/Validate')]).toEqual([[], 1]);
});

/** ANCV goes silent as the customer approves, and a manager takes their word for it. */
async function vouched(paid) {
  const till = await openCardTill();
  const saleId = till.sale().id;
  till.do('deposit.take', { saleId, days: 3, customer: '' });
  await till.clock.pass();
  till.phone.scan(till.ancv.displayedQr());
  till.phone.approve();
  till.ancv.inject({ operation: 'any', when: 'before', fault: 'drop', times: Infinity });
  await till.clock.pass(120_000);
  till.do('review.settle-payment', { attemptId: till.sale().attempt.id, paid }, MANAGER_PIN);
  return Object.assign(till, { saleId, listed: () => till.do('follow-up.list')[0] });
}

test('a deposit that a manager vouched for is captured once ANCV answers again', async () => {
  const till = await vouched(4000);
  till.do('deposit.capture', { saleId: till.saleId, amount: 1500 });
  await till.clock.pass(120_000);
  expect(till.listed()).toMatchObject({ state: 'capturing', cause: 'UNCONFIRMED' });

  till.ancv.clearFaults();
  await till.clock.pass(HOUR);
  expect(till.journal('sale')).toMatchObject([{ tenders: [{ amount: 1500 }] }]);
  expect([till.ancv.taken(), till.journal('give-back'), till.views().review]).toEqual([1500, [], []]);
});

test('nothing is owed back when ANCV has reserved more than the manager said', async () => {
  const till = await vouched(1000);
  till.ancv.clearFaults();
  await till.clock.pass(HOUR);
  expect([till.listed().state, till.views().review, till.views().giveBacks]).toEqual(['held', [], []]);
  till.do('deposit.capture', { saleId: till.saleId, amount: 1000 });
  await till.clock.pass();
  expect([till.ancv.taken(), till.listed().state]).toEqual([1000, 'captured']);
});
