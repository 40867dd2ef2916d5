import type { VisitorLanguage } from './language.ts';
import type { CreditTerms } from './purse.ts';
import { Refusal } from './refusal.ts';
import type { StockTerms } from './stock.ts';
import type { SubscriptionTerms } from './subscription.ts';
import type { TicketTerms } from './ticket.ts';

export const PICTURE_MAX_BYTES = 2_000_000;

export const OTHER_BARCODES_MAX = 20;

export interface Variant {
  family: string;
  label: string;
}

export function nameOfVariant({ family, label }: Variant): string {
  return `${family} - ${label}`;
}

export interface PackPart {
  sku: string;
  quantity: number;
}

export interface Product {
  sku: string;
  name: string;
  /** VAT included, in minor units. */
  price: number;
  /** What each customer category pays, by its id. One that is left out pays `price`. */
  prices?: Record<string, number> | undefined;
  /** In basis points. */
  vatRate: number;
  barcode: string | null;
  /** More codes that scan as this product, each of 8 to 14 digits. */
  otherBarcodes?: string[] | undefined;
  category: string | null;
  /** Products of one `family` share a tile, on which each is told by its `label`. Its name is then `nameOfVariant`. */
  variant?: Variant | undefined;
  ancvEligible: boolean;
  ticket: TicketTerms | null;
  /** Its price is then that of one payment. */
  subscription?: SubscriptionTerms | undefined;
  /** What it puts on a badge. */
  credit?: CreditTerms | undefined;
  /** Set if its stock is kept. */
  stock?: StockTerms | undefined;
  /** Whether the kiosk sells it. Only a ticket or a credit can be. */
  kiosk: boolean;
  /** Who may have this tariff, as the kiosk says it. A language that is left out shows the French. */
  conditions?: Partial<Record<VisitorLanguage, string>> | undefined;
  /** The kiosk sells it only beside another ticket, which is not itself `accompanied`. */
  accompanied?: true | undefined;
  /** The products that it holds. They give their own tickets and VAT rates, and share its price. */
  pack?: PackPart[] | undefined;
  /** Its address on this host. */
  picture: string | null;
  /** Its name for visitors who chose another language. */
  names: Partial<Record<VisitorLanguage, string>>;
}

/** Lyra debits no zero, a pass is its own ticket, and first payments need others after them. */
export function requireSoundTerms(product: Product): void {
  const { price, ticket, subscription, credit } = product;
  requireSoundPrices(product);
  if (credit && (ticket || subscription || (credit.unit === 'money' && price === 0)))
    throw new Refusal('credit-invalid');
  if (!subscription) return;
  const { count, first } = subscription;
  if (ticket || price === 0 || first?.amount === 0 || (first?.count ?? 0) >= (count ?? Infinity))
    throw new Refusal('terms-invalid');
}

export function barcodesOf({
  barcode,
  otherBarcodes = [],
}: Pick<Product, 'barcode' | 'otherBarcodes'>): string[] {
  return barcode === null ? otherBarcodes : [barcode, ...otherBarcodes];
}

/** Whatever needs a card, a signature or a slot is chosen on its own. */
export function isFitForPack({ pack, credit, subscription, ticket }: Product): boolean {
  return !pack && !credit && !subscription && !ticket?.activity;
}

function requireSoundPrices({ sku, prices = {}, pack, ticket, credit, subscription }: Product): void {
  const amounts = Object.values(prices);
  if (credit?.unit === 'money' && amounts.length > 0) throw new Refusal('gift-discount');
  if (subscription && amounts.includes(0)) throw new Refusal('terms-invalid');
  if (pack && (ticket || credit || subscription || pack.some((part) => part.sku === sku)))
    throw new Refusal('pack-invalid');
}
