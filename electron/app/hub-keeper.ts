import { holdsHub } from '../hub/store/places.ts';
import { type HubKeeper, UncopiedHub } from '../office/backups/hub-copy.ts';
import { systemClock } from '../platform/system/clock.ts';
import { randomId } from '../platform/system/ids.ts';
import { openLog } from '../platform/system/log.ts';

/** How often a folder that serves its hub asks itself whether a backup is due. */
export const BACKUP_LOOK_MS = 60_000;

function uncopied(error: unknown): never {
  if (error instanceof UncopiedHub) throw error;
  throw new UncopiedHub(error, error instanceof Error && error.name === 'DamagedHub');
}

/** Joins the backups to the hub. The hub's code is loaded only for a folder or a backup that has one. */
export const HUB_KEEPER: HubKeeper = {
  isIn: holdsHub,
  async *read(folder) {
    const { checked } = await import('../hub/backup/check.ts');
    const { readHub } = await import('../hub/backup/copy.ts');
    try {
      yield* checked(readHub(folder));
    } catch (error) {
      uncopied(error);
    }
  },
  check: async (rows) => (await import('../hub/backup/check.ts')).checkWhole(rows).catch(uncopied),
  isLacking: async (folder, site) => (await import('../hub/backup/restore.ts')).lacksHub(folder, site),
  async rebuild(rows, workshop, folder) {
    const { rebuildHub, hubFiles, installHub } = await import('../hub/backup/restore.ts');
    const { log, close } = openLog(workshop, []);
    await rebuildHub(workshop, rows, { clock: systemClock, newId: randomId, log })
      .catch(uncopied)
      .finally(close);
    return { replaced: hubFiles(folder), install: () => installHub(workshop, folder) };
  },
};
