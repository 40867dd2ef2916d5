import { expect, onTestFinished, test } from 'vitest';
import { initSite, webClient } from '../support/process.ts';
import { plain, siteConfig } from '../support/site.ts';
import { openTerminal } from '../support/terminal.ts';

// Faults that have been reported in other tills, each from the basket to the closing.

const HOUR_MS = 3_600_000;
const percent = (basisPoints) => ({ lineId: 1, discount: { kind: 'percent', basisPoints } });
const addAmount = (till, amount, vatRate = 1000) =>
  till.do('basket.add-free-amount', { amount, name: '', vatRate, ancvEligible: true });

function closing(till) {
  till.do('day.close', { count: null });
  return till.journal('closing').at(-1);
}

test('28,90 at 22 % and 1,25 at 10 % make 30,15', async () => {
  const till = await openTerminal({ config: { vatRates: [22, 10], products: [] } });
  addAmount(till, 2890, 2200);
  addAmount(till, 125);
  await till.pay({ method: 'cash', handed: 3015 });
  expect(closing(till).takings).toMatchObject({
    sales: 3015,
    vat: [
      { rate: 1000, base: 114, vat: 11 },
      { rate: 2200, base: 2369, vat: 521 },
    ],
  });
});

test('2,30 less 5 % is the same figure on the line, the total and the refund', async () => {
  const till = await openTerminal();
  till.fill(['crepe']);
  till.do('basket.set-discount', percent(500));
  await till.pay({ method: 'cash', handed: 500 });
  const { basket, completion } = till.sale();
  till.refundLast([{ lineId: 1, quantity: 1 }]);
  const { sales, refunds } = closing(till).takings;
  expect([basket.lines[0].total, basket.total, till.journal('refund')[0].total, sales, refunds]).toEqual(
    Array(5).fill(219),
  );
  expect(plain(completion.receipt.rows.map(({ text }) => text).join('\n'))).toMatch(
    /Crêpe à l’œuf +2,19 €.*TOTAL +2,19 €/s,
  );
});

test('a sale of 60 paid with a 100 note makes the drawer expect 60 more', async () => {
  const till = await openTerminal({ float: 15_000 });
  addAmount(till, 6000);
  await till.pay({ method: 'cash', handed: 10_000 });
  expect(closing(till).drawer.expectedCash).toBe(21_000);
});

test('a day closed at 02:30 includes the sales after midnight', async () => {
  const till = await openTerminal();
  const { today } = till.views().day;
  await till.sell(['adult']);
  till.clock.jump(15 * HOUR_MS);
  await till.sell(['child']);
  till.clock.jump(1.5 * HOUR_MS);
  expect([closing(till), till.journal('closing').length]).toMatchObject([
    {
      firstDay: today,
      issuedAt: Date.parse('2026-07-15T02:30+02:00'),
      takings: { sales: 2000, hours: [{ hour: 1 }, { hour: 10 }] },
    },
    1,
  ]);
});

test('two partial refunds of one discounted line are together never more than was paid', async () => {
  const till = await openTerminal();
  till.fill(['crepe', 'crepe']);
  till.do('basket.set-discount', percent(500));
  await till.pay({ method: 'cash', handed: 437 });
  const refundOne = () => till.refundLast([{ lineId: 1, quantity: 1 }]);
  refundOne();
  refundOne();
  expect(refundOne).toThrow('refund-too-large');
  expect([till.journal('refund').map(({ total }) => total), closing(till).takings.vat]).toEqual([
    [219, 218],
    [{ rate: 550, total: 0, base: 0, vat: 0 }],
  ]);
});

// A test cannot cut the power. That the commit waits for the disk is checked with the journal.
test('a sale exists after a kill just after “paid” is shown', async () => {
  const site = await initSite(onTestFinished, siteConfig(null, { ancv: null }));
  const running = site.launch('start', '--no-open');
  const window = await webClient(await running.ready()).signIn();
  await window.call('basket.add', { sku: 'adult' });
  const { id: saleId, remaining } = (await window.views()).till.sale;
  await window.call('payment.start', { saleId, remaining, offer: { method: 'cash', handed: 2000 } });
  await running.kill();
  expect([site.journal('sale'), (await site.run('verify')).code]).toMatchObject([[{ saleId, number: 1 }], 0]);
});

test.each([{ method: 'ancv-qr' }, { method: 'cash', handed: 1000 }])(
  'a double tap on Pay by $method makes one attempt',
  async (offer) => {
    const till = await openTerminal();
    till.fill();
    const tap = till.offer(offer);
    till.call('payment.start', tap);
    till.call('payment.start', tap);
    await till.clock.pass();
    expect(till.app().core.store.all('SELECT method FROM attempts')).toEqual([{ method: offer.method }]);
  },
);
