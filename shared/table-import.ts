// What every import from a spreadsheet has in common, whatever its rows describe.

export const IMPORT_MAX_BYTES = 50_000_000;
export const IMPORT_MAX_ROWS = 200_000;

/** How many faults, and how many changes, a preview shows. */
export const PREVIEW_LENGTH = 50;

/** How many columns a preview lists, and a user can answer for. */
export const PREVIEW_COLUMNS = 200;

/** Each kind of import words `no-header` and `no-rows` itself. */
export type TableCause =
  | 'cell-error'
  | 'code-rounded'
  | 'column-missing'
  | 'column-repeated'
  | 'column-unknown'
  | 'column-unsure'
  | 'currency-other'
  | 'date-invalid'
  | 'encoding-damaged'
  | 'extra-cells'
  | 'field-unknown'
  | 'file-damaged'
  | 'file-too-large'
  | 'flag-invalid'
  | 'format-unsupported'
  | 'header-too-far'
  | 'no-header'
  | 'number-invalid'
  | 'price-ambiguous'
  | 'price-invalid'
  | 'price-too-large'
  | 'quote-unclosed'
  | 'row-too-long'
  | 'sheet-unknown'
  | 'sheets-to-choose'
  | 'text-garbled'
  | 'text-too-long'
  | 'too-many-cells'
  | 'too-many-columns'
  | 'too-many-lines'
  | 'too-many-rows'
  | 'too-many-sheets'
  | 'too-many-texts'
  | 'turned-into-date'
  | 'value-missing'
  | 'workbook-too-large';

export interface TableFault<Cause extends string = TableCause> {
  /** Given when several sheets are read. */
  sheet?: string;
  /** As a spreadsheet numbers it. */
  row: number | null;
  /** As the file's header spells it. */
  column: string | null;
  cause: Cause;
  /** The offending value or the limit, for the message to quote. */
  detail: string;
}

/** What a user says about a file, where Guichet cannot tell or is wrong. */
export interface TableAnswers {
  sheets?: string[] | undefined;
  /** The field of a column, or null to ignore it, by the column's header or letter. */
  columns?: Record<string, string | null> | undefined;
}

export interface ColumnReading {
  /** Its header, or its letter if the header is blank or taken. */
  key: string;
  title: string;
  field: string | null;
  /** Its first value. */
  example: string;
}

/** How a file was read. */
export interface TableLayout<Answers extends TableAnswers = TableAnswers> {
  /** A workbook's visible sheets. */
  sheets: { name: string; read: boolean }[];
  columns: ColumnReading[];
  /** The keys of the columns whose meaning the user must give. */
  unsure: string[];
  answers: Answers;
  /** Whether the answers are those given for an earlier file with the same headers. */
  remembered: boolean;
}
