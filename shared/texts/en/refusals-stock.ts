import type { refusalsStock as french } from '../fr/refusals-stock.ts';

export const refusalsStock: typeof french = {
  'stock-off': 'Stock is not turned on. A manager can do it in Office, Settings, Features.',
  'stock-not-kept': 'The stock of “{}” is not kept. Tick “Keep its stock” on its form, in the catalogue.',
  'sheet-empty': 'Scan or choose a product first.',
  'sheet-full': 'A sheet holds at most {} products. Confirm this one, then go on with another.',
  'count-cut-off':
    'This till is cut off from the site. Your count is kept, with the time of each line: confirm it once the network is back.',
};
