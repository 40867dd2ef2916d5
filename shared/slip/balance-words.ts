import { TEXTS, type VisitorLanguage } from '../language.ts';
import { formatDay } from '../moment.ts';
import { type Currency, formatMoney } from '../money.ts';
import type { Balance, Unit } from '../purse.ts';

/** Words an amount of any unit, such as « 10 h » or « 7 entrées ». */
export function describeAmount(
  unit: Unit,
  amount: number,
  currency: Currency,
  language: VisitorLanguage,
): string {
  const { validity, balances } = TEXTS[language];
  switch (unit) {
    case 'money':
      return formatMoney(amount, currency, language);
    case 'entries':
      return validity.entries(amount);
    case 'days':
      return balances.days(amount);
    case 'minutes': {
      const [hours, minutes] = [Math.floor(amount / 60), amount % 60];
      if (hours === 0) return `${minutes}\u00a0min`;
      return minutes === 0 ? `${hours}\u00a0h` : `${hours}\u00a0h\u00a0${String(minutes).padStart(2, '0')}`;
    }
  }
}

/** A pass is told by its last day, and any other balance by what is left. */
export function describeBalance(
  { of, left }: Balance,
  today: number,
  currency: Currency,
  language: VisitorLanguage,
): string {
  const { until, ended } = TEXTS[language].balances;
  if (of.unit !== 'days') return describeAmount(of.unit, left, currency, language);
  return left === 0 ? ended : until(formatDay(today + left - 1, language));
}

export const maskedBadge = ({ label }: { label: string }): string => `****${label}`;
