import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { barcodeKey, readScan } from './read-scan.ts';

test.each([
  ['the same layout', 'CVCoId=10001001576'],
  ['a US scanner on AZERTY', 'CVCoId=&ààà&àà&(è-'],
  ['a US scanner on AZERTY with Caps Lock', 'cvcOiD=&ÀÀÀ&ÀÀ&(È-'],
  ['a US scanner on Windows AZERTY with Caps Lock', 'cvcOiD+10001001576'],
  ['a French scanner on US', 'CVCoId=!)))!))!%&^'],
  ['Caps Lock alone', 'cvcOiD=10001001576'],
  ['a Code 128 prefix', ']C0CVCoId=10001001576'],
  ['a QR prefix from a US scanner on AZERTY', '$A&CVCoId=&ààà&àà&(è-'],
  ['a line ending', 'CVCoId=10001001576\r\n'],
])('a beneficiary is read through %s', (_, scanned) => {
  expect(readScan(scanned)).toEqual({ kind: 'beneficiary', id: '10001001576' });
});

test.each([
  ['2000000000015', 'éàààààààààà&('],
  ['2000000000015', 'ÉÀÀÀÀÀÀÀÀÀÀ&('],
  ['2000000000015', '@))))))))))!%'],
  ['2000000000015', ']E02000000000015'],
  ['BONNET-M', 'BONNET)?'],
  ['BONNET-M', 'bonnet-m'],
])('%s is among the readings of %s', (barcode, scanned) => {
  expect(readScan(scanned).readings).toContain(barcode);
});

test('an unknown code is quoted as the digits printed under it', () => {
  expect(readScan('éàààààààààà&(').text).toBe('2000000000015');
});

test('an EAN-13 that lost its leading zero is the same barcode', () => {
  expect(barcodeKey('012345678905')).toBe(barcodeKey('0012345678905'));
});

test('any text gives a handful of readings at most', async () => {
  await fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 512 }), (text) => {
      expect(readScan(text).readings?.length ?? 1).toBeLessThanOrEqual(18);
    }),
    { seed: 4 },
  );
});
