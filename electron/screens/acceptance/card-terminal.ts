import { TERMINAL_TRIAL_AMOUNT } from '../../../shared/contract/acceptance.ts';
import { isUnsettled } from '../../../shared/payment.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { isTraining } from '../../books/day/day.ts';
import { type Attempt, attemptsOf } from '../../payments/attempts.ts';
import { isAtCardTerminal } from '../../payments/card-terminal/by-terminal.ts';
import { type GiveBack, giveBacksOf } from '../../payments/give-backs.ts';
import { isVouched } from '../../payments/machine.ts';
import { isRestored } from '../../payments/restored.ts';
import { abandonSale, pay } from '../../selling/sales/checkout.ts';
import { loadSale, openSale } from '../../selling/sales/sales.ts';
import type { Run } from './runs.ts';
import { Halt, type Site, type Stage, type Step, type Trial } from './trial.ts';

/*
 * The site's terminal takes real money, so this is an ordinary payment, for a sale that never wants it: the
 * transaction that counts it also owes it back (`app/wiring.ts`). The queue and « À vérifier » keep the
 * promise, whatever becomes of the trial. This step only starts the payment, and watches.
 */

function moneyOf(
  { core }: Site,
  { notes }: Run,
): { attempt?: Attempt | undefined; owed?: GiveBack | undefined } {
  const attempt = notes.saleId === undefined ? undefined : attemptsOf(core.store, notes.saleId)[0];
  return { attempt, owed: attempt && giveBacksOf(core.store, attempt.id).at(-1) };
}

function charge(trial: Trial): void {
  const { core, payments } = trial;
  if (isTraining(core.store)) throw new Refusal('other-environment');
  if (isAtCardTerminal(core.store)) throw new Refusal('payment-in-progress');
  const line = { id: 1, sku: null, name: 'Recette', unitPrice: TERMINAL_TRIAL_AMOUNT, quantity: 1 };
  const lines = [{ ...line, vatRate: core.settings.defaultVatRate, ancvEligible: false, discount: null }];
  const saleId = openSale(core, 'acceptance', { lines, discount: null });
  trial.run.notes.saleId = saleId;
  pay(core, payments, loadSale(core.store, saleId), { method: 'card-terminal' });
}

function closeSale({ core, payments, run }: Trial): void {
  const { saleId } = run.notes;
  if (saleId === undefined || isRestored(core.store, saleId)) return;
  const { status, awaited } = loadSale(core.store, saleId);
  if (status === 'open' && !awaited) abandonSale(core, payments, saleId);
}

function watchPayment(trial: Trial, attempt: Attempt): void {
  const { state, asked } = attempt;
  const code = state.status === 'unknown' ? state.cause : state.status === 'failed' ? state.reason : '';
  trial.record({
    what: 'Card terminal: payment',
    sent: { amount: asked },
    outcome: `${state.status} ${code}`.trim(),
  });
  if (state.status === 'unknown') trial.note({ setback: state.cause });
  if (isUnsettled(state)) trial.ask(state.status === 'unknown' ? 'card-unknown' : 'card-pay');
  else if (trial.run.findings['terminal-payment']) return;
  else if (isVouched(attempt) || attempt.withdrawal?.reason === 'denied')
    trial.find('terminal-payment', 'differs', 'terminal-silent', trial.run.notes.setback ?? '-');
  else if (state.status === 'paid') trial.find('terminal-payment', 'agrees', 'terminal-confirmed');
}

function watchRefund(trial: Trial, { status, way, cause, amount }: GiveBack): void {
  trial.record({
    what: 'Card terminal: refund',
    sent: { amount },
    outcome: `${status} ${cause ?? ''}`.trim(),
  });
  if (cause !== null) trial.note({ setback: cause });
  if (status === 'owed' || status === 'stuck') {
    trial.ask(status === 'owed' ? 'card-refund' : 'card-stuck');
    return;
  }
  if (status === 'done' && way === 'card-terminal')
    trial.find('terminal-refund', 'agrees', 'terminal-confirmed');
  else trial.find('terminal-refund', 'differs', 'refunded-otherwise', trial.run.notes.setback ?? '-');
  trial.end();
}

const WATCHING: Stage = {
  pauseMs: 500,
  limitMs: Number.POSITIVE_INFINITY,
  watch(trial) {
    const { attempt, owed } = moneyOf(trial, trial.run);
    if (!attempt) throw new Halt('NOT_STARTED');
    closeSale(trial);
    watchPayment(trial, attempt);
    if (owed) watchRefund(trial, owed);
    else if (attempt.state.status === 'failed') throw new Halt(attempt.state.reason);
  },
  shows(site, run) {
    const { attempt, owed } = moneyOf(site, run);
    if (owed) return owed.status === 'stuck' ? { reviewId: owed.id, cause: owed.cause } : {};
    return attempt?.state.status === 'unknown' ? { reviewId: attempt.id, cause: attempt.state.cause } : {};
  },
};

export const cardTerminal: Step = {
  points: ({ core }) => (core.settings.cardTerminal ? ['terminal-payment', 'terminal-refund'] : []),
  first: 'card-pay',
  open: charge,
  stages: { 'card-pay': WATCHING, 'card-unknown': WATCHING, 'card-refund': WATCHING, 'card-stuck': WATCHING },
  // Only the watch ends a run, once the money is settled and the sale is closed.
  holdsMoney: true,
};
