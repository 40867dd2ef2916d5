import { hash } from 'node:crypto';
import Database from 'better-sqlite3';
import { databasePath } from '../../electron/settings/data-folder.ts';
import { command } from './command.ts';
import { report, reportRatio, timed } from './report.ts';
import { season } from './season.ts';

function readAndHash(data) {
  const database = new Database(databasePath(data), { readonly: true });
  for (const body of database.prepare('SELECT body FROM journal').pluck().iterate()) hash('sha256', body);
  database.close();
}

export async function verifySpeed({ home, many }) {
  const data = await many();
  const [runs, floors] = [[], []];
  for (let turn = 0; turn < 3; turn++) {
    floors.push(timed(() => readAndHash(data)));
    runs.push(command('verify', '--data', data));
  }
  const [{ json, stderr }] = runs;
  if (!json.ok || !stderr.includes('Checked'))
    throw new Error(`Wrong result: ${JSON.stringify(json)} ${stderr}`);
  reportRatio(
    `verify, ${json.rows} rows`,
    runs.map((run) => run.ms),
    'reading and hashing them',
    floors,
    3,
  );

  const tenth = command('verify', '--data', await season(home, 100_000));
  const most = Math.max(...runs.map((run) => run.megabytes));
  report(
    'Its memory',
    `${most.toFixed(0)} MB; ${tenth.megabytes.toFixed(0)} MB for ${tenth.json.rows} rows`,
    most <= 1.1 * tenth.megabytes,
    'within 10 % of a tenth as many rows',
  );
}
