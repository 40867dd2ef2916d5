/** The most that one movement, one count or one threshold can be. */
export const STOCK_MAX = 1_000_000;

/** What a product whose stock is kept says of it. Its level is no part of it, since that is the sum of movements. */
export interface StockTerms {
  /** What one unit costs the site, before VAT, in minor units. */
  cost: number | null;
  /** The stock is low at this level and below. */
  alertAt: number | null;
}
