import { formDate } from './dates.ts';
import { amend, enter, type Ledger, nextGatewayTransId, nextId } from './ledger.ts';
import { type Checkout, isPayable, type PaymentOrder, type Terms } from './records.ts';
import { PageRefusal } from './refusal.ts';

type Purpose = Partial<Pick<Checkout, 'paymentOrderId' | 'action' | 'plan'>>;

/** Terms with no delay, no validation and no split. */
export function plainTerms(terms: Pick<Terms, 'mode' | 'orderId' | 'amount' | 'currency' | 'fields'>): Terms {
  return { ...terms, captureDelayDays: 0, manualValidation: false, instalments: null };
}

export function draftCheckout(ledger: Ledger, terms: Terms): Checkout {
  const { mode, orderId, amount, currency, captureDelayDays, manualValidation, instalments, fields } = terms;
  return {
    ...{ mode, orderId, amount, currency, captureDelayDays, manualValidation, instalments, fields },
    id: nextId(ledger),
    transId: fields.vads_trans_id || nextGatewayTransId(ledger),
    transDate: fields.vads_trans_date ?? formDate(ledger.now),
    paymentOrderId: null,
    action: 'PAYMENT',
    plan: null,
    subscriptionId: null,
    openedAt: ledger.now,
    state: 'open',
  };
}

export function openCheckout(ledger: Ledger, terms: Terms, purpose: Purpose): Checkout {
  return enter(ledger, ledger.checkouts, { ...draftCheckout(ledger, terms), ...purpose });
}

export function openLink(ledger: Ledger, path: string): Checkout {
  const order = ledger.paymentOrders.find(({ paymentURL }) => new URL(paymentURL).pathname === path);
  if (!order) throw new PageRefusal('link unknown', 'Ce lien de paiement n’existe pas.');
  if (!isPayable(order)) throw deadLink(order);
  return openCheckout(ledger, order, { paymentOrderId: order.paymentOrderId });
}

export function deadLink({ status }: PaymentOrder): PageRefusal {
  if (status === 'PAID') return new PageRefusal('link paid', 'Ce lien de paiement a déjà été réglé.');
  if (status === 'EXPIRED') return new PageRefusal('link expired', 'Ce lien de paiement a expiré.');
  return new PageRefusal('link cancelled', 'Le commerçant a annulé ce lien de paiement.');
}

export function findCheckout(ledger: Ledger, checkoutId: string): Checkout {
  const checkout = ledger.checkouts.find(({ id }) => id === checkoutId);
  if (!checkout) throw new PageRefusal('page unknown', 'Cette page de paiement n’existe pas.');
  return checkout;
}

export function requireOpen({ state }: Checkout): void {
  if (state === 'expired') throw new PageRefusal('page expired', 'Cette page de paiement a expiré.');
  if (state !== 'open') throw new PageRefusal(`page already ${state}`, 'Ce paiement est terminé.');
}

export function abandon(ledger: Ledger, checkout: Checkout): void {
  requireOpen(checkout);
  amend(ledger, checkout, { state: 'abandoned' });
  ledger.notify({ trigger: 'PAY', checkout, transaction: null });
}
