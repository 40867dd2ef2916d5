import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { AMOUNT_MAX, formatMoney, parseMoney, parsePercent, share, spread, sum } from './money.ts';
import { likelyCash } from './payment.ts';

test.each([
  ['40', 4000],
  ['40,5', 4050],
  ['40.50', 4050],
  [' 40,00 € ', 4000],
  ['€40', 4000],
  ['40 EUR', 4000],
  ['12€50', 1250],
  [',5', 50],
  ['19.99', 1999],
  ['1 250,00 €', 125_000],
  ['1\u202f250,00\u00a0€', 125_000],
  ['1,250.00', 125_000],
  ['1.250,00', 125_000],
])('%j is %i cents', (typed, cents) => {
  expect(parseMoney(typed, 'EUR')).toBe(cents);
});

test.each([
  ['', 'amount-invalid'],
  ['abc', 'amount-invalid'],
  ['-5', 'amount-invalid'],
  ['1e3', 'amount-invalid'],
  ['0,005', 'amount-invalid'],
  ['12,5,0', 'amount-invalid'],
  ['12 50', 'amount-invalid'],
  ['40 $', 'amount-invalid'],
  ['9'.repeat(100_000), 'amount-invalid'],
  ['1,250', 'amount-ambiguous'],
  ['1.250', 'amount-ambiguous'],
  ['1000000', 'amount-too-large'],
])('what is not clearly an amount is refused (%#)', (typed, code) => {
  expect(() => parseMoney(typed, 'EUR')).toThrow(code);
});

test('Pacific francs have no decimals', () => {
  expect(parseMoney('1 500 F', 'XPF')).toBe(1500);
  expect(() => parseMoney('15,50', 'XPF')).toThrow('amount-invalid');
});

test('any amount reads back from the way it is shown', async () => {
  const shown = fc.tuple(fc.nat(AMOUNT_MAX), fc.constantFrom('fr', 'en'));
  await fc.assert(
    fc.property(shown, ([amount, language]) => {
      expect(parseMoney(formatMoney(amount, 'EUR', language), 'EUR')).toBe(amount);
    }),
    { seed: 1 },
  );
});

test('percentages are read into basis points, up to 100 %', () => {
  expect(['10', '5,5 %', '2.1%', '100'].map(parsePercent)).toEqual([1000, 550, 210, 10_000]);
  expect(() => parsePercent('101')).toThrow('percent-invalid');
});

test('a half is rounded up, where a float would round it down', () => {
  expect(share(230, 9500, 10_000)).toBe(219);
  expect(share(1005, 1, 10)).toBe(101);
});

test('a spread adds up, and no part is a unit or more from its exact share', async () => {
  const weights = fc.array(fc.integer({ min: 1, max: AMOUNT_MAX }), { minLength: 1 });
  await fc.assert(
    fc.property(fc.nat(AMOUNT_MAX), weights, (amount, list) => {
      const parts = spread(amount, list);
      expect(sum(parts)).toBe(amount);
      for (const [index, part] of parts.entries()) {
        expect(Math.abs(part - (amount * list[index]) / sum(list))).toBeLessThan(1);
      }
    }),
    { seed: 2 },
  );
});

test('the cash offered is the next round amounts', () => {
  expect(likelyCash(1250, 'EUR')).toEqual([1500, 2000, 5000, 10_000]);
  expect(likelyCash(10_000, 'EUR')).toEqual([]);
});
