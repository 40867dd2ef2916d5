import type { Input } from '../../../shared/contract/commands.ts';
import { isOnDevice, isRemoteMethod } from '../../../shared/means.ts';
import type { Proof } from '../../../shared/payment.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { requireEnvironment } from '../../books/day/day.ts';
import { recordAction } from '../../books/journal/journal.ts';
import { type Attempt, loadAttempt } from '../../payments/attempts.ts';
import { type DepositNotes, dropCapture } from '../../payments/captures.ts';
import { reconcile } from '../../payments/lyra/reconcile.ts';
import { counts, type Observation } from '../../payments/machine.ts';
import type { Payments } from '../../payments/payments.ts';
import { clearRestored, isRestored, listRestored, markRestored } from '../../payments/restored.ts';
import { confront, isFinalWord } from '../../payments/second-opinion.ts';
import type { Core } from '../../platform/core/core.ts';
import type { JobResult } from '../../platform/store/queue.ts';
import { completeDeposit } from '../../selling/follow-ups/deposits.ts';
import { stopFollowing } from '../../selling/follow-ups/list.ts';
import { abandonSale } from '../../selling/sales/checkout.ts';
import { completeIfPaid } from '../../selling/sales/completion.ts';
import { isFollowed, loadSale, type Sale } from '../../selling/sales/sales.ts';
import { findTerms } from '../../selling/tenders/definitions.ts';
import { listUndelivered, markAllDelivered } from '../../selling/tickets/custody.ts';
import { undeliveredTickets } from '../../selling/tickets/tickets.ts';

const NOT_SET_UP: Observation = { kind: 'unsure', cause: 'NOT_SET_UP' };

/**
 * The queue's worker for a sale that a restore brought back. It only reads, and books what providers say.
 * Whatever they cannot know, such as whether tickets were handed over, is left to a manager.
 */
export async function askAboutRestored(core: Core, payments: Payments, saleId: string): Promise<JobResult> {
  const { store, clock } = core;
  for (const attempt of loadSale(store, saleId).attempts) {
    const { id, method, state } = attempt;
    if (!isRemoteMethod(method) || isOnDevice(method) || state.status === 'failed') continue;
    const seen = (await payments.providers[method]?.read(attempt, payments.remember(id))) ?? NOT_SET_UP;
    // A manager may have decided meanwhile, and the sale gone on.
    if (!isRestored(store, saleId)) return { kind: 'done' };
    if (seen.kind === 'unsure' && !seen.needsManager) {
      store.write(() => listRestored(store, saleId, clock.now(), seen.cause));
      return { kind: 'retry' };
    }
    store.write(() => learn(core, payments, id, seen));
  }

  store.write(() => {
    if (loadSale(store, saleId).tenders.length > 0) completeIfPaid(core, saleId);
    if (needsManager(core, loadSale(store, saleId))) listRestored(store, saleId, clock.now(), null);
    else clearRestored(store, saleId);
  });
  core.queue.hurry('deposit', saleId);
  return { kind: 'done' };
}

function learn(core: Core, payments: Payments, attemptId: string, seen: Observation): void {
  payments.apply(attemptId, seen);
  const attempt = loadAttempt(core.store, attemptId);
  if (attempt.state.status !== 'paid') return;
  if (seen.kind === 'paid' && !seen.proof.toValidate) noteCapture(core, payments, attempt, seen.amount);
  if (isFinalWord(seen)) confront(core, payments, attemptId, seen);
  reconcile(core, payments, attemptId);
}

/** Money that was only reserved in the backup has been claimed since, and a deposit perhaps only in part. */
function noteCapture(core: Core, payments: Payments, attempt: Attempt, amount: number): void {
  dropCapture(core.store, attempt.id);
  if (attempt.saleOrigin !== 'deposit' || !counts(attempt)) return;
  payments.remember<DepositNotes>(attempt.id)({ claim: amount });
  completeDeposit(core, payments, attempt.id);
}

function needsManager({ store }: Core, sale: Sale): boolean {
  // ANCV knows all that can happen to a deposit.
  if (sale.origin === 'deposit') return false;
  if (sale.status !== 'open') return isFollowed(sale) || undeliveredTickets(store, sale.id).length > 0;
  // Had its customer paid in any other way, the request would have been withdrawn.
  return !(sale.awaited?.notes.remote && sale.awaited.state.status === 'pending');
}

/** A manager's word on what became of a sale after the backup. It moves no money. */
export function settleRestored(
  core: Core,
  payments: Payments,
  { saleId, ended, rest }: Input<'review.settle-restored'>,
  by: string,
): void {
  const { store } = core;
  const sale = loadSale(store, saleId);
  if (!isRestored(store, saleId)) throw new Refusal('stale');
  // A payment that the provider has yet to tell of would be taken for an unwanted one.
  if (ended && core.queue.has('restored', saleId)) throw new Refusal('restored-unanswered');
  requireEnvironment(core, sale);

  store.write(() => {
    recordAction(core, by, 'dismiss', sale.reference);
    if (ended && sale.status === 'open' && sale.tenders.length > 0)
      recordRest(core, payments, sale, rest, by);
    clearRestored(store, saleId);
    if (ended) {
      if (sale.status === 'open' && sale.tenders.length === 0) abandonSale(core, payments, saleId);
      markAllDelivered(store, saleId);
      stopFollowing(store, saleId);
      // If a payment that nobody could read turns out to be the one that paid, it must not go back by itself.
      if (sale.awaited) markRestored(store, saleId);
    } else if (!isFollowed(sale)) listUndelivered(store, saleId, core.clock.now());
  });
}

function recordRest(
  core: Core,
  payments: Payments,
  sale: Sale,
  method: Input<'review.settle-restored'>['rest'],
  operator: string,
): void {
  const { id: saleId, remaining: asked, awaited } = sale;
  if (awaited) payments.apply(awaited.id, { kind: 'withdraw', reason: 'abandoned' });
  if (asked === 0) completeIfPaid(core, saleId);
  else if (!method) throw new Refusal('bad-input', 'rest');
  else {
    const request = { saleId, operator, asked, beneficiary: null, notes: {} };
    if (typeof method === 'object')
      payments.take({ ...request, method: 'own' }, lostProof(core, method.tender, asked));
    else payments.take({ ...request, method }, method === 'card-manual' ? {} : { handed: asked });
  }
}

/** The pieces were lost with the rest of the sale, so one with no reference stands for them. */
function lostProof({ store }: Core, id: string, value: number): Proof {
  const terms = findTerms(store, id);
  if (!terms) throw new Refusal('method-not-set-up', id);
  const { name, paper, refund } = terms;
  return { handed: value, own: { id, name, paper, refund, pieces: [{ value }], change: 0 } };
}
