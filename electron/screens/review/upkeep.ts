import type { ReviewItem } from '../../../shared/contract/views.ts';
import { undelivered, undeliveredCount } from '../../office/alerts/deliveries.ts';
import { unreadRestore } from '../../office/backups/after-restore.ts';
import { restoredToReview } from '../../payments/restored.ts';
import type { Core } from '../../platform/core/core.ts';
import type { JobKind } from '../../platform/store/queue.ts';
import { customerOf } from '../../selling/follow-ups/list.ts';
import { summarise } from '../../selling/sales/basket.ts';
import { loadSale } from '../../selling/sales/sales.ts';
import { allHeldBack } from '../../site/held-back.ts';
import { readMembership } from '../../site/membership.ts';

// The lines of « À vérifier » that come of the terminal's own state: a restored backup, or work that it cannot do.

/** An item, and when it is worth showing. */
export type Candidate = [ReviewItem, number];

const NO_PAYMENT = { reference: null, way: 'other', amount: 0, providerReference: null } as const;

export function restore({ store }: Core): Candidate[] {
  const since = unreadRestore(store);
  return since === null ? [] : [[{ kind: 'restored', id: 'restored', ...NO_PAYMENT, since, cause: null }, 0]];
}

export function restoredSales({ store }: Core, most: number): Candidate[] {
  return restoredToReview(store, most).map(({ saleId: id, cause }) => {
    const { reference, basket, remaining, attempts, createdAt: since } = loadSale(store, id);
    const label = [customerOf(store, id), summarise(basket)].filter(Boolean).join(' · ');
    const facts = {
      id,
      reference,
      way: attempts.at(-1)?.method ?? 'other',
      amount: basket.total - remaining,
    } as const;
    return [{ kind: 'restored-sale', ...facts, label, remaining, since, cause, providerReference: null }, 0];
  });
}

/** The jobs that need Lyra's REST password, by what goes undone without it. The status panel lists held prints. */
const STALLS: Record<string, JobKind[]> = {
  STALLED_SUBSCRIPTIONS: ['subscriptions'],
  STALLED_CARDS: ['enrolment', 'token'],
  STALLED_PAYMENTS: ['last-look', 'deferred'],
};

export function stalledWork({ queue }: Core): Candidate[] {
  return Object.entries(STALLS)
    .filter(([, kinds]) => kinds.some(queue.lacksWorker))
    .map(([cause]) => [{ kind: 'stalled-work', id: cause, ...NO_PAYMENT, since: 0, cause }, 0]);
}

const NAMED_MAX = 4;

/** A web shop has no page of messages, so those that it gave up make one line, which names their first orders. */
export function unsentMails({ store }: Core): Candidate[] {
  const first = undelivered(store, NAMED_MAX);
  if (!first[0] || readMembership(store)?.duty !== 'shop') return [];
  const named = [...new Set(first.flatMap(({ message }) => message.reference ?? []))];
  const more = undeliveredCount(store) - first.length;
  const reference = [...named, ...(more > 0 ? [`+${more}`] : [])].join(', ') || null;
  const facts = { ...NO_PAYMENT, reference, since: first[0].createdAt, cause: null };
  return [[{ kind: 'unsent-mails', id: 'unsent-mails', ...facts }, 0]];
}

export function heldBack({ store }: Core): Candidate[] {
  return allHeldBack(store).map(({ what, subject, problem, since }) => [
    { kind: `${what}-held`, id: subject || what, ...NO_PAYMENT, since, cause: null, problem },
    0,
  ]);
}
