import { join } from 'node:path';
import { app, type BrowserWindow, protocol } from 'electron';
import { hasScreenKeyboard } from '../../platform/system/computer.ts';
import { routeCallsThrough } from '../../platform/system/http.ts';
import { opensWindow } from '../cli/desktop.ts';
import { outliveReaders, stopSignal } from '../cli/platform.ts';
import { runCommandLine } from '../cli/program.ts';
import { ownArguments, standsInPublic } from './arguments.ts';
import { superviseEnding } from './failure.ts';
import { systemKeychain } from './keychain.ts';
import { showKeychainNotice } from './keychain-notice.ts';
import { loginItem } from './login-item.ts';
import { chromiumFetch, forbidSharedConnections } from './network.ts';
import { overBlankLine } from './output.ts';
import { focusWindow, showScreens } from './screens.ts';
import { openFeed, takeUpdateNote } from './updater.ts';
import { SCHEME } from './window.ts';

const distDir = join(app.getAppPath(), 'dist');
const typed = process.argv.slice(process.defaultApp ? 2 : 1);
const isBare = ownArguments(typed).length === 0;
const updateNote = isBare || opensWindow(ownArguments(typed)) ? takeUpdateNote() : undefined;
const given = isBare ? [...typed, ...(updateNote?.args ?? ['start'])] : typed;
const args = ownArguments(given);
const windowed = opensWindow(args);
const unattended = standsInPublic(args);
const ending = superviseEnding(windowed ? (unattended ? 'public' : 'staff') : 'script', given);

async function run(): Promise<void> {
  const feed = openFeed(updateNote?.version);
  const stop = Promise.withResolvers<'terminate'>();
  let main: BrowserWindow | undefined;
  let notice: BrowserWindow | undefined;
  let fullScreen = false;
  let updating = false;

  /** Quitting is put off until the command has closed its database. */
  function onQuit(event: Electron.Event): void {
    event.preventDefault();
    stop.resolve('terminate');
  }

  const code = await runCommandLine(args, {
    distDir,
    keychain: systemKeychain(() => {
      process.stderr.write('The system’s keychain is locked. Waiting for it to be unlocked.\n');
      if (windowed) notice ??= showKeychainNotice();
    }),
    computer: {
      hasScreenKeyboard: hasScreenKeyboard(),
      launchAtLogin: loginItem(),
      setFullScreen(on) {
        if (on !== fullScreen && !unattended) main?.setFullScreen(on);
        fullScreen = on;
      },
      updater: feed && {
        fetch: feed.fetch,
        install() {
          updating = true;
          stop.resolve('terminate');
        },
      },
    },
    async show(terminal, url) {
      main = showScreens(terminal, distDir, url);
      if (fullScreen && !unattended) main.setFullScreen(true);
      notice?.destroy();
    },
    stopRequested() {
      app.on('before-quit', onQuit);
      return Promise.race([stopSignal(), stop.promise]);
    },
    write: process.platform === 'win32' ? overBlankLine(process.stdout.fd) : undefined,
    alert: ending.tell,
  });
  app.off('before-quit', onQuit);
  if (updating) feed?.install(given);
  else await ending.exit(code);
}

outliveReaders();
if (windowed && !app.requestSingleInstanceLock()) {
  process.stderr.write('Guichet is already open. Its window was brought forward.\n', () => app.exit(1));
} else {
  if (process.platform === 'linux') app.commandLine.appendSwitch('enable-speech-dispatcher');
  forbidSharedConnections();
  routeCallsThrough(chromiumFetch);
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  app.on('second-instance', focusWindow);
  app.on('window-all-closed', () => app.quit());
  // This is not awaited: an ES-module entry that waits for `ready` at top level keeps it from coming.
  void app.whenReady().then(run);
}
