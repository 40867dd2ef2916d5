import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { errorCode, errorMessage, SetupError } from './setup-error.ts';

/** Long enough for the system to release the lock of a process that was just killed. */
const WAIT_MS = 300;

export class FolderInUse extends SetupError {}

/**
 * Makes this process the folder's only writer, and returns the way to let go. The lock is the operating
 * system's, taken through SQLite on a file of its own, so it ends with the process however that ends.
 */
export function lockFolder(folder: string): () => void {
  const path = join(folder, 'guichet.lock');
  try {
    return lockEvenIfSpoiled(path);
  } catch (error) {
    if (errorCode(error).startsWith('SQLITE_BUSY'))
      throw new FolderInUse(
        `The data folder ${folder} is in use by another Guichet process. Close that one first.`,
      );
    throw new SetupError(
      `Cannot lock ${path} (${errorMessage(error)}). It holds no data: remove it, and check that this user may write to its folder.`,
    );
  }
}

/** The file holds nothing, so garbage in it is wiped. It stays the same file: another process may be waiting for it. */
function lockEvenIfSpoiled(path: string): () => void {
  try {
    return lock(path);
  } catch (error) {
    if (!/^SQLITE_(NOTADB|CORRUPT|READONLY$|ERROR)/.test(errorCode(error))) throw error;
    truncateSync(path);
    return lock(path);
  }
}

function lock(path: string): () => void {
  const file = new Database(path, { timeout: WAIT_MS });
  try {
    file.pragma('journal_mode = MEMORY');
    file.exec('BEGIN EXCLUSIVE');
  } catch (error) {
    file.close();
    throw error;
  }
  return () => file.close();
}
