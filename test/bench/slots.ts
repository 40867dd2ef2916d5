import { setMaxListeners } from 'node:events';
import { join } from 'node:path';
import { sql } from 'kysely';
import { openPostgres } from '../../electron/hub/store/postgres.ts';
import { openSqlite } from '../../electron/hub/store/sqlite.ts';
import { inChunks } from '../../electron/hub/store/tables.ts';
import { randomId } from '../../electron/platform/system/ids.ts';
import { calendarOf } from '../../shared/activity.ts';
import { localTime } from '../../shared/moment.ts';
import { startPostgres } from '../support/postgres.ts';
import { bareTerminal, startHub } from './hub.ts';
import { median, report, reportRatio } from './report.ts';

const [BUYERS, CAPACITY, TERMINALS] = [500, 450, 10];
/** The first rushes warm the code up, and are not counted. */
const RUSHES = { first: 2, counted: 7 };
const READINGS = 100;
const TIME_ZONE = 'Europe/Paris';
const TOMORROW = localTime(Date.now(), TIME_ZONE).day + 1;
/** Twenty slots a day. */
const TOUR = { id: 'tour', name: 'Visite', capacity: CAPACITY, minutes: 30, times: '09:00-18:30/30' };
const MINUTES = Array.from({ length: 20 }, (_, index) => 540 + 30 * index);

/** Runs a measure on each database. `open` starts a new site, and gives a way into its database. */
async function onBothDatabases(home, measure) {
  for (const name of ['SQLite', 'PostgreSQL']) {
    await using cleanUp = new AsyncDisposableStack();
    const server = name === 'SQLite' ? null : cleanUp.adopt(await startPostgres(), (each) => each.close());
    await measure(name, async (terminals) => {
      const database = await server?.newDatabase();
      const hub = cleanUp.use(await startHub(home, [], { database, activities: [TOUR] }));
      const { db, close } = database ? openPostgres(database) : openSqlite(join(hub.folder, 'hub', 'hub.db'));
      cleanUp.defer(close);
      const { signal } = cleanUp.adopt(new AbortController(), (controller) => controller.abort());
      setMaxListeners(0, signal);
      const tills = [];
      for (let number = 1; number <= terminals; number++)
        tills.push(cleanUp.adopt(await bareTerminal(hub, number, signal), (till) => till.close()));
      return { db, tills };
    });
  }
}

/** Starts every buyer at once. Returns how many are answered a second, and what the winners got. */
async function rush(buy) {
  const start = performance.now();
  const answers = await Promise.all(Array.from({ length: BUYERS }, (_, buyer) => buy(buyer)));
  return { rate: (1000 * BUYERS) / (performance.now() - start), won: answers.filter(Boolean) };
}

/** Each winner's terminal tells the hub of the ticket, then releases the key. */
async function confirm(till, slot, keys) {
  const scope = {
    ...{
      tariff: '00000000',
      heads: 1,
      returns: false,
      zones: [],
      slot: { minutes: slot.minutes, before: 30, after: 15 },
    },
    booking: { activity: slot.activity, environment: 'live' },
  };
  const ticket = {
    lineId: 1,
    position: 1,
    name: 'Visite',
    firstDay: slot.day,
    lastDay: slot.day,
    entries: 1,
    scope,
    status: 'valid',
  };
  const facts = keys.flatMap((key) => [
    { mark: 1, fact: { kind: 'tickets', saleId: key, tickets: [{ ...ticket, id: key.slice(0, 16) }] } },
    { mark: 1, fact: { kind: 'release', key } },
  ]);
  ({ taken: till.taken } = await till.ask('push', {
    after: till.taken ?? { seq: 0, mark: 0 },
    facts,
    report: till.state,
  }));
}

export function rushOnOneSlot({ home }) {
  return onBothDatabases(home, async (name, open) => {
    const { db, tills } = await open(TERMINALS);
    // Each buyer's connection is open before the rush.
    for (const { ask } of tills)
      await Promise.all(Array.from({ length: BUYERS / TERMINALS }, () => ask('status', {})));
    await sql`CREATE TABLE bare (id INTEGER PRIMARY KEY, sold INTEGER NOT NULL)`.execute(db);
    const [rates, floors, sold] = [[], [], new Set()];
    for (let turn = 0; turn < RUSHES.first + RUSHES.counted; turn++) {
      const slot = { activity: TOUR.id, day: TOMORROW + turn, minutes: MINUTES[0] };
      const { rate, won } = await rush((buyer) => {
        const [till, key] = [tills[buyer % TERMINALS], randomId()];
        return till
          .ask('slot.hold', {
            environment: 'live',
            slot,
            keys: [key],
            allotted: false,
            bookmark: { revision: 0 },
          })
          .then(
            () => ({ till, key }),
            (error) => (error.problem?.code === 'slot-full' ? null : Promise.reject(error)),
          );
      });
      for (const [till, own] of Map.groupBy(won, ({ till }) => till))
        await confirm(
          till,
          slot,
          own.map(({ key }) => key),
        );
      const [{ taken }] = await tills[0].ask('slots.read', {
        environment: 'live',
        days: { from: slot.day, until: slot.day },
      });
      sold.add(taken[0].sold + taken[0].held).add(taken[0].sold);

      await sql`INSERT INTO bare VALUES (${turn}, 0)`.execute(db);
      const update = sql`UPDATE bare SET sold = sold + 1 WHERE id = ${turn} AND sold < ${CAPACITY}`;
      const floor = await rush(() => update.execute(db));
      if (turn < RUSHES.first) continue;
      rates.push(rate);
      floors.push(floor.rate);
    }
    const share = median(rates) / median(floors);
    report(
      `${BUYERS} buyers at once on one slot of ${CAPACITY} places, on ${name}`,
      `${[...sold].join(' or ')} sold; median ${median(rates).toFixed(0)} answers a second; bare conditional updates ${median(floors).toFixed(0)}; share ${share.toFixed(2)}`,
      sold.size === 1 && sold.has(CAPACITY) && share >= 0.2,
      'exactly its capacity, at a share of at least 0.2',
    );
  });
}

/** The slots end with the month that is read, so both sizes have all of that month's. */
async function storeSlots(db, count, lastDay) {
  const rows = Array.from({ length: count }, (_, index) => ({
    ...{ environment: 'live', activity: TOUR.id, sold: 1 + (index % 7), held: 0, allotted: 0, sent: 0 },
    ...{ day: lastDay - Math.floor(index / MINUTES.length), minutes: MINUTES[index % MINUTES.length] },
  }));
  for (const chunk of inChunks(rows)) await db.insertInto('slots').values(chunk).execute();
}

export function monthsCalendar({ home }) {
  const days = { from: TOMORROW, until: TOMORROW + 30 };
  return onBothDatabases(home, async (name, open) => {
    const sites = [];
    for (const count of [1000, 100_000]) {
      const { db, tills } = await open(1);
      await storeSlots(db, count, days.until);
      sites.push({ till: tills[0], times: [] });
    }
    for (let turn = 0; turn < READINGS; turn++)
      for (const { till, times } of sites) {
        const start = performance.now();
        const [{ activity, taken }] = await till.ask('slots.read', { environment: 'live', days });
        const booked = calendarOf(activity, days, TIME_ZONE, taken).filter(({ sold }) => sold > 0);
        times.push(performance.now() - start);
        if (booked.length !== 31 * MINUTES.length)
          throw new Error(`The calendar has ${booked.length} booked slots.`);
      }
    reportRatio(
      `A month’s calendar with 100,000 slots stored, on ${name}`,
      sites[1].times,
      'with 1,000',
      sites[0].times,
      1.5,
    );
  });
}
