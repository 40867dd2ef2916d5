import type { Deposit } from '../../../shared/contract/follow-ups.ts';
import { formatMoney } from '../../../shared/money.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { depositSlip } from '../../../shared/slip/deposit-slip.ts';
import { requireEnvironment } from '../../books/day/day.ts';
import { requireRightClock } from '../../books/day/wrong-clock.ts';
import { recordAction } from '../../books/journal/journal.ts';
import { captureDeadline } from '../../payments/ancv/transactions.ts';
import { loadAttempt } from '../../payments/attempts.ts';
import {
  type DepositAttempt,
  type DepositNotes,
  findCapture,
  oweCapture,
  saveCapture,
  warnOfCaptureAt,
} from '../../payments/captures.ts';
import type { Payments } from '../../payments/payments.ts';
import { isRestored, requireNotRestored } from '../../payments/restored.ts';
import type { Core } from '../../platform/core/core.ts';
import type { JobResult } from '../../platform/store/queue.ts';
import { queueSlip } from '../printing/print-jobs.ts';
import { summarise } from '../sales/basket.ts';
import { abandonSale } from '../sales/checkout.ts';
import { completeSale, printReceiptIfDue } from '../sales/completion.ts';
import { saleLeftCounter } from '../sales/open-sales.ts';
import { loadSale, lowerBasket, type Sale } from '../sales/sales.ts';
import { aboutSale, type Followed, follow, refundStateOf, stopFollowing } from './list.ts';

// A deposit is a sale that stays open on its reserved money. Only what is captured ever becomes takings.

const WARNING_MS = 24 * 3_600_000;
const LOOK_MS = 15 * 60_000;
const UNSURE_LOOK_MS = 60_000;

/** Nothing can be tried on a deposit once it is held, so its authorisation is its last attempt. */
function authorisationOf({ attempts, origin }: Sale): DepositAttempt {
  const attempt = attempts.at(-1);
  if (origin !== 'deposit' || !attempt) throw new Refusal('not-found');
  return attempt;
}

/** When staff are warned of a deposit: a day before its deadline, or halfway to a nearer one. */
export function warningFrom(attempt: DepositAttempt): number {
  const deadline = captureDeadline(attempt);
  return deadline - Math.min(WARNING_MS, (deadline - attempt.createdAt) / 2);
}

/** Lists a deposit in « Suivi ». Call it in the transaction that finds the money reserved. */
export function holdDeposit(core: Core, payments: Payments, attempt: DepositAttempt): void {
  const { id, saleId, reference, environment, asked: amount, notes } = attempt;
  follow(core.store, saleId, 'deposit', notes.customer ?? '');
  payments.remember<DepositNotes>(id)({ customer: undefined });
  saveCapture(core.store, { attemptId: id, status: 'awaiting', cause: null });
  warnOfCaptureAt(core.store, id, warningFrom(attempt));
  core.queue.add('deposit', saleId);
  if (!core.settings.printer || isRestored(core.store, saleId)) return;
  const summary = summarise(loadSale(core.store, saleId).basket);
  queueSlip(
    core,
    { kind: 'notice', subject: `deposit ${id}`, title: `Caution ${reference}`, expiresAt: null },
    depositSlip(core.settings.shop, environment, {
      reference,
      summary,
      amount,
      deadline: captureDeadline(attempt),
    }),
  );
}

function heldDeposit(core: Core, saleId: string): DepositAttempt {
  const sale = loadSale(core.store, saleId);
  const attempt = authorisationOf(sale);
  requireEnvironment(core, sale);
  requireRightClock(core);
  requireNotRestored(core.store, sale);
  if (sale.status !== 'open' || attempt.notes.claim) throw new Refusal('stale');
  return attempt;
}

export function claimDeposit(
  core: Core,
  payments: Payments,
  saleId: string,
  amount: number,
  by: string,
): void {
  const { id: attemptId, reference, state } = heldDeposit(core, saleId);
  const reserved = state.status === 'paid' ? state.amount : 0;
  if (amount > reserved)
    throw new Refusal('amount-too-large', formatMoney(reserved, core.settings.shop.currency));
  if (core.isDiskFull()) throw new Refusal('disk-full');
  core.store.write(() => {
    payments.remember<DepositNotes>(attemptId)({ claim: amount });
    oweCapture(core, attemptId);
    recordAction(core, by, 'capture', reference);
  });
}

export function releaseDeposit(core: Core, payments: Payments, saleId: string): void {
  heldDeposit(core, saleId);
  core.store.write(() => {
    abandonSale(core, payments, saleId);
    stopFollowing(core.store, saleId);
    core.events.emit(saleLeftCounter, { saleId });
  });
}

/** Records a captured deposit as a sale. Call it in the transaction that learns of the capture. */
export function completeDeposit(core: Core, payments: Payments, attemptId: string): void {
  const { store } = core;
  const { saleId, saleStatus, state, notes }: DepositAttempt = loadAttempt(store, attemptId);
  if (notes.claim === undefined || state.status !== 'paid' || saleStatus !== 'open') return;
  payments.apply(attemptId, { kind: 'captured', amount: notes.claim });
  payments.remember<DepositNotes>(attemptId)({ capturedAt: core.clock.now() });
  lowerBasket(store, loadSale(store, saleId), notes.claim);
  const sale = loadSale(store, saleId);
  completeSale(core, sale);
  if (!isRestored(store, saleId)) printReceiptIfDue(core, sale);
}

/** Gives up a deposit at its deadline. A capture under way is waited for: ANCV may have taken it in time. */
export async function watchDeposit(core: Core, payments: Payments, saleId: string): Promise<JobResult> {
  const sale = loadSale(core.store, saleId);
  if (sale.status !== 'open') return { kind: 'done' };
  const attempt = authorisationOf(sale);
  const capture = findCapture(core.store, attempt.id)?.status;
  const leftMs = captureDeadline(attempt) - core.clock.now();
  if (capture === 'owed' || isRestored(core.store, saleId)) return { kind: 'again', inMs: LOOK_MS };
  if (capture === 'awaiting' && leftMs > 0) return { kind: 'again', inMs: Math.min(leftMs, LOOK_MS) };
  if (capture === 'awaiting' && !core.timekeeper.isSure()) return { kind: 'again', inMs: UNSURE_LOOK_MS };

  core.store.write(() => {
    abandonSale(core, payments, saleId);
    core.events.emit(saleLeftCounter, { saleId });
  });
  return { kind: 'done' };
}

export function describeDeposit(core: Core, sale: Followed): Deposit {
  const { store, clock } = core;
  const attempt = authorisationOf(sale);
  const open = attempt.notes.claim === undefined ? 'held' : 'capturing';
  const state = ({ open, completed: 'captured', abandoned: 'lapsed' } as const)[sale.status];
  return {
    ...aboutSale(sale),
    kind: 'deposit',
    state: refundStateOf(core, sale) ?? state,
    cause: findCapture(store, attempt.id)?.cause ?? null,
    deadline: captureDeadline(attempt),
    due: sale.status === 'open' && clock.now() >= warningFrom(attempt),
  };
}
