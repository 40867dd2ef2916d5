import { Kysely, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import type { HubDatabase } from './database.ts';

const CHANNEL = 'guichet_news';
const SCHEMA_LOCK = 0x67756963;
const CONNECT_TIMEOUT_MS = 5000;
const QUERY_TIMEOUT_MS = 30_000;
/** A hub process that hangs within a change must not keep the others waiting. */
const IDLE_IN_TRANSACTION_MS = 10_000;
const LISTEN_AGAIN_MS = 1000;

export function openPostgres(url: string): HubDatabase {
  const config: pg.ClientConfig = {
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    query_timeout: QUERY_TIMEOUT_MS,
    idle_in_transaction_session_timeout: IDLE_IN_TRANSACTION_MS,
    keepAlive: true,
  };
  // Every BIGINT of the hub is a safe integer, which `pg` would give as text.
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({ ...config, types });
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
