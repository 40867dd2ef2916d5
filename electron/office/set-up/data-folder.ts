import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { lastRow, recordAction } from '../../books/journal/journal.ts';
import { noticeRollback } from '../../books/journal/rollback.ts';
import type { Books } from '../../platform/core/core.ts';
import { noteLyraKeys } from '../../platform/settings/missing-keys.ts';
import {
  environmentOf,
  readSettings,
  type Settings,
  writeSettings,
} from '../../platform/settings/settings.ts';
import { MIGRATIONS } from '../../platform/store/migrate.ts';
import { isCorruption, isStorageFault, openStore, type Store } from '../../platform/store/store.ts';
import { systemClock } from '../../platform/system/clock.ts';
import {
  DamagedKeys,
  type Keychain,
  type Keys,
  keysPath,
  readKeys,
  sealKeys,
  writeKeys,
} from '../../platform/system/keys.ts';
import { lockFolder } from '../../platform/system/lock.ts';
import { errorCode, errorMessage, SetupError } from '../../platform/system/setup-error.ts';
import { clearBacklog } from '../../selling/catalog/backlog.ts';
import { savePictures } from '../../selling/catalog/pictures.ts';
import { adoptLists } from '../../selling/catalog/price-book.ts';
import { replaceCatalog, saveProducts } from '../../selling/catalog/products.ts';
import { moveOpenSalesTo } from '../../selling/sales/open-sales.ts';
import { enrol } from '../../selling/staff/members.ts';
import { saveZone } from '../../selling/zones/zones.ts';
import { hasOtherTerminals } from '../../site/records.ts';
import { backUpBeforeMigrating } from '../backups/before-migrating.ts';
import { databaseState, holdsBytes, keyFits, NeedsRecovery, UNFIT_KEYS } from '../backups/damage.ts';
import { databasePath } from '../backups/places.ts';
import { saveConfiguredActivities } from './activity-config.ts';
import { type EnvironmentSwitch, environmentSwitch } from './environment-switch.ts';
import { saveConfiguredTerms } from './price-config.ts';
import type { Setup } from './read-config.ts';
import { requireSameTerminal } from './same-terminal.ts';
import { shareChanges } from './site-settings.ts';
import { saveConfiguredTenders } from './tender-config.ts';

/** A terminal's folder, open. Disposing of it closes the database and lets another process write. */
export interface DataFolder extends Disposable {
  path: string;
  store: Store;
  settings: Settings;
  keys: Keys;
  keysSealed: boolean;
}

export { databasePath };

export class NotSetUp extends SetupError {
  constructor(path: string) {
    super(`No terminal is set up in ${path}. Run: guichet start, or guichet init --config FILE`);
  }
}

/** Any number of processes may read a folder, while at most one writes to it. */
export async function openDataFolder(
  path: string,
  access: 'read' | 'write',
  keychain: Keychain | null,
  migrations = MIGRATIONS,
): Promise<DataFolder> {
  if (!holdsBytes(databasePath(path))) {
    // Keys are written after the database is made, so they too show that there was one.
    const isNew = databaseState(path) === 'new' && !existsSync(keysPath(path));
    throw isNew ? new NotSetUp(path) : new NeedsRecovery(path, 'database-missing');
  }
  const { store, close } = await openDatabase(path, access, keychain, migrations);
  try {
    const settings = store.has('documents') ? readSettings(store) : null;
    if (!settings) throw new NotSetUp(path);
    const found = await keysOf(store, path, access, keychain);
    if (!found) throw new NeedsRecovery(path, 'keys-lost');
    const keysSealed = found.sealed || (access === 'write' && (await sealKeys(path, found.keys, keychain)));
    if (access === 'write') noticeRollback(booksOf({ path, store, settings, keys: found.keys }));
    return { path, store, settings, keys: found.keys, keysSealed, [Symbol.dispose]: close };
  } catch (error) {
    close();
    throw isCorruption(error) ? new NeedsRecovery(path, 'database-damaged') : error;
  }
}

export function booksOf({
  path,
  store,
  settings,
  keys,
}: Omit<DataFolder, 'keysSealed' | typeof Symbol.dispose>): Books {
  return { path, store, settings, clock: systemClock, journalKey: keys.journal };
}

/** Where a set-up comes from. */
type Source = 'file' | 'screen' | 'site';

/** Creates a terminal or changes its set-up, keeping its sales. Returns any switch of environment. */
export async function setUpDataFolder(
  path: string,
  setup: Setup,
  keychain: Keychain | null,
  by = 'Guichet',
  from: Source = 'file',
): Promise<EnvironmentSwitch | null> {
  const { store, close } = await openDatabase(path, 'write', keychain, MIGRATIONS);
  try {
    const found = await keysOf(store, path, 'write', keychain);
    if (!found && lastRow(store).seq > 0) throw new NeedsRecovery(path, 'keys-lost');
    return (await writeSetup({ path, store, keys: found?.keys }, setup, keychain, by, from)).change;
  } finally {
    close();
  }
}

/** Changes the set-up of a folder that is open, and on which no app is running. */
export async function setUpOpenFolder(
  folder: DataFolder,
  setup: Setup,
  keychain: Keychain | null,
  by: string,
  from: Source,
): Promise<EnvironmentSwitch | null> {
  const { change, keys } = await writeSetup(folder, setup, keychain, by, from);
  Object.assign(folder, { settings: setup.settings, keys });
  return change;
}

async function writeSetup(
  { path, store, keys: held }: { path: string; store: Store; keys: Keys | undefined },
  setup: Setup,
  keychain: Keychain | null,
  by: string,
  from: Source,
): Promise<{ change: EnvironmentSwitch | null; keys: Keys }> {
  requireSameTerminal(store, path, setup, held);
  const journal = held?.journal ?? randomBytes(32).toString('hex');
  // Tickets that are already out must stay valid when the file names no key.
  const tickets = setup.keys.tickets ?? held?.tickets ?? randomBytes(32).toString('hex');
  const { settings } = setup;
  const keys = { ...setup.keys, journal, tickets, site: held?.site };
  const books = booksOf({ path, store, settings, keys });
  const change = environmentSwitch(store, settings);
  await writeKeys(path, keys, keychain);
  noticeRollback(books);
  store.write(() => {
    const changed = changedParts({ ...readSettings(store), keys: held }, { ...settings, keys });
    const inUse = lastRow(store).seq > 0;
    if (inUse && changed !== '') recordAction(books, by, 'settings', changed);
    const before = readSettings(store);
    if (before && held && from !== 'site')
      shareChanges({ store, settings: before, keys: held }, { settings, keys });
    writeSettings(store, settings);
    noteLyraKeys({ store, settings, keys }, from !== 'screen');
    moveOpenSalesTo(store, environmentOf(settings));
    for (const { pin, ...member } of setup.staff)
      if (enrol(store, member, pin) && inUse) recordAction(books, by, 'staff', member.name);
    savePictures(store, setup.pictures);
    saveConfiguredActivities(store, setup.activities ?? []);
    saveConfiguredTenders(store, setup.tenders ?? []);
    for (const zone of setup.zones ?? []) saveZone(store, zone);
    if (setup.products || setup.priceTerms?.length) adoptLists(books, by);
    saveConfiguredTerms(store, setup.priceTerms ?? []);
    // A file may be older than what other terminals have added.
    if (setup.products) (hasOtherTerminals(store) ? saveProducts : replaceCatalog)(store, setup.products);
  });
  return { change, keys };
}

/** Names the settings that changed, without their values: the journal must hold no key. */
function changedParts(before: Record<string, unknown>, after: Record<string, unknown>): string {
  const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value ?? null));
  return Object.keys({ ...before, ...after })
    .filter((name) => !isDeepStrictEqual(plain(before[name]), plain(after[name])))
    .join(', ');
}

async function openDatabase(
  path: string,
  access: 'read' | 'write',
  keychain: Keychain | null,
  migrations: readonly string[],
): Promise<{ store: Store; close(): void }> {
  using opening = new DisposableStack();
  try {
    if (access === 'write') {
      mkdirSync(path, { recursive: true, mode: 0o700 });
      opening.defer(lockFolder(path));
    }
    const state = databaseState(path);
    if (state !== 'new' && state !== 'opens') throw new NeedsRecovery(path, state);
    const store = openStore(databasePath(path), access);
    opening.defer(store.close);
    const version = store.version(migrations);
    if (access === 'write' && version < migrations.length) {
      const settings = version > 0 ? readSettings(store) : null;
      if (settings) {
        const found = await keysOf(store, path, access, keychain);
        if (!found) throw new NeedsRecovery(path, 'keys-lost');
        await backUpBeforeMigrating(path, store, settings, found.keys);
      }
      store.migrate(migrations);
    }
    if (access === 'write') await clearBacklog(store);
    const opened = opening.move();
    return { store, close: () => opened.dispose() };
  } catch (error) {
    if (isCorruption(error)) throw new NeedsRecovery(path, 'database-damaged');
    if (!isStorageFault(error) && !errorCode(error).startsWith('E')) throw error;
    throw new SetupError(`Cannot open ${databasePath(path)}: ${errorMessage(error)}.`);
  }
}

/** The folder's keys, or null with no key file. A wrong key does a reader no harm; `verify` reports it. */
async function keysOf(
  store: Store,
  path: string,
  access: 'read' | 'write',
  keychain: Keychain | null,
): ReturnType<typeof readKeys> {
  const found = await readKeys(path, keychain).catch((error) =>
    Promise.reject(error instanceof DamagedKeys ? new NeedsRecovery(path, 'keys-lost', error.state) : error),
  );
  if (found && access === 'write' && !keyFits(store, path, found.keys.journal))
    throw new NeedsRecovery(path, 'keys-lost', UNFIT_KEYS);
  return found;
}
