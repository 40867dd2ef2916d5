import { join } from 'node:path';
import { readConfig } from '../../electron/office/set-up/read-config.ts';
import { MIGRATIONS } from '../../electron/platform/store/migrate.ts';
import { openStore } from '../../electron/platform/store/store.ts';
import { applyImport, planImport } from '../../electron/selling/catalog/import.ts';
import { allProducts, saveProducts } from '../../electron/selling/catalog/products.ts';
import { siteConfig, tempFolder } from './site.ts';

/** A store that holds only a catalogue: empty, unless the configuration's changes give products. */
export function openCatalog(defer, changes = {}) {
  const { settings, products } = readConfig(siteConfig('', { ancv: null, products: [], ...changes })).setup;
  const store = openStore(join(tempFolder(defer), 'guichet.db'), 'write');
  defer(() => store.close());
  store.migrate(MIGRATIONS);
  saveProducts(store, products);
  const plan = (file, onProgress = () => {}, answers = undefined) =>
    planImport(store, settings, Buffer.from(file), onProgress, answers);
  return {
    store,
    settings,
    plan,
    products: () => allProducts(store),
    faults: async (file, answers) => (await plan(file, undefined, answers)).preview.faults,
    async load(file, answers) {
      const planned = await plan(file, undefined, answers);
      if (planned.preview.faultCount > 0) throw new Error(JSON.stringify(planned.preview.faults));
      await applyImport(store, planned);
      return planned.preview;
    },
  };
}
