import {
  type Batches,
  quoted,
  readBatches,
  TABLE_NAMES,
  writeBatches,
} from '../../platform/store/batches.ts';
import type { Store } from '../../platform/store/store.ts';
import { errorMessage } from '../../platform/system/setup-error.ts';

// The backup of a folder that holds a hub has that hub's tables too, so one file brings back a whole machine.

const PREFIX = 'hub:';

/** What backups need of the hub, which this layer does not know. */
export interface HubKeeper {
  /** The rows of a folder's hub, checked as they come. */
  read(folder: string): Batches;
  /** Throws `UncopiedHub` unless these rows are a whole hub. */
  check(rows: Batches): Promise<{ terminals: number; rows: number }>;
  isIn(folder: string): boolean;
  isLacking(folder: string, site: string): Promise<boolean>;
  /** Makes a hub ready in `workshop`. `install` gives it to the folder, once the files `replaced` are out of its way. */
  rebuild(
    rows: Batches,
    workshop: string,
    folder: string,
  ): Promise<{ replaced: string[]; install(): Promise<void> }>;
}

/** The hub's rows could not be had. `damaged` says that trying again will not help. */
export class UncopiedHub extends Error {
  override readonly name = 'UncopiedHub';
  readonly damaged: boolean;

  constructor(cause: unknown, damaged: boolean) {
    super(errorMessage(cause), { cause });
    this.damaged = damaged;
  }
}

/** A hub to put into a backup, and the check that its copy must pass. */
export interface HubSource extends Pick<HubKeeper, 'check'> {
  rows: Batches;
}

export function addHubCopy(draft: string, rows: Batches): Promise<void> {
  return writeBatches(draft, PREFIX, rows);
}

/** The hub's rows in a backup, in the order in which they were written. */
export function hubRowsIn(file: string): Batches {
  return readBatches(file, (tables) =>
    tables
      .filter((name) => name.startsWith(PREFIX))
      .map((name) => ({
        table: name.slice(PREFIX.length),
        query: `SELECT * FROM ${quoted(name)} ORDER BY rowid`,
      })),
  );
}

/** The id of the site whose hub a backup holds, if it holds one. */
export function siteInBackup(store: Store): string | null {
  const table = `${PREFIX}site`;
  return store.has(table) ? (store.get<{ id: string }>(`SELECT id FROM ${quoted(table)}`)?.id ?? null) : null;
}

export function dropHubCopy(store: Store): void {
  for (const [name] of store.tuples<[string]>(TABLE_NAMES))
    if (name.startsWith(PREFIX)) store.run(`DROP TABLE ${quoted(name)}`);
}
