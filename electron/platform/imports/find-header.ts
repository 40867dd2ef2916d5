import { cellText } from '../spreadsheets/cell-text.ts';
import { cellsOfLine, SEPARATORS, splitAgain } from '../spreadsheets/read-csv.ts';
import { type ReadCell, requireWithin, type Table, UnreadableTable } from '../spreadsheets/table.ts';
import type { FileKind } from './columns.ts';

/** How many filled rows may stand above the headers. */
const TITLE_ROWS_MAX = 100;
/** How far below a row of headers a better one is looked for, since headers may take two rows. */
const SECOND_ROWS = 2;
/** Longer than any header that is known, and enough to name a column that is not. */
const TITLE_MAX_LENGTH = 1000;
const CELL_USUAL_LENGTH = 40;

/** The row of a sheet that is most like its headers. */
export interface HeaderRow {
  table: Table;
  row: number;
  /** Each column's title, blank if it has none. */
  titles: string[];
  /** The text of the rows above it. */
  above: string;
  /** Whether it names every required column. */
  complete: boolean;
  /** How many fields it names. */
  known: number;
}

/** One row for each sheet that is not empty. A text file is one sheet, whichever separator reads it best. */
export async function findHeaderRows(tables: Table[], kind: FileKind<string>): Promise<HeaderRow[]> {
  const best = new Map<string | null | Table, HeaderRow>();
  const spent = { cells: 0 };
  let unreadable: UnreadableTable | null = null;
  for (const table of tables) {
    const sheet = table.separator === null ? table : null;
    try {
      for await (const found of candidatesOf(table, kind, spent)) {
        const held = best.get(sheet);
        if (!held || compare(found, held, tables) > 0) best.set(sheet, found);
      }
      const held = best.get(null);
      if (held?.complete && held.table === table) break;
    } catch (error) {
      if (!(error instanceof UnreadableTable)) throw error;
      const held = [...best.values()];
      const tooFar = error.reason === 'header-too-far';
      // Headers that were found by splitting a whole line may be read properly at another separator.
      if (!tooFar && held.some((row) => row.complete && !tables.includes(row.table))) continue;
      if (held.some(({ complete, known }) => complete || (tooFar && known > 1))) {
        if (tooFar || table.separator !== null) break;
        continue;
      }
      // A sound text file may be unreadable when cut at the wrong separator. A workbook's fault is real.
      if (table.separator === null || tooFar || error.reason === 'too-many-cells') throw error;
      unreadable ??= error;
    }
  }
  const found = [...best.values()];
  if (unreadable && !found.some(({ known }) => known > 1)) throw unreadable;
  return found;
}

/** Positive if the first is the likelier header. With no known title, that is the row with the most words. */
function compare(a: HeaderRow, b: HeaderRow, tables: Table[]): number {
  const measures = ({ complete, known, titles, table }: HeaderRow): number[] => [
    Number(complete),
    known > 1 ? known : 0,
    Number(tables.includes(table)),
    known > 1 ? 0 : titles.filter((title) => /^\D/.test(title)).length,
  ];
  const others = measures(b);
  return measures(a).reduce((verdict, measure, at) => verdict || measure - (others[at] ?? 0), 0);
}

async function* candidatesOf(
  table: Table,
  kind: FileKind<string>,
  spent: { cells: number },
): AsyncGenerator<HeaderRow> {
  let [left, above] = [TITLE_ROWS_MAX, ''];
  for await (const { number, cells: read } of table.rows()) {
    const cells = read();
    const titles = Array.from(cells, (cell) =>
      cellText(typeof cell === 'string' ? cell.slice(0, TITLE_MAX_LENGTH) : cell),
    );
    const candidate = (from: Table, texts: string[]): HeaderRow => {
      const fields = new Set(texts.flatMap((title) => (title && kind.meaningOf(title)?.field) || []));
      const complete = kind.required.every((anyOf) => anyOf.some((field) => fields.has(field)));
      return { table: from, row: number, titles: texts, above, complete, known: fields.size };
    };
    const whole = candidate(table, titles);
    yield whole;
    if (whole.complete) left = Math.min(left, SECOND_ROWS);
    const filled = titles.filter(Boolean);
    if (filled.length === 1 && typeof cells[0] === 'string')
      for (const separator of SEPARATORS) {
        const split = cellsOfLine(cells[0].slice(0, TITLE_MAX_LENGTH * 4), separator) ?? [];
        if (split.length > 1) yield candidate(splitAgain(table, separator), split.map(cellText));
      }
    above = `${above} ${filled.join(' ')}`.slice(0, TITLE_MAX_LENGTH * 4);
    for (const cell of cells) spent.cells += weightOf(cell);
    requireWithin('header-too-far', spent.cells);
    if (left-- === 0) break;
  }
}

/** A long text costs as much to read as many cells. */
function weightOf(cell: ReadCell | undefined): number {
  return typeof cell === 'string' ? Math.ceil(cell.length / CELL_USUAL_LENGTH) : Number(cell !== undefined);
}
