import {
  addCustomers,
  addTariffs,
  type CustomerTakings,
  merged,
  type TariffTakings,
  type Turnover,
} from './breakdown.ts';
import { TENDER_KINDS, type TenderKind } from './means.ts';
import { sum } from './money.ts';
import { addOwnTakings, type OwnTakings } from './own-takings.ts';
import type { VatTotal } from './pricing.ts';

/** The gestures that the journal keeps as rows of kind `trace`. */
const TRACE_KINDS = ['line-removed', 'payment-cancelled', 'drawer-opened', 'ticket-reprinted'] as const;
export type TraceKind = (typeof TRACE_KINDS)[number];

/** An abandoned sale has a row of its own in the journal, and is counted beside the traces. */
const GESTURES = [...TRACE_KINDS, 'sale-abandoned'] as const;
export type Gesture = (typeof GESTURES)[number];

const FIGURES = [
  'saleCount',
  'sales',
  'discounts',
  'refundCount',
  'refunds',
  'abandonCount',
  // What completed sales lost afterwards, at the provider. It is unpaid, not refunded, so it leaves turnover alone.
  'losses',
  // Training sales, which count nowhere else.
  'trainingCount',
  'training',
  'cashIn',
  'cashOut',
  // By how much the drawer changed, the two above included. Vouchers count at their face value.
  'drawerCash',
  'drawerVouchers',
  // The part of the tender `card-terminal` that rests on a cashier's word, since no linked terminal confirmed it.
  'manualCard',
  // What paper vouchers were worth beyond what they paid. No change is given, so the site keeps it.
  'voucherSurplus',
  // Gift cards are a debt, so they count in neither `sales` nor `refunds`.
  'giftsSold',
  'giftsRefunded',
  // The part of `cashOut`, less the part of `cashIn`, that only moved between the drawer and the safe.
  'toSafe',
] as const;
/** A closing that has this figure has all the others. */
export const NEWEST_FIGURE = 'toSafe';

type Figures = Record<(typeof FIGURES)[number], number>;

/** What a stretch of the journal adds up to. VAT, hours and products are net of refunds. */
export interface Takings extends Figures {
  vat: VatTotal[];
  tenders: { kind: TenderKind; received: number; returned: number }[];
  /** The parts of the tender `own`, if there are any. */
  ownTenders?: OwnTakings[];
  hours: { hour: number; total: number }[];
  products: { name: string; quantity: number; total: number }[];
  gestures: { operator: string; what: Gesture; count: number; amount: number }[];
  tariffs?: TariffTakings[];
  turnover?: Turnover[];
  /** The part of `vat` that was sold to organisations. */
  business?: VatTotal[];
  customers?: CustomerTakings[];
}

export function netOf({ sales, refunds }: Pick<Takings, 'sales' | 'refunds'>): number {
  return sales - refunds;
}

export function giftsOf({ giftsSold = 0, giftsRefunded = 0 }: Partial<Takings>): number {
  return giftsSold - giftsRefunded;
}

export type TenderLine = Takings['tenders'][number] & { own?: OwnTakings };

/** The lines of the means of payment, with one for each of the merchant's own in place of their sum. */
export function tenderLinesOf({ tenders, ownTenders = [] }: Takings): TenderLine[] {
  return tenders.flatMap((line): TenderLine[] =>
    line.kind === 'own'
      ? ownTenders.map((own) => ({ kind: 'own', received: own.received, returned: own.returned, own }))
      : [line],
  );
}

/** What organisations paid outside any sale. */
export function settledOf({ customers = [] }: Partial<Takings>): number {
  return sum(customers.map(({ paid, advanced }) => paid + advanced));
}

/** A day is the sum of its rows, a month of its days, and a year of its months. */
export function addTakings(parts: Partial<Takings>[]): Takings {
  const figures = FIGURES.map((name) => [name, sum(parts.map((part) => part[name] ?? 0))]);
  const tenders = parts.flatMap((part) => part.tenders ?? []);
  const ownTenders = parts.flatMap((part) => part.ownTenders ?? []);
  const vat = parts.flatMap((part) => part.vat ?? []);
  const hours = parts.flatMap((part) => part.hours ?? []);
  const products = parts.flatMap((part) => part.products ?? []);
  const tariffs = parts.flatMap((part) => part.tariffs ?? []);
  const turnover = parts.flatMap((part) => part.turnover ?? []);
  const business = parts.flatMap((part) => part.business ?? []);
  const customers = parts.flatMap((part) => part.customers ?? []);
  const gestures = parts.flatMap((part) => part.gestures ?? []);
  return {
    ...(Object.fromEntries(figures) as Figures),
    vat: merged(vat, 'rate').sort((a, b) => a.rate - b.rate),
    tenders: merged(tenders, 'kind').sort(
      (a, b) => TENDER_KINDS.indexOf(a.kind) - TENDER_KINDS.indexOf(b.kind),
    ),
    ...(ownTenders.length > 0 && { ownTenders: addOwnTakings(ownTenders) }),
    hours: merged(hours, 'hour').sort((a, b) => a.hour - b.hour),
    products: merged(products, 'name').sort((a, b) => b.total - a.total),
    gestures: merged(gestures, 'operator', 'what').sort(
      (a, b) =>
        a.operator.localeCompare(b.operator, 'fr') || GESTURES.indexOf(a.what) - GESTURES.indexOf(b.what),
    ),
    ...(tariffs.length > 0 && { tariffs: addTariffs(tariffs) }),
    ...(turnover.length > 0 && { turnover: merged(turnover, 'category', 'nature', 'rate') }),
    ...(business.length > 0 && { business: merged(business, 'rate') }),
    ...(customers.length > 0 && { customers: addCustomers(customers) }),
  };
}
