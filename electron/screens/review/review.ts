import { LISTED_MAX, type ReviewItem } from '../../../shared/contract/views.ts';
import { isOnDevice, isRemoteMethod, isThroughLyra } from '../../../shared/means.ts';
import { DAY_MS } from '../../../shared/moment.ts';
import { type Attempt, loadAttempt } from '../../payments/attempts.ts';
import { capturesDue, capturesOfSales } from '../../payments/captures.ts';
import { DOUBT_GRACE_MS, doubtFrom, dueDoubts } from '../../payments/doubts.ts';
import { unpaidGiveBacks, unseenLosses } from '../../payments/give-backs.ts';
import { isRecurringDebit, notificationsToReview } from '../../payments/inbox/inbox.ts';
import { orderIdOf } from '../../payments/lyra/orders.ts';
import { counts } from '../../payments/machine.ts';
import { isRestored } from '../../payments/restored.ts';
import type { Core } from '../../platform/core/core.ts';
import { warningFrom } from '../../selling/follow-ups/deposits.ts';
import { doubtfulSignings } from '../../selling/memberships/doubtful-signings.ts';
import { loadSubscription, selectSubscriptions } from '../../selling/memberships/subscriptions.ts';
import { summarise } from '../../selling/sales/basket.ts';
import { loadSale, partlyPaidSales } from '../../selling/sales/sales.ts';
import { salesOwingTickets } from '../../selling/tickets/custody.ts';
import { undeliveredTickets } from '../../selling/tickets/tickets.ts';
import { type Candidate, heldBack, restore, restoredSales, stalledWork, unsentMails } from './upkeep.ts';

/** A partly paid sale is raised well within the 4 hours during which ANCV still cancels. */
const UNFINISHED_GRACE_MS = 30 * 60_000;

/** « À vérifier ». It is derived, never stored: a line leaves only when its cause has. `most` is for each kind. */
export function reviewView(core: Core, most: number = LISTED_MAX): ReviewItem[] {
  const now = core.clock.now();
  return [
    restore,
    stalledWork,
    unsentMails,
    heldBack,
    restoredSales,
    doubtfulPayments,
    unreturnedMoney,
    lostMoney,
    unfinishedSales,
    ticketsOwed,
    unvalidatedPayments,
    unreadSignings,
    silentSubscriptions,
    strayNotifications,
  ]
    .flatMap((list) => list(core, most))
    .flatMap(([item, from]) => (from <= now ? [item] : []));
}

function about(attempt: Attempt): Pick<ReviewItem, 'reference' | 'way' | 'providerReference'> {
  const { reference, method, notes } = attempt;
  const providerReference = isThroughLyra(method)
    ? orderIdOf(attempt)
    : (notes.transactionId ?? notes.preTransactionId ?? null);
  return { reference, way: method, providerReference };
}

function doubtfulPayments({ store, clock }: Core, most: number): Candidate[] {
  return dueDoubts(store, clock.now(), most).flatMap((id): Candidate[] => {
    const attempt = loadAttempt(store, id);
    const { asked: amount, createdAt: since, state } = attempt;
    const from = doubtFrom(attempt);
    const cause = state.status === 'unknown' ? state.cause : null;
    return from === null
      ? []
      : [[{ kind: 'unknown-payment', id, ...about(attempt), amount, since, cause }, from]];
  });
}

function unreturnedMoney({ store }: Core, most: number): Candidate[] {
  return unpaidGiveBacks(store, most).map(
    ({ id, attemptId, way, amount, createdAt: since, cause, status }) => {
      const facts = { id, ...about(loadAttempt(store, attemptId)), way, amount, since, cause };
      // A refund on the terminal has not failed while it is only waiting for the card.
      const lateFrom = cause === null && isOnDevice(way) ? Infinity : since + DOUBT_GRACE_MS;
      return status === 'stuck'
        ? [{ kind: 'stuck-give-back', ...facts }, 0]
        : [{ kind: 'late-give-back', ...facts }, lateFrom];
    },
  );
}

function lostMoney({ store }: Core, most: number): Candidate[] {
  return unseenLosses(store, most).map(({ id, attemptId, amount, createdAt: since }) => [
    { kind: 'reversed', id, ...about(loadAttempt(store, attemptId)), amount, since, cause: null },
    0,
  ]);
}

function unfinishedSales({ store }: Core, most: number): Candidate[] {
  return partlyPaidSales(store, most).flatMap((id): Candidate[] => {
    const sale = loadSale(store, id);
    const paid = sale.attempts.filter(counts);
    const first = paid.find((attempt) => isRemoteMethod(attempt.method)) ?? paid[0];
    if (!first || isRestored(store, id)) return [];
    const [amount, since] = [sale.basket.total - sale.remaining, first.createdAt];
    return [
      [
        { kind: 'unfinished-sale', id, ...about(first), amount, since, cause: null },
        since + UNFINISHED_GRACE_MS,
      ],
    ];
  });
}

function ticketsOwed({ store }: Core, most: number): Candidate[] {
  return salesOwingTickets(store, most).map(({ saleId: id, since }) => {
    const { reference, basket, tenders } = loadSale(store, id);
    const facts = {
      id,
      reference,
      way: tenders.at(-1)?.method ?? 'other',
      amount: basket.total,
      since,
    } as const;
    const cause = undeliveredTickets(store, id).some(({ custody }) => custody === 'doubtful')
      ? 'CODES_SHOWN'
      : null;
    return [
      { kind: 'undelivered-tickets', ...facts, label: summarise(basket), cause, providerReference: null },
      0,
    ];
  });
}

function unvalidatedPayments({ store, clock }: Core, most: number): Candidate[] {
  return [...capturesDue(store, clock.now(), most), ...capturesOfSales(store, most)].flatMap(
    ({ attemptId: id, status, cause }): Candidate[] => {
      const attempt = loadAttempt(store, id);
      if (status === 'owed' && cause === null) return [];
      const facts = { id, ...about(attempt), amount: attempt.asked, since: attempt.createdAt, cause };
      if (attempt.saleOrigin === 'deposit')
        return [[{ kind: 'deposit-due', ...facts }, warningFrom(attempt)]];
      return attempt.saleStatus === 'open' ? [] : [[{ kind: 'to-validate', ...facts }, 0]];
    },
  );
}

function unreadSignings(core: Core): Candidate[] {
  return doubtfulSignings(core).map(
    ({ subscriptionId: id, orderId, shop, createdAt: since, cause, paid }) => {
      const { item, plan } = loadSubscription(core.store, id);
      const providerReference = [orderId, shop].filter(Boolean).join(' · ');
      const amount = (paid ? plan.paidNow : null) ?? plan.amount;
      const facts = { id, reference: item.name, amount, since, cause, providerReference };
      return [{ kind: paid ? 'paid-signing' : 'unknown-signing', way: 'card-form', ...facts }, 0];
    },
  );
}

function silentSubscriptions({ store }: Core, most: number): Candidate[] {
  return selectSubscriptions(store, "trouble = 'silent' LIMIT ?", most).map(
    ({ id, item, plan, orderId, fault }) => [
      {
        ...{ kind: 'silent-subscription', id, reference: item.name, way: 'card-form', amount: plan.amount },
        since: fault?.since ?? plan.startDay * DAY_MS,
        cause: fault?.cause ?? null,
        providerReference: orderId,
      },
      0,
    ],
  );
}

function strayNotifications({ store }: Core, most: number): Candidate[] {
  return notificationsToReview(store, most).flatMap((notification): Candidate[] => {
    const {
      id,
      verdict,
      attemptId,
      orderId,
      amount,
      currency,
      receivedAt: since,
      mode,
      status,
    } = notification;
    if (verdict === 'matched') return [];
    const kind = verdict === 'unmatched' && isRecurringDebit(notification) ? 'unknown-subscription' : verdict;
    const reference = attemptId && loadAttempt(store, attemptId).reference;
    const providerReference = [orderId, mode, status].filter(Boolean).join(' · ');
    return [
      [{ kind, id, reference, way: 'card-form', amount, currency, since, cause: null, providerReference }, 0],
    ];
  });
}
