import { type ClosingRecord, differenceOf } from '../../shared/closing.ts';
import { type ClosingSummary, PAGE_SIZE } from '../../shared/contract/office.ts';
import { closingSlip } from '../../shared/slip/closing-slip.ts';
import { netOf } from '../../shared/takings.ts';
import type { Core, Topic } from '../core.ts';
import { record, recorded } from '../fiscal/journal.ts';
import { hasWaitingJob, previewOf, queueSlip } from '../printing/print-jobs.ts';
import { environmentOf } from '../settings/settings.ts';

/** As with a receipt, each one after the first is a numbered duplicate, and is journalled. */
export function printClosing(core: Core, seq: number): void {
  const { store } = core;
  const { entry, signature } = recorded(store, 'closing', seq);
  const { number } = entry;
  store.write(() => {
    if (hasWaitingJob(store, String(seq))) return;
    const copy =
      store.get<{ prints: number }>('SELECT prints FROM closings WHERE journal_seq = ?', seq)?.prints ?? 0;
    const envelope = {
      kind: 'closing',
      subject: String(seq),
      title: `Clôture n° ${number}`,
      expiresAt: null,
    } as const;
    queueSlip(core, envelope, closingSlip(entry, { number, signature, duplicate: copy }));
    store.run('UPDATE closings SET prints = prints + 1 WHERE journal_seq = ?', seq);
    if (copy > 0) record(core, 'closing-duplicate', { operator: core.operator(), closingSeq: seq, copy });
  });
}

function summaryOf(
  seq: number,
  { period, number, firstDay, issuedAt, takings, drawer }: ClosingRecord,
): ClosingSummary {
  const gap = drawer && differenceOf(drawer);
  return {
    seq,
    period,
    number,
    firstDay,
    at: issuedAt,
    net: netOf(takings),
    difference: gap && gap.cash + gap.vouchers,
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
        .map(({ seq }) => summaryOf(seq, recorded(store, 'closing', seq).entry)),

    'closing.show'({ seq }) {
      const { entry, signature } = recorded(store, 'closing', seq);
      return previewOf(core, closingSlip(entry, { number: entry.number, signature, duplicate: 0 }));
    },

    'closing.print': ({ seq }) => void printClosing(core, seq),
  };
}
