import type { Core } from '../core.ts';
import type { LyraClient } from '../lyra/client.ts';
import type { Notice } from '../lyra/notification.ts';
import type { CardTransaction } from '../lyra/transaction.ts';
import { findAttempt } from '../payments/attempts.ts';
import { isLive, lastSetback, merge } from '../payments/lyra/ledger.ts';
import { formsOwn, LYRA_POLL_MS, PAGE_LIFETIME_MS, PAGE_OVERRUN_MS } from '../payments/lyra/orders.ts';
import { counts, isAwaited } from '../payments/machine.ts';
import type { Payments } from '../payments/payments.ts';
import { REQUEST_LIFETIME_MS } from '../payments/provider.ts';
import { abandonSale } from '../sales/checkout.ts';
import type { JobResult } from '../store/queue.ts';
import { concludeSigning } from '../subscriptions/signing.ts';
import { checkSoon, selectSubscriptions } from '../subscriptions/subscriptions.ts';
import { announceCard } from './announcements.ts';
import { cardsOf, keepCard } from './cards.ts';
import { findCustomer, saveCustomer } from './customers.ts';
import { changeEnrolment, type Enrolment, findEnrolment, savesCard } from './enrolments.ts';

// How an enrolment ends, whether a notification tells it or a read does.

const LEFT_POLL_MS = 10_000;

interface Result {
  /** Null if no card was saved or used. */
  token: string | null;
  seen: CardTransaction | undefined;
  subscribed: boolean;
}

function succeeded(transaction: CardTransaction): boolean {
  const { operation, status } = transaction;
  return operation === 'VERIFICATION' ? status === 'ACCEPTED' : operation === 'DEBIT' && isLive(transaction);
}

function succeed(core: Core, id: string, { token, seen, subscribed }: Result): void {
  const { store, clock } = core;
  store.write(() => {
    const enrolment = findEnrolment(store, id);
    if (!enrolment || enrolment.status === 'done') return;
    const customer = findCustomer(store, enrolment.customerId);
    const consents = customer && (customer.consentAt !== null || enrolment.use === 'ASK_REGISTER_PAY');
    if (token !== null && consents) {
      saveCustomer(store, { ...customer, consentAt: customer.consentAt ?? clock.now() });
      const held = cardsOf(core, customer.id).find((card) => card.token === token);
      keepCard(core, customer.id, token, seen);
      // Lyra's page replaces an expired card unasked, on its way to a payment.
      const renewed = enrolment.use === 'REGISTER_UPDATE' || held?.state === 'expired';
      if (!held || renewed)
        announceCard(core, customer.id, token, { type: held ? 'token.updated' : 'token.created' });
      for (const user of selectSubscriptions(store, "token = ? AND status = 'active'", token))
        checkSoon(core, user.id);
    } else if (token !== null) core.queue.add('token', token);
    const left = enrolment.left || enrolment.status === 'failed';
    const cause = enrolment.subscriptionId !== null && !subscribed ? 'SUBSCRIPTION_NOT_CREATED' : null;
    changeEnrolment(store, id, {
      status: 'done',
      token: token ?? enrolment.token,
      known: token !== null && token !== enrolment.token,
      left,
      cause: left ? enrolment.cause : cause,
    });
    if (enrolment.subscriptionId !== null)
      concludeSigning(core, enrolment.subscriptionId, { token, subscribed, wanted: !left });
  });
}

function fail(core: Core, { id, subscriptionId }: Enrolment, cause: string): void {
  core.store.write(() => {
    if (findEnrolment(core.store, id)?.status !== 'open') return;
    changeEnrolment(core.store, id, { status: 'failed', cause });
    if (subscriptionId !== null)
      concludeSigning(core, subscriptionId, { token: null, subscribed: false, wanted: false });
  });
}

/** Staff stop waiting. A first payment is withdrawn with it, unless it has come, and then it is too late. */
export function leave(core: Core, payments: Payments, id: string, cause: string): void {
  const { store } = core;
  const enrolment = findEnrolment(store, id);
  const attempt = findAttempt(store, id);
  if (!enrolment || (attempt ? counts(attempt) : enrolment.status !== 'open')) return;
  store.write(() => {
    if (!enrolment.left) changeEnrolment(store, id, { left: true, cause });
    if (attempt?.saleOrigin === 'subscription' && attempt.saleStatus === 'open')
      abandonSale(core, payments, attempt.saleId);
    if (!enrolment.left && enrolment.status === 'done' && enrolment.subscriptionId !== null)
      concludeSigning(core, enrolment.subscriptionId, { token: null, subscribed: true, wanted: false });
  });
}

/** A notification in the form format says all. One in the REST format only brings the next read forward. */
export function hearEnrolment(
  core: Core,
  enrolment: Enrolment,
  { wallet, transactions, status }: Notice,
): void {
  const { id, use, subscriptionId } = enrolment;
  core.queue.add('enrolment', id);
  if (!wallet) return;
  const saved = ['CREATED', 'UPDATED'].includes(wallet.tokenStatus ?? '');
  const subscribed = wallet.subscriptionStatus === 'CREATED';
  const seen = transactions.find(succeeded);
  if (saved || subscribed || (seen && subscriptionId === null && use !== 'REGISTER_UPDATE')) {
    const token = saved || !savesCard(use) ? (wallet.token ?? enrolment.token) : null;
    succeed(core, id, { token, seen, subscribed });
  } else if ([status, wallet.tokenStatus, wallet.subscriptionStatus].includes('ABANDONED')) {
    fail(core, enrolment, 'CARD_ABANDONED');
  }
}

/** Null while Lyra shows nothing that succeeded. */
async function read(
  client: LyraClient,
  enrolment: Enrolment,
): Promise<Result | { setback?: string | undefined; doubt?: string }> {
  const { id, use, orderId, subscriptionId } = enrolment;
  const order = await client.order(orderId);
  if (order.kind !== 'ok') return { doubt: order.code };
  const own = order.value.filter((transaction) => formsOwn(id, transaction));
  const seen = own.findLast(succeeded);
  // A card that Lyra knew already keeps its first token.
  const token = seen?.token ?? enrolment.token;
  const setback = lastSetback(
    merge(
      [],
      own.map((each) => ({ ...each, operation: 'DEBIT' })),
    ),
  );
  if (subscriptionId !== null) {
    const subscription = await client.subscription(subscriptionId, token);
    if (subscription.kind !== 'ok') return { doubt: subscription.code };
    return subscription.value || seen
      ? { token, seen, subscribed: subscription.value !== null }
      : { setback };
  }
  if (!seen) return { setback };
  if (seen.token !== undefined || !savesCard(use)) return { token, seen, subscribed: false };
  const alive = await client.isTokenAlive(token);
  return alive.kind === 'ok'
    ? { token: alive.value ? token : null, seen, subscribed: false }
    : { doubt: alive.code };
}

/** The queue's worker. As with a payment, only the end of the page's life can make silence a failure. */
export async function followEnrolment(
  core: Core,
  payments: Payments,
  client: LyraClient,
  id: string,
): Promise<JobResult> {
  const { store, clock } = core;
  const attempt = findAttempt(store, id);
  if (attempt && !isAwaited(attempt)) {
    const { state, withdrawal } = attempt;
    leave(
      core,
      payments,
      id,
      state.status === 'failed' ? state.reason : (withdrawal?.cause ?? 'CARD_ABANDONED'),
    );
  }
  const enrolment = findEnrolment(store, id);
  const again = { kind: 'again', inMs: enrolment?.left ? LEFT_POLL_MS : LYRA_POLL_MS } as const;
  if (enrolment?.status !== 'open') return attempt && isAwaited(attempt) ? again : { kind: 'done' };
  if (enrolment.sentAt === null) {
    if (enrolment.left || clock.now() - enrolment.createdAt >= REQUEST_LIFETIME_MS)
      fail(core, enrolment, 'NOT_STARTED');
    return again;
  }

  const closed = clock.now() >= enrolment.sentAt + PAGE_LIFETIME_MS + PAGE_OVERRUN_MS;
  const found = await read(client, enrolment);
  // Lyra may show the payment a moment before the subscription that comes with it.
  const whole = 'token' in found && (closed || found.subscribed || enrolment.subscriptionId === null);
  if (whole) succeed(core, id, found);
  if ('token' in found) return whole ? { kind: 'again', inMs: 0 } : again;
  const cause = found.doubt ?? found.setback ?? null;
  if (closed && found.doubt === undefined) fail(core, enrolment, cause ?? 'CARD_PAGE_EXPIRED');
  else if (cause !== enrolment.cause && !enrolment.left) changeEnrolment(store, id, { cause });
  return found.doubt === undefined ? again : { kind: 'retry', atMostMs: closed ? 900_000 : LEFT_POLL_MS };
}
