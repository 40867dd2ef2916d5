import { CHOICES, type Condition, takesList, type Variable } from '../../../shared/alerts/rules.ts';
import { type Currency, parseMoney, typedMoney } from '../../../shared/money.ts';
import { Refusal } from '../../../shared/refusal.ts';

/** A condition as it is being typed: its values are one text, with semicolons. */
export interface Draft extends Omit<Condition, 'values'> {
  typed: string;
}

export function listed(typed: string): string[] {
  return typed
    .split(';')
    .map((part) => part.trim())
    .filter(Boolean);
}

export function newDraft(variable: Variable): Draft {
  return { variable, operator: CHOICES[variable] ? '=' : '≥', typed: CHOICES[variable]?.[0] ?? '' };
}

export function isFilled({ typed }: Draft): boolean {
  return listed(typed).length > 0;
}

export function draftOf({ variable, operator, values }: Condition, currency: Currency): Draft {
  const typed = values.map((value) => (variable === 'amount' ? typedMoney(Number(value), currency) : value));
  return { variable, operator, typed: typed.join(' ; ') };
}

export function conditionOf({ variable, operator, typed }: Draft, currency: Currency): Condition {
  const values = (takesList(operator) ? listed(typed) : [typed.trim()]).map((value) => {
    if (CHOICES[variable]) return value;
    if (variable === 'amount') return parseMoney(value, currency);
    if (!/^\d{1,3}$/.test(value)) throw new Refusal('instalments-invalid', value);
    return Number(value);
  });
  return { variable, operator, values };
}
