import { isOnDevice, isRemoteMethod } from '../../../shared/means.ts';
import { formatMoney } from '../../../shared/money.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { isTraining } from '../../books/day/day.ts';
import { record, recordAction } from '../../books/journal/journal.ts';
import { acknowledgeFailures, resend, undelivered } from '../../office/alerts/deliveries.ts';
import { acknowledgeRestore } from '../../office/backups/after-restore.ts';
import { findAttempt, loadAttempt } from '../../payments/attempts.ts';
import { dropCapture, findCapture, oweCapture } from '../../payments/captures.ts';
import { isAtCardTerminal } from '../../payments/card-terminal/by-terminal.ts';
import { doubtFrom } from '../../payments/doubts.ts';
import {
  changeGiveBack,
  closeGiveBack,
  loadGiveBack,
  markSeen,
  markUnseen,
} from '../../payments/give-backs.ts';
import { clearNotification } from '../../payments/inbox/inbox.ts';
import type { Payments } from '../../payments/payments.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { giveUpSigning } from '../../selling/memberships/doubtful-signings.ts';
import { queueDrawer } from '../../selling/printing/print-jobs.ts';
import { otherWays } from '../../selling/refunds/refunds.ts';
import { listUndelivered } from '../../selling/tickets/custody.ts';
import type { SiteLink } from '../../site/link.ts';
import { siteLines } from '../site/review-lines.ts';
import { settleRestored } from './restored-sales.ts';
import { reviewView } from './review.ts';

/** The commands by which a manager deals with each line of « À vérifier ». */
export function reviewCommands(core: Core, payments: Payments, site: SiteLink | null): Topic<'review'> {
  const { store, queue, clock } = core;
  const isDeposit = (attemptId: string): boolean => findAttempt(store, attemptId)?.saleOrigin === 'deposit';
  return {
    'review.list': ({ count }) => [...reviewView(core, count), ...siteLines(core, site, count)],
    async 'review.at-shop'(decision, by) {
      if (!site) throw new Refusal('not-found');
      return void (await site.ask('shop.decide', decision, { by }));
    },
    'review.settle-restored': (input, by) => void settleRestored(core, payments, input, by),

    'review.settle-payment'({ attemptId, paid }, by) {
      const attempt = loadAttempt(store, attemptId);
      const { saleId, reference, asked } = attempt;
      if (clock.now() < (doubtFrom(attempt) ?? Infinity)) throw new Refusal('stale');
      if (paid > asked)
        throw new Refusal('amount-too-large', formatMoney(asked, core.settings.shop.currency));
      store.write(() => {
        record(core, 'decision', { saleId, reference, operator: by, attemptId, paid });
        payments.apply(attemptId, { kind: 'vouch', amount: paid, by });
      });
    },

    // A give-back is settled by hand only once it is stuck, or the customer could be repaid twice.
    'review.settle-give-back'({ giveBackId, way, note }, by) {
      const { status, attemptId, notes, way: tried } = loadGiveBack(store, giveBackId);
      if (isTraining(store)) throw new Refusal('other-environment');
      if (status !== 'stuck') throw new Refusal('stale');
      if (way !== tried && !otherWays(core).includes(way)) throw new Refusal('method-not-set-up', way);
      if (isOnDevice(way) && isAtCardTerminal(store)) throw new Refusal('refund-terminal-busy');
      store.write(() => {
        if (way === 'cash') queueDrawer(core);
        if (!isRemoteMethod(way))
          return closeGiveBack(core, giveBackId, { status: 'manual', way, by, note: note || null });
        // A provider that can be read keeps its notes, by which it knows what an earlier try did.
        const kept = isOnDevice(way) ? {} : notes;
        changeGiveBack(store, giveBackId, {
          status: 'owed',
          way,
          cause: null,
          notes: { ...kept, failures: 0, askedAt: clock.now() },
        });
        markUnseen(store, giveBackId);
        queue.add('give-back', attemptId);
      });
    },

    'review.validate'({ attemptId }, by) {
      if (!findCapture(store, attemptId) || isDeposit(attemptId)) throw new Refusal('not-found');
      store.write(() => {
        oweCapture(core, attemptId);
        recordAction(core, by, 'validate', loadAttempt(store, attemptId).reference);
      });
    },

    'review.resend-mails'() {
      store.write(() => {
        for (const { id } of undelivered(store)) resend(core, id);
      });
    },

    'review.dismiss'({ id }, by) {
      store.write(() => {
        clearNotification(store, id);
        if (!isDeposit(id)) dropCapture(store, id);
        markSeen(store, id);
        if (id === 'restored') acknowledgeRestore(store);
        if (id === 'unsent-mails') acknowledgeFailures(store);
        listUndelivered(store, id, null);
        giveUpSigning(core, payments, id);
        recordAction(core, by, 'dismiss', id);
      });
    },
  };
}
