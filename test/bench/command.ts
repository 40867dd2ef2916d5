import { spawnSync } from 'node:child_process';
import { BIN } from '../support/process.ts';

const PROBE = new URL('peak-memory.js', import.meta.url).href;

/** Runs the built command to its end. */
export function command(...args) {
  const start = performance.now();
  const options = { encoding: 'utf8', maxBuffer: 1e9 };
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', PROBE, BIN, ...args, '--json'],
    options,
  );
  const megabytes = (/^peak (\d+)$/m.exec(stderr)[1] * 1024) / 1e6;
  return { ms: performance.now() - start, megabytes, stderr, json: JSON.parse(stdout) };
}
