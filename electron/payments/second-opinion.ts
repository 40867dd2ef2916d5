import { sum } from '../../shared/money.ts';
import type { Core } from '../core.ts';
import type { JobResult } from '../store/queue.ts';
import { type Attempt, loadAttempt } from './attempts.ts';
import { findCapture, saveCapture } from './captures.ts';
import { giveBacksOf, oweBack } from './give-backs.ts';
import { counts } from './machine.ts';
import { isWatchOver, type Payments } from './payments.ts';
import type { Providers } from './provider.ts';

/** The queue's worker for a payment that a manager vouched for: the provider has the last word, once it can give it. */
export async function secondOpinion(
  core: Core,
  payments: Payments,
  providers: Providers,
  attemptId: string,
): Promise<JobResult> {
  const { store, clock } = core;
  const before = loadAttempt(store, attemptId);
  const seen = await providers[before.method]?.read(before, payments.remember(attemptId));
  if (!seen || (seen.kind === 'unsure' && seen.needsManager)) return { kind: 'done' };
  if (seen.kind !== 'paid' && seen.kind !== 'failed') {
    return { kind: isWatchOver(before, clock.now()) ? 'done' : 'retry' };
  }

  const attempt = loadAttempt(store, attemptId);
  // Money that has moved since makes the two figures incomparable, and this job must not correct twice.
  if (attempt.state.status !== 'paid' || sum(giveBacksOf(store, attemptId).map(({ amount }) => amount)) > 0)
    return { kind: 'done' };
  if (seen.kind === 'paid' && seen.proof.toValidate && !findCapture(store, attemptId))
    saveCapture(store, { attemptId, status: 'awaiting', cause: null });
  const difference = (seen.kind === 'paid' ? seen.amount : 0) - attempt.state.amount;
  // What a deposit holds beyond the manager's figure is only reserved: its capture or its release frees it.
  correct(core, payments, attempt, attempt.saleOrigin === 'deposit' ? Math.min(0, difference) : difference);
  return { kind: 'done' };
}

/** Writes down that a provider holds more for a paid attempt than our books say, or less. */
export function correct(core: Core, payments: Payments, attempt: Attempt, difference: number): void {
  core.store.write(() => {
    if (difference > 0) oweBack(core, attempt, { reason: 'surplus', amount: difference });
    if (difference >= 0 || !counts(attempt)) return;
    // A sale that is still open stops counting on the payment. A completed one gets a correction.
    if (attempt.saleStatus === 'open') payments.apply(attempt.id, { kind: 'withdraw', reason: 'reversed' });
    else oweBack(core, attempt, { reason: 'outside', amount: -difference });
  });
}
