import type { Method } from '../means.ts';
import type { AttemptState, Tender } from '../payment.ts';
import type { PricedBasket } from '../pricing.ts';
import type { Slip } from '../slip/layout.ts';

export interface AttemptView {
  id: string;
  method: Method;
  asked: number;
  state: AttemptState;
  qrPngBase64: string | null;
  /** Masked. */
  payer: string | null;
}

export interface SaleView {
  id: string;
  reference: string;
  basket: PricedBasket;
  tenders: Tender[];
  remaining: number;
  /** How much of the remainder Chèque-Vacances may still pay. */
  eligibleRemaining: number;
  /** How much of it a gift card may pay, which is all but other gift cards. */
  goodsRemaining: number;
  /** How much of what it holds is Chèque-Vacances Connect that ANCV no longer cancels. */
  pastCancelling: number;
  /** Set while an open sale does not hold all its places in slots. */
  lacksPlaces?: true;
  /** The latest attempt, unless it was abandoned. */
  attempt: AttemptView | null;
  /** For a sale that is asked for as a deposit. `deadline` is set once the money is reserved. */
  deposit: { days: number; deadline: number | null } | null;
  /** A sale that was taken over from a retired terminal has no number here, and its `receipt` is its tickets alone. */
  completion: { number: number | null; change: number; receipt: Slip; printed: boolean } | null;
}
