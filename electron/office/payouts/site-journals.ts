import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { JOURNAL_MAX_BYTES } from '../../../shared/payouts.ts';
import type { Books } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { breathe } from '../../platform/system/long-work.ts';
import type { Records } from '../../site/records.ts';
import { importJournal } from './import.ts';

// ANCV's journals travel as records, in the compressed parts in which a terminal keeps their originals. Each till
// imports them as it would a file, so it can still reconcile its own payments when it is cut off.

interface OwnFile {
  fileId: number;
  /** Its id as a record. */
  id: string;
  name: string;
}

function ownFiles({ store }: Books): OwnFile[] {
  return store.all(
    "SELECT id AS fileId, environment || ' ' || digest AS id, name FROM ancv_files WHERE imported_at IS NOT NULL",
  );
}

/** Gives the site the journals that only this terminal has. */
export async function shareJournals(books: Books, records: Records): Promise<void> {
  const { store } = books;
  const listed: [id: string, file: { name: string; parts: number }][] = [];
  for (const { fileId, id, name } of ownFiles(books).filter((file) => !records.kept('ancv-file', file.id))) {
    const parts = store.tuples<[number]>('SELECT part FROM ancv_originals WHERE file_id = ?', fileId).flat();
    for (const part of parts) {
      const [[gzipped] = []] = store.tuples<[Buffer]>(
        'SELECT gzipped FROM ancv_originals WHERE file_id = ? AND part = ?',
        fileId,
        part,
      );
      if (gzipped) records.editKept('ancv-part', `${id} ${part}`, gzipped.toString('base64'));
      await breathe();
    }
    listed.push([id, { name, parts: parts.length }]);
  }
  // The files are listed last and together, so that no other till judges half of a batch.
  if (listed.length > 0)
    store.write(() => {
      for (const [id, file] of listed) records.editKept('ancv-file', id, file);
    });
}

/** The site's journals for this terminal's environment, which it has not imported yet. */
export function awaitedJournals(
  books: Books,
  records: Records,
): { id: string; value: { name: string; parts: number } }[] {
  const own = new Set(ownFiles(books).map(({ id }) => id));
  return records
    .allKept('ancv-file')
    .filter(({ id }) => id.startsWith(`${environmentOf(books.settings)} `) && !own.has(id));
}

/** Imports the other tills' journals. One that lacks a part, or that is refused here, is tried again the next time. */
export async function receiveJournals(books: Books, records: Records): Promise<void> {
  for (const { id, value: file } of awaitedJournals(books, records)) {
    const parts: Buffer[] = [];
    while (parts.length < file.parts) {
      const part = records.kept('ancv-part', `${id} ${parts.length}`);
      if (part === null) break;
      parts.push(Buffer.from(part, 'base64'));
      await breathe();
    }
    if (parts.length < file.parts) continue;
    const bytes = await promisify(gunzip)(Buffer.concat(parts), { maxOutputLength: JOURNAL_MAX_BYTES }).catch(
      () => null,
    );
    if (bytes) await importJournal(books, file.name, bytes);
  }
}
