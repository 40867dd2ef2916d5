import { createHash } from 'node:crypto';
import { Zip, ZipDeflate } from 'fflate';
import { fillLargeFile } from './large-file.ts';

type Content = string | Buffer | AsyncIterable<string>;

/** Returns the file's SHA-256, in hexadecimal. */
export type AddFile = (name: string, content: Content) => Promise<string>;

type Fill = (add: AddFile) => Promise<unknown>;

export function writeZip(path: string, fill: Fill): Promise<void> {
  return fillLargeFile(path, (append) => packZip(append, fill));
}

/** Written as it comes, so a year of sales needs no more memory than a day. */
export async function packZip(write: (bytes: Buffer) => Promise<unknown>, fill: Fill): Promise<void> {
  const pending: Uint8Array[] = [];
  const flush = (): Promise<unknown> => write(Buffer.concat(pending.splice(0)));
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    pending.push(bytes);
  });

  await fill(async (name, content) => {
    const [entry, digest] = [new ZipDeflate(name), createHash('sha256')];
    zip.add(entry);
    for await (const part of typeof content === 'string' || Buffer.isBuffer(content) ? [content] : content) {
      const bytes = Buffer.from(part);
      digest.update(bytes);
      entry.push(bytes);
      await flush();
    }
    entry.push(new Uint8Array(), true);
    return digest.digest('hex');
  });
  zip.end();
  await flush();
}
