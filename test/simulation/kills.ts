import { cpSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { freePort } from '../support/ports.ts';
import { launch } from '../support/process.ts';
import { settleAndAudit } from './ending.ts';
import { serveAtTill } from './people/cashier.ts';
import { attendCardTerminal } from './people/customers.ts';
import { tryCardTerminal } from './people/installer.ts';
import { doRounds } from './people/manager.ts';
import { visitKiosk } from './people/visitor.ts';
import { createRandom } from './random.ts';
import { createRealTerminal } from './real-terminal.ts';
import { startVirtualTerminal } from './virtual-terminal.ts';
import { createWorld } from './world.ts';

const LONGEST_LIFE_MS = 3000;
const TICK_MS = 10;

async function serveSimulators({ ancv, lyra, cardTerminal, printer }, cleanUp) {
  const servers = await Promise.all([ancv, lyra, cardTerminal, printer].map((each) => each.listen()));
  for (const { close } of servers) cleanUp.defer(close);
  const [{ url: ancvUrl }, { formUrl, apiUrl }, { host, port }, { address }] = servers;
  const listen = `127.0.0.1:${await freePort()}`;
  return { ancvUrl, formUrl, apiUrl, cardTerminal: { host, port }, printer: address, listen };
}

/** A moment drawn from the clock alone would nearly always find the process idle, so some are drawn from its calls. */
async function killOnce(world, terminal, random) {
  const started = terminal.start();
  const aim = random.weighted({ 'while starting': 1, 'at any moment': 4, 'within a call': 5 });
  await (aim === 'while starting' ? pause(random.between(0, 700)) : started);
  if (aim !== 'while starting') await pause(random.between(0, LONGEST_LIFE_MS));

  const called = Promise.withResolvers();
  const dead = Promise.withResolvers();
  function run() {
    called.resolve('within a call');
    return dead.promise;
  }
  const injection = { operation: 'any', when: random.pick(['before', 'after']), fault: { run } };
  const providers = aim === 'within a call' ? [world.ancv, world.lyra] : [];
  for (const provider of providers) provider.inject(injection);
  const stopWatching = world.cardTerminal.onChange(() => called.resolve('at the card terminal'));
  const moment =
    providers.length > 0 ? await Promise.race([called.promise, pause(2000, 'at any moment')]) : aim;
  for (const provider of providers) provider.clearFaults();
  stopWatching();
  await terminal.kill().finally(dead.resolve);
  await started;
  world.count('Faults', `SIGKILL ${moment}`);
}

async function sellUnderFire(world, seed, kills) {
  await using cleanUp = new AsyncDisposableStack();
  await world.setUp(await serveSimulators(world, cleanUp));
  attendCardTerminal(world);
  const ticker = setInterval(world.time.catchUp, TICK_MS);
  cleanUp.defer(() => clearInterval(ticker));
  const terminal = createRealTerminal(world);
  cleanUp.defer(terminal.kill);

  async function sell() {
    for (;;) {
      // A kiosk's window is no manager's.
      if (world.duty === 'kiosk') await visitKiosk(world, terminal);
      else if (world.random.chance(0.2)) await tryCardTerminal(world, terminal);
      else await serveAtTill(world, terminal).then(() => doRounds(world, terminal));
    }
  }
  async function kill() {
    const random = createRandom(`kills ${seed}`);
    for (let done = 0; done < kills; done++) await killOnce(world, terminal, random);
  }
  // After the last kill, the seller is left waiting for a process that never comes.
  await Promise.race([sell(), kill()]);
}

/** Real processes on real time: the seed draws the moments, but cannot replay a run. */
export async function runKills({ seed, duty, size, scratch, keep }) {
  using world = createWorld({ seed, duty, startAt: Date.now(), scratch });
  world.inRealTime = true;
  world.disturb('kills', true);
  await sellUnderFire(world, seed, size);
  world.inRealTime = false;
  const { code, stdout, stderr } = await launch(() => {}, ['verify', '--data', world.path]).ended;
  if (code !== 0) world.errors.push(`verify: ${stdout}${stderr}`);
  // What the last kill left may take days to settle, so the same folder goes on under virtual time.
  world.time.catchUp();
  using terminal = await startVirtualTerminal(world);
  const result = await settleAndAudit(world, terminal);
  if (keep) cpSync(world.path, keep, { recursive: true });
  return result;
}
