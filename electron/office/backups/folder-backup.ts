import { FAULT_MAX_LENGTH } from '../../../shared/site/backups.ts';
import type { Settings } from '../../platform/settings/settings.ts';
import type { Store } from '../../platform/store/store.ts';
import { errorCode, errorMessage } from '../../platform/system/setup-error.ts';
import { readMembership } from '../../site/membership.ts';
import { isHubOfOthers } from '../../site/records.ts';
import { filePrefix, writeBackup } from './backup.ts';
import { type OwnKeys, UnusableBackup } from './backup-file.ts';
import { type HubKeeper, type HubSource, UncopiedHub } from './hub-copy.ts';
import { keepingFolder } from './places.ts';

/** A folder to back up. Reading is enough, so a terminal can be running on it. */
export interface Kept {
  path: string;
  store: Store;
  settings: Settings;
  keys: OwnKeys;
}

const CAUSES: Record<string, string> = {
  ENOENT: 'dossier introuvable',
  ENOSPC: 'disque plein',
  SQLITE_FULL: 'disque plein',
  EACCES: 'accès refusé',
  EROFS: 'lecture seule',
};

/** The folder's hub, if it has one. A terminal that has since joined another site has left its own behind. */
export function hubOf({ path, store }: Kept, keeper: HubKeeper): HubSource | undefined {
  const isHere = readMembership(store)?.home !== false && (keeper.isIn(path) || isHubOfOthers(store));
  return isHere ? { rows: keeper.read(path), check: keeper.check } : undefined;
}

export async function backUpFolder(
  { path, store, settings, keys }: Kept,
  at: number,
  hub: HubSource | undefined,
): ReturnType<typeof writeBackup> {
  return writeBackup(store, keys, await keepingFolder(path, settings), filePrefix(settings, keys), at, hub);
}

/** Where and why a backup failed, for a manager. */
export function describeFault({ path, settings }: Kept, error: unknown): string {
  if (error instanceof UncopiedHub)
    return `base du site ${error.damaged ? 'abîmée' : 'injoignable'} (${error.message})`.slice(
      0,
      FAULT_MAX_LENGTH,
    );
  const cause = error instanceof UnusableBackup ? 'copie illisible' : CAUSES[errorCode(error)];
  return `${settings.backupFolder ?? path} (${cause ?? errorMessage(error)})`.slice(0, FAULT_MAX_LENGTH);
}
