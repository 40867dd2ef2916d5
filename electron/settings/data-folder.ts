import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { savePictures } from '../catalog/pictures.ts';
import { replaceCatalog } from '../catalog/products.ts';
import { isJournalEmpty } from '../fiscal/journal.ts';
import { type Attempt, attemptsOf } from '../payments/attempts.ts';
import { looseEnds } from '../payments/loose-ends.ts';
import { counts } from '../payments/machine.ts';
import { salesHoldingMoney } from '../sales/sales.ts';
import { setManager } from '../staff/pin.ts';
import { isStorageFault, openStore, type Store } from '../store/store.ts';
import { randomId } from '../system/ids.ts';
import { type Keychain, type Keys, keysPath, readKeys, writeKeys } from '../system/keys.ts';
import { lockFolder } from '../system/lock.ts';
import { errorCode, errorMessage, SetupError } from '../system/setup-error.ts';
import type { Setup } from './read-config.ts';
import { readSettings, type Settings, writeSettings } from './settings.ts';

/** A terminal's folder, open. Disposing of it closes the database and lets another process write. */
export interface DataFolder extends Disposable {
  path: string;
  store: Store;
  settings: Settings;
  keys: Keys;
  keysSealed: boolean;
}

export function databasePath(folder: string): string {
  return join(folder, 'guichet.db');
}

/** Any number of processes may read a folder, while at most one writes to it. */
export async function openDataFolder(
  path: string,
  access: 'read' | 'write',
  keychain: Keychain | null,
): Promise<DataFolder> {
  const notSetUp = new SetupError(
    `No terminal is set up in ${path}. Run: guichet init --config FILE --data DIR`,
  );
  if (!existsSync(databasePath(path))) throw notSetUp;
  const { store, close } = openDatabase(path, access);
  try {
    const migrated = store.get("SELECT 1 FROM sqlite_schema WHERE name = 'documents'") !== undefined;
    const settings = migrated ? readSettings(store) : null;
    if (!settings) throw notSetUp;
    const found = await readKeys(path, keychain);
    if (!found) throw lostKeys(path);
    const seal = access === 'write' && keychain !== null && !found.sealed;
    if (seal) await writeKeys(path, found.keys, keychain);
    return {
      path,
      store,
      settings,
      keys: found.keys,
      keysSealed: found.sealed || seal,
      [Symbol.dispose]: close,
    };
  } catch (error) {
    close();
    throw error;
  }
}

/** Creates a terminal, or changes the set-up of one. Its sales and its journal stay. */
export async function setUpDataFolder(path: string, setup: Setup, keychain: Keychain | null): Promise<void> {
  const { store, close } = openDatabase(path, 'write');
  try {
    requireSameTerminal(store, path, setup.settings);
    const found = await readKeys(path, keychain);
    if (!found && !isJournalEmpty(store)) throw lostKeys(path);
    const journal = found?.keys.journal ?? randomBytes(32).toString('hex');
    // Tickets that are already out must stay valid when the file names no key.
    const tickets = setup.keys.tickets ?? found?.keys.tickets ?? randomBytes(32).toString('hex');
    await writeKeys(path, { ...setup.keys, journal, tickets }, keychain);
    store.write(() => {
      writeSettings(store, setup.settings);
      setManager(store, randomId(), setup.manager.name, setup.manager.pin);
      savePictures(store, setup.pictures);
      if (setup.products) replaceCatalog(store, setup.products);
    });
  } finally {
    close();
  }
}

function openDatabase(path: string, access: 'read' | 'write'): { store: Store; close(): void } {
  let unlock = (): void => {};
  try {
    if (access === 'write') {
      mkdirSync(path, { recursive: true, mode: 0o700 });
      unlock = lockFolder(path);
    }
    const store = openStore(databasePath(path), access);
    return {
      store,
      close() {
        store.close();
        unlock();
      },
    };
  } catch (error) {
    unlock();
    if (!isStorageFault(error) && !errorCode(error).startsWith('E')) throw error;
    throw new SetupError(`Cannot open ${databasePath(path)}: ${errorMessage(error)}.`);
  }
}

function requireSameTerminal(store: Store, path: string, next: Settings): void {
  const current = readSettings(store);
  if (!current) return;
  if (current.simulation !== next.simulation) {
    const holds = current.simulation ? 'a demo' : 'a real terminal';
    throw new SetupError(
      `${path} holds ${holds}, and simulated sales never mix with real ones. Choose another folder.`,
    );
  }
  const stranded = [
    ...looseEnds(store),
    ...salesHoldingMoney(store).flatMap((id) => attemptsOf(store, id).filter(counts)),
  ].find((attempt) => reachedProvider(attempt) && accountFor(current, attempt) !== accountFor(next, attempt));
  if (stranded) {
    throw new SetupError(
      `Sale ${stranded.reference} has money that only the present account can settle or give back. Start the till and finish it before that account is changed or removed. Its key can be changed now.`,
    );
  }
  if (isJournalEmpty(store) && store.get('SELECT 1 FROM sales LIMIT 1') === undefined) return;
  if (current.terminalId !== next.terminalId || current.shop.currency !== next.shop.currency) {
    throw new SetupError(
      `${path} holds the sales of terminal ${current.terminalId}, in ${current.shop.currency}. Its terminalId and currency cannot change: use another folder.`,
    );
  }
}

function reachedProvider({ notes }: Attempt): boolean {
  return [notes.sentAt, notes.preTransactionId, notes.linkId].some((note) => note !== undefined);
}

function accountFor({ ancv, lyra }: Settings, { method }: Attempt): string {
  if (method === 'ancv-qr' || method === 'ancv-id')
    return ancv ? `${new URL(ancv.url).hostname} ${ancv.shopId}` : '';
  return lyra && method !== 'card-terminal' ? `${lyra.siteId} ${lyra.mode}` : '';
}

function lostKeys(path: string): SetupError {
  return new SetupError(`${keysPath(path)} is missing. It signs the journal: restore it from a backup.`);
}
