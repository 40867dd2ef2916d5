import type { VisitorLanguage } from './language.ts';
import type { TicketTerms } from './ticket.ts';

export const PICTURE_MAX_BYTES = 2_000_000;

export interface Product {
  sku: string;
  name: string;
  /** VAT included, in minor units. */
  price: number;
  /** In basis points. */
  vatRate: number;
  barcode: string | null;
  category: string | null;
  ancvEligible: boolean;
  ticket: TicketTerms | null;
  /** Whether the kiosk sells it. Only a ticket can be. */
  kiosk: boolean;
  /** Its address on this host. */
  picture: string | null;
  /** Its name for visitors who chose another language. */
  names: Partial<Record<VisitorLanguage, string>>;
}
