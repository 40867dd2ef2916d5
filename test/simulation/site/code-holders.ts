import { SECOND } from '../timeline.ts';
import { begin, finish } from './badge-holders.ts';

export const PROMOTIONS = Array.from({ length: 30 }, (_, index) => ({
  code: `CODE${index}`,
  amountOff: 1,
  uses: 2,
}));

/** A customer with one of the latest promotion codes, which all the tills are being shown. Returns the id of their sale. */
export async function serveCodeHolder(site, post) {
  const { random, time, codes, count } = site;
  const { code } = PROMOTIONS[Math.floor(codes.length / 6) % PROMOTIONS.length];
  const sale = await begin(post, 'basket.add', { sku: 'adult' });
  if (!sale) return null;

  const shown = { code, saleId: sale.id, askedAt: time.now(), endedAt: Infinity };
  codes.push(shown);
  const reply = await post.terminal.call('basket.set-promotion', { code });
  if (reply) count('Site', `codes: ${reply.problem?.code ?? 'taken'}`);
  await post.terminal.wait(random.between(100, 10 * SECOND));
  await finish(post, sale.id, random.chance(0.8));
  shown.endedAt = time.now();
  return sale.id;
}
