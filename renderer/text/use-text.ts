import { create } from 'zustand';
import type { Language } from '../../shared/language.ts';
import { formatMoment } from '../../shared/moment.ts';
import { formatMoney } from '../../shared/money.ts';
import { useConnection, useView } from '../core/connection.ts';
import { EN } from './en.ts';
import { FR, type Text } from './fr.ts';

export const TEXTS: Record<Language, Text> = { fr: FR, en: EN };

/** Before the first run is over, there is no till to keep it. */
export const useFirstLanguage = create<{ language: Language }>(() => ({ language: 'fr' }));

export function useLanguage(): Language {
  const { language } = useFirstLanguage();
  return useConnection(({ views }) => views?.till?.language ?? language);
}

export function useText(): Text {
  return TEXTS[useLanguage()];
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
