import { rm } from 'node:fs/promises';
import { type BackupSource, lostSalesOf } from '../../../shared/contract/recovery.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Topic } from '../../platform/core/core.ts';
import type { Keychain } from '../../platform/system/keys.ts';
import { refusalOf } from '../../platform/system/setup-error.ts';
import type { WindowFiles } from '../../platform/window-files/window-files.ts';
import { checkBackup } from './backup-file.ts';
import { findBackups, listBackups } from './found-backups.ts';
import type { HubKeeper } from './hub-copy.ts';
import type { Restoration } from './restore.ts';
import { needOf, planFor } from './restore-plan.ts';

export interface RecoveryParts {
  path: string;
  keychain: Keychain | null;
  hub: HubKeeper;
  windowFiles: WindowFiles;
  /** Stops the terminal, restores its folder, and starts it again. */
  restore(file: string, approve: Restoration['approve']): Promise<unknown>;
}

export type RecoveryCommands = Omit<Topic<'recovery'>, 'recovery.unlock'>;

/** The recovery commands serve both a terminal that cannot start and one with a damaged database. */
export function recoveryCommands({
  path,
  keychain,
  hub,
  windowFiles,
  restore,
}: RecoveryParts): RecoveryCommands {
  async function fileOf(source: BackupSource): Promise<string> {
    if ('fileId' in source) return windowFiles.pathOf(source.fileId);
    if ((await findBackups(path, keychain)).some(({ file }) => file === source.path)) return source.path;
    throw new Refusal('not-found');
  }

  /** A backup names every customer, and would outlive their erasure if its upload stayed. */
  async function forget(source: BackupSource, file: string): Promise<void> {
    if ('fileId' in source) await rm(file, { force: true });
  }

  return {
    'recovery.list': () => listBackups(path, keychain),

    async 'recovery.plan'({ source }) {
      const file = await fileOf(source);
      try {
        return planFor(path, await needOf(path, keychain, file, hub), await checkBackup(file));
      } catch (error) {
        await forget(source, file);
        throw refusalOf(error);
      }
    },

    async 'recovery.restore'({ source, lostSales }) {
      const file = await fileOf(source);
      await restore(file, ({ loss }) => {
        if (lostSalesOf(loss) !== lostSales) throw new Refusal('loss-changed');
      }).catch((error) => Promise.reject(refusalOf(error)));
      await forget(source, file);
      return undefined;
    },
  };
}
