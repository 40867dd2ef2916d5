import type { Terminal } from '../../app/terminal.ts';
import type { Computer } from '../../platform/system/computer.ts';
import type { Keychain } from '../../platform/system/keys.ts';

/** Everything that differs between plain Node and the desktop application. Commands are the same in both. */
export interface Platform {
  /** Holds the built `renderer` and `simulator` pages. */
  distDir: string;
  keychain: Keychain | null;
  /** The command's code is loaded, and about to run. */
  onLoaded?(command: string): void;
  /** Puts the screens in front of the user. */
  show(terminal: Terminal, url: string): Promise<void>;
  /** Resolves when the user or the system asks to stop. `interrupt` is Ctrl+C. */
  stopRequested(): Promise<'interrupt' | 'terminate'>;
  /** Tells of a failure, where standard error may have no reader. */
  alert(message: string, error: unknown): void;
  /** Writes to standard output, where `process.stdout` will not do. */
  write?: ((text: string) => void) | undefined;
  computer?: Computer;
}

/** Waits for a signal, and keeps listening, since a launcher passes on the same Ctrl+C again. */
export function stopSignal(): Promise<'interrupt' | 'terminate'> {
  return new Promise((resolve) => {
    process.on('SIGINT', () => resolve('interrupt'));
    process.on('SIGTERM', () => resolve('terminate'));
    process.on('SIGHUP', () => resolve('terminate'));
  });
}

/** A reader that has gone, as with `| head`, must not end a till in the middle of a sale. */
export function outliveReaders(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
}

/** Exiting drops whatever a pipe has not taken yet. */
export async function flushOutput(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) await new Promise((done) => stream.write('', done));
}
