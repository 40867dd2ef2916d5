import { createHmac } from 'node:crypto';
import type { Badge } from '../../../shared/purse.ts';
import { readReceiptCode } from '../../../shared/receipt-code.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import {
  cutsOf,
  inSiteFormat,
  isPrintedCode,
  mayBeRandom,
  READER_FORMATS,
  type ReaderFormat,
  readBadgeCode,
} from '../../../shared/scan/badge-code.ts';
import { scanAsShown } from '../../../shared/scan/read-scan.ts';
import type { Books, Core } from '../../platform/core/core.ts';
import { featuresOf } from '../../platform/settings/settings.ts';
import { readDocument, writeDocument } from '../../platform/store/documents.ts';
import { digestOf } from '../../platform/system/site-secrets.ts';
import { productByBarcode } from '../catalog/products.ts';
import { badgesAliased, type KnownPurse, knownPurse } from './purses.ts';

// From what a reader types to a badge.

/** A terminal's usual reader is `main`. A gate can have another on its far side. */
export type Reader = 'main' | 'other';

export interface Shown {
  text: string;
  /** A badge of a test or of a training is not the same as the real one. */
  environment: Environment;
  reader?: Reader | undefined;
}

export interface FoundBadge {
  badge: Badge;
  blocked: boolean;
  purse: KnownPurse;
}

export function hasBadges({ settings }: Pick<Books, 'settings'>): boolean {
  return featuresOf(settings).includes('cards');
}

/** Readers differ on the zeros before a number. */
function idOf(code: string, environment: Environment): string {
  return digestOf(`badge ${environment} ${code.replace(/^0+(?=\d+$)/, '')}`).slice(0, 24);
}

function badgeOf(code: string, environment: Environment, others: string[] = []): Badge {
  const aliases = others.filter((other) => other !== code).map((other) => idOf(other, environment));
  return { id: idOf(code, environment), label: code.slice(-4), ...(aliases.length > 0 && { aliases }) };
}

/** The badge of a code that is written as the site's first reader types it. */
export function badgeWritten(code: string, environment: Environment): Badge {
  return badgeOf(code, environment, cutsOf(code));
}

/** The badge that Guichet prints for a seed. Only the terminal that drew the seed can tell its code. */
export function printedBadge(
  { ticketKey }: Pick<Core, 'ticketKey'>,
  seed: string,
  environment: Environment,
): { badge: Badge; code: string } {
  const drawn = BigInt(`0x${createHmac('sha256', ticketKey).update(`badge ${seed}`).digest('hex')}`);
  const code = `74${String(drawn % 10n ** 18n).padStart(18, '0')}`;
  return { badge: badgeOf(code, environment), code };
}

function formatsOf({ store }: Books): Partial<Record<Reader, ReaderFormat>> {
  return readDocument(store, 'badge-readers') ?? {};
}

function asSiteKnows(books: Books, code: string, reader: Reader = 'main'): string {
  const format = formatsOf(books)[reader];
  return format ? inSiteFormat(code, format) : code;
}

export function badgeById(books: Books, id: string | undefined): FoundBadge | null {
  const purse = id === undefined ? null : knownPurse(books, id);
  const found = purse?.badges.find((badge) => badge.id === id);
  if (!purse || !found) return null;
  const { blocked, ...badge } = found;
  return { badge, blocked, purse };
}

/** Two badges that a cutting reader cannot tell apart are both unknown to it. */
function badgeByCode(books: Books, code: string, environment: Environment): FoundBadge | null {
  const id = idOf(code, environment);
  const found = badgeById(books, id);
  if (found) return found;
  const aliased = badgesAliased(books.store, id);
  return aliased.length === 1 ? badgeById(books, aliased[0]) : null;
}

/** A gate's other reader types into no screen, so what it is to learn from is kept here. */
const strangers = new WeakMap<Books['store'], string>();

export function lastUnknownAtOtherReader({ store }: Books): string {
  return strangers.get(store) ?? '';
}

/** The badge that this terminal has heard of under a code. A barcode scanner may share the keyboard with the reader. */
export function findBadge(books: Books, { text, environment, reader }: Shown): FoundBadge | null {
  const code = hasBadges(books) ? readBadgeCode(text) : null;
  if (code === null) return null;
  const converted = asSiteKnows(books, code, reader);
  const found = badgeByCode(books, converted, environment);
  if (!found && reader === 'other') strangers.set(books.store, text);
  return found ?? (converted === code ? null : badgeByCode(books, code, environment));
}

/** The badge that a code would be, known here or not. Only a printed one is too long to guess, and so `proven`. */
export function readBadge(books: Books, shown: Shown): { badge: Badge; proven: boolean; code: string } {
  const { text, environment, reader } = shown;
  if (!hasBadges(books)) throw new Refusal('badges-off');
  const typed = readBadgeCode(text);
  if (typed === null || readReceiptCode(typed) !== null) throw new Refusal('not-a-badge', scanAsShown(text));
  const code = asSiteKnows(books, typed, reader);
  const badge = findBadge(books, shown)?.badge ?? badgeOf(code, environment, [typed, ...cutsOf(code)]);
  return { badge, code: typed, proven: isPrintedCode(typed) };
}

/** The last new code that looked drawn at random, for each terminal of this process. */
const suspects = new WeakMap<Books['store'], string>();

/** The badge to put value on, which may be new. A code that would never open its purse again is refused. */
export function badgeToCredit(books: Books, shown: Shown): Badge {
  const { store } = books;
  const found = findBadge(books, shown);
  if (found?.blocked) throw new Refusal('badge-blocked');
  if (found) return found.badge;
  const { badge, code, proven } = readBadge(books, shown);
  // Guichet draws printed codes itself, so an unknown one has a mistyped digit.
  if (proven) throw new Refusal('badge-unknown');
  const product = productByBarcode(store, [code]);
  if (product) throw new Refusal('barcode-taken', product.name);
  if (mayBeRandom(code) && suspects.get(store) !== code) {
    suspects.set(store, code);
    throw new Refusal('badge-maybe-random');
  }
  return badge;
}

/** Finds the format in which a reader has typed a badge that the site knows, and keeps it. */
export function learnReader(books: Books, { text, environment, reader = 'main' }: Shown): Badge {
  const code = readBadgeCode(text) ?? '';
  const formats = READER_FORMATS.filter((format) => inSiteFormat(code, format) !== code);
  const plain = badgeByCode(books, code, environment);
  const format = plain
    ? undefined
    : formats.find((each) => badgeByCode(books, inSiteFormat(code, each), environment));
  const found = format ? badgeByCode(books, inSiteFormat(code, format), environment) : plain;
  if (!found) throw new Refusal('reader-not-learnt');
  books.store.write(() =>
    writeDocument(books.store, 'badge-readers', { ...formatsOf(books), [reader]: format }),
  );
  return found.badge;
}
