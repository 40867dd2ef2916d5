import { isOnDevice } from '../../../shared/means.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { requireEnvironment, requireFloat } from '../../books/day/day.ts';
import { loadAttempt } from '../../payments/attempts.ts';
import { markSeen, markSettledSeen } from '../../payments/give-backs.ts';
import { counts, isAwaited, needsManager } from '../../payments/machine.ts';
import type { Payments } from '../../payments/payments.ts';
import { requireNotRestored } from '../../payments/restored.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { stopFollowing } from '../../selling/follow-ups/list.ts';
import {
  abandonSale,
  type ClearedOffer,
  cancelPayments,
  handBack,
  pay,
} from '../../selling/sales/checkout.ts';
import { completeWithPlaces } from '../../selling/sales/completion.ts';
import { planOwnPayment } from '../../selling/sales/own-payment.ts';
import { recallProvenance } from '../../selling/sales/provenances.ts';
import { isFollowed, loadSale, noteParking, type Sale, saveProvenance } from '../../selling/sales/sales.ts';
import { requireUsableTickets } from '../../selling/sales/ticket-dates.ts';
import { withClaim } from '../../selling/tenders/references.ts';
import type { SiteLink } from '../../site/link.ts';
import {
  amountToRepay,
  amountToStop,
  changeScreen,
  NO_SALE,
  readScreen,
  saleInHand,
  takeOffScreen,
} from './screen.ts';
import { parkedSales } from './views.ts';

export function payAtTill(core: Core, payments: Payments, sale: Sale, offer: ClearedOffer): void {
  requireEnvironment(core, sale);
  requireFloat(core);
  const { saleId, deposit, terminalAttemptId } = readScreen(core);
  // When the payment to stop is this sale's own, `pay` has a graver refusal.
  const isBusy = amountToStop(core) !== null && !sale.attempts.some(({ id }) => id === terminalAttemptId);
  if (isOnDevice(offer.method) && isBusy) throw new Refusal('terminal-busy');
  if (isOnDevice(offer.method) && amountToRepay(core) !== null) throw new Refusal('terminal-repaying');
  const terms =
    deposit && saleId === sale.id ? { depositDays: deposit.days, customer: deposit.customer } : {};
  core.store.write(() => {
    pay(core, payments, sale, offer, terms);
    const awaited = isOnDevice(offer.method) ? loadSale(core.store, sale.id).awaited : null;
    const onTerminal = awaited && { terminalAttemptId: awaited.id };
    changeScreen(core, { panel: 'methods', scanProblem: null, quantity: null, ...onTerminal });
  });
}

/** Takes the sale off the screen. If it holds money, « À vérifier » recalls it before long. */
export function putAside(core: Core, payments: Payments): void {
  const sale = saleInHand(core);
  if (sale) {
    if (sale.awaited && !needsManager(sale.awaited)) throw new Refusal('payment-in-progress');
    noteParking(core.store, sale.id, readScreen(core).deposit !== null);
    // An emptied basket has nothing to come back to.
    if (sale.basket.lines.length === 0) abandonSale(core, payments, sale.id);
  }
  changeScreen(core, NO_SALE);
}

export function resumeSale(core: Core, payments: Payments, saleId: string): void {
  const { store } = core;
  if (readScreen(core).saleId === saleId) return;
  store.write(() => {
    const sale = loadSale(store, saleId);
    if (
      sale.status !== 'open' ||
      ['kiosk', 'shop', 'deposit', 'subscription', 'acceptance'].includes(sale.origin)
    )
      throw new Refusal('not-found');
    requireEnvironment(core, sale);
    requireNotRestored(store, sale);
    putAside(core, payments);
    markSettledSeen(store);
    // The customer of a request has come to the counter after all.
    const request = sale.awaited?.notes.remote && sale.awaited;
    if (request) payments.apply(request.id, { kind: 'withdraw', reason: 'abandoned' });
    stopFollowing(store, saleId);
    const { depositDays: days, customer = '' } = sale.attempts.at(-1)?.notes ?? {};
    const deposit = sale.parkedAsDeposit && days !== undefined ? { days, customer } : null;
    const paying = deposit || sale.awaited || sale.tenders.length > 0;
    changeScreen(core, { saleId, deposit, panel: paying ? 'methods' : 'basket' });
  });
}

export function saleCommands(
  core: Core,
  payments: Payments,
  site: SiteLink | null,
): Topic<'sale' | 'payment'> {
  const { store } = core;

  /** Requests and deposits have commands of their own. */
  function tillSale(saleId: string): Sale {
    const sale = loadSale(store, saleId);
    if (isFollowed(sale) || sale.origin === 'subscription') throw new Refusal('stale');
    requireEnvironment(core, sale);
    return sale;
  }

  function beginUndoing(saleId: string, asManager: boolean): void {
    const { awaited, tenders } = tillSale(saleId);
    // The card may well have been debited, and giving the sale up would leave its customer with nothing.
    if (awaited && needsManager(awaited) && !asManager) throw new Refusal('forbidden');
    if (tenders.length > 0) markSettledSeen(store);
  }

  return {
    'sale.list-parked': ({ count }) => parkedSales(core, count),
    'sale.park': () => void store.write(() => putAside(core, payments)),

    'sale.set-provenance'({ saleId, provenance }) {
      store.draft(() => {
        saveProvenance(store, tillSale(saleId), provenance);
        if (provenance) recallProvenance(store, provenance);
      });
    },

    'sale.resume': ({ saleId }) => void resumeSale(core, payments, saleId),

    'sale.abandon'({ saleId }, _by, asManager) {
      store.write(() => {
        beginUndoing(saleId, asManager);
        abandonSale(core, payments, saleId);
        takeOffScreen(core, saleId);
      });
    },

    'sale.complete-free'({ saleId }) {
      const sale = loadSale(store, saleId);
      const { basket, remaining, status } = sale;
      if (basket.lines.length === 0) throw new Refusal('basket-empty');
      if (remaining > 0) throw new Refusal('stale');
      requireUsableTickets(core, basket.lines);
      if (status === 'open') completeWithPlaces(core, sale);
    },

    'payment.start'({ saleId, remaining, offer }) {
      function asShown(): Sale {
        const sale = tillSale(saleId);
        if (sale.remaining !== remaining) throw new Refusal('stale');
        return sale;
      }
      const start = (cleared: boolean): undefined =>
        void payAtTill(core, payments, asShown(), { ...offer, cleared });
      const claim = offer.method === 'own' && planOwnPayment(core, asShown(), offer).claim;
      return claim ? withClaim(core, site, claim, start) : start(false);
    },

    'payment.hand-back'({ attemptId }) {
      store.write(() => {
        markSettledSeen(store);
        handBack(core, payments, tillSale(loadAttempt(store, attemptId).saleId), attemptId);
      });
    },

    'payment.abandon'({ attemptId }) {
      const attempt = loadAttempt(store, attemptId);
      // The customer's approval came before the cancellation. The payment stands, and the screen shows it.
      if (counts(attempt)) throw new Refusal('already-paid');
      // The card may well be debited, and no refund works without the customer. The sale is parked instead.
      if (isOnDevice(attempt.method) && needsManager(attempt)) throw new Refusal('terminal-in-doubt');
      if (isAwaited(attempt)) payments.apply(attemptId, { kind: 'withdraw', reason: 'abandoned' });
    },

    'payment.cancel-all'({ saleId }, _by, asManager) {
      store.write(() => {
        beginUndoing(saleId, asManager);
        cancelPayments(core, payments, saleId);
        changeScreen(core, { panel: 'basket', scanProblem: null });
      });
    },

    'payment.acknowledge-give-back': ({ giveBackId }) => void markSeen(store, giveBackId),
  };
}
