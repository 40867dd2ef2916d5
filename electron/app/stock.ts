import type { StockView } from '../../shared/contract/stock.ts';
import { LISTED_MAX } from '../../shared/contract/views.ts';
import { announce } from '../office/alerts/announce.ts';
import { stockCommands } from '../screens/stock/commands.ts';
import { saleInHand } from '../screens/till/screen.ts';
import { shortagesIn } from '../selling/stock/goods.ts';
import { keepsStock } from '../selling/stock/levels.ts';
import type { MailReaders } from '../site/mail.ts';
import { noteStockChange, stockEdition } from '../site/stock.ts';
import type { Frame, Part } from './frame.ts';

/** Shows the site's stock, takes deliveries, losses and counts, and warns the till of what is short. */
export function stock({ core, site, windowFiles, desk }: Frame): Part {
  site?.records.onArrival('stock', () => noteStockChange(core.store));
  function view(): StockView | null {
    if (!keepsStock(core)) return null;
    const lines = saleInHand(core)?.basket.lines;
    const shortages = lines ? shortagesIn(core, lines).slice(0, LISTED_MAX) : [];
    return { edition: stockEdition(core.store), shortages };
  }
  return { commands: stockCommands(core, site, windowFiles, desk.showScan), views: { stock: view } };
}

export function stockMailReaders({ core }: Frame): Pick<MailReaders, 'stock-low'> {
  return {
    'stock-low': ({ occurrence, environment, sku, name, level }) =>
      announce(core, {
        type: 'stock.low',
        occurrence,
        environment,
        reference: sku,
        product: name,
        count: level,
      }),
  };
}
