import type { Method, Way } from './payment.ts';
import type { VatTotal } from './pricing.ts';
import type { Issue } from './sale-record.ts';

export interface RefundLine {
  lineId: number;
  sku: string | null;
  name: string;
  quantity: number;
  /** What these units really cost, discounts included. */
  amount: number;
  vatRate: number;
  ancvEligible: boolean;
}

/** Why a sum cannot go back the way that it came. */
export type Obstacle = 'whole-only' | 'too-late' | 'no-service';

export interface RefundPart {
  attemptId: string;
  method: Method;
  amount: number;
  obstacle: Obstacle | null;
}

/** What a refund would be, before a manager agrees to it. */
export interface RefundPlan {
  /** Every line of the sale, with how many are still to be refunded. */
  refundable: { lineId: number; name: string; quantity: number }[];
  earlierRefunds: number;
  lines: RefundLine[];
  total: number;
  vat: VatTotal[];
  parts: RefundPart[];
  /** The admission tickets that it takes back. */
  tickets: { position: number; used: boolean }[];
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
  parts: { attemptId: string; method: Method; amount: number; way: Way }[];
}
