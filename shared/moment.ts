import { type Language, LOCALES } from './language.ts';

const formats = new Map<string, Intl.DateTimeFormat>();

export function formatMoment(at: number, timeZone: string, language: Language = 'fr'): string {
  const key = `${timeZone} ${language}`;
  const format =
    formats.get(key) ??
    new Intl.DateTimeFormat(LOCALES[language], { dateStyle: 'short', timeStyle: 'short', timeZone });
  formats.set(key, format);
  return format.format(at);
}
