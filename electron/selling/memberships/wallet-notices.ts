import type { NoticeSubject } from '../../../shared/site/notices.ts';
import type { Notice } from '../../connectors/lyra/notification.ts';
import type { NoticeMatch } from '../../payments/inbox/inbox.ts';
import { attemptIdOf, formsOwn } from '../../payments/lyra/orders.ts';
import type { Payments } from '../../payments/payments.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { isKnownToken } from './cards.ts';
import { hearEnrolment } from './enrolment-news.ts';
import { findEnrolment } from './enrolments.ts';
import { isInstalment, learnInstalments } from './instalments.ts';
import { checkSoon, findSubscription } from './subscriptions.ts';

/** Acts on a notification's news of saved cards and subscriptions. Null if it is about none of ours. */
export function hearWallet(core: Core, payments: Payments, notice: Notice): NoticeMatch | null {
  const { store } = core;
  const { orderId, wallet, transactions, currency, amount } = notice;
  const named = findEnrolment(store, orderId && attemptIdOf(orderId));
  const enrolment = named?.orderId === orderId ? named : null;
  const subscription = findSubscription(store, enrolment?.subscriptionId ?? wallet?.subscriptionId ?? '');
  if (!enrolment && !subscription) {
    // The card was changed in the Back Office, and only a read can tell how.
    if (!wallet?.token || amount > 0 || !isKnownToken(store, wallet.token)) return null;
    core.queue.add('token', wallet.token);
    return 'matched';
  }

  const debits = transactions.filter(({ operation }) => operation === 'DEBIT');
  if (debits.length > 0 && currency !== core.settings.shop.currency) return 'mismatch';
  const fromPage = !subscription || transactions.every((each) => formsOwn(subscription.enrolmentId, each));
  // Only a restore can forget that a form left. Its customer may hold a pass, so the debit is not given back unasked.
  if (!fromPage && enrolment?.sentAt === null) return 'unmatched';
  if (enrolment && fromPage) hearEnrolment(core, enrolment, notice);
  if (!subscription || (fromPage && enrolment?.status === 'open')) return 'matched';
  // A refund names no payment in the form format, and a cancellation no instalment: a read follows each.
  checkSoon(core, subscription.id);
  learnInstalments(core, payments, subscription.id, transactions);
  return fromPage || debits.every((debit) => isInstalment(subscription, debit)) ? 'matched' : 'mismatch';
}

/** Whether a notification is about one of this terminal's enrolments, subscriptions or saved cards. */
export function isOwnWallet(store: Store, { orderId, subscriptionId, token }: NoticeSubject): boolean {
  if (orderId !== null && findEnrolment(store, attemptIdOf(orderId))?.orderId === orderId) return true;
  return !!findSubscription(store, subscriptionId ?? '') || (token !== null && isKnownToken(store, token));
}
