import type { Database } from 'better-sqlite3';
import { SetupError } from '../system/setup-error.ts';
import { TILL } from './migrations/001-till.ts';

/** Migration n is at index n − 1. One that has been released is never edited: a change is a new one. */
const MIGRATIONS: readonly string[] = [TILL];

/** Brings a database up to date, one whole migration at a time. A read-only one is only checked. */
export function migrate(database: Database): void {
  const version = Number(database.pragma('user_version', { simple: true }));
  if (version > MIGRATIONS.length) {
    throw new SetupError(
      `${database.name} was written by a newer Guichet (format ${version}; this one reads up to ${MIGRATIONS.length}). Install the newer one.`,
    );
  }
  if (database.readonly) return;
  for (const [index, sql] of MIGRATIONS.entries()) {
    if (index < version) continue;
    database.transaction(() => {
      database.exec(sql);
      database.pragma(`user_version = ${index + 1}`);
    })();
  }
}
