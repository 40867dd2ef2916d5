import { sum } from '../../../shared/money.ts';
import type { Core } from '../../core.ts';
import { awaitsValidation } from '../../lyra/transaction.ts';
import { loadAttempt } from '../attempts.ts';
import { dropCapture } from '../captures.ts';
import { giveBacksOf } from '../give-backs.ts';
import { counts } from '../machine.ts';
import type { Payments } from '../payments.ts';
import { correct } from '../second-opinion.ts';
import { debits, everHeld, held } from './ledger.ts';

/**
 * Compares what Lyra holds for a paid attempt with what our books say, and writes down the difference.
 * True if money that counted has gone.
 */
export function reconcile(core: Core, payments: Payments, attemptId: string): boolean {
  const { store } = core;
  const attempt = loadAttempt(store, attemptId);
  const { state, notes } = attempt;
  if (state.status !== 'paid' || !notes.ledger) return false;
  const { ledger } = notes;
  if (!debits(ledger).some(({ status }) => awaitsValidation(status))) dropCapture(store, attemptId);
  const giveBacks = giveBacksOf(store, attemptId);
  const total = (list: typeof giveBacks): number => sum(list.map((giveBack) => giveBack.amount));
  const surpluses = giveBacks.filter(({ reason }) => reason === 'surplus');

  const surplus = held(ledger) - state.amount - total(surpluses.filter(({ status }) => status !== 'done'));
  const lost = Math.min(everHeld(ledger), state.amount + total(surpluses)) - held(ledger) - total(giveBacks);
  if (surplus > 0 || lost > 0) correct(core, payments, attempt, surplus > 0 ? surplus : -lost);
  return lost > 0 && counts(attempt);
}
