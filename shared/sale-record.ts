import type { Currency } from './money.ts';
import type { Tender } from './payment.ts';
import type { PricedBasket } from './pricing.ts';
import type { StockedLine } from './stock.ts';
import type { Serials } from './ticket.ts';

/** Only `live` moves real money. The others are marked on screen, on paper and in the journal, and counted apart. */
export type Environment = 'live' | 'test' | 'simulation' | 'training';

export interface Shop {
  name: string;
  address: string;
  siret: string;
  vatNumber: string;
  /** The legal wording of a site that is not subject to VAT. With it, every sale is at 0 % and shows no VAT. */
  vatExemption?: string | undefined;
  currency: Currency;
  timeZone: string;
}

/** Who issued a receipt or a refund, where and when. */
export interface Issue {
  terminalId: string;
  operator: string;
  issuedAt: number;
  environment: Environment;
  software: string;
  shop: Shop;
}

/** A completed sale as the journal holds it: enough, alone, to print its receipt again. */
export interface SaleRecord extends Issue {
  saleId: string;
  reference: string;
  /** Gapless on each terminal. */
  number: number;
  basket: PricedBasket;
  tenders: Tender[];
  /** The lines that leave the stock. */
  stock?: StockedLine[];
  serials?: Serials[];
}
