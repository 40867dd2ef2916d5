import { z } from 'zod';
import type { Clock } from '../../platform/system/clock.ts';
import { parseJson } from '../../platform/system/http.ts';
import type { Receipt, Receiver } from '../notifications/listener.ts';
import { unverifiedAllowance } from '../notifications/unverified.ts';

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

/** Longer than any id of ANCV's or of ours. */
const ID_MAX = 100;

export const WEBHOOK_RECEIVED: Receipt = { status: 200, text: 'Received' };

/** ANCV signs nothing, so only the ids that a webhook names are passed on. A body that is no webhook is `rejected`. */
export function webhookReceiver<Answer>(
  clock: Clock,
  hear: (names: string[]) => Answer,
  rejected?: () => void,
): Receiver<Answer | Receipt> {
  const hasRoom = unverifiedAllowance({ clock });
  return (body) => {
    // Refusing a webhook loses nothing: the read that it would have brought forward still comes.
    if (!hasRoom()) return { status: 429, text: 'Too many calls: try again in a minute' };
    const subjects = Object.values(webhook.safeParse(parseJson(body)).data ?? {}).filter(
      (subject) => subject !== undefined,
    );
    if (subjects.length === 0) {
      rejected?.();
      return { status: 400, text: 'Neither a transaction nor a pre-transaction' };
    }
    const names = subjects
      .flatMap(({ id, order }) => [id, order?.paymentId, order?.prePaymentId])
      .filter((id): id is string => typeof id === 'string' && id !== '' && id.length <= ID_MAX);
    return hear([...new Set(names)]);
  };
}
