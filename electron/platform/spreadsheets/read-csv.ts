import type { Pace } from '../system/long-work.ts';
import { cellText } from './cell-text.ts';
import { ROW_MAX_LENGTH, type Row, requireWithin, type Table, UnreadableTable } from './table.ts';

// A strict parser refuses `Écran 5" noir`, and a lenient one lets an unclosed quote swallow the next rows.
// This parser takes the first and refuses the second.

export const SEPARATORS = [';', '\t', ',', '|'];

/** Excel obeys this first line, and does not count it as a row. */
const DECLARATION = /^"?sep=([;\t,|])"?[;\t, ]*(?:\r\n?|\n)/i;

export async function csvTables(text: string, pace: Pace): Promise<Table[]> {
  await measureLines(text, pace);
  const [declaration = '', declared] = DECLARATION.exec(text) ?? [];
  // DOS programs end a file with Ctrl+Z.
  const body = text.slice(declaration.length, text.endsWith('\x1a') ? -1 : undefined);
  return (declared ? [declared] : SEPARATORS).map((separator) => ({
    name: null,
    separator,
    rows: () => rowsOf(body, separator, pace),
  }));
}

/** Reading the clock costs more than passing a blank line. */
const LINES_BETWEEN_PAUSES = 1000;

/** The limits that hold whatever the separator are checked once, before any cell is cut out. */
async function measureLines(text: string, pace: Pace): Promise<void> {
  const line = /[^\r\n]*(?:\r\n?|\n|$)/y;
  for (let at = 0, number = 1; at < text.length; at = line.lastIndex, number++) {
    line.test(text);
    requireWithin('too-many-lines', number);
    requireWithin('row-too-long', line.lastIndex - at, number);
    if (number % LINES_BETWEEN_PAUSES === 0 && pace.due()) await pace.pause();
  }
}

async function* rowsOf(text: string, separator: string, pace: Pace): AsyncGenerator<Row> {
  const readCell = cellReader(text, separator);
  const blankLine = new RegExp(`[ \\t${separator}]*(?:\\r\\n?|\\n)`, 'y');
  let cellCount = 0;
  for (let at = 0, number = 1; at < text.length; number++) {
    blankLine.lastIndex = at;
    if (blankLine.test(text)) {
      at = blankLine.lastIndex;
      if (number % LINES_BETWEEN_PAUSES === 0 && pace.due()) await pace.pause();
      continue;
    }
    const cells: string[] = [];
    const start = at;
    do {
      const cell = readCell(at);
      if (cell === null) throw new UnreadableTable('quote-unclosed', { row: number });
      requireWithin('too-many-columns', cells.push(cell.text), number);
      requireWithin('row-too-long', cell.end - start, number);
      // Excel pads every row to the widest, with cells that take no character.
      if (cell.end > at) requireWithin('too-many-cells', ++cellCount);
      at = cell.end + 1;
    } while (text[at - 1] === separator);
    if (text[at - 1] === '\r' && text[at] === '\n') at++;
    if (cells.some((cell) => cell.trim() !== '')) yield { number, cells: () => cells };
    if (pace.due()) await pace.pause();
  }
}

/** A spreadsheet that opens a text file at the wrong separator leaves each row in column A, and saves it so. */
export function splitAgain(table: Table, separator: string): Table {
  return {
    name: table.name,
    separator,
    async *rows() {
      for await (const row of table.rows()) yield { ...row, cells: () => splitRow(row, table, separator) };
    },
  };
}

function splitRow({ number, cells }: Row, table: Table, separator: string): string[] {
  const pieces = Array.from(cells(), (cell) => (typeof cell === 'string' ? cell : cellText(cell)));
  const line = pieces.slice(0, pieces.findLastIndex(Boolean) + 1).join(table.separator ?? ';');
  const split = cellsOfLine(line, separator);
  if (split === null) throw new UnreadableTable('quote-unclosed', { row: number });
  requireWithin('too-many-columns', split.length, number);
  return split;
}

/** Splits one line, in a format whose cells hold no line break. Null if a quote is not closed. */
export function cellsOfLine(line: string, separator: string): string[] | null {
  const readCell = cellReader(line, separator);
  const cells: string[] = [];
  for (let at = 0; at <= line.length; ) {
    const cell = readCell(at);
    if (cell === null) return null;
    cells.push(cell.text);
    at = cell.end + 1;
  }
  return cells;
}

/** Makes a reader of cells, which gives null for a quote that is not closed. */
function cellReader(text: string, separator: string): (at: number) => { text: string; end: number } | null {
  const unquoted = new RegExp(`[^${separator}\\r\\n]*`, 'y');
  const emptyQuoted = `""${separator}`;
  const endFrom = (at: number): number => {
    unquoted.lastIndex = at;
    unquoted.test(text);
    return unquoted.lastIndex;
  };
  return (at) => {
    if (text[at] === separator) return { text: '', end: at };
    if (text.startsWith(emptyQuoted, at)) return { text: '', end: at + 2 };
    const end = endFrom(at);
    const bare = text.slice(at, end);
    if (!bare.trimStart().startsWith('"')) return { text: bare, end };

    const open = text.indexOf('"', at);
    let close = text.indexOf('"', open + 1);
    while (close !== -1 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    if (close === -1) return null;
    // The caller refuses so long a cell, whose quotes would be costly to undouble.
    if (close - at > ROW_MAX_LENGTH) return { text: '', end: close };
    const quotedEnd = endFrom(close + 1);
    if (text.slice(close + 1, quotedEnd).trim() === '')
      return {
        text: text
          .slice(open + 1, close)
          .split('""')
          .join('"'),
        end: quotedEnd,
      };
    // These quotes are part of a name, as in `"Le Cèdre" bleu`.
    return close < end ? { text: bare, end } : null;
  };
}
