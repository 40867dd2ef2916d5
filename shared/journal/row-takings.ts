import { traitsOf, type Way } from '../means.ts';
import { localTime } from '../moment.ts';
import { sum } from '../money.ts';
import type { SettlementRecord } from '../organisation.ts';
import { faceValueOf, NO_TAKINGS, ownTakingsOf } from '../own-takings.ts';
import { changeOn } from '../payment.ts';
import { giftsAmong } from '../pricing.ts';
import { isGift } from '../purse.ts';
import type { RefundRecord } from '../refund.ts';
import type { Environment, Issue, SaleRecord } from '../sale-record.ts';
import type { Takings } from '../takings.ts';
import type { Entries, JournalEntry } from './entries.ts';
import { isCashiersAbandon } from './entries.ts';
import { breakdownOfRefund, breakdownOfSale, customerLine, negated, tariffsIssued } from './row-breakdown.ts';

/** The takings that one journal row adds to an environment. Stored figures are added, never derived. */
export function takingsOf({ kind, entry }: JournalEntry, environment: Environment): Partial<Takings> {
  if (!('environment' in entry)) return {};
  if (entry.environment !== environment)
    return kind === 'sale' && entry.environment === 'training'
      ? { trainingCount: 1, training: entry.basket.total }
      : {};
  switch (kind) {
    case 'sale':
      return ofSale(entry);
    case 'refund':
      return ofRefund(entry);
    case 'give-back':
      return ofGiveBack(entry);
    case 'settlement':
      return ofSettlement(entry);
    case 'abandon':
      return {
        ...(entry.serials && {
          tariffs: tariffsIssued(entry.basket, entry.serials).map((line) => ({
            ...line,
            cancelled: line.issued,
            total: 0,
          })),
        }),
        abandonCount: 1,
        gestures: isCashiersAbandon(entry)
          ? [{ operator: entry.operator, what: 'sale-abandoned', count: 1, amount: entry.basket.total }]
          : [],
      };
    case 'trace':
      return { gestures: [{ operator: entry.operator, what: entry.what, count: 1, amount: entry.amount }] };
    case 'cash-move':
      return {
        cashIn: Math.max(0, entry.amount),
        cashOut: Math.max(0, -entry.amount),
        drawerCash: entry.amount,
        toSafe: entry.safeId ? -entry.amount : 0,
      };
    default:
      return {};
  }
}

function inHour({ issuedAt, shop }: Issue, total: number): Takings['hours'] {
  return [{ hour: Math.floor(localTime(issuedAt, shop.timeZone).minutes / 60), total }];
}

function returned(way: Way, amount: number): Takings['tenders'][number] {
  return { kind: traitsOf(way).tender, received: 0, returned: amount };
}

function byHand(way: Way, amount: number): number {
  return way === 'card-manual' ? amount : 0;
}

function ofSale(sale: SaleRecord): Partial<Takings> {
  const { basket, tenders } = sale;
  const by = (way: Way): typeof tenders => tenders.filter(({ method }) => method === way);
  const giftsSold = giftsAmong(basket.lines);
  // Change on a cheque is cash that leaves the drawer, for a cheque that is worth as much more.
  const change = sum(by('own').map(changeOn));
  return {
    ...breakdownOfSale(sale),
    saleCount: 1,
    sales: basket.total - giftsSold,
    giftsSold,
    discounts: sum(basket.lines.map((line) => line.unitPrice * line.quantity - line.net)),
    vat: basket.vat,
    tenders: [
      ...tenders.map(({ method, amount, proof }) => ({
        kind: traitsOf(method).tender,
        received: amount + (proof.own?.change ?? 0),
        returned: 0,
      })),
      ...(change > 0 ? [returned('cash', change)] : []),
    ],
    ownTenders: tenders.flatMap(ownTakingsOf),
    hours: inHour(sale, basket.total - giftsSold),
    products: basket.lines
      .filter((line) => !isGift(line))
      .map(({ name, quantity, net }) => ({ name, quantity, total: net })),
    // Change leaves the drawer again. What a voucher was worth too much stays in it.
    drawerCash: sum(by('cash').map(({ amount }) => amount)) - change,
    drawerVouchers: sum(by('paper-voucher').map(({ amount, proof }) => proof.handed ?? amount)),
    voucherSurplus: sum(by('paper-voucher').map(({ amount, proof }) => (proof.handed ?? amount) - amount)),
    manualCard: sum(by('card-manual').map(({ amount }) => amount)),
  };
}

function ofRefund(refund: RefundRecord): Partial<Takings> {
  const giftsRefunded = sum(refund.lines.filter(isGift).map(({ amount }) => amount));
  return {
    ...breakdownOfRefund(refund),
    refundCount: 1,
    refunds: refund.total - giftsRefunded,
    giftsRefunded,
    vat: refund.vat.map(negated),
    tenders: refund.parts.map(({ way, amount }) => returned(way, amount)),
    ownTenders: refund.parts.flatMap(({ own, amount }) =>
      own ? [{ ...own, ...NO_TAKINGS, returned: amount }] : [],
    ),
    manualCard: sum(refund.parts.map(({ way, amount }) => byHand(way, -amount))),
    hours: inHour(refund, giftsRefunded - refund.total),
    products: refund.lines
      .filter((line) => !isGift(line))
      .map(({ name, quantity, amount }) => ({
        name,
        quantity: -quantity,
        total: -amount,
      })),
  };
}

function ofSettlement({ organisation, against, amount, way, own }: SettlementRecord): Partial<Takings> {
  const moved = { received: Math.max(0, amount), returned: Math.max(0, -amount) };
  return {
    customers: [customerLine(organisation, against.advance ? { advanced: amount } : { paid: amount })],
    tenders: [{ kind: traitsOf(way).tender, ...moved }],
    ownTenders: own
      ? [{ id: own.id, name: own.name, ...moved, surplus: 0, drawer: own.paper ? amount : 0 }]
      : [],
    drawerCash: way === 'cash' ? amount : 0,
    manualCard: byHand(way, amount),
  };
}

function ofGiveBack({
  reason,
  status,
  way,
  firstWay,
  proof,
  ...row
}: Entries['give-back']): Partial<Takings> {
  const amount = status === 'stuck' ? -row.amount : row.amount;
  if (reason === 'outside')
    return { losses: amount, tenders: [returned(way, amount)], manualCard: byHand(way, -amount) };
  // The money was handed back as it came, before any sale counted it.
  if (reason !== 'refund' && way === firstWay) return {};
  if (way === 'own' && proof.own?.paper) {
    // Pieces go back whole, with whatever they were worth too much.
    const [{ id, name }, face] = [proof.own, faceValueOf(proof.own)];
    return { ownTenders: [{ id, name, ...NO_TAKINGS, surplus: amount - face, drawer: -face }] };
  }
  return {
    // If the money left by another way than planned, the first way keeps it and the second is short.
    tenders:
      traitsOf(way).tender === traitsOf(firstWay).tender
        ? []
        : [returned(firstWay, -amount), returned(way, amount)],
    manualCard: byHand(firstWay, amount) + byHand(way, -amount),
    voucherSurplus: way === 'paper-voucher' ? amount - (proof.handed ?? amount) : 0,
    drawerCash: way === 'cash' ? -amount : 0,
    drawerVouchers: way === 'paper-voucher' ? -(proof.handed ?? amount) : 0,
  };
}
