import { useLanguage } from '../../text/use-text.ts';
import { NOTIFICATIONS_EN } from './text-en.ts';
import { NOTIFICATIONS_FR } from './text-fr.ts';

export function useAlertsText(): typeof NOTIFICATIONS_FR {
  return useLanguage() === 'en' ? NOTIFICATIONS_EN : NOTIFICATIONS_FR;
}
