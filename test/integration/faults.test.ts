import { describe, expect, test } from 'vitest';
import { ACCOUNTS } from '../../simulator/ancv/index.ts';
import { openTerminal } from '../support/terminal.ts';

const FAULTS = ['drop', 'garbage', { status: 500 }];
const MOMENTS = ['before', 'after'];
const STEPS = {
  'ancv-qr': ['createPreTransaction', 'qrCode', 'readPreTransaction', 'readTransaction'],
  'ancv-id': ['createTransaction', 'payer', 'readTransaction'],
};

const injections = (operations) =>
  operations.flatMap((operation) =>
    MOMENTS.flatMap((when) => FAULTS.map((fault) => ({ operation, when, fault }))),
  );

/** The Chèque-Vacances Connect money that our records say we hold. */
function recorded(till) {
  const open = till.sale()?.completion === null ? till.sale().tenders : [];
  return [...till.journal('sale').flatMap((sale) => sale.tenders), ...open]
    .filter(({ method }) => method.startsWith('ancv'))
    .reduce((total, { amount }) => total + amount, 0);
}

async function putOnPhone(till, method) {
  till.fill();
  await till.pay({ method, beneficiary: ACCOUNTS.rich.id });
  await till.clock.pass(5000);
  if (method === 'ancv-qr') till.phone.scan(till.ancv.displayedQr());
}

describe.each(['ancv-qr', 'ancv-id'])('%s', (method) => {
  test.each(injections(STEPS[method]))('is paid once despite $fault $when $operation', async (injection) => {
    const till = await openTerminal();
    till.ancv.inject({ ...injection, times: 2 });
    await putOnPhone(till, method);
    till.phone.approve(3000);
    await till.clock.pass(5000);
    expect([till.ancv.taken(), recorded(till), till.sale().remaining]).toEqual([3000, 3000, 1000]);
    expect(till.ancv.transactions()).toHaveLength(1);
  });

  test.each(injections(['cancel', 'readTransaction']))(
    'is given back despite $fault $when $operation',
    async (injection) => {
      const till = await openTerminal();
      till.fill();
      await till.payWithConnect(3000, method);
      till.ancv.inject(injection);
      till.do('sale.abandon', { saleId: till.sale().id });
      await till.clock.pass(5000);
      expect(till.ancv.taken()).toBe(0);
      expect(till.ancv.transactions()[0].cancellation.reason).toBe('COMPLEMENTARY_PAYMENT');
      expect(till.journal('give-back')).toMatchObject([{ amount: 3000, status: 'done' }]);
    },
  );

  const stop = method === 'ancv-qr' ? 'abort' : 'cancel';
  test.each(['just before the tap', 'as the cancellation arrives', 'while the cancellation is lost'])(
    'a customer who pays %s keeps their money',
    async (moment) => {
      const till = await openTerminal();
      await putOnPhone(till, method);
      const approve = () => till.phone.approve();
      if (moment === 'just before the tap') approve();
      if (moment === 'as the cancellation arrives')
        till.ancv.inject({ operation: stop, when: 'before', fault: { run: approve } });
      if (moment === 'while the cancellation is lost')
        till.ancv.inject({ operation: stop, when: 'before', fault: 'drop' });
      till.do('payment.abandon', { attemptId: till.sale().attempt.id });
      await till.pay({ method: 'cash', handed: 4000 });
      if (moment === 'while the cancellation is lost') approve();
      await till.clock.pass(5000);

      expect(till.ancv.transactions()).toMatchObject([{ state: 'CANCELLED' }]);
      expect([till.ancv.balanceOf(ACCOUNTS.rich.id), recorded(till)]).toEqual([25_000, 0]);
      expect(till.queued()).toEqual([]);
    },
  );

  test('a cancel that comes after the approval was seen says so, and the payment stands', async () => {
    const till = await openTerminal();
    till.fill();
    await till.payWithConnect(4000, method);
    expect(till.refusalOf('payment.abandon', { attemptId: till.sale().attempt.id })).toBe('already-paid');
    expect([till.ancv.taken(), recorded(till)]).toEqual([4000, 4000]);
  });

  test('cancelled while its first request is on the way, it never becomes payable', async () => {
    const till = await openTerminal();
    till.fill();
    const run = () => till.do('payment.abandon', { attemptId: till.sale().attempt.id });
    till.ancv.inject({ operation: STEPS[method][0], when: 'after', fault: { run } });
    await till.pay({ method, beneficiary: ACCOUNTS.rich.id });
    await till.clock.pass(5000);
    expect([till.count('payer'), till.count('qrCode'), till.queued()]).toEqual([0, 0, []]);
  });

  test('a payment approved while the till was off is found at the next start', async () => {
    const till = await openTerminal();
    await putOnPhone(till, method);
    await till.stop();
    till.phone.approve();
    till.clock.jump(3 * 86_400_000);
    await till.start();
    await till.clock.pass();
    expect([till.ancv.taken(), recorded(till), till.sale().completion.number]).toEqual([4000, 4000, 1]);
  });

  test('a request that could not leave is not sprung on the customer the next day', async () => {
    const till = await openTerminal();
    till.fill();
    till.ancv.inject({ operation: 'any', when: 'before', fault: 'drop', times: Infinity });
    await till.pay({ method, beneficiary: ACCOUNTS.rich.id });
    expect(till.state()).toMatchObject({ status: 'unknown', cause: 'UNREACHABLE' });
    await till.stop();
    till.ancv.clearFaults();
    till.clock.jump(86_400_000);
    await till.start();
    await till.clock.pass();
    expect(till.state()).toEqual({ status: 'failed', reason: 'NOT_STARTED' });
  });
});

test('a lost reply to /payer is settled by reading the state, not by sending it again', async () => {
  const till = await openTerminal();
  till.ancv.inject({ operation: 'payer', when: 'after', fault: 'drop' });
  await putOnPhone(till, 'ancv-id');
  expect([till.count('payer'), till.state().status]).toEqual([1, 'pending']);
});

test('a refusal that follows a doubtful /payer fails only once the transaction is dead', async () => {
  const till = await openTerminal();
  till.ancv.inject({ operation: 'payer', when: 'before', fault: 'drop' });
  till.ancv.inject({
    operation: 'payer',
    when: 'before',
    fault: { status: 409, errorCode: 'OTHER_TRANSACTION_PENDING' },
  });
  await putOnPhone(till, 'ancv-id');
  expect(till.state()).toEqual({ status: 'failed', reason: 'OTHER_TRANSACTION_PENDING' });
  expect(till.ancv.transactions()).toMatchObject([{ state: 'CANCELLED' }]);
});

test('a read that is refused is a doubt, and no other payment can start meanwhile', async () => {
  const till = await openTerminal();
  await putOnPhone(till, 'ancv-id');
  till.ancv.inject({
    operation: 'readTransaction',
    when: 'before',
    fault: { status: 404, errorCode: 'TRANSACTION_NOT_FOUND' },
  });
  await till.clock.pass(1000);
  expect(till.state().status).toBe('unknown');
  expect(till.refusalOf('payment.start', till.offer({ method: 'cash', handed: 4000 }))).toBe(
    'payment-in-progress',
  );
});
