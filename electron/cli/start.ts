import { join } from 'node:path';
import { openTerminal, type Terminal } from '../terminal.ts';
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
  const { platform, progress: warn } = invocation;
  const terminal = await openTerminal({
    path: dataFolderOf(invocation),
    keychain: platform.keychain,
    duty: options.mode,
    warn,
  });
  return await serve(invocation, terminal, options);
}

/** Runs a terminal until it is asked to stop. */
export async function serve(
  invocation: Invocation,
  terminal: Terminal,
  options: ServeOptions,
): Promise<Exit> {
  const { platform } = invocation;
  const stopRequested = platform.stopRequested();
  await using cleanUp = new AsyncDisposableStack();
  cleanUp.defer(terminal.close);
  const { url, close } = await startWebHost(terminal, join(platform.distDir, 'renderer'), options.port);
  cleanUp.defer(close);

  invocation.report({ url }, `Guichet ready: ${url}`);
  if (options.open) await platform.show(terminal, url);
  await Promise.race([stopRequested, terminal.broken]);
  return EXIT.success;
}
