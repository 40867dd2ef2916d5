import type { TableFault } from '../../../shared/table-import.ts';
import { cellText } from '../spreadsheets/cell-text.ts';
import { columnLetters, type ReadCell } from '../spreadsheets/table.ts';
import type { Progress } from '../system/long-work.ts';
import type { FileKind } from './columns.ts';
import type { Header } from './open-file.ts';

const PROGRESS_ROWS = 1000;
const DETAIL_MAX_LENGTH = 80;

export interface FilledRow {
  number: number;
  cells: (ReadCell | undefined)[];
  /** The text that each cell shows. */
  texts: string[];
}

/**
 * Hands each sheet's rows to the function that `startSheet` gives for it, and returns the columns that were ignored.
 * It may throw `UnreadableTable`, which `faultOfUnreadable` words.
 */
export async function readRows<Field extends string>(
  { headers, rowCount }: { headers: Header<Field>[]; rowCount: number },
  kind: FileKind<Field>,
  onProgress: Progress,
  startSheet: (header: Header<Field>) => (row: FilledRow) => void,
): Promise<string[]> {
  const ignoredColumns = new Set<string>();
  let done = 0;
  for (const header of headers) {
    const { titles, fields } = header;
    const ignored = titles.map((title, index) => title !== '' && fields[index] === null);
    for (const title of titles.filter((_, index) => ignored[index])) ignoredColumns.add(title);
    const [take, repeatsHeader] = [startSheet(header), repeatFinder(header, kind)];
    for await (const { number, cells: read } of header.table.rows()) {
      if (number <= header.row) continue;
      if (done++ % PROGRESS_ROWS === 0) onProgress(done - 1, rowCount);
      const cells = read();
      const texts = Array.from(cells, cellText);
      if (texts.every((text, index) => text === '' || ignored[index]) || repeatsHeader(texts)) continue;
      for (const [index, text] of texts.entries())
        if (text && !titles[index] && !fields[index]) ignoredColumns.add(columnLetters(index));
      take({ number, cells, texts });
    }
  }
  onProgress(rowCount, rowCount);
  return [...ignoredColumns];
}

/** Headers come again at the top of a printed page, or where two files were joined. */
function repeatFinder(
  { titles, fields }: Header<string>,
  kind: FileKind<string>,
): (texts: string[]) => boolean {
  const read = [...fields.keys()].filter((index) => fields[index] !== null);
  const wordy = read.filter((index) => !/\d/.test(titles[index] ?? ''));
  return (texts) =>
    // A digit shows that the row is data, and costs little to look for.
    !wordy.some((index) => /\d/.test(texts[index] ?? '')) &&
    read.every((index) => {
      const text = texts[index] ?? '';
      return text === titles[index] || kind.meaningOf(text)?.field === fields[index];
    });
}

export function faultAt<Field extends string, Cause extends string>(
  { sheet, titles, positions }: Header<Field>,
  row: number,
  field: NoInfer<Field> | null,
  cause: Cause,
  detail = '',
): TableFault<Cause> {
  const quoted = detail.length > DETAIL_MAX_LENGTH ? `${detail.slice(0, DETAIL_MAX_LENGTH)}…` : detail;
  const index = field === null ? undefined : positions[field];
  const column = index === undefined ? null : titles[index] || columnLetters(index);
  return { ...(sheet && { sheet }), row, column, cause, detail: quoted.toWellFormed() };
}
