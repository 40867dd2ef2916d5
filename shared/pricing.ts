import { share, spread, sum, WHOLE } from './money.ts';
import type { Account, Party } from './organisation.ts';
import type { Reason } from './price-resolver.ts';
import type { Promotion } from './price-terms.ts';
import { isGift, type TopUp } from './purse.ts';
import type { TicketTerms, Visit } from './ticket.ts';

export const QUANTITY_MAX = 999;

export type Discount = ({ kind: 'percent'; basisPoints: number } | { kind: 'amount'; amount: number }) & {
  /** The manager who agreed to it, and what it then took off. */
  granted?: { by: string; upTo: number };
};

/** One of a pack's products. `unitPrice` is what it would cost alone. */
export type PackedItem = Pick<
  Line,
  'sku' | 'name' | 'unitPrice' | 'quantity' | 'vatRate' | 'ancvEligible' | 'ticket' | 'category'
>;

/** What a line's price is worked out from: its product when it was added, and that moment of the wall clock. */
export interface Basis {
  category: string | null;
  price: number;
  prices?: Record<string, number>;
  day: number;
  minutes: number;
  parts?: PackedItem[];
}

export interface AppliedPromotion extends Pick<Promotion, 'code' | 'products' | 'off' | 'until'> {
  id: string;
  /** Whether the hub counts its uses against a limit. */
  isLimited: boolean;
  /** The lines that it lowers. */
  lineIds: number[];
}

export interface Line {
  id: number;
  /** Null for a free amount. */
  sku: string | null;
  name: string;
  /** VAT included. */
  unitPrice: number;
  quantity: number;
  vatRate: number;
  ancvEligible: boolean;
  /** Its product's, which decides its account. */
  category?: string;
  ticket?: TicketTerms;
  /** Without it, the tickets are dated from the day of the sale. */
  visit?: Visit;
  /** It pays for a period of this subscription. */
  subscriptionId?: string;
  /** It credits a purse. Its quantity is always 1. */
  topUp?: TopUp;
  /** Without it, the price stays whatever else changes in the basket. */
  basis?: Basis;
  /** Why its price is not the catalogue's. */
  reasons?: Reason[];
  /** The pack that it is part of. Its own price is then its share of the pack's. */
  pack?: Pick<Line, 'sku' | 'name' | 'unitPrice' | 'quantity'>;
  discount: Discount | null;
}

export interface Basket {
  lines: Line[];
  discount: Discount | null;
  customerCategory?: { id: string; name: string } | undefined;
  promotion?: AppliedPromotion | undefined;
  organisation?: Account | undefined;
  party?: Party | undefined;
  /** Where its visitors come from: a French postcode, or a country's two letters. */
  provenance?: string | undefined;
}

export interface PricedLine extends Line {
  /** After the line's own discount: the figure shown beside it. */
  total: number;
  /** After its part of the basket's code and discount too: what the line really costs. */
  net: number;
}

export interface VatTotal {
  rate: number;
  total: number;
  base: number;
  vat: number;
}

export interface PricedBasket extends Basket {
  lines: PricedLine[];
  /** `cut` is what it takes off the subtotal, before the basket's discount. */
  promotion?: (AppliedPromotion & { cut: number }) | undefined;
  subtotal: number;
  total: number;
  /** The part of the total that Chèque-Vacances may pay. */
  eligibleTotal: number;
  vat: VatTotal[];
}

/** Computes every figure of a basket. They are stored, and nothing else ever derives them again. */
export function price(basket: Basket): PricedBasket {
  // A discount on a gift card would make money, since the card pays for its whole value.
  const totals = basket.lines.map((line) =>
    discounted(line.unitPrice * line.quantity, isGift(line) ? null : line.discount),
  );
  const { customerCategory, promotion, organisation, party, provenance } = basket;
  const promoted = promotionCuts(basket, totals);
  const goods = basket.lines.map((line, index) =>
    isGift(line) ? 0 : (totals[index] ?? 0) - (promoted[index] ?? 0),
  );
  const subtotal = sum(totals);
  const off = sum(goods) - discounted(sum(goods), basket.discount);
  const total = subtotal - sum(promoted) - off;
  const cuts = spread(off, goods);
  const lines = basket.lines.map((line, index): PricedLine => {
    const lineTotal = totals[index] ?? 0;
    return { ...line, total: lineTotal, net: lineTotal - (promoted[index] ?? 0) - (cuts[index] ?? 0) };
  });
  return {
    lines,
    discount: basket.discount,
    ...(customerCategory && { customerCategory }),
    ...(organisation && { organisation }),
    ...(party && { party }),
    ...(provenance && { provenance }),
    ...(promotion && { promotion: { ...promotion, cut: sum(promoted) } }),
    subtotal,
    total,
    eligibleTotal: netOf(lines.filter((line) => line.ancvEligible)),
    vat: vatTotals(lines),
  };
}

function promotionCuts({ lines, promotion }: Basket, totals: number[]): number[] {
  if (!promotion) return [];
  const covered = new Set(promotion.lineIds);
  const worths = lines.map((line, index) =>
    covered.has(line.id) && !isGift(line) ? (totals[index] ?? 0) : 0,
  );
  return spread(sum(worths) - discounted(sum(worths), promotion.off), worths);
}

/** What the basket's own discount takes off. */
export function discountOn({ subtotal, total, promotion }: PricedBasket): number {
  return subtotal - (promotion?.cut ?? 0) - total;
}

function discounted(amount: number, discount: Discount | null): number {
  if (discount === null) return amount;
  switch (discount.kind) {
    case 'percent':
      return share(amount, WHOLE - discount.basisPoints, WHOLE);
    case 'amount':
      return Math.max(0, amount - discount.amount);
  }
}

function netOf(lines: PricedLine[]): number {
  return sum(lines.map((line) => line.net));
}

/** The part of some lines that is a debt rather than turnover. */
export function giftsAmong(lines: PricedLine[]): number {
  return netOf(lines.filter(isGift));
}

/** A gift card has no VAT, not even at 0 %: what it buys is taxed when it is spent. */
export function vatTotals(lines: PricedLine[]): VatTotal[] {
  const taxed = lines.filter((line) => !isGift(line));
  return [...Map.groupBy(taxed, (line) => line.vatRate)]
    .map(([rate, linesAtRate]): VatTotal => {
      const total = netOf(linesAtRate);
      const vat = share(total, rate, WHOLE + rate);
      return { rate, total, base: total - vat, vat };
    })
    .sort((a, b) => a.rate - b.rate);
}

/** A site that is not subject to VAT still shows what it charged before it said so. */
export function showsVat(
  { vatExemption }: { vatExemption?: string | undefined },
  totals: VatTotal[],
): boolean {
  return !vatExemption || totals.some(({ rate }) => rate > 0);
}
