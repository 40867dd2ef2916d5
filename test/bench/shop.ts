import { once, setMaxListeners } from 'node:events';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { sql } from 'kysely';
import { openSqlite } from '../../electron/hub/store/sqlite.ts';
import { isoDay, localTime } from '../../shared/moment.ts';
import { freePort } from '../support/ports.ts';
import { launch } from '../support/process.ts';
import { LYRA_SHOP, MAIL_ADDRESSES } from '../support/site.ts';
import { FIRST_ID, fill, openGate, ZONE } from './gates.ts';
import { startHub } from './hub.ts';
import { median, ms, report, reportRatio } from './report.ts';
import { bareTrip } from './site.ts';

const [BUYERS, CAPACITY, PRICE] = [2000, 650, 1500];
const GATES = 4;
const GATE_PAUSE_MS = 400;
/** The place's key and its hold, the attempt, its form, the notification, the sale, and the sale at the hub. */
const COMMITS_PER_ORDER = 7;
const SLOT = { day: localTime(Date.now(), 'Europe/Paris').day + 1, minutes: 20 * 60 };
const CONCERT = {
  id: 'concert',
  name: 'Nocturne',
  capacity: CAPACITY,
  minutes: 120,
  times: ['20:00'],
  allotment: 0,
};
const PLACE = {
  sku: 'place',
  name: 'Nocturne',
  price: PRICE / 100,
  vat: 10,
  ticket: 'day',
  activity: CONCERT.id,
};

async function commitMs({ db }) {
  const start = performance.now();
  await sql`INSERT INTO bare VALUES ('a row')`.execute(db);
  return performance.now() - start;
}

/** Gates that admit people for as long as the rush lasts, each scan beside its floor. */
async function watchGates(cleanUp, hub, bare, isOver) {
  const stop = cleanUp.adopt(new AbortController(), (controller) => controller.abort());
  setMaxListeners(0, stop.signal);
  const [trip, gates, times, floors] = [await bareTrip(cleanUp), [], [], []];
  for (let number = 1; number <= GATES; number++) gates.push(await openGate(hub, number, stop.signal));
  let ticket = FIRST_ID + 1;
  async function keepScanning(gate, index) {
    for (await setTimeout((index * GATE_PAUSE_MS) / GATES); !isOver(); await setTimeout(GATE_PAUSE_MS)) {
      ticket += 5;
      times.push(await gate(String(ticket)));
      await setTimeout(GATE_PAUSE_MS / 8);
      const start = performance.now();
      await trip();
      await commitMs(bare);
      floors.push(performance.now() - start);
    }
  }
  return () => Promise.all(gates.map(keepScanning)).then(() => ({ times, floors }));
}

export async function rushOnTheShop({ home }) {
  await using cleanUp = new AsyncDisposableStack();
  const buyers = cleanUp.adopt(new Worker(new URL('./shop-buyers.ts', import.meta.url)), (each) =>
    each.terminate(),
  );
  const [{ formUrl, apiUrl, mail }] = await once(buyers, 'message');
  const listen = `127.0.0.1:${await freePort()}`;
  const hub = cleanUp.use(
    await startHub(home, [PLACE], {
      ...{ activities: [CONCERT], zones: [ZONE], ancv: null },
      ...{ lyra: { ...LYRA_SHOP, formUrl, apiUrl }, mail: { ...mail, ...MAIL_ADDRESSES } },
      notifications: { listen, publicUrl: `http://${listen}` },
    }),
  );
  const [site, bare] = ['hub/hub.db', 'bare.db'].map((name) =>
    cleanUp.adopt(openSqlite(join(hub.folder, name)), (each) => each.close()),
  );
  await fill(site.db, 50_000);
  await sql`CREATE TABLE bare (text TEXT)`.execute(bare.db);
  const data = await hub.terminal('boutique', undefined, 'shop');
  const shop = launch(() => {}, ['shop', '--data', data]);
  cleanUp.defer(() => shop.kill('SIGTERM'));
  const url = await shop.ready();
  const commits = [];
  for (let count = 0; count < 1000; count++) commits.push(await commitMs(bare));

  let outcome = null;
  const scan = await watchGates(cleanUp, hub, bare, () => outcome !== null);
  buyers.postMessage({
    url,
    count: BUYERS,
    choice: { day: isoDay(SLOT.day), 'at.concert': SLOT.minutes, 'n.place': 1 },
  });
  const scanning = scan();
  [outcome] = await once(buyers, 'message');
  const { times, floors } = await scanning;
  await setTimeout(2000);

  const { served, toldFull, askedToWait, failed, firstAt, lastAt, taken, calls } = outcome;
  const { sold, held } = await site.db.selectFrom('slots').selectAll().executeTakeFirstOrThrow();
  report(
    `${BUYERS} web buyers at once on ${CAPACITY} places`,
    `${sold} sold and ${held} held at the hub; ${served} buyers have a ticket, and ${taken / PRICE} were charged; ${toldFull} were told that it is full; ` +
      `${askedToWait} requests were asked to wait; ${failed.length} buyers failed${failed[0] ? ` (${failed[0]})` : ''}; ${calls} calls to Lyra`,
    [sold, served, taken / PRICE].every((count) => count === CAPACITY) && held + failed.length === 0,
    'exactly its capacity, and a ticket for each payment',
  );
  const [perOrder, floor] = [(lastAt - firstAt) / served, COMMITS_PER_ORDER * median(commits)];
  report(
    'Its completed orders',
    `${Math.round(60_000 / perOrder)} a minute; ${COMMITS_PER_ORDER} bare durable commits take ${ms(floor)}, or ${Math.round(60_000 / floor)} a minute; ratio ${(perOrder / floor).toFixed(1)}`,
    perOrder <= 5 * floor,
    'at most 5×',
  );
  reportRatio('A gate’s decision during the rush', times, 'bare HTTPS round trip and commit', floors, 3);
}
