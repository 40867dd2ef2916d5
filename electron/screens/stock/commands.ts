import type { SheetView } from '../../../shared/contract/stock.ts';
import { LISTED_MAX } from '../../../shared/contract/views.ts';
import { sum } from '../../../shared/money.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { readScan, scanAsShown } from '../../../shared/scan/read-scan.ts';
import type { CountTiming } from '../../../shared/stock.ts';
import { requireRightClock } from '../../books/day/wrong-clock.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import type { WindowFiles } from '../../platform/window-files/window-files.ts';
import { productByBarcode } from '../../selling/catalog/products.ts';
import {
  highestRank,
  keepsStock,
  searchStock,
  stockItemById,
  stockItems,
  stockTotals,
} from '../../selling/stock/levels.ts';
import {
  journalSheet,
  keepSheet,
  loadSheet,
  quantityOn,
  readSheet,
  type Sheet,
  uncountedLines,
  withQuantity,
} from '../../selling/stock/sheet.ts';
import type { SiteLink } from '../../site/link.ts';
import { loadMembership, requireInService } from '../../site/membership.ts';
import { nullIfRefused, readFromHub } from '../../site/reading.ts';
import { terminalName } from '../../site/records.ts';
import { exportStock } from './export.ts';

function sheetView({ id, kind, lines, problem }: Sheet): SheetView {
  const units = sum(lines.map(({ quantity }) => quantity));
  return { id, kind, problem, units, products: lines.length, lines: lines.slice(0, LISTED_MAX) };
}

function withScan(core: Core, sheet: Sheet, text: string): Sheet {
  const scan = readScan(text);
  const product = scan.kind === 'code' ? productByBarcode(core.store, scan.readings) : null;
  if (!product) throw new Refusal('barcode-unknown', scanAsShown(text));
  const [item] = stockItems(core, [product.sku]);
  if (!item) throw new Refusal('stock-not-kept', product.name);
  return withQuantity(sheet, item, (quantityOn(sheet, item.id) ?? 0) + 1, core.clock.now());
}

/** A count is ranked by the hub's clock, and above every count that is known even if that clock has gone back. */
async function timingOfCount(core: Core, site: SiteLink): Promise<CountTiming> {
  const status = await site
    .sync()
    .then(() => readFromHub(site, 'status', {}))
    .catch(nullIfRefused);
  if (!status) throw new Refusal('count-cut-off');
  const ownDriftMs = core.clock.now() - status.now;
  const { id: ownId } = loadMembership(core.store);
  const others = status.terminals.filter(({ id }) => id !== ownId);
  return {
    rank: Math.max(status.now, highestRank(core) + 1),
    aheadMs: Object.fromEntries(others.map(({ id, driftMs }) => [id, Math.round(driftMs - ownDriftMs)])),
  };
}

export function stockCommands(
  core: Core,
  link: SiteLink | null,
  windowFiles: WindowFiles,
  showScan: (text: string) => void,
): Topic<'stock'> {
  const { store, clock } = core;

  function site(): SiteLink {
    if (!link || !keepsStock(core)) throw new Refusal('stock-off');
    return link;
  }

  return {
    'stock.list'({ query, onlyShort, count = LISTED_MAX }) {
      const found = searchStock(core, query, onlyShort, count + 1);
      const sheet = readSheet(store);
      const items = found
        .slice(0, count)
        .map((item) => ({ ...item, onSheet: sheet && quantityOn(sheet, item.id) }));
      return { items, more: found.length > count };
    },

    'stock.totals': () => stockTotals(core),

    async 'stock.moves'({ product }) {
      const moves = await readFromHub(site(), 'stock.moves', {
        environment: environmentOf(core.settings),
        product,
      });
      return moves.map((move) => ({ ...move, terminal: terminalName(store, move.terminal) }));
    },

    'stock.export': () => exportStock(core, windowFiles),

    'stock.begin'({ kind }) {
      site();
      if (readSheet(store)) throw new Refusal('stale');
      keepSheet(store, { id: core.newId(), kind, lines: [], problem: null });
    },

    'stock.sheet'() {
      const sheet = readSheet(store);
      return sheet && sheetView(sheet);
    },

    // A serial scanner has no window to answer to, so a scan's refusal is part of the sheet.
    'stock.scan'({ text }) {
      const sheet = readSheet(store);
      if (!sheet) return void showScan(scanAsShown(text));
      try {
        requireRightClock(core);
        keepSheet(store, withScan(core, sheet, text));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        keepSheet(store, { ...sheet, problem: error.problem });
      }
    },

    'stock.set'({ sheetId, product, quantity }) {
      requireRightClock(core);
      const sheet = loadSheet(store, sheetId);
      const item = stockItemById(core, product);
      // A product that has left the catalogue can only leave the sheet.
      const others = sheet.lines.filter((line) => line.product !== product);
      keepSheet(store, item ? withQuantity(sheet, item, quantity, clock.now()) : { ...sheet, lines: others });
    },

    'stock.discard'({ sheetId }) {
      loadSheet(store, sheetId);
      keepSheet(store, null);
    },

    async 'stock.commit'({ sheetId, note, zeroRest }, operator) {
      const hub = site();
      requireRightClock(core);
      requireInService(store);
      const isCount = loadSheet(store, sheetId).kind === 'count';
      const timing = isCount ? await timingOfCount(core, hub) : undefined;
      const sheet = loadSheet(store, sheetId);
      const rest = isCount && zeroRest ? uncountedLines(core, sheet) : [];
      journalSheet(core, { ...sheet, lines: [...sheet.lines, ...rest] }, { operator, note, timing });
      return undefined;
    },
  };
}
