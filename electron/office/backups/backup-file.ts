import type { Head } from '../../books/journal/head.ts';
import { lastRow } from '../../books/journal/journal.ts';
import { verifyChain } from '../../books/journal/verify.ts';
import { readSettings, type Settings } from '../../platform/settings/settings.ts';
import { readDocument } from '../../platform/store/documents.ts';
import { hasSoundPages } from '../../platform/store/integrity.ts';
import { openStore, type Store } from '../../platform/store/store.ts';
import type { Keys } from '../../platform/system/keys.ts';
import { errorCode, SetupError } from '../../platform/system/setup-error.ts';
import { isIllegible, readEssentials } from './damage.ts';
import { siteInBackup, UncopiedHub } from './hub-copy.ts';

// A backup is one SQLite file: the database, a table with the two keys without which it would be of no use, and the
// folder's hub if it has one. The providers' keys stay out of it, since it may lie on a memory stick.

export type OwnKeys = Pick<Keys, 'journal' | 'tickets'>;

/** The facts that a backup stores about itself. */
export interface Label {
  madeAt: number;
  brokenRow: number | null;
  keys: OwnKeys;
  settings: Settings;
  lastRow: Head;
  lastReceipt: number;
  /** How many restores the backed-up database has been through. */
  restores: number;
  /** The id of the site whose hub it holds too. */
  site: string | null;
}

export class UnusableBackup extends SetupError {
  constructor(cause: string) {
    super(`This is not a Guichet backup, or it is damaged: ${cause}. Nothing was changed.`, {
      problem: { code: 'backup-unreadable', detail: '' },
    });
  }
}

/** A damaged copy of the hub makes its whole backup unusable. */
export function asUnusable(error: unknown): never {
  if (!(error instanceof UncopiedHub)) throw error;
  throw error.damaged ? new UnusableBackup(`in its copy of the hub, ${error.message}`) : error.cause;
}

function restoresOf(store: Store): number {
  return readDocument<number>(store, 'restores') ?? 0;
}

/** Orders backups by restores, then by journal length. Dates come last: the clock may have been wrong. */
export function newestFirst(a: Label, b: Label): number {
  return b.restores - a.restores || b.lastRow.seq - a.lastRow.seq || b.madeAt - a.madeAt;
}

function labelOf(store: Store): Label {
  const row = store.has('backup')
    ? store.get<OwnKeys & Pick<Label, 'madeAt' | 'brokenRow'>>(
        'SELECT made_at AS madeAt, broken_row AS brokenRow, journal_key AS journal, ticket_key AS tickets FROM backup',
      )
    : undefined;
  if (!row) throw new UnusableBackup('it holds no keys');
  const settings = readEssentials(store) ? readSettings(store) : null;
  if (!settings) throw new UnusableBackup('it holds no settings');
  const { madeAt, brokenRow, ...keys } = row;
  const lastReceipt = store.get<{ last: number | null }>('SELECT max(number) AS last FROM sales')?.last ?? 0;
  return {
    madeAt,
    brokenRow,
    keys,
    settings,
    lastRow: lastRow(store),
    lastReceipt,
    restores: restoresOf(store),
    site: siteInBackup(store),
  };
}

async function reading<Result>(file: string, read: (store: Store) => Promise<Result>): Promise<Result> {
  try {
    const store = openStore(file, 'read');
    return await read(store).finally(store.close);
  } catch (error) {
    const cutShort = errorCode(error) === 'SQLITE_IOERR_SHORT_READ';
    throw isIllegible(error) || cutShort ? new UnusableBackup('it cannot be read as a database') : error;
  }
}

/** Reads a backup's label. This is quick, and proves nothing about the rest of the file. */
export function readLabel(file: string): Promise<Label> {
  return reading(file, async (store) => labelOf(store));
}

/** The one check of a backup: none counts, and none is restored, without passing it. A sale can go on meanwhile. */
export function checkBackup(file: string): Promise<Label> {
  return reading(file, async (store) => {
    const label = labelOf(store);
    if (!(await hasSoundPages(file))) throw new UnusableBackup('some of its pages are spoiled');
    // A journal that was broken already must still be recoverable. `verify` goes on reporting it.
    const verdict = await verifyChain(store, label.keys.journal);
    if (!verdict.ok && verdict.firstBadRow !== label.brokenRow)
      throw new UnusableBackup(`row ${verdict.firstBadRow} of its journal is bad`);
    return label;
  });
}

export function passesCheck(file: string): Promise<boolean> {
  return checkBackup(file).then(
    () => true,
    (error) => (error instanceof UnusableBackup ? false : Promise.reject(error)),
  );
}
