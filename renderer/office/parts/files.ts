import type { Reply } from '../../../shared/contract/bridge.ts';
import { CHUNK_BYTES, type Parcel } from '../../../shared/contract/office.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { accepted, askAside } from '../../core/connection.ts';

/** Sends a file to the core in chunks, and returns the id under which the core keeps it. */
export async function upload(
  file: File,
  maxBytes: number,
  onShare: (share: number) => void = () => {},
): Promise<string> {
  if (file.size > maxBytes) throw new Refusal('file-too-large', String(maxBytes / 1_000_000));
  const { id } = accepted(await askAside('file.send', { id: null, base64: '' }));
  for (let offset = 0; offset < file.size; offset += CHUNK_BYTES) {
    const bytes = new Uint8Array(await file.slice(offset, offset + CHUNK_BYTES).arrayBuffer());
    accepted(await askAside('file.send', { id, base64: btoa(String.fromCharCode(...bytes)) }));
    onShare(offset / file.size);
  }
  return id;
}

export async function download(offer: Promise<Reply<Parcel>>): Promise<undefined> {
  const { id, name, size } = accepted(await offer);
  const chunks: BlobPart[] = [];
  for (let offset = 0; offset < size; offset += CHUNK_BYTES) {
    const { base64 } = accepted(await askAside('file.fetch', { id, offset }));
    chunks.push(Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)));
  }
  save(name, chunks);
}

export function save(name: string, chunks: BlobPart[]): undefined {
  const href = URL.createObjectURL(new Blob(chunks, { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
