import { join } from 'node:path';
import { app, dialog, protocol } from 'electron';
import { opensWindow } from '../cli/desktop.ts';
import { stopSignal } from '../cli/platform.ts';
import { runCommandLine } from '../cli/program.ts';
import { systemKeychain } from './keychain.ts';
import { focusWindow, showScreens } from './screens.ts';
import { SCHEME } from './window.ts';

const distDir = join(app.getAppPath(), 'dist');
const given = process.argv.slice(process.defaultApp ? 2 : 1).filter((arg) => arg !== '--no-sandbox');
const args = given.length > 0 ? given : ['start'];
const windowed = opensWindow(args);

/** Quitting is put off until the command has closed its database. */
function quitRequested(): Promise<'terminate'> {
  return new Promise((resolve) => {
    app.on('before-quit', (event) => {
      event.preventDefault();
      resolve('terminate');
    });
  });
}

async function run(): Promise<void> {
  const code = await runCommandLine(args, {
    distDir,
    keychain: await systemKeychain(),
    show: async (terminal, url) => showScreens(terminal, distDir, url),
    stopRequested: () => Promise.race([stopSignal(), quitRequested()]),
    alert: (message) => (windowed ? dialog.showErrorBox('Guichet', message) : undefined),
  });
  app.exit(code);
}

if (windowed && !app.requestSingleInstanceLock()) {
  process.stderr.write('Guichet is already open. Its window was brought forward.\n');
  app.exit(1);
} else {
  app.enableSandbox();
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  app.on('second-instance', focusWindow);
  app.on('window-all-closed', () => app.quit());
  // Not awaited: an ES-module entry that waits for `ready` at top level keeps it from ever coming.
  void app.whenReady().then(run);
}
