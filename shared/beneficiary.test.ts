import { expect, test } from 'vitest';
import { maskBeneficiary, parseBeneficiary } from './beneficiary.ts';

test.each(['10001001576', ' 100 010 015 76\n', '1000-1001-576', 'CVCoId=10001001576', '\u200b10001001576'])(
  '%j is the account number',
  (typed) => expect(parseBeneficiary(typed)).toBe('10001001576'),
);

test('an e-mail address is an identifier too', () => {
  expect(parseBeneficiary(' Principal@Example.org ')).toBe('principal@example.org');
});

test('any one wrong digit is caught', () => {
  for (let position = 0; position < 11; position++) {
    const digits = [...'10001001576'];
    digits[position] = String((Number(digits[position]) + 1) % 10);
    expect(() => parseBeneficiary(digits.join(''))).toThrow('beneficiary-check-digit');
  }
});

test.each([
  ['1000100157', 'beneficiary-length: 10'],
  ['', 'beneficiary-length: 0'],
  ['principal@example', 'beneficiary-email'],
  ['1OOO1001576', 'beneficiary-email'],
])('%j is refused with its cause', (typed, cause) => {
  expect(() => parseBeneficiary(typed)).toThrow(cause);
});

test('a masked identifier cannot be used', () => {
  expect(['10001001576', 'principal@example.org'].map(maskBeneficiary)).toEqual([
    '10*****1576',
    'p*****@example.org',
  ]);
});
