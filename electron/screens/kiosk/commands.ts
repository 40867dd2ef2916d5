import { parseBeneficiary } from '../../../shared/beneficiary.ts';
import type { Input } from '../../../shared/contract/commands.ts';
import { type KioskView, VISIT_UNITS_MAX } from '../../../shared/contract/kiosk-view.ts';
import { isOnDevice } from '../../../shared/means.ts';
import { sum } from '../../../shared/money.ts';
import type { Basket } from '../../../shared/pricing.ts';
import type { Product } from '../../../shared/product.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { readScan } from '../../../shared/scan/read-scan.ts';
import type { Printer } from '../../connectors/printer/printer.ts';
import { mailReceipt } from '../../office/alerts/mail-receipt.ts';
import type { Payments } from '../../payments/payments.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { badgeById, findBadge, hasBadges } from '../../selling/badges/reading.ts';
import { topUpOf } from '../../selling/badges/top-ups.ts';
import { categoryOfCustomer } from '../../selling/memberships/holders.ts';
import {
  addItem,
  type Item,
  itemOf,
  requireWithinLimits,
  setQuantity,
  topUpItem,
} from '../../selling/sales/basket.ts';
import { abandonSale, pay } from '../../selling/sales/checkout.ts';
import { printReceiptIfDue } from '../../selling/sales/completion.ts';
import {
  knownPromotion,
  promotionFor,
  releaseUses,
  requireGoodPromotion,
  withUse,
} from '../../selling/sales/promotions.ts';
import { folded, quoted, requireCategory, withBasis } from '../../selling/sales/quoting.ts';
import { printReceipt } from '../../selling/sales/receipts.ts';
import { loadSale, openSale, requireUnpaid } from '../../selling/sales/sales.ts';
import { requireUsableTickets } from '../../selling/sales/ticket-dates.ts';
import { slotsOnOffer } from '../../selling/slots/calendar.ts';
import { holdPlaces, VISITOR } from '../../selling/slots/places.ts';
import { signIn } from '../../selling/staff/commands.ts';
import { identifyManager } from '../../selling/staff/members.ts';
import type { Session } from '../../selling/staff/session.ts';
import { markAllDelivered } from '../../selling/tickets/custody.ts';
import { opensFullZone } from '../../selling/zones/zones.ts';
import type { SiteLink } from '../../site/link.ts';
import { inSlot, onDay, visitOf } from './dates.ts';
import { endVisit } from './ending.ts';
import { showTickets } from './hand-over.ts';
import { isHandingOver } from './lifecycle.ts';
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
  let checkingFor: string | null | undefined;

  /** The current visit, provided that the visitor can still choose and pay. Its basket is folded, to be edited. */
  function shopping(): Visit {
    const visit = readVisit(core);
    const { outage } = view();
    if (visit.stage === 'welcome' && outage) throw new Refusal('out-of-service');
    const paid = saleOf(core, visit)?.remaining === 0;
    if (paid || isHandingOver(visit) || visit.stage === 'ended') throw new Refusal('stale');
    return { ...visit, basket: folded(visit.basket) };
  }

  function topUpFor({ badgeId }: Visit, product: Product): Item {
    const found = badgeById(core, badgeId ?? undefined);
    if (!found || found.blocked) throw new Refusal(found ? 'badge-blocked' : 'badge-unknown');
    return topUpItem(product, topUpOf(product, { badge: found.badge }));
  }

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

  function reopenBasket(visit: Visit): void {
    const sale = saleOf(core, visit);
    if (!sale) return;
    requireUnpaid(sale);
    abandonSale(core, payments, sale.id);
  }

  function onSale(sku: string): Product {
    const product = view().storefront.products.find((each) => each.sku === sku);
    if (!product) throw new Refusal('not-found');
    return product;
  }

  function holdVisitorsPlaces({ lines }: Basket, before?: Basket): void {
    holdPlaces(core, { holder: VISITOR, environment: environmentOf(core.settings) }, lines, before?.lines);
  }

  function changeBasket(visit: Visit, chosen: Basket): void {
    const basket = quoted(core, chosen);
    if (sum(basket.lines.map(({ quantity }) => quantity)) > VISIT_UNITS_MAX)
      throw new Refusal('too-many-tickets', String(VISIT_UNITS_MAX));
    requireWithinLimits(basket, core.settings.shop.currency);
    store[visit.saleId ? 'write' : 'draft'](() => {
      holdVisitorsPlaces(basket, visit.basket);
      reopenBasket(visit);
      if (visit.basket.promotion?.id !== basket.promotion?.id) releaseUses(store, VISITOR, basket.promotion);
      changeVisit(core, {
        stage: 'choose',
        basket,
        day: visit.day,
        saleId: null,
        awaited: null,
        problem: null,
      });
    });
  }

  async function setPromotion(code: string | null): Promise<undefined> {
    const { id, basket } = shopping();
    if (basket.lines.length === 0) throw new Refusal('basket-empty');
    const promotion = code === null ? undefined : promotionFor(core, basket, code);
    function apply(): undefined {
      // The visitor may have gone on, or left, while the hub was asked.
      const visit = shopping();
      if (visit.id !== id || visit.basket.lines.length === 0) throw new Refusal('stale');
      changeBasket(visit, { ...visit.basket, promotion });
    }
    const holding = { holder: VISITOR, environment: environmentOf(core.settings) };
    return promotion ? withUse(core, site, holding, promotion, apply) : apply();
  }

  function scanPromotion(code: string): void {
    setPromotion(code)
      .catch((error) =>
        reporting(() => {
          throw error;
        }),
      )
      .catch((error) => core.log.error({ err: error }, 'a scanned promotion code could not be applied'));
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
      if (!(error instanceof Refusal)) throw error;
      // A refusal does not count as activity: a scanner can read the same label for ever.
      const { activeAt } = readVisit(core);
      if (activeAt !== null) changeVisit(core, { problem: error.problem, activeAt });
      // The welcome screen asks for a badge, so it must answer one.
      else if (error.problem.code.startsWith('badge-')) changeVisit(core, { problem: error.problem });
    }
  }

  return {
    'kiosk.add'({ sku, by }) {
      const product = onSale(sku);
      const visit = shopping();
      const line = visit.basket.lines.findLast(
        (each) => each.sku === sku && (!each.topUp || each.topUp.badge.id === visit.badgeId),
      );
      if (!line && by < 0) return;
      if (by > 0 && view().full.includes(sku)) throw new Refusal('zone-full');
      const { basket } =
        line && !(line.topUp && by > 0)
          ? setQuantity(visit.basket, line.id, line.quantity + by)
          : addItem(
              visit.basket,
              withBasis(
                core,
                visit.basket,
                product,
                product.credit ? topUpFor(visit, product) : itemOf(product, visitOf(core, product)),
              ),
            );
      changeBasket(visit, basket);
    },

    'kiosk.set-category'({ id }) {
      const visit = shopping();
      if (id !== null && !view().tariffs.categories.some((each) => each.id === id))
        throw new Refusal('not-found');
      changeBasket(visit, { ...visit.basket, customerCategory: requireCategory(store, id) });
    },

    'kiosk.set-promotion': ({ code }) => setPromotion(code),

    'kiosk.calendar': ({ activity, days }) =>
      slotsOnOffer(core, environmentOf(core.settings), activity, days),

    'kiosk.pick-slot'({ sku, at }) {
      const visit = shopping();
      changeBasket(visit, inSlot(core, visit.basket, onSale(sku), at));
    },

    'kiosk.pick-day'({ day }) {
      const visit = shopping();
      changeBasket({ ...visit, day }, onDay(core, visit.basket, day));
    },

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
