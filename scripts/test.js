import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, readFileSync, rmSync, statfsSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { build, env, root } from './prepare.js';
import { installTestTools } from './test-tools.js';

build();
installTestTools();

/** Waiting for the disk proves nothing here: no test cuts the power. Some run programs from their temporary folder. */
function isFitForTests(memoryFolder) {
  if (process.platform !== 'linux') return false;
  const mount = readFileSync('/proc/mounts', 'utf8')
    .split('\n')
    .findLast((line) => line.includes(` ${memoryFolder} tmpfs rw`));
  if (!mount || mount.includes('noexec')) return false;
  const { bavail, bsize } = statfsSync(memoryFolder);
  return bavail * bsize > 4e9;
}

if (!env.TMPDIR && isFitForTests('/dev/shm')) {
  env.TMPDIR = mkdtempSync('/dev/shm/guichet-');
  // OpenSSH's server runs as another user, from a folder within.
  chmodSync(env.TMPDIR, 0o755);
  process.on('exit', () => rmSync(env.TMPDIR, { recursive: true, force: true }));
}

// The tests launch the command over a hundred times, and compiling it is a tenth of each launch.
env.NODE_COMPILE_CACHE ??= join(root, 'node_modules', '.cache', 'compiled');

function start(command, args, stdio) {
  const child = spawn(command, args, { cwd: root, env, shell: process.platform === 'win32', stdio });
  return { child, passed: once(child, 'close').then(([code]) => code === 0) };
}

// Side by side, each uses the cores while the other waits. Playwright's report is held back until Vitest's has ended.
const vitest = start('vitest', ['run'], 'inherit');
const playwright = start('playwright', ['test'], ['ignore', 'pipe', 'inherit']);
const [report, ...passed] = await Promise.all([
  text(playwright.child.stdout),
  vitest.passed,
  playwright.passed,
]);
console.log(report);
for (const [index, name] of ['Vitest', 'Playwright'].entries()) {
  if (passed[index]) continue;
  console.error(`Failed: ${name}`);
  process.exitCode = 1;
}
