import { type Drawer, hasGap } from '../../../shared/closing.ts';
import type { Input } from '../../../shared/contract/commands.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { closingSlip } from '../../../shared/slip/closing-slip.ts';
import { beginDay, closeDay, reportOn, requireCash } from '../../books/day/closings.ts';
import { currentDay, isTraining, type OpenDay, writeDay } from '../../books/day/day.ts';
import { requireRightClock } from '../../books/day/wrong-clock.ts';
import { record } from '../../books/journal/journal.ts';
import { needsManager } from '../../payments/machine.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { readDocument, writeDocument } from '../../platform/store/documents.ts';
import { printClosing } from '../../selling/printing/closing-slip.ts';
import { previewOf, queueDrawer, queueSlip } from '../../selling/printing/print-jobs.ts';
import { tendersToCount } from '../tenders/commands.ts';
import { currentSale } from '../till/screen.ts';

/** An X report that waited longer than this for paper is out of date. */
const REPORT_LIFETIME_MS = 5 * 60_000;

/** Names the merchant's tenders in a count, so that the closing can be read without the settings. */
function withNames(
  core: Core,
  { own = [], ...count }: NonNullable<Input<'day.close'>['count']>,
): Drawer['count'] {
  const found = own.filter(({ amount }) => amount > 0);
  if (found.length === 0) return count;
  const known = tendersToCount(core);
  const named = found.map(({ id, amount }) => {
    const name = known.find((tender) => tender.id === id)?.name;
    if (name === undefined) throw new Refusal('method-not-set-up', id);
    return { id, name, amount };
  });
  return { ...count, own: named };
}

export function dayCommands(core: Core): Topic<'day'> {
  const { store } = core;

  function openDay(): OpenDay {
    const day = currentDay(core);
    if (!day) throw new Refusal('day-closed');
    return day;
  }

  /** A trainee must not move real cash, or close the real day. */
  function forReal<Result>(work: () => Result): Result {
    if (isTraining(store)) throw new Refusal('other-environment');
    requireRightClock(core);
    return store.write(work);
  }

  const isBlind = (asManager: boolean): boolean => core.settings.drawerCount === 'blind' && !asManager;

  /** The whole report is withheld, because its other totals give the cash by subtraction. */
  function requireSight(asManager: boolean): void {
    if (isBlind(asManager)) throw new Refusal('blind-count');
  }

  return {
    'day.open'({ float }, operator) {
      forReal(() => {
        const day = beginDay(core);
        if (day.float !== null) throw new Refusal('stale');
        record(core, 'opening', { operator, environment: day.environment, day: day.day, amount: float });
        writeDay(store, { ...day, float });
        writeDocument(store, 'usual-float', float);
      });
    },

    'day.move-cash'({ id, amount, reason, safe }, operator, asManager) {
      forReal(() => {
        if (readDocument(store, 'last-cash-move') === id) return;
        const day = openDay();
        // Even a refusal with no amount would let a cashier find the expected cash by trial.
        if (!isBlind(asManager) && amount < 0) requireCash(core, day, operator, -amount);
        record(core, 'cash-move', {
          operator,
          environment: day.environment,
          amount,
          reason,
          ...(safe && core.settings.features?.regie && { safeId: id }),
        });
        writeDocument(store, 'last-cash-move', id);
        queueDrawer(core);
      });
    },

    'day.report'(_input, by, asManager) {
      const day = currentDay(core);
      if (day) requireSight(asManager);
      const report = day && reportOn(core, day, by);
      return report && { report, slip: previewOf(core, closingSlip(report, null)) };
    },

    'day.print-report'(_input, by, asManager) {
      requireSight(asManager);
      const envelope = {
        kind: 'notice',
        subject: '',
        title: 'Rapport X',
        expiresAt: core.clock.now() + REPORT_LIFETIME_MS,
      } as const;
      queueSlip(core, envelope, closingSlip(reportOn(core, openDay(), by), null));
    },

    'day.close': ({ count: typed, reason }, by, asManager) =>
      forReal(() => {
        const count = typed && withNames(core, typed);
        const awaited = currentSale(core)?.awaited;
        if (awaited && !needsManager(awaited)) throw new Refusal('payment-in-progress');
        const day = openDay();
        // A day with no float, such as a kiosk's, has no drawer to count.
        const strict = core.settings.drawerCount !== 'optional' && day.float !== null;
        if (strict && !count) throw new Refusal('count-required');
        const differs = count !== null && hasGap(reportOn(core, day, by, { count }).drawer);
        // Refusing a blind count would tell the cashier that it is wrong, so its reason is asked afterwards.
        if (strict && differs && !reason && !isBlind(asManager)) throw new Refusal('gap-needs-reason');
        const seq = closeDay(core, day, by, { count, ...(differs && reason && { reason }) });
        // Under a blind count, the Z of a day with a gap is printed once it has its reason.
        if (core.settings.printer && !(strict && differs && !reason)) printClosing(core, seq);
        return { seq };
      }),
  };
}
