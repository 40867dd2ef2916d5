import type { Offer } from '../../shared/contract/commands.ts';
import { Refusal } from '../../shared/refusal.ts';
import type { Core, Topic } from '../core.ts';
import { requireEnvironment, requireFloat } from '../day/day.ts';
import { loadAttempt } from '../payments/attempts.ts';
import { markSeen } from '../payments/give-backs.ts';
import { counts, isAwaited, needsManager } from '../payments/machine.ts';
import type { Payments } from '../payments/payments.ts';
import { abandonSale, cancelPayments, pay } from '../sales/checkout.ts';
import { completeIfPaid } from '../sales/completion.ts';
import { loadSale, type Sale } from '../sales/sales.ts';
import { changeScreen, currentSale, NO_SALE, readScreen } from './screen.ts';

export function payAtTill(core: Core, payments: Payments, sale: Sale, offer: Offer): void {
  requireEnvironment(core, sale);
  requireFloat(core);
  core.store.write(() => {
    pay(core, payments, sale, offer);
    changeScreen(core, { panel: 'methods', scanProblem: null });
  });
}

/** Takes the sale off the screen. If it holds money, « À vérifier » recalls it before long. */
export function putAside(core: Core, payments: Payments): void {
  const sale = currentSale(core);
  if (sale?.status === 'open') {
    if (sale.awaited && !needsManager(sale.awaited)) throw new Refusal('payment-in-progress');
    // An emptied basket has nothing to come back to.
    if (sale.basket.lines.length === 0) abandonSale(core, payments, sale.id);
  }
  changeScreen(core, NO_SALE);
}

export function saleCommands(core: Core, payments: Payments): Topic<'sale' | 'payment'> {
  const { store } = core;

  return {
    'sale.park': () => void store.write(() => putAside(core, payments)),

    'sale.resume'({ saleId }) {
      if (readScreen(core).saleId === saleId) return;
      store.write(() => {
        const sale = loadSale(store, saleId);
        if (sale.status !== 'open' || sale.origin === 'kiosk') throw new Refusal('not-found');
        requireEnvironment(core, sale);
        putAside(core, payments);
        changeScreen(core, { saleId, panel: sale.awaited || sale.tenders.length > 0 ? 'methods' : 'basket' });
      });
    },

    'sale.abandon'({ saleId }) {
      store.write(() => {
        requireEnvironment(core, loadSale(store, saleId));
        abandonSale(core, payments, saleId);
        if (readScreen(core).saleId === saleId) changeScreen(core, NO_SALE);
      });
    },

    'sale.complete-free'({ saleId }) {
      const { basket, remaining } = loadSale(store, saleId);
      if (basket.lines.length === 0) throw new Refusal('basket-empty');
      if (remaining > 0) throw new Refusal('stale');
      completeIfPaid(core, saleId);
    },

    'payment.start'({ saleId, remaining, offer }) {
      const sale = loadSale(store, saleId);
      if (sale.remaining !== remaining) throw new Refusal('stale');
      payAtTill(core, payments, sale, offer);
    },

    'payment.abandon'({ attemptId }) {
      const attempt = loadAttempt(store, attemptId);
      // The customer's approval got here first. The payment stands, and the screen shows it.
      if (counts(attempt)) throw new Refusal('already-paid');
      // It may well be paid, and could not be given back without the customer. The sale is parked instead.
      if (attempt.method === 'card-terminal' && needsManager(attempt)) throw new Refusal('terminal-in-doubt');
      if (isAwaited(attempt)) payments.apply(attemptId, { kind: 'withdraw', reason: 'abandoned' });
    },

    'payment.cancel-all'({ saleId }) {
      store.write(() => {
        requireEnvironment(core, loadSale(store, saleId));
        cancelPayments(core, payments, saleId);
        changeScreen(core, { panel: 'basket', scanProblem: null });
      });
    },

    'payment.acknowledge-give-back': ({ giveBackId }) => void markSeen(store, giveBackId),
  };
}
