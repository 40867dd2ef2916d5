import { MINUTE, SECOND } from '../timeline.ts';
import { attendPayment } from './paying.ts';

const TRIES = 4;

/** One visit to the kiosk. A visitor who walks away leaves the kiosk to end it. */
export async function visitKiosk(world, terminal) {
  const { random, witness } = world;
  const { call } = terminal;
  const account = random.pick(world.accounts);
  let view = null;
  async function look() {
    view = await terminal.view('kiosk');
    return view.sale;
  }

  await look();
  if (view.stage !== 'welcome') await call('kiosk.leave');
  if (view.outage) return terminal.doze(20 * SECOND);
  for (let units = random.pick([1, 1, 2]); units > 0; units--)
    await call('kiosk.add', { sku: random.pick(['adult', 'child']), by: 1 });
  await look();

  for (let tries = 0; tries < TRIES && ['choose', 'review'].includes(view.stage); tries++) {
    if (view.methods.length === 0 || (tries > 0 && random.chance(0.25))) break;
    const offer = { method: random.pick(view.methods), beneficiary: account.id };
    const input = { remaining: view.sale?.remaining ?? view.basket.total, offer };
    await call('kiosk.pay', input);
    if (world.suffers('double tap', 0.03)) await call('kiosk.pay', input);
    const gesture = random.pick(['kiosk.show', 'kiosk.show', 'kiosk.leave', null]);
    await attendPayment(world, terminal, {
      account,
      look,
      cancel: () => gesture && call(gesture, { page: 'review' }),
    });
  }

  for (let looks = 0; view.stage === 'printing' && looks < 5; looks++) await terminal.wait(500).then(look);
  if (view.stage === 'on-screen' && random.chance(0.9)) {
    witness.photographed.add(view.sale.reference);
    await call('kiosk.have-tickets');
  }
  if (random.chance(0.8)) await call('kiosk.leave');
  else await terminal.doze(6 * MINUTE);
}
