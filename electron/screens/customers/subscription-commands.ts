import { Refusal } from '../../../shared/refusal.ts';
import { calendarDay, requireEnvironment, requireFloat } from '../../books/day/day.ts';
import { requireRightClock } from '../../books/day/wrong-clock.ts';
import { recordAction } from '../../books/journal/journal.ts';
import type { Payments } from '../../payments/payments.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { subscriptionProducts } from '../../selling/catalog/products.ts';
import { requireNobodyAtLyra } from '../../selling/memberships/enrolments.ts';
import { isHeldElsewhere } from '../../selling/memberships/other-passes.ts';
import { describeSubscription, passBlocks, printPass } from '../../selling/memberships/pass.ts';
import { openPeriodSale, salesOfPeriod } from '../../selling/memberships/periods.ts';
import { previewPlan, startSigning } from '../../selling/memberships/signing.ts';
import {
  changeSubscription,
  checkSoon,
  endSubscription,
  loadSubscription,
} from '../../selling/memberships/subscriptions.ts';
import { overdueDebits } from '../../selling/memberships/unheard.ts';
import { previewOf } from '../../selling/printing/print-jobs.ts';
import { loadSale } from '../../selling/sales/sales.ts';
import type { SiteLink } from '../../site/link.ts';
import { resumeSale } from '../till/sale-commands.ts';
import { changeScreen, readScreen } from '../till/screen.ts';

export function subscriptionCommands(
  core: Core,
  payments: Payments,
  site: SiteLink | null,
): Topic<'subscription'> {
  const { store } = core;
  return {
    'subscription.products': () => subscriptionProducts(store),
    'subscription.plan': (wish, _by, asManager) => previewPlan(core, wish, asManager),

    'subscription.start'(input, _by, asManager) {
      requireRightClock(core);
      requireNobodyAtLyra(store);
      startSigning(core, payments, input, { asManager });
    },

    'subscription.cancel'({ id }, by) {
      if (site && isHeldElsewhere(store, id))
        return site.ask('subscription.end', { id, day: calendarDay(core) }, { by }).then(() => undefined);
      const subscription = loadSubscription(store, id);
      requireEnvironment(core, subscription);
      requireRightClock(core);
      if (subscription.status !== 'active') throw new Refusal('stale');
      return void endSubscription(core, id, calendarDay(core), by);
    },

    'subscription.dismiss-unheard'({ id }, by) {
      const last = overdueDebits(core, loadSubscription(store, id)).at(-1);
      if (!last) throw new Refusal('stale');
      store.write(() => {
        changeSubscription(store, id, { dismissedUntil: last.firstDay, trouble: null });
        checkSoon(core, id);
        recordAction(core, by, 'dismiss', id);
      });
    },

    'subscription.pay-period'({ id, number }) {
      const subscription = loadSubscription(store, id);
      requireEnvironment(core, subscription);
      requireFloat(core);
      const period = describeSubscription(core, subscription).periods.find((each) => each.number === number);
      if (period?.state !== 'refused' && period?.state !== 'undone') throw new Refusal('stale');
      store.write(() => {
        // A period that is asked for twice gets the same sale, which can be paid only once.
        const begun = salesOfPeriod(store, id, number).find((saleId) => {
          const { status, basket } = loadSale(store, saleId);
          return status === 'open' && basket.lines.some((line) => line.subscriptionId === id);
        });
        if (begun === readScreen(core).saleId) return;
        resumeSale(
          core,
          payments,
          begun ?? openPeriodSale(core, subscription, number, period.amount, 'till'),
        );
        changeScreen(core, { panel: 'methods' });
      });
    },

    'subscription.pass': ({ id }) => previewOf(core, passBlocks(core, loadSubscription(store, id))),
    'subscription.print-pass': ({ id }) => void printPass(core, loadSubscription(store, id)),
  };
}
