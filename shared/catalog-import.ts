import type { Product } from './product.ts';
import type { TableCause, TableFault } from './table-import.ts';

export type ImportCause =
  | TableCause
  | 'barcode-repeated'
  | 'barcode-taken'
  | 'days-and-until'
  | 'ends-before-start'
  | 'kiosk-needs-ticket'
  | 'no-products'
  | 'price-before-vat'
  | 'reference-repeated'
  | 'ticket-on-credit'
  | 'terms-without-ticket'
  | 'vat-invalid'
  | 'vat-rate-unknown'
  | 'zeros-lost';

export type ImportFault = TableFault<ImportCause>;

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
