import type { PairingCommand } from '../../shared/contract/site-page.ts';
import { LISTED_MAX } from '../../shared/contract/views.ts';
import { scanAsShown } from '../../shared/scan/read-scan.ts';
import { dayView } from '../books/day/day.ts';
import { clockCommands } from '../books/day/wrong-clock.ts';
import { alertCommands } from '../office/alerts/commands.ts';
import { undeliveredCount } from '../office/alerts/deliveries.ts';
import { alertsEdition } from '../office/alerts/mail/edition.ts';
import { figuresCommands } from '../office/figures/commands.ts';
import { historyCommands } from '../office/history/commands.ts';
import { overviewCommands } from '../office/overview/commands.ts';
import { payoutsView } from '../office/payouts/findings.ts';
import { revisionIn } from '../office/set-up/site-settings.ts';
import { isAtCardTerminal } from '../payments/card-terminal/by-terminal.ts';
import { giveBacksView } from '../payments/give-backs.ts';
import { needsManager } from '../payments/machine.ts';
import type { Handlers } from '../platform/core/core.ts';
import type { EventKind } from '../platform/core/events.ts';
import { badgeCommands } from '../screens/badges/commands.ts';
import { lookupCommands } from '../screens/badges/lookup.ts';
import { customerCommands } from '../screens/customers/customer-commands.ts';
import { customerImportCommands } from '../screens/customers/import-commands.ts';
import { subscriptionCommands } from '../screens/customers/subscription-commands.ts';
import { closingCommands } from '../screens/day/closing-commands.ts';
import { dayCommands } from '../screens/day/day-commands.ts';
import { followUpCommands } from '../screens/follow-ups/commands.ts';
import { reviewCommands } from '../screens/review/commands.ts';
import { reviewElsewhere } from '../screens/review/elsewhere.ts';
import { reviewView } from '../screens/review/review.ts';
import { siteCommands } from '../screens/site/commands.ts';
import { siteLines } from '../screens/site/review-lines.ts';
import { siteViewer } from '../screens/site/view.ts';
import { tenderCommands } from '../screens/tenders/commands.ts';
import { basketCommands } from '../screens/till/basket-commands.ts';
import { catalogCommands } from '../screens/till/pricing.ts';
import { printCommands } from '../screens/till/print-commands.ts';
import { saleCommands } from '../screens/till/sale-commands.ts';
import { currentSale, readScreen } from '../screens/till/screen.ts';
import { tillCommands } from '../screens/till/till-commands.ts';
import { parkedSales, terminalView, tillView } from '../screens/till/views.ts';
import { productCommands } from '../selling/catalog/editor.ts';
import { cachedFromCatalog, catalogRevision, categories } from '../selling/catalog/products.ts';
import { followUpsView } from '../selling/follow-ups/list.ts';
import { customersView, isAtLyra } from '../selling/memberships/enrolments.ts';
import { printJobViews } from '../selling/printing/print-jobs.ts';
import { refundCommands } from '../selling/refunds/refunds.ts';
import { lastCompleted } from '../selling/sales/sales.ts';
import { staffCommands } from '../selling/staff/commands.ts';
import { allStaff } from '../selling/staff/members.ts';
import type { Frame, Part } from './frame.ts';
import type { ViewBuilders } from './publisher.ts';

/** A code was scanned in the back office. It comes as it was read, with nothing masked. */
export const scannedInOffice: EventKind<string> = { name: 'scanned in the office' };

/** The commands and views of the till and the back office. An unlocked kiosk or gate has them too. */
export function staffScreens(frame: Frame): Part {
  const { core } = frame;
  function isBusy(): boolean {
    const awaited = currentSale(core)?.awaited;
    return (!!awaited && !needsManager(awaited)) || isAtLyra(core.store) || isAtCardTerminal(core.store);
  }
  return { commands: commandsOf(frame), views: viewsOf(frame), isBusy };
}

function viewsOf({
  core,
  session,
  surroundings,
  options,
  site,
}: Frame): Omit<
  ViewBuilders,
  | 'safety'
  | 'prices'
  | 'slots'
  | 'stock'
  | 'groups'
  | 'books'
  | 'task'
  | 'scan'
  | 'control'
  | 'gate'
  | 'zones'
> {
  const { store } = core;
  const categoryNames = cachedFromCatalog(store, categories);
  return {
    firstRun: () => false,
    terminal: () => terminalView(core, categoryNames(), options.simulatorUrl ?? null),
    till: () => tillView(core),
    // A later part replaces each of these three, where the terminal has that part.
    kiosk: () => null,
    update: () => null,
    trialPages: () => [],
    parked: () => parkedSales(core, LISTED_MAX),
    followUps: () => followUpsView(core),
    customers: () => customersView(core),
    editions: () => ({
      catalog: catalogRevision(store),
      alerts: alertsEdition(store),
      settings: site ? revisionIn(site.records) : '',
    }),
    giveBacks: () => giveBacksView(store),
    status: () => ({ ...surroundings, printJobs: printJobViews(store), lastSale: lastCompleted(store) }),
    review: () => [...reviewView(core), ...siteLines(core, site)],
    reviewElsewhere: () => reviewElsewhere(core, site),
    undelivered: () => undeliveredCount(store),
    session: () => ({ member: session.member(), staff: allStaff(store) }),
    clock: core.timekeeper.doubt,
    site: siteViewer(store, site),
    day: () => dayView(core),
    payouts: () => payoutsView(core),
  };
}

/** The topics that other parts answer. Any other command must have a handler here. */
type Elsewhere =
  | 'system'
  | 'kiosk'
  | 'control'
  | 'zone'
  | 'training'
  | 'activity'
  | 'price'
  | 'slot'
  | 'stock'
  | 'organisation'
  | 'booking'
  | 'invoice'
  | 'terms'
  | 'accounts'
  | 'regie'
  | 'attendance'
  | 'data'
  | 'update'
  | 'payouts'
  | 'acceptance'
  | 'settings'
  | 'recovery'
  | 'site';

function commandsOf({
  core,
  payments,
  session,
  windowFiles,
  desk,
  site,
  user,
}: Frame): Omit<Handlers, `${Elsewhere}.${string}` | `basket.${string}-group` | PairingCommand> {
  return {
    'office.scan'({ text }) {
      core.events.emit(scannedInOffice, text);
      desk.showScan(scanAsShown(text));
    },
    ...catalogCommands(core),
    ...basketCommands(core, site),
    ...saleCommands(core, payments, site),
    ...tillCommands(core, payments, site, desk.showScan),
    ...followUpCommands(core, payments),
    ...customerCommands(core, payments),
    ...customerImportCommands(core, site, windowFiles, desk.showProgress),
    ...subscriptionCommands(core, payments, site),
    ...historyCommands(core, site, () => readScreen(core).language),
    ...refundCommands(core, site, user !== 'script'),
    ...badgeCommands(core, site),
    ...lookupCommands(core, site),
    ...printCommands(core, site),
    ...reviewCommands(core, payments, site),
    ...siteCommands(core, site),
    ...alertCommands(core),
    ...staffCommands(core, session),
    ...tenderCommands(core),
    ...dayCommands(core),
    ...closingCommands(core),
    ...clockCommands(core),
    ...figuresCommands(core, site, windowFiles),
    ...overviewCommands(core, site),
    ...productCommands(core, windowFiles, desk.showProgress),
    ...windowFiles.commands,
  };
}
