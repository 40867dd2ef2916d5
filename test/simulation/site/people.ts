import { attendPayment, isUnderWay } from '../people/paying.ts';
import { visitKiosk } from '../people/visitor.ts';
import { SECOND } from '../timeline.ts';
import { keepAccounts } from './accountants.ts';
import { noteCreditNote, serveBadgeHolder, someHolder } from './badge-holders.ts';
import { canScan, followScan, mindTheCount } from './bathers.ts';
import { LESSON_SKUS, moveBooking, serveBooker } from './bookers.ts';
import { serveCodeHolder } from './code-holders.ts';
import { serveGroupLeader } from './group-leaders.ts';
import { keepStock } from './storekeepers.ts';
import { serveVoucherHolder } from './voucher-holders.ts';
import { visitShop } from './web-buyers.ts';
import { changeOrder } from './web-changes.ts';
import { reviewShops } from './web-staff.ts';

const SKUS = { adult: 8, child: 5, three: 2, day: 3, week: 0.5, family: 0.3, cap: 2 };
const RUSH_SKUS = { adult: 1, cap: 2 };
const SALE_ON_SCREEN = `SELECT id AS saleId, basket ->> 'total' AS remaining FROM sales
  WHERE rowid = (SELECT max(rowid) FROM sales) AND status = 'open'`;
const TICKETS_OF_SALE = 'SELECT id, code, entries FROM tickets WHERE sale_id = ?';
const METHODS = { cash: 88, 'ancv-id': 3, 'ancv-qr': 2, 'card-link': 4, 'card-form': 3 };
/** Managers add, rename and remove these, and leave alone what the cashiers and the witness rely on. */
const EXTRA_SKUS = ['towel', 'goggles', 'locker'];
const EXTRA_STAFF = ['Alix', 'Basile', 'Camille'];

async function sellAtTill(post) {
  const { random, terminal } = post;
  const { call } = terminal;
  const look = async () => (await terminal.view('till'))?.sale;
  const add = () => call('basket.add', { sku: random.weighted(SKUS) });
  const openDay = () => call('day.open', { float: 10_000 });
  if ((await add())?.problem) await openDay().then(add);
  for (let lines = random.pick([0, 0, 1, 2]); lines > 0; lines--) await add();
  if (random.chance(0.2)) await terminal.wait(random.between(0, 3 * SECOND));
  let sale = await look();
  if (!sale || sale.completion) return null;

  const { id: saleId, remaining, eligibleRemaining } = sale;
  const account = random.pick(post.accounts);
  const drawn = random.weighted(METHODS);
  const method = drawn.startsWith('ancv') && eligibleRemaining === 0 ? 'cash' : drawn;
  const pay = (offer, due) => call('payment.start', { saleId, remaining: due, offer });
  const offer = { method, handed: remaining, beneficiary: account.id };
  if ((await pay(offer, remaining))?.problem) await openDay().then(() => pay(offer, remaining));
  // Drawing the till's screen costs a fifth of a sale.
  if (post.witness.completedSale(0)?.id === saleId) return saleId;
  sale = await look();
  if (isUnderWay(sale?.attempt))
    sale = await attendPayment(post, terminal, {
      ...{ account, look },
      deadlineOf: ({ attempt }) => attempt.state.progress.expiresAt ?? Infinity,
      cancel: ({ attempt }) => call('payment.abandon', { attemptId: attempt.id }),
    });
  if (sale && !sale.completion) await pay({ method: 'cash', handed: sale.remaining }, sale.remaining);
  if (!(await look())?.completion) await call('sale.abandon', { saleId });
  return saleId;
}

/** Cash sales of one item, so close together that they reach the hub in one batch. A crash ends the rush. */
async function sellInRush(site, post) {
  const { random, witness } = site;
  const { call, app } = post.terminal;
  let last = null;
  for (let left = site.rush; left > 0 && app(); left--) {
    if (!(await call('basket.add', { sku: random.weighted(RUSH_SKUS) }))?.ok || !app()) break;
    const [{ saleId, remaining } = {}] = witness.atPost(post, SALE_ON_SCREEN);
    const offer = { method: 'cash', handed: remaining };
    if (!saleId || !(await call('payment.start', { saleId, remaining, offer }))?.ok) break;
    site.begun += 1;
    site.count('Site', 'cash sales in a rush');
    last = saleId;
  }
  if (last) noteSold(site, post, last);
}

async function sellAtKiosk(post) {
  const before = post.witness.completedSale(0)?.id;
  await visitKiosk(
    post,
    post.terminal,
    someHolder(post)?.code,
    post.random.chance(0.3) ? LESSON_SKUS : undefined,
  );
  const last = post.witness.completedSale(0)?.id;
  return last === before ? null : last;
}

/** The same thing at up to three terminals, within the time of a call to the hub. */
function atOnce(site, posts, act) {
  const { random, time } = site;
  const chosen = new Set(Array.from({ length: random.pick([1, 1, 2, 3]) }, () => random.pick(posts)));
  const afterMs = random.between(0, 20 * SECOND);
  for (const post of chosen)
    site.meanwhile(async () => {
      await time.delay(afterMs + random.pick([0, random.between(0, 300)]));
      if (post.terminal.app()) await act(post);
    });
}

function scan(site, post, ticket) {
  const show = () => post.terminal.call('control.scan', { text: ticket.code });
  site.count('Site', 'scans');
  const steps = {
    scan: () => site.witness.watchScan(post, ticket, show),
    scanAgain: () => scan(site, site.random.pick(site.posts.filter(canScan)), ticket),
  };
  return post.atGate(async () => post.terminal.app() && followScan(site, post, ticket, steps));
}

async function refund(site, post, saleId) {
  const { random, witness, count } = site;
  const { call, app } = post.terminal;
  const plan = app() && (await call('refund.plan', { saleId, lines: [] }))?.value;
  if (!plan?.refundable.some(({ quantity }) => quantity > 0)) return;
  const whole = random.chance(0.6);
  const lines = plan.refundable.map(({ lineId, quantity }) => ({
    lineId,
    quantity: whole ? quantity : random.between(0, quantity),
  }));
  await site.time.delay(random.pick([0, 0, random.between(0, 3 * SECOND)]));
  if (!app()) return;
  const input = {
    saleId,
    lines,
    earlierRefunds: plan.earlierRefunds,
    otherWay: 'cash',
    creditNote: random.chance(0.2),
  };
  const reply = await witness.watchRefund(post, saleId, () => call('refund.make', input));
  noteCreditNote(site, reply?.value);
  if (reply?.problem) count('Site', `refunds refused: ${reply.problem.code}`);
}

async function editProduct(site, { terminal: { call } }, sku) {
  const { random, time, witness } = site;
  const products = (await call('catalog.browse', { query: '', category: null }))?.value?.products ?? [];
  const known = products.find((each) => each.sku === sku);
  const isExtra = EXTRA_SKUS.includes(sku);
  if (known && random.chance(0.15)) return call('product.put-first', { sku });
  if (known && isExtra && random.chance(0.4)) return call('product.remove', { sku });

  // No two edits give the same price, so the one that stays names its edit.
  const price = 500 + witness.prices.length;
  const model = known ?? { ...products[0], name: sku, barcode: null };
  const product = { ...model, price, sku: isExtra && random.chance(0.4) ? random.pick(EXTRA_SKUS) : sku };
  const edit = { sku: isExtra ? null : sku, price, askedAt: time.now(), saved: false };
  witness.prices.push(edit);
  const reply = await call('product.save', { was: known ? sku : null, product });
  edit.saved = reply?.ok ?? false;
  edit.answeredAt = time.now();
  return reply;
}

async function editStaff({ random }, { terminal: { call, view } }, name) {
  const known = (await view('session'))?.staff.find((member) => member.name === name);
  if (known && random.chance(0.4)) return call('staff.remove', { id: known.id });
  return call('staff.save', {
    id: known?.id ?? null,
    name: random.chance(0.3) ? random.pick(EXTRA_STAFF) : name,
    role: random.pick(['cashier', 'manager']),
    pin: String(random.between(100_000, 999_999)),
  });
}

/** What a sale sets off elsewhere on the site, so that a run of any length has the same mix. */
function followSale(site) {
  const { random, posts, sold, count } = site;
  const tills = posts.filter(({ role }) => role === 'till');
  const gates = posts.flatMap((post) => ({ gate: [post, post], till: [post] })[post.role] ?? []);
  const lately = (list, most) => list.at(-random.between(1, Math.min(most, list.length)));

  const ticket = random.chance(0.4) && random.pick(lately(sold, random.pick([3, 30])).tickets);
  if (ticket) atOnce(site, gates, (post) => scan(site, post, ticket));
  mindTheCount(site, tills);
  if (random.chance(0.25)) keepAccounts(site, tills);

  if (random.chance(0.15)) {
    // Some customers ask again, and those who did not pay cash ask more often.
    const pools = [
      sold.slice(-3),
      sold,
      site.asked.slice(-10),
      sold.filter(({ remote }) => remote).slice(-5),
    ];
    const sale = random.pick(random.pick(pools.filter((pool) => pool.length > 0)));
    site.asked.push(sale);
    atOnce(site, tills, (post) => post.atDesk(() => refund(site, post, sale.id)));
  }
  if (random.chance(0.06)) atOnce(site, tills, (post) => post.atDesk(() => keepStock(site, post)));
  if (random.chance(0.06)) {
    const [edit, subject] = random.chance(0.6)
      ? [editProduct, random.pick(['adult', 'cap', ...EXTRA_SKUS])]
      : [editStaff, random.pick(EXTRA_STAFF)];
    atOnce(site, tills, async (post) => {
      const reply = await edit(site, post, subject);
      if (reply) count('Site', reply.ok ? 'edits' : `edits refused: ${reply.problem.code}`);
    });
  }
}

/** A web buyer brings to the gates the codes that their page showed, and hands a gift card on. */
export async function serveWebBuyer(site, post) {
  const { random, posts, witness, sold, holders } = site;
  const tills = posts.filter(({ role }) => role === 'till');
  const buyer = await visitShop(site, post);
  if (!buyer) return;
  site.begun += 1;
  if (random.chance(0.1)) atOnce(site, tills, (till) => reviewShops(site, till));
  if (!buyer.page) return;
  const { saleId, codes } = buyer.order;
  for (const [code, position] of codes) if (!position) holders.push({ code });
  const tickets = witness.atPost(post, TICKETS_OF_SALE, saleId).filter(({ code }) => codes.has(code));
  sold.push({ id: saleId, tickets, remote: true });
  followSale(site);
  if (tickets.length > 0 && random.chance(0.3))
    atOnce(site, posts.filter(canScan), (gate) => scan(site, gate, random.pick(tickets)));
  if (random.chance(0.08)) atOnce(site, tills, (till) => moveBooking(site, till, saleId));
  if (random.chance(0.6)) await changeOrder(site, post, buyer);
}

/** A few customers, one close behind the other. */
export async function serveQueue(site, post) {
  for (let left = site.random.between(1, 4); left > 0; left--) await serveCustomer(site, post);
}

function noteSold({ witness, sold, badgesSold }, post, id) {
  const tickets = witness.atPost(post, TICKETS_OF_SALE, id);
  const remote = witness.atPost(post, "SELECT 1 FROM attempts WHERE sale_id = ? AND method <> 'cash'", id);
  if (badgesSold.has(id)) tickets.push(badgesSold.get(id));
  sold.push({ id, tickets, remote: remote.length > 0 });
}

function serveAtTill(site, post) {
  if (post.copied || site.random.chance(0.12)) return serveVoucherHolder(site, post);
  if (site.random.chance(0.2)) return serveGroupLeader(site, post);
  return site.random.chance(0.12) ? serveCodeHolder(site, post) : sellAtTill(post);
}

async function serveCustomer(site, post) {
  const { random } = site;
  const withBadge = post.role === 'till' && (post.race || random.chance(0.18));
  const books = post.role === 'till' && !withBadge && random.chance(0.25);
  const id = await (withBadge || books
    ? (books ? serveBooker : serveBadgeHolder)(site, post)
    : post.role === 'kiosk'
      ? sellAtKiosk(post)
      : serveAtTill(site, post));
  if (!id) return;
  site.begun += 1;
  noteSold(site, post, id);
  followSale(site);
  if (books && random.chance(0.25))
    atOnce(
      site,
      site.posts.filter(({ role }) => role === 'till'),
      (till) => moveBooking(site, till, id),
    );
  if (post.role === 'till') await sellInRush(site, post);
  if (post.role === 'till' && random.chance(0.015)) await post.terminal.call('day.close', { count: null });
}
