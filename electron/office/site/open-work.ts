import { isThroughLyra } from '../../../shared/means.ts';
import type { SoldTicket } from '../../../shared/site/facts.ts';
import type { Capture } from '../../payments/captures.ts';
import { findCapture } from '../../payments/captures.ts';
import type { GiveBackCopy } from '../../payments/copied-give-backs.ts';
import { giveBacksOf } from '../../payments/give-backs.ts';
import { orderIdOf } from '../../payments/lyra/orders.ts';
import type { Store } from '../../platform/store/store.ts';
import { customerOf } from '../../selling/follow-ups/list.ts';
import type { SubscriptionCopy } from '../../selling/memberships/succession.ts';
import { runningSubscription } from '../../selling/memberships/succession.ts';
import type { SaleCopy } from '../../selling/sales/mirror.ts';
import type { SaleAttempt } from '../../selling/sales/sales.ts';
import { loadSale } from '../../selling/sales/sales.ts';
import type { Custody } from '../../selling/tickets/custody.ts';
import { ticketsOf } from '../../selling/tickets/tickets.ts';
import { noteChangedWork } from '../../site/open-work.ts';

// What a terminal tells the hub of its open work, so that another can take it over. It names nobody. Once released,
// these shapes only gain optional fields, since an heir can be of another version.

const PAYMENT_JOBS = ['payment', 'second-opinion', 'last-look', 'deferred', 'capture'] as const;

export interface OpenPayment
  extends Omit<SaleAttempt, 'reference' | 'saleStatus' | 'saleOrigin' | 'environment'> {
  capture: Capture | undefined;
  giveBacks: GiveBackCopy[];
  jobs: (typeof PAYMENT_JOBS)[number][];
}

export interface SaleWork {
  kind: 'sale';
  sale: SaleCopy;
  payments: OpenPayment[];
  followed: boolean;
  tickets: (SoldTicket & { custody: Custody })[];
}

export type Work = SaleWork | ({ kind: 'subscription' } & SubscriptionCopy);

/** A request that was sent to nobody is followed differently, so an address leaves a mark. */
const WITHHELD = '*****';

function openPayment(store: Store, attempt: SaleAttempt): OpenPayment {
  const { id, saleId, method, asked, operator, createdAt, state, withdrawal } = attempt;
  const { buyer: _, customer: __, remote, ...notes } = attempt.notes;
  return {
    ...{ id, saleId, method, asked, beneficiary: null, operator, createdAt, state, withdrawal },
    notes: {
      ...notes,
      ...(remote && { remote: { ...remote, to: remote.to && WITHHELD, toPrint: false } }),
      ...(isThroughLyra(method) && { orderId: orderIdOf(attempt) }),
    },
    capture: findCapture(store, id),
    giveBacks: giveBacksOf(store, id).filter(({ elsewhere }) => !elsewhere),
    jobs: PAYMENT_JOBS.filter((kind) =>
      store.get('SELECT 1 FROM queue WHERE kind = ? AND subject = ?', kind, id),
    ),
  };
}

function hasOpenWork(store: Store, saleId: string): boolean {
  return !!store.get(
    `SELECT 1 FROM sales s WHERE id = ? AND environment <> 'training' AND origin <> 'acceptance' AND (
       (status = 'open' AND money IS NOT NULL)
       OR EXISTS (SELECT 1 FROM follow_ups WHERE sale_id = s.id)
       OR EXISTS (SELECT 1 FROM undelivered_tickets WHERE sale_id = s.id)
       OR EXISTS (SELECT 1 FROM restored_sales WHERE sale_id = s.id)
       OR EXISTS (SELECT 1 FROM attempts a WHERE sale_id = s.id AND (
         EXISTS (SELECT 1 FROM captures WHERE attempt_id = a.id)
         OR EXISTS (SELECT 1 FROM give_backs WHERE attempt_id = a.id AND +status IN ('owed', 'stuck'))
         OR EXISTS (SELECT 1 FROM queue WHERE kind IN ('${PAYMENT_JOBS.join("', '")}') AND subject = a.id))))`,
    saleId,
  );
}

function saleWork(store: Store, id: string): SaleWork | null {
  if (!hasOpenWork(store, id)) return null;
  const { reference, origin, environment, status, createdAt, basket, attempts } = loadSale(store, id);
  return {
    kind: 'sale',
    sale: { id, reference, origin, environment, status, createdAt, basket },
    payments: attempts.map((attempt) => openPayment(store, attempt)),
    followed: customerOf(store, id) !== undefined,
    tickets: ticketsOf(store, id).map(
      ({ id, lineId, position, name, firstDay, lastDay, entries, scope, status, custody }) => ({
        ...{ id, lineId, position, name, firstDay, lastDay, entries, scope, status, custody },
      }),
    ),
  };
}

/** A subject is `sale` or `subscription`, a space, and an id. */
export function describeWork(store: Store, subject: string): string | null {
  const [kind, id = ''] = subject.split(' ');
  const subscription = kind === 'subscription' ? runningSubscription(store, id) : null;
  const work = kind === 'sale' ? saleWork(store, id) : subscription && { kind, ...subscription };
  return work && JSON.stringify(work);
}

/** Has all that was under way before the terminal had a hub looked at. */
export function noteAllOpenWork(store: Store): void {
  const subjects = store.tuples<[string]>(
    `SELECT 'sale ' || id FROM (
       SELECT id FROM sales WHERE status = 'open' AND money IS NOT NULL
       UNION SELECT sale_id FROM follow_ups UNION SELECT sale_id FROM undelivered_tickets
       UNION SELECT sale_id FROM restored_sales
       UNION SELECT sale_id FROM attempts WHERE id IN (
         SELECT attempt_id FROM captures UNION SELECT subject FROM queue
         UNION SELECT attempt_id FROM give_backs WHERE status IN ('owed', 'stuck')))
     UNION ALL SELECT 'subscription ' || id FROM subscriptions`,
  );
  for (const subject of subjects.flat()) noteChangedWork(store, subject);
}
