import { sum } from '../../shared/money.ts';
import type { Core } from '../platform/core/core.ts';
import type { JobResult } from '../platform/store/queue.ts';
import { type Attempt, loadAttempt } from './attempts.ts';
import { findCapture, saveCapture } from './captures.ts';
import { changeGiveBack, closeGiveBack, type GiveBack, giveBacksOf, oweBack } from './give-backs.ts';
import { counts, type Observation } from './machine.ts';
import { isWatchOver, type Payments } from './payments.ts';
import { RESTORED } from './restored.ts';

/** A provider's last word on a payment. */
export type FinalWord = Extract<Observation, { kind: 'paid' | 'failed' }>;

export function isFinalWord(seen: Observation): seen is FinalWord {
  return seen.kind === 'paid' || seen.kind === 'failed';
}

/** The queue's worker for a payment that a manager vouched for: the provider has the last word, once it can give it. */
export async function secondOpinion(core: Core, payments: Payments, attemptId: string): Promise<JobResult> {
  const { store, clock } = core;
  const before = loadAttempt(store, attemptId);
  const returnsBefore = giveBacksOf(store, attemptId);
  const seen = await payments.providers[before.method]?.read(before, payments.remember(attemptId));
  if (!seen || (seen.kind === 'unsure' && seen.needsManager)) return { kind: 'done' };

  // While money is on its way back, the provider's figure may or may not count it.
  const returning = [...returnsBefore, ...giveBacksOf(store, attemptId)].some(
    ({ status, way }) => status === 'owed' && way === before.method,
  );
  const moved = returning || giveBacksOf(store, attemptId).length !== returnsBefore.length;
  if (moved || !isFinalWord(seen)) return { kind: isWatchOver(before, clock.now()) ? 'done' : 'retry' };
  store.write(() => {
    confront(core, payments, attemptId, seen);
    if (seen.kind === 'paid') retryRefused(core, before);
  });
  return { kind: 'done' };
}

/** A payment that was vouched for before it was made could not go back then, and now can. */
function retryRefused({ store, queue }: Core, { id: attemptId, method }: Attempt): void {
  for (const { id, status, way, reason, cause } of giveBacksOf(store, attemptId)) {
    if (status !== 'stuck' || way !== method || reason !== 'unwanted') continue;
    // One that a restore has stopped may have been repaid by hand since the backup.
    if (cause === RESTORED) continue;
    changeGiveBack(store, id, { status: 'owed', cause: null });
    queue.add('give-back', attemptId);
  }
}

/** Brings the books of a paid attempt into line with its provider's word. Doing so twice changes nothing more. */
export function confront(core: Core, payments: Payments, attemptId: string, seen: FinalWord): void {
  const { store } = core;
  store.write(() => {
    const attempt = loadAttempt(store, attemptId);
    if (seen.kind === 'failed') closeNeedless(core, attempt);
    if (seen.kind === 'paid' && seen.proof.toValidate && counts(attempt) && !findCapture(store, attemptId))
      saveCapture(store, { attemptId, status: 'awaiting', cause: null });

    const difference = differenceOf(
      attempt,
      payments.providers[attempt.method]?.everHeld?.(attempt) ?? 0,
      giveBacksOf(store, attemptId),
      seen.kind === 'paid' ? seen.amount : 0,
    );
    // The money never came, but the customer was repaid in some other way.
    if (difference < 0 && !counts(attempt))
      oweBack(core, attempt, { reason: 'outside', amount: -difference });
    else correctBooks(core, payments, attempt, difference);
    // Withdrawing the payment has just owed it back, and after a restore nothing else would close that debt.
    if (seen.kind === 'failed') closeNeedless(core, attempt);
  });
}

/** A provider that holds nothing has nothing to return, and a manager must not return it in its place. */
function closeNeedless(core: Core, { id: attemptId, method }: Attempt): void {
  for (const { id, status, way } of giveBacksOf(core.store, attemptId)) {
    if (status === 'stuck' && way === method)
      closeGiveBack(core, id, { status: 'done', way, by: 'Guichet', note: 'rien n’est débité' });
  }
}

/** How much more the provider holds than our books say that it should. */
function differenceOf(attempt: Attempt, taken: number, giveBacks: GiveBack[], held: number): number {
  const { state, method, saleOrigin } = attempt;
  if (state.status !== 'paid') return 0;
  const total = (which: (giveBack: GiveBack) => boolean): number =>
    sum(giveBacks.filter(which).map(({ amount }) => amount));

  // A provider's ledger follows each refund and each surplus by itself, and misses only what was never paid.
  if (taken > 0)
    return counts(attempt)
      ? Math.min(0, taken + total(({ reason }) => reason === 'outside') - state.amount)
      : 0;

  const gone = total(({ status, way }) => status === 'done' && way === method);
  const difference = held - Math.max(0, state.amount + total(({ reason }) => reason === 'surplus') - gone);
  // A deposit's excess over the manager's figure is only reserved: its capture or its release frees it.
  return saleOrigin === 'deposit' ? Math.min(0, difference) : difference;
}

/** Writes down that a provider holds more for a paid attempt than our books say, or less. */
export function correctBooks(core: Core, payments: Payments, attempt: Attempt, difference: number): void {
  core.store.write(() => {
    if (difference > 0) oweBack(core, attempt, { reason: 'surplus', amount: difference });
    if (difference >= 0 || !counts(attempt)) return;
    // A sale that is still open stops counting on the payment. A completed one gets a correction.
    if (attempt.saleStatus === 'open') payments.apply(attempt.id, { kind: 'withdraw', reason: 'reversed' });
    else oweBack(core, attempt, { reason: 'outside', amount: -difference });
  });
}
