import type { Buyer, Instalments } from '../../../shared/payment.ts';
import type { Attempt, Notes } from '../attempts.ts';
import type { Ledger } from './ledger.ts';

export interface SubscriptionNotes {
  /** The attempt's order at Lyra will also hold a subscription's debits. */
  subscribes?: true;
  /** The attempt is one of a subscription's debits. */
  instalment?: { orderId: string; uuid: string };
}

export interface LyraNotes extends Notes, SubscriptionNotes {
  /** Set on the copy of another terminal's payment, whose sale may have another reference here. */
  orderId?: string;
  buyer?: Buyer | undefined;
  instalments?: Instalments | undefined;
  ledger?: Ledger;
  /** The link is closed, or the browser came back without a success. */
  ended?: { reason: string; at: number };
  /** When the browser came back from a success. */
  claimedAt?: number;
}

export type LyraAttempt = Attempt<LyraNotes>;
