import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createApp } from '../../electron/app/app.ts';
import { beginDay, closeDay } from '../../electron/books/day/closings.ts';
import { openDataFolder } from '../../electron/office/set-up/data-folder.ts';
import { productBySku } from '../../electron/selling/catalog/products.ts';
import { addItem, itemOf } from '../../electron/selling/sales/basket.ts';
import { pay } from '../../electron/selling/sales/checkout.ts';
import { loadSale, openSale } from '../../electron/selling/sales/sales.ts';
import { DAY_MS } from '../../shared/moment.ts';
import { setUpFolder } from '../support/set-up.ts';
import { siteConfig } from '../support/site.ts';

const SALES_A_DAY = 1000;
const DAYS_AT_ONCE = 50;
const ADMISSIONS = 10;

export const PRODUCTS = Array.from({ length: 20_000 }, (_, index) => ({
  sku: `P${index}`,
  name: `Produit ${index}`,
  price: 1 + (index % 30),
  vat: 10,
  barcode: String(2_000_000_000_000 + index),
  category: `Rayon ${index % 8}`,
  ancvEligible: true,
  ...(index < ADMISSIONS && { ticket: 'day' }),
}));

/** Its backups go to a folder that is missing, unless a measure wants them: each would copy gigabytes. */
export function configure(data, changes = {}) {
  const { ancvUrl, ...rest } = changes;
  const config = {
    ancv: ancvUrl ? {} : null,
    products: undefined,
    backupFolder: join(data, 'unplugged'),
    ...rest,
  };
  return setUpFolder(data, siteConfig(ancvUrl, config));
}

/** A data folder whose sales were made and closed until yesterday by the till's own code, as many on each of its `days`. */
export async function season(home, sales, days = sales / SALES_A_DAY) {
  const perDay = Math.round(sales / days);
  const data = join(home, `season-${sales}${perDay === SALES_A_DAY ? '' : `-in-${days}-days`}`);
  if (existsSync(join(data, 'made'))) return data;
  rmSync(data, { recursive: true, force: true });
  await configure(data, { products: PRODUCTS });
  let now = Date.now() - days * DAY_MS;
  using folder = await openDataFolder(data, 'write', null);
  const app = createApp(folder, {
    duty: 'command',
    clock: { now: () => now, elapsed: () => now, after: () => () => {} },
  });
  const { core, payments } = app;
  const { store } = core;
  core.log.level = 'silent';
  store.draft(() => store.run('PRAGMA cache_size = -2000000'));
  const items = PRODUCTS.slice(0, 200).map(({ sku }) => itemOf(productBySku(store, sku)));

  function sellForADay() {
    for (let sale = 0; sale < perDay; sale++, now += 1) {
      const lines = [items[sale % ADMISSIONS], items[ADMISSIONS + ((sale * 7) % 190)]];
      const basket = lines.reduce((so, item) => addItem(so, item).basket, { lines: [], discount: null });
      const offer = sale % 3 ? { method: 'card-manual' } : { method: 'cash', handed: 5000 };
      pay(core, payments, loadSale(store, openSale(core, 'till', basket)), offer);
    }
    closeDay(core, beginDay(core), 'Bench', null);
    now += DAY_MS - perDay;
  }

  for (let day = 0; day < days; day += DAYS_AT_ONCE) {
    store.write(() => {
      for (let left = Math.min(DAYS_AT_ONCE, days - day); left > 0; left--) sellForADay();
      store.run('DELETE FROM queue');
    });
    if (days > 1) console.error(`Sold ${Math.min(days, day + DAYS_AT_ONCE) * perDay} of ${sales}.`);
  }
  await app.close();
  writeFileSync(join(data, 'made'), '');
  return data;
}
