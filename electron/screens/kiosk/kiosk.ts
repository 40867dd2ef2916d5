import type { KioskView, Storefront } from '../../../shared/contract/kiosk-view.ts';
import { localTime } from '../../../shared/moment.ts';
import { price } from '../../../shared/pricing.ts';
import { statementOf } from '../../../shared/purse.ts';
import { hasEnded } from '../../../shared/ticket.ts';
import { today as tradingToday } from '../../books/day/day.ts';
import type { Printer } from '../../connectors/printer/printer.ts';
import { undeliveredCount } from '../../office/alerts/deliveries.ts';
import { readBackups } from '../../office/backups/backup-state.ts';
import type { Payments } from '../../payments/payments.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { repeat } from '../../platform/system/clock.ts';
import { badgeById, hasBadges } from '../../selling/badges/reading.ts';
import { cachedFromCatalog } from '../../selling/catalog/products.ts';
import { usualProvenances } from '../../selling/sales/provenances.ts';
import { saleView } from '../../selling/sales/view.ts';
import { slotsViewer } from '../../selling/slots/view.ts';
import type { Session } from '../../selling/staff/session.ts';
import { ticketsOf } from '../../selling/tickets/tickets.ts';
import type { SiteLink } from '../../site/link.ts';
import { reviewView } from '../review/review.ts';
import type { Surroundings } from '../till/status.ts';
import { outageOf, waitingForRoom, workingMethods } from './availability.ts';
import { kioskCommands } from './commands.ts';
import { needsCounterToRefund } from './ending.ts';
import { supervise } from './lifecycle.ts';
import { endOf } from './patience.ts';
import { productsOnOffer, tariffsView } from './tariffs.ts';
import { canMail, isReceiptPrinted, readVisit, saleOf, visitorShopping } from './visit.ts';

const SUPERVISE_MS = 250;

export interface Kiosk {
  commands: Topic<'kiosk'>;
  view(): KioskView;
  stop(): Promise<void>;
}

export interface KioskSurroundings {
  surroundings: Surroundings;
  printer: Printer | null;
  session: Session;
  /** Whether signing in turns this window into a till. The demo has both side by side. */
  locksWindow: boolean;
  hasScreenKeyboard: boolean;
  site: SiteLink | null;
}

/** Create the kiosk before the queue starts, so an expired visit ends before its payment resumes. */
export function createKiosk(
  core: Core,
  payments: Payments,
  { surroundings, printer, session, locksWindow, hasScreenKeyboard, site }: KioskSurroundings,
): Kiosk {
  const { store, settings, clock } = core;
  const products = cachedFromCatalog(store, productsOnOffer);
  const slotsView = slotsViewer(core, site);

  function storefront(): Storefront {
    const { colour, picture, logo, ancvLogo, paperVouchers, warningSeconds } = settings.kiosk;
    const today = localTime(clock.now(), settings.shop.timeZone).day;
    const onSale = products().filter(({ ticket, credit }) =>
      credit ? hasBadges(core) : !hasEnded(ticket, today),
    );
    return { colour, picture, logo, ancvLogo, paperVouchers, warningSeconds, products: onSale };
  }

  function needsStaff(): boolean {
    const { damaged, backupFault } = readBackups(store);
    if (damaged || backupFault !== null || core.timekeeper.doubt() !== null) return true;
    return reviewView(core).length + undeliveredCount(store) > 0;
  }

  /** Whoever holds a badge sees its balances, and never its holder's name. */
  function badgeView(id: string | null): KioskView['badge'] {
    const found = badgeById(core, id ?? undefined);
    if (!found) return null;
    const day = tradingToday(core);
    return {
      id: found.badge.id,
      label: found.badge.label,
      day,
      balances: statementOf(found.purse.postings, day).balances,
    };
  }

  function view(): KioskView {
    const visit = readVisit(core);
    const { language, aids, ending, problem } = visit;
    const sale = saleOf(core, visit);
    const front = storefront();
    const issued = sale ? ticketsOf(store, sale.id) : [];
    const tickets = visit.stage === 'on-screen' ? issued.filter(({ custody }) => custody === 'doubtful') : [];
    const slots = slotsView(() => visitorShopping(core));
    const justPaid = visit.stage === 'review' && sale?.status === 'open' && sale.remaining === 0;
    const full = waitingForRoom(core, front.products, visit.day);
    // Where tickets can be dated, a visitor may still buy for another day.
    const isFull = !slots && full.length === front.products.length;
    const takesBalances = hasBadges(core) && !site?.state().fault;
    return {
      storefront: front,
      tariffs: tariffsView(core, front.products, visit.basket),
      outage: outageOf(core, surroundings, front.products.length) ?? (isFull ? 'full' : null),
      provenances:
        visit.asked || sale || !visit.basket.lines.some(({ ticket }) => ticket)
          ? null
          : usualProvenances(core),
      full,
      methods: [...workingMethods(core, surroundings), ...(takesBalances ? (['balance'] as const) : [])],
      badge: badgeView(visit.badgeId),
      typesByTouch: hasScreenKeyboard || settings.kiosk.keyboard === 'yes',
      stage: sale?.awaited ? 'paying' : justPaid ? 'printing' : visit.stage,
      language,
      aids,
      basket: price(visit.basket),
      slots: slots && { ...slots, day: visit.day ?? slots.today },
      sale: sale && saleView(core, sale, { dismissedAttemptId: null, withoutTickets: true }),
      tickets: tickets.map(({ code, name, position, firstDay, lastDay, entries, scope }) => ({
        code,
        name,
        position,
        firstDay,
        lastDay,
        entries,
        ...(scope?.slot && { scope }),
      })),
      onPaper: issued.every((ticket) => ticket.printed),
      ticketCount: issued.length,
      printedCount: issued.filter((ticket) => ticket.printed).length,
      refundAtCounter: sale !== null && needsCounterToRefund(sale),
      canPrint: surroundings.printer === 'ready' || surroundings.printer === 'paper-low',
      receiptPrinted: isReceiptPrinted(visit, sale),
      hasReceipt: visit.hasReceipt,
      canMail: canMail(core, visit),
      mailed: visit.mails > 0,
      ending,
      problem,
      endsAt: endOf(visit, settings.kiosk),
      needsStaff: visit.stage === 'welcome' && needsStaff(),
      staff: locksWindow && session.member() !== null,
    };
  }

  const routine = repeat(clock, async () => {
    try {
      supervise(core, payments, surroundings.printer);
    } catch (error) {
      core.log.error({ err: error }, 'the visit could not be moved on');
    }
    return SUPERVISE_MS;
  });
  store.onCommit(() => queueMicrotask(routine.hurry));

  return {
    commands: kioskCommands(core, { payments, printer, session, site, view }),
    view,
    stop: routine.stop,
  };
}
