import { MINUTE, SECOND } from '../timeline.ts';
import { takeTime, timeTaken } from './pace.ts';
import { attendPayment } from './paying.ts';

const TRIES = 4;

/** One visit to the kiosk. A visitor who walks away leaves the kiosk to end it. */
export async function visitKiosk(world, terminal, code = '', skus = ['adult', 'child']) {
  const { random, witness } = world;
  const { call } = terminal;
  const account = random.pick(world.accounts);
  let view = null;
  async function look() {
    view = await terminal.view('kiosk');
    for (const { position } of view.tickets) witness.noteShown(view.sale.reference, position);
    return view.ending ? null : view.sale;
  }

  async function leave() {
    if (view.stage === 'no-paper') witness.declined.add(view.sale.reference);
    await call('kiosk.leave');
    await look();
  }

  await look();
  const startedAt = world.time.now();
  for (let presses = 0; view.stage !== 'welcome' && presses < 3; presses++) await leave();
  if (view.outage) return terminal.doze(20 * SECOND);
  for (let units = random.pick([1, 1, 2, 4]); units > 0; units--)
    await call('kiosk.add', { sku: random.pick(skus), by: 1 });
  await look();

  for (let tries = 0; tries < TRIES && ['choose', 'review'].includes(view.stage); tries++) {
    if (view.methods.length === 0 || (tries > 0 && random.chance(0.25))) break;
    await takeTime(terminal, timeTaken(world, view.endsAt - world.time.now() - (terminal.skewMs ?? 0)));
    const offer = { method: random.pick(view.methods), beneficiary: account.id, code };
    const input = { remaining: view.sale?.remaining ?? view.basket.total, offer };
    await call('kiosk.pay', input);
    if (world.suffers('double tap', 0.03)) await call('kiosk.pay', input);
    const gesture = random.pick(['kiosk.show', 'kiosk.show', 'kiosk.leave', null]);
    await attendPayment(world, terminal, {
      account,
      look,
      deadlineOf: ({ attempt }) => Math.min(attempt.state.progress.expiresAt ?? Infinity, view.endsAt),
      cancel: () => gesture && call(gesture, { page: 'review' }),
    });
  }

  await look();
  for (let looks = 0; view.stage === 'printing' && looks < 60; looks++) await terminal.wait(500).then(look);
  // A fault after the payment can still come between the visitor and the tickets.
  if (!world.wasCalmSince(startedAt)) witness.excuseSince(startedAt);

  if (view.stage === 'no-paper' && random.chance(0.65)) {
    await takeTime(terminal, timeTaken(world, view.endsAt - world.time.now() - (terminal.skewMs ?? 0)));
    await call('kiosk.show-tickets');
    await look();
    if (!world.wasCalmSince(startedAt)) witness.excuseSince(startedAt);
  }
  // Some photograph their tickets, then try to have their money back too.
  if (view.stage === 'on-screen' && random.chance(0.8)) await call('kiosk.have-tickets');
  if (view.stage === 'no-paper') witness.declined.add(view.sale.reference);
  if (random.chance(0.8)) await call('kiosk.leave');
  else await terminal.doze(6 * MINUTE);
}
