import { type Currency, parseMoney } from '../money.ts';
import { TENDER_LIMITS } from '../own-tender.ts';
import { Refusal } from '../refusal.ts';

/** Reads a list such as `10 ; 20`, `10, 20` or `7,50 € / 15 €`. A comma between digits is a decimal mark. */
export function parseValues(typed: string, currency: Currency): number[] {
  const items = typed.split(/[;/]|,\s|\bet\b|(?<=€)\s+(?=\d)/).filter((item) => item.trim() !== '');
  const values = items.map((item) => {
    const value = parseMoney(item, currency);
    if (value === 0) throw new Refusal('amount-invalid', item.trim());
    return value;
  });
  const distinct = [...new Set(values)].sort((a, b) => a - b);
  if (distinct.length > TENDER_LIMITS.values)
    throw new Refusal('values-too-many', String(TENDER_LIMITS.values));
  return distinct;
}
