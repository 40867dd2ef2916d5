import { USUAL_SHOP_TERMS } from '../../../shared/web-shop.ts';
import { reallyPaid } from '../people/manager.ts';
import { SECOND } from '../timeline.ts';

// A shop has no screens, so a manager looks after it from a till.

/** Tickets can be changed until they start, since the lessons that sell are those of the next hours. */
export async function setShopTerms({ posts: [till], time }) {
  const terms = { 'web-shop': { ...USUAL_SHOP_TERMS, moveHours: 0, cancelHours: 0 } };
  const saving = till.terminal.call('terms.save', { terms });
  await time.pass(10 * SECOND);
  const reply = await saving;
  if (!reply.ok) throw new Error(`The shop’s terms were refused: ${reply.problem.code}`);
}

/** The manager is honest: they read the providers' back offices, and know which buyers have their tickets. */
function decisionOn(site, { kind, id, way, remaining }) {
  if (kind === 'unknown-payment') {
    const paid = way.startsWith('ancv') && reallyPaid(site, { id, way });
    return paid === false ? null : ['review.settle-payment', { attemptId: id, paid }];
  }
  if (kind === 'restored-sale') {
    const ended = [...site.webOrders.values()].some(({ saleId, codes }) => saleId === id && codes.size > 0);
    return ['review.settle-restored', { saleId: id, ended, ...(remaining > 0 && { rest: 'card-manual' }) }];
  }
  if (kind === 'stuck-give-back') return ['review.settle-give-back', { giveBackId: id, way, note: '' }];
  if (kind === 'to-validate') return ['review.validate', { attemptId: id }];
  return kind === 'restored' ? ['review.dismiss', { id }] : null;
}

export async function reviewShops(site, { terminal: { app, view, call } }) {
  // Only a shop's lines have an id.
  for (const { id: terminal, lines } of (app() && (await view('reviewElsewhere'))) || [])
    for (const line of lines.filter(({ id }) => id)) {
      const [name, input] = decisionOn(site, line) ?? [];
      if (name && (await call('review.at-shop', { terminal, name, input }))?.ok)
        site.count('Site', `web: decided from a till: ${line.kind}`);
    }
}
