import { existsSync, renameSync } from 'node:fs';
import type { Batches } from '../../platform/store/batches.ts';
import { syncFolder } from '../../platform/system/disk.ts';
import { beginGeneration } from '../core/generations.ts';
import { createHub } from '../core/hub.ts';
import { databaseUrlOf, type HubServices, hubPath, moveHub, siteAt } from '../serving/open-hub.ts';
import { migrateHub } from '../store/database.ts';
import { openSqlite } from '../store/sqlite.ts';
import type { Tables } from '../store/tables.ts';
import { checked, checkWhole, DamagedHub } from './check.ts';
import { readHub } from './copy.ts';

/** Whether a folder lacks the hub of that site. A hub that is sound is newer than its backups, and stays. */
export async function lacksHub(folder: string, site: string): Promise<boolean> {
  const url = databaseUrlOf(folder);
  // A server that does not answer now may well have the site.
  if (url)
    return siteAt(folder, url).then(
      (found) => !found,
      () => false,
    );
  if (!existsSync(hubPath(folder))) return true;
  try {
    const { terminals } = await checkWhole(readHub(folder));
    // A folder that starts on an empty file founds another site, which no other terminal knows.
    return terminals <= 1 && (await siteAt(folder, null)) !== site;
  } catch (error) {
    if (error instanceof DamagedHub) return true;
    throw error;
  }
}

/** Makes a hub of a backup's rows, in a folder of its own. It grants no refund until the tills have refilled it. */
export async function rebuildHub(workshop: string, batches: Batches, services: HubServices): Promise<void> {
  const database = openSqlite(hubPath(workshop));
  const hub = createHub(database, services);
  try {
    for await (const { table, rows } of checked(batches)) {
      if (table === 'migrations') await migrateHub(database, rows.length);
      else
        await database.db
          .insertInto(table as keyof Tables)
          .values(rows as never)
          .execute();
    }
    await migrateHub(database);
    await hub.change(beginGeneration);
  } finally {
    await hub.close();
  }
}

/** The files that a rebuilt hub takes the place of. */
export function hubFiles(folder: string): string[] {
  return ['', '-wal', '-shm'].map((suffix) => hubPath(folder) + suffix);
}

/** Gives a folder the hub that was rebuilt, in its PostgreSQL database if it has one. */
export async function installHub(workshop: string, folder: string): Promise<void> {
  renameSync(hubPath(workshop), hubPath(folder));
  syncFolder(folder);
  const url = databaseUrlOf(folder);
  if (url) await moveHub(folder, url);
}
