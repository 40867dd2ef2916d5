import { parseDay } from '../../../shared/moment.ts';
import { type Currency, DECIMALS, parseMoney } from '../../../shared/money.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { TableCause } from '../../../shared/table-import.ts';
import { withoutAccents } from '../../../shared/text.ts';
import { maskedText } from '../spreadsheets/number-mask.ts';
import type { ReadCell } from '../spreadsheets/table.ts';

// Each reader takes a filled cell, and gives its value or what is wrong with it.

export class Wrong<Cause extends string = TableCause> {
  readonly cause: Cause;
  readonly detail: string;

  constructor(cause: Cause, detail: string | number = '') {
    this.cause = cause;
    this.detail = String(detail);
  }
}

export type Reader<Value, Cause extends string = TableCause> = (
  text: string,
  cell: ReadCell,
) => Value | Wrong<Cause>;

const SPREADSHEET_ERROR =
  /^(?:#(?:N\/A|(?:REF|VALUE|VALEUR|DIV\/0|NUM|NOMBRE|NULL?)!|(?:NAME|NOM) ?\?)|#{4,})$/;

/** The damage that a spreadsheet may have done to a cell of any column, or null. */
export function damageOf(text: string, cell: ReadCell, holdsDates: boolean): Wrong | null {
  const kind = typeof cell === 'string' ? 'text' : cell.kind;
  if (kind === 'error' || SPREADSHEET_ERROR.test(text)) return new Wrong('cell-error', text);
  return kind === 'date' && !holdsDates ? new Wrong('turned-into-date', text) : null;
}

/** Matches a lost letter, UTF-8 once read as Windows-1252, or the `é` of a DOS or old Mac file. */
const GARBLED = /\ufffd|Ã[©¨ª«§¢®¯´¹»‰]|â€™|[a-z][‚Ž]/;

export function words(maxLength: number): Reader<string> {
  return (text) => {
    if (text.length > maxLength) return new Wrong('text-too-long', maxLength);
    return GARBLED.test(text) ? new Wrong('text-garbled', text) : text;
  };
}

/** `12E34` may well be a reference: a spreadsheet writes a sign, or a decimal mark. */
const SCIENTIFIC = /^\d(?:[.,]\d+ ?E[+-]?|E\+)\d+$/i;

export function code(maxLength: number): Reader<string> {
  const read = words(maxLength);
  return (text, cell) => {
    if (typeof cell !== 'string' && cell.kind === 'number') {
      // A spreadsheet keeps 15 digits, and fewer still of a code that went through a CSV file.
      if (cell.value >= 1e15 || (cell.shown === 'scientific' && text.endsWith('00000')))
        return new Wrong('code-rounded', cell.value.toExponential().toUpperCase());
      return read(maskedText(cell) ?? text, cell);
    }
    return SCIENTIFIC.test(text) ? new Wrong('code-rounded', text) : read(text, cell);
  };
}

/** A program that took barcodes for numbers leaves `.0` after each one. */
export function barcode(maxLength: number): Reader<string> {
  const read = code(maxLength);
  return (text, cell) => read(text.replace(/^(\d{8,14})[.,]0+$/, '$1'), cell);
}

/** Figures that only a program writes, so that their mark is surely a decimal one. */
const COMPUTED = /^\d+[.,]\d{4,}$|^\d+(?:[.,]\d+)?e[+-]?\d+$/i;

/** A figure as a person would have typed it: `3.9000000000000004` is `3.90`, but `3.905` is not rounded. */
export function typedFigure(text: string, cell: ReadCell): string {
  const plain = text.normalize('NFKC');
  const bare = plain.replace(/ ?%$/, '');
  if (typeof cell === 'string' && !COMPUTED.test(bare)) return plain;
  const value = Number(bare.replace(',', '.'));
  const rounded = value.toFixed(2);
  return (Math.abs(value - Number(rounded)) < 1e-5 ? rounded : value.toFixed(6)) + plain.slice(bare.length);
}

/** Excel's accounting format writes zero as a dash and a currency. A dash alone may mean « not sold ». */
const NOTHING_TO_PAY = /^(?:gratuite?s?|gratuité|offerte?|free|[-–] ?€|€ ?[-–])$/i;

export function price(currency: Currency): Reader<number> {
  const decimals = DECIMALS[currency];
  return (text, cell) => {
    if (NOTHING_TO_PAY.test(text)) return 0;
    // A formula leaves fractions of a cent, which the cell's format rounds on the merchant's own list.
    const rounded =
      typeof cell !== 'string' && cell.kind === 'number' && cell.mask?.decimals === decimals
        ? (Math.round(Number((cell.value * 10 ** decimals).toPrecision(15))) / 10 ** decimals).toFixed(
            decimals,
          )
        : null;
    try {
      return parseMoney(rounded ?? typedFigure(text, cell), currency);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (error.problem.code === 'amount-too-large')
        return new Wrong('price-too-large', error.problem.detail);
      return new Wrong(error.problem.code === 'amount-ambiguous' ? 'price-ambiguous' : 'price-invalid', text);
    }
  };
}

export const flag: Reader<boolean> = (text) => {
  const word = withoutAccents(text).toLowerCase();
  if (/^(?:oui|o|yes|y|vrai|true|1(?:[.,]0+)?|x|✓|✔)$/.test(word)) return true;
  return /^(?:non|n|no|faux|false|0(?:[.,]0+)?|-)$/.test(word) ? false : new Wrong('flag-invalid', text);
};

export function count(max: number, min = 1): Reader<number> {
  return (text) => {
    const value = /^\d+(?:[.,]0{1,2})?$/.test(text) ? Number.parseInt(text, 10) : -1;
    return value >= min && value <= max ? value : new Wrong('number-invalid', max);
  };
}

export const day: Reader<number> = (text) => {
  const [, first = '', month = '', last = ''] =
    /^(\d{1,4})[/.-](\d\d?)[/.-](\d{1,4})(?:[ T]00:00(?::00(?:\.0+)?)?Z?)?$/.exec(text) ?? [];
  // With dashes, 27-07-01 could start with its year.
  const century = last.length === 2 && !text.includes('-') ? '20' : '';
  const [year, date] = first.length === 4 ? [first, last] : [century + last, first];
  // French spreadsheets write 01/06/2027. It is American ones that write 6/1/2027, month first.
  const unsure = first.length + month.length < 4 && Number(first) <= 12 && first !== month;
  const parsed = unsure ? null : parseDay(`${year}-${month.padStart(2, '0')}-${date.padStart(2, '0')}`);
  return parsed ?? new Wrong('date-invalid', text);
};
