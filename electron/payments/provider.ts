import type { Method } from '../../shared/payment.ts';
import type { Attempt, Notes } from './attempts.ts';
import type { Observation } from './machine.ts';

/** Commits notes to the disk, and returns the attempt as it stands now: it may have been withdrawn meanwhile. */
export type Remember = (notes: Notes) => Attempt;

export type RefundOutcome =
  | { kind: 'done' }
  /** Worth trying again. */
  | { kind: 'unsure'; cause: string }
  /** The provider will not: a person must find another way. */
  | { kind: 'refused'; cause: string };

/** All that the state machine needs from a means of payment. No call is ever made twice at once for one attempt. */
export interface Provider {
  /** Sends what remains to be sent for the attempt to be payable. Called only after `read` said `unstarted`. */
  start(attempt: Attempt, remember: Remember): Promise<Observation>;
  /** Changes nothing at the provider. */
  read(attempt: Attempt, remember: Remember): Promise<Observation>;
  /** Asks to stop. It answers nothing, because only a `read` can tell who won the race with the customer. */
  cancel(attempt: Attempt): Promise<void>;
  /** Returns all that a paid attempt took. It reads first, so that repeating it is safe. */
  refund(attempt: Attempt): Promise<RefundOutcome>;
}

export type Providers = Partial<Record<Method, Provider>>;
