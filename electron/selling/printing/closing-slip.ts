import { closingSlip } from '../../../shared/slip/closing-slip.ts';
import { closingPrints, countClosingPrint, explainedClosing } from '../../books/day/stored-closings.ts';
import { record } from '../../books/journal/journal.ts';
import type { Core } from '../../platform/core/core.ts';
import { hasWaitingJob, queueSlip } from './print-jobs.ts';

/** Prints a closing. Each print after the first is a numbered duplicate, and is journalled. */
export function printClosing(core: Core, seq: number): void {
  const { store } = core;
  const { entry, signature } = explainedClosing(store, seq);
  const { number } = entry;
  store.write(() => {
    if (hasWaitingJob(store, String(seq))) return;
    const copy = closingPrints(store, seq);
    const envelope = {
      kind: 'closing',
      subject: String(seq),
      title: `Clôture n° ${number}`,
      expiresAt: null,
    } as const;
    queueSlip(core, envelope, closingSlip(entry, { number, signature, duplicate: copy }));
    countClosingPrint(store, seq);
    if (copy > 0) record(core, 'closing-duplicate', { operator: core.operator(), closingSeq: seq, copy });
  });
}
