import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { build, env, root } from './prepare.js';
import { installTestTools } from './test-tools.js';

build();
installTestTools();

function start(command, args, stdio) {
  const child = spawn(command, args, { cwd: root, env, shell: process.platform === 'win32', stdio });
  return { child, passed: once(child, 'close').then(([code]) => code === 0) };
}

// Side by side, each uses the cores while the other waits. Playwright's report is held back until Vitest's has ended.
const vitest = start('vitest', ['run'], 'inherit');
const playwright = start('playwright', ['test', '--workers=3'], ['ignore', 'pipe', 'inherit']);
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
