#!/usr/bin/env node
// Runs on any Node from 20. SQLite's binding needs a newer one, which the npm package `node` provides.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const OLDEST_NODE = 24;
const cli = new URL('../dist/main/cli.js', import.meta.url);

function fail(message) {
  console.error(message);
  process.exit(1);
}

function packagedNode() {
  try {
    const home = dirname(createRequire(import.meta.url).resolve('node/package.json'));
    return [join(home, 'bin', 'node.exe'), join(home, 'bin', 'node')].find(existsSync);
  } catch {
    return undefined;
  }
}

if (!existsSync(cli)) fail('Guichet is not built yet. Run: npm run build');

if (Number.parseInt(process.versions.node, 10) >= OLDEST_NODE) {
  await import(cli);
} else {
  const node =
    packagedNode() ?? fail(`Guichet needs Node ${OLDEST_NODE} or later, and this is ${process.version}.`);
  // The channel closes when this launcher dies, even by SIGKILL, and the program then ends with it.
  const child = spawn(node, [fileURLToPath(cli), ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 1));
}
