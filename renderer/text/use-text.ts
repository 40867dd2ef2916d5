import { create } from 'zustand';
import { type Language, TEXTS, type Texts } from '../../shared/language.ts';
import { formatMoment } from '../../shared/moment.ts';
import { formatMoney } from '../../shared/money.ts';
import { useConnection, useView } from '../core/connection.ts';

/** The window keeps the language until the first run is over, since there is no till yet to keep it. */
export const useFirstLanguage = create<{ language: Language }>(() => ({ language: 'fr' }));

export function useLanguage(): Language {
  const { language } = useFirstLanguage();
  return useConnection(({ views }) => views?.till?.language ?? views?.gate?.language ?? language);
}

export function useTexts(): Texts {
  return TEXTS[useLanguage()];
}

/** The till's topic, which also holds the words that all of staff's screens share. */
export function useText(): Texts['till'] {
  return useTexts().till;
}

export function useMoney(): (amount: number) => string {
  const language = useLanguage();
  const currency = useConnection(({ views }) => views?.terminal?.shop.currency ?? 'EUR');
  return (amount) => formatMoney(amount, currency, language);
}

/** A date and time, in the shop's time zone. */
export function useMoment(): (at: number) => string {
  const language = useLanguage();
  const { timeZone } = useView('terminal').shop;
  return (at) => formatMoment(at, timeZone, language);
}
