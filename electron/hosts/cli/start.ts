import { join } from 'node:path';
import { openTerminal, type Terminal } from '../../app/terminal.ts';
import { type Log, openLog } from '../../platform/system/log.ts';
import { startWebHost } from '../web/host.ts';
import { dataFolderOf, EXIT, type Exit, type Invocation } from './invocation.ts';

export interface ServeOptions {
  port: number;
  open: boolean;
}

export async function start(
  invocation: Invocation,
  options: ServeOptions & { mode: 'till' | 'kiosk' | 'gate' },
): Promise<Exit> {
  const { platform, progress: warn } = invocation;
  const { keychain, computer } = platform;
  const path = dataFolderOf(invocation);
  let terminal: Terminal | undefined;
  // The running terminal's log knows which keys to hide.
  const log = (): Log => terminal?.log() ?? openLog(path, []).log;
  const onCrash = (error: Error): void => log().error({ err: error }, 'uncaught error');
  process.on('uncaughtExceptionMonitor', onCrash);
  try {
    terminal = await openTerminal({ path, keychain, computer, duty: options.mode, warn });
    return await serve(invocation, terminal, options);
  } catch (error) {
    log().error({ err: error }, 'the terminal could not start');
    throw error;
  } finally {
    process.off('uncaughtExceptionMonitor', onCrash);
  }
}

/** Runs a terminal until it is asked to stop. */
export async function serve(
  invocation: Invocation,
  terminal: Terminal,
  options: ServeOptions,
  onReady: (url: string) => void = () => {},
): Promise<Exit> {
  const { platform } = invocation;
  const stopRequested = platform.stopRequested();
  await using cleanUp = new AsyncDisposableStack();
  cleanUp.defer(terminal.close);
  const { url, close } = await startWebHost(terminal, join(platform.distDir, 'renderer'), options.port);
  cleanUp.defer(close);

  onReady(url);
  invocation.report({ url }, `Guichet ready: ${url}`);
  if (options.open) await platform.show(terminal, url);
  await Promise.race([stopRequested, terminal.broken]);
  return EXIT.success;
}
