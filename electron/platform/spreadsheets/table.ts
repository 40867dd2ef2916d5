export interface NumberCell {
  kind: 'number';
  value: number;
  /** How the spreadsheet shows the number. A count is the width to which zeros pad it. */
  shown: 'plain' | 'percent' | 'scientific' | number;
  /** The format, if it says more than the number does. */
  mask?: Mask;
}

/** A number's format, such as `"ART-"000` or `0.00" € HT"`. */
export interface Mask {
  /** What stands before the decimal mark. Null is the place of a digit, and a text is shown as it is. */
  whole: (string | null)[];
  /** How many digits are always shown, before the mark and after it. */
  width: number;
  decimals: number;
  suffix: string;
  hidesZero: boolean;
}

/** A CSV file has only text. A date's text is ISO, and an error's is such as `#N/A`. */
export type ReadCell = string | NumberCell | { kind: 'date' | 'error'; text: string };

export interface Row {
  /** The row's number, as a spreadsheet shows it. */
  number: number;
  /** Cells are read on demand, so that rows can be counted quickly. A workbook's row may have holes. */
  cells(): (ReadCell | undefined)[];
}

export interface Table {
  /** A sheet's name. A text file has none. */
  name: string | null;
  /** A text file's separator. It is null in a workbook, where a cell cannot spill into the next. */
  separator: string | null;
  /** The rows that are not empty, from the top at each call. */
  rows(): AsyncIterable<Row>;
}

/** Excel's own limit. */
const COLUMNS_MAX = 16_384;

/** Excel's 1,048,576 rows, blank ones included, even where each line break was doubled. */
export const LINES_MAX = 2_500_000;

/** Room for a picture as a `data:` address, in a column that is ignored. */
export const ROW_MAX_LENGTH = 4_000_000;

/** Each limit is named after its refusal. It is beyond any real catalogue, and bounds a file's cost. */
const LIMITS = {
  'header-too-far': 250_000,
  'row-too-long': ROW_MAX_LENGTH,
  'too-many-cells': 10_000_000,
  'too-many-columns': COLUMNS_MAX,
  'too-many-lines': LINES_MAX,
  'too-many-sheets': 1000,
  'too-many-texts': 3_000_000,
};

export function requireWithin(limit: keyof typeof LIMITS, count: number, row?: number): void {
  if (count > LIMITS[limit]) throw new UnreadableTable(limit, { row, detail: String(LIMITS[limit]) });
}

type Reason =
  | keyof typeof LIMITS
  | 'encoding-damaged'
  | 'file-damaged'
  | 'format-unsupported'
  | 'quote-unclosed'
  | 'workbook-too-large';

export class UnreadableTable extends Error {
  override readonly name = 'UnreadableTable';
  readonly reason: Reason;
  readonly row: number | null;
  readonly detail: string;

  constructor(reason: Reason, { row, detail = '' }: { row?: number | undefined; detail?: string } = {}) {
    super(reason);
    this.reason = reason;
    this.row = row ?? null;
    this.detail = detail;
  }
}

/** `A` for 0, `AA` for 26. */
export function columnLetters(index: number): string {
  return (
    (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
  );
}

export function columnIndex(letters: string): number {
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}
