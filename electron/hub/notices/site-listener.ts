import { type SiteListener, THE_LISTENER } from '../../../shared/site/notices.ts';
import type { Change } from '../core/hub.ts';
import { readRecord, writeRecord } from '../core/records.ts';

/** Tells the terminals where providers reach the hub, if that has changed. */
export async function noteListener(change: Change, listener: SiteListener | null): Promise<void> {
  const known = await readRecord(change.db, 'listener', THE_LISTENER);
  if (known?.publicUrl !== listener?.publicUrl) await writeRecord(change, 'listener', THE_LISTENER, listener);
}
