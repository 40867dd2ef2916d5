import { DAY, MINUTE, SECOND } from '../timeline.ts';
import { LESSON } from './bookers.ts';
import { codesOn, fieldsOf, newBrowser, stageOf, tap } from './web-browser.ts';
import { payFrom, stopPayment } from './web-paying.ts';

// People who buy from home. They know only what the shop's pages, their phone and their bank show them.

const ORDER_BUTTON = 'Commande avec obligation de paiement';
const WISHES = { lesson: 10, entries: 4, undated: 2, gift: 3 };
const SALE_OF_LINK = `SELECT sales.id AS saleId, reference FROM web_orders JOIN sales ON sales.id = sale_id
  WHERE token = ?`;

export const dayAfter = (day) => new Date(Date.parse(day) + DAY).toISOString().slice(0, 10);

/** Turns the calendar to the first day that has room, as the tills' customers do. */
async function chooseLesson({ random }, { open }, home) {
  const [lesson, junior] = [random.between(1, 2), random.pick([0, 0, 1])];
  let page = home;
  for (let days = 4; days > 0 && page.formOf('Continuer'); days--) {
    const { day } = fieldsOf(page, 'Continuer');
    const slots = [...page.text.matchAll(/(\d\d):(\d\d) (\d+) place/g)].filter(
      ([, , , free]) => free >= lesson + junior,
    );
    if (slots.length > 0) {
      const [, hours, minutes] = random.pick(slots.slice(0, 2)).map(Number);
      return { day, [`at.${LESSON.id}`]: hours * 60 + minutes, 'n.lesson': lesson, 'n.junior': junior };
    }
    page = await open(`/?day=${dayAfter(day)}`);
  }
  return null;
}

async function readSummary(site, browser) {
  const { random } = site;
  const home = await browser.open('/');
  if (!home.formOf('Continuer')) return home;
  const { day } = fieldsOf(home, 'Continuer');
  const choice = await {
    lesson: () => chooseLesson(site, browser, home),
    entries: () => ({ day: random.pick([day, dayAfter(day)]), 'n.adult': random.between(1, 3), 'n.day': 1 }),
    undated: () => ({ day, 'n.three': random.between(1, 2) }),
    gift: () => ({ 'n.gift': 1 }),
  }[random.weighted(WISHES)]();
  return choice ? browser.open(`/summary?${new URLSearchParams(choice)}`) : home;
}

/** Opens an order's link, and notes what it shows. */
async function lookAt(order, open) {
  const page = await open(order.link);
  for (const { code, position } of codesOn(page)) order.codes.set(code, position);
  return page;
}

/** Null if the buyer was refused, or never learnt their order's link. */
async function placeOrder(site, post, browser, summary) {
  const { witness, webOrders, time } = site;
  const [life, placedAt] = [post.terminal.life(), time.now()];
  const answers = await tap(site, summary, ORDER_BUTTON, { email: browser.email, accepts: 'on' });
  const [link, token] = answers.map(({ url }) => /^.*\/order\/(\w+)/.exec(url)).find(Boolean) ?? [];
  const [sale] = link ? witness.atPost(post, SALE_OF_LINK, token) : [];
  if (!sale) return null;
  if (!webOrders.has(link)) {
    const seen = { codes: new Map(), cancelled: [], withdrew: false, paidInTime: false };
    webOrders.set(link, { ...sale, ...seen, link, life, placedAt, shop: post.name });
  }
  const order = webOrders.get(link);
  return { ...browser, order, look: () => lookAt(order, browser.open), beneficiary: site.browsers };
}

/** Goes from page to page until the order has ended or the tab is closed. Returns the page that has the tickets. */
async function attendOrder(site, buyer) {
  const { random, time, count } = site;
  const earlier = [];
  for (let [steps, waits] = [0, 0]; steps < 25 && !random.chance(0.02); steps++) {
    const page = await buyer.look();
    const stage = stageOf(page);
    if (stage === 'done') return page;
    if (stage === 'ended' || stage === 'unknown') return null;
    waits = stage === 'to-pay' ? 0 : waits + 1;
    if (earlier.length > 0 && random.chance(0.08)) {
      count('Site', 'web: payments from an old tab');
      if (!(await payFrom(site, buyer, random.pick(earlier)))) return null;
    } else if (stage === 'to-pay') {
      earlier.push(page);
      if (random.chance(0.05)) await tap(site, await buyer.open(`${buyer.order.link}/abandon`), 'Oui');
      else if (!(await payFrom(site, buyer, page))) return null;
    } else if (waits % 5 === 0 && !buyer.order.isPaid) await stopPayment(site, buyer);
    await time.delay(random.between(500, (1 + waits) * SECOND));
  }
  return null;
}

/** Returns the buyer if an order was placed, with the `page` of its tickets if they saw it. */
export async function visitShop(site, post) {
  const { random, time, count } = site;
  const browser = newBrowser(site, post);
  const summary = await readSummary(site, browser);
  await time.delay(random.between(0, 3 * SECOND));
  let buyer = await placeOrder(site, post, browser, summary);
  if (!buyer) return void count('Site', 'web: visits with no order');
  if (random.chance(0.12)) {
    count('Site', 'web: orders sent again after Back');
    const again = random.chance(0.5) ? summary : await readSummary(site, browser);
    buyer = (await placeOrder(site, post, browser, again)) ?? buyer;
  }
  let page = await attendOrder(site, buyer);
  if (!page && random.chance(0.3)) {
    await time.delay(random.between(10 * SECOND, random.pick([MINUTE, 20 * MINUTE])));
    page = await buyer.look();
  }
  return { ...buyer, page: page && stageOf(page) === 'done' ? page : null };
}

/** Once the site is calm, each buyer opens their link a last time. */
export async function lookAtOrders(site) {
  for (const order of site.webOrders.values()) {
    const post = site.posts.find(({ name }) => name === order.shop);
    const page = await lookAt(order, newBrowser(site, post).open);
    order.last = { stage: stageOf(page), codes: codesOn(page), spent: page.text.split('Utilisé').length - 1 };
  }
}
