import { createApp } from '../../electron/app/app.ts';
import { openDataFolder } from '../../electron/office/set-up/data-folder.ts';
import { cardTerminalWire } from './faults/card-terminal.ts';
import { createLife } from './faults/crashes.ts';
import { faultyNetwork } from './faults/network.ts';
import { divertNotifications } from './faults/notifications.ts';
import { printerLink } from './faults/printer.ts';
import { MINUTE, SECOND } from './timeline.ts';

/**
 * The real core in this process, on the world's time. It starts again by itself after each crash. `optionsFor`
 * adds to the options of each run.
 */
export async function startVirtualTerminal(world, optionsFor = () => ({})) {
  const { time, random, duty } = world;
  let life = null;
  let running = null;
  let cancelRestart = null;
  const restoreFetch = divertNotifications(world, () => running?.receivers);

  function restartIn(delayMs) {
    cancelRestart?.();
    cancelRestart = time.after(delayMs, start);
  }

  async function start() {
    const folder = await openDataFolder(world.path, 'write', null);
    const own = createLife(world, () => {
      running = null;
      world.disturb('process', true);
      folder[Symbol.dispose]();
      restartIn(random.chance(0.8) ? random.between(1, 10) * SECOND : random.between(1, 15) * MINUTE);
    });
    life = own;
    const started = { app: null, receivers: null };
    async function listener(_settings, receivers) {
      started.receivers = receivers;
    }
    try {
      started.app = createApp(
        { ...folder, store: own.guard(folder.store) },
        {
          duty,
          signedIn: duty === 'till' ? 'Responsable' : undefined,
          clock: { now: () => time.now() + terminal.skewMs, elapsed: time.now, after: own.after },
          newId: random.id,
          network: faultyNetwork(world, own),
          links: { cardTerminal: cardTerminalWire(world, own), printer: printerLink(world, own), listener },
          isDiskFull: () => false,
          postponesBackups: true,
          ...optionsFor(own),
        },
      );
      const { log } = started.app.core;
      log.level = 'silent';
      log.error = ({ err }, message) => own.isOver() || world.errors.push(`${message}: ${err?.stack}`);
      await started.app.listen();
    } catch (error) {
      if (!own.isOver()) throw error;
    }
    if (own.isOver()) return;
    running = started;
    world.disturb('process', false);
  }

  /** Null if the terminal died under the user's hand. */
  async function use(work) {
    while (!running) await time.doze(5 * SECOND);
    const [{ app }, own] = [running, life];
    try {
      const result = work(app);
      return own.isOver() ? null : result;
    } catch (error) {
      if (own.isOver()) return null;
      throw error;
    }
  }

  const terminal = {
    /** How far the terminal's wall clock is from the truth. */
    skewMs: 0,
    /** Null while the terminal is off. */
    app: () => running?.app ?? null,
    life: () => life,
    use,
    wait: time.pass,
    doze: time.doze,
    view: (name) => use((app) => app.view(name)),
    call: (name, input = {}) =>
      use((app) => app.call(name.startsWith('kiosk.') ? 'kiosk' : 'manager', { name, input })),
    openForm: (attemptId) => use((app) => app.paymentPage.open(attemptId, 'http://127.0.0.1/pay')?.fields),
    returnFromForm: (attemptId, success) =>
      running && use((app) => app.paymentPage.returned(attemptId, success)),
    /** For work on the folder, which takes real time and none of the world's. */
    async whileOff(work) {
      life.end();
      cancelRestart();
      await work();
      await start();
    },
    switchOff(forMs) {
      life.end();
      restartIn(forMs);
    },
    [Symbol.dispose]() {
      life.end();
      restoreFetch();
    },
  };
  await start();
  await time.pass(0);
  return terminal;
}
