import type { Product } from './product.ts';

export const IMPORT_MAX_BYTES = 50_000_000;
export const IMPORT_MAX_ROWS = 200_000;

/** How many faults, and how many changes, a preview shows. */
export const PREVIEW_LENGTH = 50;

export type ImportCause =
  | 'barcode-repeated'
  | 'barcode-taken'
  | 'cell-error'
  | 'code-rounded'
  | 'column-missing'
  | 'column-repeated'
  | 'date-invalid'
  | 'days-and-until'
  | 'encoding-damaged'
  | 'ends-before-start'
  | 'extra-cells'
  | 'file-damaged'
  | 'file-too-large'
  | 'flag-invalid'
  | 'format-unsupported'
  | 'header-too-far'
  | 'kiosk-needs-ticket'
  | 'no-header'
  | 'no-products'
  | 'number-invalid'
  | 'price-ambiguous'
  | 'price-before-vat'
  | 'price-invalid'
  | 'price-too-large'
  | 'quote-unclosed'
  | 'reference-repeated'
  | 'row-too-long'
  | 'ticket-on-credit'
  | 'terms-without-ticket'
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
  | 'vat-invalid'
  | 'vat-rate-unknown'
  | 'workbook-too-large'
  | 'zeros-lost';

export interface ImportFault {
  /** As a spreadsheet numbers it. */
  row: number | null;
  /** As the file's header spells it. */
  column: string | null;
  cause: ImportCause;
  /** The offending value or the limit, for the message to quote. */
  detail: string;
}

/** What importing a file would do. With any fault, it does nothing. */
export interface ImportPreview {
  added: number;
  updated: number;
  unchanged: number;
  /** The first ones. */
  faults: ImportFault[];
  faultCount: number;
  ignoredColumns: string[];
  /** The first ones. */
  changes: { before: Product | null; after: Product }[];
}
