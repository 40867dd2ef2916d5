import type { TerminalReport } from '../../../shared/site/wire.ts';
import type { Change } from '../core/hub.ts';
import { readRecord, writeRecord } from '../core/records.ts';

/** Keeps a terminal's « À vérifier » as a record, which the other tills are sent whenever it changes. */
export async function noteReview(
  change: Change,
  terminal: string,
  { review }: TerminalReport,
): Promise<void> {
  if (!review) return;
  const value = review.count > 0 ? review : null;
  if (JSON.stringify(value) !== JSON.stringify(await readRecord(change.db, 'review', terminal)))
    await writeRecord(change, 'review', terminal, value);
}
