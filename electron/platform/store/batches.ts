import Database from 'better-sqlite3';
import { breathe } from '../system/long-work.ts';

// A whole database as a stream of rows, by which it goes from one file or engine to another while the till sells.

export interface Batch {
  table: string;
  /** Never empty. */
  rows: Record<string, unknown>[];
}

export type Batches = AsyncIterable<Batch>;

/** Chooses among a database's tables, and gives each one's query, in the order in which to read them. */
export type ReadingPlan = (tables: string[]) => { table: string; query: string }[];

export const BATCH_ROWS = 200;

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** The names of a SQLite file's tables, oldest first. */
export const TABLE_NAMES =
  "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%' ORDER BY rowid";

/** Reads a SQLite file as it stood at one moment, on a connection that holds up no writer. */
export async function* readBatches(path: string, plan: ReadingPlan): Batches {
  const file = new Database(path, { readonly: true });
  try {
    file.exec('BEGIN');
    for (const { table, query } of plan(file.prepare(TABLE_NAMES).pluck().all() as string[])) {
      let rows: Batch['rows'] = [];
      for (const row of file.prepare(query).iterate()) {
        if (rows.push(row as Batch['rows'][number]) < BATCH_ROWS) continue;
        yield { table, rows };
        rows = [];
        await breathe();
      }
      if (rows.length > 0) yield { table, rows };
    }
  } finally {
    file.close();
  }
}

/** Adds tables to a draft, as bare rows with no index. The caller syncs the file. */
export async function writeBatches(draft: string, prefix: string, batches: Batches): Promise<void> {
  const file = new Database(draft);
  try {
    file.exec('PRAGMA synchronous = OFF; BEGIN');
    for await (const { table, rows } of batches) {
      const [name, columns] = [quoted(prefix + table), Object.keys(rows[0] ?? {})];
      file.exec(`CREATE TABLE IF NOT EXISTS ${name} (${columns.map(quoted)})`);
      const insert = file.prepare(`INSERT INTO ${name} VALUES (${columns.map(() => '?')})`);
      for (const row of rows) insert.run(columns.map((column) => row[column]));
    }
    file.exec('COMMIT');
  } finally {
    file.close();
  }
}
