import * as FOLDERS from './texts/languages.ts';
import { withTiedPunctuation } from './texts/punctuation.ts';

/** French is the model: every other language must have the same wordings. */
export type Texts = typeof FOLDERS.fr;
type VisitorTexts = Pick<
  Texts,
  | 'language'
  | 'kiosk'
  | 'validity'
  | 'balances'
  | 'calendar'
  | 'cancellation'
  | 'buyerMail'
  | 'tariffs'
  | 'provenance'
  | 'shop'
>;

export type VisitorLanguage = keyof typeof FOLDERS;
/** The languages that staff's screens have too. */
export type Language = {
  [Code in VisitorLanguage]: 'till' extends keyof (typeof FOLDERS)[Code] ? Code : never;
}[VisitorLanguage];

export const TEXTS: Record<Language, Texts> & Record<Exclude<VisitorLanguage, Language>, VisitorTexts> = {
  ...FOLDERS,
};

const CODES = (Object.keys(FOLDERS) as VisitorLanguage[]).toSorted();

/** A window calls this as it starts. Paper, e-mail, files and the command line keep plain spaces. */
export function tieFrenchPunctuation(): void {
  const tied = byLanguage(CODES, (code) => withTiedPunctuation(TEXTS[code], code));
  Object.assign(TEXTS, tied);
}

export function isStaffLanguage(language: VisitorLanguage): language is Language {
  return 'till' in TEXTS[language];
}

/** French comes first, then staff's other languages, then those of visitors alone. */
export const VISITOR_LANGUAGES = [...new Set(['fr' as const, ...CODES.filter(isStaffLanguage), ...CODES])];
export const LANGUAGES = VISITOR_LANGUAGES.filter(isStaffLanguage);
/** The languages into which a product's name can be translated. */
export const TRANSLATIONS = VISITOR_LANGUAGES.filter((language) => language !== 'fr');

export function byLanguage<Code extends VisitorLanguage, Value>(
  languages: Code[],
  valueFor: (language: Code) => Value,
): Record<Code, Value> {
  return Object.fromEntries(languages.map((code) => [code, valueFor(code)])) as Record<Code, Value>;
}

export const LOCALES = byLanguage(CODES, (code) => TEXTS[code].language.locale);
export const LANGUAGE_NAMES = byLanguage(CODES, (code) => TEXTS[code].language.name);

/** Staff's one button goes through their languages in turn. */
export function nextLanguage(language: Language): Language {
  return LANGUAGES[LANGUAGES.indexOf(language) + 1] ?? 'fr';
}

/** Looks up a code that came from outside, and may be anything: `constructor` has no wording. */
export function wordingOf(wordings: Record<string, string>, code: string): string | undefined {
  return Object.hasOwn(wordings, code) ? wordings[code] : undefined;
}
