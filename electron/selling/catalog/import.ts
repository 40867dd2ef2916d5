import type { CatalogAnswers, ImportPreview } from '../../../shared/catalog-import.ts';
import type { Product } from '../../../shared/product.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { faultOfUnreadable, openFile } from '../../platform/imports/open-file.ts';
import { readRows } from '../../platform/imports/read-rows.ts';
import { rememberAnswers } from '../../platform/imports/remembered.ts';
import type { Settings } from '../../platform/settings/settings.ts';
import type { Store } from '../../platform/store/store.ts';
import type { Progress } from '../../platform/system/long-work.ts';
import { addToBacklog, clearBacklog, cutIntoParts, hasBacklog } from './backlog.ts';
import { catalogKind } from './file-kind.ts';
import { siteNames } from './file-site.ts';
import { findingsOf, startDraft } from './import-draft.ts';
import { catalogRevision } from './products.ts';

export interface ImportPlan {
  preview: ImportPreview;
  /** The products to add or update. There are none if the file has a fault. */
  products: Product[];
  /** The revision of the catalogue with which the file was compared. */
  revision: number;
  /** What the answers are remembered under. */
  shape: string;
  /** The names in `vatFor` that no row needed. */
  unusedRates: string[];
}

/**
 * Previews an import, while the till keeps answering. With no `answers`, the remembered ones apply. A bad file gives
 * faults, never an error.
 */
export async function planImport(
  store: Store,
  settings: Settings,
  bytes: Buffer,
  onProgress: Progress,
  answers?: CatalogAnswers,
): Promise<ImportPlan> {
  const [revision, site] = [catalogRevision(store), siteNames(store)];
  const kind = catalogKind(site, settings.vatRates);
  const file = await openFile(store, settings.shop.currency, bytes, kind, answers);
  const { layout, shape } = file;
  const categoryPrices = Object.fromEntries(
    site.customerCategories.map(({ id, name }) => [`price:${id}`, name]),
  );
  const refused = (faults: ImportPreview['faults']): ImportPlan => ({
    preview: { ...findingsOf(faults), layout, categoryPrices, ignoredColumns: [] },
    products: [],
    revision,
    shape,
    unusedRates: [],
  });
  if (file.faults.length > 0) return refused(file.faults);
  try {
    const draft = startDraft(store, settings, site, layout.answers);
    const ignoredColumns = await readRows(file, kind, onProgress, draft.startSheet);
    const { findings, ...effects } = draft.finish();
    return { ...effects, preview: { ...findings, layout, categoryPrices, ignoredColumns }, revision, shape };
  } catch (error) {
    return refused([faultOfUnreadable(error)]);
  }
}

/** `onDecided` runs in the transaction after which the import is sure to end. */
export async function applyImport(
  store: Store,
  { preview, products, revision, shape }: ImportPlan,
  onDecided: () => void = () => {},
): Promise<void> {
  if (preview.faultCount > 0) throw new Refusal('bad-input');
  const parts = await cutIntoParts(products);
  store.write(() => {
    if (catalogRevision(store) !== revision || hasBacklog(store)) throw new Refusal('stale');
    addToBacklog(store, parts);
    rememberAnswers(store, shape, preview.layout.answers);
    if (parts.length > 0) onDecided();
  });
  await clearBacklog(store);
}
