import { undoPassage } from '../../../electron/screens/gate/movements.ts';
import { SECOND } from '../timeline.ts';

// What people do once a gate has answered, and what staff do about the count. Every gate counts in one pool.

export const POOL = 'bassins';
export const RETURNING_TICKET = {
  sku: 'day',
  name: 'Journée',
  price: 9,
  vat: 10,
  ticket: 'day',
  returns: true,
};

export const canScan = ({ role }) => role === 'till' || role === 'gate';

const LAST_OF_TICKET = 'SELECT id, way FROM movements WHERE ticket_id = ? ORDER BY rowid DESC LIMIT 1';

function leave(site, ticket, scanAgain) {
  const { random, time, witness } = site;
  site.meanwhile(async () => {
    await time.delay(random.between(0, 20 * SECOND));
    for (let scans = random.pick([1, 1, 1, 2]); scans > 0; scans--) {
      const post = random.pick(site.posts.filter(canScan));
      await post.atGate(async () => {
        witness.easings.push({ ticketId: ticket.id, at: time.now() });
        if (post.terminal.app())
          await post.terminal.call('control.scan', { text: ticket.code, direction: 'out' });
      });
      await time.delay(random.between(0, 8 * SECOND));
    }
    if (random.chance(0.3)) await scanAgain();
  });
}

/** Follows a scan. Whoever is let through may not walk, which the gate finds as its turnstile would tell it. */
export async function followScan(site, post, ticket, { scan, scanAgain }) {
  const { random, time, witness } = site;
  const lastMovement = () => witness.atPost(post, LAST_OF_TICKET, ticket.id)[0];
  const [before, life] = [lastMovement(), post.terminal.life()];
  await scan();
  const made = lastMovement();
  if (!made || made.id === before?.id) return;
  if (!random.chance(0.12)) return void (random.chance(0.95) && leave(site, ticket, scanAgain));
  site.meanwhile(async () => {
    await time.delay(7 * SECOND);
    if (life.isOver()) return;
    witness.givenBack.add(made.id);
    await post.terminal.use(({ core }) => core.store.write(() => undoPassage(core, made.id)));
    if (random.chance(0.7)) await scanAgain();
  });
}

/** Now and then, staff let someone in, count a group, or correct the count. */
export function mindTheCount(site, tills) {
  const { random, time, witness } = site;
  if (!random.chance(0.03)) return;
  const { terminal } = random.pick(tills);
  const group = { id: POOL, heads: random.between(1, 3), name: 'CM2' };
  const [name, input] = {
    letIn: ['control.let-in', { reason: 'Accompagnateur' }],
    arrives: ['zone.group', { ...group, direction: 'in' }],
    leaves: ['zone.group', { ...group, direction: 'out' }],
    correction: ['zone.correct', { id: POOL, present: random.between(0, 2) }],
  }[random.weighted({ letIn: 2, arrives: 1, leaves: 1, correction: 1 })];
  if (!terminal.app()) return;
  if (name === 'zone.correct' || input.direction === 'out')
    witness.easings.push({ ticketId: null, at: time.now() });
  site.meanwhile(async () => terminal.call(name, input));
}
