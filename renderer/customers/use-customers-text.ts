import { useLanguage } from '../text/use-text.ts';
import { CUSTOMERS_EN } from './text-en.ts';
import { CUSTOMERS_FR } from './text-fr.ts';

export function useCustomersText(): typeof CUSTOMERS_FR {
  return useLanguage() === 'en' ? CUSTOMERS_EN : CUSTOMERS_FR;
}
