import type { Balance, Unit } from './purse.ts';
import type { TableAnswers, TableCause, TableFault, TableLayout } from './table-import.ts';

// Bringing in another system's customers, with the cards and passes that they still hold.

/** The import is one transaction, during which this terminal sells nothing. */
export const CUSTOMER_ROWS_MAX = 20_000;

/** How many of a file's tariffs a preview lists, and a user can answer for. */
export const TARIFFS_MAX = 200;

export const CUSTOMER_FIELDS = [
  'reference',
  'lastName',
  'firstName',
  'email',
  'phone',
  'card',
  'status',
  'blocked',
  'tariff',
  /** In the unit of the row's tariff. */
  'balance',
  'money',
  'entries',
  'hours',
  'minutes',
  'until',
] as const;
export type CustomerField = (typeof CUSTOMER_FIELDS)[number];

/** What stands for the tariff of a row that names none. */
export const UNNAMED_TARIFFS = { entries: '(entries)', minutes: '(hours)', days: '(pass)' } as const;

export interface CustomerAnswers extends TableAnswers {
  /** The reference of the product that each of the file's tariffs is. An empty one means that it holds money. */
  tariffs?: Record<string, string> | undefined;
}

export type CustomerCause =
  | TableCause
  | 'amounts-disagree'
  | 'card-invalid'
  | 'card-is-barcode'
  | 'card-missing'
  | 'card-repeated'
  | 'card-two-holders'
  | 'cards-off'
  | 'email-invalid'
  | 'entries-invalid'
  | 'no-rows'
  | 'pass-too-long'
  | 'pass-undated'
  | 'reference-two-names'
  | 'status-invalid'
  | 'tariff-missing'
  | 'tariff-unit'
  | 'tariff-unknown'
  | 'time-invalid';

export type CustomerFault = TableFault<CustomerCause>;

export interface TariffReading {
  /** As the file spells it, or one of `UNNAMED_TARIFFS`. */
  key: string;
  /** As in the answers. Null until the user has chosen. */
  sku: string | null;
}

/** What a preview counts, beside the balances. */
export interface CustomerCounts {
  added: number;
  /** They were known, and gain an e-mail address or a telephone number that they lacked. */
  completed: number;
  unchanged: number;
  /** The cards that gain a balance or a holder. */
  cards: number;
  /** The balances that an earlier import has brought, and how many of them the file now gives otherwise. */
  alreadyImported: number;
  differing: number;
  /** The balances whose last day is past, which are left out. */
  expired: number;
  /** The money, entries and hours that come without their last day, since Guichet lets only passes end. */
  unlimited: number;
}

export interface CustomerPreview extends CustomerCounts {
  layout: TableLayout<CustomerAnswers>;
  tariffs: TariffReading[];
  /** The products that a tariff can be. */
  products: { sku: string; name: string; unit: Unit }[];
  faults: CustomerFault[];
  faultCount: number;
  ignoredColumns: string[];
  /** What the site will owe, by tariff. */
  debt: (Balance & { cards: number })[];
  /** The first customers and cards that change. `label` is the end of a card's number. */
  changes: { name: string; contact: string; label: string | null; blocked: boolean; balances: Balance[] }[];
}

export function changesAnything({ faultCount, added, completed, cards }: CustomerPreview): boolean {
  return faultCount === 0 && added + completed + cards > 0;
}
