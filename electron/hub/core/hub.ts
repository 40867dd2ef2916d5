import { sql } from 'kysely';
import type { Answered, Asked, Call } from '../../../shared/site/calls.ts';
import type { SiteTerminal } from '../../../shared/site/records.ts';
import type { Clock } from '../../platform/system/clock.ts';
import type { NewId } from '../../platform/system/ids.ts';
import type { Log } from '../../platform/system/log.ts';
import type { HubDatabase } from '../store/database.ts';
import type { Db, Tables } from '../store/tables.ts';

/** The services that every topic of the hub works with. Nothing that matters is kept in memory. */
export interface Hub {
  db: Db;
  clock: Clock;
  newId: NewId;
  log: Log;
  /** Runs one transaction. Changes happen one at a time, across all the hub's processes. */
  change<Result>(work: (change: Change) => Promise<Result>): Promise<Result>;
  /** Calls the listener whenever there may be news. Returns the way to stop. */
  onNews(listener: () => void): () => void;
  isClosed(): boolean;
  /** Ends the calls that wait for news, and closes the database. */
  close(): Promise<void>;
}

export interface Change {
  db: Db;
  now: number;
  newId: NewId;
  /** The site's row. Its revision, its era and its generation are saved with the change. */
  site: Pick<Tables['site'], 'id' | 'name' | 'currency' | 'generation' | 'revision' | 'era' | 'addresses'>;
  /** Takes the next revision, at which terminals are told of something. */
  next(): number;
  /** Has the database rid its files of the records' former values, once the change is committed. */
  scrub(): void;
}

/** The terminal that makes a call, once its credential, its duty and its member's role have been checked. */
export interface Caller extends SiteTerminal {
  id: string;
  epoch: number;
  place: string;
  by: string | null;
  signal: AbortSignal;
}

export type HubHandlers<Name extends Call = Call> = {
  [Each in Name]: (input: Asked<Each>, caller: Caller) => Promise<Answered<Each>>;
};

export function createHub(database: HubDatabase, services: Pick<Hub, 'clock' | 'newId' | 'log'>): Hub {
  const { db } = database;
  const { clock, newId, log } = services;
  const listeners = new Set<() => void>();
  let listening = false;
  let closed = false;
  let scrubbing: Promise<unknown> = Promise.resolve();
  /** The last revision that this process wrote. A database that is behind it has been put back meanwhile. */
  let written = Infinity;
  function announce(): void {
    for (const listener of [...listeners]) listener();
  }

  return {
    db,
    ...services,
    async change(work) {
      let isNews = false;
      let erases = false;
      const scrub = (): void => {
        erases = true;
      };
      let reached = 0;
      const result = await db.transaction().execute(async (transaction) => {
        const site = await transaction
          .updateTable('site')
          .set({ revision: sql`revision` })
          .returning(['id', 'name', 'currency', 'generation', 'revision', 'era', 'addresses'])
          .executeTakeFirstOrThrow();
        const before = site.revision;
        const next = (): number => ++site.revision;
        const change = { db: transaction, now: clock.now(), newId, site, next, scrub };
        const { generation: was } = site;
        const value = await work(change);
        isNews = site.revision !== before;
        if (!isNews) return value;
        if (before < written || site.generation !== was) await beginEra(change, before);
        const { revision, generation, era } = site;
        await transaction.updateTable('site').set({ revision, generation, era }).execute();
        reached = revision;
        return value;
      });
      if (erases)
        scrubbing = scrubbing
          .then(database.scrub)
          .catch((error) => log.warn({ err: error }, 'what was erased may linger in the database’s files'));
      if (isNews) {
        written = reached;
        announce();
        database
          .ring()
          .catch((error) => log.warn({ err: error }, 'the other hub processes could not be told'));
      }
      return result;
    },
    isClosed: () => closed,
    close() {
      closed = true;
      announce();
      return scrubbing.then(database.close);
    },
    onNews(listener) {
      if (!listening) database.listen(announce);
      listening = true;
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

async function beginEra({ db, site, newId }: Change, lastRevision: number): Promise<void> {
  await db
    .insertInto('past_eras')
    .values({ id: site.era, last_revision: lastRevision })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  site.era = newId();
}
