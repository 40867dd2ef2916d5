import { Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import { BATCH_ROWS, type Batches, type ReadingPlan } from '../../platform/store/batches.ts';
import type { HubDatabase } from './database.ts';

const CHANNEL = 'guichet_news';
const SCHEMA_LOCK = 0x67756963;
const CONNECT_TIMEOUT_MS = 5000;
const QUERY_TIMEOUT_MS = 30_000;
/** A hub process that hangs within a change must not keep the others waiting. */
const IDLE_IN_TRANSACTION_MS = 10_000;
const LISTEN_AGAIN_MS = 1000;

function configOf(url: string): pg.ClientConfig {
  // Every BIGINT of the hub is a safe integer, which `pg` would give as text.
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  return {
    types,
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    query_timeout: QUERY_TIMEOUT_MS,
    idle_in_transaction_session_timeout: IDLE_IN_TRANSACTION_MS,
    keepAlive: true,
  };
}

/** Reads the database as it stood at one moment, and holds up no change. */
export async function* readPostgres(url: string, plan: ReadingPlan): Batches {
  const client = new pg.Client(configOf(url)).on('error', () => {});
  try {
    await client.connect();
    // The reader waits for a disk that can be slow.
    await client.query(
      'BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SET LOCAL idle_in_transaction_session_timeout = 0',
    );
    const tables = await client.query('SELECT tablename FROM pg_tables WHERE schemaname = current_schema()');
    for (const { table, query } of plan(tables.rows.map(({ tablename }) => tablename))) {
      await client.query(`DECLARE reading NO SCROLL CURSOR FOR ${query}`);
      for (;;) {
        const { rows } = await client.query(`FETCH ${BATCH_ROWS} FROM reading`);
        if (rows.length === 0) break;
        yield { table, rows };
      }
      await client.query('CLOSE reading');
    }
  } finally {
    await client.end();
  }
}

export function openPostgres(url: string): HubDatabase {
  const config = configOf(url);
  const pool = new pg.Pool(config);
  // A lost connection fails the query that uses it. Its event would otherwise end the process.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  const db: HubDatabase['db'] = new Kysely({ dialect: new PostgresDialect({ pool }) });
  let listener: pg.Client | undefined;
  let closed = false;

  function listen(onRing: () => void): void {
    if (closed) return;
    const client = new pg.Client(config);
    listener = client;
    client.on('error', () => {}).on('notification', onRing);
    client.once('end', () => setTimeout(listen, LISTEN_AGAIN_MS, onRing).unref());
    client
      .connect()
      .then(() => client.query(`LISTEN ${CHANNEL}`))
      .then(onRing, () => client.end());
  }

  return {
    db,
    lockSchema: (transaction) => sql`SELECT pg_advisory_xact_lock(${SCHEMA_LOCK})`.execute(transaction),
    ring: () => sql`NOTIFY ${sql.id(CHANNEL)}`.execute(db),
    // A plain VACUUM leaves the bytes in the freed space, and the planner's statistics quote values.
    scrub: () => sql`VACUUM (FULL, ANALYZE) records`.execute(db),
    listen,
    async close() {
      closed = true;
      await Promise.all([listener?.end(), db.destroy()]);
    },
  };
}
