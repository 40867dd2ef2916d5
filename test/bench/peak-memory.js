// Loaded before a command, to tell the most memory that it held.
import { existsSync, readFileSync, writeSync } from 'node:fs';

// On Linux, `maxRSS` starts from the size of the process that launched this one.
const STATUS = '/proc/self/status';

process.on('exit', () => {
  const peakKiB = existsSync(STATUS)
    ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))[1]
    : process.resourceUsage().maxRSS;
  writeSync(2, `\npeak ${peakKiB}\n`);
});
