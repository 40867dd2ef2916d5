/** The same 47 keys, left to right and top to bottom, unshifted then shifted. */
const US = [
  "`1234567890-=qwertyuiop[]asdfghjkl;'\\zxcvbnm,./",
  '~!@#$%^&*()_+QWERTYUIOP{}ASDFGHJKL:"|ZXCVBNM<>?',
] as const;
const FRENCH = [
  '²&é"\'(-è_çà)=azertyuiop^$qsdfghjklmù*wxcvbn,;:!',
  '~1234567890°+AZERTYUIOP¨£QSDFGHJKLM%µWXCVBN?./§',
] as const;

type Layout = readonly [unshifted: string, shifted: string];

/** On Linux, macOS and US keyboards, Caps Lock swaps the case of letters, accented ones included. */
function withCapsOnLetters([unshifted, shifted]: Layout): Layout {
  const swapCase = (row: string): string =>
    row.replace(/[a-zéèçàù]/gi, (key) => (key === key.toLowerCase() ? key.toUpperCase() : key.toLowerCase()));
  return [swapCase(unshifted), swapCase(shifted)];
}

/** On a French Windows keyboard, Caps Lock acts as Shift on every key. */
function withCapsAsShift([unshifted, shifted]: Layout): Layout {
  return [shifted, unshifted];
}

/** Maps what a host wrote back to what a scanner that pressed the same keys meant. */
function undoing(host: Layout, scanner: Layout): Map<string, string> {
  const meant = [...scanner.join('')];
  return new Map([...host.join('')].map((written, key) => [written, meant[key] ?? written]));
}

const MIXES = [
  undoing(FRENCH, US),
  undoing(US, FRENCH),
  ...[withCapsOnLetters(FRENCH), withCapsAsShift(FRENCH), withCapsOnLetters(US)].flatMap((host) => [
    undoing(host, US),
    undoing(host, FRENCH),
  ]),
];

/**
 * Everything that a keyboard scanner may have meant by a text, the text itself first. A scanner presses keys
 * as its own layout would, and the host reads them by another; the caller keeps the reading that it recognises.
 */
export function layoutReadings(text: string): string[] {
  const keys = [...text];
  const readings = MIXES.filter((mix) => keys.every((key) => key === ' ' || mix.has(key))).map((mix) =>
    keys.map((key) => mix.get(key) ?? key).join(''),
  );
  return [...new Set([text, ...readings])];
}
