import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { chromiumOptions } from '../../scripts/chromium.ts';
import { tempFolder } from '../support/site.ts';
import { attendanceAsSiteGrows } from './attendance.ts';
import { openRequests, scanWithParkedSales } from './backlog.ts';
import { closeCashSales, makeZReports, searchHistory } from './books.ts';
import { gateDecisions } from './gates.ts';
import { importCatalog } from './import.ts';
import { kioskMemory } from './kiosk-memory.ts';
import { longWork, longWorkOnBooks } from './long-work.ts';
import { reconcileJournals } from './reconcile.ts';
import { scanUnderRules } from './rules.ts';
import { approvalToScreen, keyToPaintedQr, launchToFirstScan, scanToPaintedLine } from './screens.ts';
import { season } from './season.ts';
import { rushOnTheShop } from './shop.ts';
import { catchingUp, crowdOfTerminals, newsToEveryTerminal, officeAsSiteGrows } from './site.ts';
import { sellingBesideRelease } from './site-selling.ts';
import { monthsCalendar, rushOnOneSlot } from './slots.ts';
import { verifySpeed } from './verify.ts';

/** Those that add many sales come after those that compare the two seasons. */
const MEASURES = {
  launch: launchToFirstScan,
  search: searchHistory,
  verify: verifySpeed,
  z: makeZReports,
  cash: closeCashSales,
  scan: scanToPaintedLine,
  rules: scanUnderRules,
  qr: keyToPaintedQr,
  approval: approvalToScreen,
  'long-work': longWork,
  'long-books': longWorkOnBooks,
  parked: scanWithParkedSales,
  requests: openRequests,
  memory: kioskMemory,
  catalogue: importCatalog,
  journals: reconcileJournals,
  'site-selling': sellingBesideRelease,
  'site-news': newsToEveryTerminal,
  'site-catch-up': catchingUp,
  'site-office': officeAsSiteGrows,
  attendance: attendanceAsSiteGrows,
  'site-crowd': crowdOfTerminals,
  gates: gateDecisions,
  'slot-rush': rushOnOneSlot,
  'slot-calendar': monthsCalendar,
  'shop-rush': rushOnTheShop,
};

const { values, positionals } = parseArgs({
  options: { keep: { type: 'string' }, sales: { type: 'string', default: '1000000' } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !(name in MEASURES));
if (unknown) {
  console.error(`There is no measure “${unknown}”. Choose among: ${Object.keys(MEASURES).join(', ')}.`);
  process.exit(2);
}

await using cleanUp = new AsyncDisposableStack();
const home = tempFolder((step) => cleanUp.defer(step));
const browser = cleanUp.use(await chromium.launch(chromiumOptions()));
console.log(
  `${cpus().length} × ${cpus()[0].model}, Node ${process.version}, Chromium ${browser.version()}\n`,
);
const bench = {
  browser,
  home,
  few: () => season(home, 1000),
  sales: Number(values.sales),
  season: (sales) => season(values.keep ?? home, sales),
  /** A tenth of the sales, spread over the last year. */
  year: () => season(values.keep ?? home, bench.sales / 10, 365),
  many: () => bench.season(bench.sales),
};
for (const [name, measure] of Object.entries(MEASURES))
  if (positionals.length === 0 || positionals.includes(name)) await measure(bench);
