import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { JournalVerdict, SafetyView } from '../../../shared/contract/office.ts';
import { isoDay } from '../../../shared/moment.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { today } from '../../books/day/day.ts';
import { readHead } from '../../books/journal/head.ts';
import { record } from '../../books/journal/journal.ts';
import { openRollback } from '../../books/journal/rollback.ts';
import { verifyJournal } from '../../books/journal/verify.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { missingKeys } from '../../platform/settings/missing-keys.ts';
import type { Worker } from '../../platform/store/queue.ts';
import { isCorruption } from '../../platform/store/store.ts';
import { type Keys, secretsIn } from '../../platform/system/keys.ts';
import { logFiles, scrub } from '../../platform/system/log.ts';
import type { Progress } from '../../platform/system/long-work.ts';
import { VERSION } from '../../platform/system/version.ts';
import { writeZip } from '../../platform/system/zip.ts';
import type { WindowFiles } from '../../platform/window-files/window-files.ts';
import type { SiteLink } from '../../site/link.ts';
import { writeArchive } from './archive.ts';
import { DamagedDatabase, filePrefix, writeWhole } from './backup.ts';
import { type Backups, readBackups, writeBackups } from './backup-state.ts';
import { describeFault } from './folder-backup.ts';
import { createHubBackups } from './hub-backups.ts';
import type { HubKeeper } from './hub-copy.ts';
import { keepingFolder } from './places.ts';

export interface Safekeeping {
  commands: Topic<'data'>;
  workers: Record<'backup' | 'archive', Worker>;
  view(diskFull: boolean): SafetyView;
  /** Resolves once a new backup has passed a restore's check. */
  backUpNow(): Promise<undefined>;
  /** Queues a backup if the hub needs one: other terminals sell on days when this one closes nothing. */
  backUpHubIfDue(): void;
}

export interface SafekeepingParts {
  windowFiles: WindowFiles;
  onProgress: Progress;
  /** The terminal's state, for the support bundle. */
  state(): object;
  keys: Keys;
  keysSealed: boolean;
  hub: HubKeeper;
  site: SiteLink | null;
}

const RETRY_MS = 5 * 60_000;

export function createSafekeeping(
  core: Core,
  { windowFiles, onProgress, state, keys: allKeys, keysSealed, hub, site }: SafekeepingParts,
): Safekeeping {
  const { store, settings, path, journalKey } = core;
  const keys = { journal: journalKey, tickets: core.ticketKey };
  const secrets = secretsIn(allKeys);
  const prefix = filePrefix(settings, keys);
  const kept = { path, store, settings, keys };
  const hubBackups = createHubBackups(core, kept, hub, site);
  const keysToEnter = missingKeys({ store, settings, keys: allKeys });
  // A damaged database may refuse to store its own alarm, so the view reads this copy in memory.
  let backups = readBackups(store);
  store.onDamage(() => {
    backups = { ...backups, damaged: true };
  });
  const verify = (): Promise<JournalVerdict> =>
    verifyJournal(store, journalKey, readHead(path, journalKey), onProgress);

  async function backUp(): Promise<Backups> {
    try {
      const at = core.clock.now();
      const written = await hubBackups.backUp(at);
      return { backup: { at, ...written }, backupFault: null, damaged: false };
    } catch (error) {
      core.log.error({ err: error }, 'backup failed');
      if (error instanceof DamagedDatabase) return { ...backups, backupFault: null, damaged: true };
      return { ...backups, backupFault: describeFault(kept, error) };
    }
  }

  // The backup goes through the queue, so that two never run at once.
  async function backUpNow(): Promise<undefined> {
    await core.queue.underWay('backup', '');
    store.write(() => core.queue.add('backup', ''));
    await core.queue.underWay('backup', '');
    const { backupFault, damaged } = backups;
    if (damaged) throw new Refusal('database-damaged');
    if (backupFault !== null) throw new Refusal('backup-failed', backupFault);
  }

  return {
    backUpNow,
    backUpHubIfDue() {
      if (hubBackups.isDue() && !core.queue.has('backup', ''))
        store.write(() => core.queue.add('backup', ''));
    },
    view: (diskFull) => ({
      diskFull,
      ...backups,
      hub: hubBackups.view(),
      rolledBackAt: openRollback(store)?.at ?? null,
      missingKeys: keysToEnter,
      keysProtected: keysSealed,
    }),

    workers: {
      async backup() {
        backups = await backUp();
        try {
          writeBackups(store, backups);
        } catch (error) {
          if (!isCorruption(error)) throw error;
        }
        // Trying again mends no database. The next closing copies it once more.
        return backups.backupFault === null ? { kind: 'done' } : { kind: 'again', inMs: RETRY_MS };
      },
      async archive(year) {
        const file = join(await keepingFolder(path, settings), `${prefix}-archive-${year}.zip`);
        await writeWhole(file, (draft) => writeArchive(core, Number(year), draft, 'Guichet'));
        return { kind: 'done' };
      },
    },

    commands: {
      'data.verify': verify,

      'data.accept-rollback'(_input, operator) {
        if (openRollback(store)) record(core, 'rollback-accepted', { operator });
      },

      'data.back-up': backUpNow,

      'data.archive': ({ year }, by) =>
        windowFiles.offer(`${prefix}-archive-${year}.zip`, (file) => writeArchive(core, year, file, by)),

      'data.support-bundle': () =>
        windowFiles.offer(`${prefix}-assistance-${isoDay(today(core))}.zip`, (file) =>
          writeZip(file, async (add) => {
            const facts = {
              software: `Guichet ${VERSION}`,
              system: `${process.platform} ${process.arch}, Node ${process.version}`,
              settings,
              journal: await verify(),
              queue: store.all('SELECT * FROM queue'),
              ...state(),
            };
            await add('state.json', scrub(JSON.stringify(facts, null, 2), secrets));
            for (const log of logFiles(path))
              await add(basename(log), scrub(await readFile(log, 'utf8'), secrets));
          }),
        ),
    },
  };
}
