import { setMaxListeners } from 'node:events';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { sql } from 'kysely';
import { openPostgres } from '../../electron/hub/store/postgres.ts';
import { openSqlite } from '../../electron/hub/store/sqlite.ts';
import { DAY_MS } from '../../shared/moment.ts';
import { createRandom } from '../simulation/random.ts';
import { startPostgres } from '../support/postgres.ts';
import { bareTerminal, startHub } from './hub.ts';
import { median, ms, quantile, report, reportRatio } from './report.ts';
import { bareTrip } from './site.ts';

const GATES = 20;
const TICKETS_PER_SALE = 5;
/** A turnstile passes about 1,200 people an hour. */
const MEAN_PAUSE_MS = 3000;
const ROWS_AT_ONCE = 100_000;
export const FIRST_ID = 1_000_000_000_000_000;
export const ZONE = { id: 'bassins', name: 'Bassins', limit: 1_000_000 };

/** Tickets that never expire, of which every fifth has been used. Gates are told of none, as of those long ended. */
export async function fill(db, tickets) {
  for (let first = 0; first < tickets; first += ROWS_AT_ONCE) {
    const [from, until] = [first, Math.min(tickets, first + ROWS_AT_ONCE) - 1].map((at) => FIRST_ID + at);
    const ids = `WITH RECURSIVE ids (n) AS (SELECT CAST(${from} AS BIGINT) UNION ALL SELECT n + 1 FROM ids WHERE n < ${until})`;
    for (const statement of [
      `INSERT INTO tickets (id, sale_id, line_id, position, name, first_day, entries, status, uses, last_at, sent)
       SELECT CAST(n AS TEXT), CAST(n / 5 AS TEXT), 1, n % 5 + 1, 'Entrée adulte', 0, 1, 'valid',
         CASE n % 5 WHEN 0 THEN '{"old":1}' ELSE '{}' END, CASE n % 5 WHEN 0 THEN 1 END, n - ${2 * FIRST_ID} FROM ids`,
      `INSERT INTO movements (id, way, ticket_id, terminal, environment, day, zone, heads, at, moment, arrival, confirmed, unwalked)
       SELECT CAST(n AS TEXT), 'entry', CAST(n AS TEXT), 'old', 'live', 1, '${ZONE.id}', 1, 1, 1, 0, 1, 0 FROM ids WHERE n % 5 = 0`,
    ])
      await sql.raw(`${ids} ${statement}`).execute(db);
  }
}

/** A gate as the hub sees one: it waits for news, asks for each entry, and then confirms it. */
export async function openGate(hub, number, signal) {
  const { ask, close, generation, state } = await bareTerminal(hub, number, signal, 'gate');
  const today = Math.floor(Date.now() / DAY_MS);
  void (async () => {
    for (let after = 0; ; ) after = (await ask('pull', { generation, after, today, wait: true })).upTo;
  })().catch(close);
  let after = { seq: 0, mark: 0 };
  return async (ticketId) => {
    const at = Date.now();
    const entry = {
      id: `entry ${ticketId}`,
      ticketId,
      at,
      day: today,
      environment: 'live',
      entries: 1,
      zone: ZONE.id,
    };
    const start = performance.now();
    const claim = { firstDay: 0, lastDay: null, entries: 1 };
    const { admission, name } = await ask('admit', { entry, claim, today, minutes: 600 });
    const time = performance.now() - start;
    if (admission.kind !== 'valid' || !name) throw new Error(`${ticketId} was not admitted by its name.`);
    const facts = [{ mark: 1, fact: { kind: 'entry', ...entry } }];
    after = (await ask('push', { after, facts, report: { ...state, now: at } })).taken;
    return time;
  };
}

async function measure({ home, sales }, name, database) {
  await using cleanUp = new AsyncDisposableStack();
  const hub = cleanUp.use(await startHub(home, [], { database, zones: [ZONE] }));
  const { db, close } = database ? openPostgres(database) : openSqlite(join(hub.folder, 'hub', 'hub.db'));
  cleanUp.defer(close);
  const tickets = sales * TICKETS_PER_SALE;
  await fill(db, tickets);
  for (const statement of database
    ? ['ANALYZE tickets', 'ANALYZE movements', 'CHECKPOINT']
    : ['PRAGMA wal_checkpoint(TRUNCATE)'])
    await sql.raw(statement).execute(db);

  const bare = database ? { db, close() {} } : openSqlite(join(hub.folder, 'bare.db'));
  cleanUp.defer(bare.close);
  await sql`CREATE TABLE bare (text TEXT)`.execute(bare.db);
  const trip = await bareTrip(cleanUp);
  const stop = cleanUp.adopt(new AbortController(), (controller) => controller.abort());
  setMaxListeners(0, stop.signal);
  const gates = [];
  for (let number = 1; number <= GATES; number++) gates.push(await openGate(hub, number, stop.signal));

  const random = createRandom('gates');
  const scans = Math.min(1000, Math.max(100, tickets / 1000));
  const unused = new Set();
  while (unused.size < scans + GATES) unused.add(5 * random.between(0, sales - 1) + random.between(1, 4));
  const ids = [...unused].map((number) => String(FIRST_ID + number));
  for (const gate of gates) await gate(ids.pop());
  const [times, floors] = [[], []];
  async function paced(step) {
    for (await setTimeout(random.between(0, MEAN_PAUSE_MS)); ids.length > 0; ) {
      await step();
      await setTimeout(random.between(0.5 * MEAN_PAUSE_MS, 1.5 * MEAN_PAUSE_MS));
    }
  }
  async function floor() {
    const start = performance.now();
    await trip();
    await sql`INSERT INTO bare VALUES ('a row')`.execute(bare.db);
    floors.push(performance.now() - start);
  }
  await Promise.all([
    ...gates.map((gate) => paced(async () => times.push(await gate(ids.pop())))),
    ...Array.from({ length: 5 }, () => paced(floor)),
  ]);

  const figure = `A gate’s decision on ${name}, with ${GATES} gates and ${tickets} tickets`;
  reportRatio(figure, times, 'bare HTTPS round trip and commit', floors, 3);
  const [slowest, usual] = [quantile(times, 0.99), median(times)];
  const detail = `${ms(slowest)} in ${times.length} scans; ratio ${(slowest / usual).toFixed(2)} to the median`;
  report('Its 99th percentile', detail, slowest <= 5 * usual, 'at most 5×');
}

export async function gateDecisions(bench) {
  await measure(bench, 'SQLite', undefined);
  const server = await startPostgres();
  try {
    await measure(bench, 'PostgreSQL', await server.newDatabase());
  } finally {
    await server.close();
  }
}
