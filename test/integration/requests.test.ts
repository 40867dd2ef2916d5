import { expect, test } from 'vitest';
import { ACCOUNTS } from '../../simulator/ancv/index.ts';
import { qrText } from '../../simulator/ancv/qr-code.ts';
import { openCardTill } from '../support/cards.ts';
import { MANAGER_PIN, TICKET_PRODUCTS } from '../support/site.ts';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

async function sent({ to = 'client@example.org', days = 7, prepare = () => {}, ...config } = {}) {
  const till = await openCardTill(config);
  const saleId = till.sale().id;
  const listed = () => till.do('follow-up.list')[0];
  async function send(changes) {
    const remaining = listed()?.remaining ?? 4000;
    till.do('request.send', {
      saleId,
      remaining,
      customer: 'Groupe 12',
      days,
      method: 'ancv-qr',
      to,
      ...changes,
    });
    await till.clock.pass();
  }
  prepare(till);
  await send();
  return Object.assign(till, {
    saleId,
    listed,
    send,
    open: () => till.phone.scan(qrText(till.ancv.preTransactions().at(-1))),
    /** Time goes by with the till switched off. */
    async after(ms) {
      await till.stop();
      till.clock.jump(ms);
      await till.start();
      await till.clock.pass();
    },
  });
}

test.each([
  ['Client@Example.org ', 'client@example.org'],
  ['100 0100 1576', ACCOUNTS.rich.id],
])('a request to %s frees the till, and enters the journal only when it is paid', async (to, read) => {
  const till = await sent({ to });
  expect([till.sale(), till.views().parked, till.count('qrCode')]).toEqual([null, [], 0]);
  expect(till.ancv.preTransactions()).toMatchObject([{ state: 'PROCESSING', sentTo: expect.any(String) }]);
  expect(till.listed()).toMatchObject({ state: 'waiting', customer: 'Groupe 12', payable: { to: read } });
  await till.sell(['cap']);

  await till.after(3 * DAY);
  expect(till.journal('sale')).toHaveLength(1);
  till.open();
  till.phone.approve();
  await till.clock.pass(15 * 60_000);
  expect(till.journal('sale')[1]).toMatchObject({
    number: 2,
    tenders: [{ method: 'ancv-qr', amount: 4000 }],
  });
  expect([till.listed().state, till.views().followUps.answered, till.views().review]).toEqual([
    'paid',
    1,
    [],
  ]);

  till.do('follow-up.close', { saleId: till.saleId, remaining: 0 });
  expect([till.listed(), till.ancv.taken()]).toEqual([undefined, 4000]);
  expect(JSON.stringify(till.journal('sale'))).not.toMatch(/Groupe 12|client@/);
});

test('reads grow rarer with age, and staff can ask at once', async () => {
  const till = await sent({ days: 30 });
  async function readsIn(ms) {
    const before = till.count('readPreTransaction');
    await till.clock.pass(ms);
    return till.count('readPreTransaction') - before;
  }
  expect(await readsIn(30_000)).toBe(15);
  await till.after(29 * DAY);
  expect(await readsIn(HOUR)).toBe(4);
  till.do('follow-up.refresh');
  expect(await readsIn(0)).toBe(1);
  await till.after(DAY);
  expect([till.listed().state, till.queued()]).toEqual(['expired', []]);
});

test('the rest of a part payment is asked for by card link, days later', async () => {
  const till = await sent();
  till.open();
  till.phone.approve(2500);
  await till.clock.pass(HOUR);
  expect(till.listed()).toMatchObject({ state: 'partly-paid', remaining: 1500, payable: null });
  expect([till.journal('sale'), till.views().review]).toEqual([[], []]);

  await till.send({ method: 'card-link', to: null });
  await expect.poll(() => till.listed().payable.linkUrl).toMatch(/^http/);
  await till.after(5 * DAY);
  till.lyra.buyer.openLink(till.listed().payable.linkUrl).pay('accepted');
  await till.clock.pass(15 * 60_000);
  expect(till.journal('sale')[0].tenders.map(({ amount }) => amount)).toEqual([2500, 1500]);
  expect([till.ancv.taken(), till.lyra.taken()]).toEqual([2500, 1500]);
});

test.each(['before', 'after'])('a link lost %s /contact sends one e-mail', async (when) => {
  const till = await sent({
    prepare: ({ ancv }) => ancv.inject({ operation: 'contact', when, fault: 'drop' }),
  });
  await till.clock.pass(10_000);
  expect([till.listed().state, till.count('contact')]).toEqual(['waiting', when === 'after' ? 1 : 2]);
  expect(till.ancv.preTransactions()).toHaveLength(1);
});

test('an unknown beneficiary and a refusal are each told, and the request can be sent again', async () => {
  const till = await sent({ to: '10001001626' });
  expect(till.listed()).toMatchObject({ state: 'unsent', cause: 'BENEFICIARY_NOT_FOUND' });
  await till.send({ to: ACCOUNTS.rich.email });
  till.open();
  till.phone.refuse();
  await till.clock.pass(2000);
  expect(till.listed()).toMatchObject({ state: 'refused', cause: 'ABORTED_BENEFICIARY' });
});

test.each([
  [{ to: 'client@example' }, 'beneficiary-email'],
  [{ to: null }, 'printer-not-set-up'],
  [{ days: 31 }, 'bad-input'],
  [{ remaining: 1 }, 'stale'],
])('%j is refused, and the basket stays', async (changes, code) => {
  const till = await openCardTill();
  const request = {
    saleId: till.sale().id,
    remaining: 4000,
    customer: '',
    days: 1,
    method: 'ancv-qr',
    to: 'a@example.org',
  };
  expect(till.refusalOf('request.send', { ...request, ...changes })).toBe(code);
  expect([till.sale().remaining, till.views().followUps.count]).toEqual([4000, 0]);
});

test.each(['follow-up.close', 'sale.resume'])(
  '%s as the customer pays gives the money back',
  async (name) => {
    const till = await sent();
    till.open();
    till.phone.approve();
    till.do(name, { saleId: till.saleId, remaining: 4000 });
    await till.clock.pass(5000);
    expect([till.ancv.taken(), till.journal('sale'), till.listed()]).toEqual([0, [], undefined]);
    expect(till.sale()?.remaining).toBe(name === 'sale.resume' ? 4000 : undefined);
  },
);

test('a request that was paid since the list was read is not abandoned', async () => {
  const till = await sent();
  till.open();
  till.phone.approve(1000);
  await till.clock.pass(2000);
  expect(till.refusalOf('follow-up.close', { saleId: till.saleId, remaining: 4000 })).toBe('stale');
  expect(till.refusalOf('sale.abandon', { saleId: till.saleId })).toBe('stale');
});

test('an outage troubles no manager for a day', async () => {
  const till = await sent();
  till.ancv.inject({ operation: 'any', when: 'before', fault: 'drop', times: Infinity });
  await till.clock.pass(HOUR);
  expect([till.listed().state, till.views().review]).toEqual(['waiting', []]);
  till.clock.jump(DAY);
  expect(till.views().review).toMatchObject([{ kind: 'unknown-payment' }]);
});

test('the four hours for a refund run from the customer’s approval', async () => {
  const till = await sent();
  await till.after(2 * DAY);
  await till.stop();
  till.open();
  till.phone.approve();
  await till.after(3 * HOUR);
  const lines = [1, 2].map((lineId) => ({ lineId, quantity: 2 }));
  const obstacle = () =>
    till.do('refund.plan', { saleId: till.saleId, lines }, MANAGER_PIN).parts[0].obstacle;
  expect(obstacle()).toBeNull();
  till.clock.jump(HOUR);
  expect(obstacle()).toBe('too-late');
});

test('day tickets paid from afar are valid on the day that they are collected', async () => {
  const till = await sent({ products: TICKET_PRODUCTS });
  till.open();
  till.phone.approve();
  await till.after(HOUR);
  await till.after(4 * DAY);
  till.do('follow-up.hand-over', { saleId: till.saleId });
  const [{ text }] = till.sale().completion.receipt.rows.filter(({ kind }) => kind === 'qr');
  till.do('control.scan', { text });
  expect([till.views().control.admission.kind, till.listed()]).toEqual(['valid', undefined]);
});
