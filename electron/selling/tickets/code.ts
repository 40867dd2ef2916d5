import { createHmac, timingSafeEqual } from 'node:crypto';
import type { Environment } from '../../../shared/sale-record.ts';
import { type Scope, TICKET_ZONES_MAX, type Validity } from '../../../shared/ticket.ts';

// A code is digits only, which every keyboard layout can be undone for, and carries its own validity, so that a
// terminal with the same key can check it with no network. It is its format, then one number. That number's bytes are:
//   71: id (8), first day (2), last day (2), entries (1). A 0 means no limit.
//   73: the same, then tariff (4), heads (1), flags (1), the slot if it has one (3 × 2), and each zone's tag (2).
// Both end with the start of an HMAC-SHA-256 over the rest (10).

const [PLAIN, SCOPED] = ['71', '73'];
const ID_BYTES = 8;
const PLAIN_BYTES = ID_BYTES + 5;
const SCOPED_BYTES = PLAIN_BYTES + 6;
const SLOT_BYTES = 6;
const SIGNATURE_BYTES = 10;
const [RETURNS, HAS_SLOT] = [1, 2];

const digitsFor = (claimBytes: number): number => Math.ceil((claimBytes + SIGNATURE_BYTES) * Math.log10(256));

/** The lengths that a claim can have in each format. */
const LENGTHS: Record<string, number[] | undefined> = {
  [PLAIN]: [PLAIN_BYTES],
  [SCOPED]: Array.from(
    { length: SLOT_BYTES / 2 + TICKET_ZONES_MAX + 1 },
    (_, pairs) => SCOPED_BYTES + 2 * pairs,
  ),
};

export interface Claim extends Validity {
  /** Sixteen hexadecimal digits. */
  id: string;
  scope?: Scope | undefined;
}

/** A test's ticket opens no real gate, even with the same key. */
export interface Signer {
  key: string;
  environment: Environment;
}

function signature({ key, environment }: Signer, format: string, claim: Buffer): Buffer {
  return createHmac('sha256', key)
    .update(`${format} ${environment} `)
    .update(claim)
    .digest()
    .subarray(0, SIGNATURE_BYTES);
}

function pairs(...values: number[]): Buffer {
  return Buffer.from(values.flatMap((value) => [value >> 8, value & 0xff]));
}

function scopeBytes({ tariff, heads, returns, zones, slot }: Scope): Buffer[] {
  return [
    Buffer.from(tariff, 'hex'),
    Buffer.of(heads, (returns ? RETURNS : 0) | (slot ? HAS_SLOT : 0)),
    slot ? pairs(slot.minutes, slot.before, slot.after) : Buffer.of(),
    Buffer.from(zones.join(''), 'hex'),
  ];
}

function scopeIn(claim: Buffer): Scope {
  const flags = claim.readUInt8(SCOPED_BYTES - 1);
  const pair = (index: number): number => claim.readUInt16BE(SCOPED_BYTES + 2 * index);
  const hasSlot = (flags & HAS_SLOT) !== 0;
  return {
    tariff: claim.toString('hex', PLAIN_BYTES, PLAIN_BYTES + 4),
    heads: claim.readUInt8(SCOPED_BYTES - 2),
    returns: (flags & RETURNS) !== 0,
    zones: claim.toString('hex', SCOPED_BYTES + (hasSlot ? SLOT_BYTES : 0)).match(/.{4}/g) ?? [],
    ...(hasSlot && { slot: { minutes: pair(0), before: pair(1), after: pair(2) } }),
  };
}

export function writeCode(signer: Signer, { id, firstDay, lastDay, entries, scope }: Claim): string {
  const format = scope ? SCOPED : PLAIN;
  const claim = Buffer.concat([
    Buffer.alloc(ID_BYTES, id, 'hex'),
    pairs(firstDay, lastDay ?? 0),
    Buffer.of(entries ?? 0),
    ...(scope ? scopeBytes(scope) : []),
  ]);
  const number = BigInt(`0x${Buffer.concat([claim, signature(signer, format, claim)]).toString('hex')}`);
  return format + number.toString().padStart(digitsFor(claim.length), '0');
}

function claimLength(text: string): number | undefined {
  if (!/^\d+$/.test(text)) return undefined;
  return LENGTHS[text.slice(0, 2)]?.find((length) => digitsFor(length) === text.length - 2);
}

export function looksLikeTicket(text: string): boolean {
  return claimLength(text) !== undefined;
}

function bytesOf(text: string): Buffer | null {
  const length = claimLength(text);
  if (length === undefined) return null;
  const digits = 2 * (length + SIGNATURE_BYTES);
  const hex = BigInt(text.slice(2)).toString(16).padStart(digits, '0');
  return hex.length === digits ? Buffer.from(hex, 'hex') : null;
}

/** The id that a code claims, unchecked. It is enough to look a sale up, never to let anyone in. */
export function claimedId(text: string): string | null {
  return bytesOf(text)?.toString('hex', 0, ID_BYTES) ?? null;
}

/** Reads a ticket's code. Returns null unless this key signed it. */
export function readCode(signer: Signer, text: string): Claim | null {
  const bytes = bytesOf(text);
  if (!bytes) return null;
  const [format, claim] = [text.slice(0, 2), bytes.subarray(0, -SIGNATURE_BYTES)];
  if (!timingSafeEqual(bytes.subarray(-SIGNATURE_BYTES), signature(signer, format, claim))) return null;
  return {
    id: claim.toString('hex', 0, ID_BYTES),
    firstDay: claim.readUInt16BE(ID_BYTES),
    lastDay: claim.readUInt16BE(ID_BYTES + 2) || null,
    entries: claim.readUInt8(ID_BYTES + 4) || null,
    ...(format === SCOPED && { scope: scopeIn(claim) }),
  };
}
