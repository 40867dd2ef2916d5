import { statfsSync } from 'node:fs';

/** Far more than it takes to record, and to give back, every payment that is under way. */
const RESERVE_BYTES = 50_000_000;

/** Once a customer has paid, it is too late to find that the sale cannot be saved. */
export function isDiskFull(folder: string, afterWritingBytes = 0): boolean {
  try {
    const { bavail, bsize } = statfsSync(folder);
    return bavail * bsize - afterWritingBytes < RESERVE_BYTES;
  } catch {
    // A file system that cannot tell must not stop all sales. A write that fails still does.
    return false;
  }
}
