import type { ReviewItem } from '../../shared/contract/views.ts';
import { formatMoney } from '../../shared/money.ts';
import { isCounterMethod, isUnsettled } from '../../shared/payment.ts';
import { Refusal } from '../../shared/refusal.ts';
import type { Core, Topic } from '../core.ts';
import { record } from '../fiscal/journal.ts';
import { type Attempt, loadAttempt } from '../payments/attempts.ts';
import { closeGiveBack, loadGiveBack, unpaidGiveBacks } from '../payments/give-backs.ts';
import { counts } from '../payments/machine.ts';
import type { Payments } from '../payments/payments.ts';
import { loadSale, salesHoldingMoney } from '../sales/sales.ts';

/** Most doubts clear by themselves within seconds, and are not worth a manager's time. */
const DOUBT_GRACE_MS = 60_000;
/** Well within the 4 hours during which ANCV still cancels. */
const UNFINISHED_GRACE_MS = 30 * 60_000;

/** « À vérifier ». It is derived, never stored: a line leaves only when its cause has. */
export function reviewView(core: Core): ReviewItem[] {
  const now = core.clock.now();
  const overdue = (graceMs: number) => (item: ReviewItem) => now - item.since >= graceMs;
  return [
    ...doubtfulPayments(core).filter(overdue(DOUBT_GRACE_MS)),
    ...unreturnedMoney(core).filter(
      (item) => item.kind === 'stuck-give-back' || overdue(DOUBT_GRACE_MS)(item),
    ),
    ...unfinishedSales(core).filter(overdue(UNFINISHED_GRACE_MS)),
  ];
}

function about({
  reference,
  method,
  notes,
}: Attempt): Pick<ReviewItem, 'reference' | 'method' | 'providerReference'> {
  return { reference, method, providerReference: notes.transactionId ?? notes.preTransactionId ?? null };
}

/** Since when an attempt has been unknown, or has resisted being cancelled. */
function doubtSince({ state, withdrawal }: Attempt): number | null {
  if (state.status === 'unknown') return state.since;
  return isUnsettled(state) && withdrawal ? withdrawal.at : null;
}

function doubtfulPayments({ store, queue }: Core): ReviewItem[] {
  return queue.subjects('payment').flatMap((id): ReviewItem[] => {
    const attempt = loadAttempt(store, id);
    const since = doubtSince(attempt);
    const cause = attempt.state.status === 'unknown' ? attempt.state.cause : null;
    return since === null
      ? []
      : [{ kind: 'unknown-payment', id, ...about(attempt), amount: attempt.asked, since, cause }];
  });
}

function unreturnedMoney({ store }: Core): ReviewItem[] {
  return unpaidGiveBacks(store).map(({ id, attemptId, amount, createdAt, cause, status }) => ({
    kind: status === 'stuck' ? 'stuck-give-back' : 'late-give-back',
    id,
    ...about(loadAttempt(store, attemptId)),
    amount,
    since: createdAt,
    cause,
  }));
}

function unfinishedSales({ store }: Core): ReviewItem[] {
  return salesHoldingMoney(store).flatMap((id): ReviewItem[] => {
    const sale = loadSale(store, id);
    const paid = sale.attempts.filter(counts);
    const first = paid.find((attempt) => !isCounterMethod(attempt.method)) ?? paid[0];
    const amount = sale.basket.total - sale.remaining;
    return first
      ? [{ kind: 'unfinished-sale', id, ...about(first), amount, since: first.createdAt, cause: null }]
      : [];
  });
}

export function reviewCommands(core: Core, payments: Payments): Topic<'review'> {
  const { store } = core;
  return {
    'review.settle-payment'({ attemptId, paid }, by) {
      const attempt = loadAttempt(store, attemptId);
      const { saleId, reference, asked } = attempt;
      if (doubtSince(attempt) === null) throw new Refusal('stale');
      if (paid > asked)
        throw new Refusal('amount-too-large', formatMoney(asked, core.settings.shop.currency));
      store.write(() => {
        record(core, 'decision', { saleId, reference, operator: by, attemptId, paid });
        payments.apply(attemptId, { kind: 'vouch', amount: paid, by });
      });
    },

    // Not while the provider is still being asked: the customer could then be repaid twice.
    'review.settle-give-back'({ giveBackId, note }, by) {
      if (loadGiveBack(store, giveBackId).status !== 'stuck') throw new Refusal('stale');
      closeGiveBack(core, giveBackId, { status: 'manual', by, note });
    },
  };
}
