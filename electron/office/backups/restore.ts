import { chmodSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { RestorePlan } from '../../../shared/contract/recovery.ts';
import { formatMoment } from '../../../shared/moment.ts';
import { type Head, readHead, writeHead } from '../../books/journal/head.ts';
import { lastRow, recordAction } from '../../books/journal/journal.ts';
import { noticeRollback } from '../../books/journal/rollback.ts';
import { readSettings } from '../../platform/settings/settings.ts';
import { writeDocument } from '../../platform/store/documents.ts';
import { MIGRATIONS } from '../../platform/store/migrate.ts';
import { openStore } from '../../platform/store/store.ts';
import { type Clock, systemClock } from '../../platform/system/clock.ts';
import { syncFile, syncFolder } from '../../platform/system/disk.ts';
import { randomId } from '../../platform/system/ids.ts';
import { type Keychain, keysPath, writeKeys } from '../../platform/system/keys.ts';
import { lockFolder } from '../../platform/system/lock.ts';
import { errorCode } from '../../platform/system/setup-error.ts';
import { beginAgain } from '../../site/hand-over.ts';
import { skipNumbers } from '../../site/numbers.ts';
import { hasOtherTerminals } from '../../site/records.ts';
import { holdUnfinished } from './after-restore.ts';
import { asUnusable, checkBackup, type Label, UnusableBackup } from './backup-file.ts';
import { forgetHubBackup } from './hub-backups.ts';
import { dropHubCopy, type HubKeeper, hubRowsIn } from './hub-copy.ts';
import { databasePath } from './places.ts';
import { type Need, needOf, planFor } from './restore-plan.ts';
import { setAside } from './set-aside.ts';

export interface Restored {
  terminalId: string;
  madeAt: number;
  rows: number;
}

export interface Restoration {
  file: string;
  path: string;
  keychain: Keychain | null;
  clock: Clock;
  /** Without it, only the terminal is restored. */
  hub?: HubKeeper | undefined;
  /** Gets the plan while nothing has changed yet, and throws to refuse it. */
  approve(plan: RestorePlan): void;
}

export interface Recovered extends Restored {
  keptDatabase: boolean;
  /** Whether the terminal lacked nothing, and whether its hub was restored. */
  wasSound: boolean;
  hub: boolean;
  /** The folder that now holds the damaged files, if there were any. */
  aside: string | null;
}

/** Like `recover`, but asks for no approval, whatever sales are lost. */
export async function restoreBackup(
  file: string,
  path: string,
  keychain: Keychain | null,
  clock: Clock = systemClock,
  hub?: HubKeeper,
): Promise<Restored> {
  const { terminalId, madeAt, rows } = await recover({ file, path, keychain, clock, hub, approve() {} });
  return { terminalId, madeAt, rows };
}

/**
 * Gives a folder what it lacks: its database, its keys or its hub. The backup's copy is checked and made ready in a
 * folder of its own, so a power cut at any step leaves a folder that is either restored or can be restored again.
 */
export async function recover({
  file,
  path,
  keychain,
  clock,
  hub,
  approve,
}: Restoration): Promise<Recovered> {
  mkdirSync(path, { recursive: true, mode: 0o700 });
  using cleanUp = new DisposableStack();
  cleanUp.defer(lockFolder(path));
  const need = await needOf(path, keychain, file, hub);

  const workshop = join(path, 'restoring');
  const clear = (): void => rmSync(workshop, { recursive: true, force: true });
  clear();
  cleanUp.defer(clear);
  const label = await checkedCopy(file, workshop);
  approve(planFor(path, need, label));

  const { keepsDatabase: keptDatabase, held } = need;
  const key = label.keys.journal;
  const hasKeys = held?.journal === key;
  const head = readHead(path, key);
  const rebuilt = need.hub
    ? await hub?.rebuild(hubRowsIn(databasePath(workshop)), workshop, path).catch(asUnusable)
    : undefined;
  const end = keptDatabase ? null : await makeReady(workshop, label, head, clock);

  // The database goes before its log: left without that log, it could pass for a sound one.
  const database = keptDatabase ? [] : ['', '-wal', '-shm'].map((suffix) => databasePath(path) + suffix);
  const replaced = [...database, ...(hasKeys ? [] : [keysPath(path)]), ...(rebuilt?.replaced ?? [])];
  const aside = setAside(path, replaced, clock.now());
  await writeKeys(path, hasKeys ? held : label.keys, keychain);
  // The hub goes first, since a terminal that started without it would found another site.
  await rebuilt?.install();
  const done = { madeAt: label.madeAt, keptDatabase, wasSound: need.sound, hub: need.hub, aside };
  if (!end) return { ...notePartsRestored(path, label, need, clock), ...done };

  // A database with no head, or one behind its head, raises the alarm of a rollback. A head that lags raises none.
  if (!head) writeHead(path, key, label.lastRow, true);
  renameSync(databasePath(workshop), databasePath(path));
  syncFolder(path);
  writeHead(path, key, end, true);
  return { terminalId: label.settings.terminalId, rows: label.lastRow.seq, ...done };
}

async function checkedCopy(file: string, workshop: string): Promise<Label> {
  const draft = databasePath(workshop);
  mkdirSync(workshop, { mode: 0o700 });
  await copyFile(file, draft).catch((error) => {
    const noFile = ['ENOENT', 'EISDIR'].includes(errorCode(error));
    throw noFile ? new UnusableBackup(`there is no file ${basename(file)}`) : error;
  });
  chmodSync(draft, 0o600);
  return checkBackup(draft);
}

function madeOn({ madeAt, settings }: Label): string {
  return `sauvegarde du ${formatMoment(madeAt, settings.shop.timeZone)}`;
}

/** Turns the backup's copy into a terminal's database, and returns the last row of its journal. */
async function makeReady(workshop: string, label: Label, head: Head | null, clock: Clock): Promise<Head> {
  const store = openStore(databasePath(workshop), 'write');
  let end: Head;
  try {
    store.migrate(MIGRATIONS);
    const settings = readSettings(store) ?? label.settings;
    const books = { path: workshop, store, settings, clock, journalKey: label.keys.journal };
    writeHead(workshop, books.journalKey, head ?? label.lastRow);
    noticeRollback(books);
    store.write(() => {
      store.run('DROP TABLE backup');
      dropHubCopy(store);
      forgetHubBackup(store);
      writeDocument(store, 'restores', label.restores + 1);
      holdUnfinished(books, label.madeAt);
      const jump = hasOtherTerminals(store) ? [skipNumbers(books, {}, label.madeAt)] : [];
      recordAction(books, 'Guichet', 'restore', [madeOn(label), ...jump].join(' ; '));
      beginAgain(store, randomId(), null);
    });
    end = lastRow(store);
  } finally {
    store.close();
  }
  await syncFile(databasePath(workshop));
  return end;
}

function notePartsRestored(path: string, label: Label, need: Need, clock: Clock): Omit<Restored, 'madeAt'> {
  const store = openStore(databasePath(path), 'write');
  try {
    const settings = readSettings(store) ?? label.settings;
    const books = { path, store, settings, clock, journalKey: label.keys.journal };
    const rows = lastRow(store).seq;
    noticeRollback(books);
    const parts = need.hub ? `${need.sound ? '' : 'clés et '}base du site` : 'clés seules';
    store.write(() => {
      if (need.hub) forgetHubBackup(store);
      recordAction(books, 'Guichet', 'restore', `${parts}, ${madeOn(label)}`);
    });
    return { terminalId: settings.terminalId, rows };
  } finally {
    store.close();
  }
}
