/** Those of staff's screens. */
export const LANGUAGES = ['fr', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

export const VISITOR_LANGUAGES = [...LANGUAGES, 'de', 'es'] as const;
export type VisitorLanguage = (typeof VISITOR_LANGUAGES)[number];

export const LOCALES: Record<VisitorLanguage, string> = {
  fr: 'fr-FR',
  en: 'en-GB',
  de: 'de-DE',
  es: 'es-ES',
};

export const LANGUAGE_NAMES: Record<VisitorLanguage, string> = {
  fr: 'Français',
  en: 'English',
  de: 'Deutsch',
  es: 'Español',
};
