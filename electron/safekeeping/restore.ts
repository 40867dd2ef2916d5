import { chmodSync, existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { formatMoment } from '../../shared/moment.ts';
import { readHead } from '../fiscal/head.ts';
import { recordAction } from '../fiscal/journal.ts';
import { verifyChain } from '../fiscal/verify.ts';
import { databasePath } from '../settings/data-folder.ts';
import { readSettings } from '../settings/settings.ts';
import { MIGRATIONS } from '../store/migrate.ts';
import { isStorageFault, openStore, type Store } from '../store/store.ts';
import { systemClock } from '../system/clock.ts';
import { type Keychain, readKeys, writeKeys } from '../system/keys.ts';
import { lockFolder } from '../system/lock.ts';
import { errorCode, errorMessage, SetupError } from '../system/setup-error.ts';
import type { OwnKeys } from './backup.ts';

export interface Restored {
  terminalId: string;
  madeAt: number;
  rows: number;
}

function unusable(cause: string): SetupError {
  return new SetupError(`This is not a Guichet backup, or it is damaged: ${cause}. Nothing was changed.`, {
    problem: { code: 'backup-unreadable', detail: cause },
  });
}

/** Into a folder with no database. The copy is checked whole before it takes the database's name. */
export async function restoreBackup(
  file: string,
  path: string,
  keychain: Keychain | null,
): Promise<Restored> {
  mkdirSync(path, { recursive: true, mode: 0o700 });
  using cleanUp = new DisposableStack();
  cleanUp.defer(lockFolder(path));
  const database = databasePath(path);
  if (existsSync(database))
    throw new SetupError(
      `${database} exists, and a restore never replaces a database. Move it away, or choose an empty folder.`,
    );

  const draft = `${database}.restoring`;
  const remove = (name: string): void => {
    for (const suffix of ['', '-wal', '-shm']) rmSync(name + suffix, { force: true });
  };
  remove(draft);
  cleanUp.defer(() => remove(draft));
  try {
    await copyFile(file, draft);
    chmodSync(draft, 0o600);
    const store = openStore(draft, 'write');
    const restored = await adopt(store, path, keychain).finally(store.close);
    // What is left of a lost database's log would be played over this one.
    remove(database);
    renameSync(draft, database);
    return restored;
  } catch (error) {
    if (errorCode(error) === 'ENOENT') throw unusable(`there is no file ${basename(file)}`);
    throw isStorageFault(error) || errorCode(error) === 'EISDIR' ? unusable(errorMessage(error)) : error;
  }
}

async function adopt(store: Store, path: string, keychain: Keychain | null): Promise<Restored> {
  const damage = store.get<{ integrity_check: string }>('PRAGMA integrity_check(1)')?.integrity_check;
  if (damage !== 'ok') throw unusable(String(damage));
  const label = store.has('backup')
    ? store.get<OwnKeys & { madeAt: number }>(
        'SELECT made_at AS madeAt, journal_key AS journal, ticket_key AS tickets FROM backup',
      )
    : undefined;
  if (!label) throw unusable('it holds no keys');
  const { madeAt, ...own } = label;
  store.migrate(MIGRATIONS);
  const settings = readSettings(store);
  const verdict = await verifyChain(store, own.journal);
  if (!settings || !verdict.ok)
    throw unusable(verdict.ok ? 'it holds no settings' : `row ${verdict.firstBadRow} of its journal is bad`);

  const found = await readKeys(path, keychain);
  if (found && found.keys.journal !== own.journal)
    throw new SetupError(`${path} holds the keys of another terminal. Choose an empty folder.`);
  await writeKeys(path, { ...own, ...found?.keys }, keychain);

  const lost = (readHead(path, own.journal)?.seq ?? 0) - verdict.rows;
  const detail = `sauvegarde du ${formatMoment(madeAt, settings.shop.timeZone)}${lost > 0 ? `, ${lost} lignes perdues` : ''}`;
  store.get('PRAGMA secure_delete = ON');
  store.write(() => {
    store.run('DROP TABLE backup');
    // They came out long ago.
    store.run('DELETE FROM print_jobs');
    recordAction(
      { path, store, settings, clock: systemClock, journalKey: own.journal },
      'Guichet',
      'restore',
      detail,
    );
  });
  return { terminalId: settings.terminalId, madeAt, rows: verdict.rows };
}
