import type { ImportCause, ImportFault } from '../../../shared/catalog-import.ts';
import { byLanguage, TRANSLATIONS } from '../../../shared/language.ts';
import type { Settings } from '../../platform/settings/settings.ts';
import type { ReadCell } from '../../platform/spreadsheets/table.ts';
import { type Field, REQUIRED_FIELDS } from './file-columns.ts';
import { type Header, titleOf } from './file-header.ts';
import * as read from '../../platform/imports/values.ts';
import { vatRate } from './file-vat.ts';

const DETAIL_MAX_LENGTH = 80;

/** The limits are those of the configuration file. */
function readersFor({ shop, vatRates }: Settings) {
  return {
    sku: read.code(64),
    name: read.words(120),
    price: read.price(shop.currency),
    vat: vatRate(vatRates),
    barcode: read.barcode(128),
    category: read.words(60),
    ancvEligible: read.flag,
    kiosk: read.flag,
    ticket: read.flag,
    admissions: read.count(10),
    entries: read.count(255),
    days: read.count(3660),
    from: read.day,
    until: read.day,
    ...byLanguage(TRANSLATIONS, () => read.words(120)),
  } satisfies Record<Field, read.Reader<unknown, ImportCause>>;
}

type Readers = ReturnType<typeof readersFor>;

/** A row's values. An empty cell is null, and a missing column or a faulty cell is left out. */
export type RowValues = { [Name in Field]?: Exclude<ReturnType<Readers[Name]>, read.Wrong<string>> | null };

export interface FilledRow {
  number: number;
  cells: (ReadCell | undefined)[];
  /** The text that each cell shows. */
  texts: string[];
}

export function faultAt(
  header: Header,
  row: number,
  field: Field | null,
  cause: ImportCause,
  detail = '',
): ImportFault {
  const quoted = detail.length > DETAIL_MAX_LENGTH ? `${detail.slice(0, DETAIL_MAX_LENGTH)}…` : detail;
  return { row, column: field && titleOf(header, field), cause, detail: quoted.toWellFormed() };
}

export function rowReader(
  header: Header,
  settings: Settings,
): (row: FilledRow) => { values: RowValues; faults: ImportFault[] } {
  const readers = readersFor(settings);
  const columns = Object.entries(header.positions) as [Field, number][];
  const required = new Set<Field>(REQUIRED_FIELDS);

  return (row) => {
    const misalignment = misalignmentOf(header, row, readers.vat);
    if (misalignment) return { values: {}, faults: [misalignment] };
    const values: Partial<Record<Field, unknown>> = {};
    const faults: ImportFault[] = [];
    for (const [field, index] of columns) {
      const [text = '', cell = ''] = [row.texts[index], row.cells[index]];
      let value: unknown = required.has(field) ? MISSING : null;
      if (text !== '')
        value =
          read.damageOf(text, cell, field === 'from' || field === 'until') ?? readers[field](text, cell);
      if (value instanceof read.Wrong)
        faults.push(faultAt(header, row.number, field, value.cause, value.detail));
      else values[field] = value;
    }
    return { values: values as RowValues, faults };
  };
}

const MISSING = new read.Wrong('value-missing');

/** In a text file, a stray separator or quote moves cells under the wrong headers. */
function misalignmentOf(header: Header, row: FilledRow, vat: Readers['vat']): ImportFault | null {
  const { table, titles, positions } = header;
  const { separator } = table;
  if (separator === null) return null;
  const filledWidth = row.texts.findLastIndex(Boolean) + 1;
  const uneven = row.texts.length !== titles.length || filledWidth > titles.findLastIndex(Boolean) + 1;
  if (filledWidth > titles.length || (uneven && separator === ',' && mayBeSplit(header, row.texts, vat)))
    return faultAt(header, row.number, null, 'extra-cells', separator === '\t' ? '⇥' : separator);

  // A quote left open, and closed by chance further down, holds a whole row's separators.
  const name = String(row.cells[positions.name ?? -1]);
  const swallowed = /[\r\n]/.test(name) && name.split(separator).length >= titles.length;
  return swallowed ? faultAt(header, row.number, 'name', 'quote-unclosed') : null;
}

/** Whether `1,10,20` reads as well as a price of 1,10 with 20 % as it does as a price of 1 with 10 %. */
function mayBeSplit({ positions }: Header, texts: string[], vat: Readers['vat']): boolean {
  return [positions.price ?? -1, positions.vat ?? -1].some((index) => {
    const joined = `${texts[index]},${texts[index + 1]}`;
    if (!/^[\d ]+,\d{1,3}(?:\.\d\d)? ?[€%]?$/.test(joined)) return false;
    const rate = texts.toSpliced(index, 2, joined)[positions.vat ?? -1] ?? '';
    return !(vat(rate, rate) instanceof read.Wrong);
  });
}
