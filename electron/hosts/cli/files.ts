import { open, writeFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { Refusal } from '../../../shared/refusal.ts';
import { errorCode, errorMessage, SetupError } from '../../platform/system/setup-error.ts';
import { UsageError } from './invocation.ts';

/** One byte more than the limit is enough to refuse a file of any size. */
export async function readUpTo(path: string, maxBytes: number): Promise<Buffer> {
  try {
    await using file = await open(path);
    const stats = await file.stat();
    if (stats.isFile() && stats.size <= maxBytes) return await file.readFile();
    return await buffer(file.createReadStream({ end: maxBytes, highWaterMark: 1_000_000 }));
  } catch (error) {
    throw unreadable(path, errorCode(error), errorMessage(error));
  }
}

export function unreadable(path: string, code: string, otherwise = code): UsageError {
  const causes: Record<string, string> = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' };
  return new UsageError(`Cannot read ${path}: ${causes[code] ?? otherwise}.`);
}

/** With `into`, the bytes go to that file, and errors still name the one that was asked for. */
export async function writeOutput(
  path: string,
  content: Buffer | AsyncIterable<string>,
  into = path,
): Promise<void> {
  try {
    await writeFile(into, content);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const cause = errorCode(error) === 'ENOENT' ? 'there is no such folder' : errorMessage(error);
    throw new SetupError(`Cannot write ${path}: ${cause}.`);
  }
}
