import { customerAsRead, requireAsRead } from '../../../shared/contract/as-read.ts';
import type { CustomerFile } from '../../../shared/contract/customers.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { requireRightClock } from '../../books/day/wrong-clock.ts';
import { recordAction } from '../../books/journal/journal.ts';
import { requireMailbox } from '../../connectors/mail/address.ts';
import { newFormId } from '../../payments/form-ids.ts';
import type { Payments } from '../../payments/payments.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { cardsOf, dropCard } from '../../selling/memberships/cards.ts';
import { requireCardsUnused } from '../../selling/memberships/cards-in-use.ts';
import {
  findCustomer,
  loadCustomer,
  saveCustomer,
  searchCustomers,
} from '../../selling/memberships/customers.ts';
import { leave } from '../../selling/memberships/enrolment-news.ts';
import {
  isAtLyra,
  openEnrolment,
  requireEnrollable,
  requireNobodyAtLyra,
  showEnrolment,
  shownEnrolment,
} from '../../selling/memberships/enrolments.ts';
import { keepFormerDetails } from '../../selling/memberships/former-details.ts';
import { otherPassesOf } from '../../selling/memberships/other-passes.ts';
import {
  describeOtherPass,
  describeSubscription,
  wasHeldThenCancelled,
} from '../../selling/memberships/pass.ts';
import { subscriptionsOf } from '../../selling/memberships/subscriptions.ts';
import { requireCategory } from '../../selling/sales/quoting.ts';
import { loadSale } from '../../selling/sales/sales.ts';
import { noteEdit } from '../../site/records.ts';
import { payAtTill } from '../till/sale-commands.ts';
import { readScreen } from '../till/screen.ts';
import { eraseCustomer } from './erasure.ts';
import { exportCustomer } from './export.ts';

const USES = { save: 'REGISTER_PAY', offer: 'ASK_REGISTER_PAY' } as const;

function fileOf(core: Core, id: string, periodsMost?: number): CustomerFile {
  const subscriptions = subscriptionsOf(core.store, id)
    .filter(({ environment }) => environment === environmentOf(core.settings))
    .filter(({ status }) => status !== 'signing')
    .flatMap((subscription) => {
      const view = describeSubscription(core, subscription, periodsMost);
      // A signing that came to nothing is not worth a line.
      const listed =
        view.periods.length > 0 || view.status === 'cancelling' || wasHeldThenCancelled(core, subscription);
      return listed ? [view] : [];
    });
  const others = otherPassesOf(core.store, id)
    .filter(({ environment, status }) => environment === environmentOf(core.settings) && status !== 'signing')
    .filter(
      ({ status, heldThenCancelled, periods }) =>
        status === 'active' || heldThenCancelled || periods.length > 0,
    )
    .map((pass) => describeOtherPass(core, pass, periodsMost));
  return {
    ...loadCustomer(core.store, id),
    cards: cardsOf(core, id),
    subscriptions: [...others, ...subscriptions],
  };
}

export function customerCommands(core: Core, payments: Payments): Topic<'customer' | 'card'> {
  const { store, clock } = core;

  /** Removes the card whose token is `only`, or else all the customer's cards. */
  function removeCards(customerId: string, only?: string): void {
    requireCardsUnused(store, customerId, only);
    for (const { token } of cardsOf(core, customerId))
      if ((only ?? token) === token) dropCard(core, customerId, token);
  }

  return {
    'customer.find': ({ query, troubled = false, count }) => searchCustomers(store, query, troubled, count),
    'customer.show': ({ id }) => fileOf(core, id),

    'customer.save'({ consent, read, category: asked, ...given }) {
      const saved = findCustomer(store, given.id);
      const category = asked === undefined ? saved?.category : requireCategory(store, asked)?.id;
      requireAsRead(read, saved && customerAsRead(saved));
      if (given.email !== '') requireMailbox(given.email);
      store.write(() => {
        if (!consent) removeCards(given.id);
        if (saved) keepFormerDetails(store, saved, given);
        const consentAt = consent ? (saved?.consentAt ?? clock.now()) : null;
        saveCustomer(store, { ...given, consentAt, category });
      });
    },

    'customer.export': ({ id }) => exportCustomer(core, fileOf(core, id, Infinity)),

    'customer.erase'({ id }, by) {
      const customer = loadCustomer(store, id);
      store.write(() => {
        removeCards(id);
        eraseCustomer(core, payments, customer);
        noteEdit(store, 'customer', id);
        recordAction(core, by, 'erase');
      });
      store.get('PRAGMA wal_checkpoint(TRUNCATE)');
    },

    'card.register'({ customerId, token }) {
      const use = token === null ? 'REGISTER' : 'REGISTER_UPDATE';
      requireRightClock(core);
      requireNobodyAtLyra(store);
      requireEnrollable(core, loadCustomer(store, customerId), use, token);
      const id = newFormId(core);
      store.write(() => {
        openEnrolment(core, { id, reference: 'CARTE', customerId, use, token });
        showEnrolment(store, id);
      });
    },

    'card.remove': ({ customerId, token }) => void store.write(() => removeCards(customerId, token)),

    'card.pay'({ saleId, remaining, customerId, use: chosen }) {
      const sale = loadSale(store, saleId);
      if (readScreen(core).saleId !== saleId || sale.remaining !== remaining) throw new Refusal('stale');
      if (sale.awaited) throw new Refusal('payment-in-progress');
      const [use, token] =
        typeof chosen === 'string' ? [USES[chosen], null] : (['PAYMENT', chosen.token] as const);
      requireEnrollable(core, loadCustomer(store, customerId), use, token);
      store.write(() => {
        payAtTill(core, payments, sale, { method: 'card-form' });
        const { awaited } = loadSale(store, saleId);
        if (awaited)
          openEnrolment(core, { id: awaited.id, reference: sale.reference, customerId, use, token });
      });
    },

    'card.leave'({ paid }) {
      const shown = shownEnrolment(store);
      store.write(() => {
        if (shown) leave(core, payments, shown.id, 'CARD_ABANDONED');
        // If the enrolment's result came first, it stays on screen for staff to see.
        if (paid || !isAtLyra(store)) showEnrolment(store, null);
      });
    },
  };
}
