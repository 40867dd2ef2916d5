import { isDeepStrictEqual } from 'node:util';
import { AMOUNT_MAX, type Currency, formatMoney, sum } from '../../../shared/money.ts';
import { type Basket, type Discount, type Line, QUANTITY_MAX } from '../../../shared/pricing.ts';
import type { Product } from '../../../shared/product.ts';
import { isGift, type TopUp } from '../../../shared/purse.ts';
import { foldLines } from '../../../shared/quote.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { TICKETS_MAX, type Visit } from '../../../shared/ticket.ts';

const LINES_MAX = 500;

export type Item = Pick<
  Line,
  | 'sku'
  | 'name'
  | 'unitPrice'
  | 'vatRate'
  | 'ancvEligible'
  | 'category'
  | 'ticket'
  | 'visit'
  | 'topUp'
  | 'basis'
>;

export function itemOf(
  { sku, name, price: unitPrice, vatRate, ancvEligible, category, ticket }: Product,
  visit?: Visit,
): Item {
  return {
    sku,
    name,
    unitPrice,
    vatRate,
    ancvEligible,
    ...(category && { category }),
    ...(ticket && { ticket }),
    ...(visit && { visit }),
  };
}

/** A gift card bears no VAT, and Chèque-Vacances cannot pay for it, whatever its product says. */
export function topUpItem(product: Product, topUp: TopUp): Item {
  return { ...itemOf(product), topUp, ...(isGift({ topUp }) && { vatRate: 0, ancvEligible: false }) };
}

/** A changed basket, and the line that the change was about. */
export interface Edited {
  basket: Basket;
  lineId: number | null;
}

/** A product joins its own line, unless that line has a discount which it was not granted. */
export function addItem(basket: Basket, item: Item, quantity = 1): Edited {
  const same =
    !item.topUp &&
    basket.lines.find(
      (line) =>
        item.sku !== null &&
        line.sku === item.sku &&
        (item.basis || line.basis
          ? isDeepStrictEqual(line.basis, item.basis)
          : line.unitPrice === item.unitPrice) &&
        !line.discount &&
        isDeepStrictEqual(line.visit, item.visit),
    );
  if (same) return setQuantity(basket, same.id, same.quantity + quantity);
  if (basket.lines.length >= LINES_MAX) throw new Refusal('basket-full', String(LINES_MAX));
  const id = (basket.lines.at(-1)?.id ?? 0) + 1;
  const lines = [...basket.lines, { ...item, id, quantity: 1, discount: null }];
  return quantity === 1
    ? { basket: { ...basket, lines }, lineId: id }
    : setQuantity({ ...basket, lines }, id, quantity);
}

/** A quantity of 0 removes the line. */
export function setQuantity(basket: Basket, lineId: number, quantity: number): Edited {
  const line = lineOf(basket, lineId);
  const most = line.subscriptionId === undefined && !line.topUp ? QUANTITY_MAX : 1;
  if (quantity < 0 || quantity > most) throw new Refusal('quantity-invalid', String(most));
  if (quantity > 0) return replaceLine(basket, { ...line, quantity });
  const lines = basket.lines.filter((other) => other !== line);
  return {
    basket: { ...basket, lines, ...(lines.length === 0 && { discount: null, promotion: undefined }) },
    lineId: lines.at(-1)?.id ?? null,
  };
}

export function setLineDiscount(basket: Basket, lineId: number, discount: Discount | null): Edited {
  const line = lineOf(basket, lineId);
  if (discount && isGift(line)) throw new Refusal('gift-discount');
  if (discount && line.basis?.parts) throw new Refusal('pack-discount');
  return replaceLine(basket, { ...line, discount });
}

/** Gives some lines another day or slot. With none, their tickets are dated from the day of the sale. */
export function setVisit(basket: Basket, isMoved: (line: Line) => boolean, visit: Visit | undefined): Basket {
  const moved = ({ visit: _, ...line }: Line): Line => ({ ...line, ...(visit && { visit }) });
  return { ...basket, lines: basket.lines.map((line) => (isMoved(line) ? moved(line) : line)) };
}

export function lineOf<Kind extends Line>(basket: { lines: Kind[] }, lineId: number): Kind {
  const line = basket.lines.find((candidate) => candidate.id === lineId);
  if (!line) throw new Refusal('stale');
  return line;
}

export function requireWithinLimits({ lines }: Basket, currency: Currency): void {
  if (lines.length > LINES_MAX) throw new Refusal('basket-full', String(LINES_MAX));
  if (sum(lines.map((line) => line.quantity * (line.ticket?.admissions ?? 0))) > TICKETS_MAX) {
    throw new Refusal('too-many-tickets', String(TICKETS_MAX));
  }
  if (sum(lines.map((line) => line.unitPrice * line.quantity)) > AMOUNT_MAX) {
    throw new Refusal('amount-too-large', formatMoney(AMOUNT_MAX, currency));
  }
}

function replaceLine(basket: Basket, changed: Line): Edited {
  const lines = basket.lines.map((line) => (line.id === changed.id ? changed : line));
  return { basket: { ...basket, lines }, lineId: changed.id };
}

const SUMMARY_LINES = 3;

/** Names a basket's first lines, which is enough to recognise it in a list. */
export function summarise(basket: Basket): string {
  const lines = foldLines(basket.lines);
  const items = lines.slice(0, SUMMARY_LINES).map((line) => `${line.quantity} × ${line.name}`);
  return items.join(', ') + (lines.length > SUMMARY_LINES ? '…' : '');
}
