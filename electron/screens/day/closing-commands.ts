import { differenceOf, hasGap, totalGap } from '../../../shared/closing.ts';
import { type ClosingSummary, PAGE_SIZE } from '../../../shared/contract/office.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { closingSlip } from '../../../shared/slip/closing-slip.ts';
import { netOf } from '../../../shared/takings.ts';
import { gapExplained } from '../../books/day/closings.ts';
import { isTraining } from '../../books/day/day.ts';
import { closingPrints, explainedClosing, lastDayClosing } from '../../books/day/stored-closings.ts';
import { requireRightClock } from '../../books/day/wrong-clock.ts';
import { record } from '../../books/journal/journal.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import type { Store } from '../../platform/store/store.ts';
import { printClosing } from '../../selling/printing/closing-slip.ts';
import { previewOf } from '../../selling/printing/print-jobs.ts';

function summaryOf(store: Store, seq: number): ClosingSummary {
  const { period, number, firstDay, issuedAt, takings, drawer } = explainedClosing(store, seq).entry;
  const gaps = drawer && differenceOf(drawer);
  return {
    seq,
    period,
    number,
    firstDay,
    at: issuedAt,
    net: netOf(takings),
    difference: gaps && totalGap(gaps),
    gaps,
    reason: drawer?.reason ?? null,
    awaitsReason: hasGap(drawer) && !drawer?.reason && seq === lastDayClosing(store),
  };
}

export function closingCommands(core: Core): Topic<'closing'> {
  const { store } = core;
  return {
    'closing.list': ({ before }) =>
      store
        .all<{ seq: number }>(
          `SELECT journal_seq AS seq FROM closings WHERE environment = ? AND journal_seq < ? ORDER BY seq DESC LIMIT ${PAGE_SIZE}`,
          environmentOf(core.settings),
          before ?? Number.MAX_SAFE_INTEGER,
        )
        .map(({ seq }) => summaryOf(store, seq)),

    'closing.show'({ seq }) {
      const { entry, signature } = explainedClosing(store, seq);
      return previewOf(core, closingSlip(entry, { number: entry.number, signature, duplicate: 0 }));
    },

    'closing.explain'({ seq, reason }, operator) {
      if (isTraining(store)) throw new Refusal('other-environment');
      requireRightClock(core);
      if (!summaryOf(store, seq).awaitsReason) throw new Refusal('stale');
      store.write(() => {
        record(core, 'gap-reason', { operator, closingSeq: seq, reason });
        core.events.emit(gapExplained, explainedClosing(store, seq).entry);
        if (core.settings.printer && closingPrints(store, seq) === 0) printClosing(core, seq);
      });
    },

    'closing.print': ({ seq }) => void printClosing(core, seq),
  };
}
