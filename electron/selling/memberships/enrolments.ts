import type { Customer, CustomersView, EnrolmentView, FormUse } from '../../../shared/contract/customers.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { isTraining } from '../../books/day/day.ts';
import { findAttempt } from '../../payments/attempts.ts';
import { orderIdOf } from '../../payments/lyra/orders.ts';
import { counts } from '../../payments/machine.ts';
import type { Core } from '../../platform/core/core.ts';
import { readDocument, writeDocument } from '../../platform/store/documents.ts';
import type { Store } from '../../platform/store/store.ts';
import { listenerOf } from '../../site/notices.ts';
import { cardsOf } from './cards.ts';
import { customersEdition, touchCustomers } from './customers.ts';

/**
 * One visit of a customer to Lyra's page. If it also pays, its id is the attempt's. We name the token and the
 * subscription ourselves, before the form leaves, so that Lyra can be asked about them whatever is lost.
 */
export interface Enrolment {
  id: string;
  /** Null once the customer is erased. */
  customerId: string | null;
  use: FormUse;
  orderId: string;
  token: string;
  subscriptionId: string | null;
  createdAt: number;
  sentAt: number | null;
  /** The Lyra shop that the form named. Only that shop's silence shows that nothing was signed. */
  shop?: string | undefined;
  /** The life of Lyra's page has really elapsed. */
  closed?: boolean;
  /** The last read of Lyra about this enrolment failed. */
  unread?: boolean;
  status: 'open' | 'done' | 'failed';
  /** Staff no longer wait for this enrolment. Any subscription that it still makes is cancelled. */
  left: boolean;
  cause: string | null;
  known: boolean;
}

export function findEnrolment(store: Store, id: string | null): Enrolment | null {
  const row = store.get<{ customerId: string | null; facts: string }>(
    'SELECT customer_id AS customerId, facts FROM enrolments WHERE id = ?',
    id,
  );
  return row ? { ...JSON.parse(row.facts), id, customerId: row.customerId } : null;
}

export function changeEnrolment(store: Store, id: string, change: Partial<Enrolment>): void {
  store.write(() => {
    const { id: _, customerId: __, ...facts } = { ...findEnrolment(store, id), ...change };
    store.run('UPDATE enrolments SET facts = ? WHERE id = ?', JSON.stringify(facts), id);
    touchCustomers(store);
  });
}

export function savesCard(use: FormUse): boolean {
  return use.includes('REGISTER');
}

function canSaveCards({ methods, store }: Core): boolean {
  return methods.includes('card-form') && methods.includes('card-link') && !isTraining(store);
}

/** Refuses an enrolment that cannot work. `token` names the customer's saved card, if one is to be used. */
export function requireEnrollable(core: Core, customer: Customer, use: FormUse, token: string | null): void {
  if (!canSaveCards(core))
    throw new Refusal(isTraining(core.store) ? 'other-environment' : 'cards-not-set-up');
  if (savesCard(use) && customer.email === '') throw new Refusal('email-missing');
  // Offered the choice, the customer consents on Lyra's page.
  if (use !== 'ASK_REGISTER_PAY' && customer.consentAt === null) throw new Refusal('consent-missing');
  if (token === null) return;
  const state = cardsOf(core, customer.id).find((card) => card.token === token)?.state ?? 'dead';
  // Lyra's page asks for a new card in place of an expired one, except when it only takes a subscription.
  if (state === 'dead' || (state === 'expired' && use === 'SUBSCRIBE')) throw new Refusal('card-unusable');
}

interface Opening {
  id: string;
  /** The sale's reference, if the enrolment also pays. */
  reference: string;
  customerId: string;
  use: FormUse;
  token: string | null;
  subscriptionId?: string;
}

/** Thirty-two letters and digits are Lyra's own form of token, so ours has a dash. */
export function newToken(id: string): string {
  return `G-${orderIdOf({ id, reference: '' }).slice(2)}`;
}

/** Stores an enrolment and starts watching it. Call it in a transaction. */
export function openEnrolment({ store, queue, clock }: Core, opening: Opening): void {
  const { id, customerId, use, token, subscriptionId = null } = opening;
  const facts: Omit<Enrolment, 'id' | 'customerId'> = {
    use,
    orderId: orderIdOf(opening),
    token: token ?? newToken(id),
    subscriptionId,
    createdAt: clock.now(),
    sentAt: null,
    status: 'open',
    left: false,
    cause: null,
    known: false,
  };
  store.run(
    'INSERT INTO enrolments (id, customer_id, facts) VALUES (?, ?, ?)',
    id,
    customerId,
    JSON.stringify(facts),
  );
  queue.add('enrolment', id);
}

export function shownEnrolment(store: Store): Enrolment | null {
  return findEnrolment(store, readDocument(store, 'enrolment'));
}

export function showEnrolment(store: Store, id: string | null): void {
  writeDocument(store, 'enrolment', id);
}

/** Whether a signing has its first payment booked, and is open only because Lyra cannot be read. */
export function isPaidUnread(store: Store, { id, status, left, unread }: Enrolment): boolean {
  const attempt = status === 'open' && unread && !left && findAttempt(store, id);
  return !!attempt && counts(attempt);
}

function stepOf(store: Store, { id, status, sentAt, left }: Enrolment): EnrolmentView['step'] {
  // An enrolment that also pays is over only when its payment is.
  const paying = findAttempt(store, id)?.saleStatus === 'open';
  if (status === 'failed' || left) return 'failed';
  if (status === 'done' && !paying) return 'done';
  return sentAt === null ? 'open-page' : 'page';
}

/** Whether the screen is waiting for a customer on Lyra's page. */
export function isAtLyra(store: Store): boolean {
  const shown = shownEnrolment(store);
  return shown !== null && ['open-page', 'page'].includes(stepOf(store, shown));
}

export function requireNobodyAtLyra(store: Store): void {
  if (isAtLyra(store)) throw new Refusal('payment-in-progress');
}

export function customersView(core: Core): CustomersView {
  const { store } = core;
  const shown = shownEnrolment(store);
  const enrolment = shown?.customerId ? { ...shown, customerId: shown.customerId } : null;
  return {
    enrolment: enrolment && {
      id: enrolment.id,
      customerId: enrolment.customerId,
      subscriptionId: enrolment.subscriptionId,
      use: enrolment.use,
      step: stepOf(store, enrolment),
      cause: enrolment.cause,
      known: enrolment.known,
      paid: isPaidUnread(store, enrolment),
    },
    possible: canSaveCards(core),
    listens: listenerOf(core) !== null,
    edition: customersEdition(store),
  };
}
