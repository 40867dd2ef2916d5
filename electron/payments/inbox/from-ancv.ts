import { WEBHOOK_RECEIVED, webhookReceiver } from '../../connectors/ancv/webhook.ts';
import type { Receiver } from '../../connectors/notifications/listener.ts';
import type { Core } from '../../platform/core/core.ts';
import type { EventKind } from '../../platform/core/events.ts';
import { findAttempt } from '../attempts.ts';

/** A webhook came from ANCV. `reference` is our own: nothing that the caller wrote is kept. */
export const ancvCalled: EventKind<{
  verdict: 'rejected' | 'prompted' | 'ignored';
  reference: string | null;
}> = { name: 'ANCV called' };

const NAMED = `SELECT id FROM attempts WHERE id = ?
  UNION ALL SELECT id FROM attempts INDEXED BY connect_by_transaction
    WHERE method IN ('ancv-id', 'ancv-qr') AND notes ->> 'transactionId' = ?
  UNION ALL SELECT id FROM attempts INDEXED BY connect_by_pre_transaction
    WHERE method = 'ancv-qr' AND notes ->> 'preTransactionId' = ?`;

/** Brings forward the next read of the payments that a webhook names. One sent `toAll` is listed only where it is known. */
export function hearWebhook({ store, queue, events }: Core, names: string[], toAll = false): void {
  const named = names.flatMap((name) => store.tuples<[string]>(NAMED, name, name, name).flat());
  const prompted = named.filter((id) => queue.has('payment', id));
  for (const id of new Set(prompted)) queue.hurry('payment', id);
  // Most webhooks come after a read has already ended the payment.
  const ours = findAttempt(store, prompted[0] ?? named[0] ?? '');
  const verdict = prompted.length > 0 ? 'prompted' : 'ignored';
  if (ours || !toAll) events.emit(ancvCalled, { verdict, reference: ours ? ours.reference : null });
}

export function ancvReceiver(core: Core): Receiver {
  return webhookReceiver(
    core.clock,
    (names) => {
      hearWebhook(core, names);
      return WEBHOOK_RECEIVED;
    },
    () => core.events.emit(ancvCalled, { verdict: 'rejected', reference: null }),
  );
}
