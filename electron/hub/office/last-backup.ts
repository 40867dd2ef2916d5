import { Refusal } from '../../../shared/refusal.ts';
import { LAST_BACKUP } from '../../../shared/site/backups.ts';
import type { Hub, HubHandlers } from '../core/hub.ts';
import { readRecord, writeRecord } from '../core/records.ts';

/** Tells the tills that the hub has just been backed up, or why it could not be. */
export function noteBackup(hub: Hub, fault: string | null): Promise<null> {
  return hub.change(async (change) => {
    const last = await readRecord(change.db, 'backup', LAST_BACKUP);
    const at = fault === null ? change.now : (last?.at ?? null);
    if (fault === null || fault !== last?.fault)
      await writeRecord(change, 'backup', LAST_BACKUP, { at, fault });
    return null;
  });
}

export function backupCalls(hub: Hub): HubHandlers<'backup.report'> {
  return {
    async 'backup.report'({ fault }, { home }) {
      if (!home) throw new Refusal('site-wrong-duty');
      return noteBackup(hub, fault);
    },
  };
}
