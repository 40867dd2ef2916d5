import type { Keychain } from '../system/keys.ts';
import type { Terminal } from '../terminal.ts';

/** What differs between plain Node and the desktop application. The commands are the same under both. */
export interface Platform {
  /** Holds the built `renderer` and `simulator` pages. */
  distDir: string;
  keychain: Keychain | null;
  /** The command's code is loaded, and about to run. */
  onLoaded?(): void;
  /** Puts the screens in front of the user. */
  show(terminal: Terminal, url: string): Promise<void>;
  /** Resolves when the user or the system asks to stop. `interrupt` is Ctrl+C. */
  stopRequested(): Promise<'interrupt' | 'terminate'>;
  /** Tells of a failure, where standard error may have no reader. */
  alert(message: string): void;
}

/** Keeps listening after the first: a launcher passes on the Ctrl+C that this process has had already. */
export function stopSignal(): Promise<'interrupt' | 'terminate'> {
  return new Promise((resolve) => {
    process.on('SIGINT', () => resolve('interrupt'));
    process.on('SIGTERM', () => resolve('terminate'));
    process.on('SIGHUP', () => resolve('terminate'));
  });
}
