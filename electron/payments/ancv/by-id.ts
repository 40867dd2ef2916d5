import type { Attempt } from '../attempts.ts';
import type { Observation } from '../machine.ts';
import { observeSetback, observeUncreated, type Provider } from '../provider.ts';
import {
  type Ancv,
  cancelReason,
  captureDeadline,
  captureTransaction,
  observeTransaction,
  orderOf,
  readTransaction,
  refundTransaction,
} from './transactions.ts';

/** Pays by scanning the customer's code: a transaction is made, and `/payer` sends it to their phone. */
export function ancvById(ancv: Ancv): Provider {
  const { client } = ancv;

  /** An earlier `/payer` may be the very reason for the refusal, or may still be on its way. */
  async function settleRefusal(attempt: Attempt, id: string, code: string): Promise<Observation> {
    const seen = await readTransaction(ancv, attempt, id);
    if (seen.kind !== 'unstarted') return seen;
    await client.cancel(id, 'OTHER');
    const after = await readTransaction(ancv, attempt, id);
    if (after.kind === 'unstarted') return { kind: 'unsure', cause: code };
    return after.kind === 'failed' ? { kind: 'failed', reason: code } : after;
  }

  return {
    notifies: () => ancv.notifyUrl() !== undefined,

    async start(attempt, remember) {
      let id = attempt.notes.transactionId;
      if (id === undefined) {
        const captureBy = attempt.notes.deferred ? captureDeadline(attempt) : undefined;
        const created = await client.createTransaction(orderOf(ancv, attempt), captureBy);
        if (created.kind !== 'ok') return observeSetback(created);
        id = created.value.id;
      }
      if (remember({ transactionId: id, sentAt: ancv.clock.now() }).withdrawal) return { kind: 'unstarted' };

      const answer = await client.payer(id, attempt.beneficiary ?? '', attempt.asked);
      if (answer.kind === 'ok') return observeTransaction(ancv, attempt, answer.value);
      const ambiguous =
        attempt.notes.sentAt !== undefined || answer.code === 'OPERATION_TRANSACTION_NOT_ALLOWED';
      return answer.kind === 'refused' && ambiguous
        ? settleRefusal(attempt, id, answer.code)
        : observeSetback(answer);
    },

    async read(attempt) {
      const id = attempt.notes.transactionId;
      return id === undefined ? observeUncreated(ancv.clock, attempt) : readTransaction(ancv, attempt, id);
    },

    async cancel(attempt) {
      const id = attempt.notes.transactionId;
      if (id !== undefined) await client.cancel(id, cancelReason(attempt));
    },

    capture: (attempt) => captureTransaction(ancv, attempt),

    async refund(attempt, giveBack, { owed }) {
      const id = attempt.notes.transactionId;
      return id === undefined
        ? { kind: 'refused', cause: 'TRANSACTION_NOT_FOUND' }
        : refundTransaction(ancv, attempt, giveBack, owed, id);
    },
  };
}
