// A pairing code is digits only, so that any scanner and any keypad can enter it: 79, then one number. That number's
// bytes are a tag, the hub's host, its port (2), the invitation's secret (10), and a check on the rest (2).

const FORMAT = '79';
const [IPV4, NAME] = [1, 2];
const SECRET_BYTES = 10;
const TAIL_BYTES = 2 + SECRET_BYTES + 2;
const DIGITS_MAX = 700;

export interface PairingCode {
  /** The hub's `host:port`. */
  address: string;
  /** Twenty hexadecimal digits. */
  secret: string;
}

const toHex = (bytes: number[]): string => bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('');
const fromHex = (hex: string): number[] => (hex.match(/../g) ?? []).map((pair) => Number.parseInt(pair, 16));
const twoBytes = (value: number): number[] => [value >> 8, value & 0xff];

/** The remainder by a prime changes with any one mistyped digit, and any two that are swapped. */
function checkOf(bytes: number[]): number[] {
  return twoBytes(Number(BigInt(`0x${toHex(bytes)}`) % 65_521n));
}

export function writePairingCode({ address, secret }: PairingCode): string {
  const split = address.lastIndexOf(':');
  const host = address.slice(0, split);
  const bytes = [
    ...(/^\d+(\.\d+){3}$/.test(host)
      ? [IPV4, ...host.split('.').map(Number)]
      : [NAME, ...new TextEncoder().encode(host)]),
    ...twoBytes(Number(address.slice(split + 1))),
    ...fromHex(secret),
  ];
  return FORMAT + BigInt(`0x${toHex([...bytes, ...checkOf(bytes)])}`).toString();
}

/** Reads a code as it was scanned, or typed with spaces or dashes. Returns null for any other text. */
export function readPairingCode(typed: string): PairingCode | null {
  const digits = typed.replace(/[\s.-]/g, '');
  if (digits.length > DIGITS_MAX || !/^79\d{30,}$/.test(digits)) return null;
  const [tag = 0, ...rest] = fromHex(`0${BigInt(digits.slice(FORMAT.length)).toString(16)}`);
  if (toHex(checkOf([tag, ...rest.slice(0, -2)])) !== toHex(rest.slice(-2))) return null;
  const [hostBytes, [high = 0, low = 0, ...tail]] = [rest.slice(0, -TAIL_BYTES), rest.slice(-TAIL_BYTES)];
  if (tag !== NAME && (tag !== IPV4 || hostBytes.length !== 4)) return null;
  const host = tag === IPV4 ? hostBytes.join('.') : new TextDecoder().decode(Uint8Array.from(hostBytes));
  return { address: `${host}:${(high << 8) + low}`, secret: toHex(tail.slice(0, SECRET_BYTES)) };
}

/** The code in groups of four, for someone who has to type it. */
export function spacedCode(code: string): string {
  return code.replace(/\d{4}(?=\d)/g, '$& ');
}
