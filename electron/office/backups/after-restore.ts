import { stopUnpaidGiveBacks } from '../../payments/give-backs.ts';
import { holdAsRestored } from '../../payments/restored.ts';
import type { Books } from '../../platform/core/core.ts';
import { readDocument, writeDocument } from '../../platform/store/documents.ts';
import type { Store } from '../../platform/store/store.ts';
import { dropAllJobs } from '../../selling/printing/print-jobs.ts';
import { passKioskSalesToTill } from '../../selling/sales/open-sales.ts';
import { unlistUndelivered } from '../../selling/tickets/custody.ts';

const UNDER_WAY = `
  SELECT id FROM sales WHERE status = 'open' AND money IS NOT NULL AND origin <> 'subscription' AND environment <> 'training'
  UNION SELECT sale_id FROM follow_ups
  UNION SELECT sale_id FROM undelivered_tickets
  UNION SELECT sale_id FROM give_backs CROSS JOIN attempts ON attempts.id = attempt_id WHERE status IN ('owed', 'stuck')
  UNION SELECT sale_id FROM doubts CROSS JOIN attempts ON id = attempt_id`;

/** Holds a restored backup's unfinished work. It has ended since, so none is undone or redone unasked. */
export function holdUnfinished({ store }: Books, madeAt: number): void {
  dropAllJobs(store);
  // A kiosk would refund a visitor who may have had the tickets, so its sale goes to the till's staff.
  writeDocument(store, 'kiosk', null);
  passKioskSalesToTill(store);
  // The till's screen goes back to an empty basket, and keeps only what outlives a sale.
  const { language, terminalAttemptId } = readDocument<Record<string, unknown>>(store, 'till') ?? {};
  writeDocument(store, 'till', { language, terminalAttemptId });

  stopUnpaidGiveBacks(store);
  for (const saleId of store.tuples<[string]>(UNDER_WAY).flat()) holdAsRestored(store, saleId);
  unlistUndelivered(store);
  writeDocument(store, 'restored', madeAt);
}

/** When the restored backup was made, until a manager has read what it cannot know. */
export function unreadRestore(store: Store): number | null {
  return readDocument(store, 'restored');
}

export function acknowledgeRestore(store: Store): void {
  writeDocument(store, 'restored', null);
}
