import { BACKUP_EVERY_MS, LAST_BACKUP } from '../../../shared/site/backups.ts';
import { openHomeHub } from '../../app/home-hub.ts';
import { BACKUP_LOOK_MS, HUB_KEEPER } from '../../app/hub-keeper.ts';
import type { Hub } from '../../hub/core/hub.ts';
import { readRecord } from '../../hub/core/records.ts';
import { noteBackup } from '../../hub/office/last-backup.ts';
import { backUpFolder, describeFault, hubOf } from '../../office/backups/folder-backup.ts';
import { UncopiedHub } from '../../office/backups/hub-copy.ts';
import { type DataFolder, openDataFolder } from '../../office/set-up/data-folder.ts';
import { type Routine, repeat } from '../../platform/system/clock.ts';
import { errorMessage, SetupError } from '../../platform/system/setup-error.ts';
import { dataFolderOf, EXIT, type Exit, type Invocation } from './invocation.ts';

const RETRY_MS = 5 * 60_000;

function open(invocation: Invocation): Promise<DataFolder> {
  return openDataFolder(dataFolderOf(invocation), 'read', invocation.platform.keychain);
}

/** Backs up a folder with its hub, if it has one, and tells how that went. */
async function backUp(
  folder: DataFolder,
  tell: (fault: string | null) => Promise<unknown>,
): Promise<{ path: string; brokenRow: number | null; hub: boolean }> {
  const hub = hubOf(folder, HUB_KEEPER);
  const written = await backUpFolder(folder, Date.now(), hub).catch(async (error) => {
    if (hub) await tell(describeFault(folder, error)).catch(() => {});
    const what =
      error instanceof UncopiedHub ? 'The hub’s database could not be copied' : 'The backup failed';
    throw new SetupError(`${what}: ${errorMessage(error)}.`);
  });
  if (hub) await tell(null);
  return { ...written, hub: !!hub };
}

/** It only reads the terminal's database, so it works beside a running terminal or hub. */
export async function backup(invocation: Invocation): Promise<Exit> {
  using folder = await open(invocation);
  const made = await backUp(folder, async (fault) => {
    const hub = await openHomeHub(folder);
    await noteBackup(hub, fault).finally(hub.close);
  });
  if (made.brokenRow !== null)
    invocation.progress(`Warning: the journal is broken at row ${made.brokenRow}.`);
  invocation.report(made, `${made.path} is written and checked${made.hub ? ', with the site’s hub' : ''}.`);
  return EXIT.success;
}

/** Backs up a served hub once a day, unless another of its processes or its folder's till has. */
export function keepBackedUp(invocation: Invocation, hub: Hub): Routine {
  return repeat(hub.clock, async () => {
    try {
      const last = await readRecord(hub.db, 'backup', LAST_BACKUP);
      if (last?.at && !last.fault && Math.abs(hub.clock.now() - last.at) < BACKUP_EVERY_MS)
        return BACKUP_LOOK_MS;
      using folder = await open(invocation);
      await backUp(folder, (fault) => noteBackup(hub, fault));
      return BACKUP_LOOK_MS;
    } catch (error) {
      hub.log.error({ err: error }, 'backup failed');
      invocation.progress(`Warning: ${errorMessage(error)}`);
      return RETRY_MS;
    }
  });
}
