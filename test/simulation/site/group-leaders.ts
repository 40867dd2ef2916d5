import { SECOND } from '../timeline.ts';
import { begin, finish } from './badge-holders.ts';

// Leaders who book an outing that two or three groups fill, and pay for it on account.

export const OUTING = {
  ...{ id: 'outing', name: 'Sortie', capacity: 8, minutes: 30 },
  ...{ times: '00:30-23:30/60', after: 30 },
};
export const OUTING_PRODUCT = {
  ...{ sku: 'outing', name: 'Sortie en groupe', price: '3,03', vat: 20 },
  ...{ ticket: 'day', activity: OUTING.id },
};
const FILE = {
  ...{ street: '2 rue Haute', postcode: '01000', city: 'Bourg', country: 'FR', siret: '', vatNumber: '' },
  ...{ serviceCode: '', email: '', billing: 'invoice', needsOrder: false, category: null },
};
const FILES = [
  { name: 'École', prices: { outing: 255 } },
  { name: 'Commune', prices: {}, billing: 'statement' },
  { name: 'Club', prices: {} },
];

/** Before any fault. */
export async function registerOrganisations(site) {
  const { terminal } = site.posts[0];
  Object.assign(site, { organisations: [], groupsBooked: [], bookingsAsked: [], papersAsked: [] });
  for (const file of FILES) {
    const saving = terminal.call('organisation.save', { id: null, organisation: { ...FILE, ...file } });
    await site.time.pass(SECOND);
    site.organisations.push((await saving).value.id);
  }
}

/** The first slot that looks as if it had room for that many. */
async function slotFor({ terminal: { call, view } }, places) {
  const from = (await view('slots'))?.today ?? 0;
  const calendar = await call('slot.calendar', { activity: OUTING.id, days: { from, until: from + 1 } });
  const { day, minutes } = calendar?.value?.find(({ over, free }) => !over && free >= places) ?? {};
  return day === undefined ? null : { day, minutes };
}

export async function bookOuting(site, post, quantity) {
  const { random, organisations, groupsBooked, time, count } = site;
  const slot = await slotFor(post, quantity);
  if (!slot) return;
  const booking = {
    ...{ organisation: random.pick(organisations), label: '', order: '' },
    ...{ days: random.pick([[slot.day], [slot.day, slot.day + 1]]), minutes: slot.minutes },
    lines: [{ sku: OUTING_PRODUCT.sku, quantity }],
  };
  // A booking with no answer can reach the hub at any later time.
  const asked = { ...booking, askedAt: time.now(), answeredAt: Infinity };
  site.bookingsAsked.push(asked);
  const reply = await post.terminal.call('booking.save', { id: null, booking });
  if (reply && reply.problem?.code !== 'site-unconfirmed') asked.answeredAt = time.now();
  if (reply) count('Site', `groups: bookings: ${reply.problem?.code ?? 'saved'}`);
  if (reply?.ok) groupsBooked.push({ id: reply.value.id, quantity });
}

export async function cancelOuting({ random, groupsBooked, count }, { terminal: { call } }) {
  const { id } = random.pick(groupsBooked.slice(-4)) ?? {};
  if (id && (await call('booking.remove', { id }))?.ok) count('Site', 'groups: bookings: cancelled');
}

/** A leader whom one till has served can be taken for a new arrival by another. */
async function arrive(site, post) {
  const { random, groupsBooked, organisations } = site;
  const booked = random.chance(0.7) && random.pick(groupsBooked.slice(-4));
  if (booked) {
    const counts = [booked.quantity + random.pick([0, 0, -1, 1])];
    const sale = await begin(post, 'basket.receive-group', { booking: booked.id, counts });
    if (sale) return sale;
  }
  const when = await slotFor(post, 1);
  const item = when && random.chance(0.5) ? { sku: OUTING_PRODUCT.sku, when } : { sku: 'child' };
  const sale = await begin(post, 'basket.add', item);
  await post.terminal.call('basket.set-group', { organisation: random.pick(organisations), together: false });
  return sale;
}

/** Returns the id of the sale, of which a part can be paid in cash. */
export async function serveGroupLeader(site, post) {
  const { random, count } = site;
  const { call, view } = post.terminal;
  if (!(await arrive(site, post))) return null;
  if (random.chance(0.3)) await call('basket.add', { sku: 'cap' });
  const sale = (await view('till'))?.sale;
  if (!sale || sale.completion) return null;
  const { id: saleId, remaining } = sale;
  const pieces = [{ value: remaining - random.pick([0, 0, 100]), reference: '' }];
  const offer = { method: 'own', tender: '@account', pieces };
  const reply = await call('payment.start', { saleId, remaining, offer });
  if (reply) count('Site', `groups: visits: ${reply.problem?.code ?? 'on account'}`);
  return finish(post, saleId, random.chance(0.9));
}
