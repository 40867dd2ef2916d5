import { maskBeneficiary } from '../beneficiary.ts';
import { oneLine } from '../text.ts';
import { layoutReadings } from './layouts.ts';

export const SCAN_MAX_LENGTH = 512;

export type Scan =
  /** `id` is not validated: a damaged code deserves its own message. */
  | { kind: 'beneficiary'; id: string }
  /** `readings` go from the likeliest; `text` is the one to show to a person. */
  | { kind: 'code'; text: string; readings: string[] };

// A French scanner types `]` with AltGr, which a US host drops, or reads as the bare key.
const AIM_PREFIX = /^\][A-Za-z][0-9A-Za-z]|^[)-]?[A-Z]\d(?=CVCoId=|\d{8,14}$)/;
const BENEFICIARY_PREFIX = 'CVCoId=';

/** Tells a beneficiary's code from any other, whatever the scanner and the keyboard layout did to it. */
export function readScan(raw: string): Scan {
  const scanned = oneLine(raw);
  const readings = layoutReadings(scanned).flatMap((reading) => [reading, reading.replace(AIM_PREFIX, '')]);
  const ids = readings
    .filter((reading) => reading.slice(0, BENEFICIARY_PREFIX.length).toLowerCase() === 'cvcoid=')
    .map((reading) => reading.slice(BENEFICIARY_PREFIX.length));
  const id = ids.find(isDigits) ?? ids[0];
  if (id !== undefined) return { kind: 'beneficiary', id };
  return { kind: 'code', text: readings.find(isDigits) ?? scanned, readings: [...new Set(readings)] };
}

export function scanAsShown(raw: string): string {
  const scan = readScan(raw);
  return scan.kind === 'code' ? scan.text : BENEFICIARY_PREFIX + maskBeneficiary(scan.id);
}

/** The form in which barcodes are compared: an EAN-13, its UPC-A and its GTIN-14 differ only by leading zeros. */
export function barcodeKey(barcode: string): string {
  return /^\d{8,14}$/.test(barcode) ? barcode.padStart(14, '0') : barcode;
}

function isDigits(text: string): boolean {
  return /^\d+$/.test(text);
}
