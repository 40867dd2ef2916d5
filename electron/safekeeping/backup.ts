import { hash } from 'node:crypto';
import { access, mkdir, open, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { searchForm } from '../../shared/text.ts';
import { verifyChain } from '../fiscal/verify.ts';
import type { Settings } from '../settings/settings.ts';
import type { Store } from '../store/store.ts';
import { isDiskFull } from '../system/disk.ts';
import type { Keys } from '../system/keys.ts';

// A backup is one SQLite file: the database, and a table with the two keys without which it would be of no use.
// The providers' keys stay out of it, since it may lie on a memory stick.

export type OwnKeys = Pick<Keys, 'journal' | 'tickets'>;

const KEPT = 30;
const EXTENSION = '.guichet';

/** A chosen folder is never created: on a disk that was unplugged, that would fill the terminal's own. */
export async function keepingFolder(
  dataFolder: string,
  { backupFolder }: Pick<Settings, 'backupFolder'>,
): Promise<string> {
  if (backupFolder) return backupFolder;
  const own = join(dataFolder, 'backups');
  await mkdir(own, { recursive: true, mode: 0o700 });
  return own;
}

/** What the names of a terminal's files start with. Terminals, and tests, can share one folder. */
export function filePrefix({ terminalId }: Settings, keys: OwnKeys): string {
  return `${searchForm(terminalId).replace(/[^a-z\d]+/g, '-')}-${hash('sha256', `name ${keys.journal}`).slice(0, 6)}`;
}

/** A file appears under its name only once it is whole, and on the disk. */
export async function writeWhole(path: string, write: (draft: string) => Promise<unknown>): Promise<void> {
  const draft = `${path}.part`;
  try {
    await writeFile(draft, '', { mode: 0o600 });
    await write(draft);
    await using file = await open(draft, 'r+');
    await file.sync();
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
  await rename(draft, path);
}

/** The journal only grows, so each backup holds all the sales of those before it. */
export async function writeBackup(
  store: Store,
  keys: OwnKeys,
  folder: string,
  prefix: string,
  at: number,
): Promise<{ path: string; brokenRow: number | null }> {
  const { bytes = 0 } =
    store.get<{ bytes: number }>(
      'SELECT page_count * page_size AS bytes FROM pragma_page_count, pragma_page_size',
    ) ?? {};
  // Checking the journal takes long, and a missing folder is tried again every few minutes.
  await access(folder);
  if (isDiskFull(folder, bytes))
    throw Object.assign(new Error(`${folder} has no room for a backup`), { code: 'ENOSPC' });
  const verdict = await verifyChain(store, keys.journal);
  const brokenRow = verdict.ok ? null : verdict.firstBadRow;
  const name = `${prefix}-${new Date(at).toISOString().slice(0, 19).replace(/[T:]/g, '-')}${EXTENSION}`;
  await writeWhole(join(folder, name), async (draft) => {
    await store.copyTo(draft);
    const copy = new Database(draft);
    try {
      copy.exec('PRAGMA synchronous = OFF; PRAGMA journal_mode = DELETE');
      copy.exec('DROP TABLE IF EXISTS backup');
      copy.exec(
        'CREATE TABLE backup (made_at INTEGER, broken_row INTEGER, journal_key TEXT, ticket_key TEXT)',
      );
      copy.prepare('INSERT INTO backup VALUES (?, ?, ?, ?)').run(at, brokenRow, keys.journal, keys.tickets);
    } finally {
      copy.close();
    }
  });

  const ours = new RegExp(`^${prefix}-[\\d-]{19}\\${EXTENSION}(\\.part)?$`);
  const others = (await readdir(folder)).filter((other) => ours.test(other) && other !== name).sort();
  const cutShort = others.filter((other) => !other.endsWith(EXTENSION));
  // Once the journal is broken, only an old backup has it whole.
  const oldest = verdict.ok ? others.filter((other) => other.endsWith(EXTENSION)).slice(0, 1 - KEPT) : [];
  for (const old of [...cutShort, ...oldest]) await rm(join(folder, old), { force: true });
  return { path: join(folder, name), brokenRow };
}
