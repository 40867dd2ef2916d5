import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { setDesktopAutostart } from '../../platform/system/autostart.ts';
import { hasScreenKeyboard } from '../../platform/system/computer.ts';
import { routeCallsThrough } from '../../platform/system/http.ts';
import { hasDisplay, opensWindow, runInstalled, runOnDesktop } from './desktop.ts';
import { nodeFetch } from './node-network.ts';
import { flushOutput, outliveReaders, type Platform, stopSignal } from './platform.ts';
import { runCommandLine } from './program.ts';

/**
 * On a large machine, V8 would take 100 MB more for garbage, and for recompiling the HTTP parser of `fetch`.
 * Changing a flag voids the compiled code that Node ships for its own modules, so this waits until they are loaded.
 * A hub or a shop may grow a little more: the tightest setting would have it spend a fifth of its time on garbage.
 */
function favourMemory(command: string): void {
  const serves = command === 'hub' || command === 'shop';
  setFlagsFromString(
    `${serves ? '--heap-growing-percent=30' : '--optimize-for-size'} --semi-space-growth-factor=1 --no-wasm-tier-up --no-wasm-dynamic-tiering`,
  );
}

// This file only runs from the build, where it lies two folders deep.
const appDir = join(import.meta.dirname, '..', '..');
const args = process.argv.slice(2);

const platform: Platform = {
  distDir: join(appDir, 'dist'),
  keychain: null,
  onLoaded: favourMemory,
  stopRequested: stopSignal,
  alert: () => {},
  computer: {
    hasScreenKeyboard: hasScreenKeyboard(),
    ...(process.platform === 'linux' && {
      launchAtLogin: (dataFolder, ownArgs) =>
        setDesktopAutostart(
          dataFolder,
          ownArgs && [process.execPath, join(appDir, 'bin', 'guichet.js'), ...ownArgs],
        ),
    }),
  },
  async show(_terminal, url) {
    if (!hasDisplay()) return;
    const { default: open } = await import('open');
    await open(url).catch(() =>
      process.stderr.write('No browser could be opened: open the address above.\n'),
    );
  },
};

outliveReaders();

// Killing the launcher must not leave this process behind, holding the data folder.
if (process.send) {
  if (!process.connected) process.exit(1);
  process.on('disconnect', () => process.exit(1));
}

routeCallsThrough(nodeFetch(process.env));

const withKeychain = async (): Promise<number | null> =>
  (await runInstalled(args)) ?? runOnDesktop(appDir, args);
const code =
  (opensWindow(args) ? await runOnDesktop(appDir, args) : null) ??
  (await runCommandLine(args, platform, withKeychain));
// A call that hangs must not keep the process, but what was written must get out.
await flushOutput();
process.exit(code);
