import {
  type CatalogAnswers,
  type ImportCause,
  VAT_GROUPS_MAX,
  type VatGroup,
} from '../../../shared/catalog-import.ts';
import { AMOUNT_MAX, formatMoney, formatPercent, WHOLE } from '../../../shared/money.ts';
import type { Product } from '../../../shared/product.ts';
import { searchForm } from '../../../shared/text.ts';
import type { Header } from '../../platform/imports/open-file.ts';
import { Wrong } from '../../platform/imports/values.ts';
import type { Settings } from '../../platform/settings/settings.ts';
import type { Field } from './file-columns.ts';
import type { Dialect } from './file-dialects.ts';
import { SAYS_BEFORE_VAT, SAYS_WITH_VAT } from './file-kind.ts';
import type { ReadRow, RowValues } from './file-row.ts';
import type { Basis, Figure } from './file-values.ts';

// A row's price and rate come from the file or from the user, and never from a guess.

/** Two figures that were each rounded to the cent can be this many cents apart. */
const ROUNDING = 1.15;

/** Cells that are each sound, but not together. */
export class Conflict {
  readonly field: Field | null;
  readonly cause: ImportCause;
  readonly detail: string;
  /** Set if one answer mends every row that has it, so that it is told once. */
  readonly ofFile: boolean;

  constructor(field: Field | null, cause: ImportCause, detail = '', ofFile = false) {
    this.field = field;
    this.cause = cause;
    this.detail = detail;
    this.ofFile = ofFile;
  }
}

export interface Money {
  price: number;
  vatRate: number;
  /** By the id of each customer category that has a column. */
  prices: [id: string, price: number | null][];
}

/** What the rows of a file needed of the user, and used. */
export interface Questions {
  vatGroups: Map<string, VatGroup>;
  basisAsked: boolean;
  addedVat: boolean;
  /** The tax class to which each answer for a rate went. */
  answered: Map<string | null, string>;
}

export function moneyReader(
  header: Header<Field>,
  dialect: Dialect | undefined,
  { shop: { currency, vatExemption }, vatRates }: Settings,
  answers: CatalogAnswers,
  questions: Questions,
): (row: ReadRow, before: Product | null) => Money | Conflict[] {
  const { positions, titles } = header;
  const field = 'price' in positions ? 'price' : 'priceBeforeVat';
  const stated = statedBy(searchForm(titles[positions[field] ?? -1] ?? ''));
  const around = searchForm(`${header.table.name ?? ''} ${header.above}`);
  const headerBasis =
    stated ??
    (SAYS_BEFORE_VAT.test(around) || isNotedBeforeVat(header) || field !== 'price'
      ? 'before-vat'
      : undefined);
  const categoryColumns = header.fields.flatMap((at, index) =>
    at?.startsWith('price:')
      ? { at: at as `price:${string}`, withVat: SAYS_WITH_VAT.test(searchForm(titles[index] ?? '')) }
      : [],
  );
  const ratesFor = new Map(
    Object.entries(answers.vatFor ?? {}).map(([name, rate]) => [name.toLowerCase(), rate]),
  );
  const knownRates = vatRates.map((rate) => formatPercent(rate)).join(', ');

  function basisOf({ values, taxBasis }: ReadRow, { basis }: Figure): Basis | Conflict {
    const said = basis ?? stated ?? taxBasis ?? headerBasis;
    if (said === 'with-vat') return said;
    // A price before VAT beside this one tells which it is, since the check refuses any other reading.
    const checked = field === 'price' && basis === undefined && values.priceBeforeVat?.exact != null;
    if (checked || (said === undefined && !dialect?.basisUnknown)) return answers.prices ?? 'with-vat';
    questions.basisAsked = true;
    return answers.prices ?? new Conflict(field, said ? 'price-before-vat' : 'price-basis-unknown', '', true);
  }

  /** A site with no VAT is asked for no rate. One that its file gives still explains that file's prices. */
  const isUntaxed = (values: RowValues): boolean =>
    !!vatExemption && (values.vat ?? rateThatFits(values, vatRates)) === undefined;

  function rateOf(values: RowValues, before: Product | null): number | Conflict {
    if (isUntaxed(values)) return 0;
    const written = values.taxable === false ? 0 : (values.vat ?? rateThatFits(values, vatRates));
    const rate = written ?? answeredRate(values) ?? (values.vat === undefined ? before?.vatRate : undefined);
    if (rate instanceof Conflict || (rate !== undefined && vatRates.includes(rate))) return rate;
    if (rate !== undefined) return new Conflict(null, 'vat-rate-unknown', knownRates, true);
    return 'vat' in positions
      ? new Conflict('vat', 'value-missing')
      : new Conflict(null, 'column-missing', 'vat', true);
  }

  function answeredRate({ vatClass, category }: RowValues): number | Conflict | undefined {
    const name = vatClass ?? category ?? '';
    if (questions.vatGroups.size < VAT_GROUPS_MAX)
      questions.vatGroups.set(name, { name, isClass: !!vatClass });
    const key =
      [name, category ?? ''].map((one) => one.toLowerCase()).find((one) => ratesFor.has(one)) ?? null;
    const rate = key === null ? answers.vat : ratesFor.get(key);
    if (rate === undefined) return undefined;
    const first = questions.answered.get(key) ?? vatClass ?? '';
    questions.answered.set(key, first);
    return first === (vatClass ?? '')
      ? rate
      : new Conflict('vatClass', 'vat-classes-differ', vatClass ?? first, true);
  }

  function amountOf(at: Field, { rounded, exact }: Figure, basis: Basis, rate: number): number | Conflict {
    if (basis === 'with-vat' || exact === null)
      return rounded instanceof Wrong ? new Conflict(at, rounded.cause, rounded.detail) : rounded;
    questions.addedVat = true;
    const amount = Math.round(Number(((exact * (WHOLE + rate)) / WHOLE).toPrecision(14)));
    return amount > AMOUNT_MAX
      ? new Conflict(at, 'price-too-large', formatMoney(AMOUNT_MAX, currency))
      : amount;
  }

  function mismatchOf(
    { priceBeforeVat, vatAmount }: RowValues,
    price: number,
    rate: number,
  ): Conflict | null {
    const net = field === 'price' ? priceBeforeVat?.exact : null;
    if (net != null && !fitsNet(price, net, rate))
      return new Conflict(
        'price',
        'price-mismatch',
        formatMoney(Math.round((net * (WHOLE + rate)) / WHOLE), currency),
      );
    if (vatAmount?.exact != null && !fitsAmount(price, vatAmount.exact, rate))
      return new Conflict(
        'vatAmount',
        'vat-amount-mismatch',
        formatMoney(Math.round(vatIn(price, rate)), currency),
      );
    return null;
  }

  return (row, before) => {
    const { values } = row;
    const figure = values[field];
    if (!figure) return [new Conflict(field, 'value-missing')];
    const [basis, vatRate] = [basisOf(row, figure), rateOf(values, before)];
    if (basis instanceof Conflict || vatRate instanceof Conflict)
      return [basis, vatRate].filter((one) => one instanceof Conflict);
    const price = amountOf(field, figure, basis, vatRate);
    if (price instanceof Conflict) return [price];
    const mismatch = mismatchOf(values, price, vatRate);
    if (mismatch) return [mismatch];
    const prices: Money['prices'] = [];
    for (const { at, withVat } of categoryColumns) {
      const own = values[at];
      const ownBasis = own?.basis ?? (withVat ? 'with-vat' : basis);
      const amount = own ? amountOf(at, own, ownBasis, vatRate) : null;
      if (amount instanceof Conflict) return [amount];
      prices.push([at.slice('price:'.length), amount]);
    }
    return { price, vatRate: isUntaxed(values) ? (before?.vatRate ?? 0) : vatRate, prices };
  };
}

/** A remark such as « Tous les prix sont HT » may stand in a column that is otherwise ignored. */
function isNotedBeforeVat({ fields, samples }: Header<Field>): boolean {
  return samples
    .flatMap((values, index) => (fields[index] ? [] : values.map(searchForm)))
    .some((words) => /\b(?:prix|tarifs?|prices?)\b/.test(words) && SAYS_BEFORE_VAT.test(words));
}

function statedBy(words: string): Basis | undefined {
  if (SAYS_BEFORE_VAT.test(words)) return 'before-vat';
  return SAYS_WITH_VAT.test(words) ? 'with-vat' : undefined;
}

const vatIn = (price: number, rate: number): number => (price * rate) / (WHOLE + rate);
const fitsNet = (price: number, net: number, rate: number): boolean =>
  Math.abs((net * (WHOLE + rate)) / WHOLE - price) <= ROUNDING;
const fitsAmount = (price: number, amount: number, rate: number): boolean =>
  Math.abs(vatIn(price, rate) - amount) <= ROUNDING;

/** The only rate of the shop's that leads from a row's price before VAT to its price. Equal prices prove nothing. */
function rateThatFits({ price, priceBeforeVat }: RowValues, rates: number[]): number | undefined {
  const [gross, net] = [price?.exact, priceBeforeVat?.exact];
  if (gross == null || net == null) return undefined;
  const fitting = rates.filter((rate) => fitsNet(gross, net, rate));
  return fitting.length === 1 && fitting[0] !== 0 ? fitting[0] : undefined;
}
