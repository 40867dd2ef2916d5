import type { Pace } from '../system/long-work.ts';
import { COLUMNS_MAX, type Row, type Table, UnreadableTable } from './table.ts';

// A strict parser refuses `Écran 5" noir`, and a lenient one lets an unclosed quote swallow the next rows.
// This one takes the first and refuses the second.

const SEPARATORS = [';', '\t', ',', '|'];

/** Excel obeys this first line, and does not count it as a row. */
const DECLARATION = /^"?sep=([;\t,|])"?[;\t, ]*(?:\r\n?|\n)/i;

export function csvTables(text: string, pace: Pace): Table[] {
  const [declaration = '', declared] = DECLARATION.exec(text) ?? [];
  // DOS programs end a file with Ctrl+Z.
  const body = text.slice(declaration.length, text.endsWith('\x1a') ? -1 : undefined);
  return (declared ? [declared] : SEPARATORS).map((separator) => ({
    separator,
    rows: () => rowsOf(body, separator, pace),
  }));
}

async function* rowsOf(text: string, separator: string, pace: Pace): AsyncGenerator<Row> {
  const readCell = cellReader(text, separator);
  for (let at = 0, number = 1; at < text.length; number++) {
    const cells: string[] = [];
    do {
      const cell = readCell(at);
      if (cell === null) throw new UnreadableTable('quote-unclosed', { row: number });
      if (cells.push(cell.text) > COLUMNS_MAX) throw new UnreadableTable('file-damaged', { row: number });
      at = cell.end + 1;
    } while (text[at - 1] === separator);
    if (text[at - 1] === '\r' && text[at] === '\n') at++;
    if (cells.some((cell) => cell.trim() !== '')) yield { number, cells: () => cells };
    if (pace.due()) await pace.pause();
  }
}

/** For a format in which no cell holds a line break. Null for a quote that is not closed. */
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

/** Its reader gives null for a quote that is not closed. */
function cellReader(text: string, separator: string): (at: number) => { text: string; end: number } | null {
  const unquoted = new RegExp(`[^${separator}\\r\\n]*`, 'y');
  const endFrom = (at: number): number => {
    unquoted.lastIndex = at;
    unquoted.test(text);
    return unquoted.lastIndex;
  };
  return (at) => {
    const end = endFrom(at);
    const bare = text.slice(at, end);
    if (!bare.trimStart().startsWith('"')) return { text: bare, end };

    const open = text.indexOf('"', at);
    let close = text.indexOf('"', open + 1);
    while (close !== -1 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    if (close === -1) return null;
    const quotedEnd = endFrom(close + 1);
    if (text.slice(close + 1, quotedEnd).trim() === '')
      return { text: text.slice(open + 1, close).replaceAll('""', '"'), end: quotedEnd };
    // Quotes that are part of a name, as in `"Le Cèdre" bleu`.
    return close < end ? { text: bare, end } : null;
  };
}
