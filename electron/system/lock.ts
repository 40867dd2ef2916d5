import { join } from 'node:path';
import Database from 'better-sqlite3';
import { errorCode, SetupError } from './setup-error.ts';

/** Long enough for the system to release the lock of a process that was just killed. */
const WAIT_MS = 300;

/**
 * Makes this process the folder's only writer, and returns the way to let go. The lock is the operating
 * system's, taken through SQLite on a file of its own, so it ends with the process however that ends.
 */
export function lockFolder(folder: string): () => void {
  const file = new Database(join(folder, 'guichet.lock'), { timeout: WAIT_MS });
  try {
    file.pragma('journal_mode = MEMORY');
    file.exec('BEGIN EXCLUSIVE');
  } catch (error) {
    file.close();
    if (!errorCode(error).startsWith('SQLITE_BUSY')) throw error;
    throw new SetupError(
      `The data folder ${folder} is in use by another Guichet process. Close that one first.`,
    );
  }
  return () => file.close();
}
