import { readNotification } from '../../connectors/lyra/notification.ts';
import { outcomeOf } from '../../connectors/lyra/transaction.ts';
import type { Receiver } from '../../connectors/notifications/listener.ts';
import type { PaymentPage } from '../../payments/lyra/payment-page.ts';
import { orderIdOf, readWayBack, TARGET_MARK, TRIAL_ORDER } from './lyra-orders.ts';
import type { Runner } from './runner.ts';
import type { Site } from './trial.ts';

// Lyra reaches the trial unasked in two ways: through the browser, and by notifications.

/** Serves the trial's pages, and leaves all others to the till's. */
export function withTrialPages({ core }: Site, runner: Runner, page: PaymentPage): PaymentPage {
  return {
    open(id, address) {
      const found = runner.underWay().find(({ trial }) => trial.run.id === id);
      const action = core.settings.lyra?.formUrl;
      if (!found?.stage.form || action === undefined) return page.open(id, address);
      const fields = found.stage.form(found.trial, address);
      found.trial.record({ what: 'Payment form', sent: fields, outcome: 'handed to the browser' });
      found.trial.note({});
      return { action, fields };
    },

    returned(id, success) {
      const way = readWayBack(id);
      const { trial } = runner.underWay().find((each) => each.trial.run.id === way?.runId) ?? {};
      if (!way || !trial) return page.returned(id, success);
      trial.record({ what: 'Return of the browser', outcome: way.field });
      trial.note({ returnedBy: way.field });
      core.queue.hurry('acceptance', trial.run.step);
    },
  };
}

/** A test order of the trial's is no sale, so its notifications stay out of « À vérifier », however late they come. */
export function withTrialNotifications({ core, keys }: Site, runner: Runner, receive: Receiver): Receiver {
  return (body, query) => {
    const { lyra } = core.settings;
    // Any other body is read only once, by the till.
    const reading = lyra && body.includes('RECETTE-') ? readNotification(body, lyra, keys.lyra ?? {}) : null;
    const notice = reading && 'notice' in reading ? reading.notice : null;
    if (notice?.mode !== 'TEST' || !TRIAL_ORDER.test(notice.orderId ?? notice.wallet?.token ?? ''))
      return receive(body, query);

    const { trial } = runner.underWay().find((each) => orderIdOf(each.trial.run) === notice.orderId) ?? {};
    if (trial) {
      const fields = Object.fromEntries(new URLSearchParams(body));
      const targeted = query?.[TARGET_MARK] !== undefined;
      const outcome = targeted ? 'came to the order’s address' : 'came to the rule’s address';
      trial.record({ what: 'Notification', outcome, received: fields });
      const accepted = notice.transactions.some(({ status }) => outcomeOf(status) === 'authorised');
      const effectiveAmount = notice.format === 'form' ? (fields.vads_effective_amount ?? '') : null;
      trial.note(
        accepted && !trial.run.notes.notified?.targeted ? { notified: { targeted, effectiveAmount } } : {},
      );
    }
    return { status: 200, text: 'Acceptance trial: noted' };
  };
}
