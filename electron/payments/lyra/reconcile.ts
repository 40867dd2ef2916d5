import { sum } from '../../../shared/money.ts';
import { awaitsValidation } from '../../connectors/lyra/transaction.ts';
import type { Core } from '../../platform/core/core.ts';
import type { JobResult } from '../../platform/store/queue.ts';
import { mayMoveMoney } from '../../site/hand-over.ts';
import { loadAttempt } from '../attempts.ts';
import { dropCapture } from '../captures.ts';
import { closeGiveBack, type GiveBack, giveBacksOf, reopenGiveBack, returnedToCard } from '../give-backs.ts';
import { counts } from '../machine.ts';
import type { Payments } from '../payments.ts';
import { correctBooks } from '../second-opinion.ts';
import { debits, everHeld, held, isLive, isRemitted } from './ledger.ts';
import type { LyraAttempt } from './notes.ts';
import { type Lyra, lookUp } from './orders.ts';

const WATCH_PAUSE_MS = 12 * 3_600_000;

function total(giveBacks: GiveBack[]): number {
  return sum(giveBacks.map(({ amount }) => amount));
}

/**
 * Compares what Lyra holds for a paid attempt with what our books say, and writes down the difference.
 * True if money that counted has gone.
 */
export function reconcile(core: Core, payments: Payments, attemptId: string): boolean {
  const { store } = core;
  const attempt: LyraAttempt = loadAttempt(store, attemptId);
  const { state, notes, method } = attempt;
  if (state.status !== 'paid' || !notes.ledger) return false;
  const { ledger } = notes;
  if (!debits(ledger).some(({ status }) => awaitsValidation(status))) dropCapture(store, attemptId);
  const giveBacks = giveBacksOf(store, attemptId);
  const ours = giveBacks.filter(({ way, reason }) => way === method && reason !== 'outside');
  const taken = state.amount + total(giveBacks.filter(({ reason }) => reason === 'surplus'));
  const gone = Math.min(everHeld(ledger), taken) - held(ledger);

  // A sum that the till could not return has since been returned from the Back Office.
  const stuck = ours.find(
    ({ status, amount }) => status === 'stuck' && amount <= gone - returnedToCard(giveBacks),
  );
  if (stuck) closeGiveBack(core, stuck.id, { status: 'done', way: method, by: 'Back Office', note: null });

  const done = ours.filter(({ status }) => status === 'done');
  const excess = held(ledger) - (taken - total(done));
  const bounced = ledger.some((entry) => entry.operation === 'CREDIT' && entry.peak > 0 && !isLive(entry));
  const unreturned =
    bounced && excess > 0 ? (done.findLast(({ amount }) => amount === excess) ?? done.at(-1)) : undefined;
  const lost = gone - total(giveBacks);
  if ((excess > 0 || lost > 0) && !mayMoveMoney(store, attempt.saleId)) {
    // Another till may have refunded the sale, which only the hub can tell.
    if (!core.queue.has('site-books', attemptId)) store.write(() => core.queue.add('site-books', attemptId));
    return false;
  }
  if (unreturned) reopenGiveBack(core, unreturned.id, 'LYRA_REFUND_REFUSED');
  else if (excess > 0 || lost > 0) correctBooks(core, payments, attempt, excess > 0 ? excess : -lost);
  return lost > 0 && counts(attempt);
}

/** Whether a paid attempt's money is still to come, on a later day than an ordinary payment's. */
export function isDeferred({ settings }: Lyra, attempt: LyraAttempt): boolean {
  const later =
    attempt.notes.instalments !== undefined ||
    settings.manualValidation ||
    (settings.captureDelayDays ?? 0) > 0;
  return later && awaitsRemittance(attempt);
}

/** Whether Lyra has yet to send some of a paid attempt's money to the bank. */
export function awaitsRemittance({ state, notes }: LyraAttempt): boolean {
  return (
    state.status === 'paid' && debits(notes.ledger ?? []).some((debit) => isLive(debit) && !isRemitted(debit))
  );
}

/** The queue's worker for deferred money: with no listener, a refused instalment is learnt only by asking. */
export async function watchDeferred(
  core: Core,
  payments: Payments,
  lyra: Lyra,
  attemptId: string,
  isWatched: (attempt: LyraAttempt) => boolean,
): Promise<JobResult> {
  const [attempt, lookup] = await lookUp(
    lyra,
    loadAttempt(core.store, attemptId),
    payments.remember(attemptId),
  );
  reconcile(core, payments, attemptId);
  return lookup.kind !== 'cannot-ask' && isWatched(attempt)
    ? { kind: 'again', inMs: WATCH_PAUSE_MS }
    : { kind: 'done' };
}
