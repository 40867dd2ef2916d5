import { headerKey, type Meaning, type Meanings, RANK } from '../../platform/imports/columns.ts';
import { Wrong } from '../../platform/imports/values.ts';
import type { Field } from './file-columns.ts';
import { dialectOf, keysOf } from './file-dialects.ts';
import { vatRate } from './file-vat.ts';

/** The headers under which programs give one option of a variant, such as its size. */
export const OPTION =
  /^(?:(?:variant)?option(?:\d|one|two|three)(?:value)?|option(?:value|valeur)\d|valeur(?:de)?l?option\d|attribute\dvalues?|valeurs?delattribut\d)$/;
const STOCK_MOVES = /^(?:sorties?|stock(?:initial|final|debut|fin)|exits|(?:opening|closing)stock)$/;
/** Headers that a stock sheet has, and that a list of tickets may have too. */
const COUNTS_GOODS =
  /stock|inventaire|inventory|sorti|vendu|livre|livraison|^(?:ventes|achats|restes?|restante?s?|sold|remaining|qtes?|qty|quantites?|quantity)$/;

/** Revises what each header says alone, in the light of the others and of the first values. */
export function revise(
  meanings: Meanings<Field>,
  titles: string[],
  samples: string[][],
  rates: number[],
): Meanings<Field> {
  const keys = titles.map(headerKey);
  const revised = inDialect(meanings, titles, keys);
  settleByValues(revised, keys, samples);
  settleVat(revised, samples, rates);
  settleEntries(revised, keys);
  settleSpares(revised, keys, samples);
  return revised;
}

function inDialect(meanings: Meanings<Field>, titles: string[], keys: string[]): Meanings<Field> {
  const revised = [...meanings];
  for (const [field, names] of Object.entries(dialectOf(titles)?.columns ?? {})) {
    const wanted = keysOf(names);
    for (const [index, key] of keys.entries())
      if (wanted.includes(key))
        revised[index] = field === 'ignored' ? undefined : { field: field as Field, rank: RANK.explicit };
  }
  return revised;
}

const indexesOf = (meanings: Meanings<Field>, field: Field): number[] =>
  [...meanings.keys()].filter((index) => meanings[index]?.field === field);

/** « Tarif » may hold prices or names, « Variation » a rise or a label, and any column « HT » or « TTC ». */
function settleByValues(meanings: Meanings<Field>, keys: string[], samples: string[][]): void {
  for (const [index, values] of samples.entries()) {
    const holds = (form: RegExp): boolean => values.length > 0 && values.every((value) => form.test(value));
    if (keys[index] === 'tarif' && holds(/^[\d .,€]+$/))
      meanings[index] = { field: 'price', rank: RANK.usual };
    else if (keys[index] === 'variation' && holds(/^[+-]?[\d.,]+ ?[%€]?$/)) meanings[index] = undefined;
    else if (!meanings[index] && holds(/^(?:ht|ttc)$/i))
      meanings[index] = { field: 'basis', rank: RANK.usual };
  }
}

/** « TVA » may hold a rate or an amount, and « Taux » may be a discount's: their values tell. */
function settleVat(meanings: Meanings<Field>, samples: string[][], rates: number[]): void {
  const read = vatRate(rates);
  const valuesOf = (index: number): unknown[] => (samples[index] ?? []).map((text) => read(text, text));
  const holdsRates = (index: number): boolean =>
    valuesOf(index).length > 0 && !valuesOf(index).some((value) => value instanceof Wrong);
  const candidates = indexesOf(meanings, 'vat');
  const withRates = candidates.filter(holdsRates);
  const explicit = candidates.some((index) => meanings[index]?.rank === RANK.explicit);
  const hasBoth = (['price', 'priceBeforeVat'] as const).map((field) => indexesOf(meanings, field)[0]);
  for (const index of candidates) {
    const meaning = meanings[index] as Meaning<Field>;
    if (meaning.rank !== RANK.usual) continue;
    const rival = withRates.find((other) => other !== index);
    const amounts = isDifference(samples[index], ...hasBoth.map((at) => samples[at ?? -1]));
    if (holdsRates(index) && !(amounts && candidates.length > 1)) {
      if (rival !== undefined && !explicit && String(valuesOf(rival)) !== String(valuesOf(index)))
        meanings[rival] = meaning;
    } else if (amounts || rival !== undefined) meanings[index] = { field: 'vatAmount', rank: RANK.loose };
  }
}

function isDifference(amounts: string[] = [], prices: string[] = [], nets: string[] = []): boolean {
  const figure = (text = ''): number => Number.parseFloat(text.replace(/[\s€]/g, '').replace(',', '.'));
  const agrees = (amount: string, at: number): boolean =>
    !amount.includes('%') && Math.abs(figure(prices[at]) - figure(nets[at]) - figure(amount)) < 0.015;
  return amounts.some((amount) => figure(amount) > 0) && amounts.every(agrees);
}

/** On a stock sheet, « Entrées » counts deliveries, and « Jours » how long the stock will last. */
function settleEntries(meanings: Meanings<Field>, keys: string[]): void {
  const isOwnExport = indexesOf(meanings, 'admissions').length + indexesOf(meanings, 'ticket').length > 0;
  const moves = keys.some((key) => STOCK_MOVES.test(key));
  const stock = keys.some((key, index) => !meanings[index] && COUNTS_GOODS.test(key));
  for (const [index, key] of keys.entries()) {
    const meaning = meanings[index];
    if (!meaning || !/^(?:entrees|entries|jours|days)$/.test(key) || isOwnExport) continue;
    if (moves && meaning.field === 'entries') meanings[index] = undefined;
    else if (moves || stock) meanings[index] = { ...meaning, unsure: true };
  }
}

/** Programs export several columns for one thing, and a shop fills one of them. */
function settleSpares(meanings: Meanings<Field>, keys: string[], samples: string[][]): void {
  for (const field of ['barcode', 'category'] as const) {
    const all = indexesOf(meanings, field);
    const empty = all.filter((index) => !samples[index]?.length);
    if (empty.length < all.length) for (const index of empty) meanings[index] = { field, rank: 0 };
  }
  for (const field of ['key', 'basis', 'active', 'taxable', 'vatClass'] as const)
    for (const index of indexesOf(meanings, field).slice(1)) meanings[index] = undefined;
  // A variant's whole label repeats its options.
  const label = indexesOf(meanings, 'variant').find((index) => !OPTION.test(keys[index] ?? ''));
  for (const index of indexesOf(meanings, 'variant'))
    if (label !== undefined && index !== label) meanings[index] = undefined;
}
