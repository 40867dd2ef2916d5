import { join } from 'node:path';
import { type App, createApp } from '../app.ts';
import { openDataFolder } from '../settings/data-folder.ts';
import { errorMessage, SetupError } from '../system/setup-error.ts';
import { startWebHost } from '../web/host.ts';
import { dataFolderOf, EXIT, type Exit, type Invocation } from './invocation.ts';

export interface ServeOptions {
  port: number;
  open: boolean;
}

export async function start(
  invocation: Invocation,
  options: ServeOptions & { mode: 'till' | 'kiosk' },
): Promise<Exit> {
  using folder = await openDataFolder(dataFolderOf(invocation), 'write', invocation.platform.keychain);
  if (folder.settings.simulation)
    throw new SetupError(`${folder.path} holds a demo. Open it with: guichet demo --data DIR`);
  return await serve(
    invocation,
    createApp(folder, { operator: options.mode === 'kiosk' ? 'Borne' : 'Caisse', duty: options.mode }),
    options,
  );
}

/** Runs a terminal until it is asked to stop. */
export async function serve(invocation: Invocation, app: App, options: ServeOptions): Promise<Exit> {
  const { platform } = invocation;
  const stopRequested = platform.stopRequested();
  await using cleanUp = new AsyncDisposableStack();
  cleanUp.defer(app.close);
  const { url, close } = await startWebHost(app, join(platform.distDir, 'renderer'), options.port);
  cleanUp.defer(close);

  await listenOrWarn(invocation, app);

  invocation.report({ url }, `Guichet ready: ${url}`);
  if (options.open) await platform.show(app, url);
  await stopRequested;
  return EXIT.success;
}

/** Selling matters more than being notified, and results can mostly be asked for instead. */
export function listenOrWarn(invocation: Invocation, app: App): Promise<void> {
  return app
    .listen()
    .catch((error) =>
      invocation.progress(`Warning: no notification will be received. ${errorMessage(error)}`),
    );
}
