import type { PreTransaction } from '../../connectors/ancv/replies.ts';
import type { Attempt } from '../attempts.ts';
import type { Observation } from '../machine.ts';
import {
  observeSetback,
  observeUncreated,
  type Provider,
  REQUEST_LIFETIME_MS,
  type Remember,
} from '../provider.ts';
import {
  type Ancv,
  atStep,
  captureDays,
  captureTransaction,
  orderOf,
  PHONE_STEP_MS,
  readTransaction,
  refundTransaction,
} from './transactions.ts';

/** ANCV counts the time from the scan, which Guichet learns of only at its next read. */
const SCAN_LAG_MS = 10_000;

/** Pays by showing a QR code: a pre-transaction is made, and the customer's phone starts the transaction. */
export function ancvByQr(ancv: Ancv): Provider {
  const { client } = ancv;

  /** Only a pre-transaction that is still CREATED is sent, so the customer never gets two e-mails. */
  async function sendByEmail(
    attempt: Attempt,
    id: string,
    to: string,
    remember: Remember,
  ): Promise<Observation> {
    const sent = await client.contact(id, to.includes('@') ? { contact: to } : { beneficiaryId: to });
    // An earlier try has just landed, or the state has moved otherwise: the next read tells.
    if (sent.kind === 'refused' && sent.code === 'OPERATION_PRE_TRANSACTION_NOT_ALLOWED')
      return { kind: 'unsure', cause: sent.code };
    if (sent.kind !== 'ok') return observeSetback(sent);
    remember({ sentAt: ancv.clock.now() });
    return awaitScan(attempt);
  }

  return {
    notifies: () => ancv.notifyUrl() !== undefined,

    async start(attempt, remember) {
      let id = attempt.notes.preTransactionId;
      if (id === undefined) {
        const created = await client.createPreTransaction(
          orderOf(ancv, attempt),
          expiryOf(attempt),
          attempt.notes.deferred ? captureDays(attempt) : undefined,
        );
        if (created.kind !== 'ok') return observeSetback(created);
        id = created.value.id;
        if (remember({ preTransactionId: id }).withdrawal) return { kind: 'unstarted' };
      }
      const to = attempt.notes.remote?.to;
      if (to) return sendByEmail(attempt, id, to, remember);
      const image = await client.qrCode(id);
      if (image.kind !== 'ok') return observeSetback(image);
      remember({ qrPngBase64: image.value.toString('base64') }, awaitScan(attempt));
      return awaitScan(attempt);
    },

    async read(attempt, remember) {
      const { preTransactionId, transactionId } = attempt.notes;
      if (preTransactionId === undefined) return observeUncreated(ancv.clock, attempt);
      const answer = await client.readPreTransaction(preTransactionId);
      if (answer.kind !== 'ok') return { kind: 'unsure', cause: answer.code };

      // Whatever the pre-transaction's own state, one that names a transaction may have taken money.
      const used = answer.value.transactionId;
      if (attempt.notes.remote?.to && attempt.notes.sentAt === undefined && answer.value.state !== 'CREATED')
        remember({ sentAt: ancv.clock.now() });
      if (used === undefined) return observeUnused(ancv, attempt, answer.value);
      if (used !== transactionId) remember({ transactionId: used });
      const seen = await readTransaction(ancv, attempt, used);
      const stillPayable = ['PROCESSING', 'AUTHORIZING'].includes(answer.value.state);
      return seen.kind === 'failed' && stillPayable ? observeUnused(ancv, attempt, answer.value) : seen;
    },

    async cancel({ notes }) {
      if (notes.preTransactionId !== undefined) await client.abort(notes.preTransactionId);
    },

    capture: (attempt) => captureTransaction(ancv, attempt),

    async refund(attempt, giveBack, { owed }) {
      const { preTransactionId, transactionId } = attempt.notes;
      if (transactionId !== undefined) return refundTransaction(ancv, attempt, giveBack, owed, transactionId);
      // Only a manager's word made this attempt paid, so its transaction has yet to be found.
      const answer =
        preTransactionId === undefined ? null : await client.readPreTransaction(preTransactionId);
      if (answer && answer.kind !== 'ok') return { kind: 'unsure', cause: answer.code };
      const used = answer?.value.transactionId;
      return used
        ? refundTransaction(ancv, attempt, giveBack, owed, used)
        : { kind: 'refused', cause: 'TRANSACTION_NOT_FOUND' };
    },
  };
}

/** Fixed by the attempt, so that a repeated creation is the same request to the letter. */
function expiryOf({ createdAt, notes }: Attempt): number {
  return notes.remote?.expiresAt ?? createdAt + REQUEST_LIFETIME_MS;
}

/** A QR code that is payable again after the phone had it means that the customer's try failed. */
function awaitScan(attempt: Attempt): Observation {
  const last = 'progress' in attempt.state ? attempt.state.progress.step : 'starting';
  const step = last === 'starting' || last === 'scan' ? 'scan' : 'scan-again';
  return { kind: 'waiting', progress: { step, expiresAt: expiryOf(attempt) } };
}

function observeUnused(ancv: Ancv, attempt: Attempt, { state, abortReason }: PreTransaction): Observation {
  switch (state) {
    case 'CREATED':
      return { kind: 'unstarted' };
    case 'PROCESSING':
      return attempt.notes.qrPngBase64 !== undefined || attempt.notes.remote?.to
        ? awaitScan(attempt)
        : { kind: 'unstarted' };
    case 'AUTHORIZING': {
      // This one state covers both steps on the phone: choosing the amount, and approving it.
      // Each step has its own time, and a customer who never leaves the first is sure of only one.
      const progress = atStep(ancv, attempt, 'confirm', PHONE_STEP_MS * (ancv.adjustable ? 2 : 1));
      const assuredUntil = progress.assuredUntil ?? ancv.clock.now() + PHONE_STEP_MS - SCAN_LAG_MS;
      return { kind: 'waiting', progress: { ...progress, assuredUntil } };
    }
    case 'ABORTED':
      return { kind: 'failed', reason: abortReason ?? 'ABORTED' };
    case 'EXPIRED':
      return { kind: 'failed', reason: 'PRE_TRANSACTION_EXPIRED' };
    default:
      return { kind: 'unsure', cause: 'UNREADABLE_REPLY' };
  }
}
