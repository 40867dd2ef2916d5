import { isUnderWay } from '../people/paying.ts';
import { SECOND } from '../timeline.ts';

/** A gift card pays for less than two entries, so that tills often race for its last euros. */
export const BADGE_PRODUCTS = [
  { sku: 'gift', name: 'Carte cadeau', price: 20, vat: 0, credit: 'money' },
  { sku: 'two', name: 'Badge 2 entrées', price: 20, vat: 10, credit: { entries: 2 } },
];

/** Those who share a new gift card wait this long, then show it at every till in the same instant. */
const RACE_AFTER_MS = 8 * SECOND;

/** Codes of one length, which no reader takes for a UID. */
const newCode = ({ random }) => `B${random.id().slice(0, 15).toUpperCase()}`;

/** One of the latest customers who hold money, on a badge or on a credit note. */
export function someHolder({ random, holders }) {
  return holders.length > 0 ? random.pick(holders.slice(random.pick([-1, -1, -4]))) : null;
}

export function noteCreditNote({ holders }, slip) {
  const [code] = /74\d{18}/.exec(JSON.stringify(slip ?? '')) ?? [];
  if (code) holders.push({ code });
}

export async function begin({ terminal: { call, view } }, command, input) {
  if ((await call(command, input))?.problem?.code === 'day-closed') {
    await call('day.open', { float: 10_000 });
    await call(command, input);
  }
  const sale = (await view('till'))?.sale;
  return sale && !sale.completion ? sale : null;
}

/** Ends the sale on screen in cash, or else gives it up. Returns its id. */
export async function finish({ terminal: { call, view } }, saleId, inCash = true) {
  const look = async () => (await view('till'))?.sale;
  const { id, remaining, completion } = (await look()) ?? {};
  if (id !== saleId || completion) return saleId;
  if (inCash)
    await call('payment.start', { saleId, remaining, offer: { method: 'cash', handed: remaining } });
  if (!(await look())?.completion) await call('sale.abandon', { saleId });
  return saleId;
}

async function sellTopUp(site, post) {
  const { random } = site;
  const sku = random.weighted({ gift: 3, two: 1 });
  const known = sku === 'gift' && random.chance(0.2) && someHolder(site);
  const holder = known || { code: newCode(site) };
  const sale = await begin(post, 'basket.top-up', { sku, code: holder.code });
  if (!sale) return null;
  if (random.chance(0.2)) await post.terminal.call('basket.add', { sku: 'cap' });
  if (sku === 'gift' && !known) site.holders.push(holder);
  const { badge } = sale.basket.lines.at(-1)?.topUp ?? {};
  // It goes to the gates with the sale's tickets, and is judged as one of them.
  if (sku === 'two' && badge) site.badgesSold.set(sale.id, { id: badge.id, code: holder.code, entries: 2 });
  await finish(post, sale.id);
  if (sku === 'gift' && random.chance(0.5)) {
    const race = { ...holder, signal: site.time.delay(RACE_AFTER_MS) };
    for (const till of site.posts) till.race = race;
  }
  return sale.id;
}

async function payWithBadge(site, post, { code, signal }) {
  const { random, count } = site;
  const { call, view, wait } = post.terminal;
  let sale = await begin(post, 'basket.add', { sku: random.pick(['adult', 'adult', 'family', 'cap']) });
  if (!sale) return null;
  const { id: saleId, remaining } = sale;
  await signal;
  await call('payment.start', { saleId, remaining, offer: { method: 'balance', code } });
  for (let looks = random.pick([0, 2, 8, 8, 8, 8, 8]); looks > 0; looks--) {
    await wait(random.between(100, SECOND));
    sale = (await view('till'))?.sale;
    if (!isUnderWay(sale?.attempt)) break;
  }
  const { attempt } = (await view('till'))?.sale ?? {};
  if (attempt?.state.status === 'failed') count('Site', `badges: payments refused: ${attempt.state.reason}`);
  if (isUnderWay(attempt)) {
    count('Site', `badges: payments withdrawn while ${attempt.state.status}`);
    await call('payment.abandon', { attemptId: attempt.id });
  }
  return finish(post, saleId, random.chance(0.7));
}

/** Its finder goes on trying the old code. */
async function replaceLost(site, { terminal: { call } }, holder) {
  const found = (await call('lookup.code', { text: holder.code }))?.value;
  const code = newCode(site);
  if (!found || !(await call('badge.replace', { purseId: found.id, code }))?.ok) return;
  site.holders.push({ code });
  site.count('Site', 'badges: replaced');
}

/** A customer who buys, spends or has lost a badge. Returns the id of their sale, if they began one. */
export async function serveBadgeHolder(site, post) {
  const { race } = post;
  post.race = null;
  if (race) return payWithBadge(site, post, race);
  const holder = someHolder(site);
  const errand = holder ? site.random.weighted({ buy: 12, pay: 8, lost: 1 }) : 'buy';
  if (errand === 'lost') return replaceLost(site, post, holder);
  return errand === 'buy' ? sellTopUp(site, post) : payWithBadge(site, post, holder);
}
