import type { Product } from './product.ts';
import type { TableAnswers, TableCause, TableFault, TableLayout } from './table-import.ts';

export type ImportCause =
  | TableCause
  | 'activity-one-entry'
  | 'barcode-repeated'
  | 'barcode-taken'
  | 'choice-invalid'
  | 'days-and-until'
  | 'ends-before-start'
  | 'kiosk-needs-ticket'
  | 'name-repeated'
  | 'name-unknown'
  | 'no-products'
  | 'pack-invalid'
  | 'price-basis-unknown'
  | 'price-before-vat'
  | 'price-mismatch'
  | 'prices-include-vat'
  | 'reference-repeated'
  | 'terms-conflict'
  | 'terms-without-ticket'
  | 'ticket-on-credit'
  | 'ticket-on-subscription'
  | 'total-row'
  | 'vat-amount-mismatch'
  | 'vat-classes-differ'
  | 'vat-invalid'
  | 'vat-rate-unknown'
  | 'zeros-lost';

export type ImportFault = TableFault<ImportCause>;

/** How many categories and tax classes can each be given a rate. */
export const VAT_GROUPS_MAX = 200;

export interface CatalogAnswers extends TableAnswers {
  prices?: 'with-vat' | 'before-vat' | undefined;
  /** The rate of the rows that give none, in basis points. */
  vat?: number | undefined;
  /** The same for the rows of a category or of a tax class. It comes before `vat`. */
  vatFor?: Record<string, number> | undefined;
}

/** Rows that give no VAT rate. The name is blank for those with no category. */
export interface VatGroup {
  name: string;
  isClass: boolean;
}

/** A row that is sound, and that Guichet cannot sell or should not. */
export interface LeftOut {
  row: number;
  name: string;
  reason: 'inactive' | 'open-price' | 'by-weight';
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
  layout: TableLayout<CatalogAnswers>;
  /** The name of each customer category, by the field of its price. */
  categoryPrices: Record<string, string>;
  vatGroups: VatGroup[];
  /** Whether the user must say if prices include VAT. */
  basisAsked: boolean;
  madeReferences: number;
  /** The first ones. */
  leftOut: LeftOut[];
  leftOutCount: number;
  /** The first ones. */
  changes: { before: Product | null; after: Product }[];
}
