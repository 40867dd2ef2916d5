import { isThroughLyra } from '../../../shared/means.ts';
import { sum } from '../../../shared/money.ts';
import { noteHappening } from '../../books/timeline/timeline.ts';
import type { Notice, Reading } from '../../connectors/lyra/notification.ts';
import type { CardTransaction } from '../../connectors/lyra/transaction.ts';
import type { Receiver } from '../../connectors/notifications/listener.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { mayMoveMoney } from '../../site/hand-over.ts';
import { findAttempt } from '../attempts.ts';
import { giveBacksOf } from '../give-backs.ts';
import { debits, everHeld, isLive, type LedgerEntry } from '../lyra/ledger.ts';
import type { LyraAttempt } from '../lyra/notes.ts';
import { attemptIdOf, type Lyra, learning, observeLedger, orderIdOf, ownedBy } from '../lyra/orders.ts';
import { reconcile } from '../lyra/reconcile.ts';
import { isVouched, needsProvider } from '../machine.ts';
import type { Payments } from '../payments.ts';
import { confront } from '../second-opinion.ts';
import { countDelivery, keepNotification, type NoticeMatch, notificationOf } from './inbox.ts';

/** Lyra keeps the start of each answer in its Back Office. */
const ANSWERS: Record<NoticeMatch, string> = {
  matched: 'Order updated',
  reversed: 'Order updated',
  unmatched: 'Unknown order: kept for review',
  mismatch: 'Does not match the order: kept for review',
};

export function attemptOfOrder(store: Store, orderId: string | null): LyraAttempt | null {
  const attempt = orderId === null ? null : findAttempt(store, attemptIdOf(orderId));
  return attempt && isThroughLyra(attempt.method) && orderIdOf(attempt) === orderId ? attempt : null;
}

/** `hearWallet` judges what a notification says of saved cards and subscriptions, and gives null if it says nothing. */
export function lyraReceiver(
  core: Core,
  payments: Payments,
  lyra: Lyra,
  read: (body: string) => Reading,
  hearWallet: (notice: Notice) => NoticeMatch | null,
): Receiver {
  const { store, queue } = core;

  function isOurShop({ siteId, mode }: Notice): boolean {
    return siteId === lyra.settings.siteId && mode === lyra.settings.mode;
  }

  /** One notification can tell of a payment, of a saved card and of a subscription. */
  function judge(notice: Notice, attempt: LyraAttempt | null): NoticeMatch {
    const wallet = isOurShop(notice) ? hearWallet(notice) : null;
    if (!attempt) return wallet ?? 'unmatched';
    const transactions = ownedBy(attempt, notice.transactions);
    const aboutPayment =
      !attempt.notes.subscribes || transactions.length > 0 || notice.status === 'ABANDONED';
    return aboutPayment ? act({ ...notice, transactions }, attempt) : (wallet ?? 'mismatch');
  }

  function act(notice: Notice, before: LyraAttempt): NoticeMatch {
    const { id } = before;
    if (needsProvider(before)) queue.add('payment', id);
    // Another till may have refunded any part of a sale that was handed over. `reconcile` asks the hub how much.
    const givenBack = mayMoveMoney(store, before.saleId)
      ? sum(giveBacksOf(store, id).map((giveBack) => giveBack.amount))
      : before.asked;
    if (!isOurShop(notice) || notice.currency !== lyra.currency || !amountsAgree(notice, before, givenBack))
      return 'mismatch';

    const attempt = payments.remember(id)(learning(notice.transactions));
    const seen = observeLedger(lyra, attempt, false);
    // A form is spent once abandoned, whereas a link can be opened again.
    const spent = !seen && notice.status === 'ABANDONED' && attempt.method === 'card-form';
    if (seen || spent) payments.apply(id, seen ?? { kind: 'failed', reason: 'CARD_ABANDONED' });
    if (spent && isVouched(attempt)) {
      confront(core, payments, id, { kind: 'failed', reason: 'CARD_ABANDONED' });
      return 'reversed';
    }
    return reconcile(core, payments, id) ? 'reversed' : 'matched';
  }

  return (body) => {
    const reading = read(body);
    if ('fault' in reading) return { status: 400, text: reading.fault };
    // Nothing can be booked under a wrong date. Lyra sends the notification again, and can be asked.
    if (core.timekeeper.isWrong()) return { status: 429, text: 'The terminal’s date is wrong: try again' };
    const { notice } = reading;
    return store.write(() => {
      const attempt = attemptOfOrder(store, notice.orderId);
      const known = notificationOf(store, body);
      if (attempt && !known)
        noteHappening(core, attempt.saleId, { kind: 'notified', code: notice.status ?? '' });
      // A replay is judged again, since what it tells may have become useful.
      const verdict = judge(notice, attempt);
      if (known) countDelivery(store, known.id);
      else
        keepNotification(store, body, notice, {
          receivedAt: core.clock.now(),
          verdict,
          attemptId: attempt?.id ?? null,
        });
      return { status: 200, text: ANSWERS[verdict] };
    });
  };
}

/** A new payment must be for exactly what was asked. Later news of a known one may be for what is left of it. */
function amountsAgree(
  { amount: total, source, transactions }: Notice,
  { asked, notes }: LyraAttempt,
  givenBack: number,
): boolean {
  const { ledger = [], instalments } = notes;
  const entryOf = ({ uuid }: CardTransaction): LedgerEntry | undefined =>
    ledger.find((entry) => entry.uuid === uuid);

  function credible(heard: CardTransaction): boolean {
    // A refund that names no payment can only be taken to be of one that is known.
    if (heard.operation === 'CREDIT')
      return heard.amount <= asked && (heard.parentUuid !== undefined || everHeld(ledger) > 0);
    const entry = entryOf(heard);
    if (!entry) return true;
    const lowered = Math.max(entry.peak, entry.amount) - heard.amount;
    return lowered >= 0 && (lowered <= givenBack || source === 'MERCH_BO');
  }

  if (!transactions.every(credible)) return false;
  const fresh = debits(transactions).filter((heard) => !entryOf(heard));
  if (fresh.length === 0) return transactions.length > 0 || total === asked;
  if (instalments)
    return fresh.every(({ later, amount }) => (later ? amount < asked : amount === instalments.first));
  const live = debits(transactions).filter(isLive);
  return total === asked && (live.length === 0 || sum(live.map(({ amount }) => amount)) === asked);
}
