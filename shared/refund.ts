import { isChequeVacances, type Method, type Way } from './means.ts';
import type { Customer } from './organisation.ts';
import type { TenderName } from './own-tender.ts';
import type { VatTotal } from './pricing.ts';
import type { TopUp } from './purse.ts';
import type { Issue } from './sale-record.ts';
import type { StockedLine } from './stock.ts';

export interface RefundLine {
  lineId: number;
  sku: string | null;
  name: string;
  quantity: number;
  /** What these units really cost, discounts included. */
  amount: number;
  vatRate: number;
  ancvEligible: boolean;
  category?: string;
  /** The price at which its tickets were issued, and how many each unit gave. */
  ticket?: { price: number; admissions: number };
  subscriptionId?: string;
  /** What it takes out of a purse, which is only the part that was still there. */
  topUp?: TopUp;
}

/** Why a sum cannot go back the way that it came. */
export type Obstacle = 'whole-only' | 'too-late' | 'no-service' | 'piece-whole' | 'piece-gone';

export interface RefundPart {
  attemptId: string;
  method: Method;
  amount: number;
  obstacle: Obstacle | null;
  /** The badge that paid. */
  badge?: { label: string; blocked: boolean };
  /** The merchant's tender that paid, and the way back that its rule gives. `faceValue` is that of paper to hand back. */
  own?: TenderName & { way: Way; neverMoney: boolean; faceValue: number | null };
}

/** A credit note buys anything, so money that could buy only some things never becomes one. */
export function mayBecomeCreditNote({ method, own }: RefundPart): boolean {
  return !isChequeVacances(method) && !own?.neverMoney;
}

/** How many times a ticket let someone in, out of its `entries` if it has a limit. */
export interface TicketUse {
  position: number;
  uses: number;
  entries: number | null;
}

/** What a refund would be, before a manager agrees to it. */
export interface RefundPlan {
  /** Every line of the sale, with how many are still to be refunded. */
  refundable: {
    lineId: number;
    name: string;
    quantity: number;
    used: TicketUse[];
    unspent?: TopUp;
    /** What one unit cost, and the pack and the rules that gave it that price. Set where there are any. */
    priced?: { amount: number; reasons: string[] };
  }[];
  /** Set if the customer would keep part of a pack, or a price that a quantity earned. */
  breaksOffer?: true;
  earlierRefunds: number;
  /** Set if some of its lines can go back into the stock. */
  hasGoods?: true;
  lines: RefundLine[];
  total: number;
  vat: VatTotal[];
  parts: RefundPart[];
  /** The admission tickets that it takes back. One that a kiosk showed `onScreen` has no paper to take back. */
  tickets: (TicketUse & { used: boolean; onScreen: boolean })[];
  /** A Connect payment that can still be cancelled `whole`, if the customer hands back the `cash` of earlier refunds. */
  wholeAgain: { attemptId: string; whole: number; cash: number } | null;
  /** The paper vouchers that go back as they came. */
  vouchers: { faceValue: number; paid: number } | null;
}

/** A refund as the journal holds it. Its amounts are positive. */
export interface RefundRecord extends Issue {
  refundId: string;
  /** Gapless on each terminal, in a series of its own. */
  number: number;
  saleId: string;
  saleNumber: number;
  reference: string;
  lines: RefundLine[];
  total: number;
  vat: VatTotal[];
  /** The positions of the admission tickets that it took back. */
  tickets: number[];
  parts: {
    attemptId: string;
    method: Method;
    amount: number;
    way: Way;
    badge?: { label: string };
    /** Set where the way is `own`. */
    own?: TenderName;
  }[];
  /** The organisation that the sale was made to. */
  organisation?: Customer;
  /** The lines that go back into the stock. */
  stock?: StockedLine[];
}
