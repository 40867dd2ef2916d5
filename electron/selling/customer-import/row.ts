import {
  type CustomerCause,
  type CustomerFault,
  type CustomerField,
  UNNAMED_TARIFFS,
} from '../../../shared/customer-import.ts';
import type { Currency } from '../../../shared/money.ts';
import { type Balance, CREDIT_MAX, type Holding, MONEY, type Unit } from '../../../shared/purse.ts';
import type { Header } from '../../platform/imports/open-file.ts';
import { type FilledRow, faultAt } from '../../platform/imports/read-rows.ts';
import { damageOf, Wrong } from '../../platform/imports/values.ts';
import { cellReaders, type Reader } from './cells.ts';
import { CURRENCY_MARK } from './columns.ts';
import type { Tariffs } from './tariffs.ts';

export type Person = Record<'reference' | 'lastName' | 'firstName' | 'email' | 'phone', string>;

/** What one row says. It is believed only if it has no fault. */
export interface CustomerRow {
  number: number;
  person: Person;
  card: string | null;
  blocked: boolean;
  balances: Balance[];
  /** How many balances were left out as past their last day, and how many have lost a last day that is to come. */
  expired: number;
  unlimited: number;
  fault(field: CustomerField | null, cause: CustomerCause, detail?: string): void;
}

export interface RowSetting {
  currency: Currency;
  today: number;
  tariffs: Tariffs;
  onFault(fault: CustomerFault): void;
}

const AMOUNTS = { money: 'money', entries: 'entries', hours: 'minutes', minutes: 'minutes' } as const;
const FIELD_OF = { money: 'money', entries: 'entries', minutes: 'hours' } as const;

/** In a text file, a decimal comma or a name's comma with no quotes moves cells under the wrong headers. */
function isShifted(
  { table: { separator }, titles, fields }: Header<CustomerField>,
  { texts }: FilledRow,
): boolean {
  if (separator === null) return false;
  const filledWidth = texts.findLastIndex(Boolean) + 1;
  if (filledWidth > titles.length) return true;
  const isUneven = texts.length !== titles.length || filledWidth > titles.findLastIndex(Boolean) + 1;
  const isSplit = (field: CustomerField | null, at: number): boolean =>
    (field === 'balance' || field === 'money' || field === 'hours') &&
    /^[\d ]+,\d{1,3}(?:\.\d\d)? ?€?$/.test(`${texts[at]},${texts[at + 1]}`);
  return separator === ',' && isUneven && fields.some(isSplit);
}

/** A quote that is left open, and closed by chance further down, hides whole rows in one cell. */
function hidesRows({ table: { separator }, titles }: Header<CustomerField>, { cells }: FilledRow): boolean {
  const isRows = (text: string): boolean =>
    /[\r\n]/.test(text) && text.split(separator ?? '').length >= titles.length;
  return separator !== null && cells.some((cell) => typeof cell === 'string' && isRows(cell));
}

export function rowReader(
  header: Header<CustomerField>,
  setting: RowSetting,
): (row: FilledRow) => CustomerRow | null {
  const readers = cellReaders(setting.currency);
  return (row) => {
    let isSound = true;
    const fault: CustomerRow['fault'] = (field, cause, detail) => {
      isSound = false;
      setting.onFault(faultAt(header, row.number, field, cause, detail));
    };
    const textOf = (field: CustomerField): string => row.texts[header.positions[field] ?? -1] ?? '';
    function value<Value>(field: CustomerField, reader: Reader<Value>): Value | null {
      const [text, cell = ''] = [textOf(field), row.cells[header.positions[field] ?? -1]];
      const read = text === '' ? null : (damageOf(text, cell, field === 'until') ?? reader(text, cell));
      if (!(read instanceof Wrong)) return read;
      fault(field, read.cause, read.detail);
      return null;
    }
    if (isShifted(header, row)) fault(null, 'extra-cells', header.table.separator?.replace('\t', '⇥'));
    else if (hidesRows(header, row)) fault(null, 'quote-unclosed');
    if (!isSound) return null;

    const detail = (field: keyof Person): string => value(field, readers[field]) ?? '';
    const person = {
      ...{ reference: detail('reference'), lastName: detail('lastName'), firstName: detail('firstName') },
      ...{ email: detail('email'), phone: detail('phone') },
    };
    const card = value('card', readers.card);
    const blocked = card !== null && !!(value('blocked', readers.blocked) || value('status', readers.status));
    const held = heldBy({ value, textOf, fault, readers }, setting);
    if (held.balances.length > 0 && textOf('card') === '') fault('card', 'card-missing');
    return isSound ? { number: row.number, person, card, blocked, fault, ...held } : null;
  };
}

interface Cells extends Pick<CustomerRow, 'fault'> {
  value<Value>(field: CustomerField, reader: Reader<Value>): Value | null;
  textOf(field: CustomerField): string;
  readers: ReturnType<typeof cellReaders>;
}

/** A date is a pass's last day if the row's tariff is a pass, or if it has neither a tariff nor an amount. */
function heldBy(
  { value, textOf, fault, readers }: Cells,
  { today, tariffs }: RowSetting,
): Pick<CustomerRow, 'balances' | 'expired' | 'unlimited'> {
  const [named, until] = [value('tariff', readers.tariff), value('until', readers.until)];
  const isOver = until !== null && until < today;
  const balances: Balance[] = [];

  /** With no `unit`, the row's tariff may have any. */
  function tariff(field: CustomerField, unit?: Exclude<Unit, 'money'>): Holding | null {
    const key = named ?? (unit && UNNAMED_TARIFFS[unit]);
    const of = key ? tariffs.holdingOf(key) : null;
    if (!key) fault(field, 'tariff-missing', textOf(field));
    else if (!of) fault(named ? 'tariff' : field, 'tariff-unknown', key);
    else if (unit && of.unit !== unit) fault(field, 'tariff-unit', key);
    else return of;
    return null;
  }
  function hold(field: CustomerField, of: Holding | null, left: number | null): void {
    if (!of || !left) return;
    // Two columns may say the same thing, such as the time in hours and in minutes.
    const same = balances.find((balance) => balance.of.unit === of.unit);
    if (!same) balances.push({ of, left });
    else if (same.left !== left) fault(field, 'amounts-disagree', textOf(field));
  }

  const amountFields = [...Object.keys(AMOUNTS), 'balance'] as (keyof typeof AMOUNTS | 'balance')[];
  const filled = amountFields.filter((field) => textOf(field) !== '');
  const owed = filled.filter((field) => !/^[0.,:h €]+$/.test(textOf(field)));
  const asksTariff = named !== null && (!isOver || owed.length > 0);
  const isPass = until !== null && asksTariff && tariffs.holdingOf(named)?.unit === 'days';
  // The end of a pass ends nothing else on its card.
  if (isOver && !isPass) {
    if (asksTariff) tariff('until');
    return { balances, expired: owed.length || Number(filled.length === 0), unlimited: 0 };
  }

  for (const field of owed) {
    if (field === 'balance') {
      const of = CURRENCY_MARK.test(textOf(field)) ? MONEY : tariff(field);
      // What is left of a pass is told by its last day, so this figure could be days or money.
      if (of?.unit === 'days') fault(field, 'tariff-unit', of.name);
      else if (of) hold(field, of, value(field, readers[FIELD_OF[of.unit]]));
      continue;
    }
    const [unit, left] = [AMOUNTS[field], value(field, readers[field])];
    if (left) hold(field, unit === 'money' ? MONEY : tariff(field, unit), left);
  }
  if (until === null) {
    // A pass with no last day would be left out without a word.
    const isBare = named !== null && textOf('card') !== '' && textOf('until') === '' && filled.length === 0;
    if (isBare && tariff('tariff')?.unit === 'days') fault('until', 'pass-undated', named);
    return { balances, expired: 0, unlimited: 0 };
  }
  if (isOver) return { balances, expired: 1, unlimited: 0 };
  const of = named !== null ? tariff('until') : filled.length === 0 ? tariff('until', 'days') : null;
  if (of?.unit !== 'days') return { balances, expired: 0, unlimited: balances.length };
  if (until - today >= CREDIT_MAX.days) fault('until', 'pass-too-long', textOf('until'));
  return { balances: [...balances, { of, left: until - today + 1 }], expired: 0, unlimited: 0 };
}
