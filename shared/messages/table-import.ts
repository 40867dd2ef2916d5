import { type Language, TEXTS, wordingOf } from '../language.ts';
import type { TableFault } from '../table-import.ts';

/** The words of one kind of import: its fields' names, and the faults that are its own. */
export interface ImportWords {
  fields: Record<string, string>;
  faults: Record<string, string> & { 'no-header': string };
}

const LIMIT = /^(?:header-too-far|row-too-long|too-many-.*)$/;

function fill(wording: string, value: string): string {
  return wording.replace('{}', () => value);
}

export function explainTableFault(
  { sheet, row, column, cause, detail }: TableFault<string>,
  language: Language,
  words: ImportWords,
): string {
  const { places, faults } = TEXTS[language].tableImport;
  const place = [
    ...(sheet === undefined ? [] : [fill(places.sheet, sheet)]),
    ...(row === null ? [] : [fill(places.row, String(row))]),
    ...(column === null ? [] : [fill(places.column, column)]),
  ].join(', ');
  // The core gives a missing column's name and a limit in no language, so they are worded here.
  let quoted = LIMIT.test(cause) ? Number(detail).toLocaleString(language) : detail;
  if (cause === 'column-missing') quoted = wordingOf(words.fields, detail) ?? detail;
  const what = fill(words.faults[cause] ?? wordingOf(faults, cause) ?? cause, quoted);
  const sentence = place === '' ? what : place + places.colon + what;
  return `${sentence.charAt(0).toUpperCase()}${sentence.slice(1)}.`;
}
