import type { CustomerCause } from '../../../shared/customer-import.ts';
import type { Currency } from '../../../shared/money.ts';
import { CREDIT_MAX } from '../../../shared/purse.ts';
import { readReceiptCode } from '../../../shared/receipt-code.ts';
import { readBadgeCode } from '../../../shared/scan/badge-code.ts';
import { searchForm } from '../../../shared/text.ts';
import { isMailbox } from '../../connectors/mail/address.ts';
import * as read from '../../platform/imports/values.ts';
import { Wrong } from '../../platform/imports/values.ts';
import { looksLikeTicket } from '../tickets/code.ts';

export type Reader<Value> = read.Reader<Value, CustomerCause>;

const CARD_MIN_LENGTH = 6;

function refined<Value>(
  first: Reader<string>,
  next: (text: string) => Value | Wrong<CustomerCause>,
): Reader<Value> {
  return (text, cell) => {
    const value = first(text, cell);
    return value instanceof Wrong ? value : next(value);
  };
}

/**
 * A spreadsheet drops the zeros before a number, as a badge's id does, and may group its thousands. No other sign gets
 * through, since a scan's reader would take it for a letter that was typed on another keyboard.
 */
const card = refined(read.barcode(64), (text) => {
  const plain = text.normalize('NFKC');
  const bare = plain.replace(/^\d{1,3}(?:[.,']\d{3}){2,}$/.test(plain) ? /\D/g : /[ :-]/g, '');
  const padded = /^\d+$/.test(bare) ? bare.padStart(CARD_MIN_LENGTH, '0') : bare;
  const code = /^[\da-z]+$/i.test(padded) ? readBadgeCode(padded) : null;
  const isOurs = code !== null && (readReceiptCode(code) !== null || looksLikeTicket(code));
  return code === null || isOurs ? new Wrong('card-invalid', text) : code;
});

const email = refined(read.words(150), (text) => (isMailbox(text) ? text : new Wrong('email-invalid', text)));

/** A spreadsheet that took a French number for a figure has dropped its zero, or its plus. */
const phone = refined(read.barcode(32), (text) =>
  text.replace(/^(?=[1-9]\d{8}$)/, '0').replace(/^(?=33[1-9]\d{8}$)/, '+'),
);

const entries: Reader<number> = (text) => {
  const [, digits] =
    /^(\d+)(?:[.,]0{1,2})?(?: ?(?:entr[ée]es?|entry|entries|passages?|s[ée]ances?))?$/i.exec(text) ?? [];
  return Number(digits) <= CREDIT_MAX.entries ? Number(digits) : new Wrong('entries-invalid', text);
};

function time(minutes: number, text: string): number | Wrong<CustomerCause> {
  return minutes <= CREDIT_MAX.minutes ? minutes : new Wrong('time-invalid', text);
}

/** `7,30` may be half past or three tenths, so a fraction is taken only where it cannot be minutes, or is a quarter. */
const hours: Reader<number> = (text) => {
  const [, whole, minutes = '0'] = /^(\d+) ?(?:h|heures?|:)(?: ?([0-5]\d)(?::00| ?min)?)?$/i.exec(text) ?? [];
  if (whole) return time(Number(whole) * 60 + Number(minutes), text);
  const decimal = Number(/^(\d+(?:[.,]\d{1,2})?)(?: ?(?:h|heures?))?$/i.exec(text)?.[1]?.replace(',', '.'));
  const hundredths = Math.round(decimal * 100) % 100;
  return time(hundredths % 25 === 0 || hundredths >= 60 ? Math.round(decimal * 60) : Number.NaN, text);
};

const minutes: Reader<number> = (text) =>
  time(Number(/^(\d+)(?:[.,]0{1,2})?(?: ?min)?$/.exec(text)?.[1]), text);

/** Gives whether the card is blocked. */
const status: Reader<boolean> = (text, cell) => {
  const word = searchForm(text);
  if (/^(?:acti(?:f|ve|vee)|valide|en cours|ok|enabled|valid)$/.test(word)) return false;
  const stopped =
    /^(?:(?:bloque|perdu|vole|desactive|annule|expire|suspendu|resilie)e?|inacti(?:f|ve)|(?:en )?opposition)$/;
  if (stopped.test(word) || /^(?:blocked|lost|stolen|disabled|cancell?ed|expired|suspended)$/.test(word))
    return true;
  const isActive = read.flag(text, cell);
  return isActive instanceof Wrong ? new Wrong('status-invalid', text) : !isActive;
};

/** A pass is good for all of its last day, whatever local time follows the date. */
const until: Reader<number> = (text, cell) => read.day(text.replace(/[ T]\d\d?:\d\d(?::\d\d)?$/, ''), cell);

/** A rule or a total under a list names nobody. */
const name = refined(read.words(63), (text) =>
  /\p{L}/u.test(text) && !/^(?:sous-)?total(?: g[ée]n[ée]ral)? ?:?$/i.test(text) ? text : '',
);

/** Wide digits are digits. */
function narrowed<Value>(reader: Reader<Value>): Reader<Value> {
  return (text, cell) => reader(text.normalize('NFKC'), cell);
}

/** The limits are those of a customer's form. */
export function cellReaders(currency: Currency) {
  return {
    ...{ card, email, phone, status },
    ...{
      entries: narrowed(entries),
      hours: narrowed(hours),
      minutes: narrowed(minutes),
      until: narrowed(until),
    },
    reference: read.code(64),
    lastName: name,
    firstName: name,
    blocked: read.flag,
    tariff: read.words(120),
    money: read.price(currency),
  };
}
