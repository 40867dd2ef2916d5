import { cpSync } from 'node:fs';
import { settleAndAudit } from './ending.ts';
import { planMishaps, waitForMidnight } from './faults/mishaps.ts';
import { restoreAndAudit } from './faults/restore.ts';
import { serveAtTill } from './people/cashier.ts';
import { attendCardTerminal } from './people/customers.ts';
import { tryCardTerminal } from './people/installer.ts';
import { doRounds } from './people/manager.ts';
import { visitKiosk } from './people/visitor.ts';
import { createRandom } from './random.ts';
import { HOUR, MINUTE, SECOND } from './timeline.ts';
import { startVirtualTerminal } from './virtual-terminal.ts';
import { createWorld } from './world.ts';

/** Just before a change of hour, of month or of year, and in an ordinary week. */
export const STARTS = ['2026-03-27', '2026-07-14', '2026-08-29', '2026-10-23', '2026-12-29'];
const CUSTOMERS_TURNED_AWAY_MAX = 500;

/** One new terminal, from its set-up to its audit. All that happens follows from the seed. */
export async function runEpisode({ seed, duty, size, scratch, keep }) {
  const draw = createRandom(`start ${seed}`);
  const startAt = Date.parse(draw.pick(STARTS)) + draw.between(0, 48 * HOUR);
  using world = createWorld({ seed, duty, startAt, scratch });
  const { random } = world;
  await world.setUp();
  attendCardTerminal(world);
  using terminal = await startVirtualTerminal(world);
  world.severity = random.pick([0.5, 1, 1, 2]);

  for (let [sales, turnedAway] = [0, 0]; sales < size; ) {
    if (random.chance(0.012)) await waitForMidnight(world, terminal);
    planMishaps(world, terminal);
    await (duty === 'kiosk' ? visitKiosk : serveAtTill)(world, terminal);
    await doRounds(world, terminal);
    if (random.chance(0.04)) await tryCardTerminal(world, terminal);
    await terminal.doze(random.between(0, random.pick([2 * SECOND, MINUTE, 8 * MINUTE])));

    const before = sales;
    sales = world.witness.saleCount();
    turnedAway = sales > before ? 0 : turnedAway + 1;
    if (turnedAway < CUSTOMERS_TURNED_AWAY_MAX) continue;
    world.errors.push('the terminal no longer sells');
    break;
  }
  const result = await settleAndAudit(world, terminal, restoreAndAudit);
  if (keep) cpSync(world.path, keep, { recursive: true });
  return result;
}
