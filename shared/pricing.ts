import { share, spread, sum, WHOLE } from './money.ts';
import { isGift, type TopUp } from './purse.ts';
import type { TicketTerms, Visit } from './ticket.ts';

export const QUANTITY_MAX = 999;

export type Discount = ({ kind: 'percent'; basisPoints: number } | { kind: 'amount'; amount: number }) & {
  /** The manager who agreed to it, and what it then took off. */
  granted?: { by: string; upTo: number };
};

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
  ticket?: TicketTerms;
  /** Without it, the tickets are dated from the day of the sale. */
  visit?: Visit;
  /** It pays for a period of this subscription. */
  subscriptionId?: string;
  /** It credits a purse. Its quantity is always 1. */
  topUp?: TopUp;
  discount: Discount | null;
}

export interface Basket {
  lines: Line[];
  discount: Discount | null;
}

export interface PricedLine extends Line {
  /** After the line's own discount: the figure shown beside it. */
  total: number;
  /** After its part of the basket's discount too: what the line really costs. */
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
  const goods = basket.lines.map((line, index) => (isGift(line) ? 0 : (totals[index] ?? 0)));
  const subtotal = sum(totals);
  const total = subtotal - sum(goods) + discounted(sum(goods), basket.discount);
  const cuts = spread(subtotal - total, goods);
  const lines = basket.lines.map((line, index): PricedLine => {
    const lineTotal = totals[index] ?? 0;
    return { ...line, total: lineTotal, net: lineTotal - (cuts[index] ?? 0) };
  });
  return {
    lines,
    discount: basket.discount,
    subtotal,
    total,
    eligibleTotal: netOf(lines.filter((line) => line.ancvEligible)),
    vat: vatTotals(lines),
  };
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
