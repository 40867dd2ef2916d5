import { CompiledQuery } from 'kysely';
import { openHomeHub } from '../../../electron/app/home-hub.ts';
import { HubUnreachable } from '../../../electron/connectors/hub/call-hub.ts';
import { exchangeOnce } from '../../../electron/hosts/cli/own-terminal.ts';
import { createLife } from '../faults/crashes.ts';
import { MINUTE, SECOND } from '../timeline.ts';

/** The hub runs many more statements than a terminal makes commits. */
const FRAILTY = 0.12;

/** Lets the process die on either side of each statement. The transaction that it had open is then undone. */
function mortal({ db }, life) {
  const executor = db.getExecutor();
  const provide = executor.provideConnection.bind(executor);
  executor.provideConnection = (use) =>
    provide((connection) =>
      use({
        async executeQuery(query) {
          const result = life.survives('of the hub') && (await connection.executeQuery(query));
          if (life.survives('of the hub')) return result;
          await connection.executeQuery(CompiledQuery.raw('ROLLBACK')).catch(() => {});
          throw new Error('The process is dead.');
        },
      }),
    );
}

/** The real hub in this process, on the world's time. It starts again by itself after each crash. */
export async function startVirtualHub(world, folder, onChange) {
  const { time, random } = world;
  let life = null;
  let running = null;
  let closed = null;
  let cancelRestart = null;

  async function start() {
    await closed;
    const own = createLife(Object.assign(Object.create(world), { frailty: FRAILTY }), () => {
      running = null;
      closed = time.delay(0).then(opened.close);
      const downMs = random.chance(0.9) ? random.between(1, 10) * SECOND : random.between(1, 3) * MINUTE;
      cancelRestart = time.after(downMs, start);
      onChange(false);
    });
    const log = {
      ...{ info() {}, warn() {} },
      error: ({ err }, message) => own.isOver() || world.errors.push(`${message}: ${err?.stack}`),
    };
    const clock = { now: () => time.now() + hub.skewMs, elapsed: time.now, after: own.after };
    const opened = await openHomeHub(folder, { clock, newId: random.id, log });
    mortal(opened, own);
    [life, running] = [own, opened];
    onChange(true);
  }

  const hub = {
    skewMs: 0,
    /** Null while the hub is dead. */
    opened: () => running,
    /** A dead hub's connections are reset, whatever it had done. */
    serve: (request) =>
      new Promise((resolve, reject) => {
        const reset = () => reject(new Error('The connection was reset.'));
        if (!running) return reset();
        const { cuts } = life;
        cuts.add(reset);
        running.wire(request).then((reply) => cuts.delete(reset) && resolve(reply));
      }),
    kill: () => life.end(),
    async stop() {
      life.end();
      cancelRestart();
      await time.pass(0);
      await closed;
    },
    start,
  };
  await start();
  return hub;
}

/** The terminal of a folder that only serves the hub is off, except for the exchanges that `guichet hub` has it make. */
export async function runOwnTerminal({ hubPath, posts, time, random, hub }) {
  if (posts[0].holdsHub || !hub.opened()) return;
  const clock = { ...time, elapsed: time.now };
  // The hub can die meanwhile.
  await exchangeOnce(hubPath, null, { wire: hub.serve, clock, newId: random.id }).catch((error) => {
    if (!(error instanceof HubUnreachable)) throw error;
  });
}

export async function refillFromOwnTerminal(site) {
  const awaited = `SELECT 1 FROM terminals JOIN records USING (id)
    WHERE kind = 'terminal' AND refilling AND value ->> 'home'`;
  if (site.witness.atHub(awaited).length > 0) await runOwnTerminal(site);
}
