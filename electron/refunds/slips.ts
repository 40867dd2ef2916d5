import { Refusal } from '../../shared/refusal.ts';
import { refundSlip } from '../../shared/slip/refund-slip.ts';
import type { Core } from '../core.ts';
import { record, recorded } from '../fiscal/journal.ts';
import { queueSlip } from '../printing/print-jobs.ts';

/** As with a receipt, each one after the first is a numbered duplicate, and is journalled. */
export function printRefund(core: Core, refundId: string): void {
  const { store } = core;
  store.write(() => {
    const row = store.get<{ seq: number; copy: number }>(
      'SELECT journal_seq AS seq, prints AS copy FROM refunds WHERE id = ?',
      refundId,
    );
    if (!row) throw new Refusal('not-found');
    const { entry, signature } = recorded(store, 'refund', row.seq);
    const { saleId, reference, number } = entry;
    queueSlip(
      core,
      { kind: 'refund', subject: refundId, title: `Remboursement n° ${number}`, expiresAt: null },
      refundSlip(entry, signature, row.copy),
    );
    store.run('UPDATE refunds SET prints = prints + 1 WHERE id = ?', refundId);
    if (row.copy > 0)
      record(core, 'duplicate', {
        saleId,
        reference,
        operator: core.operator(),
        of: 'refund',
        number,
        copy: row.copy,
      });
  });
}
