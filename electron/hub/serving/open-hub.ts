import { existsSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import type { Shop } from '../../../shared/sale-record.ts';
import type { Answered, Applicant } from '../../../shared/site/calls.ts';
import type { HubWire } from '../../../shared/site/wire.ts';
import { errorMessage, SetupError } from '../../platform/system/setup-error.ts';
import { createHub, type Hub } from '../core/hub.ts';
import { allRecords } from '../core/records.ts';
import { enrol } from '../roster/pairing.ts';
import { type HubDatabase, migrateHub } from '../store/database.ts';
import { copySite } from '../store/move.ts';
import { databaseUrlOf, holdsHub, hubPath, pointerPath } from '../store/places.ts';
import { openSqlite } from '../store/sqlite.ts';
import { createAnswerer } from './answer.ts';

export interface OpenHub extends Hub {
  /** Reaches this hub within the process, with no port open. */
  wire: HubWire;
  /** Enrols the terminal whose folder holds the hub. Null if there is nothing to do. `site` is the one it knows. */
  enrolHome(applicant: Applicant, site: string | undefined): Promise<Answered<'pairing.join'> | null>;
}

export type HubServices = Pick<Hub, 'clock' | 'newId' | 'log'>;

export { databaseUrlOf, holdsHub, hubPath };

async function openDatabase(folder: string, url: string | null): Promise<HubDatabase> {
  let database: HubDatabase | undefined;
  try {
    database = url ? (await import('../store/postgres.ts')).openPostgres(url) : openSqlite(hubPath(folder));
    await migrateHub(database);
    return database;
  } catch (error) {
    await database?.close();
    if (error instanceof SetupError) throw error;
    // The address is not quoted, since it can hold a password.
    const cause = error instanceof AggregateError ? error.errors[0] : error;
    throw new SetupError(
      `Cannot open ${url ? 'the PostgreSQL database' : hubPath(folder)}: ${errorMessage(cause)}.`,
    );
  }
}

const siteIn = async ({ db }: HubDatabase): Promise<string | undefined> =>
  (await db.selectFrom('site').select('id').executeTakeFirst())?.id;

/** The id of the site in a PostgreSQL database, or else in the folder's own file. */
export async function siteAt(folder: string, url: string | null): Promise<string | undefined> {
  const database = await openDatabase(folder, url);
  return siteIn(database).finally(database.close);
}

/** Opens the hub that a folder holds, and founds a site in it if it has none. */
export async function openHub(folder: string, shop: Shop, services: HubServices): Promise<OpenHub> {
  const database = await openDatabase(folder, databaseUrlOf(folder));
  await database.db.transaction().execute(async (db) => {
    await database.lockSchema(db);
    if (await siteIn({ ...database, db })) return;
    const { name, currency } = shop;
    const [id, generation] = [services.newId(), services.newId()];
    await db
      .insertInto('site')
      .values({ id, name, currency, generation, revision: 0, era: generation, addresses: '[]' })
      .execute();
  });
  const hub = createHub(database, services);
  const answer = createAnswerer(hub);
  return {
    ...hub,
    wire: ({ body, ...request }) => answer({ ...request, from: '', read: async () => body }),
    enrolHome: (applicant, site) =>
      hub.change(async (change) => {
        const home = (await allRecords(change.db, 'terminal')).find((terminal) => terminal.home);
        const done = site === change.site.id && home?.credential === applicant.credential;
        return done || (home && home.id !== applicant.id) ? null : enrol(change, applicant, 'till', true);
      }),
  };
}

/** Has a folder's hub use a PostgreSQL database from now on. An empty one gets the folder's site. */
export async function moveHub(folder: string, url: string): Promise<void> {
  await using opened = new AsyncDisposableStack();
  const open = async (address: string | null): Promise<HubDatabase> =>
    opened.adopt(await openDatabase(folder, address), (database) => database.close());
  const target = await open(url);
  const source = existsSync(hubPath(folder)) ? await open(null) : null;
  const [there, here] = [await siteIn(target), source && (await siteIn(source))];
  if (there && here && there !== here)
    throw new SetupError(
      `The database holds another site than the one in ${folder}. Name an empty database.`,
    );
  if (!there && !here && databaseUrlOf(folder))
    throw new SetupError(
      'This site has moved to PostgreSQL, and this database is empty. Restore it there first, with guichet restore.',
    );
  if (source && !there) await copySite(source.db, target);
  await opened.disposeAsync();

  writeFileSync(`${pointerPath(folder)}.new`, JSON.stringify({ database: url }), {
    mode: 0o600,
    flush: true,
  });
  renameSync(`${pointerPath(folder)}.new`, pointerPath(folder));
  // The old file would keep the customers that the site later erases.
  rmSync(hubPath(folder), { force: true });
}
