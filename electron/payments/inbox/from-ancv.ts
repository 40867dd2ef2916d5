import { WEBHOOK_RECEIVED, webhookReceiver } from '../../connectors/ancv/webhook.ts';
import type { Receiver } from '../../connectors/notifications/listener.ts';
import type { Core } from '../../platform/core/core.ts';
import type { EventKind } from '../../platform/core/events.ts';
import { findAttempt, loadAttempt } from '../attempts.ts';

/** A webhook came from ANCV. `reference` is our own: nothing that the caller wrote is kept. */
export const ancvCalled: EventKind<{
  verdict: 'rejected' | 'prompted' | 'ignored';
  reference: string | null;
}> = { name: 'ANCV called' };

/** Brings forward the next read of the payments that a webhook names. One sent `toAll` is listed only where it is known. */
export function hearWebhook({ store, queue, events }: Core, names: string[], toAll = false): void {
  const prompted = store
    .all<{ id: string }>(
      `SELECT attempts.id FROM queue CROSS JOIN attempts ON attempts.id = subject WHERE kind = 'payment' AND EXISTS (
         SELECT 1 FROM json_each(?) WHERE value IN (subject, notes ->> 'transactionId', notes ->> 'preTransactionId'))`,
      JSON.stringify(names),
    )
    .map(({ id }) => loadAttempt(store, id));
  for (const { id } of prompted) queue.hurry('payment', id);
  // Most webhooks come after a read has already ended the payment.
  const ours = prompted[0] ?? names.map((id) => findAttempt(store, id)).find(Boolean);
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
