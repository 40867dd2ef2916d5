import type { Database } from 'better-sqlite3';
import { SetupError } from '../system/setup-error.ts';
import { TILL } from './migrations/001-till.ts';
import { PAYOUTS } from './migrations/002-payouts.ts';
import { ALERTS } from './migrations/003-alerts.ts';
import { CUSTOMERS } from './migrations/004-customers.ts';
import { OPEN_WORK } from './migrations/005-open-work.ts';
import { SITE } from './migrations/006-site.ts';
import { COMMERCE } from './migrations/007-commerce.ts';
import { ACCOUNTS } from './migrations/008-accounts.ts';
import { SHOP } from './migrations/009-shop.ts';

/** Migration n is at index n − 1. One that has been released is never edited: a change is a new one. */
export const MIGRATIONS: readonly string[] = [
  TILL,
  PAYOUTS,
  ALERTS,
  CUSTOMERS,
  OPEN_WORK,
  SITE,
  COMMERCE,
  ACCOUNTS,
  SHOP,
];

/** The number of the last migration applied. It refuses a database that is too new to be read. */
export function versionOf(database: Database, migrations: readonly string[]): number {
  const version = Number(database.pragma('user_version', { simple: true }));
  if (version > migrations.length) {
    throw new SetupError(
      `${database.name} was written by a newer Guichet (format ${version}; this one reads up to ${migrations.length}). Install the newer one.`,
    );
  }
  return version;
}

/** Brings a database up to date, one whole migration at a time. */
export function migrate(database: Database, migrations: readonly string[]): void {
  const version = versionOf(database, migrations);
  for (const [index, sql] of migrations.entries()) {
    if (index < version) continue;
    database.transaction(() => {
      database.exec(sql);
      database.pragma(`user_version = ${index + 1}`);
    })();
  }
}

/**
 * Reading a folder does not upgrade it. So a reader sees, through temporary views, the columns that it queries and that
 * a later migration adds. Each is listed with the number of that migration.
 */
const STAND_INS: [migration: number, table: string, columns: string][] = [
  [6, 'products', 'rowid AS place, NULL AS credit'],
  [7, 'products', 'NULL AS stock'],
  [8, 'tickets', 'rowid AS rowid, NULL AS stamp'],
  [6, 'tickets', 'NULL AS scope'],
  [7, 'products', 'NULL AS otherBarcodes'],
  [6, 'give_backs', 'rowid AS rowid, 0 AS elsewhere'],
  [7, 'products', 'NULL AS variant, NULL AS prices, NULL AS conditions, NULL AS accompanied, NULL AS pack'],
];

export function readAsCurrent(database: Database): void {
  const version = Number(database.pragma('user_version', { simple: true }));
  const missing = STAND_INS.filter(([migration]) => version > 0 && version < migration);
  for (const [table, added] of Map.groupBy(missing, ([, name]) => name))
    database.exec(
      `CREATE TEMP VIEW ${table} AS SELECT *, ${added.map(([, , columns]) => columns)} FROM main.${table}`,
    );
  if (version > 0 && version < 8)
    database.exec(
      `CREATE TEMP VIEW terms (kind, id, value) AS ${version < 7 ? 'SELECT 1, 1, 1 WHERE 0' : "SELECT * FROM price_terms UNION ALL SELECT 'tender', * FROM tenders"}`,
    );
}
