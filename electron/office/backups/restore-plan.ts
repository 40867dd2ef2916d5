import type { RestorePlan } from '../../../shared/contract/recovery.ts';
import type { Keychain, Keys } from '../../platform/system/keys.ts';
import { SetupError } from '../../platform/system/setup-error.ts';
import { type Label, readLabel } from './backup-file.ts';
import { checkedDatabaseState, keyFits } from './damage.ts';
import type { HubKeeper } from './hub-copy.ts';
import { databasePath } from './places.ts';
import { askRemains, isOwnKey, lossOf, remainingKeys } from './remains.ts';

/** The parts of a backup that a folder needs. */
export interface Need {
  /** A sound database is kept, whatever happened to its keys. */
  keepsDatabase: boolean;
  held: Keys | null;
  /** Whether the terminal itself lacks nothing. */
  sound: boolean;
  /** Whether the backup has a hub that the folder lacks. */
  hub: boolean;
}

/** Works out what a folder needs of a backup, and refuses a folder that needs nothing. */
export async function needOf(
  path: string,
  keychain: Keychain | null,
  file: string,
  keeper?: HubKeeper,
): Promise<Need> {
  const held = await remainingKeys(path, keychain);
  const keepsDatabase = (await checkedDatabaseState(path)) === 'opens';
  const sound = keepsDatabase && !!held && !!askRemains(path, (store) => keyFits(store, path, held.journal));
  // A file with no label is refused later, by its check.
  const site = keeper && (await readLabel(file).catch(() => null))?.site;
  const hub = !!site && (await keeper.isLacking(path, site));
  if (sound && !hub) {
    throw new SetupError(
      `A restore never replaces a database that is sound, as ${databasePath(path)} is. Choose an empty folder.`,
      { problem: { code: 'database-sound', detail: '' } },
    );
  }
  return { keepsDatabase, held, sound, hub };
}

export function planFor(path: string, { keepsDatabase, held, sound }: Need, label: Label): RestorePlan {
  if (!isOwnKey(path, held, label.keys.journal)) {
    throw new SetupError(
      `${path} holds the data or the keys of another terminal than this backup’s. Choose one of its own backups, or an empty folder.`,
      { problem: { code: 'backup-foreign', detail: '' } },
    );
  }
  return {
    madeAt: label.madeAt,
    timeZone: label.settings.shop.timeZone,
    loss: keepsDatabase ? { kind: sound ? 'hub-only' : 'keys-only' } : lossOf(path, label),
  };
}
