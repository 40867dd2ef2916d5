import { type ImportCause, type ImportPreview } from '../../../shared/catalog-import.ts';
import { IMPORT_MAX_BYTES, IMPORT_MAX_ROWS } from '../../../shared/table-import.ts';
import type { Product } from '../../../shared/product.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Settings } from '../../platform/settings/settings.ts';
import { readTables } from '../../platform/spreadsheets/read-tables.ts';
import { UnreadableTable } from '../../platform/spreadsheets/table.ts';
import type { Store } from '../../platform/store/store.ts';
import { createPace, type Progress } from '../../platform/system/long-work.ts';
import { addToBacklog, clearBacklog, cutIntoParts, hasBacklog } from './backlog.ts';
import { findHeader, type Header } from './file-header.ts';
import { previewOf, startDraft } from './import-draft.ts';
import { catalogRevision } from './products.ts';

const PROGRESS_ROWS = 1000;

export interface ImportPlan {
  preview: ImportPreview;
  /** The products to add or update. There are none if the file has a fault. */
  products: Product[];
  /** The revision of the catalogue with which the file was compared. */
  revision: number;
}

type ImportEffects = Omit<ImportPlan, 'revision'>;

/** Previews an import, while the till keeps answering. A bad file gives faults, never an error. */
export async function planImport(
  store: Store,
  settings: Settings,
  bytes: Buffer,
  onProgress: Progress,
): Promise<ImportPlan> {
  const revision = catalogRevision(store);
  try {
    return { ...(await compare(store, settings, bytes, onProgress)), revision };
  } catch (error) {
    if (!(error instanceof UnreadableTable)) throw error;
    return { ...refused(error.reason, error.detail, error.row), revision };
  }
}

/** `onDecided` runs in the transaction after which the import is sure to end. */
export async function applyImport(
  store: Store,
  { preview, products, revision }: ImportPlan,
  onDecided: () => void = () => {},
): Promise<void> {
  if (preview.faultCount > 0) throw new Refusal('bad-input');
  const parts = await cutIntoParts(products);
  store.write(() => {
    if (catalogRevision(store) !== revision || hasBacklog(store)) throw new Refusal('stale');
    addToBacklog(store, parts);
    if (parts.length > 0) onDecided();
  });
  await clearBacklog(store);
}

async function compare(
  store: Store,
  settings: Settings,
  bytes: Buffer,
  onProgress: Progress,
): Promise<ImportEffects> {
  if (bytes.length > IMPORT_MAX_BYTES) return refused('file-too-large', String(IMPORT_MAX_BYTES / 1_000_000));
  const header = await findHeader(await readTables(bytes, createPace()));
  if (typeof header === 'string') return refused(header);
  if (header.faults.length > 0) return { preview: previewOf(header.faults), products: [] };
  const total = await countRows(header);
  if (total > IMPORT_MAX_ROWS) return refused('too-many-rows', String(IMPORT_MAX_ROWS));

  const draft = startDraft(store, settings, header);
  let done = 0;
  for await (const row of header.table.rows()) {
    if (row.number <= header.row) continue;
    if (done++ % PROGRESS_ROWS === 0) onProgress(done - 1, total);
    draft.add(row);
  }
  onProgress(total, total);
  return draft.finish();
}

/** Counts the rows under the header, and stops as soon as there are too many. */
async function countRows(header: Header): Promise<number> {
  let count = 0;
  for await (const { number } of header.table.rows())
    if (number > header.row && ++count > IMPORT_MAX_ROWS) break;
  return count;
}

function refused(cause: ImportCause, detail = '', row: number | null = null): ImportEffects {
  return { preview: previewOf([{ row, column: null, cause, detail }]), products: [] };
}
