import type { Input } from '../../../shared/contract/commands.ts';
import type { PlanPreview } from '../../../shared/contract/customers.ts';
import { DAY_MS } from '../../../shared/moment.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { loadAttempt } from '../../payments/attempts.ts';
import type { Core } from '../../platform/core/core.ts';
import { digestOf } from '../../platform/system/site-secrets.ts';
import { deleteCustomer, keepCustomer } from '../../selling/memberships/customers.ts';
import { findEnrolment } from '../../selling/memberships/enrolments.ts';
import { previewPlan, startSigning } from '../../selling/memberships/signing.ts';
import { findSubscription, isRunning } from '../../selling/memberships/subscriptions.ts';
import type { WebOrder } from '../../selling/orders/orders.ts';
import { findOrder } from '../../selling/orders/orders.ts';
import { newOrderId } from '../../site/order-ids.ts';
import { spend } from './limits.ts';
import type { WebBuyer } from './placing.ts';
import { noteOrder, requireWelcome } from './placing.ts';
import type { Shop } from './shop.ts';

// The shop signs a subscription as a till does, from today and at its usual price. Its holder is the only kind of
// customer that the shop knows, and the site hears of them once they have signed.

function wishFor(shop: Shop, sku: string): Input<'subscription.plan'> {
  const terms = shop.products().find((product) => product.sku === sku)?.subscription;
  if (!terms) throw new Refusal('product-gone');
  return { sku, terms, debitDay: 'anniversary', startDay: null };
}

export function previewSubscription(shop: Shop, sku: string): PlanPreview {
  return previewPlan(shop.core, wishFor(shop, sku), false);
}

/** `shown` is the seal of the plan that the buyer has read. */
export function subscribe(shop: Shop, sku: string, shown: string, buyer: WebBuyer): WebOrder {
  const { core, payments } = shop;
  const { store } = core;
  const { form, browser, email, firstName, lastName, language } = buyer;
  const choice = digestOf(JSON.stringify([sku, email, firstName, lastName]));
  const earlier =
    findOrder(store, 'form', form) ?? (browser === null ? null : findOrder(store, 'browser', browser));
  // Whoever goes back and signs again, in the same name, must not be debited twice each month.
  const stands = ({ subscriptionId = '' }: WebOrder): boolean => {
    const subscription = findSubscription(store, subscriptionId);
    return !!subscription && isRunning(subscription) && subscription.cancelDay === null;
  };
  if (earlier && (earlier.form === form || (earlier.choice === choice && stands(earlier)))) return earlier;
  requireWelcome(shop, buyer);
  if (firstName === '' || lastName === '') throw new Refusal('buyer-unnamed');
  if (!shop.methods().includes('card-form')) throw new Refusal('method-not-set-up', 'card-form');
  if (previewSubscription(shop, sku).seal !== shown) throw new Refusal('price-changed');
  return store.write(() => {
    spend(core, 'cards', buyer);
    const customerId = newOrderId(core);
    keepCustomer(store, {
      id: customerId,
      firstName,
      lastName,
      email,
      phone: '',
      language,
      consentAt: core.clock.now(),
    });
    const id = startSigning(
      core,
      payments,
      { ...wishFor(shop, sku), customerId, token: null, shown },
      { online: true },
    );
    const subscriptionId = findEnrolment(store, id)?.subscriptionId ?? '';
    return noteOrder(shop, buyer, { saleId: loadAttempt(store, id).saleId, choice, subscriptionId });
  });
}

/** Deletes those who began a signing over a day ago, and never ended it. Call it in a transaction. */
export function forgetUnsigned({ store, clock }: Core): void {
  const ids = store.tuples<[string]>(
    `SELECT id FROM customers WHERE consent_at < ?
     AND (SELECT min(status = 'failed') FROM subscriptions WHERE customer_id = customers.id)
     AND NOT EXISTS (SELECT 1 FROM site_records WHERE kind = 'customer' AND id = customers.id)`,
    clock.now() - DAY_MS,
  );
  for (const [id] of ids) deleteCustomer(store, id);
}
