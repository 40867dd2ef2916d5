import { parseBeneficiary } from '../../../shared/beneficiary.ts';
import type { Input } from '../../../shared/contract/commands.ts';
import type { KioskView } from '../../../shared/contract/kiosk-view.ts';
import { isOnDevice } from '../../../shared/means.ts';
import { readReceiptCode } from '../../../shared/receipt-code.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { readScan } from '../../../shared/scan/read-scan.ts';
import { HubUnreachable } from '../../connectors/hub/call-hub.ts';
import type { Printer } from '../../connectors/printer/printer.ts';
import { mailReceipt } from '../../office/alerts/mail-receipt.ts';
import type { Payments } from '../../payments/payments.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { findBadge, hasBadges } from '../../selling/badges/reading.ts';
import { categoryOfCustomer } from '../../selling/memberships/holders.ts';
import { pay } from '../../selling/sales/checkout.ts';
import { printReceiptIfDue } from '../../selling/sales/completion.ts';
import { knownPromotion, requireGoodPromotion } from '../../selling/sales/promotions.ts';
import { printReceipt } from '../../selling/sales/receipts.ts';
import { loadSale, openSale } from '../../selling/sales/sales.ts';
import { requireUsableTickets } from '../../selling/sales/ticket-dates.ts';
import { signIn } from '../../selling/staff/commands.ts';
import { identifyManager } from '../../selling/staff/members.ts';
import type { Session } from '../../selling/staff/session.ts';
import { markAllDelivered } from '../../selling/tickets/custody.ts';
import { opensFullZone } from '../../selling/zones/zones.ts';
import type { SiteLink } from '../../site/link.ts';
import { choosing } from './choosing.ts';
import { collectOrder } from './collection.ts';
import { endVisit } from './ending.ts';
import { showTickets } from './hand-over.ts';
import { requireCompany } from './tariffs.ts';
import { canMail, changeVisit, isReceiptPrinted, readVisit, saleOf, type Visit } from './visit.ts';

export interface KioskParts {
  payments: Payments;
  printer: Printer | null;
  session: Session;
  site: SiteLink | null;
  view(): KioskView;
}

export function kioskCommands(
  core: Core,
  { payments, printer, session, site, view }: KioskParts,
): Topic<'kiosk'> {
  const { store } = core;
  const { shopping, changeBasket, holdVisitorsPlaces, setPromotion, commands } = choosing(
    core,
    payments,
    site,
    view,
  );
  let checkingFor: string | null | undefined;

  /** A badge pays once the visitor is asked how to pay. Before that, it shows its balances and the top-ups on sale. */
  function showBadge(text: string): void {
    const { stage, basket, sale } = view();
    if (stage === 'badge' || stage === 'review') {
      requirePayable();
      return void payIfPaper({
        remaining: sale?.remaining ?? basket.total,
        offer: { method: 'balance', code: text },
      });
    }
    if (stage === 'paying') throw new Refusal('not-a-beneficiary-code');
    const visit = shopping();
    const found = findBadge(core, { text, environment: environmentOf(core.settings) });
    if (!found || found.blocked) throw new Refusal(found ? 'badge-blocked' : 'badge-unknown');
    const customerCategory = categoryOfCustomer(store, found.purse.customerId);
    if (customerCategory && (stage === 'welcome' || stage === 'choose'))
      changeBasket(visit, { ...visit.basket, customerCategory });
    changeVisit(core, {
      badgeId: found.badge.id,
      problem: null,
      ...(stage === 'welcome' && { stage: 'choose' }),
    });
  }

  /** Whoever has begun to pay is served. */
  function requireAdmissible(visit: Visit): void {
    if (saleOf(core, visit)?.tenders.length) return;
    if (readVisit(core).basket.lines.some(opensFullZone(core))) throw new Refusal('zone-full');
    requireCompany(view().storefront.products, visit.basket);
  }

  function requirePayable(): void {
    const visit = shopping();
    if (visit.basket.lines.length === 0) throw new Refusal('basket-empty');
    requireAdmissible(visit);
    if (isOnDevice(saleOf(core, visit)?.awaited?.method)) throw new Refusal('payment-in-progress');
  }

  function scanPromotion(code: string): void {
    setPromotion(code)
      .catch(showRefusal)
      .catch((error) => core.log.error({ err: error }, 'a scanned promotion code could not be applied'));
  }

  function scanOrder(idStart: string): void {
    const { stage, canPrint } = view();
    // The code stays under the scanner while its tickets come out.
    if (stage !== 'welcome') return;
    if (!canPrint) throw new Refusal('order-unprinted');
    collectOrder(core, site, idStart)
      .catch((error) => showRefusal(error instanceof HubUnreachable ? new Refusal('order-unprinted') : error))
      .catch((error) => core.log.error({ err: error }, 'a web order could not be printed'));
  }

  function startPayment({ remaining, offer }: Input<'kiosk.pay'>): void {
    store.write(() => {
      const visit = readVisit(core);
      const sale = saleOf(core, visit) ?? loadSale(store, openSale(core, 'kiosk', visit.basket));
      if (sale.remaining !== remaining || (offer === null) !== (remaining === 0)) throw new Refusal('stale');
      if (offer && !view().methods.includes(offer.method)) throw new Refusal('out-of-service');
      requireUsableTickets(core, sale.basket.lines);
      if (offer) pay(core, payments, sale, offer);
      else requireGoodPromotion(core, sale);
      changeVisit(core, { saleId: sale.id, stage: 'review', problem: null });
    });
  }

  /** The printer is asked now, since its last routine check can be seconds old. */
  async function payIfPaper(input: Input<'kiosk.pay'>): Promise<void> {
    const { id } = readVisit(core);
    if (checkingFor === id) return;
    checkingFor = id;
    try {
      const state = (await printer?.check('thorough'))?.state ?? 'ready';
      if (readVisit(core).id !== id) return;
      reporting(() => {
        requirePayable();
        if (state === 'ready' || state === 'paper-low') startPayment(input);
        else endVisit(core, payments, 'fault');
      });
    } catch (error) {
      core.log.error({ err: error }, 'a kiosk payment could not start');
    } finally {
      if (checkingFor === id) checkingFor = undefined;
    }
  }

  /** Goes back to the tickets that are still to be photographed, or else to the thanks. */
  function leaveEmail(): void {
    const sale = saleOf(core, readVisit(core));
    if (sale) showTickets(core, sale);
  }

  /** Runs work that has no caller left to refuse, and shows any refusal on the kiosk's screen. */
  function reporting(work: () => void): void {
    try {
      work();
    } catch (error) {
      showRefusal(error);
    }
  }

  function showRefusal(error: unknown): void {
    if (!(error instanceof Refusal)) throw error;
    // A refusal does not count as activity: a scanner can read the same label for ever.
    const { activeAt } = readVisit(core);
    if (activeAt !== null) changeVisit(core, { problem: error.problem, activeAt });
    // The welcome screen asks for a badge or an order's code, so it must answer them.
    else if (/^(badge|order)-/.test(error.problem.code)) changeVisit(core, { problem: error.problem });
  }

  return {
    ...commands,

    'kiosk.show'({ page }) {
      const visit = shopping();
      const sale = saleOf(core, visit);
      if (page !== 'choose' && visit.basket.lines.length === 0) throw new Refusal('basket-empty');
      if (visit.stage === 'choose' && page !== 'choose') requireAdmissible(visit);
      if (page === 'choose' && sale?.tenders.length) throw new Refusal('basket-locked');
      store.write(() => {
        // Leaving the payment's screen is how a visitor stops it.
        if (isOnDevice(sale?.awaited?.method)) throw new Refusal('payment-in-progress');
        if (sale?.awaited) payments.apply(sale.awaited.id, { kind: 'withdraw', reason: 'abandoned' });
        changeVisit(core, { stage: page, problem: null });
      });
    },

    'kiosk.pay'(input) {
      requirePayable();
      if (input.offer?.method === 'ancv-id') parseBeneficiary(input.offer.beneficiary);
      holdVisitorsPlaces(readVisit(core).basket);
      void payIfPaper(input);
    },

    'kiosk.scan': ({ text }) =>
      void reporting(() => {
        const scan = readScan(text);
        const order = scan.kind === 'code' ? readReceiptCode(scan.text) : null;
        if (order !== null && core.settings.features?.shop) return scanOrder(order);
        if (scan.kind === 'code' && knownPromotion(core, scan.text)) return scanPromotion(scan.text);
        if (scan.kind === 'code' && hasBadges(core)) return showBadge(text);
        if (scan.kind !== 'beneficiary') throw new Refusal('not-a-beneficiary-code');
        const { basket, sale } = view();
        const offer = { method: 'ancv-id', beneficiary: parseBeneficiary(scan.id) } as const;
        requirePayable();
        void payIfPaper({ remaining: sale?.remaining ?? basket.total, offer });
      }),

    'kiosk.prefer': (preferences) => void changeVisit(core, preferences),

    'kiosk.stay'() {
      if (readVisit(core).activeAt !== null) changeVisit(core, {});
    },

    'kiosk.show-tickets'() {
      const visit = readVisit(core);
      const sale = saleOf(core, visit);
      if (!['no-paper', 'at-counter'].includes(visit.stage) || sale?.remaining !== 0)
        throw new Refusal('stale');
      showTickets(core, sale);
    },

    'kiosk.have-tickets'() {
      const { stage, saleId } = readVisit(core);
      if (stage !== 'on-screen' || saleId === null) throw new Refusal('stale');
      store.write(() => {
        markAllDelivered(store, saleId);
        changeVisit(core, { stage: 'thanks' });
        if (view().canPrint) printReceiptIfDue(core, loadSale(store, saleId));
      });
    },

    'kiosk.receipt'() {
      const visit = readVisit(core);
      const sale = saleOf(core, visit);
      if (sale?.status === 'completed' && !isReceiptPrinted(visit, sale)) printReceipt(core, sale.id);
    },

    'kiosk.ask-email'({ shown }) {
      if (!canMail(core, readVisit(core))) throw new Refusal('stale');
      if (shown) changeVisit(core, { stage: 'email' });
      else leaveEmail();
    },

    'kiosk.mail-receipt'({ email }) {
      const { stage, saleId, language, mails } = readVisit(core);
      if (stage !== 'email' || saleId === null) throw new Refusal('stale');
      store.write(() => {
        mailReceipt(core, { saleId, buyer: { email, name: '', language } });
        changeVisit(core, { mails: mails + 1 });
        leaveEmail();
      });
    },

    'kiosk.leave'() {
      const { stage, sale } = view();
      if (stage === 'printing' || (isOnDevice(sale?.attempt?.method) && stage === 'paying'))
        throw new Refusal('payment-in-progress');
      endVisit(core, payments, 'cancelled');
    },

    'kiosk.unlock'({ pin }) {
      const selling = readVisit(core).saleId !== null;
      // A sale that a wrong clock has stopped ends only once staff have got in and seen to the clock.
      if (selling && !core.timekeeper.isWrong()) throw new Refusal('payment-in-progress');
      signIn(core, session, identifyManager(core, pin));
      if (!selling) endVisit(core, payments, 'cancelled');
    },
  };
}
