import type { Card, Expiry, Transaction } from './records.ts';

const BRANDS = ['CB', 'MASTERCARD', 'MAESTRO', 'VISA_ELECTRON'];

/**
 * The table of §8, one number for each brand. The guide says only that two rows are accepted and two
 * refused; recorded traffic shows that the second is not enrolled.
 */
export const SCENARIOS = [
  {
    label: 'Paiement accepté',
    enrolled: true,
    result: '00',
    numbers: ['4970100000000014', '5970100300000018', '5000550000000029', '4917480000000008'],
  },
  {
    label: 'Paiement accepté, sans 3-D Secure',
    enrolled: false,
    result: '00',
    numbers: ['4970100000000055', '5970100300000067', '5000550000000052', '4917480000000057'],
  },
  {
    label: 'Paiement refusé par la banque',
    enrolled: true,
    result: '05',
    numbers: ['4970100000000063', '5970100300000075', '5000550000000060', '4917480000000065'],
  },
  {
    label: 'Paiement refusé, solde insuffisant',
    enrolled: true,
    result: '51',
    numbers: ['4970100000000071', '5970100300000083', '5000550000000078', '4917480000000073'],
  },
] as const;

export const TEST_CARDS = {
  accepted: SCENARIOS[0].numbers[0],
  refused: SCENARIOS[3].numbers[0],
  /** §16.3 of the token guide: it can be saved, but every debit is over its limit. */
  instalmentsRefused: '4970101000001002',
} as const;

/** Null when the text is no card number at all. A number outside the table is unknown to its issuer. */
export function readCard(typed: string, expiry: Expiry): Card | null {
  const number = typed.replace(/\s/g, '');
  if (!/^\d{13,19}$/.test(number)) return null;
  if (number === TEST_CARDS.instalmentsRefused) {
    return { number, expiry, brand: 'CB', enrolled: true, result: '51', verificationResult: '00' };
  }
  for (const { enrolled, result, numbers } of SCENARIOS) {
    const brand = BRANDS.find((_, column) => numbers[column] === number);
    if (brand) return { number, expiry, brand, enrolled, result, verificationResult: result };
  }
  return { number, expiry, brand: 'CB', enrolled: false, result: '56', verificationResult: '56' };
}

/** A card whose expiry nobody chose has years left. */
export function defaultExpiry(now: number): Expiry {
  return { month: 12, year: new Date(now).getUTCFullYear() + 3 };
}

/** Reads MM/AA, as printed on a card. */
export function readExpiry(typed: string | undefined, now: number): Expiry | null {
  if (typed === undefined) return defaultExpiry(now);
  const [, month, year] = /^(0?[1-9]|1[0-2])\/(?:20)?(\d\d)$/.exec(typed.replace(/\s/g, '')) ?? [];
  return month ? { month: Number(month), year: 2000 + Number(year) } : null;
}

export function formatExpiry({ month, year }: Expiry): string {
  return `${String(month).padStart(2, '0')}/${String(year).slice(-2)}`;
}

/** A card is good until the end of its month. */
export function hasExpired({ expiry }: Card, at: number): boolean {
  return at >= Date.UTC(expiry.year, expiry.month);
}

export function mask({ number }: Card): string {
  return number.slice(0, 6) + 'X'.repeat(number.length - 10) + number.slice(-4);
}

/** What the merchant is told of a card. */
export function shownCard(card: Card): Required<Transaction['card']> {
  return { brand: card.brand, maskedNumber: mask(card), expiry: card.expiry };
}
