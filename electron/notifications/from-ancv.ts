import { z } from 'zod';
import type { Core } from '../core.ts';
import { loadAttempt } from '../payments/attempts.ts';
import { parseJson } from '../system/http.ts';
import type { Receiver } from './listener.ts';

const about = z
  .object({
    id: z.coerce.string(),
    order: z
      .object({ paymentId: z.unknown(), prePaymentId: z.unknown() })
      .partial()
      .optional()
      .catch(undefined),
  })
  .optional();
const webhook = z.object({ transaction: about, preTransaction: about, 'pre-transaction': about });

/** ANCV signs nothing, so a webhook only brings the next read forward, and nothing of it is kept. */
export function ancvReceiver({ store, queue }: Core): Receiver {
  return (body) => {
    const subjects = Object.values(webhook.safeParse(parseJson(body)).data ?? {}).filter(
      (subject) => subject !== undefined,
    );
    if (subjects.length === 0) return { status: 400, text: 'Neither a transaction nor a pre-transaction' };
    const named = new Set(
      subjects.flatMap(({ id, order }) => [id, order?.paymentId, order?.prePaymentId]).filter(Boolean),
    );
    for (const attemptId of queue.subjects('payment')) {
      const { transactionId, preTransactionId } = loadAttempt(store, attemptId).notes;
      if ([attemptId, transactionId, preTransactionId].some((id) => named.has(id)))
        queue.hurry('payment', attemptId);
    }
    return { status: 200, text: 'Received' };
  };
}
