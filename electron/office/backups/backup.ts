import { hash } from 'node:crypto';
import { access, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { searchForm } from '../../../shared/text.ts';
import { verifyChain } from '../../books/journal/verify.ts';
import type { Settings } from '../../platform/settings/settings.ts';
import { hasSoundPages } from '../../platform/store/integrity.ts';
import { isCorruption, type Store } from '../../platform/store/store.ts';
import { isDiskFull, syncFile, syncFolderAside } from '../../platform/system/disk.ts';
import { asUnusable, checkBackup, type OwnKeys, UnusableBackup } from './backup-file.ts';
import { isIllegible, readEssentials } from './damage.ts';
import { addHubCopy, type HubSource, hubRowsIn } from './hub-copy.ts';
import { EXTENSION } from './places.ts';
import { dropOldBackups } from './retention.ts';

export type { OwnKeys } from './backup-file.ts';
export { keepingFolder } from './places.ts';

/** The copy failed its check because the database itself is damaged. */
export class DamagedDatabase extends Error {
  override readonly name = 'DamagedDatabase';
}

/** The prefix of a terminal's file names, by which several terminals and tests can share one folder. */
export function filePrefix({ terminalId }: Settings, keys: OwnKeys): string {
  return `${searchForm(terminalId).replace(/[^a-z\d]+/g, '-')}-${hash('sha256', `name ${keys.journal}`).slice(0, 6)}`;
}

/** A file appears under its name only once it is whole, on the disk, and accepted by `check`. */
export async function writeWhole(
  path: string,
  write: (draft: string) => Promise<unknown>,
  check?: (draft: string) => Promise<unknown>,
): Promise<void> {
  const draft = `${path}.part`;
  try {
    await writeFile(draft, '', { mode: 0o600 });
    await write(draft);
    await syncFile(draft);
    await check?.(draft);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
  await rename(draft, path);
  await syncFolderAside(dirname(path));
}

function addLabel(draft: string, keys: OwnKeys, at: number, brokenRow: number | null): void {
  const copy = new Database(draft);
  try {
    copy.exec('PRAGMA synchronous = OFF; PRAGMA journal_mode = DELETE');
    copy.exec('DROP TABLE IF EXISTS backup');
    copy.exec('CREATE TABLE backup (made_at INTEGER, broken_row INTEGER, journal_key TEXT, ticket_key TEXT)');
    copy.prepare('INSERT INTO backup VALUES (?, ?, ?, ?)').run(at, brokenRow, keys.journal, keys.tickets);
  } finally {
    copy.close();
  }
}

/** A copy that is damaged takes no label, and so fails its check. */
function unlessCorrupt(error: unknown): null {
  if (isCorruption(error)) return null;
  throw error;
}

async function isDamaged(store: Store): Promise<boolean> {
  try {
    readEssentials(store);
  } catch (error) {
    if (isIllegible(error)) return true;
    throw error;
  }
  return !(await hasSoundPages(store.path));
}

async function dropDrafts(folder: string, prefix: string): Promise<void> {
  const cutShort = new RegExp(`^${prefix}-[\\d-]{19}\\${EXTENSION}\\.part$`);
  for (const name of await readdir(folder))
    if (cutShort.test(name)) await rm(join(folder, name), { force: true });
}

/** Writes a backup, and resolves only if a restore would take it. No older one is dropped before that. */
export async function writeBackup(
  store: Store,
  keys: OwnKeys,
  folder: string,
  prefix: string,
  at: number,
  hub?: HubSource,
): Promise<{ path: string; brokenRow: number | null }> {
  const { bytes = 0 } =
    store.get<{ bytes: number }>(
      'SELECT page_count * page_size AS bytes FROM pragma_page_count, pragma_page_size',
    ) ?? {};
  // Checking the journal takes long, and a missing folder is tried again every few minutes.
  await access(folder);
  if (isDiskFull(folder, bytes))
    throw Object.assign(new Error(`${folder} has no room for a backup`), { code: 'ENOSPC' });
  const verdict = await verifyChain(store, keys.journal).catch(unlessCorrupt);
  const brokenRow = verdict?.ok === false ? verdict.firstBadRow : null;
  const name = `${prefix}-${new Date(at).toISOString().slice(0, 19).replace(/[T:]/g, '-')}${EXTENSION}`;

  const copy = (draft: string): Promise<unknown> =>
    store
      .copyTo(draft)
      .then(() => addLabel(draft, keys, at, brokenRow))
      .then(() => hub && addHubCopy(draft, hub.rows))
      .catch(unlessCorrupt);
  async function blame(draft: string, error: unknown): Promise<never> {
    if (!(error instanceof UnusableBackup && (await isDamaged(store)))) throw error;
    // No restore takes this copy, but it is the only one of the latest sales, and a technician can still read it.
    await rename(draft, join(folder, `${prefix}.damaged`));
    await syncFolderAside(folder);
    throw new DamagedDatabase(`${store.path} is damaged`);
  }
  await writeWhole(join(folder, name), copy, async (draft) => {
    await checkBackup(draft).catch((error) => blame(draft, error));
    await hub?.check(hubRowsIn(draft)).catch(asUnusable);
  });

  await dropDrafts(folder, prefix);
  // Once the journal is broken, only an old backup has it whole.
  if (brokenRow === null) await dropOldBackups(store, folder, prefix, name);
  return { path: join(folder, name), brokenRow };
}
