import { statSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { asRead, requireAsRead } from '../../../shared/contract/as-read.ts';
import { formatMoney } from '../../../shared/money.ts';
import { barcodesOf, isFitForPack, nameOfVariant, requireSoundTerms } from '../../../shared/product.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { IMPORT_MAX_BYTES } from '../../../shared/table-import.ts';
import { recordAction } from '../../books/journal/journal.ts';
import type { Books, Core, Topic } from '../../platform/core/core.ts';
import { requireVatRate } from '../../platform/settings/settings.ts';
import type { Progress } from '../../platform/system/long-work.ts';
import type { WindowFiles } from '../../platform/window-files/window-files.ts';
import { hasBacklog } from './backlog.ts';
import { exportCatalog } from './export.ts';
import { applyImport, type ImportPlan, planImport } from './import.ts';
import { moveCategory, moveProduct, putFirst } from './order.ts';
import { findPicture, loadPicture, type Picture, savePictures } from './pictures.ts';
import { adoptLists } from './price-book.ts';
import { changeCatalog, editProducts, productByBarcode, productBySku, saveProducts } from './products.ts';
import { followCategory, followReference, partsOf, requireInNoPack } from './references.ts';

const NAME_MAX_LENGTH = 120;

export function importProducts(books: Books, plan: ImportPlan, by: string): Promise<void> {
  const { added, updated } = plan.preview;
  return applyImport(books.store, plan, () =>
    recordAction(books, by, 'import', `${added} ajouts, ${updated} modifications`),
  );
}

export function productCommands(
  core: Core,
  windowFiles: WindowFiles,
  onProgress: Progress,
): Topic<'product'> {
  const { store, settings } = core;
  let planned: { fileId: string; plan: ImportPlan } | null = null;

  const change = (by: string, detail: string, work: () => void): undefined =>
    void changeCatalog(store, () => {
      if (hasBacklog(store)) throw new Refusal('stale');
      work();
      recordAction(core, by, 'product', detail);
    });

  function pictureIn(path: string): Picture {
    try {
      return loadPicture(path, '.');
    } catch {
      throw new Refusal('picture-invalid');
    }
  }

  return {
    'product.save'({ was, product, read }, by) {
      adoptLists(core, by);
      const saved = was === null ? null : productBySku(store, was);
      requireAsRead(read, saved && asRead(saved));
      const { sku, picture, price, variant } = product;
      const name = variant ? nameOfVariant(variant) : product.name;
      if (name.length > NAME_MAX_LENGTH) throw new Refusal('variant-too-long', String(NAME_MAX_LENGTH));
      requireVatRate(settings, product.vatRate);
      requireSoundTerms(product);
      partsOf(store, product);
      if (was !== null && !isFitForPack(product)) requireInNoPack(store, was);
      if (sku !== was && productBySku(store, sku)) throw new Refusal('name-taken', sku);
      for (const code of barcodesOf(product)) {
        const twin = productByBarcode(store, [code]);
        if (twin && twin.sku !== was) throw new Refusal('barcode-taken', twin.name);
      }
      if (picture !== null && !findPicture(store, picture)) throw new Refusal('picture-invalid');
      change(by, `${name} : ${formatMoney(price, settings.shop.currency)}`, () => {
        editProducts(store, 'UPDATE products SET sku = ? WHERE sku = ?', sku, was);
        const kiosk = product.kiosk && !!(product.ticket ?? product.credit ?? product.pack);
        saveProducts(store, [{ ...product, name, kiosk }]);
        if (was !== null && was !== sku) followReference(store, was, sku);
      });
    },

    'product.remove': ({ sku }, by) =>
      change(by, `${productBySku(store, sku)?.name ?? sku} : suppression`, () => {
        requireInNoPack(store, sku);
        editProducts(store, 'DELETE FROM products WHERE sku = ?', sku);
      }),

    'product.put-first': ({ sku }) => void changeCatalog(store, () => putFirst(store, sku)),
    'product.move': ({ sku, to }) => void changeCatalog(store, () => moveProduct(store, sku, to)),
    'product.move-category': ({ name, to }) => void changeCatalog(store, () => moveCategory(store, name, to)),

    'product.rename-category': ({ from, to }, by) =>
      change(by, `${from} : ${to || 'suppression'}`, () => {
        editProducts(store, 'UPDATE products SET category = ? WHERE category = ?', to || null, from);
        if (to !== '') followCategory(store, from, to);
      }),

    'product.keep-picture'({ fileId }) {
      const picture = pictureIn(windowFiles.pathOf(fileId));
      store.write(() => savePictures(store, [picture]));
      return { path: picture.path };
    },

    async 'product.plan-import'({ fileId, answers }) {
      const path = windowFiles.pathOf(fileId);
      if (statSync(path).size > IMPORT_MAX_BYTES)
        throw new Refusal('file-too-large', String(IMPORT_MAX_BYTES / 1_000_000));
      planned = null;
      const plan = await planImport(store, settings, await readFile(path), onProgress, answers);
      planned = { fileId, plan };
      return plan.preview;
    },

    // Only what was previewed is applied.
    async 'product.import'({ fileId }, by) {
      if (planned?.fileId !== fileId) throw new Refusal('stale');
      const { plan } = planned;
      planned = null;
      await importProducts(core, plan, by);
      return undefined;
    },

    'product.export': ({ format }) =>
      windowFiles.offer(`catalogue.${format}`, async (path) =>
        writeFile(path, await exportCatalog(store, settings, format)),
      ),
  };
}
