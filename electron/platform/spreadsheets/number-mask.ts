import type { Mask, NumberCell } from './table.ts';

const TOKEN = /"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|general|./gi;

/** Reads a format's code, whose sections are for positive numbers, negative ones, and zero. */
export function maskOf(code: string): Mask {
  const mask: Mask = { whole: [], width: 0, decimals: 0, suffix: '', hidesZero: false };
  let [section, pastMark] = [0, false];
  for (const [token, quoted, escaped, currency] of code.matchAll(TOKEN)) {
    const shown = quoted ?? escaped ?? currency ?? (token.length > 1 || token === ',' ? '' : token);
    const digit = /^(?:[0#?]|general)$/i.test(token);
    if (token === ';') mask.hidesZero ||= ++section === 2;
    else if (section === 2) mask.hidesZero &&= !digit && shown.trim() === '';
    else if (section > 0) continue;
    else if (token === '.') pastMark = true;
    else if (digit && pastMark) mask.decimals += Number(token === '0');
    else if (pastMark) mask.suffix += shown;
    else {
      mask.whole.push(digit ? null : shown);
      mask.width += Number(token === '0');
    }
  }
  return mask;
}

/** A code as its cell shows it: 7 as `ART-007`, and 1.1 as `1.10`. No digit is rounded away. */
export function maskedText({ value, mask }: NumberCell): string | null {
  const [, whole, fraction = ''] = /^(\d+)(?:\.(\d+))?$/.exec(String(Number(value.toPrecision(15)))) ?? [];
  if (!mask?.whole.includes(null) || whole === undefined) return null;
  const digits = [...whole.padStart(mask.width, '0')];
  const first = mask.whole.indexOf(null);
  const last = mask.whole.lastIndexOf(null);
  const decimals = fraction.padEnd(mask.decimals, '0');
  const text = mask.whole.reduceRight<string>((after, part, at) => {
    const here = part ?? (at === first ? digits.join('') : (digits.pop() ?? ''));
    return here + (at === last && decimals ? `.${decimals}` : '') + after;
  }, mask.suffix);
  return text.trim();
}

/** The words that a format puts round its number, such as `€ HT`. */
export function wordsOfMask({ whole, suffix }: Mask): string {
  return whole.map((part) => part ?? ' ').join('') + suffix;
}
