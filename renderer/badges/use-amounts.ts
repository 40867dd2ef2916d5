import type { Balance, Unit } from '../../shared/purse.ts';
import { describeAmount, describeBalance } from '../../shared/slip/balance-words.ts';
import { useView } from '../core/connection.ts';
import { useLanguage, useTexts } from '../text/use-text.ts';

interface Amounts {
  amount(unit: Unit, amount: number): string;
  /** A balance's name, and what is left of it. */
  balance(balance: Balance): [string, string];
}

export function useAmounts(): Amounts {
  const language = useLanguage();
  const { money } = useTexts().balances;
  const { currency } = useView('terminal').shop;
  const { today } = useView('day');
  return {
    amount: (unit, amount) => describeAmount(unit, amount, currency, language),
    balance: (balance) => [balance.of.name || money, describeBalance(balance, today, currency, language)],
  };
}
