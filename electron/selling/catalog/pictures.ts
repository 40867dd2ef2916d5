import { hash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { PICTURE_MAX_BYTES } from '../../../shared/product.ts';
import type { RecordValue } from '../../../shared/site/records.ts';
import type { Store } from '../../platform/store/store.ts';
import { errorCode, errorMessage } from '../../platform/system/setup-error.ts';
import type { Copy } from '../../site/records.ts';
import { noteEdit } from '../../site/records.ts';

export interface Picture {
  /** The path at which both hosts serve it. It is a hash of the content, so it can be cached for ever. */
  path: string;
  type: string;
  bytes: Buffer;
}

const SIGNATURES: [RegExp, string][] = [
  [/^\x89PNG/, 'image/png'],
  [/^\xff\xd8\xff/, 'image/jpeg'],
  [/^RIFF.{4}WEBP/s, 'image/webp'],
  [/<svg[\s>]/, 'image/svg+xml'],
];

/** `source` is a `data:` address, or a path from `folder`. Errors are worded to follow a field's name. */
export function loadPicture(source: string, folder: string): Picture {
  const bytes = source.startsWith('data:')
    ? Buffer.from(source.replace(/^[^,]*;base64,/, ''), 'base64')
    : readPicture(resolve(folder, source));
  const [, type] = SIGNATURES.find(([signature]) => signature.test(bytes.toString('latin1', 0, 1000))) ?? [];
  if (type === undefined) throw new Error('is not a PNG, JPEG, WebP or SVG picture');
  return { path: `/pictures/${hash('sha256', bytes).slice(0, 32)}`, type, bytes };
}

/** Whether `source` is the path of a stored picture, rather than a file to load. */
export function isPicturePath(source: string): boolean {
  return /^\/pictures\/[\da-f]{32}$/.test(source);
}

function readPicture(path: string): Buffer {
  try {
    if (statSync(path).size > PICTURE_MAX_BYTES) throw new Error('it is larger than 2 MB');
    return readFileSync(path);
  } catch (error) {
    throw new Error(
      `cannot be read from ${path}: ${errorCode(error) === 'ENOENT' ? 'there is no such file' : errorMessage(error)}`,
    );
  }
}

export function savePictures(store: Store, pictures: Picture[]): void {
  for (const { path, type, bytes } of pictures) {
    if (
      store.run('INSERT OR IGNORE INTO pictures (path, type, bytes) VALUES (?, ?, ?)', path, type, bytes) > 0
    )
      noteEdit(store, 'picture', path);
  }
}

export function findPicture(store: Store, path: string): Picture | undefined {
  return store.get('SELECT path, type, bytes FROM pictures WHERE path = ?', path);
}

/** A picture's path follows from its content, so it never changes, and is never deleted. */
export function pictureCopy(store: Store): Copy<RecordValue<'picture'>> {
  return {
    ids: () => store.tuples<[string]>('SELECT path FROM pictures').flat(),
    read(path) {
      const picture = findPicture(store, path);
      return picture ? { type: picture.type, base64: picture.bytes.toString('base64') } : null;
    },
    write: (_path, value) =>
      savePictures(store, value ? [loadPicture(`data:;base64,${value.base64}`, '.')] : []),
  };
}
