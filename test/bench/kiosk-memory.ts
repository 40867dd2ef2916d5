import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { BASE_PATH, CROWD, createAncvSimulator } from '../../simulator/ancv/index.ts';
import { createCardTerminalSimulator } from '../../simulator/card-terminal/index.ts';
import { LOOPBACK_HOST, listenOnLoopback, serveOnLoopback } from '../../simulator/loopback.ts';
import { createPrinterSimulator } from '../../simulator/printer/index.ts';
import { freePort } from '../support/ports.ts';
import { BIN, webClient } from '../support/process.ts';
import { report } from './report.ts';
import { configure } from './season.ts';

const VISITS = 10_000;
const WARM_UP = 1000;
/** The simulators keep all that they see, and would slow down. */
const VISITS_PER_SIMULATOR = 100;
const STUCK_MS = 45_000;
const PROBE = new URL('heap-probe.js', import.meta.url).href;

/** Follows the kiosk's view, as its window does. */
async function follow(url) {
  const { origin, search } = new URL(url);
  const { body } = await fetch(`${origin}/api/views${search}`);
  const lines = createInterface(Readable.fromWeb(body)).on('error', () => {});
  let view = null;
  lines.on('line', (line) => {
    if (line.startsWith('data: ')) view = JSON.parse(line.slice(6)).kiosk ?? view;
  });
  return async (look) => {
    const signal = AbortSignal.timeout(STUCK_MS);
    while (!view || !look(view))
      await once(lines, 'line', { signal }).catch((cause) => {
        throw new Error(`Waited in vain for ${look}, with ${JSON.stringify(view)}`, { cause });
      });
  };
}

/** Their ports stay open as they are renewed: a kiosk that finds its printer gone turns the next visitor away. */
async function startSimulators(cleanUp) {
  let [ancv, printer] = [createAncvSimulator(), createPrinterSimulator()];
  const terminal = createCardTerminalSimulator();
  terminal.setAutomatic('accept');
  terminal.keepOpen(false);
  const printerServer = createServer({ noDelay: true }, (socket) => {
    const feed = printer.openLink();
    socket.on('error', () => socket.destroy()).on('data', (chunk) => socket.write(feed(chunk)));
  });
  const servers = await Promise.all([
    serveOnLoopback((request) => ancv.fetch(request), 0),
    listenOnLoopback(printerServer, 0),
    terminal.listen(),
  ]);
  for (const { close } of servers) cleanUp.defer(close);
  const [{ origin }, { port: printerPort }, { host, port }] = servers;
  return {
    settings: {
      ancvUrl: origin + BASE_PATH,
      printer: { address: `tcp://${LOOPBACK_HOST}:${printerPort}` },
      cardTerminal: { host, port },
    },
    ancv: () => ancv,
    renew() {
      [ancv, printer] = [createAncvSimulator(), createPrinterSimulator()];
    },
  };
}

/** Each visit pays, one in ten by Chèque-Vacances Connect, and prints its ticket. The memory is read from Linux's /proc. */
export async function kioskMemory({ many }) {
  await using cleanUp = new AsyncDisposableStack();
  const listen = `127.0.0.1:${await freePort()}`;
  const simulators = await startSimulators(cleanUp);
  const data = await many();
  await configure(data, {
    ...simulators.settings,
    notifications: { listen, publicUrl: `http://${listen}` },
  });

  const args = ['--import', PROBE, BIN, 'start', '--mode', 'kiosk', '--no-open', '--data', data];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  cleanUp.defer(() => child.kill() && once(child, 'close'));
  const output = createInterface(child.stdout);
  const lastWord = async () => (await once(output, 'line'))[0].split(' ').at(-1);
  const url = await lastWord();
  const [{ call }, until] = [webClient(url), await follow(url)];
  const resident = (field) =>
    (new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1] * 1024) /
    1e6;
  async function weigh() {
    // Each call holds its time-out for 10 s.
    await setTimeout(11_000);
    child.kill('SIGUSR2');
    return { held: (await lastWord()) / 1e6, resident: resident('VmRSS') };
  }

  async function payByConnect() {
    await call('kiosk.pay', { remaining: 100, offer: { method: 'ancv-id', beneficiary: CROWD.id } });
    await until(({ sale }) => sale?.attempt?.state.progress?.step === 'adjust');
    const ancv = simulators.ancv();
    const { promise: captured, resolve } = Promise.withResolvers();
    ancv.inject({ operation: 'execute', when: 'after', fault: { run: () => resolve() } });
    ancv.phone(CROWD.id).approve();
    await captured;
  }

  let early = null;
  for (let visit = 0; visit < WARM_UP + VISITS; visit++) {
    if (visit === WARM_UP) early = await weigh();
    if (visit % 1000 === 0) console.error(`Visit ${visit}: ${resident('VmRSS').toFixed(0)} MB.`);
    if (visit > 0 && visit % VISITS_PER_SIMULATOR === 0) simulators.renew();
    await until(({ stage, outage }) => stage === 'welcome' && !outage);
    await call('kiosk.add', { sku: 'P0', by: 1 });
    if (visit % 10 === 0) await payByConnect();
    else await call('kiosk.pay', { remaining: 100, offer: { method: 'card-terminal' } });
    await until(({ stage }) => stage === 'thanks');
    await call('kiosk.leave');
  }
  const [late, peak] = [await weigh(), resident('VmHWM')];
  const mb = (value) => `${value.toFixed(1)} MB`;
  report('The core’s memory at a kiosk', `at most ${mb(peak)} resident`, peak <= 150, 'at most 150 MB');
  report(
    `Its growth over ${VISITS} visits, after the first ${WARM_UP}`,
    `held after a collection: from ${mb(early.held)} to ${mb(late.held)}; resident: from ${mb(early.resident)} to ${mb(late.resident)}`,
    late.held - early.held < 1,
    'under 1 MB held, or 100 bytes a visit',
  );
}
