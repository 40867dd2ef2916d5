import { hash } from 'node:crypto';
import type { Input } from '../../../shared/contract/commands.ts';
import type { PlanPreview } from '../../../shared/contract/customers.ts';
import { sum } from '../../../shared/money.ts';
import { resolvePrice } from '../../../shared/price-resolver.ts';
import { type Product, requireSoundTerms } from '../../../shared/product.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { type Plan, POLLED_PAYMENTS_MAX } from '../../../shared/subscription.ts';
import { calendarDay } from '../../books/day/day.ts';
import { newFormId } from '../../payments/form-ids.ts';
import { orderIdOf } from '../../payments/lyra/orders.ts';
import type { Payments } from '../../payments/payments.ts';
import type { Core } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { listenerOf } from '../../site/notices.ts';
import { bookOf } from '../catalog/price-book.ts';
import { productBySku } from '../catalog/products.ts';
import { pay } from '../sales/checkout.ts';
import { loadSale } from '../sales/sales.ts';
import { loadCustomer } from './customers.ts';
import { newToken, openEnrolment, requireEnrollable, showEnrolment } from './enrolments.ts';
import { subscriptionNews } from './events.ts';
import { categoryOfCustomer } from './holders.ts';
import { alreadyHeld } from './overlap.ts';
import { printPass } from './pass.ts';
import { openPeriodSale } from './periods.ts';
import { periodsOf, planOf } from './schedule.ts';
import {
  changeSubscription,
  checkSoon,
  loadSubscription,
  type Subscription,
  saveSubscription,
} from './subscriptions.ts';

const PREVIEWED = 12;

function planFor(core: Core, wish: Input<'subscription.plan'>, asManager: boolean): [Product, Plan] {
  const { terms } = wish;
  const product = productBySku(core.store, wish.sku);
  if (!product?.subscription) throw new Refusal('not-found');
  const { rhythm, first } = product.subscription;
  const asSold =
    terms.rhythm === rhythm && terms.first?.amount === first?.amount && terms.first?.count === first?.count;
  if (!asSold && !asManager) throw new Refusal('terms-need-manager');
  requireSoundTerms({ ...product, subscription: terms });
  if (!listenerOf(core) && (terms.count ?? Infinity) > POLLED_PAYMENTS_MAX)
    throw new Refusal('needs-listener', String(POLLED_PAYMENTS_MAX));
  return [
    product,
    planOf({ ...wish, price: priceFor(core, product, wish) }, calendarDay(core), core.clock.now()),
  ];
}

/** A subscription takes the list of its first day and its customer's category. No rule applies to it. */
function priceFor(
  core: Core,
  product: Product,
  { customerId, startDay }: Input<'subscription.plan'>,
): number {
  const { price } = resolvePrice({ ...bookOf(core.store), rulesFor: () => [] }, product, {
    ...{ day: startDay ?? calendarDay(core), minutes: null, count: () => 1 },
    customerCategory: categoryOfCustomer(core.store, customerId),
  });
  if (price === 0) throw new Refusal('terms-invalid');
  return price;
}

function sealOf(plan: Plan): string {
  return hash('sha256', JSON.stringify(plan));
}

export function previewPlan(core: Core, wish: Input<'subscription.plan'>, asManager: boolean): PlanPreview {
  const [, plan] = planFor(core, wish, asManager);
  const periods = periodsOf(plan, 0, plan.debits ?? PREVIEWED);
  const whole = {
    count: periods.length,
    total: sum(periods.map(({ amount }) => amount)),
    lastDay: periods.at(-1)?.lastDay ?? plan.startDay,
  };
  return {
    paidNow: plan.paidNow !== null,
    periods: periods.slice(0, PREVIEWED),
    whole: plan.debits === null ? null : whole,
    held: wish.customerId === undefined ? null : alreadyHeld(core, wish.customerId, wish.sku, plan),
    seal: sealOf(plan),
  };
}

/** Writes down all that Lyra's page may make, then waits for the customer to sign it there. Returns the enrolment's id. */
export function startSigning(
  core: Core,
  payments: Payments,
  input: Input<'subscription.start'>,
  { asManager = false, online }: { asManager?: boolean; online?: true },
): string {
  const { store } = core;
  const [{ sku, name, vatRate, ancvEligible }, plan] = planFor(core, input, asManager);
  if (sealOf(plan) !== input.shown) throw new Refusal('stale');
  const { customerId } = input;
  const token = plan.paidNow === null ? input.token : null;
  const later = token === null ? 'REGISTER_SUBSCRIBE' : 'SUBSCRIBE';
  const use = plan.paidNow === null ? later : 'REGISTER_PAY_SUBSCRIBE';
  requireEnrollable(core, loadCustomer(store, customerId), use, token);

  const drawn = newFormId(core);
  const subscription: Subscription = {
    id: orderIdOf({ id: drawn, reference: 'S' }),
    passId: core.newId().slice(0, 16),
    customerId,
    environment: environmentOf(core.settings),
    item: { sku, name, vatRate, ancvEligible },
    plan,
    ...{ status: 'signing', token: '', enrolmentId: '', orderId: '' },
    ...{ trouble: null, checkAt: null, cancelDay: null, fault: null },
  };
  return store.write(() => {
    saveSubscription(store, subscription);
    let order = { id: drawn, reference: 'ABONNEMENT' };
    if (plan.paidNow !== null) {
      const sale = loadSale(store, openPeriodSale(core, subscription, 0, plan.paidNow, 'subscription'));
      pay(core, payments, sale, { method: 'card-form' }, { subscribes: true, online });
      order = loadSale(store, sale.id).awaited ?? order;
    }
    const { id, reference } = order;
    openEnrolment(core, { id, reference, customerId, use, token, subscriptionId: subscription.id });
    changeSubscription(store, subscription.id, {
      enrolmentId: id,
      orderId: orderIdOf(order),
      token: token ?? newToken(id),
    });
    if (!online) showEnrolment(store, id);
    return id;
  });
}

/** The `cancelDay` of a subscription that is wanted for no day at all. */
function eveOf({ plan }: Subscription): number {
  return plan.startDay - 1;
}

/** Marks a signing unwanted. Any later debit goes back, even before Lyra says that it was signed. */
export function unwantSigning({ store }: Core, id: string): void {
  changeSubscription(store, id, { cancelDay: eveOf(loadSubscription(store, id)) });
}

interface Conclusion {
  token: string | null;
  subscribed: boolean;
  wanted: boolean;
}

/** Ends a signing. A subscription made after staff had given up is cancelled before its first debit. */
export function concludeSigning(core: Core, id: string, { token, subscribed, wanted }: Conclusion): void {
  const before = loadSubscription(core.store, id);
  const made = wanted ? 'active' : 'cancelling';
  const subscription = changeSubscription(core.store, id, {
    status: subscribed ? made : 'failed',
    token: token ?? before.token,
    cancelDay: subscribed && wanted ? null : eveOf(before),
  });
  if (subscribed) checkSoon(core, id);
  if (subscribed && wanted)
    core.events.emit(subscriptionNews, {
      subscription,
      news: { type: 'subscription.created', day: subscription.plan.effectDay },
    });
  if (wanted && (subscribed || before.plan.paidNow !== null) && core.settings.printer)
    printPass(core, subscription);
}
