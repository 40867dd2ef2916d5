import type { Reply } from '../shared/contract/bridge.ts';
import type { Role } from '../shared/contract/commands.ts';
import { type AncvClient, createAncvClient } from './ancv/client.ts';
import { type Network, systemNetwork } from './ancv/transport.ts';
import { catalogCommands, categories } from './catalog/products.ts';
import type { Core, Handlers } from './core.ts';
import { createPrinter } from './devices/printer/printer.ts';
import { dispatch } from './dispatch.ts';
import { ancvById } from './payments/ancv/by-id.ts';
import { ancvByQr } from './payments/ancv/by-qr.ts';
import { giveBack, giveBacksView } from './payments/give-backs.ts';
import { createPayments, type Payments } from './payments/payments.ts';
import type { Providers } from './payments/provider.ts';
import { printJobViews } from './printing/print-jobs.ts';
import { printNext } from './printing/spooler.ts';
import { createPublisher, type Publisher } from './publisher.ts';
import { reviewCommands, reviewView } from './review/review.ts';
import { completeIfPaid } from './sales/completion.ts';
import { isStillWanted, printCommands } from './sales/print-commands.ts';
import { lastCompleted } from './sales/sales.ts';
import type { DataFolder } from './settings/data-folder.ts';
import { createQueue } from './store/queue.ts';
import { type Clock, type Routine, systemClock } from './system/clock.ts';
import { type NewId, randomId } from './system/ids.ts';
import { openLog } from './system/log.ts';
import { basketCommands } from './till/basket-commands.ts';
import { saleCommands } from './till/sale-commands.ts';
import {
  type Surroundings,
  unseenSurroundings,
  watchAncv,
  watchPrinter,
  watchScanner,
} from './till/status.ts';
import { tillCommands } from './till/till-commands.ts';
import { parkedView, terminalView, tillView } from './till/views.ts';

export interface AppOptions {
  operator: string;
  /** A till watches ANCV and its devices. A single command does not, and prints only if it is asked to. */
  duty: 'till' | 'command' | 'printing-command';
  simulatorUrl?: string;
  clock?: Clock;
  newId?: NewId;
  network?: Network;
}

export interface App {
  core: Core;
  payments: Payments;
  views: Pick<Publisher, 'snapshot' | 'subscribe'>;
  call(role: Role, call: unknown): Reply;
  /** Leaves the folder open. Whatever is unfinished stays in the queue, for the next start. */
  close(): Promise<void>;
}

/** Closing waits this long for calls under way. Cutting one short is no worse than a crash, which is safe. */
const CLOSE_GRACE_MS = 2000;

export function ancvClientOf(
  { settings, keys }: DataFolder,
  network: Network = systemNetwork,
): AncvClient | null {
  return settings.ancv ? createAncvClient({ ...settings.ancv, key: keys.ancv ?? '' }, network) : null;
}

/** Builds the core from its parts, and resumes whatever the last run left unfinished. */
export function createApp(folder: DataFolder, options: AppOptions): App {
  const { operator, duty, simulatorUrl = null, clock = systemClock, newId = randomId } = options;
  const { store, settings } = folder;
  const { log, close: closeLog } = openLog(folder.path);
  const queue = createQueue(store, clock, log);
  const core: Core = { store, queue, clock, newId, log, settings, journalKey: folder.keys.journal, operator };

  const ancvClient = ancvClientOf(folder, options.network);
  const providers = providersOf(core, ancvClient);
  const payments = createPayments(core, providers, (saleId) => completeIfPaid(core, saleId));

  const handlers: Handlers = {
    'system.ping': () => ({ now: clock.now() }),
    ...catalogCommands(store),
    ...basketCommands(core),
    ...saleCommands(core, payments),
    ...tillCommands(core, payments),
    ...printCommands(core),
    ...reviewCommands(core, payments),
  };
  const call = (role: Role, request: unknown): Reply => dispatch(core, handlers, role, request);

  const surroundings = unseenSurroundings(core);
  const terminal = terminalView(core, categories(store), simulatorUrl);
  const views = createPublisher(core, {
    terminal: () => terminal,
    till: () => tillView(core),
    parked: () => parkedView(core),
    giveBacks: () => giveBacksView(store),
    status: () => ({ ...surroundings, printJobs: printJobViews(store), lastSale: lastCompleted(store) }),
    review: () => reviewView(core),
  });
  store.onCommit(views.refresh);
  function notice(change: Partial<Surroundings>): void {
    Object.assign(surroundings, change);
    views.refresh();
  }

  const printer =
    settings.printer && duty !== 'command'
      ? createPrinter(settings.printer.address, ({ state }) => notice({ printer: state }))
      : null;
  const routines: Routine[] = [];
  let ancvWatch: Routine | null = null;
  if (duty === 'till') {
    ancvWatch = ancvClient && watchAncv(core, ancvClient, (ancv) => notice({ ancv }));
    const scan = (text: string): void => void call('cashier', { name: 'till.scan', input: { text } });
    const watches = [
      ancvWatch,
      printer && watchPrinter(core, printer),
      watchScanner(core, scan, (scanner) => notice({ scanner })),
    ];
    routines.push(...watches.filter((watch) => watch !== null));
  }

  queue.start({
    async payment(attemptId) {
      const result = await payments.follow(attemptId);
      // A payment learns of an outage, or of its end, before the next routine check would.
      if ((result.kind === 'retry') === (surroundings.ancv.kind === 'ready')) ancvWatch?.hurry();
      return result;
    },
    'give-back': (id) => giveBack(core, providers, id),
    ...(printer && { print: () => printNext(core, printer, (job) => isStillWanted(core, job)) }),
  });

  return {
    core,
    payments,
    views,
    call,
    async close() {
      views.close();
      const { promise: graceOver, resolve } = Promise.withResolvers<void>();
      const timer = setTimeout(resolve, CLOSE_GRACE_MS);
      await Promise.race([
        Promise.all([queue.stop(), ...routines.map((routine) => routine.stop())]),
        graceOver,
      ]);
      clearTimeout(timer);
      closeLog();
    },
  };
}

function providersOf({ clock, settings }: Core, client: AncvClient | null): Providers {
  if (!client || !settings.ancv) return {};
  const ancv = { client, clock, terminalId: settings.terminalId, adjustable: settings.ancv.adjustable };
  return { 'ancv-qr': ancvByQr(ancv), 'ancv-id': ancvById(ancv) };
}
