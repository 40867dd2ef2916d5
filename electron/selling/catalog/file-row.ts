import type { ImportFault } from '../../../shared/catalog-import.ts';
import { byLanguage, TRANSLATIONS, VISITOR_LANGUAGES } from '../../../shared/language.ts';
import { PRICE_LIMITS } from '../../../shared/price-terms.ts';
import { CREDIT_MAX } from '../../../shared/purse.ts';
import { STOCK_MAX } from '../../../shared/stock.ts';
import { PAYMENTS_MAX } from '../../../shared/subscription.ts';
import { PROOF_MAX_LENGTH } from '../../../shared/ticket.ts';
import type { Header } from '../../platform/imports/open-file.ts';
import { type FilledRow, faultAt } from '../../platform/imports/read-rows.ts';
import * as read from '../../platform/imports/values.ts';
import type { Settings } from '../../platform/settings/settings.ts';
import { columnLetters } from '../../platform/spreadsheets/table.ts';
import type { ConditionsField, Field, FixedField } from './file-columns.ts';
import { categoryIn, type Dialect } from './file-dialects.ts';
import * as own from './file-values.ts';
import { rateOfFlag, vatRate } from './file-vat.ts';

export const NAME_MAX_LENGTH = 120;

/** The limits are those of the configuration file. */
function readersFor({ shop, vatRates }: Settings, dialect: Dialect | undefined) {
  const [figure, category] = [own.figure(shop.currency), read.words(60)];
  const conditions = VISITOR_LANGUAGES.map((code) => [
    `conditions-${code}`,
    read.words(PRICE_LIMITS.conditions),
  ]);
  const asItIs: own.Reader<string> = (text) => text;
  return {
    sku: read.code(64),
    name: read.words(NAME_MAX_LENGTH),
    price: figure,
    vat: vatRate(vatRates),
    barcode: own.barcodes,
    category: ((text, cell) =>
      category(dialect ? categoryIn(text, dialect) : text, cell) || null) as own.Reader<string | null>,
    ancvEligible: read.flag,
    kiosk: read.flag,
    ticket: read.flag,
    admissions: read.count(10),
    entries: read.count(255),
    days: read.count(3660),
    from: read.day,
    until: read.day,
    ...byLanguage(TRANSLATIONS, () => read.words(NAME_MAX_LENGTH)),
    variant: read.words(1000),
    otherBarcodes: own.barcodes,
    zones: read.words(1000),
    activity: read.words(120),
    proof: read.words(PROOF_MAX_LENGTH),
    returns: read.flag,
    creditUnit: own.oneOf(own.UNIT_WORDS),
    creditAmount: read.count(CREDIT_MAX.minutes),
    missedExit: read.count(24 * 60, 0),
    rhythm: own.oneOf(own.RHYTHM_WORDS),
    payments: read.count(PAYMENTS_MAX),
    firstAmount: read.price(shop.currency),
    firstCount: read.count(PAYMENTS_MAX),
    pack: own.pack,
    accompanied: read.flag,
    stocked: read.flag,
    cost: read.price(shop.currency),
    alertAt: read.count(STOCK_MAX, 0),
    ...(Object.fromEntries(conditions) as Record<ConditionsField, own.Reader<string>>),
    priceBeforeVat: figure,
    vatAmount: figure,
    basis: ((text) => own.basisIn(text, undefined) ?? null) as own.Reader<own.Basis | null>,
    vatFlag: read.flag,
    vatClass: read.words(60),
    taxable: own.unlessDenied,
    active: own.unlessDenied,
    archived: own.ifAffirmed,
    byWeight: own.ifAffirmed,
    key: asItIs,
    parent: asItIs,
    rowType: asItIs,
  } satisfies Record<FixedField, own.Reader<unknown>>;
}

type Readers = ReturnType<typeof readersFor>;

/** A row's values. An empty cell is null, and a missing column or a faulty cell is left out. */
export type RowValues = {
  [Name in FixedField]?: Exclude<ReturnType<Readers[Name]>, read.Wrong<string>> | null | undefined;
} & { [Name in `price:${string}`]?: own.Figure | null };

export interface ReadRow {
  number: number;
  values: RowValues;
  faults: ImportFault[];
  /** What another cell says of its price, as the name of Odoo's tax `10% S TTC` does. */
  taxBasis?: own.Basis | undefined;
  /** Set if the cashier typed its price at each sale. */
  openPrice?: boolean;
}

/** A column that only checks or sorts rows may hold anything. */
const LENIENT: Field[] = ['priceBeforeVat', 'vatAmount', 'active', 'archived', 'byWeight', 'key'];

/** Makes a reader of rows, which gives null for one that only looks filled. */
export function rowReader(
  header: Header<Field>,
  settings: Settings,
  dialect: Dialect | undefined,
): (row: FilledRow) => ReadRow | null {
  const readers = readersFor(settings, dialect);
  const { positions, titles } = header;
  const columns = header.fields.flatMap((field, index) => {
    const reader: own.Reader<unknown> = readers[field as FixedField] ?? readers.price;
    return field === null ? [] : { field, index, reader, lenient: LENIENT.includes(field) };
  });
  return (row) => {
    const { number, texts, cells } = row;
    if (isLeftover(row, columns)) return null;
    const misalignment = misalignmentOf(header, row, readers.vat);
    if (misalignment) return { number, values: {}, faults: [misalignment] };
    const values: Partial<Record<Field, unknown>> = {};
    const faults: ImportFault[] = [];
    const taxes: string[] = [];
    for (const { field, index, reader, lenient } of columns) {
      const [text = '', cell = ''] = [texts[index], cells[index]];
      const value =
        text === ''
          ? null
          : (read.damageOf(text, cell, field === 'from' || field === 'until') ?? reader(text, cell));
      if (value instanceof read.Wrong) {
        if (lenient) values[field] = null;
        else
          faults.push({
            ...faultAt(header, number, field, value.cause, value.detail),
            column: titles[index] || columnLetters(index),
          });
      } else if (field === 'vatFlag') {
        if (value) taxes.push(rateOfFlag(titles[index] ?? '') ?? titles[index] ?? '');
      } else if (field === 'variant')
        values.variant = [values.variant, value].filter(Boolean).join(' / ') || null;
      else values[field] = value;
    }
    if ('vatFlag' in positions && values.vat == null) {
      const rate = taxes.length === 0 ? null : readers.vat(taxes.join(' + '), '');
      if (rate instanceof read.Wrong)
        faults.push(faultAt(header, number, 'vatFlag', rate.cause, rate.detail));
      else values.vat = rate;
    }
    return {
      number,
      values: values as RowValues,
      faults,
      taxBasis: (values as RowValues).basis ?? own.basisIn(texts[positions.vat ?? -1] ?? '', undefined),
      openPrice: /^(?:variable|prix libre)$/i.test(texts[positions.price ?? -1] ?? ''),
    };
  };
}

/** A formula that was dragged below the last product leaves zeros, and no name. */
function isLeftover({ texts }: FilledRow, columns: { field: Field; index: number }[]): boolean {
  return columns.every(({ field, index }) => {
    const text = texts[index] ?? '';
    const isMoney = field.startsWith('price') || field === 'vatAmount';
    return text === '' || field === 'key' || (isMoney && /^(?:0(?:[.,]0+)? ?€?|- ?€)$/.test(text));
  });
}

/** In a text file, a stray separator or quote moves cells under the wrong headers. */
function misalignmentOf(header: Header<Field>, row: FilledRow, vat: Readers['vat']): ImportFault | null {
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
function mayBeSplit({ positions }: Header<Field>, texts: string[], vat: Readers['vat']): boolean {
  return [positions.price ?? -1, positions.vat ?? -1].some((index) => {
    const joined = `${texts[index]},${texts[index + 1]}`;
    if (!/^[\d ]+,\d{1,3}(?:\.\d\d)? ?[€%]?$/.test(joined)) return false;
    if (positions.vat === undefined) return true;
    const rate = texts.toSpliced(index, 2, joined)[positions.vat] ?? '';
    return !(vat(rate, rate) instanceof read.Wrong);
  });
}
