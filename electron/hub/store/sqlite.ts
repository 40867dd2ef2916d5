import { appendFileSync, type FSWatcher, utimesSync, watch } from 'node:fs';
import Database, { type Statement } from 'better-sqlite3';
import { CompiledQuery, type DatabaseConnection, type Driver, Kysely, SqliteDialect } from 'kysely';
import { plannedOnce } from '../../platform/store/planned-once.ts';
import type { HubDatabase } from './database.ts';

const STATEMENTS_KEPT = 200;

/** A transaction takes the write lock at once. Taken later, it would fail whenever another process had written. */
class WritersDialect extends SqliteDialect {
  override createDriver(): Driver {
    return Object.assign(super.createDriver(), {
      async beginTransaction(connection: DatabaseConnection) {
        await connection.executeQuery(CompiledQuery.raw('BEGIN IMMEDIATE'));
      },
    });
  }
}

export function openSqlite(path: string): HubDatabase {
  // The file holds the site's keys. Other processes watch the bell, an empty file whose date changes.
  const bell = `${path}.bell`;
  for (const file of [path, bell]) appendFileSync(file, '', { mode: 0o600 });
  const file = new Database(path);
  try {
    file.pragma('journal_mode = WAL');
    file.pragma('synchronous = FULL');
    file.pragma('fullfsync = ON');
    file.pragma('secure_delete = ON');
    // Ids are random, so each batch of sales touches pages all over four indexes. These two keep those pages in memory
    // (the figure is in KiB), and copy each from the log once for many batches.
    file.pragma('cache_size = -32000');
    file.pragma('wal_autocheckpoint = 8000');
  } catch (error) {
    file.close();
    throw error;
  }
  const statements = new Map<string, Statement>();
  function prepare(text: string): Statement {
    if (statements.size > STATEMENTS_KEPT) statements.clear();
    const statement = statements.get(text) ?? file.prepare(plannedOnce(text));
    statements.set(text, statement);
    return statement;
  }
  const db: HubDatabase['db'] = new Kysely({
    dialect: new WritersDialect({ database: { prepare, close: () => file.close() } }),
  });
  let watcher: FSWatcher | undefined;
  return {
    db,
    lockSchema: async () => {},
    ring: async () => utimesSync(bell, new Date(), new Date()),
    scrub: () => db.executeQuery(CompiledQuery.raw('PRAGMA wal_checkpoint(TRUNCATE)')),
    listen(onRing) {
      watcher = watch(bell, { persistent: false }, onRing).on('error', () => {});
    },
    async close() {
      watcher?.close();
      await db.destroy();
      if (file.open) file.close();
    },
  };
}
