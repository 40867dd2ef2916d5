import type { GiveBackView } from '../../shared/contract/views.ts';
import { type GiveBackStatus, isCounterMethod } from '../../shared/payment.ts';
import { Refusal } from '../../shared/refusal.ts';
import type { Core } from '../core.ts';
import { record } from '../fiscal/journal.ts';
import type { JobResult } from '../store/queue.ts';
import type { Store } from '../store/store.ts';
import { type Attempt, loadAttempt } from './attempts.ts';
import type { Providers, RefundOutcome } from './provider.ts';

/** Money that an attempt took and that no sale wants. */
export interface GiveBack extends GiveBackView {
  attemptId: string;
  createdAt: number;
  /** Why the last try did not work. */
  cause: string | null;
}

const SELECT = `SELECT g.id, attempt_id AS attemptId, reference, method, amount, g.status, cause,
  g.created_at AS createdAt FROM give_backs g JOIN attempts a ON a.id = attempt_id JOIN sales s ON s.id = sale_id`;

export function loadGiveBack(store: Store, id: string): GiveBack {
  const row = store.get<GiveBack>(`${SELECT} WHERE g.id = ?`, id);
  if (!row) throw new Refusal('not-found');
  return row;
}

export function giveBacksView(store: Store): GiveBackView[] {
  return store
    .all<GiveBack>(`${SELECT} WHERE NOT seen ORDER BY g.created_at`)
    .map(({ id, reference, method, amount, status }) => ({ id, reference, method, amount, status }));
}

export function unpaidGiveBacks(store: Store): GiveBack[] {
  return store.all(`${SELECT} WHERE g.status IN ('owed', 'stuck') ORDER BY g.created_at`);
}

export function markSeen(store: Store, id: string): void {
  store.draft(() => store.run('UPDATE give_backs SET seen = 1 WHERE id = ?', id));
}

/** Call it in the transaction that leaves an attempt both paid and withdrawn. */
export function oweBack(core: Core, attempt: Attempt): void {
  if (attempt.state.status !== 'paid') throw new Error('Only a paid attempt can be given back.');
  const id = core.newId();
  core.store.run(
    "INSERT INTO give_backs (id, attempt_id, amount, created_at, status) VALUES (?, ?, ?, ?, 'owed')",
    id,
    attempt.id,
    // The customer gets back the very vouchers handed over, even if they were worth more than they paid for.
    attempt.state.proof.handed ?? attempt.state.amount,
    core.clock.now(),
  );
  if (isCounterMethod(attempt.method))
    closeGiveBack(core, id, { status: 'done', by: core.operator, note: null });
  else core.queue.add('give-back', id);
}

export interface Closing {
  status: Extract<GiveBackStatus, 'done' | 'manual'>;
  by: string;
  note: string | null;
}

export function closeGiveBack(core: Core, id: string, { status, by, note }: Closing): void {
  const { store } = core;
  store.write(() => {
    const { attemptId, amount } = loadGiveBack(store, id);
    const { saleId, reference, method, state } = loadAttempt(store, attemptId);
    const proof = state.status === 'paid' ? state.proof : {};
    store.run('UPDATE give_backs SET status = ?, cause = NULL WHERE id = ?', status, id);
    record(core, 'give-back', {
      saleId,
      reference,
      operator: by,
      attemptId,
      method,
      amount,
      proof,
      status,
      note,
    });
  });
}

/** The queue's worker: one try at having the provider return the money. */
export async function giveBack(core: Core, providers: Providers, id: string): Promise<JobResult> {
  const { store } = core;
  const owed = loadGiveBack(store, id);
  if (owed.status !== 'owed') return { kind: 'done' };

  const attempt = loadAttempt(store, owed.attemptId);
  const provider = providers[attempt.method];
  const outcome: RefundOutcome = provider
    ? await provider.refund(attempt)
    : { kind: 'unsure', cause: 'NOT_SET_UP' };
  core.log.info({ giveBackId: id, attemptId: attempt.id, outcome }, 'give-back');

  if (outcome.kind === 'done') {
    closeGiveBack(core, id, { status: 'done', by: attempt.operator, note: null });
    return { kind: 'done' };
  }
  const status: GiveBackStatus = outcome.kind === 'refused' ? 'stuck' : 'owed';
  store.write(() =>
    store.run('UPDATE give_backs SET status = ?, cause = ? WHERE id = ?', status, outcome.cause, id),
  );
  return { kind: status === 'stuck' ? 'done' : 'retry' };
}
