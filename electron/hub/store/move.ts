import { sql } from 'kysely';
import type { HubDatabase } from './database.ts';
import type { Db, Tables } from './tables.ts';

const ROWS_AT_ONCE = 500;

/** Copies a site from its SQLite file into an empty database, whole or not at all. */
export async function copySite(from: Db, into: HubDatabase): Promise<void> {
  const tables = await from.introspection.getTables();
  await into.db.transaction().execute(async (transaction) => {
    await into.lockSchema(transaction);
    if (await transaction.selectFrom('site').select('id').executeTakeFirst()) return;
    for (const { name } of tables.filter((table) => !table.isView && table.name !== 'migrations')) {
      for (let after = 0; ; ) {
        const { rows } = await sql<{ rowid: number }>`
          SELECT rowid AS rowid, * FROM ${sql.table(name)} WHERE rowid > ${after} ORDER BY rowid LIMIT ${ROWS_AT_ONCE}`.execute(
          from,
        );
        if (rows.length === 0) break;
        after = rows.at(-1)?.rowid ?? after;
        const values = rows.map(({ rowid: _, ...row }) => row);
        await transaction
          .insertInto(name as keyof Tables)
          .values(values as never)
          .execute();
      }
    }
  });
}
