import { tries } from '../people/customers.ts';
import { MINUTE, SECOND } from '../timeline.ts';
import { fieldsOf, tap } from './web-browser.ts';

// What a web buyer does from the page that offers the means of payment. Each way returns whether the tab is still open.

const STOP = 'Arrêter ce paiement';
const MOODS = { pays: 66, refuses: 6, 'pays after stopping': 12, 'pays late': 8, 'closes the tab': 8 };
/** How long a shop is given to learn of a payment. */
const NOTICED_MS = 20 * SECOND;

/** Notes that all that was due has been paid, on a payment that was not stopped. With no fault, the order must be served. */
function notePaidInFull(site, order) {
  order.isPaid = true;
  site.time.after(NOTICED_MS, () => {
    if (order.life.isOver() || !site.wasCalmSince(order.placedAt)) return;
    order.paidInTime = true;
    site.count('Site', 'web: paid in time, with no fault in the way');
  });
}

export async function stopPayment(site, { look }) {
  await tap(site, await look(), STOP);
}

/** `pay` returns whether it paid all that was due, and `allowedMs` is the provider's time for it. */
async function behave(site, buyer, { pay, refuse, allowedMs }) {
  const { random, time, count } = site;
  const mood = random.weighted(MOODS);
  const payInTime = () => pay() && notePaidInFull(site, buyer.order);
  count('Site', `web: a buyer ${mood}`);
  await time.delay(random.between(50, 2 * SECOND));
  if (mood === 'pays') payInTime();
  if (mood === 'refuses') refuse();
  if (mood === 'pays late') time.after(random.between(10 * SECOND, allowedMs - 30 * SECOND), payInTime);
  if (mood === 'pays after stopping') {
    time.after(random.pick([0, random.between(0, 3 * SECOND), random.between(0, allowedMs)]), pay);
    await stopPayment(site, buyer);
  }
  return mood !== 'pays late' && mood !== 'closes the tab';
}

async function byCard(site, buyer, page) {
  const { random, lyra, count } = site;
  const answers = await tap(site, page, 'Carte bancaire');
  const leaving = answers.find((each) => each.formOf('Ouvrir la page'));
  if (!leaving) return true;
  const fields = fieldsOf(leaving, 'Ouvrir la page');
  let bank = null;
  if (!tries(() => (bank = lyra.buyer.openForm(fields)))) return true;
  function comeBack(to) {
    if (random.chance(0.25)) count('Site', 'web: returns lost');
    else site.meanwhile(() => buyer.open(fields[`vads_url_${to}`], new URLSearchParams()));
    return true;
  }
  if (random.chance(0.1)) bank.pay('refused');
  return behave(site, buyer, {
    allowedMs: 10 * MINUTE,
    pay: () => tries(() => bank.pay('accepted')) && comeBack('success'),
    refuse: () => tries(bank.cancel) && comeBack('return'),
  });
}

/** Each try is another beneficiary's, so a phone never shows two requests of one order. */
async function byConnect(site, buyer, page) {
  const { random, time, ancv, accounts } = site;
  if (!page.linkTo('Chèque-Vacances')) return byCard(site, buyer, page);
  const form = await page.follow('Chèque-Vacances');
  if (!form.formOf('Valider')) return true;
  const account = accounts[buyer.beneficiary++ % accounts.length];
  const phone = ancv.phone(account.id);
  const isOwn = (request) => !!request?.label?.endsWith(buyer.order.reference);
  const known = new Set(ancv.payableCodes().map(({ qrText }) => qrText));
  const byQr = random.chance(0.35);
  await (byQr ? tap(site, form, 'QR Code') : tap(site, form, 'Valider', { typed: account.id }));

  for (let looks = 8; looks > 0 && !isOwn(phone.pending()); looks--) {
    await time.delay(SECOND);
    const code = byQr && ancv.payableCodes().find((each) => isOwn(each) && !known.has(each.qrText));
    if (code) tries(() => phone.scan(code.qrText));
  }
  const request = phone.pending();
  if (!isOwn(request)) return true;
  const isStillAsked = () => phone.pending()?.transactionId === request.transactionId;
  const amount =
    request.adjustable && random.chance(0.4) ? random.between(1, request.amount) : request.amount;
  const due = Number(fieldsOf(form, 'Valider').remaining);
  return behave(site, buyer, {
    allowedMs: 250 * SECOND,
    pay: () => isStillAsked() && tries(() => phone.approve(amount)) && amount === due,
    refuse: () => isStillAsked() && phone.refuse(),
  });
}

async function byGiftCard(site, buyer, page) {
  const codes = site.holders.filter(({ code }) => /^74\d{18}$/.test(code)).slice(-3);
  if (codes.length === 0 || !page.linkTo('Carte cadeau')) return byCard(site, buyer, page);
  await tap(site, await page.follow('Carte cadeau'), 'Valider', { typed: site.random.pick(codes).code });
  return true;
}

const WAYS = { byCard, byConnect, byGiftCard };

export function payFrom(site, buyer, page) {
  return WAYS[site.random.weighted({ byCard: 4, byConnect: 5, byGiftCard: 2 })](site, buyer, page);
}
