import { type ClosingRecord, differenceOf } from '../../../shared/closing.ts';
import { traitsOf, WAYS, type Way } from '../../../shared/means.ts';
import { isoDay } from '../../../shared/moment.ts';
import { isGift } from '../../../shared/purse.ts';
import type { RefundRecord } from '../../../shared/refund.ts';
import type { Issue, SaleRecord } from '../../../shared/sale-record.ts';
import { addTakings, netOf, type Takings, tenderLinesOf } from '../../../shared/takings.ts';
import type { Item } from './shapes.ts';

// Turns the journal's rows into the API's items. Their shapes then drop whatever else a row holds.

/** Where a row stands. `terminalId` is the site's name for its terminal, which no other shares. */
export interface Place {
  terminalId: string;
  day: number;
  signature: string;
}

export const isoMoment = (at: number): string => new Date(at).toISOString();

function issued(
  { number, issuedAt, shop }: Issue & { number: number },
  { terminalId, day }: Place,
): Pick<Item<'sales'>, 'terminalId' | 'number' | 'day' | 'at' | 'currency'> {
  return { terminalId, number, day: isoDay(day), at: isoMoment(issuedAt), currency: shop.currency };
}

function tenderOf(method: Way, amount: number): Item<'sales'>['tenders'][number] {
  // A newer terminal can have a means of payment that this hub does not know.
  return { method, kind: WAYS.includes(method) ? traitsOf(method).tender : method, amount };
}

export function takingsItem(stored: Partial<Takings>): Item<'days'>['takings'] {
  // A closing of an older version lacks some figures.
  const takings = addTakings([stored]);
  return { ...takings, net: netOf(takings), tenders: tenderLinesOf(takings) };
}

export function saleItem(sale: SaleRecord, place: Place): Item<'sales'> {
  const { saleId: id, reference, basket, tenders } = sale;
  return {
    ...{ id, ...issued(sale, place), reference, total: basket.total, vat: basket.vat },
    lines: basket.lines.map((line) => ({
      ...line,
      lineId: line.id,
      total: line.net,
      gift: isGift(line) || undefined,
    })),
    tenders: tenders.map(({ method, amount, proof: { own } }) => ({
      ...tenderOf(method, amount),
      own,
      change: own?.change || undefined,
    })),
  };
}

export function refundItem(refund: RefundRecord, place: Place): Item<'refunds'> {
  const { refundId: id, saleId, reference, total, vat, lines, parts } = refund;
  return {
    ...{ id, ...issued(refund, place), saleId, reference, total, vat },
    lines: lines.map((line) => ({ ...line, total: line.amount, gift: isGift(line) || undefined })),
    tenders: parts.map(({ way, amount, own }) => ({ ...tenderOf(way, amount), own })),
  };
}

export function closingItem(closing: ClosingRecord, place: Place): Item<'closings'> {
  const { period, firstDay, lastDay, takings, perpetual, drawer } = closing;
  return {
    ...{ id: place.signature.slice(0, 32), ...issued(closing, place), period, perpetual },
    ...{ firstDay: isoDay(firstDay), lastDay: isoDay(lastDay) },
    takings: takingsItem(takings),
    cashDifference: (drawer && differenceOf(drawer))?.cash ?? null,
  };
}
