import { ON_ACCOUNT_ID, type OwnTender, type TenderName } from './own-tender.ts';
import type { Environment, Issue } from './sale-record.ts';

// Schools, clubs and works councils: their files, their bookings, and the money that they pay outside a sale.

export const GROUP_LIMITS = { organisations: 2000, prices: 200, days: 120, lines: 10, order: 50 } as const;

/** To whom an invoice is made out. A private person has no SIRET. */
export interface Buyer {
  name: string;
  street: string;
  postcode: string;
  city: string;
  /** Two letters, as in ISO 3166. */
  country: string;
  siret: string;
  vatNumber: string;
  /** Some public buyers route their invoices by it. */
  serviceCode: string;
  email: string;
}

export const NO_BUYER: Buyer = {
  ...{ name: '', street: '', postcode: '', city: '', country: 'FR' },
  ...{ siret: '', vatNumber: '', serviceCode: '', email: '' },
};

export const BILLINGS = ['invoice', 'statement'] as const;
/** A `statement` is what a town makes its titre de recette from. The debt then leaves the régie. */
export type Billing = (typeof BILLINGS)[number];

export interface Organisation extends Buyer {
  billing: Billing;
  /** Whether its visits go on account only with an order number. */
  needsOrder: boolean;
  /** The id of the customer category whose prices it pays. */
  category: string | null;
  /** Prices agreed with it alone, by reference. They take the place of every other price and rule. */
  prices: Record<string, number>;
  /** It is no longer offered. Its file stays, since a till that is cut off may still sell to it. */
  closed?: true | undefined;
}

export interface Customer {
  id: string;
  name: string;
}

/** What a basket keeps of the organisation that it is for. */
export type Account = Customer & Pick<Organisation, 'prices' | 'needsOrder'>;

/** A group that has come together, and enters on one ticket. */
export interface Party {
  name: string;
  /** The booking that it came on, and the order number given with that. */
  booking?: { id: string; day: number; order: string } | undefined;
}

export interface GroupBooking {
  environment: Environment;
  /** The organisation's id. */
  organisation: string;
  /** Tells it from the organisation's other groups: a class, or a section. */
  label: string;
  days: number[];
  minutes: number;
  lines: { sku: string; quantity: number }[];
  /** The places that it holds on each of its days, if its products are sold by slot. */
  holds: { activity: string; places: number } | null;
  order: string;
}

/** A booked group has come. */
export interface Arrival {
  heads: number;
  reference: string;
}

export function arrivalId(booking: string, day: number): string {
  return `${booking} ${day}`;
}

export function bookingReference(id: string): string {
  return `G-${id.slice(0, 6).toUpperCase()}`;
}

export function nameOfGroup(organisation: string, { label }: Pick<GroupBooking, 'label'>): string {
  return label ? `${organisation}, ${label}` : organisation;
}

/** « Sur facture » works as one of the merchant's own tenders. No other can have its id. */
export const ON_ACCOUNT: OwnTender = {
  ...{ id: ON_ACCOUNT_ID, name: 'Sur facture', paper: false, change: false },
  ...{ values: [], pays: null, reference: 'optional', refund: 'same-only' },
};

export const SETTLEMENT_WAYS = ['other', 'own', 'cash', 'card-manual'] as const;

/** Money that an organisation pays against an invoice, or ahead of a booking. It is no sale, and no turnover. */
export interface SettlementRecord extends Issue {
  settlementId: string;
  organisation: Customer;
  /** The id of the invoice, or of the booking if this is an advance, and what people call it. */
  against: { id: string; name: string; advance: boolean };
  /** It is negative when money is paid back, or a mistake is undone. */
  amount: number;
  way: (typeof SETTLEMENT_WAYS)[number];
  own?: (TenderName & { paper: boolean }) | undefined;
  /** A cheque's number, or a transfer's wording. */
  note: string;
  /** The payment that this one cancels whole, and the hub's id for the terminal that took it. */
  undoes?: { id: string; terminal: string } | undefined;
}

const LA_POSTE = '356000000';

/** Checks a SIRET's last digit. La Poste has too many offices for that digit, and follows a rule of its own. */
export function isSiret(text: string): boolean {
  if (!/^\d{14}$/.test(text)) return false;
  const digits = [...text].map(Number);
  const doubled = digits.map((digit, index) => (index % 2 === 0 ? (2 * digit) % 9 || digit : digit));
  const isMultiple = (terms: number[], of: number): boolean => terms.reduce((a, b) => a + b) % of === 0;
  return isMultiple(doubled, 10) || (text.startsWith(LA_POSTE) && isMultiple(digits, 5));
}
