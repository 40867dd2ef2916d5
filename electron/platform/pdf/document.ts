// What an A4 document says. `draw.ts` sets it.

export interface Column {
  title: string;
  /** In points. The one column that has none takes the rest of the page. */
  width?: number;
  /** Figures are aligned to the right. */
  figure?: true;
}

export interface TableRow {
  cells: string[];
  /** A `title` has one cell, across the table. */
  style?: 'title' | 'total';
}

export type Part =
  | { kind: 'heading' | 'text' | 'note'; text: string }
  | { kind: 'table'; columns: Column[]; rows: TableRow[] }
  /** A block of sums at the right of the page. */
  | { kind: 'sums'; rows: TableRow[] }
  | { kind: 'signatures'; names: string[] }
  /** A QR code in a frame, to be cut out. */
  | { kind: 'code'; title: string; lines: string[]; code: string };

export interface PdfDocument {
  title: string;
  /** The lines under the title, then the issuer's and the addressee's. The first of each of these two is a name. */
  facts: string[];
  issuer: string[];
  addressee?: string[];
  /** Set wherever no real money is behind the document. */
  warning: string | null;
  parts: Part[];
  /** The moment that the file is dated with. */
  at: number;
}
