import { COMMANDS } from '../../shared/contract/commands.ts';
import { isOpenTo, rulesOf } from '../../shared/site/records.ts';
import type { ShopMail } from '../../shared/web-shop.ts';
import { forgetCustomer } from '../office/alerts/retention.ts';
import { mailReturnElsewhere } from '../office/alerts/web-buyers.ts';
import { forgetBeneficiary, loadAttempt } from '../payments/attempts.ts';
import { paymentChanged } from '../payments/events.ts';
import { moneyReturned } from '../payments/give-backs.ts';
import type { LyraNotes } from '../payments/lyra/notes.ts';
import { readDocument, writeDocument } from '../platform/store/documents.ts';
import { repeat } from '../platform/system/clock.ts';
import { reviewCommands } from '../screens/review/commands.ts';
import { lacksOf } from '../screens/shop/lacks.ts';
import { leaveToStaff, notePayment, orderWorker } from '../screens/shop/lifecycle.ts';
import { forgetOldUses } from '../screens/shop/limits.ts';
import { requestWorker } from '../screens/shop/requests.ts';
import { createShop } from '../screens/shop/shop.ts';
import { forgetUnsigned } from '../screens/shop/subscribing.ts';
import { allCustomers, deleteCustomer } from '../selling/memberships/customers.ts';
import { subscriptionNews } from '../selling/memberships/events.ts';
import { dropFormerDetails } from '../selling/memberships/former-details.ts';
import { endSubscription, findSubscription } from '../selling/memberships/subscriptions.ts';
import { forgetBuyer, forgetOldBuyers, salesOfBuyer } from '../selling/orders/orders.ts';
import { salePaid } from '../selling/sales/completion.ts';
import { loadSale } from '../selling/sales/sales.ts';
import type { MailReaders } from '../site/mail.ts';
import { LATER } from '../site/mail.ts';
import { readMembership } from '../site/membership.ts';
import { noteEdit } from '../site/records.ts';
import type { Frame, Part } from './frame.ts';

const TIDY_MS = 3_600_000;

/** The web shop. Its host serves the pages. */
export function shop(frame: Frame): Part {
  const { core, options } = frame;
  const { store, events, clock } = core;
  if (!options.shop) throw new Error('A web shop needs its address.');
  const made = createShop(frame, options.shop);
  const { news } = made;

  events.on(paymentChanged, ({ before, after }) => {
    notePayment(made, before, after);
    news.tell(after.saleId);
  });
  events.on(salePaid, (sale) => {
    leaveToStaff(core, sale);
    news.tell(sale.id);
  });
  events.on(moneyReturned, ({ attemptId }) => news.tell(loadAttempt(store, attemptId).saleId));
  events.on(subscriptionNews, ({ subscription: { customerId }, news: { type } }) => {
    if (type === 'subscription.created' && customerId) noteEdit(store, 'customer', customerId);
  });

  const tidying = repeat(clock, async () => {
    if (core.timekeeper.isWrong()) return TIDY_MS;
    const tidy = (): void => {
      forgetOldUses(store, clock.now());
      forgetOldBuyers(store, clock.now());
      forgetUnsigned(core);
    };
    store.apart(
      () => store.draft(tidy),
      (err) => core.log.error({ err }, 'old orders could not be deleted'),
    );
    return TIDY_MS;
  });

  return {
    shop: made,
    report: () => ({ shop: { url: made.url, lacks: lacksOf(made) } }),
    views: { kiosk: () => null },
    workers: { order: orderWorker(made), 'buyer-request': requestWorker(made) },
    async stop() {
      news.stop();
      await tidying.stop();
    },
  };
}

/** A folder that was paired as a shop forgets the staff, the customers and the keys that it had before. */
export function forgetWhatShopsLack({ core: { store }, site }: Frame): Part {
  const membership = readMembership(store);
  if (!site || membership?.duty !== 'shop' || readDocument(store, 'shop-since') === membership.site)
    return {};
  const isForeign = (id: string): boolean => !isOpenTo(membership, { kind: 'customer', id, value: null });
  store.write(() => {
    for (const { id } of allCustomers(store).filter((customer) => isForeign(customer.id))) {
      dropFormerDetails(store, id);
      deleteCustomer(store, id);
    }
    site.records.forget((kind, id) =>
      kind === 'customer' ? isForeign(id) : kind === 'pass' || !rulesOf(kind).readers.includes('shop'),
    );
    writeDocument(store, 'shop-since', membership.site);
  });
  store.get('PRAGMA wal_checkpoint(TRUNCATE)');
  return {};
}

export function shopMailReaders({ core, payments, site }: Frame): Pick<MailReaders, ShopMail['kind']> {
  const { store } = core;
  const handlers = reviewCommands(core, payments, site);
  return {
    // The e-mail encloses what is still valid, so the refund must have been read first.
    returned: (mail) => (core.queue.has('site-sale', mail.saleId) ? LATER : mailReturnElsewhere(core, mail)),
    unsubscribe({ id, day, by }) {
      if (core.timekeeper.isWrong()) return LATER;
      return findSubscription(store, id)?.status === 'active' && endSubscription(core, id, day, by);
    },
    'forget-buyer'({ email }) {
      const sales = salesOfBuyer(store, email).map((saleId) => loadSale(store, saleId));
      // An order under way still needs its buyer, for a few minutes.
      if (sales.some(({ status }) => status === 'open')) return LATER;
      for (const { id } of sales.flatMap(({ attempts }) => attempts)) {
        forgetBeneficiary(store, id);
        payments.remember<LyraNotes>(id)({ buyer: undefined });
      }
      forgetBuyer(store, email);
      return forgetCustomer(store, { email });
    },
    // A decision that comes twice, or too late, is refused as it would be at a till. Its line then stays or has gone.
    decision({ name, input, by }) {
      if (core.timekeeper.isWrong()) return LATER;
      const decide = (): unknown => handlers[name](COMMANDS[name].input.parse(input) as never, by, true);
      return store.apart(decide, (err) => core.log.warn({ err, name }, 'a manager’s decision was refused'));
    },
  };
}
