import { expect, test } from 'vitest';
import { DAY_MS } from '../../clock.ts';
import { ACCOUNTS } from '../index.ts';
import { createTestMerchant, type TestMerchant } from '../test-merchant.ts';

function rowsAfterAMonth(shop: TestMerchant, folder: string): string[][] {
  shop.goTo('2026-08-01');
  return shop.ancv
    .journals()
    .filter((journal) => journal.folder === folder)
    .flatMap(({ text }) => text.split('\n').slice(1, -2))
    .map((row) => row.split(';'));
}

test.each([
  [{ kind: 'missing' }, [], []],
  [{ kind: 'cancelled' }, ['CANCELLED 4000'], []],
  [{ kind: 'amount' }, ['CONSIGNED 3900', 'PAID 3900'], ['3900 3802 98']],
  [{ kind: 'amount', amount: 2000 }, ['CONSIGNED 2000', 'PAID 2000'], ['2000 1950 50']],
  [{ kind: 'fee' }, ['CONSIGNED 4000', 'PAID 4000'], ['4000 3899 100']],
  [{ kind: 'conflicted' }, ['CONFLICTED 4000'], []],
  [{ kind: 'delayed' }, ['DELAYED 4000'], []],
  [{ kind: 'delayed', state: 'NO_SLIP_FOUND' }, ['NO_SLIP_FOUND 4000'], []],
  [{ kind: 'unpaid' }, ['CONSIGNED 4000'], []],
] as const)('planting %j shows in the journals', async (discrepancy, operations, refunds) => {
  const shop = createTestMerchant();
  shop.ancv.plant({ ...discrepancy, transactionId: await shop.sell() });
  expect(rowsAfterAMonth(shop, 'operations_journal').map((row) => `${row[2]} ${row[18]}`)).toEqual(
    operations,
  );
  expect(rowsAfterAMonth(shop, 'refunds_journal').map((row) => row.slice(6, 9).join(' '))).toEqual(refunds);
});

test("a stranger is paid on its own shop's slip, and costs the phones nothing", () => {
  const shop = createTestMerchant();
  const here = shop.ancv.plant({ kind: 'stranger', terminalId: 'caisse-9', amount: 1200 });
  const elsewhere = shop.ancv.plant({ kind: 'stranger', terminalId: 'bar', shopId: 10000073, amount: 800 });
  expect(
    rowsAfterAMonth(shop, 'operations_journal')
      .slice(0, 2)
      .map((row) => [row[0], row[4], row[6]]),
  ).toEqual([
    [here, '10000065', 'caisse-9'],
    [elsewhere, '10000073', 'bar'],
  ]);
  expect(new Set(rowsAfterAMonth(shop, 'refunds_journal').map((row) => row[12])).size).toBe(2);
  expect([shop.ancv.taken(), shop.ancv.balanceOf(ACCOUNTS.rich.id)]).toEqual([1200, 25_000]);
});

test('a discrepancy that could no longer show is refused', async () => {
  const shop = createTestMerchant();
  const transactionId = await shop.sell();
  shop.advance(DAY_MS);
  expect(() => shop.ancv.plant({ kind: 'missing', transactionId })).toThrow('in a journal already');
  expect(() => shop.ancv.plant({ kind: 'delayed', transactionId })).toThrow('it is CONSIGNED');
  expect(() => shop.ancv.plant({ kind: 'fee', transactionId: 'unknown' })).toThrow('no transaction');
});
