import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Progress } from '../../platform/system/long-work.ts';
import type { Platform } from './platform.ts';

/** The context that every command is given. */
export interface Invocation {
  platform: Platform;
  /** The folder named by `--data`, if any. */
  data: string | undefined;
  /** Writes a message to standard error. */
  progress(message: string): void;
  /** Writes the result to standard output, once: the value under `--json`, or else the text. */
  report(value: unknown, text: string): void;
}

export const EXIT = { success: 0, negative: 1, usage: 2 } as const;
export type Exit = (typeof EXIT)[keyof typeof EXIT];

/** The command was asked for wrongly, and did nothing. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

export function dataFolderOf({ data }: Invocation): string {
  if (data?.trim() === '') throw new UsageError('--data is empty.');
  if (data !== undefined) return resolve(data);
  const { APPDATA, XDG_DATA_HOME } = process.env;
  if (process.platform === 'win32') return join(APPDATA ?? homedir(), 'Guichet', 'data');
  if (process.platform === 'darwin')
    return join(homedir(), 'Library', 'Application Support', 'Guichet', 'data');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'guichet');
}

/** Tells of long work ten times at most. */
export function byTenths({ progress }: Invocation, verb: string): Progress {
  let shown = 0;
  return (done, total) => {
    const tenths = Math.floor((10 * done) / total);
    if (total === 0 || tenths === shown) return;
    shown = tenths;
    progress(`${verb} ${done} of ${total} rows.`);
  };
}

/** Runs a command with its arguments. */
export type Perform = <Rest extends unknown[]>(
  run: (invocation: Invocation, ...rest: Rest) => Promise<Exit>,
  ...rest: Rest
) => Promise<void>;
