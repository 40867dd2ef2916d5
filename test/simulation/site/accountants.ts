import { SECOND } from '../timeline.ts';
import { bookOuting, cancelOuting } from './group-leaders.ts';
import { cutLink } from './mishaps.ts';

// Managers who invoice, take payments and empty the safe, often at several tills at once.

const TRIES = 3;

/** Left to chance, a fault would seldom fall within the few calls that make a paper or a payment. */
function aimFault(site, post) {
  const { random, time, hub } = site;
  if (!site.suffers('groups: a cut or a kill aimed at a paper or a payment', 0.1)) return;
  const strike = random.pick([
    () => post.cut || post.holdsHub || cutLink(site, post, random.between(SECOND, 15 * SECOND)),
    () => post.terminal.app() && post.terminal.life().end(),
    () => hub.opened() && hub.kill(),
  ]);
  time.after(random.between(0, 250), strike);
}

/** Presses again, with the same id, after no answer or an unsure one, and at times after a good one. */
async function insist(site, post, name, input) {
  const { random, time } = site;
  aimFault(site, post);
  for (let left = TRIES - 1; ; left--) {
    const reply = await post.terminal.call(name, input);
    const isUnsure = !reply || reply.problem?.code === 'paper-unconfirmed';
    if (isUnsure) site.count('Site', 'groups: answers lost');
    if (left === 0 || !(isUnsure || (reply.ok && random.chance(0.2)))) return reply;
    await time.delay(random.between(0, isUnsure ? 20 * SECOND : 300));
  }
}

/** Notes when the paper was asked for, and the number that the manager was shown. */
async function askForPaper(site, post, name, input, what) {
  const { random, time, papersAsked, count } = site;
  const asked = { id: random.id(), terminal: post.name, askedAt: time.now(), answeredAt: Infinity };
  papersAsked.push(asked);
  const reply = await insist(site, post, name, { id: asked.id, ...input });
  Object.assign(asked, { answeredAt: time.now(), number: reply?.value?.number });
  if (reply) count('Site', `groups: ${reply.ok ? what : `papers refused: ${reply.problem.code}`}`);
}

const issue = (site, post, order) =>
  askForPaper(site, post, 'invoice.issue', { order }, `papers of ${order.of}`);

async function invoice(site, post) {
  const { unbilled = [], uncredited = [] } = (await post.terminal.call('invoice.standing'))?.value ?? {};
  if (uncredited[0]) await issue(site, post, { of: 'refunds', invoice: uncredited[0].id });
  for (const { organisation, from, until, order } of unbilled.slice(0, 2))
    await issue(site, post, { of: 'visits', organisation: organisation.id, from, until, order });
}

async function cancelInvoice(site, post) {
  const papers = (await post.terminal.call('invoice.list', { count: 3 }))?.value?.items ?? [];
  const paper = papers.find(({ corrects, cancelled }) => !corrects && !cancelled);
  if (paper) await issue(site, post, { of: 'cancellation', invoice: paper.id });
}

/** Against an invoice, whole or in part, or else as an advance on a booking. */
async function takePayment(site, post) {
  const { random, groupsBooked, count } = site;
  const { pockets = [] } = (await post.terminal.call('invoice.standing'))?.value ?? {};
  const { id: against, balance = 500 } =
    pockets.find((each) => each.balance > 0) ?? groupsBooked.at(-1) ?? {};
  if (!against) return;
  const amount = random.pick([balance, random.between(1, balance)]);
  const input = { id: random.id(), against, amount, way: random.pick(['cash', 'other']), note: '' };
  const reply = await insist(site, post, 'invoice.settle', input);
  if (reply) count('Site', `groups: payments: ${reply.problem?.code ?? 'taken'}`);
}

async function remit(site, post) {
  const { random } = site;
  const { call } = post.terminal;
  await call('day.move-cash', { id: random.id(), amount: -500, reason: 'Coffre', safe: true });
  const tender = random.pick((await call('regie.read'))?.value?.tenders ?? []);
  const sums = tender?.sums.filter(() => random.chance(0.8)).map(({ id }) => id) ?? [];
  if (sums.length > 0) await askForPaper(site, post, 'regie.remit', { sums }, 'remittances');
}

const ERRANDS = { bookOuting, cancelOuting, invoice, cancelInvoice, takePayment, remit };
const ODDS = { bookOuting: 6, cancelOuting: 1, invoice: 5, cancelInvoice: 1, takePayment: 4, remit: 3 };

/** One errand, at one till or at all of them within the time of a call to the hub. */
export function keepAccounts(site, tills) {
  const { random, time } = site;
  const errand = ERRANDS[random.weighted(ODDS)];
  // Groups of one size want the same slot, and two of five do not fit in it.
  const heads = random.pick([2, 3, 5, 5]);
  const afterMs = random.between(0, 20 * SECOND);
  for (const post of random.chance(0.6) ? tills : [random.pick(tills)])
    site.meanwhile(async () => {
      await time.delay(afterMs + random.pick([0, 0, random.between(0, 300)]));
      if (post.terminal.app()) await errand(site, post, heads);
    });
}
