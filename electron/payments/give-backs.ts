import { type GiveBackView, LISTED_MAX } from '../../shared/contract/views.ts';
import { isCard, isOnDevice, isRemoteMethod, type Way } from '../../shared/means.ts';
import { sum } from '../../shared/money.ts';
import type { GiveBackReason, GiveBackStatus } from '../../shared/payment.ts';
import { Refusal } from '../../shared/refusal.ts';
import { bookInDay } from '../books/day/closings.ts';
import type { Core } from '../platform/core/core.ts';
import type { EventKind } from '../platform/core/events.ts';
import type { Store } from '../platform/store/store.ts';
import { type Attempt, loadAttempt } from './attempts.ts';
import { tellOfConnect } from './connect-news.ts';
import { isRestored, RESTORED } from './restored.ts';

/** The notes that a provider keeps between two tries at a give-back. */
export interface GiveBackNotes {
  /** When a request that must not be repeated was sent. */
  sentAt?: number | undefined;
  heldWhenSent?: number;
  /** How long the answer to that request has been waited for, and when the wait was last counted. */
  waited?: { ms: number; at: number } | undefined;
  /** The sum that the provider should still hold for the payment after this give-back. */
  keep?: number | undefined;
  failures?: number;
  /** When a manager asked for another try. */
  askedAt?: number;
}

/** Money that an attempt took, on its way back to the customer. */
export interface GiveBack extends GiveBackView {
  attemptId: string;
  reason: GiveBackReason;
  refundId: string | null;
  firstWay: Way;
  createdAt: number;
  /** Why the last try did not work. */
  cause: string | null;
  notes: GiveBackNotes;
  /** 1 if another terminal made it, and this is only a copy. */
  elsewhere: number;
}

/** Money that was owed to a customer has now gone back. */
export const moneyReturned: EventKind<GiveBack> = { name: 'money returned' };

const SELECT = `SELECT g.id, attempt_id AS attemptId, reference, reason, refund_id AS refundId, way, amount, g.status,
  first_way AS firstWay, cause, g.notes, elsewhere, g.created_at AS createdAt
  FROM give_backs g JOIN attempts a ON a.id = attempt_id JOIN sales s ON s.id = sale_id`;

function select(store: Store, condition: string, ...values: (string | number)[]): GiveBack[] {
  return store
    .all<Omit<GiveBack, 'notes'> & { notes: string }>(`${SELECT} WHERE ${condition}`, ...values)
    .map((row) => ({ ...row, notes: JSON.parse(row.notes) }));
}

export function loadGiveBack(store: Store, id: string): GiveBack {
  const [giveBack] = select(store, 'g.id = ?', id);
  if (!giveBack) throw new Refusal('not-found');
  return giveBack;
}

export function giveBacksOf(store: Store, attemptId: string): GiveBack[] {
  return select(store, 'attempt_id = ? ORDER BY g.rowid', attemptId);
}

/** The give-backs that are still owed or stuck, oldest first. */
export function unpaidGiveBacks(store: Store, most = -1): GiveBack[] {
  return select(store, "g.status IN ('owed', 'stuck') ORDER BY g.created_at LIMIT ?", most);
}

/** Money that went back outside the till, and that no manager has seen yet. */
export function unseenLosses(store: Store, most: number): GiveBack[] {
  return select(store, "NOT seen AND reason = 'outside' ORDER BY g.created_at LIMIT ?", most);
}

/** The latest give-backs whose end the cashier has yet to see, oldest first. */
export function giveBacksView(store: Store): GiveBackView[] {
  return select(
    store,
    "NOT seen AND reason <> 'outside' ORDER BY g.created_at DESC, g.rowid DESC LIMIT ?",
    LISTED_MAX,
  )
    .toReversed()
    .map(({ id, attemptId, reference, way, amount, status }) => {
      const state = way === 'paper-voucher' || way === 'own' ? loadAttempt(store, attemptId).state : null;
      const { handed, own } = state?.status === 'paid' ? state.proof : {};
      return {
        ...{ id, reference, way, amount, status },
        ...(handed !== undefined && { handed }),
        ...(own && { own: { id: own.id, name: own.name, paper: own.paper, pieces: own.pieces } }),
      };
    });
}

export function giveBacksOfRefund(store: Store, saleId: string, refundId: string): GiveBack[] {
  return select(store, 'sale_id = ? AND refund_id = ? ORDER BY g.rowid', saleId, refundId);
}

/** Clears finished give-backs from the till. Left for the next customer, « Rendez » could be obeyed twice. */
export function markSettledSeen(store: Store): void {
  store.run(
    "UPDATE give_backs SET seen = 1 WHERE NOT seen AND reason <> 'outside' AND status IN ('done', 'manual')",
  );
}

export function markSeen(store: Store, id: string): void {
  store.draft(() => store.run('UPDATE give_backs SET seen = 1 WHERE id = ?', id));
}

export function markUnseen(store: Store, id: string): void {
  store.run('UPDATE give_backs SET seen = 0 WHERE id = ?', id);
}

/** Stops the unpaid give-backs after a restore, since any of them may have gone back since the backup. */
export function stopUnpaidGiveBacks(store: Store): void {
  for (const { attemptId } of unpaidGiveBacks(store)) tellOfConnect(store, attemptId);
  store.run("UPDATE give_backs SET status = 'stuck', cause = ? WHERE status IN ('owed', 'stuck')", RESTORED);
}

export interface Debt {
  reason: GiveBackReason;
  amount: number;
  /** How the money goes back: as it was paid, unless a manager chose another way. */
  way?: Way;
  refundId?: string;
}

/** Records that money is owed back, and starts returning it. Call it in the transaction of its cause. */
export function oweBack(
  core: Core,
  attempt: Attempt,
  { reason, amount, way = attempt.method, refundId }: Debt,
): void {
  const id = core.newId();
  core.store.run(
    `INSERT INTO give_backs (id, attempt_id, reason, refund_id, way, first_way, amount, created_at, status, notes, seen)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, 'owed', '{}', ?)`,
    id,
    attempt.id,
    reason,
    refundId ?? null,
    way,
    way,
    amount,
    core.clock.now(),
    // A kiosk or a shop tells its customer by itself, and staff hear of it only if it fails.
    Number(['kiosk', 'shop'].includes(attempt.saleOrigin) && reason === 'unwanted'),
  );
  tellOfConnect(core.store, attempt.id);
  if (reason === 'outside' || !isRemoteMethod(way))
    closeGiveBack(core, id, { status: 'done', way, by: core.operator(), note: null });
  else if (reason !== 'refund' && isRestored(core.store, attempt.saleId))
    changeGiveBack(core.store, id, { status: 'stuck', cause: RESTORED });
  else core.queue.add('give-back', attempt.id);
}

export type GoneBack = Pick<GiveBack, 'id' | 'attemptId' | 'reason' | 'way' | 'amount' | 'createdAt'>;

/** Notes money that another terminal has returned, so that it is neither returned again nor taken for a loss. */
export function mirrorGiveBack(
  store: Store,
  { id, attemptId, reason, way, amount, createdAt }: GoneBack,
): void {
  store.run(
    `INSERT INTO give_backs (id, attempt_id, reason, way, first_way, amount, created_at, status, notes, seen, elsewhere)
     VALUES (?, ?, ?, ?, ?, ?, ?, 'done', '{}', 1, 1) ON CONFLICT (id) DO UPDATE SET way = excluded.way WHERE elsewhere`,
    ...[id, attemptId, reason, way, way, amount, createdAt],
  );
}

export function changeGiveBack(
  store: Store,
  id: string,
  change: Partial<Pick<GiveBack, 'status' | 'cause' | 'notes' | 'way'>>,
): void {
  store.write(() => {
    const before = loadGiveBack(store, id);
    const { status, cause, notes, way } = { ...before, ...change };
    // A failure is shown even if the cashier has put away the notice that it was under way.
    if (status === 'stuck' && before.status !== 'stuck') markUnseen(store, id);
    if (status !== before.status || way !== before.way) tellOfConnect(store, before.attemptId);
    store.run(
      'UPDATE give_backs SET status = ?, cause = ?, notes = ?, way = ? WHERE id = ?',
      status,
      cause,
      JSON.stringify(notes),
      way,
      id,
    );
  });
}

export interface GiveBackEnd {
  status: Extract<GiveBackStatus, 'done' | 'manual'>;
  way: Way;
  by: string;
  note: string | null;
}

export function closeGiveBack(core: Core, id: string, { status, way, by, note }: GiveBackEnd): void {
  core.store.write(() => {
    changeGiveBack(core.store, id, { status, way, cause: null });
    journal(core, id, by, note);
    const closed = loadGiveBack(core.store, id);
    core.events.emit(moneyReturned, closed);
    if (closed.refundId !== null && core.settings.printer) core.queue.add('refund-slip', closed.refundId);
  });
}

/** Reopens a give-back wrongly thought done. Its new journal row, marked `stuck`, undoes the earlier one. */
export function reopenGiveBack(core: Core, id: string, cause: string): void {
  core.store.write(() => {
    changeGiveBack(core.store, id, { status: 'stuck', cause, notes: {} });
    journal(core, id, core.operator(), null);
  });
}

/** Sends a give-back through the payment's provider, once the customer has handed its cash back. */
export function redirectGiveBack(core: Core, id: string, attempt: Attempt): void {
  reopenGiveBack(core, id, 'WHOLE_ONLY');
  changeGiveBack(core.store, id, { status: 'owed', way: attempt.method, cause: null });
  core.queue.add('give-back', attempt.id);
}

function journal(core: Core, giveBackId: string, operator: string, note: string | null): void {
  const { attemptId, amount, reason, refundId, way, firstWay, status } = loadGiveBack(core.store, giveBackId);
  const { saleId, reference, environment, method, state } = loadAttempt(core.store, attemptId);
  const proof = state.status === 'paid' ? state.proof : {};
  bookInDay(core, 'give-back', {
    environment,
    giveBackId,
    saleId,
    reference,
    operator,
    attemptId,
    method,
    proof,
    reason,
    refundId,
    amount,
    way,
    firstWay,
    status,
    note,
  });
}

/** The sum booked as returned to the card that paid, through the till or the provider's Back Office. */
export function returnedToCard(giveBacks: GiveBack[]): number {
  const closed = giveBacks.filter(({ status }) => status === 'done' || status === 'manual');
  return sum(closed.filter(({ way }) => isCard(way) && !isOnDevice(way)).map(({ amount }) => amount));
}
