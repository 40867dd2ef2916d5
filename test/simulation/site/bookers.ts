import { attendPayment, isUnderWay } from '../people/paying.ts';
import { MINUTE, SECOND } from '../timeline.ts';

// People who book a small lesson that is nearly always about to sell out.

export const LESSON = {
  ...{ id: 'lesson', name: 'Cours', capacity: 5, minutes: 30, allotment: 1 },
  ...{ times: '00:00-23:00/60', after: 30 },
};
const place = { vat: 10, ancvEligible: true, ticket: 'day', activity: LESSON.id };
export const LESSON_PRODUCTS = [
  { sku: 'lesson', name: 'Cours adulte', price: 11, ...place },
  { sku: 'junior', name: 'Cours enfant', price: 7, ...place },
];
export const LESSON_SKUS = LESSON_PRODUCTS.map(({ sku }) => sku);
const METHODS = { cash: 5, 'ancv-id': 4, 'card-link': 1 };

/** One of the first slots that have room or, at times, one that looks full. */
async function wantedSlot({ random, terminal: { call, view } }) {
  const from = (await view('slots'))?.today ?? 0;
  const calendar = await call('slot.calendar', { activity: LESSON.id, days: { from, until: from + 14 } });
  const coming = (calendar?.value ?? []).filter(({ over }) => !over);
  const first = Math.max(
    0,
    coming.findIndex(({ free }) => free > 0),
  );
  const { day, minutes } = coming[Math.max(0, first + random.pick([0, 0, 0, 1, -1]))] ?? {};
  return { day, minutes };
}

/** A manager sometimes forces what was refused. */
async function insisting(site, { terminal: { call } }, name, input) {
  const refused = (await call(name, input))?.problem?.code;
  if (!refused?.startsWith('slot-')) return;
  site.count('Site', `slots: refused: ${refused}`);
  if (site.random.chance(0.15)) await call(name, { ...input, force: true });
}

async function fillBasket(site, post) {
  const { random, terminal } = post;
  await terminal.call('day.open', { float: 10_000 });
  const parked = random.chance(0.2) ? ((await terminal.view('parked')) ?? []) : [];
  const comingBack = parked.filter(({ paid }) => paid === 0 || random.chance(0.1));
  if (comingBack.length > 0) return terminal.call('sale.resume', { saleId: random.pick(comingBack).id });
  const when = await wantedSlot(post);
  for (let places = random.pick([1, 1, 2, 3]); places > 0; places--)
    await insisting(site, post, 'basket.add', { sku: random.pick(LESSON_SKUS), when });
  // Chèque-Vacances cannot pay for a cap, so they leave the sale partly paid.
  if (random.chance(0.4)) await terminal.call('basket.add', { sku: 'cap' });
  if (random.chance(0.1))
    await insisting(site, post, 'basket.set-visit', { lineId: 1, when: await wantedSlot(post) });
  if (random.chance(0.3)) await terminal.wait(random.between(0, random.pick([5 * SECOND, MINUTE])));
}

/** Returns the sale's id if it was completed. Some leave with part of it paid, and not all of them come back. */
export async function serveBooker(site, post) {
  const { random, terminal } = post;
  const { call } = terminal;
  const look = async () => (await terminal.view('till'))?.sale;
  await fillBasket(site, post);
  let sale = await look();
  if (!sale || sale.completion) return null;
  const { id: saleId, reference } = sale;
  const account = random.pick(post.accounts);
  const pay = (method) =>
    call('payment.start', {
      saleId,
      remaining: sale.remaining,
      offer: { method, handed: sale.remaining, beneficiary: account.id },
    });

  if (random.chance(0.9)) await pay(random.weighted(METHODS));
  sale = await look();
  if (isUnderWay(sale?.attempt))
    sale = await attendPayment(post, terminal, {
      ...{ account, look },
      deadlineOf: ({ attempt }) => attempt.state.progress.expiresAt ?? Infinity,
      cancel: ({ attempt }) => call('payment.abandon', { attemptId: attempt.id }),
    });
  if (sale && !sale.completion && random.chance(0.3)) await pay('cash');
  sale = await look();
  if (sale?.reference !== reference) return null;
  if (sale.completion) return saleId;
  const leaves = random.chance(sale.tenders.length > 0 ? 0.9 : 0.5);
  if (leaves && sale.tenders.length > 0) site.count('Site', 'slots: parked with a part paid');
  await call(leaves ? 'sale.park' : 'sale.abandon', { saleId });
  return null;
}

export async function moveBooking(site, post, saleId) {
  const { random } = site;
  const tickets = (await post.terminal.call('slot.bookings', { saleId }))?.value ?? [];
  const ticketIds = tickets.filter(() => random.chance(0.8)).map(({ id }) => id);
  if (ticketIds.length > 0)
    await insisting(site, post, 'slot.move', { saleId, ticketIds, to: await wantedSlot(post) });
}
