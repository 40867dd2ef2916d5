import type { ImportCause } from '../../../shared/catalog-import.ts';
import { type Currency, DECIMALS } from '../../../shared/money.ts';
import { PRICE_LIMITS } from '../../../shared/price-terms.ts';
import { OTHER_BARCODES_MAX, type PackPart } from '../../../shared/product.ts';
import type { Unit } from '../../../shared/purse.ts';
import type { Rhythm } from '../../../shared/subscription.ts';
import { searchForm } from '../../../shared/text.ts';
import * as read from '../../platform/imports/values.ts';
import { wordsOfMask } from '../../platform/spreadsheets/number-mask.ts';
import type { ReadCell } from '../../platform/spreadsheets/table.ts';
import { SAYS_BEFORE_VAT, SAYS_WITH_VAT } from './file-kind.ts';

// The readers of cells that only a catalogue has.

export type Reader<Value> = read.Reader<Value, ImportCause>;
export type Basis = 'with-vat' | 'before-vat';

/** What people and programs write where there is no barcode. */
const NO_BARCODE = /^(?:0+|[-–—]+|null|none|nan|n\/?a|n[ée]ant|aucun|sans)$/i;
const GTIN = /^\d{8,14}$/;
const barcode = read.barcode(128);

export const barcodes: Reader<string[]> = (text, cell) => {
  if (NO_BARCODE.test(text) && !(typeof cell === 'string' && cell.startsWith("'"))) return [];
  const listed = typeof cell === 'string' && !GTIN.test(text) ? codesIn(text) : null;
  if (listed && listed.length > OTHER_BARCODES_MAX + 1)
    return new read.Wrong('text-too-long', 14 * OTHER_BARCODES_MAX);
  if (listed) return [...new Set(listed)];
  const code = barcode(text, cell);
  if (code instanceof read.Wrong) return code;
  return [GTIN.test(code) ? code : (codesIn(code)?.[0] ?? code)];
};

/** The EANs in a cell, as a scanner sends them: with none of the gaps that a label or a spreadsheet puts in. */
function codesIn(text: string): string[] | null {
  if (!/^\d[\d .,;|/-]+$/.test(text)) return null;
  const readings = [
    text
      .split(/[,;|/]/)
      .filter(Boolean)
      .map((code) => code.replace(/[ -]/g, '')),
    text.split(' '),
    [/^\d{1,3}(?:[ .,]\d{3})+(?:[.,]00)?$/.test(text) ? text.replace(/[.,]00$|\D/g, '') : ''],
  ];
  // Dashes can be part of a shop's own code, so they are dropped only from a long and true EAN.
  const isSound = (code: string): boolean =>
    GTIN.test(code) && (!text.includes('-') || (code.length >= 12 && hasCheckDigit(code)));
  return readings.find((codes) => codes.every(isSound)) ?? null;
}

function hasCheckDigit(code: string): boolean {
  return [...code].reverse().reduce((sum, digit, at) => sum + Number(digit) * (at % 2 ? 3 : 1), 0) % 10 === 0;
}

/** What a price's cell says of VAT, in its text or in its format. */
export function basisIn(text: string, cell: ReadCell | undefined): Basis | undefined {
  const mask = typeof cell === 'object' && cell.kind === 'number' ? cell.mask : undefined;
  const words = mask ? wordsOfMask(mask) : text;
  if (!/[hti]/i.test(words)) return undefined;
  const form = searchForm(words.slice(0, 100).replace(/\d/g, ' '));
  if (SAYS_BEFORE_VAT.test(form)) return 'before-vat';
  return SAYS_WITH_VAT.test(form) || /\binc\b/.test(form) ? 'with-vat' : undefined;
}

/** A price as it is to be paid, and with the fractions of a cent that it needs if VAT is to be added. */
export interface Figure {
  rounded: number | read.Wrong;
  exact: number | null;
  basis: Basis | undefined;
}

export function figure(currency: Currency): Reader<Figure> {
  const price = read.price(currency);
  return (written, cell) => {
    const text = written.replace(/(?<=[\d€]) ?(?:ttc|ht)$/i, '');
    const rounded = price(text, cell);
    const numeric = typeof cell !== 'string' && cell.kind === 'number' && cell.shown !== 'percent';
    // Three decimals after a figure may be a thousands' mark.
    const fine = numeric || /^(?:\d+[.,]\d{4,}|0[.,]\d{3})$/.test(text);
    const value = fine ? Number(text.replace(',', '.')) * 10 ** DECIMALS[currency] : Number.NaN;
    const exact = value >= 0 ? value : typeof rounded === 'number' ? rounded : null;
    return { rounded, exact, basis: basisIn(written, cell) };
  };
}

/** The first word of each is the one that an export writes. */
export const UNIT_WORDS: Record<Unit, string[]> = {
  money: ['argent', 'money', 'euros'],
  entries: ['entrées', 'entries'],
  minutes: ['minutes'],
  days: ['jours', 'days'],
};

export const RHYTHM_WORDS: Record<Rhythm, string[]> = {
  day: ['jour', 'quotidien', 'day', 'daily'],
  week: ['semaine', 'hebdomadaire', 'week', 'weekly'],
  month: ['mois', 'mensuel', 'month', 'monthly'],
  quarter: ['trimestre', 'trimestriel', 'quarter', 'quarterly'],
  year: ['an', 'année', 'annuel', 'year', 'yearly'],
};

export function oneOf<Value extends string>(words: Record<Value, string[]>): Reader<Value> {
  const all = Object.entries(words) as [Value, string[]][];
  const meanings = new Map(all.flatMap(([value, names]) => names.map((name) => [searchForm(name), value])));
  const choices = all.map(([, [first]]) => first).join(', ');
  return (text) => meanings.get(searchForm(text.slice(0, 40))) ?? new read.Wrong('choice-invalid', choices);
}

export function packText(parts: PackPart[]): string {
  return parts.map(({ quantity, sku }) => `${quantity} × ${sku}`).join(' + ');
}

export const pack: Reader<PackPart[]> = (text) => {
  // An export counts every part, so a plus sign within one of its references is no separator.
  const pieces = text.split(
    /^\d+ × /.test(text) ? / \+ (?=\d+ ?[×x*] )/ : / \+ /,
    PRICE_LIMITS.packParts + 1,
  );
  const parts = pieces.map((piece) => {
    const [, quantity = 1, sku = piece] = /^(\d+) ?[×x*] (.+)$/.exec(piece) ?? [];
    return { sku, quantity: Number(quantity) };
  });
  const sound =
    new Set(parts.map(({ sku }) => sku)).size === parts.length &&
    parts.length <= PRICE_LIMITS.packParts &&
    parts.every(({ quantity }) => quantity >= 1 && quantity <= PRICE_LIMITS.packQuantity);
  return sound ? parts : new read.Wrong('pack-invalid', text);
};

/** A column that only sorts rows out never refuses one: any other word than these is a yes. */
export const unlessDenied: Reader<boolean> = (text, cell) =>
  read.flag(text, cell) !== false &&
  !/^(?:none|aucune?|shipping|archived|inacti(?:f|ve)|hors vente)$/i.test(text);

export const ifAffirmed: Reader<boolean> = (text, cell) => read.flag(text, cell) === true;
