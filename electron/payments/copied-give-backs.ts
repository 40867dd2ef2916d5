import type { Entries } from '../../shared/journal/entries.ts';
import type { Store } from '../platform/store/store.ts';
import { findAttempt, saveAttempt } from './attempts.ts';
import type { GiveBack } from './give-backs.ts';
import { giveBacksOf } from './give-backs.ts';
import { RESTORED } from './restored.ts';

// Give-backs that were begun in another folder: a dead terminal's, or this one's before a restore.

export type GiveBackCopy = Pick<
  GiveBack,
  | 'id'
  | 'attemptId'
  | 'reason'
  | 'refundId'
  | 'way'
  | 'firstWay'
  | 'amount'
  | 'createdAt'
  | 'status'
  | 'notes'
>;

/** One that is unpaid is stopped, since it may have gone back meanwhile. */
function save(store: Store, copy: GiveBackCopy, elsewhere: boolean): void {
  const { id, attemptId, reason, refundId, way, firstWay, amount, createdAt, status, notes } = copy;
  const unpaid = status === 'owed' || status === 'stuck';
  store.run(
    `INSERT INTO give_backs
       (id, attempt_id, reason, refund_id, way, first_way, amount, created_at, status, cause, notes, seen, elsewhere)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 1, ?) ON CONFLICT (id) DO UPDATE SET
       (way, status, cause, notes, elsewhere) = (excluded.way, excluded.status, excluded.cause, excluded.notes, excluded.elsewhere)`,
    ...[id, attemptId, reason, refundId, way, firstWay, amount, createdAt],
    ...[
      unpaid ? 'stuck' : status,
      unpaid ? RESTORED : null,
      JSON.stringify(notes),
      Number(elsewhere && !unpaid),
    ],
  );
}

const isOwnRefund = (store: Store, refundId: string | null): boolean =>
  store.get('SELECT 1 FROM refunds WHERE id = ?', refundId) !== undefined;

/** A part of another terminal's refund has the id under which a copy of its sale would list it. */
function asKnownHere(store: Store, copy: GiveBackCopy): GiveBackCopy {
  const { refundId, attemptId } = copy;
  if (refundId === null) return copy;
  if (!isOwnRefund(store, refundId)) return { ...copy, id: `${refundId} ${attemptId}`, refundId: null };
  return {
    ...copy,
    id: giveBacksOf(store, attemptId).find((each) => each.refundId === refundId)?.id ?? copy.id,
  };
}

/** Stores a give-back as a journal's row tells it. The row also tells all that is left of a payment nobody wanted. */
export function copyJournalledGiveBack(
  store: Store,
  entry: Entries['give-back'],
  at: number,
  elsewhere: boolean,
): void {
  const { giveBackId: id, attemptId, saleId, method, amount, proof, operator } = entry;
  if (!findAttempt(store, attemptId))
    saveAttempt(store, {
      ...{
        id: attemptId,
        saleId,
        method,
        asked: amount,
        beneficiary: null,
        operator,
        createdAt: at,
        notes: {},
      },
      state: { status: 'paid', amount, proof },
      withdrawal: { reason: 'abandoned', at },
    });
  save(store, asKnownHere(store, { ...entry, id, createdAt: at, notes: {} }), elsewhere);
}

/** Stores a give-back that has yet to be known here. What this terminal has itself ended stays so. */
export function copyGiveBack(store: Store, copy: GiveBackCopy): void {
  const here = asKnownHere(store, copy);
  const known = giveBacksOf(store, copy.attemptId).find(({ id }) => id === here.id);
  if (!known || known.elsewhere || known.cause === RESTORED) save(store, here, true);
}
