import { hash } from 'node:crypto';
import { type Notice, signatureOf } from '../../connectors/lyra/notification.ts';
import type { Store } from '../../platform/store/store.ts';

export type NoticeMatch =
  /** The notification was about one of our payments, whether or not it told anything new. */
  | 'matched'
  /** The notification names no order of this terminal. */
  | 'unmatched'
  /** The order is ours, but the shop, mode, amount or currency is not. Nothing was changed. */
  | 'mismatch'
  /** A payment that counted was undone outside the till. */
  | 'reversed';

/** An authentic notification as it is kept: with what it said of the money, and nothing of the buyer. */
export interface Received extends Notice {
  id: string;
  provider: 'lyra';
  receivedAt: number;
  verdict: NoticeMatch;
  attemptId: string | null;
  /** How many times the notification came with this signature. */
  deliveries: number;
}

const SELECT = `SELECT id, provider, received_at AS receivedAt, verdict, attempt_id AS attemptId, deliveries, notice
  FROM notifications`;

function digestOf(text: string): string {
  return hash('sha256', text).slice(0, 32);
}

function idOf(body: string): string {
  return digestOf(signatureOf(body));
}

function select(store: Store, rest: string, ...values: (string | number)[]): Received[] {
  return store
    .all<Omit<Received, keyof Notice> & { notice: string }>(`${SELECT} ${rest}`, ...values)
    .map(({ notice, ...row }) => ({ ...row, ...JSON.parse(notice) }));
}

export function allNotifications(store: Store): Received[] {
  return select(store, 'ORDER BY rowid');
}

export function notificationOf(store: Store, body: string): Received | undefined {
  // Version 0.1 kept a notification under the digest of its whole text.
  return select(store, 'WHERE id IN (?, ?)', idOf(body), digestOf(body))[0];
}

export function countDelivery(store: Store, id: string): void {
  store.run('UPDATE notifications SET deliveries = deliveries + 1 WHERE id = ?', id);
}

/** The notifications that a manager has yet to look at. News that Lyra repeated is listed once. */
export function notificationsToReview(store: Store, most: number): Received[] {
  return select(store, 'WHERE to_review ORDER BY received_at LIMIT ?', most);
}

export function keepNotification(
  store: Store,
  body: string,
  notice: Notice,
  facts: Pick<Received, 'receivedAt' | 'verdict' | 'attemptId'>,
): void {
  const { siteId, mode, orderId, amount, status, transactions } = notice;
  const gist = JSON.stringify([siteId, mode, orderId, amount, status, transactions.map(({ uuid }) => uuid)]);
  const said =
    store.get('SELECT 1 FROM notifications WHERE gist = ? AND verdict = ?', gist, facts.verdict) !==
    undefined;
  store.run(
    `INSERT INTO notifications (id, provider, received_at, verdict, attempt_id, gist, notice, to_review)
     VALUES (?, 'lyra', ?, ?, ?, ?, ?, ?)`,
    idOf(body),
    facts.receivedAt,
    facts.verdict,
    facts.attemptId,
    gist,
    JSON.stringify(notice),
    Number(['unmatched', 'mismatch'].includes(facts.verdict) && !said),
  );
}

export function clearNotification(store: Store, id: string): void {
  store.write(() => store.run('UPDATE notifications SET to_review = 0 WHERE id = ?', id));
}

/**
 * Whether a notification may tell of a subscription's debit. The REST format marks such a debit only
 * as one of a series, as it does a payment in instalments or by saved card.
 */
export function isRecurringDebit({ format, wallet, transactions }: Notice): boolean {
  return transactions.some(
    ({ operation, recurring }) =>
      operation === 'DEBIT' &&
      (format === 'rest' ? recurring : (recurring?.number ?? wallet?.subscriptionId)) !== undefined,
  );
}
