import { ancvHolds, lyraHolds } from '../auditor/ledgers.ts';
import { SECOND } from '../timeline.ts';
import { seeSubscriber } from './subscriber.ts';

// A manager who is honest, and reads the terminal's slips before deciding. Of ANCV and Lyra, they sometimes guess.

/** Refunds some of a sale: a recent one, or one that has been captured since. */
async function refundSomething(world, terminal) {
  const { random, witness } = world;
  // Left to chance, a Connect payment would be refunded in two parts once in thousands of sales.
  const inParts = random.chance(0.3) && witness.lastConnectSale();
  const sale = inParts || witness.completedSale(random.between(0, random.pick([2, 200])));
  if (!sale) return;
  const whole = !inParts && random.chance(0.5);
  await refund(world, terminal, sale, whole);
  if (inParts || (!whole && random.chance(0.6))) await refund(world, terminal, sale, true);
}

async function refund({ random, witness, count }, { call }, { id: saleId, reference }, whole) {
  const plan = (await call('refund.plan', { saleId, lines: [] }))?.value;
  if (!plan) return;
  const lines = plan.refundable.map(({ lineId, quantity }) => ({
    lineId,
    quantity: whole ? quantity : random.between(0, quantity),
  }));
  const takeBack = !!(await call('refund.plan', { saleId, lines }))?.value?.wholeAgain && random.chance(0.8);
  if (takeBack) count('Books', 'Connect payments made whole again');
  const otherWay = random.pick(['cash', 'cash', 'cash', 'card-terminal', 'card-manual', 'other']);
  const input = {
    saleId,
    lines,
    earlierRefunds: plan.earlierRefunds,
    otherWay,
    takeBack,
    keepVouchers: random.chance(0.3),
  };
  witness.noteUndoing(reference);
  // One who saw no answer presses again.
  if (!(await call('refund.make', input)) || random.chance(0.1)) await call('refund.make', input);
}

export function reallyPaid({ ancv, lyra, witness }, { id, way, providerReference }) {
  if (way.startsWith('ancv'))
    return ancvHolds(ancv.transactions().filter(({ order }) => order.paymentId === id));
  if (way !== 'card-terminal')
    return lyraHolds(lyra.transactions().filter(({ orderId }) => orderId === providerReference));
  return (
    witness.slips().find(({ subject, outcome }) => subject === id && outcome === 'accepted')?.amount ?? 0
  );
}

export const wholeReview = async ({ call }) => (await call('review.list', { count: 1000 }))?.value ?? [];

async function settlePayment(world, terminal, item) {
  const { random, witness } = world;
  const { id: attemptId, way, amount, reference } = item;
  // Nothing can show that a manager misread a card terminal's slip.
  const guesses = way !== 'card-terminal' && world.suffers('a manager guesses', 0.4);
  const paid = guesses ? random.pick([0, amount, random.between(1, amount)]) : reallyPaid(world, item);
  if (paid !== reallyPaid(world, item)) witness.misjudged.add(reference);
  await terminal.call('review.settle-payment', { attemptId, paid });
}

export async function handOver({ witness }, { call }, saleId, reference) {
  const reply = await call('follow-up.hand-over', { saleId });
  // A terminal that died under the hand shows the tickets when it is back.
  if (reply?.ok ?? true) witness.handedOver.add(reference);
  return reply?.ok;
}

/** Goes through « À vérifier », and deals with each line that `wants` picks. */
export async function clearReview(world, terminal, wants) {
  for (const item of await wholeReview(terminal)) {
    const { kind, id, way, reference } = item;
    if (!wants(item) || world.cardTerminal.pending()) continue;
    if (kind === 'unknown-payment') await settlePayment(world, terminal, item);
    if (kind === 'reversed') await terminal.call('review.dismiss', { id });
    if (kind === 'undelivered-tickets') {
      await handOver(world, terminal, id, reference);
      // A manager waits for the paper. Dozing would stop the core's timers, and a kiosk's tickets would expire unprinted.
      await terminal.wait(5 * SECOND);
    }
    if (kind === 'stuck-give-back') {
      const wentBack = way === 'card-terminal' && reallyPaid(world, item) > 0;
      const again = way === 'card-terminal' && world.severity > 0 && world.random.chance(0.5);
      const by = wentBack ? 'card-manual' : again ? way : 'cash';
      await terminal.call('review.settle-give-back', { giveBackId: id, way: by, note: '' });
      // The books would count that note as a second repayment.
      if (wentBack) world.witness.onlyRecorded.add(id);
      if (by === way) await terminal.wait(SECOND);
    }
    if (kind === 'unfinished-sale' && world.duty === 'till') {
      world.witness.noteUndoing(reference);
      await terminal.call('sale.abandon', { saleId: id });
    }
  }
}

/** Captures or releases deposits, and closes requests: those of « Suivi » that `wants` picks. */
export async function clearFollowUps(world, terminal, wants) {
  const { random, witness } = world;
  const { call } = terminal;
  for (const { kind, state, saleId, reference, total, remaining = 0 } of (await call('follow-up.list'))
    ?.value ?? []) {
    if (!wants()) continue;
    witness.noteUndoing(reference);
    if (state === 'paid' && random.chance(0.7)) await handOver(world, terminal, saleId, reference);
    else if (kind !== 'deposit' || state !== 'held') await call('follow-up.close', { saleId, remaining });
    else if (random.chance(0.4)) await call('deposit.release', { saleId });
    else await call('deposit.capture', { saleId, amount: random.pick([total, random.between(1, total)]) });
  }
}

/** Between two customers. Only what nobody can be asked about is sure to get a manager's word. */
export async function doRounds(world, terminal) {
  const { random } = world;
  if (random.chance(0.08)) await refundSomething(world, terminal);
  if (random.chance(0.06))
    await clearReview(world, terminal, ({ kind, way }) =>
      kind === 'stuck-give-back' && way !== 'card-terminal' ? false : random.chance(0.5),
    );
  if (world.duty !== 'till') return;
  if (random.chance(0.05)) await seeSubscriber(world, terminal);
  if (random.chance(0.05)) await clearFollowUps(world, terminal, () => random.chance(0.4));
  if (random.chance(0.008)) await terminal.call('day.close', { count: null });
}
