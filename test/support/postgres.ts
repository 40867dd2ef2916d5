import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import pg from 'pg';
import { postgresPrograms } from '../../scripts/test-tools.js';
import { freePort } from './ports.ts';

/** PostgreSQL refuses to run as root. */
const NOBODY = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : {};

/** A real server of its own, on loopback, in a temporary folder. */
export async function startPostgres(parent = tmpdir()) {
  const programs = postgresPrograms();
  if (!programs) throw new Error('PostgreSQL is missing. `npm test` installs it.');
  const folder = mkdtempSync(join(parent, 'guichet-postgres-'));
  chmodSync(folder, 0o700);
  if (NOBODY.uid) chownSync(folder, NOBODY.uid, NOBODY.gid);
  const options = { ...NOBODY, cwd: folder, stdio: 'ignore' };
  const data = join(folder, 'data');
  execFileSync(
    join(programs, 'initdb'),
    ['-D', data, '-U', 'guichet', '-A', 'trust', '-E', 'UTF8', '-N'],
    options,
  );
  const port = await freePort();
  const urlOf = (name) => `postgres://guichet@127.0.0.1:${port}/${name}`;
  let server = null;
  let databases = 0;

  async function query(text) {
    const client = new pg.Client(urlOf('postgres')).on('error', () => {});
    try {
      await client.connect();
      return await client.query(text);
    } finally {
      await client.end();
    }
  }

  /** After a kill, a new server refuses to start until the old one's other processes have noticed, and ended. */
  async function start() {
    for (let tries = 0; tries < 600; tries++) {
      if (!server || server.exitCode !== null || server.signalCode !== null)
        server = spawn(
          join(programs, 'postgres'),
          ['-D', data, '-p', port, '-h', '127.0.0.1', '-k', ''],
          options,
        );
      if (await query('SELECT 1').catch(() => null)) return;
      await pause(100);
    }
    throw new Error('PostgreSQL did not start.');
  }

  async function end(signal) {
    if (server.exitCode !== null || server.signalCode !== null) return;
    server.kill(signal);
    await once(server, 'exit');
  }

  await start();
  return {
    start,
    kill: () => end('SIGKILL'),
    /** The address of a new, empty database. */
    async newDatabase() {
      const name = `site_${++databases}`;
      await query(`CREATE DATABASE ${name}`);
      return urlOf(name);
    },
    async close() {
      await end('SIGQUIT');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
