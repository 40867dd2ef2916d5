import type { Action } from '../../../shared/alerts/rules.ts';
import type { DeliveryView } from '../../../shared/contract/alerts.ts';
import { PAGE_SIZE } from '../../../shared/contract/office.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import type { Message } from './mail/message.ts';

export interface Delivery extends Omit<DeliveryView, 'topic' | 'reference'> {
  audience: Action['kind'];
  ruleId: string | null;
  message: Message;
}

const SELECT = `SELECT seq, id, created_at AS createdAt, audience, recipient, rule_id AS ruleId, message, status,
  next_at AS nextAt, resending, tries FROM deliveries`;

function select(store: Store, rest: string, ...values: (string | number)[]): Delivery[] {
  return store
    .all<Omit<Delivery, 'message' | 'tries'> & { message: string; tries: string }>(
      `${SELECT} ${rest}`,
      ...values,
    )
    .map((row) => ({
      ...row,
      resending: Boolean(row.resending),
      message: JSON.parse(row.message),
      tries: JSON.parse(row.tries),
    }));
}

/** A lane is one server: it gets one message at a time, and holds up no other. */
function laneOf(audience: Delivery['audience'], recipient: string): string {
  return audience === 'webhook' ? new URL(recipient).origin : 'mail';
}

/** Queues a message. Call it in the transaction of its cause. */
export function queueDelivery(
  core: Core,
  { audience, recipient, ruleId, message }: Pick<Delivery, 'audience' | 'recipient' | 'ruleId' | 'message'>,
): void {
  const lane = laneOf(audience, recipient);
  core.store.run(
    'INSERT INTO deliveries (id, created_at, lane, audience, recipient, rule_id, message) VALUES (?, ?, ?, ?, ?, ?, ?)',
    core.newId(),
    core.clock.now(),
    lane,
    audience,
    recipient,
    ruleId,
    JSON.stringify(message),
  );
  core.queue.add('delivery', lane);
}

/** A message of the hub's can come twice, and its buyer must be told once. */
export function isFirstOccurrence({ store, clock }: Core, topic: Message['topic'], key: string): boolean {
  return store.run('INSERT OR IGNORE INTO alert_occurrences VALUES (?, ?, ?)', topic, key, clock.now()) > 0;
}

export function findDelivery(store: Store, id: string): Delivery | undefined {
  return select(store, 'WHERE id = ?', id)[0];
}

/** A lane's next message: a manager's resend, then one never tried, then the earliest retry. */
export function nextInLane(store: Store, lane: string): Delivery | undefined {
  return select(
    store,
    "WHERE lane = ? AND (status = 'waiting' OR resending) ORDER BY resending DESC, next_at, seq LIMIT 1",
    lane,
  )[0];
}

export function resend({ store, queue }: Core, id: string): void {
  const delivery = findDelivery(store, id);
  if (!delivery) throw new Refusal('not-found');
  store.write(() => {
    store.run('UPDATE deliveries SET resending = 1 WHERE id = ?', id);
    queue.add('delivery', laneOf(delivery.audience, delivery.recipient));
  });
}

/** Mending a rule's URL mends the calls that have not got through. */
export function redirectCalls({ store, queue }: Core, ruleId: string, url: string): void {
  const lane = laneOf('webhook', url);
  const moved = store.run(
    `UPDATE deliveries SET recipient = ?, lane = ?
     WHERE rule_id = ? AND audience = 'webhook' AND status <> 'sent' AND recipient <> ?`,
    url,
    lane,
    ruleId,
    url,
  );
  if (moved > 0) queue.add('delivery', lane);
}

/** Without its rule's secret, a call can no longer be signed. */
export function dropCalls(store: Store, ruleId: string): void {
  store.run(
    `UPDATE deliveries SET status = 'failed', next_at = NULL, resending = 0
     WHERE rule_id = ? AND audience = 'webhook' AND status = 'waiting'`,
    ruleId,
  );
}

/** A page of deliveries, newest first. */
export function deliveryHistory(store: Store, before: number | null, failedOnly: boolean): DeliveryView[] {
  return select(
    store,
    `WHERE seq < ? ${failedOnly ? "AND status = 'failed'" : ''} ORDER BY seq DESC LIMIT ${PAGE_SIZE}`,
    before ?? Number.MAX_SAFE_INTEGER,
  ).map(({ audience, ruleId, message, ...view }) => ({
    ...view,
    topic: message.topic,
    reference: message.reference ?? null,
  }));
}

/** The number of failed deliveries that no manager has yet resent or acknowledged. */
export function undeliveredCount(store: Store): number {
  return store.get<{ count: number }>('SELECT count(*) AS count FROM deliveries WHERE alerting')?.count ?? 0;
}

/** Those deliveries, oldest first. */
export function undelivered(store: Store, most = -1): Delivery[] {
  return select(store, 'WHERE alerting ORDER BY seq LIMIT ?', most);
}

export function acknowledgeFailures(store: Store): void {
  store.write(() => store.run('UPDATE deliveries SET alerting = 0 WHERE alerting'));
}

/** Gives a rule's messages to the one that takes its place. */
export function passDeliveriesOn(store: Store, from: string, to: string): void {
  store.run('UPDATE deliveries SET rule_id = ? WHERE rule_id = ?', to, from);
}
