import type { Currency } from '../../../shared/money.ts';
import {
  type ColumnReading,
  IMPORT_MAX_BYTES,
  IMPORT_MAX_ROWS,
  PREVIEW_COLUMNS,
  type TableAnswers,
  type TableCause,
  type TableFault,
  type TableLayout,
} from '../../../shared/table-import.ts';
import { cellText } from '../spreadsheets/cell-text.ts';
import { readTables } from '../spreadsheets/read-tables.ts';
import { type Table, UnreadableTable } from '../spreadsheets/table.ts';
import type { Store } from '../store/store.ts';
import { createPace } from '../system/long-work.ts';
import { columnKeys, columnNamed, type FileKind, type Mapping, mapColumns } from './columns.ts';
import { findHeaderRows, type HeaderRow } from './find-header.ts';
import { recallAnswers, shapeOf } from './remembered.ts';

const SAMPLE_ROWS = 20;
const SAMPLE_MAX_LENGTH = 60;

const OTHER_CURRENCY: Record<Currency, RegExp> = {
  EUR: /[$£]|\b(?:xpf|f? ?cfp|chf|usd|gbp)\b/i,
  XPF: /[$£€]|\b(?:eur|euros?|chf|usd|gbp)\b/i,
};

/** Where a column can name a currency: in its title if it is read, or in its cells if that is all they hold. */
function currencyText(title: string, field: string | null | undefined, samples: string[] = []): string {
  if (field) return title;
  return /^\s*(?:devise|monnaie|currency)\b/i.test(title) ? samples.join(' ') : '';
}

export interface Header<Field extends string> extends HeaderRow, Omit<Mapping<Field>, 'faults' | 'unsure'> {
  /** The sheet's name for its faults, if several are read. */
  sheet: string | undefined;
  /** The first values of each column. */
  samples: string[][];
}

export interface OpenFile<Field extends string, Answers extends TableAnswers> {
  /** One for each sheet to read. There are none if the file has a fault. */
  headers: Header<Field>[];
  rowCount: number;
  faults: TableFault[];
  layout: TableLayout<Partial<Answers>>;
  /** The key for `rememberAnswers`. */
  shape: string;
}

/**
 * Finds a file's sheets, headers and columns, for `readRows`. Without `given`, the answers are those that were
 * remembered for a file of its shape. A bad file gives faults, never an error.
 */
export async function openFile<Field extends string, Answers extends TableAnswers = TableAnswers>(
  store: Store,
  currency: Currency,
  bytes: Buffer,
  kind: FileKind<Field>,
  given: Answers | undefined,
): Promise<OpenFile<Field, Answers>> {
  const layout = { sheets: [], columns: [], unsure: [], answers: given ?? {}, remembered: false };
  const file: OpenFile<Field, Answers> = { headers: [], rowCount: 0, faults: [], layout, shape: '' };
  if (bytes.length > IMPORT_MAX_BYTES)
    return { ...file, faults: [faultOf('file-too-large', String(IMPORT_MAX_BYTES / 1_000_000))] };
  try {
    const tables = await readTables(bytes, createPace());
    const found = await findHeaderRows(tables, kind);
    file.shape = shapeOf(kind.name, found);
    const recalled = given ? undefined : (recallAnswers(store, file.shape) as Answers | undefined);
    if (recalled) Object.assign(file.layout, { answers: recalled, remembered: true });
    const { sheets, columns } = file.layout.answers;

    const chosen = chooseSheets(tables, found, sheets, file.faults);
    file.layout.sheets = tables.flatMap(({ name }) =>
      name === null ? [] : { name, read: chosen.some(({ table }) => table.name === name) },
    );
    for (const row of chosen) {
      const sheet = chosen.length > 1 ? (row.table.name ?? undefined) : undefined;
      const samples = await survey(row, file);
      const { faults, unsure, ...mapping } = mapColumns(kind, row.titles, samples, columns);
      for (const [index, column] of row.titles.entries())
        if (OTHER_CURRENCY[currency].test(currencyText(column, mapping.fields[index], samples[index])))
          faults.push({ column, cause: 'currency-other', detail: currency });
      file.layout.unsure.push(...columnKeys(row.titles).filter((_, index) => unsure.has(index)));
      file.headers.push({ ...row, ...mapping, sheet, samples });
      const lost = row.known < 2 && !columns && faults.length > 0;
      for (const fault of lost ? [faultOf('no-header')] : faults)
        file.faults.push({ ...(sheet && { sheet }), row: row.row, ...fault });
    }
    file.layout.columns = readingsOf(file.headers);
    const stray = chosen.length > 0 ? strayAnswers(kind, chosen, columns) : [];
    if (stray.length > 0) file.faults = stray;
    if (file.rowCount > IMPORT_MAX_ROWS) file.faults = [faultOf('too-many-rows', String(IMPORT_MAX_ROWS))];
  } catch (error) {
    file.faults = [faultOfUnreadable(error)];
  }
  return file.faults.length > 0 ? { ...file, headers: [] } : file;
}

function faultOf(cause: TableCause, detail = ''): TableFault {
  return { row: null, column: null, cause, detail };
}

/** Any other error is thrown again. */
export function faultOfUnreadable(error: unknown): TableFault {
  if (!(error instanceof UnreadableTable)) throw error;
  return { ...faultOf(error.reason, error.detail), row: error.row };
}

/** Two sheets may be two departments, or two years' prices: only the user knows. */
function chooseSheets(
  tables: Table[],
  found: HeaderRow[],
  wanted: string[] | undefined,
  faults: TableFault[],
): HeaderRow[] {
  if (wanted?.length) {
    for (const name of wanted)
      if (!tables.some((table) => table.name === name)) faults.push(faultOf('sheet-unknown', name));
      else if (!found.some(({ table }) => table.name === name))
        faults.push({ sheet: name, ...faultOf('no-header') });
    return found.filter(({ table }) => table.name !== null && wanted.includes(table.name));
  }
  const complete = found.filter((row) => row.complete);
  if (complete.length === 0) return found.toSorted((a, b) => b.known - a.known).slice(0, 1);
  if (complete.length === 1) return complete;
  faults.push(faultOf('sheets-to-choose', complete.map(({ table }) => table.name).join(', ')));
  return [];
}

/** Counts the rows under a header, until there are too many, and gives the first values of each column. */
async function survey({ table, row, titles }: HeaderRow, file: { rowCount: number }): Promise<string[][]> {
  const samples = titles.map((): string[] => []);
  let left = SAMPLE_ROWS;
  for await (const { number, cells } of table.rows()) {
    if (number <= row) continue;
    if (++file.rowCount > IMPORT_MAX_ROWS) break;
    if (left-- <= 0) continue;
    for (const [index, cell] of cells().entries()) {
      const text = cellText(typeof cell === 'string' ? cell.slice(0, SAMPLE_MAX_LENGTH) : cell);
      if (text !== '') samples[index]?.push(text);
    }
  }
  return samples;
}

function readingsOf(headers: Header<string>[]): ColumnReading[] {
  const readings = new Map<string, ColumnReading>();
  for (const { titles, fields, samples } of headers)
    for (const [index, key] of columnKeys(titles).entries()) {
      const [title = '', field = null, example = ''] = [titles[index], fields[index], samples[index]?.[0]];
      if ((title || example) && !readings.get(key)?.field) readings.set(key, { key, title, field, example });
    }
  return [...readings.values()].slice(0, PREVIEW_COLUMNS);
}

function strayAnswers(
  { fields }: FileKind<string>,
  chosen: HeaderRow[],
  columns: TableAnswers['columns'] = {},
): TableFault[] {
  return Object.entries(columns).flatMap(([name, field]) => {
    if (field !== null && !fields.includes(field)) return faultOf('field-unknown', field);
    return chosen.some(({ titles }) => columnNamed(titles, name) !== -1)
      ? []
      : faultOf('column-unknown', name);
  });
}
