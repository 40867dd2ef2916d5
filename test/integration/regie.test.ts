import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { monthOf } from '../../shared/moment.ts';
import { slipText } from '../support/books.ts';
import { atCounter, balancesOf, fecRows, openBookedSite } from '../support/groups.ts';
import { backUpNow } from '../support/restore.ts';
import { TICKET_PRODUCTS } from '../support/site.ts';
import { TODAY } from '../support/slots.ts';
import { by } from '../support/tenders.ts';
import { openTerminal } from '../support/terminal.ts';
import { copyHub, onBothDatabases } from '../support/whole-site.ts';

const cash = (amount, more = {}) => ({ cash: [{ value: 1, count: amount }], vouchers: [], ...more });
const safeOf = async (till) =>
  Object.fromEntries((await till.obey('regie.read', {})).tenders.map(({ id, sums }) => [id, sums]));
const amountsIn = async (till) =>
  Object.fromEntries(
    Object.entries(await safeOf(till)).map(([id, sums]) => [
      id,
      sums.map(({ amount }) => amount).sort((a, b) => a - b),
    ]),
  );
const remit = (till, sums, id = randomUUID()) =>
  till.reply('regie.remit', { id, sums: sums.map((each) => each.id) });
async function pdf(till, name, input) {
  const bytes = await till.file(name, input);
  return String(bytes.subarray(0, 4));
}

test('each ticket shows its price and its number in its tariff’s series, and the Z their ranges', async () => {
  const till = await openTerminal({ config: { products: TICKET_PRODUCTS } });
  await till.sell(['adult', 'baby']);
  expect(slipText(till.sale().completion.receipt)).toMatch(
    /12,00 €\s+Série caisse-1 \/ 12,00 € n° 1[\s\S]*Gratuit\s+Série caisse-1 \/ gratuit n° 1/,
  );
  await till.sell(['adult', 'adult', 'family']);
  expect(slipText(till.sale().completion.receipt)).toMatch(
    /Série caisse-1 \/ 12,00 € n° 3[\s\S]*36,00 € les 4 billets\s+Série caisse-1 \/ 36,00 € n° 4/,
  );
  till.refundLast([{ lineId: 1, quantity: 1 }]);
  const { seq } = till.do('day.close', { count: null });
  expect(slipText(till.do('closing.show', { seq }))).toMatch(
    /Entrée adulte, 12,00 € +24,00 €\s+3 émis, 1 annulé +n° 1 à 3/,
  );
});

test('a restored till gives no serial number twice, even for a tariff that its backup had never sold', async () => {
  const { second, clock } = await openBookedSite();
  await second.sell(['adult']);
  const restore = await backUpNow(second.path, clock);
  second.cut();
  await second.sell(['adult', 'child']);
  await second.stop();
  await restore();
  await second.start();
  await second.sell(['adult', 'child']);
  expect(
    second
      .journal('sale')
      .at(-1)
      .serials.map(({ first }) => first),
  ).toEqual([20_001, 20_001]);
});

onBothDatabases((newDatabase) => {
  test('closings fill the safe, and each sum leaves it in exactly one remittance', async () => {
    const { first, second } = await openBookedSite({ database: await newDatabase(), float: 5000 });
    await first.sell(['adult', 'adult']);
    await first.obey('day.move-cash', { id: 'skim', amount: -2000, reason: 'Coffre', safe: true });
    await first.sell(['adult'], by('cheque', [1200, '0001']));
    await first.sell(['child'], by('cheque', [800, '0002']));
    await first.sell(['child'], by('cheque', [800, 'rendu']));
    await first.refund(first.sale().id, [{ lineId: 1, quantity: 1 }]);
    await first.sell(['child'], { method: 'paper-voucher', handed: 1000 });
    second.fill(['child']);
    await second.obey('payment.start', second.offer(by('pass-sport', [800, 'CODE-1'])));
    await second.sell(['family']);
    expect(await first.obey('regie.read', {})).toMatchObject({
      inDrawers: 4000,
      tenders: [{ id: 'cash', total: 2000 }],
    });
    await first.close(
      cash(5350, { vouchers: [{ value: 1000, count: 1 }], own: [{ id: 'cheque', amount: 2000 }] }),
    );
    await second.close();
    expect(await amountsIn(second)).toEqual({
      cash: [350, 2000, 3600],
      cheque: [800, 1200],
      'paper-voucher': [1000],
      'pass-sport': [800],
    });

    const safe = await safeOf(first);
    const replies = await Promise.all([
      remit(first, safe.cash.slice(0, 2)),
      remit(second, safe.cash.slice(1)),
    ]);
    expect(replies.map(({ value, problem }) => value?.number ?? problem.code).sort()).toEqual([
      'TEST-V-000001',
      'sum-remitted',
    ]);
    expect((await remit(first, [safe.cheque[0], safe['pass-sport'][0]])).problem.code).toBe('bad-input');
    for (const sums of Object.values(await safeOf(first))) {
      const id = randomUUID();
      expect(await remit(second, sums, id)).toEqual(await remit(second, sums, id));
      if (sums.length > 1) expect(await pdf(first, 'regie.slip', { id })).toBe('%PDF');
    }
    expect(await first.obey('regie.read', {})).toMatchObject({ tenders: [], inDrawers: 0 });
    const books = balancesOf(
      fecRows(await second.file('accounts.export', { format: 'fec', ...monthOf(TODAY) })),
    );
    expect(books).toEqual({ 580000: 9750, 658000: 50, 758000: -200, 706000: -8727, 445710: -873 });

    const { terminals } = await first.obey('regie.day', { day: TODAY });
    expect(terminals[0]).toMatchObject({
      open: false,
      tariffs: [{ issued: 3 }, { issued: 3, cancelled: 1, total: 1600, ranges: [[1, 3]] }],
    });
    for (const period of ['day', 'month'])
      expect(await pdf(first, 'regie.statement', { of: period, day: TODAY })).toBe('%PDF');
  });
});

test('a cheque that is missing at the count is a line of its own, so the safe holds what was counted', async () => {
  const { first } = await openBookedSite();
  await first.sell(['adult'], by('cheque', 1200));
  await first.sell(['child'], by('cheque', 800));
  await first.close(cash(0, { own: [{ id: 'cheque', amount: 1200 }] }));
  expect(await amountsIn(first)).toEqual({ cheque: [-800, 800, 1200] });
});

test('a cheque whose payment is cancelled is on no slip, whether it was in the drawer or in the safe', async () => {
  const { first, second, book } = await openBookedSite();
  const booking = await book();
  for (const amount of [1000, 2000, 3000])
    await first.settle(booking, amount, { way: 'own', tender: 'cheque' });
  expect((await first.settle(booking, -2000, { way: 'own', tender: 'cheque' })).problem.code).toBe(
    'settlement-paper',
  );
  expect((await second.undo(booking, 2000)).problem).toEqual({
    code: 'payment-elsewhere',
    detail: 'caisse-1',
  });
  await first.undo(booking, 2000);
  await first.close(cash(0, { own: [{ id: 'cheque', amount: 4000 }] }));
  expect(await amountsIn(first)).toEqual({ cheque: [1000, 3000] });

  await second.undo(booking, 3000);
  expect(second.do('day.report').report.drawer.expectedOwn).toBeUndefined();
  await second.close(cash(0));
  expect(await amountsIn(first)).toEqual({ cheque: [1000] });
  await remit(first, (await safeOf(first)).cheque);
  const books = fecRows(await first.file('accounts.export', { format: 'fec', ...monthOf(TODAY) }));
  expect(balancesOf(books)).toEqual({ 419100: -1000, 580000: 1000 });
});

test('a cheque that was cancelled stays out of the safe of a hub that was put back', async () => {
  const site = await openBookedSite();
  const booking = await site.book();
  const putHubBack = await copyHub(site);
  await site.second.settle(booking, 1000, { way: 'own', tender: 'cheque' });
  await site.second.close();
  expect((await site.first.undo(booking, 1000)).ok).toBe(true);
  await putHubBack();
  await site.clock.pass(40_000);
  expect(await safeOf(site.first)).toEqual({});
});

test('every till is warned once the safe has reached the ceiling, until it is remitted', async () => {
  const { first, second } = await openBookedSite();
  await first.obey('terms.save', { terms: { 'regie-terms': { ceiling: 3000, name: '', keeper: '' } } });
  await first.sell(['family']);
  expect(second.views().books.overCeiling).toBeNull();
  await first.close();
  expect(second.views().books.overCeiling).toEqual({ cash: 3600, ceiling: 3000 });
  await remit(first, (await safeOf(first)).cash);
  expect(second.views().books.overCeiling).toBeNull();
});

test('a hub that was put back does not offer again the sums that were remitted since', async () => {
  const site = await openBookedSite();
  const putHubBack = await copyHub(site);
  await site.second.sell(['adult']);
  await site.second.close();
  await remit(site.first, (await safeOf(site.first)).cash);
  await putHubBack();
  await site.clock.pass(40_000);
  expect(await safeOf(site.first)).toEqual({});
});

test('a site that has not turned the régie on keeps no safe', async () => {
  const till = atCounter(await openTerminal());
  await till.sell(['adult']);
  till.do('day.close', { count: null });
  expect(till.journal('closing')[0].safe).toBeUndefined();
  await expect(till.manage('regie.read', {})).rejects.toThrow('regie-off');
});
