import { isLoopbackUrl } from '../loopback.ts';
import { type Dialect, wordingOf } from './dialects.ts';
import type { Notification } from './ledger.ts';
import { preTransactionMessage, transactionMessage } from './replies.ts';

const TIMEOUT_MS = 5000;

/** Unsigned and sent once: the kit describes neither a seal nor a retry. */
export function sendWebhook(notification: Notification, dialect: Dialect, now: number): void {
  if (!isLoopbackUrl(notification.url)) return;
  const wording = wordingOf(dialect, 'webhook');
  const message =
    'transaction' in notification
      ? transactionMessage(notification.transaction, wording, now)
      : preTransactionMessage(notification.preTransaction, wording, now);
  fetch(notification.url, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(message),
    // Following a redirection could leave the machine.
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  })
    .then((response) => response.body?.cancel())
    .catch(() => {});
}
