import Database, { type Statement } from 'better-sqlite3';
import { errorCode } from '../system/setup-error.ts';
import { copyDatabase } from './copy.ts';
import { migrate, readAsCurrent, versionOf } from './migrate.ts';
import { plannedOnce } from './planned-once.ts';

type Value = string | number | Buffer | null;

export interface Store {
  /** The database's file. */
  readonly path: string;
  get<Row>(sql: string, ...values: Value[]): Row | undefined;
  all<Row>(sql: string, ...values: Value[]): Row[];
  /** Rows as arrays, which are quicker to make. The same text must not also be read as objects. */
  tuples<Row extends unknown[]>(sql: string, ...values: Value[]): Row[];
  each<Row>(sql: string, ...values: Value[]): Iterable<Row>;
  /** Runs a statement, which must be within a transaction, and returns how many rows changed. */
  run(sql: string, ...values: Value[]): number;
  /** A transaction that is on the disk when it returns. Within another, it is part of that one. */
  write<Result>(work: () => Result): Result;
  /**
   * A transaction that survives a crash but may be lost to a power cut, and spares the wait for the disk.
   * Use it for what can be typed again, such as a basket, never for money. The next `write` makes it durable.
   */
  draft<Result>(work: () => Result): Result;
  /** Makes many reads under one lock, since taking it costs more than a small query. `work` may not write. */
  reading<Result>(work: () => Result): Result;
  /** If `work` throws, its own changes are undone and `onFault` is told, while the current transaction goes on. */
  apart(work: () => void, onFault: (error: unknown) => void): void;
  /** Runs once the current transaction has been committed, and not at all if it fails. */
  afterCommit(run: () => void): void;
  onCommit(listener: () => void): void;
  /** The listener is told whenever a statement meets a damaged page. That statement still throws. */
  onDamage(listener: () => void): void;
  has(table: string): boolean;
  version(migrations: readonly string[]): number;
  migrate(migrations: readonly string[]): void;
  /** A consistent copy, made a few pages at a time while the terminal goes on selling. */
  copyTo(path: string): Promise<unknown>;
  close(): void;
}

type Durability = 'FULL' | 'NORMAL';

export function openStore(path: string, access: 'read' | 'write'): Store {
  const database = new Database(path, { readonly: access === 'read' });
  try {
    if (access === 'write') database.pragma('journal_mode = WAL');
    database.pragma('synchronous = FULL');
    // On macOS, a plain fsync leaves the data in the drive's cache.
    database.pragma('fullfsync = ON');
    database.pragma('foreign_keys = ON');
    // The cache is small (the figure is in KiB), since the system caches the file too.
    database.pragma('cache_size = -2000');
    // What is erased, a customer above all, must not linger in free pages.
    database.pragma('secure_delete = ON');
    if (access === 'read') readAsCurrent(database);
  } catch (error) {
    database.close();
    throw error;
  }

  const statements = new Map<string, Statement<Value[]>>();
  const listeners: (() => void)[] = [];
  const damageListeners: (() => void)[] = [];
  const atomically = database.transaction((work: () => unknown) => work());
  let durability: Durability = 'FULL';
  let onlyReading = false;
  let deferred: (() => void)[] = [];

  function prepared(sql: string): Statement<Value[]> {
    let statement = statements.get(sql);
    if (!statement) {
      statement = database.prepare<Value[]>(plannedOnce(sql));
      statements.set(sql, statement);
    }
    return statement;
  }

  function execute<Result>(sql: string, use: (statement: Statement<Value[]>) => Result): Result {
    try {
      return use(prepared(sql));
    } catch (error) {
      if (isCorruption(error)) for (const listener of damageListeners) listener();
      throw error;
    }
  }

  function transaction<Result>(wanted: Durability, work: () => Result): Result {
    if (onlyReading) throw new Error('Nothing can be written while `reading`.');
    if (database.inTransaction) {
      if (wanted === 'FULL' && durability !== 'FULL') throw new Error('A draft cannot hold a durable write.');
      return work();
    }
    if (durability !== wanted) database.exec(`PRAGMA synchronous = ${wanted}`);
    durability = wanted;
    const followUps: (() => void)[] = [];
    deferred = followUps;
    const result = atomically.immediate(work) as Result;
    for (const run of [...followUps, ...listeners]) run();
    return result;
  }

  function reading<Result>(work: () => Result): Result {
    if (database.inTransaction) return work();
    onlyReading = true;
    try {
      return atomically.deferred(work) as Result;
    } finally {
      onlyReading = false;
    }
  }

  function apart(work: () => void, onFault: (error: unknown) => void): void {
    const [within, followUps] = [database.inTransaction, deferred.length];
    try {
      // Within a transaction, this makes a savepoint.
      within ? atomically(work) : work();
    } catch (error) {
      // After some faults, such as a full disk, SQLite gives the whole transaction up.
      if (within && !database.inTransaction) throw error;
      if (within) deferred.length = followUps;
      onFault(error);
    }
  }

  function requireTransaction(): void {
    if (!database.inTransaction || onlyReading)
      throw new Error('A change needs a transaction: `write` or `draft`.');
  }

  return {
    path,
    get: <Row>(sql: string, ...values: Value[]) =>
      execute(sql, (statement) => statement.get(...values)) as Row | undefined,
    all: <Row>(sql: string, ...values: Value[]) =>
      execute(sql, (statement) => statement.all(...values)) as Row[],
    tuples: <Row>(sql: string, ...values: Value[]) =>
      execute(sql, (statement) => statement.raw().all(...values)) as Row[],
    each: <Row>(sql: string, ...values: Value[]) => prepared(sql).iterate(...values) as Iterable<Row>,
    run(sql, ...values) {
      requireTransaction();
      return execute(sql, (statement) => statement.run(...values)).changes;
    },
    write: (work) => transaction('FULL', work),
    draft: (work) => transaction('NORMAL', work),
    reading,
    apart,
    afterCommit(run) {
      requireTransaction();
      deferred.push(run);
    },
    onCommit: (listener) => void listeners.push(listener),
    onDamage: (listener) => void damageListeners.push(listener),
    has: (table) => prepared('SELECT 1 FROM sqlite_schema WHERE name = ?').get(table) !== undefined,
    version: (migrations) => versionOf(database, migrations),
    migrate: (migrations) => migrate(database, migrations),
    copyTo: (copy) => copyDatabase(database, copy),
    close: () => void database.close(),
  };
}

/** Whether the disk, rather than the request, is at fault. */
export function isStorageFault(error: unknown): boolean {
  return /^SQLITE_(FULL|IOERR|READONLY|CORRUPT|NOTADB|CANTOPEN)/.test(errorCode(error));
}

/** Whether the file's own content is at fault. */
export function isCorruption(error: unknown): boolean {
  return /^SQLITE_(CORRUPT|NOTADB)/.test(errorCode(error));
}
