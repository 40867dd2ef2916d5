import { type Currency, sum } from './money.ts';
import { distinctTenders, type TenderName } from './own-tender.ts';
import type { Issue } from './sale-record.ts';
import type { Takings } from './takings.ts';

export type Period = 'day' | 'month' | 'year';

export const DENOMINATIONS: Record<Currency, { coins: number[]; notes: number[] }> = {
  EUR: { coins: [200, 100, 50, 20, 10, 5, 2, 1], notes: [50_000, 20_000, 10_000, 5000, 2000, 1000, 500] },
  XPF: { coins: [200, 100, 50, 20, 10, 5], notes: [10_000, 5000, 1000, 500] },
};

export interface Pile {
  value: number;
  count: number;
}

export function worthOf(piles: Pile[]): number {
  return sum(piles.map(({ value, count }) => value * count));
}

/** Under a `blind` count, a cashier learns what the drawer should hold only from the closing. */
export const COUNT_RULES = ['optional', 'required', 'blind'] as const;
export type CountRule = (typeof COUNT_RULES)[number];

/** An amount in one of the merchant's own tenders. */
export interface OwnAmount extends TenderName {
  amount: number;
}

export interface Drawer {
  float: number;
  expectedCash: number;
  expectedVouchers: number;
  expectedOwn?: OwnAmount[];
  /** Null when nobody counted. */
  count: { cash: Pile[]; vouchers: Pile[]; own?: OwnAmount[] | undefined } | null;
  /** The staff's explanation of a gap. */
  reason?: string | undefined;
}

export interface Gaps {
  cash: number;
  vouchers: number;
  /** The merchant's own tenders that have a gap, if any has. */
  own?: OwnAmount[];
}

export function amountIn(amounts: OwnAmount[] | undefined, id: string): number {
  return sum((amounts ?? []).map((each) => (each.id === id ? each.amount : 0)));
}

/** Adds and subtracts amounts by tender, and leaves out the tenders that come to nothing. */
export function netByTender(added: OwnAmount[] = [], subtracted: OwnAmount[] = []): OwnAmount[] {
  return distinctTenders([...subtracted, ...added])
    .map((tender) => ({ ...tender, amount: amountIn(added, tender.id) - amountIn(subtracted, tender.id) }))
    .filter(({ amount }) => amount !== 0);
}

/** The merchant's own tenders that were expected in a drawer, or found in it. */
export function ownLinesOf({
  expectedOwn = [],
  count,
}: Drawer): (TenderName & { expected: number; counted: number })[] {
  return distinctTenders([...expectedOwn, ...(count?.own ?? [])]).map((tender) => ({
    ...tender,
    expected: amountIn(expectedOwn, tender.id),
    counted: amountIn(count?.own, tender.id),
  }));
}

/** What was counted, less what was expected. */
export function differenceOf({ count, expectedCash, expectedVouchers, expectedOwn }: Drawer): Gaps | null {
  if (!count) return null;
  const own = netByTender(count.own, expectedOwn);
  return {
    cash: worthOf(count.cash) - expectedCash,
    vouchers: worthOf(count.vouchers) - expectedVouchers,
    ...(own.length > 0 && { own }),
  };
}

export function totalGap({ cash, vouchers, own = [] }: Gaps): number {
  return cash + vouchers + sum(own.map(({ amount }) => amount));
}

/** Missing cash is a gap even when extra vouchers make up for it. */
export function hasGap(drawer: Drawer | null): boolean {
  const gaps = drawer && differenceOf(drawer);
  return gaps !== null && (gaps.cash !== 0 || gaps.vouchers !== 0 || gaps.own !== undefined);
}

/** An X report: where a period stands. Days are counted from 1970. */
export interface Report extends Issue {
  period: Period;
  firstDay: number;
  lastDay: number;
  takings: Takings;
  /** Since the terminal's first sale in this environment. It never resets. */
  perpetual: { sales: number; refunds: number };
  /** For a day alone. */
  drawer: Drawer | null;
}

/** A Z report, as the journal holds it. */
export interface ClosingRecord extends Report {
  /** Gapless for each kind of period, in each environment. */
  number: number;
  /** What the drawer put in the safe, where the site keeps one. */
  safe?: SafeSum[];
}

/** A sum that has gone into the safe, and that leaves it whole, in one remittance. */
export interface SafeSum {
  /** It is the same if a restored terminal closes that day again. */
  id: string;
  /** `cash`, `paper-voucher`, or one of the merchant's own. */
  tender: TenderName;
  amount: number;
  /** `skim` left a drawer before its closing. `rest` is what a tender's pieces do not explain: a gap, or a refund. */
  kind: 'drawer' | 'skim' | 'piece' | 'rest';
  /** A piece's own number, and the sale or the invoice that it paid. */
  reference?: string | undefined;
  paid?: string | undefined;
  /** Paper Chèque-Vacances, as they were counted. */
  piles?: Pile[] | undefined;
}
