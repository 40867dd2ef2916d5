import { type Count, ON_A_CARD, ON_STAFF_WORD, OTHER_COUNTRY } from './attendance.ts';
import { type Language, LOCALES, TEXTS, type VisitorLanguage } from './language.ts';
import { formatDay } from './moment.ts';

export function nameOfProvenance(provenance: string, language: VisitorLanguage): string {
  if (provenance === OTHER_COUNTRY) return TEXTS[language].provenance.otherCountry;
  const isCountry = /^[A-Z]{2}$/.test(provenance);
  return (
    (isCountry && new Intl.DisplayNames(LOCALES[language], { type: 'region' }).of(provenance)) || provenance
  );
}

/** What people call one row of a facet's table. */
export function labelOfCount({ facet, key }: Pick<Count, 'facet' | 'key'>, language: Language): string {
  const text = TEXTS[language].attendance;
  if (facet === 'day') return formatDay(Number(key), language);
  if (key === '') return text.unknown[facet];
  if (key === ON_A_CARD || key === ON_STAFF_WORD) return key === ON_A_CARD ? text.onCard : text.onWord;
  if (facet === 'hour') return `${key} h`;
  if (facet === 'channel') return text.channels[key as keyof typeof text.channels] ?? key;
  return facet === 'provenance' ? nameOfProvenance(key, language) : key;
}

/** Days and hours are in their own order, and anything else from the most visitors down. */
export function inOrder<Row extends Omit<Count, 'day'>>(rows: Row[]): Row[] {
  const size = ({ paid, free, entered }: Row): number => Math.max(paid + free, entered);
  const rank = (row: Row): number =>
    row.key === ''
      ? Number.MAX_SAFE_INTEGER
      : row.facet === 'day' || row.facet === 'hour'
        ? Number(row.key)
        : -size(row);
  return rows.toSorted((a, b) => rank(a) - rank(b) || (a.key < b.key ? -1 : 1));
}
