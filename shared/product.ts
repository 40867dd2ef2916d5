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
}
