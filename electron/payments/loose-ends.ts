import { isUnsettled } from '../../shared/payment.ts';
import type { Store } from '../store/store.ts';
import { type Attempt, loadAttempt } from './attempts.ts';
import { unpaidGiveBacks } from './give-backs.ts';

/** The attempts whose money is not yet where it belongs: not known, or not yet given back. */
export function looseEnds(store: Store): Attempt[] {
  const followed = store
    .all<{ subject: string }>("SELECT subject FROM queue WHERE kind = 'payment'")
    .map(({ subject }) => loadAttempt(store, subject))
    .filter(({ state }) => isUnsettled(state));
  return [...followed, ...unpaidGiveBacks(store).map(({ attemptId }) => loadAttempt(store, attemptId))];
}
