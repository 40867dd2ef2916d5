import { sql } from 'kysely';
import { SetupError } from '../../platform/system/setup-error.ts';
import { HUB_MIGRATIONS } from './migrations.ts';
import type { Db } from './tables.ts';

/** The little that differs between SQLite and PostgreSQL. */
export interface HubDatabase {
  db: Db;
  /** Takes a lock that needs no table, until the transaction ends. */
  lockSchema(transaction: Db): Promise<unknown>;
  /** Tells the other processes on this database that there is news. */
  ring(): Promise<unknown>;
  /** Starts hearing them. A ring can be lost, so it only ends a wait early. */
  listen(onRing: () => void): void;
  /** Removes the former values of records from the database's files, as far as the database allows. */
  scrub(): Promise<unknown>;
  close(): Promise<void>;
}

/** Brings the database up to date in one transaction, even if another process starts at the same moment. */
export async function migrateHub(
  { db, lockSchema }: HubDatabase,
  upTo: number = HUB_MIGRATIONS.length,
): Promise<void> {
  await db.transaction().execute(async (transaction) => {
    await lockSchema(transaction);
    await sql`CREATE TABLE IF NOT EXISTS migrations (number INTEGER PRIMARY KEY)`.execute(transaction);
    const { rows: done } = await sql`SELECT number FROM migrations`.execute(transaction);
    const format = Math.max(done.length, upTo);
    if (format > HUB_MIGRATIONS.length)
      throw new SetupError(
        `The hub’s database was written by a newer Guichet (format ${format}). Install the newer one.`,
      );
    for (const [index, migration] of HUB_MIGRATIONS.slice(0, upTo).entries()) {
      if (index < done.length) continue;
      for (const statement of migration.split(/;\n/).filter((each) => each.trim()))
        await sql.raw(statement).execute(transaction);
      await sql`INSERT INTO migrations VALUES (${index + 1})`.execute(transaction);
    }
  });
}
