import { clearReview } from './manager.ts';
import { LOOKS_MS, pause } from './paying.ts';

const step = 'card-terminal';
/** Trials are few, so the process dies this much more often during one. */
const FRAILTY = 25;

/** An installer pays and refunds the euro of « Recette », presses its other buttons, and may leave at any point. */
export async function tryCardTerminal(world, terminal) {
  const { random } = world;
  world.frailty = FRAILTY;
  await terminal.call('acceptance.start', { step });
  for (const pauseMs of [...LOOKS_MS, ...LOOKS_MS]) {
    await pause(terminal, pauseMs);
    const shown = (await terminal.call('acceptance.read'))?.value.steps.find(({ name }) => name === step);
    if ((shown && shown.status !== 'running') || random.chance(0.04)) break;
    if (random.chance(0.1)) await terminal.call(`acceptance.${random.pick(['start', 'skip'])}`, { step });
    if (shown?.reviewId) await clearReview(world, terminal, ({ id }) => id === shown.reviewId);
  }
  world.frailty = 1;
}
