import { createHash } from 'node:crypto';
import { open } from 'node:fs/promises';
import { Zip, ZipDeflate } from 'fflate';

type Content = string | Buffer | AsyncIterable<string>;

/** Returns the file's SHA-256, in hexadecimal. */
export type AddFile = (name: string, content: Content) => Promise<string>;

/** Written as it comes, so a year of sales needs no more memory than a day. */
export async function writeZip(path: string, fill: (add: AddFile) => Promise<unknown>): Promise<void> {
  await using file = await open(path, 'w');
  const pending: Uint8Array[] = [];
  const flush = (): Promise<void> => file.appendFile(Buffer.concat(pending.splice(0)));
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
