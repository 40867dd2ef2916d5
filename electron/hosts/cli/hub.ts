import { setTimeout as pause } from 'node:timers/promises';
import { foundSite, homeReceivers, openHomeHub } from '../../app/home-hub.ts';
import { startListener } from '../../connectors/notifications/listener.ts';
import { databaseUrlOf, holdsHub, moveHub } from '../../hub/serving/open-hub.ts';
import { serveHub } from '../../hub/serving/server.ts';
import { openDataFolder } from '../../office/set-up/data-folder.ts';
import type { ListenAddress } from '../../platform/settings/settings.ts';
import { FolderInUse } from '../../platform/system/lock.ts';
import { errorMessage, SetupError } from '../../platform/system/setup-error.ts';
import { readMembership } from '../../site/membership.ts';
import { keepBackedUp } from './backup.ts';
import { dataFolderOf, EXIT, type Exit, type Invocation, UsageError } from './invocation.ts';
import { withApp } from './one-command.ts';
import { refillWhenAwaited } from './own-terminal.ts';

/** Another hub process that starts on the same folder holds it for about as long as this one would. */
const LOCK_TRIES = 20;
const LOCK_PAUSE_MS = 200;
const PORT_PAUSE_MS = 5000;

/** Gives the hub its folder's own data and history, and moves it to PostgreSQL if that is asked. */
async function prepare(invocation: Invocation, database: string | undefined): Promise<void> {
  const { keychain } = invocation.platform;
  using folder = await openDataFolder(dataFolderOf(invocation), 'write', keychain);
  if (readMembership(folder.store)?.home === false)
    throw new SetupError(
      `${folder.path} is a terminal of a site whose hub is elsewhere. Use another folder.`,
    );
  // The remembered address is checked like a new one, so that an emptied database does not get a new site.
  const url = database ?? databaseUrlOf(folder.path);
  if (url) await moveHub(folder.path, url);
  await foundSite(folder, keychain);
  await withApp(invocation, folder, async () => {});
}

/** The folder's terminal, or another hub process, may have the port for now. Returns the way to stop. */
async function keepListening(
  invocation: Invocation,
  ...listener: Parameters<typeof startListener>
): Promise<() => Promise<void>> {
  let listening = startListener(...listener).catch((error) => {
    invocation.progress(`Warning: this process receives no notification yet. ${errorMessage(error)}`);
    return null;
  });
  await listening;
  const timer = setInterval(() => {
    listening = listening.then((open) => open ?? startListener(...listener).catch(() => null));
  }, PORT_PAUSE_MS);
  return async () => {
    clearInterval(timer);
    await (await listening)?.close();
  };
}

/** Serves the hub with no screens. The folder is not kept locked, so its own terminal can run beside the hub. */
export async function hub(
  invocation: Invocation,
  options: { listen: ListenAddress; database?: string },
): Promise<Exit> {
  const { listen, database } = options;
  if (database !== undefined && !/^postgres(ql)?:\/\//.test(database))
    throw new UsageError('--database must be an address that starts with postgres://.');
  const stopRequested = invocation.platform.stopRequested();
  const path = dataFolderOf(invocation);
  for (let tries = 1; ; tries++) {
    try {
      await prepare(invocation, database);
      break;
    } catch (error) {
      if (!(error instanceof FolderInUse)) throw error;
      if (holdsHub(path) && (!database || database === databaseUrlOf(path))) break;
      if (tries === LOCK_TRIES) throw error;
      await pause(LOCK_PAUSE_MS);
    }
  }
  await using running = new AsyncDisposableStack();
  const folder = running.use(await openDataFolder(path, 'read', invocation.platform.keychain));
  const { settings } = folder;
  const opened = running.adopt(await openHomeHub(folder), (each) => each.close());
  const { url } = running.adopt(await serveHub(opened, listen), (server) => server.close());
  running.defer(refillWhenAwaited(folder, invocation.platform.keychain, opened).stop);
  if (settings.notifications) {
    const receivers = await homeReceivers(async () => opened, opened.clock);
    running.defer(await keepListening(invocation, settings.notifications, receivers, opened.log));
  }
  running.defer(keepBackedUp(invocation, opened).stop);
  invocation.report({ url }, `Guichet hub ready: ${url}`);
  await stopRequested;
  return EXIT.success;
}
