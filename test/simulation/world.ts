import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { BASE_PATH, createAncvSimulator } from '../../simulator/ancv/index.ts';
import { createCardTerminalSimulator } from '../../simulator/card-terminal/index.ts';
import { API_PATH, createLyraSimulator, FORM_PATH } from '../../simulator/lyra/index.ts';
import { createPrinterSimulator } from '../../simulator/printer/index.ts';
import { setUpNewFolder } from '../support/set-up.ts';
import { LYRA_SHOP, PRODUCTS, siteConfig, TICKET_PRODUCTS } from '../support/site.ts';
import { BLANK_QR } from './blank-qr.ts';
import { createRandom } from './random.ts';
import { createTimeline } from './timeline.ts';
import { openWitness } from './witness.ts';

/** Never dialled: they only have to pass for addresses. */
export const IN_MEMORY = {
  ancvUrl: `http://127.0.0.1${BASE_PATH}`,
  formUrl: `http://127.0.0.1${FORM_PATH}`,
  apiUrl: `http://127.0.0.1${API_PATH}`,
  cardTerminal: { host: '127.0.0.1', port: 8888 },
  printer: 'tcp://127.0.0.1:9100',
  listen: '127.0.0.1:7003',
};

/** A service with no ticket, which a deposit needs. */
const CABIN = { sku: 'cabin', name: 'Cabine', price: 15, vat: 20, ancvEligible: true };

const PASS = { sku: 'pass', name: 'Pass', price: 9, vat: 10, subscription: { rhythm: 'day', count: 3 } };

const ACCOUNTS = Array.from({ length: 20 }, (_, index) => {
  const digits = String(1_000_200_000 + index);
  const luhn = [...digits]
    .map((digit, at) => digit * (1 + (at % 2)))
    .reduce((sum, n) => sum + (n > 9 ? n - 9 : n), 0);
  const id = `${digits}${(10 - (luhn % 10)) % 10}`;
  return { id, email: `client${index}@example.org`, label: id, balance: index === 0 ? 1250 : 10_000_000 };
});

/** All that outlives a crash: a site drawn from the seed, its data folder, its providers and its devices. */
export function createWorld({ seed, duty, startAt, scratch }) {
  const random = createRandom(seed);
  const time = createTimeline(startAt);
  const counts = {};
  const world = {
    ...{ duty, random, time, counts, startAt },
    path: mkdtempSync(join(scratch, 'guichet-simulation-')),
    accounts: ACCOUNTS,
    ancv: createAncvSimulator({
      clock: time,
      seed,
      accounts: ACCOUNTS,
      dialect: random.pick(['examples', 'tables']),
      drawQr: () => BLANK_QR,
    }),
    lyra: createLyraSimulator({ clock: time, seed }),
    cardTerminal: createCardTerminalSimulator(),
    printer: createPrinterSimulator({ clock: time, speedMmPerSecond: 150 }),
    witness: null,
    subscribers: [],
    /** Whether the providers' replies tell the time. Without it, the terminal has only its journal to go by. */
    dated: random.chance(0.5),
    /** Real time is dear, so nobody dawdles in it. */
    inRealTime: false,
    /** How much worse than usual the faults are. At 0, they have stopped. */
    severity: 0,
    /** How much more often than usual the process dies. */
    frailty: 1,
    /** What is broken for a while. */
    outages: new Set(),
    /** When a fault last stood between a customer and the terminal: one that lasts or stops it, and one on a single call. */
    disturbedAt: { terminal: Number.NEGATIVE_INFINITY, call: Number.NEGATIVE_INFINITY },
    /** What went wrong in the core without being a fault of ours. */
    errors: [],
    count(group, name, by = 1) {
      counts[group] ??= {};
      counts[group][name] = (counts[group][name] ?? 0) + by;
    },
    /** Draws whether a fault happens now, and counts it. */
    suffers(fault, probability) {
      const happens = random.chance(probability * world.severity);
      if (happens) world.count('Faults', fault);
      if (happens && /^(request|reply|5xx|card terminal:)/.test(fault)) world.disturbedAt.call = time.now();
      return happens;
    },

    /** Marks the start or the end of a fault that lasts. */
    disturb(what, lasting) {
      world.outages[lasting ? 'add' : 'delete'](what);
      world.disturbedAt.terminal = time.now();
    },

    /** A printer's fault is no excuse: the visitor must be served on screen. */
    wasCalmSince: (at) =>
      world.disturbedAt.terminal < at && [...world.outages].every((what) => what === 'printer'),
    async setUp({ ancvUrl, formUrl, apiUrl, cardTerminal, printer, listen } = IN_MEMORY) {
      const config = siteConfig(ancvUrl, {
        staff: [],
        products: [...TICKET_PRODUCTS, PRODUCTS.crepe, CABIN, PASS],
        tickets: { key: 'the-same-key-for-every-simulated-site' },
        lyra: { ...LYRA_SHOP, formUrl, apiUrl, instalments: { count: 3, minimum: 30 } },
        cardTerminal,
        kiosk: { deferredCapture: random.chance(0.7) },
        dayEndsAt: random.pick(['00:00', '05:00']),
        ...(random.chance(0.5) && { notifications: { listen, publicUrl: `http://${listen}` } }),
        ...(random.chance(duty === 'kiosk' ? 0.7 : 0.2) && { printer: { address: printer } }),
      });
      if (config.notifications)
        world.lyra.setNotifications({
          url: `http://${listen}/notify/lyra`,
          format: random.pick(['form', 'rest']),
        });
      world.lyra.setOptions({ earlyAuthorisation: random.chance(0.5) });
      world.hasPrinter = 'printer' in config;
      await setUpNewFolder(world.path, config);
      world.witness = openWitness(world);
    },
    [Symbol.dispose]() {
      world.witness?.close();
      rmSync(world.path, { recursive: true, force: true });
    },
  };
  return world;
}
