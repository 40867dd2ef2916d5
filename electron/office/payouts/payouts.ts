import { readFile, rm, stat, writeFile } from 'node:fs/promises';
import { isoDay } from '../../../shared/moment.ts';
import {
  type FileOutcome,
  JOURNAL_MAX_BYTES,
  JOURNAL_TOO_LARGE,
  type Reconciliation,
} from '../../../shared/payouts.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { today } from '../../books/day/day.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import type { Worker } from '../../platform/store/queue.ts';
import type { SftpSecrets } from '../../platform/system/keys.ts';
import { writeLargeFile } from '../../platform/system/large-file.ts';
import { oneAtATime, type Progress } from '../../platform/system/long-work.ts';
import type { WindowFiles } from '../../platform/window-files/window-files.ts';
import type { SiteLink } from '../../site/link.ts';
import { nullIfRefused } from '../../site/reading.ts';
import { sharedSite } from '../../site/roster.ts';
import { markDealtWith, reopenDiscrepancy } from './dealings.ts';
import { reconciliationCsv } from './export.ts';
import { fetchDaily, fetchJournals } from './fetch.ts';
import { originalOf } from './files.ts';
import { examine, isUnexamined, siteSideOf, wasCutOff, wasFound } from './findings.ts';
import { importJournal, safeName } from './import.ts';
import { awaitedJournals, receiveJournals, shareJournals } from './site-journals.ts';

export interface Payouts {
  commands: Topic<'payouts'>;
  /** Fetches when it is time, and reconciles whatever has arrived. */
  worker: Worker;
  /** Queues the worker, if it has anything to do. */
  resume(): void;
}

export interface PayoutParts {
  site?: SiteLink | null;
  windowFiles: WindowFiles;
  secrets: SftpSecrets | undefined;
  onProgress: Progress;
}

const inTurn = oneAtATime();
/** How often a till that had to reconcile alone looks whether the hub is back. */
const LOOK_FOR_HUB_MS = 60_000;

export function createPayouts(core: Core, parts: PayoutParts): Payouts {
  const { store, settings, queue } = core;
  const { windowFiles, secrets, onProgress, site: link = null } = parts;
  const site = (): SiteLink | null => sharedSite(link);
  const wake = (): void => store.draft(() => queue.add('journals', ''));
  for (const kind of ['ancv-file', 'dealing', 'terminal'] as const) link?.records.onArrival(kind, wake);

  /** A start may follow a change of settings, so a fetch that failed is tried again then. */
  let justStarted = true;

  async function exchangeJournals(): Promise<void> {
    const hub = site();
    if (!hub) return;
    await shareJournals(core, hub.records);
    if (awaitedJournals(core, hub.records).length === 0) return;
    // The rest of a batch may still be on its way.
    if (!hub.state().fault) await hub.sync().catch(nullIfRefused);
    await receiveJournals(core, hub.records);
  }

  async function examineAll(): Promise<Reconciliation> {
    await exchangeJournals();
    const result = await examine(core, site());
    if (wasCutOff(store)) wake();
    return result;
  }

  /** Journals come in batches. Judging half of one would raise alarms that the rest puts down. */
  const thenExamine = <Result>(change: () => Promise<Result> | Result): Promise<Result> =>
    inTurn(store, async () => {
      const result = await change();
      await examineAll();
      return result;
    });

  async function importSent(name: string, path: string): Promise<FileOutcome> {
    try {
      if ((await stat(path)).size > JOURNAL_MAX_BYTES)
        return { name: safeName(name), status: 'refused', fault: JOURNAL_TOO_LARGE };
      return await importJournal(core, name, await readFile(path), onProgress);
    } finally {
      await rm(path, { force: true });
    }
  }

  return {
    resume() {
      if (settings.journals || site() || isUnexamined(core)) wake();
    },

    worker: () =>
      inTurn(store, async () => {
        const retry = justStarted;
        justStarted = false;
        const next = await fetchDaily(core, secrets, retry);
        await exchangeJournals();
        if (isUnexamined(core, site())) await examine(core, site());
        return wasCutOff(store) ? { kind: 'again', inMs: LOOK_FOR_HUB_MS } : next;
      }),

    commands: {
      'payouts.read': () => inTurn(store, examineAll),

      'payouts.fetch': () => thenExamine(() => fetchJournals(core, secrets, onProgress)),

      'payouts.import': ({ files }) =>
        thenExamine(async () => {
          const sent = files.map(({ name, fileId }) => [name, windowFiles.pathOf(fileId)] as const);
          const outcomes: FileOutcome[] = [];
          for (const [name, path] of sent) outcomes.push(await importSent(name, path));
          return outcomes;
        }),

      async 'payouts.export'() {
        const side = await siteSideOf(core, site());
        // The file has nowhere to say that it covers one terminal only.
        if (side === 'cut-off') throw new Refusal('site-cut-off');
        const environment = environmentOf(settings);
        const mark = environment === 'live' ? '' : `-${environment.toUpperCase()}`;
        return windowFiles.offer(`rapprochement-ancv-${isoDay(today(core))}${mark}.csv`, (path) =>
          writeLargeFile(path, reconciliationCsv(core, side)),
        );
      },

      async 'payouts.original'({ id }) {
        const { name, bytes } = await originalOf(store, id);
        return windowFiles.offer(name, (path) => writeFile(path, bytes));
      },

      'payouts.deal-with'({ id, note }, by) {
        if (!wasFound(store, id)) throw new Refusal('not-found');
        return thenExamine(() => void markDealtWith(core, id, note, by));
      },

      'payouts.reopen': ({ id }) => thenExamine(() => void reopenDiscrepancy(core, id)),
    },
  };
}
