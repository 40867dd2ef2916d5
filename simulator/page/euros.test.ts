import { expect, test } from 'vitest';
import { parseTypedEuros } from './euros.ts';

test('a typed amount takes a comma or a point, and at most two decimals', () => {
  expect(['12', '12,5', '12.05', '1 200,00 €'].map(parseTypedEuros)).toEqual([1200, 1250, 1205, 120_000]);
  expect(['', '-1', '12,505', 'douze'].map(parseTypedEuros)).toEqual([null, null, null, null]);
});
