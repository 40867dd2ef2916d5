import { readScan } from './read-scan.ts';

// RFID readers type a UID in hexadecimal or in decimal, in either byte order, and some cut seven bytes to four. A site
// knows its badges as its first reader types them, and each other reader has a format that leads to the same code.

type Radix = 'hex' | 'decimal';

export interface ReaderFormat {
  /** How this reader writes a UID, and how the site's first reader does. */
  reads: Radix;
  keeps: Radix;
  reversed: boolean;
  /** The four bytes of seven that the site's first reader keeps, if it cuts. */
  cut: 'none' | 'first' | 'last';
}

const RADIXES = ['hex', 'decimal'] as const;

/** Every format, from the plainest. */
export const READER_FORMATS: ReaderFormat[] = (['none', 'first', 'last'] as const).flatMap((cut) =>
  [false, true].flatMap((reversed) =>
    RADIXES.flatMap((reads) => RADIXES.map((keeps) => ({ reads, keeps, reversed, cut }))),
  ),
);

/** The code of a badge as it was scanned or typed, whatever the keyboard layout did. Null if it cannot be one. */
export function readBadgeCode(text: string): string | null {
  const scan = readScan(text);
  if (scan.kind !== 'code') return null;
  const codes = scan.readings
    .map((reading) => reading.toUpperCase().replace(/[ :-]/g, ''))
    .filter((code) => /^[\dA-Z]{6,32}$/.test(code));
  const [digits, hex] = [/^\d+$/, /^[\dA-F]+$/].map((shape) => codes.find((code) => shape.test(code)));
  return digits ?? hex ?? codes[0] ?? null;
}

function bytesOf(code: string, radix: Radix): string[] | null {
  if (radix === 'hex') return /^([\dA-F]{8}|[\dA-F]{14})$/.test(code) ? code.match(/../g) : null;
  if (!/^(\d{6,10}|\d{15,17})$/.test(code)) return null;
  const hex = BigInt(code).toString(16).toUpperCase();
  return bytesOf(hex.padStart(code.length > 10 ? 14 : 8, '0'), 'hex');
}

function written(bytes: string[], radix: Radix): string {
  return radix === 'hex' ? bytes.join('') : BigInt(`0x${bytes.join('')}`).toString();
}

/** The code as the site knows it. One that is no UID in this format, such as a barcode, stays as it is. */
export function inSiteFormat(code: string, { reads, keeps, reversed, cut }: ReaderFormat): string {
  const read = bytesOf(code, reads);
  if (!read) return code;
  const bytes = reversed ? read.toReversed() : read;
  return written({ none: bytes, first: bytes.slice(0, 4), last: bytes.slice(-4) }[cut], keeps);
}

/** What a reader that cuts would make of a seven-byte UID. */
export function cutsOf(code: string): string[] {
  const bytes = bytesOf(code, 'hex') ?? bytesOf(code, 'decimal');
  return bytes?.length === 7 ? [bytes.slice(0, 4).join(''), bytes.slice(-4).join('')] : [];
}

/** Phones and bank cards give a new four-byte UID at each read, which starts with 08. */
export function mayBeRandom(code: string): boolean {
  return RADIXES.map((radix) => bytesOf(code, radix)).some(
    (bytes) => bytes?.length === 4 && (bytes[0] === '08' || bytes[3] === '08'),
  );
}

/** A code that Guichet drew and printed: 74, then 18 digits that nobody can guess. */
export function isPrintedCode(code: string): boolean {
  return /^74\d{18}$/.test(code);
}
