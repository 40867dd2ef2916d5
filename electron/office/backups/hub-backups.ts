import type { HubSafety } from '../../../shared/contract/office.ts';
import { BACKUP_EVERY_MS, BACKUP_OVERDUE_MS, LAST_BACKUP } from '../../../shared/site/backups.ts';
import type { Core } from '../../platform/core/core.ts';
import { readDocument, writeDocument } from '../../platform/store/documents.ts';
import type { Store } from '../../platform/store/store.ts';
import type { SiteLink } from '../../site/link.ts';
import { readMembership } from '../../site/membership.ts';
import { hasOtherTerminals, isHubOfOthers } from '../../site/records.ts';
import { backUpFolder, describeFault, hubOf, type Kept } from './folder-backup.ts';
import { type HubKeeper, hubRowsIn, UncopiedHub } from './hub-copy.ts';

/** How a terminal's last try at backing up the hub in its folder went. */
interface Try {
  triedAt: number;
  /** The last good copy of the hub, and the newest backup that has it. */
  good: { at: number; path: string } | null;
  fault: string | null;
  damaged: boolean;
}

/** Each try leaves a backup of the terminal, which pushes an older one out. */
const RETRY_MS = 6 * 3_600_000;

export interface HubBackups {
  /** Backs up the folder. A hub that cannot be copied does not keep the terminal from being backed up. */
  backUp(at: number): ReturnType<typeof backUpFolder>;
  /** Whether the hub is served from here, and no closing has lately backed it up. */
  isDue(): boolean;
  view(): HubSafety | null;
}

export function createHubBackups(
  core: Core,
  kept: Kept,
  keeper: HubKeeper,
  site: SiteLink | null,
): HubBackups {
  const { store, clock, log, settings } = core;
  let last = readDocument<Try>(store, 'hub-backup');

  function note(tried: Try): void {
    last = tried;
    const failed = (err: unknown): void => log.warn({ err }, 'the hub’s backup could not be noted');
    store.apart(() => store.write(() => writeDocument(store, 'hub-backup', tried)), failed);
    site?.ask('backup.report', { fault: tried.fault }).catch(failed);
  }

  /** The newest backup is the one that gets restored, so it carries the hub's last good copy forward. */
  async function withLastCopy(tried: Try): ReturnType<typeof backUpFolder> {
    const { triedAt, good } = tried;
    const earlier = good && { rows: hubRowsIn(good.path), check: keeper.check };
    const written = earlier && (await backUpFolder(kept, triedAt, earlier).catch(() => null));
    if (!written) return backUpFolder(kept, triedAt, undefined);
    note({ ...tried, good: { ...good, path: written.path } });
    return written;
  }

  return {
    async backUp(at) {
      const hub = hubOf(kept, keeper);
      if (!hub) return backUpFolder(kept, at, undefined);
      try {
        const written = await backUpFolder(kept, at, hub);
        note({ triedAt: at, good: { at, path: written.path }, fault: null, damaged: false });
        return written;
      } catch (error) {
        const damaged = error instanceof UncopiedHub && error.damaged;
        const tried = { triedAt: at, good: last?.good ?? null, fault: describeFault(kept, error), damaged };
        note(tried);
        if (!(error instanceof UncopiedHub)) throw error;
        log.error({ err: error }, 'the hub could not be backed up');
        return withLastCopy(tried);
      }
    },
    isDue() {
      if (!settings.site || !isHubOfOthers(store)) return false;
      if (!keeper.isIn(kept.path) && !last?.damaged) return true;
      return !last || Math.abs(clock.now() - last.triedAt) >= (last.fault ? RETRY_MS : BACKUP_EVERY_MS);
    },
    view() {
      const told = site?.records.kept('backup', LAST_BACKUP);
      // A hub that is damaged can tell nobody so, and its own terminal knows.
      const own = last?.fault && readMembership(store)?.home ? last : null;
      const state = own ? { at: own.good?.at ?? null, fault: own.fault } : told;
      if (!state || (!own && !hasOtherTerminals(store))) return null;
      const overdue = state.at !== null && clock.now() - state.at > BACKUP_OVERDUE_MS;
      return { ...state, overdue, damaged: own?.damaged ?? false };
    },
  };
}

/** After a restore, the hub is no longer what the last try found. */
export function forgetHubBackup(store: Store): void {
  writeDocument(store, 'hub-backup', null);
}
