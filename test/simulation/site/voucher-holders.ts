import { SECOND } from '../timeline.ts';
import { begin, finish } from './badge-holders.ts';

export const TENDERS = [
  { id: 'aid', name: 'Aide', paper: false, reference: 'once', categories: ['Entrées'] },
  { id: 'bon', name: 'Bon', values: [5, 20], change: true, reference: 'once' },
];

/** Those who have copied a new voucher wait this long, then show it at every till in the same instant. */
const RACE_AFTER_MS = 8 * SECOND;

function newVoucher({ random }) {
  return {
    tender: random.pick(TENDERS).id,
    value: random.pick([500, 2000]),
    reference: random.id().slice(0, 10),
  };
}

/** A customer with a voucher that is new, or that someone has shown before. Returns the id of their sale. */
export async function serveVoucherHolder(site, post) {
  const { random, time, vouchers, count } = site;
  const { copied } = post;
  post.copied = null;
  const isOld = vouchers.length > 0 && random.chance(0.4);
  const voucher = copied ?? (isOld ? random.pick(vouchers.slice(-3)) : newVoucher(site));
  if (!copied && !isOld && random.chance(0.3)) {
    voucher.signal = time.delay(RACE_AFTER_MS);
    for (const till of site.posts) if (till !== post) till.copied = voucher;
  }
  const sale = await begin(post, 'basket.add', { sku: 'adult' });
  if (!sale) return null;
  await voucher.signal;

  const { id: saleId, remaining } = sale;
  const { tender, value, reference } = voucher;
  const shown = { tender, value, reference, saleId, askedAt: time.now(), answeredAt: Infinity };
  vouchers.push(shown);
  const typed = random.pick([reference, reference.toUpperCase()]);
  const offer = { method: 'own', tender, pieces: [{ value, reference: typed }] };
  const reply = await post.terminal.call('payment.start', { saleId, remaining, offer });
  shown.answeredAt = time.now();
  if (reply) count('Site', `vouchers: ${reply.problem?.code ?? 'taken'}`);
  return finish(post, saleId, random.chance(0.7));
}
