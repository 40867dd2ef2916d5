import { localTime } from '../../../shared/moment.ts';
import { calendarDay } from '../../books/day/day.ts';
import { type CardTransaction, outcomeOf } from '../../connectors/lyra/transaction.ts';
import { debits, held, isRemitted, lastSetback, merge, proofOf } from '../../payments/lyra/ledger.ts';
import type { LyraNotes } from '../../payments/lyra/notes.ts';
import { formsOwn, learning } from '../../payments/lyra/orders.ts';
import { reconcile } from '../../payments/lyra/reconcile.ts';
import type { Payments } from '../../payments/payments.ts';
import type { Core } from '../../platform/core/core.ts';
import { stopFollowing } from '../follow-ups/list.ts';
import { abandonSale } from '../sales/checkout.ts';
import { saleLeftCounter } from '../sales/open-sales.ts';
import { SUBSCRIPTION_OPERATOR } from '../sales/sales.ts';
import { learnCardFaults } from './card-faults.ts';
import { touchCustomers } from './customers.ts';
import { subscriptionNews } from './events.ts';
import { counterSalesOf, type Instalment, instalmentsOf, openPeriodSale } from './periods.ts';
import { nearestDebit, periodNumbered } from './schedule.ts';
import { loadSubscription, type Subscription } from './subscriptions.ts';

/** Lyra's nightly batch keeps Paris time. */
const LYRA_ZONE = 'Europe/Paris';
/** An instalment is created on its day, or six days early. */
const HALF_ADVANCE_DAYS = 3;

export function isInstalment({ enrolmentId }: Subscription, transaction: CardTransaction): boolean {
  return (
    transaction.operation === 'DEBIT' &&
    !formsOwn(enrolmentId, transaction) &&
    transaction.recurring !== undefined
  );
}

/**
 * A debit's number. Only the form format gives it, so otherwise its date tells. On a night when Lyra
 * catches up, the debits all bear one date, and are given to the earlier periods that have none.
 */
function numberOf({ store, clock }: Core, { id, plan }: Subscription, debit: CardTransaction): number {
  const { recurring, later } = debit;
  if (recurring?.number !== undefined) return recurring.number;
  const taken = new Set(instalmentsOf(store, id).map(({ number }) => number));
  const { day } = localTime(recurring?.captureAt ?? recurring?.createdAt ?? clock.now(), LYRA_ZONE);
  const blind = recurring?.captureAt === undefined && plan.rhythm !== 'day';
  const dated = nearestDebit(plan, day + (blind ? HALF_ADVANCE_DAYS : 0))?.number ?? 1;
  if (!later && !taken.has(1)) return 1;
  return Array.from({ length: dated }, (_, index) => index + 1).findLast((each) => !taken.has(each)) ?? dated;
}

/**
 * Takes in what Lyra says of a subscription's order, by a notification or a read, in any order and any number of
 * times. An instalment is known by its uuid, and only moves forward.
 */
export function learnInstalments(core: Core, payments: Payments, id: string, news: CardTransaction[]): void {
  const { store } = core;
  store.write(() => {
    const subscription = loadSubscription(store, id);
    const known = new Map(instalmentsOf(store, id).map((instalment) => [instalment.uuid, instalment]));
    for (const debit of news.filter((transaction) => isInstalment(subscription, transaction))) {
      const { uuid } = debit;
      const before = known.get(uuid);
      const heard = [
        debit,
        ...news.filter(({ parentUuid, operation }) => operation === 'CREDIT' && parentUuid === uuid),
      ];
      const merged = merge(before?.ledger ?? [], heard);
      const ledger = JSON.stringify(merged);
      if (ledger === JSON.stringify(before?.ledger)) continue;
      const number = before?.number ?? numberOf(core, subscription, debit);
      store.run(
        `INSERT INTO instalments (uuid, subscription_id, number, ledger) VALUES (?, ?, ?, ?)
         ON CONFLICT (uuid) DO UPDATE SET ledger = excluded.ledger`,
        ...[uuid, id, number, ledger],
      );
      touchCustomers(store);
      learnCardFaults(core, before?.ledger, merged);
      if (debits(merged)[0]?.status === 'REFUSED')
        core.events.emit(subscriptionNews, {
          subscription,
          news: {
            type: 'subscription.refused',
            occurrence: uuid,
            amount: debit.amount,
            day: periodNumbered(subscription.plan, number)?.firstDay,
            cause: lastSetback(merged),
          },
        });
      if (isRemitted(debits(merged)[0]) && !isRemitted(debits(before?.ledger ?? [])[0]))
        core.events.emit(subscriptionNews, {
          subscription,
          news: { type: 'payment.remitted', occurrence: uuid, amount: debit.amount },
        });
      if (!before?.attemptId) continue;
      payments.remember(before.attemptId)(learning(heard));
      reconcile(core, payments, before.attemptId);
    }
    for (const instalment of instalmentsOf(store, id)) settle(core, payments, subscription, instalment);
  });
}

/**
 * An instalment becomes a sale on its due day. One that falls after a cancellation, or whose period was paid at the
 * counter, goes back as any unwanted payment does.
 */
function settle(core: Core, payments: Payments, subscription: Subscription, instalment: Instalment): void {
  const { uuid, number, ledger, attemptId } = instalment;
  const amount = held(ledger);
  const [debit] = debits(ledger);
  if (attemptId !== null || !debit || amount === 0) return;
  const dueDay = periodNumbered(subscription.plan, number)?.firstDay ?? Infinity;
  const atCounter = counterSalesOf(core.store, subscription.id, number);
  const unwanted =
    dueDay > (subscription.cancelDay ?? Number.MAX_SAFE_INTEGER) ||
    atCounter.some(({ status }) => status === 'completed');
  const outcome = outcomeOf(debit.status);
  const due = outcome === 'captured' || (outcome === 'authorised' && dueDay <= calendarDay(core));
  if (!due && !unwanted) return;

  for (const { id } of unwanted ? [] : atCounter) {
    abandonSale(core, payments, id);
    stopFollowing(core.store, id);
    core.events.emit(saleLeftCounter, { saleId: id });
  }
  const saleId = openPeriodSale(core, subscription, number, amount, 'subscription');
  // Money that went back before the instalment was booked was never ours, so it is not counted.
  const notes: LyraNotes = { instalment: { orderId: subscription.orderId, uuid }, ledger };
  const request = {
    saleId,
    operator: SUBSCRIPTION_OPERATOR,
    method: 'card-form',
    asked: amount,
    beneficiary: null,
    notes,
  } as const;
  const taken = payments.take(request, proofOf([debit]), unwanted);
  if (unwanted) abandonSale(core, payments, saleId);
  else
    core.events.emit(subscriptionNews, {
      subscription,
      news: {
        type: 'subscription.instalment',
        occurrence: uuid,
        amount,
        day: Number.isFinite(dueDay) ? dueDay : undefined,
      },
    });
  core.store.run('UPDATE instalments SET attempt_id = ? WHERE uuid = ?', taken, uuid);
  touchCustomers(core.store);
}
