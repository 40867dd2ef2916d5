import { ancvHolds, lyraHolds } from '../auditor/ledgers.ts';
import { SECOND } from '../timeline.ts';
import { seeSubscriber } from './subscriber.ts';

// A manager who is honest, and reads the terminal's slips and the providers' own sites before deciding.

/** Refunds some of a sale: a recent one, or one that has been captured since. */
export async function refundSomething({ random, witness }, { call }) {
  const sale = witness.completedSale(random.between(0, random.pick([2, 200])));
  if (!sale) return;
  const saleId = sale.id;
  const plan = (await call('refund.plan', { saleId, lines: [] }))?.value;
  if (!plan) return;
  const whole = random.chance(0.5);
  const lines = plan.refundable.map(({ lineId, quantity }) => ({
    lineId,
    quantity: whole ? quantity : random.between(0, quantity),
  }));
  const otherWay = random.pick(['cash', 'card-terminal', 'card-manual', 'other']);
  const input = { saleId, lines, earlierRefunds: plan.earlierRefunds, otherWay };
  witness.noteUndoing(sale.reference);
  // One who saw no answer presses again.
  if (!(await call('refund.make', input)) || random.chance(0.1)) await call('refund.make', input);
}

function reallyPaid({ ancv, lyra, witness }, { id, way, providerReference }) {
  if (way.startsWith('ancv'))
    return ancvHolds(ancv.transactions().filter(({ order }) => order.paymentId === id));
  if (way !== 'card-terminal')
    return lyraHolds(lyra.transactions().filter(({ orderId }) => orderId === providerReference));
  return (
    witness.slips().find(({ subject, outcome }) => subject === id && outcome === 'accepted')?.amount ?? 0
  );
}

/** Goes through « À vérifier », and deals with each line that `wants` picks. */
export async function clearReview(world, terminal, wants) {
  for (const item of await terminal.view('review')) {
    const { kind, id, way, reference } = item;
    if (!wants(item) || world.cardTerminal.pending()) continue;
    if (kind === 'unknown-payment')
      await terminal.call('review.settle-payment', { attemptId: id, paid: reallyPaid(world, item) });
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
export async function clearFollowUps({ random, witness }, { call }, wants) {
  for (const { kind, state, saleId, reference, total, remaining = 0 } of (await call('follow-up.list'))
    ?.value ?? []) {
    if (!wants()) continue;
    witness.noteUndoing(reference);
    if (kind !== 'deposit' || state !== 'held') await call('follow-up.close', { saleId, remaining });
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
