import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { shopSite } from '../../electron/hosts/shop/site.ts';
import { asRead } from '../../shared/contract/as-read.ts';
import { isoDay } from '../../shared/moment.ts';
import { ACCOUNTS } from '../../simulator/ancv/index.ts';
import { API_PATH, FORM_PATH } from '../../simulator/lyra/index.ts';
import { createMailbox } from '../../simulator/mailbox/index.ts';
import { WITH_BADGES } from './badges-catalogue.ts';
import { LYRA_SHOP, MAIL_ADDRESSES, MONTHLY_PASS } from './site.ts';
import { SATURDAY, withLesson } from './slots.ts';
import { textBrowser } from './text-browser.ts';
import { openSite } from './whole-site.ts';

export const SHOP_URL = 'https://billets.example.org';
export const ORDER_BUTTON = 'Commande avec obligation de paiement';

/** Two adults and a child at Saturday's lesson, for 29 €. */
export const FAMILY = {
  day: isoDay(SATURDAY.day),
  'at.aquagym': SATURDAY.minutes,
  'n.lesson': 2,
  'n.junior': 1,
};

export function webShopConfig(activity = {}) {
  const { activities, products } = withLesson({ capacity: 8, allotment: 0, ...activity });
  const credits = WITH_BADGES.products.filter(({ credit }) => credit);
  return {
    activities,
    products: [...products, ...credits, MONTHLY_PASS],
    features: { cards: true, shop: true },
  };
}

/** A till with the hub, and a web shop, on virtual time. Buyers reach the shop's pages with no socket. */
export async function openWebShop({
  database = undefined,
  config = {},
  activity = {},
  capacity = 300,
  /** A fixture to begin from, and the time at which it is opened. */
  kept = undefined,
} = {}) {
  const mailbox = createMailbox();
  const { close, ...access } = await mailbox.listen();
  const whole = {
    ...webShopConfig(activity),
    lyra: { ...LYRA_SHOP, formUrl: `http://127.0.0.1${FORM_PATH}`, apiUrl: `http://127.0.0.1${API_PATH}` },
    mail: { ...access, ...MAIL_ADDRESSES },
    ...config,
  };
  const copy = (name) => kept && { copyOf: join(kept.home, name), float: null };
  const site = await openSite({ database, config: whole, ...copy('caisse-1') });
  if (kept) site.clock.jump(kept.at - site.clock.now());
  const till = site.first;
  let buyers = 0;

  async function addShop(terminalId, url = SHOP_URL) {
    const options = { pairAs: 'shop', duty: 'shop', shop: { url, capacity }, ...copy(terminalId) };
    const terminal = await site[kept ? 'lone' : 'add'](terminalId, options);
    const store = () => terminal.folder().store;
    // Virtual time stands still while an e-mail is on its way to the real mailbox.
    const sql = "SELECT 1 FROM deliveries WHERE resending OR status = 'waiting' AND next_at IS NULL";
    site.isBusy.add(() => !!terminal.app() && !!store().get(sql));
    const web = shopSite({
      app: async () => terminal.app(),
      assetsDir: 'dist/shop',
      senderOf: ({ req }) => req.header('X-Sender'),
    });
    // A proxy takes the shop's own path off.
    const send = (request) => site.until(web.fetch(new Request(request.url.replace(url, SHOP_URL), request)));

    function buyer({
      email = `acheteur-${++buyers}@example.org`,
      sender = `192.0.2.${buyers}`,
      headers = {},
    } = {}) {
      const { open } = textBrowser(send, url, { 'X-Sender': sender, ...headers });
      const summary = (choice = FAMILY) => open(`${url}/summary?${new URLSearchParams(choice)}`);
      const agree = (page, typed = {}) =>
        page.submit(page.formOf(ORDER_BUTTON) ? ORDER_BUTTON : 'Obtenir', { email, accepts: 'on', ...typed });
      const order = async (choice = FAMILY) => agree(await summary(choice));

      /** Puts the buyer in front of Lyra's page. */
      async function atBank(page) {
        const leaving = page.formOf('Carte bancaire') ? await page.submit('Carte bancaire') : page;
        const fields = Object.fromEntries(leaving.formOf('Ouvrir la page').fields);
        const back = (to = 'success') =>
          open(fields[`vads_url_${to}`], new URLSearchParams({ vads_trans_status: 'AUTHORISED' }));
        return { fields, back, ...site.lyra.buyer.openForm(fields) };
      }
      async function payByCard(page) {
        const bank = await atBank(page);
        bank.pay('accepted');
        return (await bank.back()).reload();
      }
      const ask = async (page, typed = ACCOUNTS.rich.id) =>
        (await open(page.url.replace('?', '/connect?'))).submit('Valider', { typed });
      async function payWithConnect(page, amount = undefined, account = ACCOUNTS.rich) {
        const waiting = await ask(page, account.id);
        site.ancv.phone(account.id).approve(amount);
        await site.clock.pass(3000);
        return waiting.reload();
      }
      const buy = async (choice = FAMILY) => payByCard(await order(choice));
      const mails = () => mailbox.mails().filter(({ recipients }) => recipients.includes(email));
      return { email, open, summary, agree, order, atBank, payByCard, ask, payWithConnect, buy, mails };
    }

    /** The codes of the valid tickets of a page's order. The page itself has them only as pictures. */
    const codesOn = ({ url: address }) =>
      store()
        .tuples(
          "SELECT code FROM tickets JOIN web_orders USING (sale_id) WHERE instr(?, token) AND status = 'valid' ORDER BY position",
          address,
        )
        .flat();
    return Object.assign(terminal, { web, buyer, codesOn, store });
  }

  const shop = await addShop('boutique');
  onTestFinished(close);
  return {
    ...site,
    ...{ till, shop, addShop, mailbox, buyer: shop.buyer, config: whole },
    taken: () => ({ ancv: site.ancv.taken(), card: site.lyra.taken() }),
    async free({ day, minutes } = SATURDAY) {
      const slots = await till.obey('slot.calendar', {
        activity: 'aquagym',
        days: { from: day, until: day },
      });
      return slots.find((slot) => slot.minutes === minutes).free;
    },
    async setTerms(changes) {
      const terms = { 'web-shop': (await till.obey('terms.read'))['web-shop'] };
      await till.obey('terms.save', {
        terms: { 'web-shop': { ...terms['web-shop'], ...changes } },
        read: asRead(terms),
      });
      expect(shop.app().shop.terms()).toMatchObject(changes);
    },
    /** What the till's « Contrôle » says of a code. */
    async admit(text) {
      // A code that is shown again at once is taken for the same scan.
      await site.clock.pass(20_000);
      await till.obey('control.scan', { text });
      return till.views().control.admission.kind;
    },
  };
}

export const HOUR = 3_600_000;

export const GIFT = { 'n.gift': 1 };

export async function later(site, ms) {
  site.clock.sleep(ms);
  await site.clock.pass(60_000);
}

export const saleIdOf = ({ shop }) => shop.journal('sale').at(-1).saleId;
