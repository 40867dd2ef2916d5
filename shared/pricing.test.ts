import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from './money.ts';
import { price } from './pricing.ts';

const line = (unitPrice, rest = {}) => ({
  id: 1,
  sku: null,
  name: '',
  unitPrice,
  quantity: 1,
  vatRate: 1000,
  ancvEligible: true,
  discount: null,
  ...rest,
});

const discounts = fc.option(
  fc.oneof(
    fc.record({ kind: fc.constant('percent'), basisPoints: fc.nat(10_000) }),
    fc.record({ kind: fc.constant('amount'), amount: fc.nat(50_000) }),
  ),
);
const baskets = fc.record({
  discount: discounts,
  lines: fc.array(
    fc
      .record({
        unitPrice: fc.nat(20_000),
        quantity: fc.integer({ min: 1, max: 999 }),
        vatRate: fc.constantFrom(0, 210, 550, 1000, 2000),
        ancvEligible: fc.boolean(),
        discount: discounts,
      })
      .map((fields) => line(0, fields)),
  ),
});
const forAnyBasket = (check) => fc.assert(fc.property(baskets, check), { seed: 3, numRuns: 500 });

test('prices include VAT, so two rates add up to the cent', () => {
  const { total, vat } = price({ lines: [line(2890, { vatRate: 2200 }), line(125)], discount: null });
  expect(total).toBe(3015);
  expect(vat).toEqual([
    { rate: 1000, total: 125, base: 114, vat: 11 },
    { rate: 2200, total: 2890, base: 2369, vat: 521 },
  ]);
});

test('2,30 less 5 % is one figure, on the line and in the total', () => {
  const priced = price({
    lines: [line(230, { discount: { kind: 'percent', basisPoints: 500 } })],
    discount: null,
  });
  expect([priced.lines[0].total, priced.lines[0].net, priced.total]).toEqual([219, 219, 219]);
});

test('a line is rounded once, not once for each unit', () => {
  const lines = [line(230, { quantity: 10, discount: { kind: 'percent', basisPoints: 500 } })];
  expect(price({ lines, discount: null }).total).toBe(2185);
});

test('the odd cent of a basket discount goes to the largest remainder', () => {
  const { lines } = price({
    lines: [line(100), line(200), line(400)],
    discount: { kind: 'amount', amount: 100 },
  });
  expect(lines.map(({ net }) => net)).toEqual([86, 171, 343]);
});

test('VAT is taken from each rate’s total, not line by line', () => {
  expect(price({ lines: [line(5), line(5), line(5)], discount: null }).vat[0].vat).toBe(1);
});

test('lines, rates and the total always agree', async () => {
  await forAnyBasket((basket) => {
    const { lines, vat, total, subtotal, eligibleTotal } = price(basket);
    expect(sum(lines.map((priced) => priced.total))).toBe(subtotal);
    expect(sum(lines.map((priced) => priced.net))).toBe(total);
    expect(sum(vat.map((rate) => rate.base + rate.vat))).toBe(total);
    expect(eligibleTotal).toBe(
      sum(lines.filter((priced) => priced.ancvEligible).map((priced) => priced.net)),
    );
  });
});

test('no discount makes a line negative, fractional or dearer', async () => {
  await forAnyBasket((basket) => {
    const faulty = price(basket).lines.filter(
      ({ net, total, unitPrice, quantity }) =>
        !Number.isInteger(net) || net < 0 || net > total || total > unitPrice * quantity,
    );
    expect(faulty).toEqual([]);
  });
});

test('the order of lines does not change the total, and pricing again changes nothing', async () => {
  await forAnyBasket((basket) => {
    const priced = price(basket);
    expect(price({ ...basket, lines: basket.lines.toReversed() }).total).toBe(priced.total);
    expect(price(priced)).toEqual(priced);
  });
});
