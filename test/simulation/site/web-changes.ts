import { SECOND } from '../timeline.ts';
import { optionsOn, tap } from './web-browser.ts';
import { dayAfter } from './web-buyers.ts';

// What a buyer does from the link of a paid order.

const LINKS = {
  cancel: 'Annuler un billet',
  move: 'Changer de créneau',
  withdraw: 'Renoncer au contrat ici',
};
const CONFIRM = 'Oui, annuler';

/** The confirmation may be sent again later, from a tab that was left open. */
async function cancel(site, post, { order }, form) {
  const { random, time, witness, count } = site;
  const boxes = optionsOn(form, 'ticket');
  // A refund that names no ticket takes the last, so the first shows best that the ticked one was taken.
  const ticked = random.pick([boxes, boxes.slice(0, 1), boxes.slice(0, 1), [random.pick(boxes)]]);
  const [plan] = await tap(site, form, 'Continuer', { ticket: ticked });
  if (!plan.formOf(CONFIRM)) return count('Site', 'web: cancellations refused');
  const positions = ticked.flatMap((box) => box.split('-').map(Number));
  order.cancelled.push(...positions);
  for (let times = random.pick([1, 1, 2]); times > 0; times--) {
    await time.delay(random.between(0, 3 * SECOND));
    await witness.watchRefund(post, order.saleId, () => tap(site, plan, CONFIRM));
  }
  count('Site', 'web: cancellations');
}

async function move(site, _post, { open }, today) {
  const { random, count } = site;
  const [address] = /day=[\d-]+/.exec(today.formOf('Déplacer')?.action ?? '') ?? [];
  const isFull = address && optionsOn(today, 'at').length === 0;
  const form = isFull ? await open(`${today.url}&day=${dayAfter(address.slice(4))}`) : today;
  const [slots, boxes] = [optionsOn(form, 'at').slice(0, 3), optionsOn(form, 'ticket')];
  if (slots.length === 0) return;
  const ticket = random.chance(0.5) ? boxes : random.pick(boxes);
  const answers = await tap(site, form, 'Déplacer', { ticket, at: random.pick(slots) });
  count('Site', answers.some(({ url }) => url.includes('told=moved')) ? 'web: moves' : 'web: moves refused');
}

async function withdraw(site, post, { order }, form) {
  if (!form.formOf('Confirmer la rétractation') || !form.url.startsWith(order.link)) return;
  order.withdrew = true;
  site.witness.expectRefund(post, order.saleId);
  await tap(site, form, 'Confirmer la rétractation');
  site.count('Site', 'web: withdrawals');
}

const CHANGES = { cancel, move, withdraw };

/** Does one or two of the things that the order's page offers. */
export async function changeOrder(site, post, buyer) {
  const { random, time } = site;
  for (let left = random.pick([1, 1, 2]); left > 0; left--) {
    await time.delay(random.between(0, 25 * SECOND));
    const page = await buyer.look();
    const offered = Object.keys(LINKS).filter((change) => page.linkTo(LINKS[change])?.includes('/order/'));
    if (offered.length === 0) return;
    const change = offered.includes('cancel') && random.chance(0.6) ? 'cancel' : random.pick(offered);
    await CHANGES[change](site, post, buyer, await page.follow(LINKS[change]));
  }
  await buyer.look();
}
