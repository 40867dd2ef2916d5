import type { TableAnswers, TableFault } from '../../../shared/table-import.ts';
import { searchForm } from '../../../shared/text.ts';
import { columnLetters } from '../spreadsheets/table.ts';

export interface ColumnNames {
  /** The column's header in an export. */
  header: string;
  /** The column's other names, without accents or punctuation, between commas. */
  also: string;
  /** Names that count only when no column has a surer one: beside a name, a description is something else. */
  loosely?: string;
}

/** Of the columns that could be one field, the highest rank wins. A tie is the user's to settle. */
export const RANK = { loose: 1, usual: 2, explicit: 3, answered: 9 };

export interface Meaning<Field extends string> {
  field: Field;
  rank: number;
  /** Set if the user must confirm it. */
  unsure?: boolean;
}

export type Meanings<Field extends string> = (Meaning<Field> | undefined)[];

/** What one kind of import expects of a file. */
export interface FileKind<Field extends string> {
  /** The name under which its answers are remembered. */
  name: string;
  fields: readonly Field[];
  /** A header needs one field of each list. */
  required: readonly (readonly Field[])[];
  /** The fields that several columns may hold. */
  repeatable?: readonly Field[];
  meaningOf(title: string): Meaning<Field> | undefined;
  /** Revises the meanings in the light of the other headers, of each column's first values, and of the fields answered. */
  revise?(
    meanings: Meanings<Field>,
    titles: string[],
    samples: string[][],
    answered: unknown[],
  ): Meanings<Field>;
}

const HEADER_MAX_LENGTH = 100;

/** What programs add to a header: a database's name for the column, or how to fill it. */
const ASIDE = /\((?:[a-z]{1,6}\.\w+|0\/1|x,y,z\.*|do not change|ne pas modifier|obligatoire|required)\)/gi;

/** A header's own words, without case, accents or punctuation. */
export function headerWords(header: string): string {
  return searchForm(header.slice(0, HEADER_MAX_LENGTH).replace(ASIDE, ''));
}

/** Reduces a header to a key that ignores case, accents, spaces, punctuation and a currency. */
export function headerKey(header: string): string {
  return headerWords(header)
    .replace(/ (?:en |in )?(?:eur|euros?|xpf|f ?cfp)\b/, '')
    .replace(/ (?:oui non|o n|yes no)$/, '')
    .replace(/^(?!name |names |nom |designation |libelle )(.+) (?:en|in)$/, '$1')
    .replaceAll(' ', '');
}

/** Makes a `meaningOf` from the names of each field. */
export function vocabularyOf<Field extends string>(
  columns: Record<Field, ColumnNames>,
): (title: string) => Meaning<Field> | undefined {
  const meanings = new Map<string, Meaning<Field>>();
  for (const [field, { header, also, loosely }] of Object.entries(columns) as [Field, ColumnNames][]) {
    for (const name of loosely?.split(',') ?? []) meanings.set(headerKey(name), { field, rank: RANK.loose });
    for (const name of [header, ...also.split(',')])
      meanings.set(headerKey(name), { field, rank: RANK.usual });
  }
  meanings.delete('');
  return (title) => meanings.get(headerKey(title));
}

export function columnKeys(titles: string[]): string[] {
  const seen = new Set(['']);
  return titles.map((title, index) => (seen.size < seen.add(title).size ? title : columnLetters(index)));
}

/** The column that an answer is about, or -1. */
export function columnNamed(titles: string[], name: string): number {
  const exact = titles.indexOf(name);
  if (exact !== -1) return exact;
  const form = searchForm(name);
  const alike = form === '' ? -1 : titles.findIndex((title) => searchForm(title) === form);
  return alike === -1 ? titles.findIndex((_, index) => columnLetters(index) === name) : alike;
}

export interface Mapping<Field extends string> {
  /** Each column's field, or null if it is ignored. */
  fields: (Field | null)[];
  /** Each field's first column. */
  positions: Partial<Record<Field, number>>;
  /** The columns whose meaning the user must give. */
  unsure: Set<number>;
  faults: Omit<TableFault, 'row'>[];
}

export function mapColumns<Field extends string>(
  kind: FileKind<Field>,
  titles: string[],
  samples: string[][],
  answers: TableAnswers['columns'] = {},
): Mapping<Field> {
  const named = titles.map((title) => (title === '' ? undefined : kind.meaningOf(title)));
  const meanings = [...(kind.revise?.(named, titles, samples, Object.values(answers)) ?? named)];
  for (const [name, answer] of Object.entries(answers)) {
    const [index, field] = [columnNamed(titles, name), kind.fields.find((known) => known === answer)];
    if (index !== -1) meanings[index] = field && { field, rank: RANK.answered };
  }
  const best = new Map<Field, number>();
  for (const { field, rank } of meanings.filter((meaning) => meaning !== undefined))
    best.set(field, Math.max(rank, best.get(field) ?? 0));

  const mapping: Mapping<Field> = {
    fields: titles.map(() => null),
    positions: {},
    unsure: new Set(),
    faults: [],
  };
  for (const [index, meaning] of meanings.entries()) {
    if (!meaning) continue;
    const { field, rank, unsure } = meaning;
    const [column, first] = [titles[index] || columnLetters(index), mapping.positions[field]];
    const repeatable = kind.repeatable?.includes(field);
    if (!repeatable && rank !== best.get(field)) continue;
    if (unsure) {
      mapping.faults.push({ column, cause: 'column-unsure', detail: '' });
      mapping.unsure.add(index);
    } else if (first !== undefined && !repeatable) {
      mapping.faults.push({ column, cause: 'column-repeated', detail: titles[first] ?? '' });
      mapping.unsure.add(index).add(first);
      mapping.fields[first] = null;
    } else {
      mapping.fields[index] = field;
      mapping.positions[field] ??= index;
    }
  }
  for (const [field = '', ...others] of kind.required)
    if (![field, ...others].some((one) => one in mapping.positions))
      mapping.faults.push({ column: null, cause: 'column-missing', detail: field });
  return mapping;
}
