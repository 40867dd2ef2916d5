import { join } from 'node:path';
import { destination, type Logger, pino } from 'pino';

export type Log = Pick<Logger, 'info' | 'warn' | 'error'>;

export interface LogFile {
  log: Log;
  close(): void;
}

export function openLog(folder: string): LogFile {
  const file = destination({
    dest: join(folder, 'guichet.log'),
    sync: true,
    mode: 0o600,
    maxLength: 1 << 20,
  });
  // A log that cannot be written is no reason to stop selling.
  file.on('error', () => {});
  const log = pino({ base: null, timestamp: pino.stdTimeFunctions.isoTime }, file);
  return {
    log,
    close() {
      log.level = 'silent';
      file.end();
    },
  };
}
