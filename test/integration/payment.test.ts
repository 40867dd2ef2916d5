import { describe, expect, test } from 'vitest';
import { ACCOUNTS } from '../../simulator/ancv/index.ts';
import { openTerminal } from '../support/terminal.ts';

const tenders = (sale) => sale.tenders.map(({ method, amount }) => [method, amount]);

async function withBasket(options, skus) {
  const till = await openTerminal(options);
  till.fill(skus);
  return till;
}

describe.each(['ancv-qr', 'ancv-id'])('%s', (method) => {
  test.each(['examples', 'tables'])(
    '30 € of 40 leave 10 €, paid in cash with change (%s)',
    async (dialect) => {
      const till = await withBasket({ dialect });
      await till.payWithConnect(3000, method);
      expect(till.sale()).toMatchObject({ remaining: 1000, completion: null });
      await till.pay({ method: 'cash', handed: 2000 });

      expect(till.sale().completion).toMatchObject({ number: 1, change: 1000 });
      const [sale] = till.journal('sale');
      expect(tenders(sale)).toEqual([
        [method, 3000],
        ['cash', 1000],
      ]);
      expect(sale.tenders[0].proof).toMatchObject({
        transactionId: till.ancv.transactions()[0].id,
        holder: '10*****1576',
      });
      expect(till.ancv.balanceOf(ACCOUNTS.rich.id)).toBe(22_000);
      expect(till.queued()).toEqual([]);
    },
  );

  test('a double tap makes one attempt', async () => {
    const till = await withBasket();
    const tap = till.offer({ method, beneficiary: ACCOUNTS.rich.id });
    till.do('payment.start', tap);
    till.do('payment.start', tap);
    await till.clock.pass(3000);
    expect(till.count('createTransaction') + till.count('createPreTransaction')).toBe(1);
  });

  test('a refusal on the phone fails the attempt, and keeps the basket', async () => {
    const till = await withBasket();
    await till.ask(method);
    till.phone.refuse();
    await till.clock.pass(1000);
    expect(till.state()).toEqual({
      status: 'failed',
      reason: expect.stringMatching(/^ABORTED_(TSPD|BENEFICIARY)$/),
    });
    expect(till.sale().remaining).toBe(4000);
  });

  test('a wrong key is named', async () => {
    const till = await withBasket({ config: { ancv: { key: 'wrong' } } });
    await till.pay({ method, beneficiary: ACCOUNTS.rich.id });
    expect(till.state()).toEqual({ status: 'failed', reason: 'INVALID_SEAL' });
    expect(till.views().status.ancv).toEqual({ kind: 'down', cause: 'INVALID_SEAL' });
  });

  test('with the amount fixed by a setting, the customer cannot lower it', async () => {
    const till = await withBasket({ config: { ancv: { adjustable: false } } });
    await till.ask(method);
    expect(till.phone.pending()).toMatchObject({ adjustable: false, asked: 4000 });
  });
});

test('the screen follows the phone, with one read a second', async () => {
  const till = await withBasket();
  await till.ask('ancv-id');
  expect(till.state().progress).toEqual({ step: 'adjust', expiresAt: till.clock.now() + 250_000 });
  till.phone.adjust(3000);
  await till.clock.pass(10_000);
  expect(till.state().progress.step).toBe('confirm');
  expect(till.count('readTransaction')).toBe(10);
});

test('the QR code takes two requests, and expires by itself', async () => {
  const till = await withBasket();
  await till.pay({ method: 'ancv-qr' });
  expect(till.ancv.requests().map(({ operation }) => operation)).toEqual([
    'pointOfSale',
    'createPreTransaction',
    'qrCode',
  ]);
  expect(till.sale().attempt.qrPngBase64).toMatch(/^iVBOR/);
  await till.clock.pass(301_000);
  expect(till.state()).toEqual({ status: 'failed', reason: 'PRE_TRANSACTION_EXPIRED' });
});

test('a customer who scanned in time may still approve after the QR code’s expiry', async () => {
  const till = await withBasket();
  await till.pay({ method: 'ancv-qr' });
  till.clock.jump(290_000);
  till.phone.scan(till.ancv.displayedQr());
  await till.clock.pass(60_000);
  till.phone.approve();
  await till.clock.pass(1000);
  expect(till.sale().completion.number).toBe(1);
});

test('after a wrong code, the same QR code can be scanned again', async () => {
  const till = await withBasket();
  await till.ask('ancv-qr');
  till.phone.adjust(4000);
  await till.clock.pass(1000);
  till.phone.enterWrongCode();
  await till.clock.pass(1000);
  expect(till.state().progress.step).toBe('scan-again');
  till.phone.scan(till.ancv.displayedQr());
  till.phone.approve();
  await till.clock.pass(1000);
  expect([till.sale().remaining, till.ancv.taken()]).toEqual([0, 4000]);
});

test.each([
  [ACCOUNTS.empty.id, 'INSUFFICIENT_BALANCE'],
  [ACCOUNTS.noDevice.id, 'REJECTED_DEVICE'],
  ['personne@example.org', 'BENEFICIARY_NOT_FOUND'],
  [ACCOUNTS.rich.email, 'REJECTED_TIMEOUT'],
])('%s ends in %s', async (beneficiary, reason) => {
  const till = await withBasket();
  await till.pay({ method: 'ancv-id', beneficiary });
  await till.clock.pass(251_000);
  expect(till.state()).toEqual({ status: 'failed', reason });
});

test('scanning the customer replaces our QR code, and a second scan of the same code does nothing', async () => {
  const till = await withBasket();
  await till.pay({ method: 'ancv-qr' });
  till.do('till.scan', { text: '3017620422003' });
  expect(till.views().till.scanProblem.code).toBe('not-a-beneficiary-code');
  till.do('till.scan', { text: till.phone.barcode() });
  till.do('till.scan', { text: till.phone.barcode() });
  await till.clock.pass();
  expect(till.ancv.preTransactions()).toMatchObject([{ state: 'ABORTED' }]);
  expect(till.ancv.transactions()).toMatchObject([{ state: 'PROCESSING' }]);
  expect(till.views().till.scanProblem).toBeNull();
});

test('a second beneficiary is asked for what remains', async () => {
  const till = await withBasket();
  await till.payWithConnect(undefined, 'ancv-qr', ACCOUNTS.low);
  await till.payWithConnect(undefined, 'ancv-id', ACCOUNTS.second);
  expect(tenders(till.journal('sale')[0])).toEqual([
    ['ancv-qr', 1250],
    ['ancv-id', 2750],
  ]);
});

test('Chèque-Vacances of both kinds pay for eligible products only', async () => {
  const till = await withBasket({}, ['adult', 'cap']);
  await till.ask('ancv-id');
  expect(till.phone.pending().asked).toBe(1200);
  till.phone.approve(700);
  await till.clock.pass(1000);
  await till.pay({ method: 'paper-voucher', handed: 1000 });
  expect(till.sale()).toMatchObject({ remaining: 450, eligibleRemaining: 0 });
  expect(till.refusalOf('payment.start', till.offer({ method: 'ancv-qr' }))).toBe('nothing-eligible');
});

test('paper vouchers get no change, and cash counts for the price, not the note', async () => {
  const till = await withBasket();
  await till.pay({ method: 'paper-voucher', handed: 5000 });
  expect(till.sale().completion.change).toBe(0);
  till.fill();
  await till.pay({ method: 'cash', handed: 10_000 });
  expect(till.sale().completion).toMatchObject({ number: 2, change: 6000 });
  expect(till.journal('sale').flatMap(tenders)).toEqual([
    ['paper-voucher', 4000],
    ['cash', 4000],
  ]);
});

test('a missed decimal point is not taken for a fortune', async () => {
  const till = await withBasket();
  expect(till.refusalOf('payment.start', till.offer({ method: 'cash', handed: 500_000 }))).toBe(
    'handed-too-large',
  );
});

test('the second half of a double tap takes no more cash', async () => {
  const till = await withBasket();
  const tap = till.offer({ method: 'cash', handed: 1000 });
  expect([till.refusalOf('payment.start', tap), till.refusalOf('payment.start', tap)]).toEqual([
    undefined,
    'stale',
  ]);
  expect(till.sale().remaining).toBe(3000);
});

test('cash above 1,000 € is for non-residents, however it is split', async () => {
  const till = await withBasket({}, ['adult']);
  till.do('basket.set-quantity', { lineId: 1, quantity: 100 });
  await till.pay({ method: 'cash', handed: 60_000 });
  expect(till.refusalOf('payment.start', till.offer({ method: 'cash', handed: 60_000 }))).toBe('cash-limit');
  await till.pay({ method: 'cash', handed: 60_000, nonResident: true });
  expect(till.sale().remaining).toBe(0);
});

test('a free sale is completed without a tender, and no other is', async () => {
  const till = await withBasket({}, ['adult']);
  expect(till.refusalOf('sale.complete-free', { saleId: till.sale().id })).toBe('stale');
  till.do('sale.park');
  till.fill(['baby']);
  till.do('sale.complete-free', { saleId: till.sale().id });
  expect(till.journal('sale')).toMatchObject([{ number: 1, tenders: [] }]);
});

test('a till with no ANCV account sells for cash', async () => {
  const till = await withBasket({ config: { ancv: null } });
  expect(till.refusalOf('payment.start', till.offer({ method: 'ancv-qr' }))).toBe('method-not-set-up');
  await till.pay({ method: 'cash', handed: 4000 });
  expect(till.journal('sale')).toMatchObject([{ environment: 'live' }]);
});
