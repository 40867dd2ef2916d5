import { DAY_MS, isoDay, localTime, parseDay } from '../../shared/moment.ts';
import { openCardTill } from './cards.ts';
import { MONTHLY_PASS, PRODUCTS } from './site.ts';

export const CUSTOMER = {
  id: 'customer-1',
  firstName: 'Zoé',
  lastName: 'Exemple',
  email: 'zoe@example.org',
  phone: '06 39 98 00 01',
  language: 'fr',
  consent: true,
};

/** A till with one customer and a monthly pass, on 14 July 2026. `news` is a format of notification, or `polling`. */
export async function openPassTill({ news = 'polling', ...config } = {}) {
  const till = await openCardTill({
    skus: [],
    products: [...Object.values(PRODUCTS), MONTHLY_PASS],
    listener: news === 'polling' ? null : {},
    ...config,
  });
  if (news !== 'polling')
    till.lyra.setNotifications({ url: `http://${till.listen}/notify/lyra`, format: news });
  till.do('customer.save', CUSTOMER);
  return withPassGestures(till);
}

/** Gives a till the gestures of the customer's desk. */
export function withPassGestures(till) {
  const { lyra, clock } = till;
  const { id: customerId } = CUSTOMER;

  return Object.assign(till, {
    file: (id = customerId) => till.do('customer.show', { id }),
    enrolment: () => till.views().customers.enrolment,
    subscription: () => till.file().subscriptions.at(-1),
    today: () => isoDay(localTime(clock.now(), 'Europe/Paris').day),
    /** Lyra's page, for the till's payment or else for the enrolment on screen. */
    async page() {
      await clock.pass();
      const { id } = till.sale()?.attempt ?? till.enrolment();
      const { fields } = till.app().paymentPage.open(id, 'http://127.0.0.1:9/pay/x');
      return { fields, ...lyra.buyer.openForm(fields) };
    },
    async hear(ms = 4000) {
      await lyra.runDue();
      await clock.pass(ms);
    },
    async saveCard({ token = null, card = 'accepted', id = customerId, ...entry } = {}) {
      till.do('card.register', { customerId: id, token });
      const page = await till.page();
      page.pay(card, entry);
      await till.hear();
      const outcome = till.enrolment();
      till.do('card.leave');
      return { ...outcome, fields: page.fields };
    },
    wish: ({ start = null, debitDay = 'anniversary', ...terms } = {}) => ({
      sku: 'pass',
      terms: { rhythm: 'month', count: 12, first: { amount: 2000, count: 1 }, ...terms },
      debitDay,
      startDay: start && parseDay(start),
    }),
    begin({ token = null, ...changes } = {}, managerPin = undefined) {
      const wish = till.wish(changes);
      const { seal } = till.do('subscription.plan', wish, managerPin);
      till.do('subscription.start', { ...wish, customerId, token, shown: seal }, managerPin);
      return till.page();
    },
    async subscribe({ expiry, ...changes } = {}, managerPin = undefined) {
      const page = await till.begin(changes, managerPin);
      if (changes.token) page.confirm();
      else page.pay('accepted', { expiry });
      await till.hear();
      till.do('card.leave');
      return page.fields;
    },
    /** Day by day, with the till awake for a moment each morning. */
    async liveUntil(day, eachDay = () => {}) {
      while (till.today() < day) {
        clock.sleep(DAY_MS - 4000);
        await till.hear();
        await eachDay();
      }
    },
    admit(id = till.subscription().id) {
      const { text } = till.do('subscription.pass', { id }).rows.find(({ kind }) => kind === 'qr');
      till.do('control.scan', { text });
      return till.views().control.admission.kind;
    },
    states: () => till.subscription().periods.map(({ state }) => state),
    booked: () => till.journal('sale').map(({ basket }) => basket.total),
  });
}
