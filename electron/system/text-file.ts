import { readFileSync, statSync } from 'node:fs';
import iconv from 'iconv-lite';
import { errorCode, errorMessage, SetupError } from './setup-error.ts';

/** Reads a file as editors really save it: UTF-8 or UTF-16, with or without a BOM, or Windows-1252. */
export function readTextFile(path: string, maxBytes: number): string {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new Error('it is a folder');
    if (stats.size > maxBytes) throw new Error(`it is larger than ${maxBytes / 1_000_000} MB`);
    return decode(readFileSync(path));
  } catch (error) {
    const cause = errorCode(error) === 'ENOENT' ? 'there is no such file' : errorMessage(error);
    throw new SetupError(`Cannot read ${path}: ${cause}.`);
  }
}

function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) return iconv.decode(bytes, 'utf-16le');
  if ((first === 0xfe && second === 0xff) || first === 0) return iconv.decode(bytes, 'utf-16be');
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Read as Windows-1252, each of its sound accents would silently become two wrong letters.
    const lines = bytes.toString('utf8').split('\n');
    if (lines.some((line) => /[à-ÿ’€]/.test(line))) {
      throw new Error(
        `it is UTF-8, but line ${lines.findIndex((line) => line.includes('\ufffd')) + 1} is damaged`,
      );
    }
    return iconv.decode(bytes, 'windows-1252');
  }
}
