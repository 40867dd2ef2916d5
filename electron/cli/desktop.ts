import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const PROBE_TIMEOUT_MS = 20_000;

/** Whether a command line ends in a window. */
export function opensWindow(args: string[]): boolean {
  const command = args.find((arg, index) => !arg.startsWith('-') && args[index - 1] !== '--data');
  const windowless = ['--no-open', '--help', '-h'].some((flag) => args.includes(flag));
  return (command === 'demo' || command === 'start') && !windowless;
}

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Null unless the binary is already here: importing the `electron` package would try to download it. */
export function electronBinary(): string | null {
  try {
    const home = dirname(createRequire(import.meta.url).resolve('electron'));
    const binary = join(home, 'dist', readFileSync(join(home, 'path.txt'), 'utf8'));
    return existsSync(binary) ? binary : null;
  } catch {
    return null;
  }
}

/** Runs a command line in the desktop application and gives its exit code, or null where that cannot launch. */
export async function runOnDesktop(appDir: string, args: string[]): Promise<number | null> {
  const binary = hasDisplay() ? electronBinary() : null;
  // Editors built on Electron set this for their terminals, and it would turn the binary into plain Node.
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
  // A missing library or an unusable sandbox shows here, while the browser can still take over.
  if (!binary || spawnSync(binary, ['--version'], { env, timeout: PROBE_TIMEOUT_MS }).status !== 0)
    return null;
  const child = spawn(binary, [appDir, ...args], { env, stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));
  const [code] = await once(child, 'exit');
  return code ?? 1;
}
