import { createHash } from 'node:crypto';
import type { TableAnswers } from '../../../shared/table-import.ts';
import { readDocument, writeDocument } from '../store/documents.ts';
import type { Store } from '../store/store.ts';
import type { HeaderRow } from './find-header.ts';

const REMEMBERED_MAX = 30;

type Remembered = [shape: string, answers: TableAnswers][];

/**
 * Files have one shape if their sheets, headers and titles are the same. A title's digits are left out, since they are
 * often the day of the export. Its words are not, since they may say « HT ».
 */
export function shapeOf(kind: string, found: HeaderRow[]): string {
  const parts = found.map(({ table, titles, above }) => [table.name, titles, above.replace(/\d/g, '')]);
  return createHash('sha256')
    .update(JSON.stringify([kind, parts]))
    .digest('hex');
}

export function recallAnswers(store: Store, shape: string): TableAnswers | undefined {
  return readDocument<Remembered>(store, 'import-answers')?.find(([known]) => known === shape)?.[1];
}

/** Call it in the transaction of an import: the answers of a preview that was given up may be wrong. */
export function rememberAnswers(store: Store, shape: string, answers: TableAnswers): void {
  const known = readDocument<Remembered>(store, 'import-answers') ?? [];
  const others = known.filter(([other]) => other !== shape);
  const given = Object.values(answers).some((answer) => answer !== undefined);
  if (!given && others.length === known.length) return;
  const kept: Remembered = given ? [[shape, answers], ...others] : others;
  writeDocument(store, 'import-answers', kept.slice(0, REMEMBERED_MAX));
}
