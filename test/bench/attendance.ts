import { join } from 'node:path';
import Database from 'better-sqlite3';
import { command } from './command.ts';
import { startHub } from './hub.ts';
import { ms, reportRatio } from './report.ts';
import { emptyCatalog, runningTill } from './site.ts';

const READINGS = 50;
const TILLS = 10;

/** Files the one till's sales again as those of other tills, in the two tables that visitors are counted from. */
function multiplySales(hub, tills) {
  const db = new Database(join(hub.folder, 'hub', 'hub.db'));
  db.exec(`CREATE TEMP TABLE sold AS SELECT * FROM journal WHERE kind = 'sale';
           CREATE TEMP TABLE fed AS SELECT * FROM feed WHERE kind = 'sale'`);
  for (let till = 2; till <= tills; till++)
    db.exec(`UPDATE sold SET terminal = 'till-${till}';
             UPDATE fed SET terminal = 'till-${till}', position = position + (SELECT count(*) FROM fed);
             INSERT INTO journal SELECT * FROM sold;
             INSERT INTO feed SELECT * FROM fed`);
  db.close();
}

export async function attendanceAsSiteGrows({ home, year: pastYear, sales }) {
  await using cleanUp = new AsyncDisposableStack();
  const hubs = [];
  for (const tills of [1, TILLS]) {
    const hub = cleanUp.use(await startHub(home, undefined, { features: { attendance: true } }));
    const seller = await hub.terminal('caisse-1', await pastYear());
    emptyCatalog(seller);
    command('site', 'sync', '--data', seller);
    multiplySales(hub, tills);
    hubs.push(hub);
  }
  const offices = [];
  for (const hub of hubs) offices.push(cleanUp.use(await runningTill(hub, 'bureau')));
  const { today } = offices[0].app.snapshot().day;
  const [times, visitors] = [[[], []], []];
  for (let turn = 0; turn <= READINGS; turn++)
    for (const [index, { call }] of offices.entries()) {
      const start = performance.now();
      const { totals } = await call('attendance.read', { from: today - 365, until: today });
      times[index].push(performance.now() - start);
      visitors[index] = totals.reduce((total, { facet, paid }) => total + (facet === 'day' ? paid : 0), 0);
    }
  if (visitors[1] !== TILLS * visitors[0] || visitors[0] === 0)
    throw new Error(`The two sites count ${visitors.join(' and ')} visitors.`);
  // The first reading has the hub count every sale that it holds, which it never does again.
  const [small, large] = times.map((each) => each.shift());
  console.log(`The first count\n  ${visitors[1]} visitors in ${ms(large)}; ${visitors[0]} in ${ms(small)}`);
  reportRatio(`A year’s attendance, with ${sales} sales`, times[1], `with ${sales / TILLS}`, times[0], 1.5);
}
