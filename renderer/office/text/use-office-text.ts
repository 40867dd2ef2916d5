import { useLanguage } from '../../text/use-text.ts';
import { OFFICE_EN } from './en.ts';
import { OFFICE_FR, type OfficeText } from './fr.ts';

export function useOfficeText(): OfficeText {
  return useLanguage() === 'en' ? OFFICE_EN : OFFICE_FR;
}
