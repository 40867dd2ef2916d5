import { cpSync } from 'node:fs';
import { afterAll, describe, onTestFinished } from 'vitest';
import { foundSite, openHomeHub } from '../../electron/app/home-hub.ts';
import { askerOf } from '../../electron/connectors/hub/pairing.ts';
import { moveHub } from '../../electron/hub/serving/open-hub.ts';
import { openDataFolder } from '../../electron/office/set-up/data-folder.ts';
import { joinSite } from '../../electron/office/site/join.ts';
import { randomId } from '../../electron/platform/system/ids.ts';
import { loadMembership } from '../../electron/site/membership.ts';
import { startPostgres } from './postgres.ts';
import { MANAGER_PIN, TICKET_PRODUCTS, tempFolder } from './site.ts';
import { createWorld, openTerminal } from './terminal.ts';

/** Declares the same tests for each of the hub's databases. `newDatabase` gives the address of one, or nothing. */
export function onBothDatabases(declare) {
  describe('on SQLite', () => declare(async () => undefined));
  describe('on PostgreSQL', () => {
    let server = null;
    afterAll(async () => (await server)?.close());
    declare(async () => {
      server ??= startPostgres();
      return (await server).newDatabase();
    });
  });
}

/** Counts the queries under way, since virtual time must not pass while PostgreSQL works. */
function watched(hub, world) {
  let working = 0;
  world.isBusy.add(() => working > 0);
  const executor = hub.db.getExecutor();
  const provide = executor.provideConnection.bind(executor);
  executor.provideConnection = (use) => {
    working += 1;
    return provide(use).finally(() => working--);
  };
  return hub;
}

/**
 * Real terminals and a real hub in this process, on one virtual clock and with the same providers. The hub is in the
 * first terminal's folder, and goes on when that terminal is stopped. Each terminal's link can be cut.
 */
export async function openSite({ config = {}, database = undefined, ...options } = {}) {
  const world = createWorld({ config, ...options });
  const errors = [];
  const log = { info() {}, warn() {}, error: ({ err }) => errors.push(err) };
  const services = { clock: world.clock, newId: randomId, log };
  let hub = null;

  /** Lets virtual time pass until a promise has settled. */
  async function until(promise) {
    let settled = false;
    const result = Promise.resolve(promise).finally(() => {
      settled = true;
    });
    result.catch(() => {});
    for (await world.clock.pass(); !settled; ) await world.clock.pass(50);
    await world.clock.pass();
    return result;
  }

  /** A terminal that is not paired yet. */
  async function lone(terminalId, { config: own = {}, ...rest } = {}) {
    /** `down` refuses at once, `hanging` never answers, and `deaf` loses the replies. `only` names a call. */
    let link = { state: 'up', only: '' };
    const reachHub = () => async (request) => {
      const stateNow = () => (request.path.includes(link.only) ? link.state : 'up');
      if (stateNow() === 'down' || !hub) throw new Error('The link is down.');
      if (stateNow() === 'hanging') return new Promise(() => {});
      const reply = await hub.wire(request);
      if (stateNow() !== 'up') throw new Error('The reply was lost.');
      return reply;
    };
    const settings = { products: TICKET_PRODUCTS, ...config, terminalId, ...own };
    const terminal = await openTerminal({ ...options, ...rest, config: settings, world, reachHub });
    return Object.assign(terminal, {
      cut(state = 'down', only = '') {
        link = { state, only };
      },
      /** Brings the link back, and lets the terminal notice. */
      async mend() {
        link = { state: 'up', only: '' };
        await world.clock.pass(40_000);
      },
      /** A command's reply, however long the hub makes it wait. A manager lends their PIN. */
      reply: (name, input) => until(terminal.call(name, input, MANAGER_PIN)),
      async obey(name, input) {
        const reply = await terminal.reply(name, input);
        if (!reply.ok) throw new Error(`${name} was refused: ${JSON.stringify(reply.problem)}`);
        return reply.value;
      },
      askHub: (name, input = {}, asking) => until(terminal.app().site.ask(name, input, asking)),
      /** Works on the folder while the terminal is stopped. */
      async whileOff(work) {
        await terminal.stop();
        {
          using folder = await openDataFolder(terminal.path, 'write', null);
          await work(folder);
        }
        await terminal.start();
        await world.clock.pass();
      },
    });
  }

  const first = await lone('caisse-1');
  async function startHub() {
    hub = watched(await openHomeHub({ path: first.path, settings: shopSettings }, services), world);
    await hub.db.updateTable('site').set({ addresses: '["127.0.0.1:1"]' }).execute();
  }
  async function stopHub() {
    const stopping = hub;
    hub = null;
    await stopping?.close();
  }
  const shopSettings = first.folder().settings;
  onTestFinished(stopHub);
  await first.whileOff(async (folder) => {
    if (database) await moveHub(folder.path, database);
    await foundSite(folder, null, services);
    await startHub();
  });

  /** `replaces` is a terminal's id at the hub, and `wire` stands between the folder and the hub while it joins. */
  async function pair(terminal, duty = 'till', { replaces = undefined, wire = hub.wire } = {}) {
    const { secret } = await first.askHub('invite', { duty, replaces });
    const ask = askerOf(wire, '127.0.0.1:1');
    const pairing = { secret, address: '127.0.0.1:1', fingerprint: '', ask };
    await terminal.whileOff((folder) => joinSite(folder, null, pairing, 'Responsable', world.clock));
    // The site's staff have replaced the terminal's own.
    if (duty === 'till' && !terminal.views().session.member) {
      await terminal.stop();
      await terminal.start();
      await world.clock.pass();
    }
    return terminal;
  }

  return {
    ...world,
    first,
    lone,
    pair,
    until,
    /** What the hub has logged as its own failures. */
    errors,
    hub: () => hub,
    startHub,
    stopHub,
    /** A new terminal, paired for a duty. */
    add: async (terminalId, { pairAs, ...own } = {}) => pair(await lone(terminalId, own), pairAs),
    conflicts: async () => (await first.askHub('status')).conflicts.map(({ kind }) => kind),
  };
}

/** The codes of the last sale's tickets. */
export function lastTickets(terminal) {
  const { id } = terminal.views().status.lastSale;
  return terminal
    .folder()
    .store.all('SELECT code FROM tickets WHERE sale_id = ? ORDER BY position', id)
    .map(({ code }) => code);
}

/** A terminal's id at the hub. */
export const idOf = (terminal) => loadMembership(terminal.folder().store).id;

/** Copies a site's SQLite hub, and returns the way to put that copy back. */
export async function copyHub(site) {
  const [file, older] = [`${site.first.path}/hub.db`, `${tempFolder(onTestFinished)}/hub.db`];
  async function copy(from, to) {
    await site.stopHub();
    cpSync(from, to);
    await site.startHub();
    await site.clock.pass(40_000);
  }
  await copy(file, older);
  return () => copy(older, file);
}
