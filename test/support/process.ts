import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { setUpNewFolder } from './set-up.ts';
import { CASHIER, tempFolder } from './site.ts';

export const BIN = join(import.meta.dirname, '../../bin/guichet.js');

/** Starts the built `guichet` command. */
export function launch(defer, args, node = process.execPath, bin = BIN, variables = {}) {
  const env = { ...process.env, ...variables };
  const child = spawn(node, [bin, ...args], { env, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  const ended = once(child, 'close').then(([code]) => ({
    code,
    ...output,
    json: () => JSON.parse(output.stdout),
  }));
  const kill = (signal = 'SIGKILL') => {
    child.kill(signal);
    return ended;
  };
  defer(() => kill());

  /** The address that it prints once it serves. */
  const ready = () =>
    new Promise((resolve, reject) => {
      const look = () => {
        const url = /^Guichet (?:hub |shop )?ready: (\S+)\n/m.exec(output.stdout)?.[1];
        if (url) resolve(url);
      };
      child.stdout.on('data', look);
      look();
      ended.then(({ stderr }) => reject(new Error(`It ended before it was ready: ${stderr}`)));
    });
  return { pid: child.pid, output, ended, kill, ready };
}

/** A data folder that is set up, and the way to run commands on it. */
export async function initSite(defer, config) {
  const home = tempFolder(defer);
  const data = join(home, 'data');
  const site = {
    data,
    launch: (...args) => launch(defer, [...args, '--data', data]),
    run: (...args) => site.launch(...args).ended,
    launchWith: (variables, ...args) =>
      launch(defer, [...args, '--data', data], undefined, undefined, variables),
    init(content) {
      const file = join(home, 'site.json');
      writeFileSync(file, Buffer.isBuffer(content) ? content : JSON.stringify(content));
      return site.run('init', '--config', file);
    },
    journal(kind) {
      const database = new Database(join(data, 'guichet.db'), { readonly: true });
      const rows = database.prepare('SELECT body FROM journal WHERE kind = ? ORDER BY seq').all(kind);
      database.close();
      return rows.map((row) => JSON.parse(row.body));
    },
  };
  if (config) await setUpNewFolder(data, config);
  return site;
}

/** A window's side of the web host, without a browser. */
export function webClient(url) {
  const { origin, search } = new URL(url);
  const client = {
    /** As a cashier does each morning. */
    async signIn({ name, pin } = CASHIER) {
      const { id } = (await client.views()).session.staff.find((member) => member.name === name);
      await client.call('staff.sign-in', { id, pin });
      await client.call('day.open', { float: 0 });
      return client;
    },
    async call(name, input = {}) {
      const body = JSON.stringify({ name, input });
      return (await fetch(`${origin}/api/call${search}`, { method: 'POST', body })).json();
    },
    async views() {
      let text = '';
      for await (const chunk of (await fetch(`${origin}/api/views${search}`)).body.pipeThrough(
        new TextDecoderStream(),
      )) {
        text += chunk;
        if (text.includes('\n\n')) break;
      }
      return JSON.parse(/^data: (.*)$/m.exec(text)[1]);
    },
  };
  return client;
}
