import { createHmac } from 'node:crypto';
import type { JournalRow } from '../../../shared/journal/entries.ts';

/** A signature covers its row and the previous signature, so no row can change, move or vanish unseen. */
export function sign(key: string, previous: string, row: Omit<JournalRow, 'signature'>): string {
  return createHmac('sha256', key)
    .update(`${previous}\n${row.seq}\n${row.version}\n${row.kind}\n${row.at}\n`)
    .update(row.body)
    .digest('hex');
}
