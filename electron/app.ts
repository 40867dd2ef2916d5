import type { Reply } from '../shared/contract/bridge.ts';
import type { Role, Screen } from '../shared/contract/commands.ts';
import type { Views } from '../shared/contract/views.ts';
import { findPicture, type Picture } from './catalog/pictures.ts';
import { catalogCommands, categories } from './catalog/products.ts';
import type { Core, Handlers } from './core.ts';
import { createPrinter } from './devices/printer/printer.ts';
import { dispatch } from './dispatch.ts';
import { createKiosk, type Kiosk } from './kiosk/kiosk.ts';
import { endVisit } from './kiosk/lifecycle.ts';
import { readVisit } from './kiosk/visit.ts';
import { ancvReceiver } from './notifications/from-ancv.ts';
import { lyraReceiver } from './notifications/from-lyra.ts';
import { startListener } from './notifications/listener.ts';
import { giveBacksView } from './payments/give-backs.ts';
import { createPaymentPage, type PageContext, type PaymentPage } from './payments/lyra/payment-page.ts';
import { createPayments, type Payments } from './payments/payments.ts';
import { printJobViews } from './printing/print-jobs.ts';
import { checksOf, connectProviders } from './providers.ts';
import { createPublisher, type Publisher, type ViewListener } from './publisher.ts';
import { refundCommands } from './refunds/refunds.ts';
import { reviewCommands } from './review/commands.ts';
import { reviewView } from './review/review.ts';
import { visibleTo } from './roles.ts';
import { completeIfPaid } from './sales/completion.ts';
import { historyCommands } from './sales/history.ts';
import { lastCompleted, loadSale } from './sales/sales.ts';
import type { DataFolder } from './settings/data-folder.ts';
import { createQueue } from './store/queue.ts';
import { type Clock, systemClock } from './system/clock.ts';
import type { Network } from './system/http.ts';
import { type NewId, randomId } from './system/ids.ts';
import { openLog } from './system/log.ts';
import type { Listening } from './system/tcp.ts';
import { controlCommands, controlView } from './tickets/control.ts';
import { basketCommands } from './till/basket-commands.ts';
import { printCommands } from './till/print-commands.ts';
import { saleCommands } from './till/sale-commands.ts';
import { readScreen } from './till/screen.ts';
import { type Surroundings, unseenSurroundings, watchSurroundings } from './till/status.ts';
import { tillCommands } from './till/till-commands.ts';
import { parkedView, terminalView, tillView } from './till/views.ts';
import { workersOf } from './workers.ts';

export interface AppOptions {
  operator: string;
  /**
   * The demo is a till and a kiosk at once. A single command watches no service and no device, and prints only if it
   * is asked to.
   */
  duty: 'till' | 'kiosk' | 'demo' | 'command' | 'printing-command';
  simulatorUrl?: string;
  clock?: Clock;
  newId?: NewId;
  network?: Network;
}

export interface App {
  core: Core;
  payments: Payments;
  paymentPage: PaymentPage | null;
  /** That of this terminal's own window. */
  role: Role;
  simulatorUrl: string | null;
  snapshot(): Views;
  subscribe(role: Role, listener: ViewListener): () => void;
  call(role: Role, call: unknown): Reply;
  /** What a serial scanner read, for the screen that last asked for it. */
  scanned(text: string): void;
  picture(path: string): Picture | undefined;
  /** Opens the port for notifications, if one is set up. When it cannot, it rejects, and the terminal goes on without. */
  listen(): Promise<void>;
  /** Leaves the folder open. Whatever is unfinished stays in the queue, for the next start. */
  close(): Promise<void>;
}

/** Closing waits this long for calls under way. Cutting one short is no worse than a crash, which is safe. */
const CLOSE_GRACE_MS = 2000;

/** Builds the core from its parts, and resumes whatever the last run left unfinished. */
export function createApp(folder: DataFolder, options: AppOptions): App {
  const { operator, duty, simulatorUrl = null, clock = systemClock, newId = randomId } = options;
  const { store, settings, keys } = folder;
  const { log, close: closeLog } = openLog(folder.path);
  const queue = createQueue(store, clock, log);
  const connections = connectProviders(folder, clock, options.network);
  const { providers, methods, lyra, formKey } = connections;
  const secrets = { journalKey: keys.journal, ticketKey: keys.tickets };
  const core: Core = { store, queue, clock, newId, log, settings, methods, operator, ...secrets };
  const payments = createPayments(core, providers, (saleId) => completeIfPaid(core, saleId));

  const unattended = duty === 'kiosk' || duty === 'demo';
  const checks = checksOf(connections, unattended);
  const surroundings = unseenSurroundings(core, checks);
  const refresh = (): void => views.refresh();
  function notice(change: Partial<Surroundings>): void {
    Object.assign(surroundings, change);
    refresh();
  }
  const printer =
    settings.printer && duty !== 'command'
      ? createPrinter(settings.printer.address, ({ state }) => notice({ printer: state }))
      : null;
  const kiosk = unattended ? createKiosk(core, payments, { surroundings, printer, refresh }) : null;
  // A folder that was last run as a kiosk may hold a visit that nothing would now end.
  if (duty === 'till' && readVisit(core).saleId !== null) endVisit(core, payments, 'fault');
  const views = viewsOf(core, surroundings, kiosk, simulatorUrl);
  store.onCommit(refresh);

  const role = duty === 'kiosk' ? 'kiosk' : 'cashier';
  const acting = (given: Role): Role => (given === 'kiosk' && kiosk?.staff.isUnlocked() ? 'cashier' : given);
  let scanning: Screen = duty === 'kiosk' ? 'kiosk' : 'till';
  const handlers: Partial<Handlers> = {
    ...handlersOf(core, payments),
    ...kiosk?.commands,
    'system.take-scanner'({ screen }) {
      scanning = screen;
    },
  };
  function call(given: Role, request: unknown): Reply {
    kiosk?.staff.keepAlive();
    return dispatch(core, handlers, acting(given), request);
  }
  function scanned(text: string): void {
    const screen = acting(role) === 'kiosk' ? 'kiosk' : scanning;
    call(role, { name: `${screen}.scan`, input: { text } });
  }

  const watch = duty.endsWith('command')
    ? null
    : watchSurroundings(core, { checks, printer, onScan: scanned }, notice);
  queue.start(workersOf(core, { payments, providers, lyra, printer, watch }));

  const orderOf = (saleId: string): ReturnType<PageContext['orderOf']> => {
    const { basket, origin } = loadSale(store, saleId);
    return {
      lines: basket.lines,
      language: (origin === 'kiosk' ? readVisit(core) : readScreen(core)).language,
    };
  };
  let listener: Listening | null = null;
  return {
    core,
    payments,
    paymentPage: lyra && formKey ? createPaymentPage(core, payments, lyra, { formKey, orderOf }) : null,
    role,
    simulatorUrl,
    snapshot: views.snapshot,
    subscribe: (given, listen) => views.subscribe((changed) => listen(visibleTo(acting(given), changed))),
    call,
    scanned,
    picture: (path) => findPicture(store, path),
    async listen() {
      if (!settings.notifications) return;
      const receivers = {
        ancv: ancvReceiver(core),
        ...(lyra && { lyra: lyraReceiver(core, payments, lyra, keys.lyra ?? {}) }),
      };
      listener = await startListener(settings.notifications, receivers, log).catch((error) => {
        if (lyra && !checks.lyra) notice({ lyra: { kind: 'down', cause: 'LISTENER_DOWN' } });
        throw error;
      });
    },
    async close() {
      views.close();
      const { promise: graceOver, resolve } = Promise.withResolvers<void>();
      const timer = setTimeout(resolve, CLOSE_GRACE_MS);
      await Promise.race([
        Promise.all([listener?.close(), kiosk?.stop(), queue.stop(), watch?.stop()]),
        graceOver,
      ]);
      clearTimeout(timer);
      closeLog();
    },
  };
}

function handlersOf(
  core: Core,
  payments: Payments,
): Omit<Handlers, `kiosk.${string}` | 'system.take-scanner'> {
  return {
    'system.ping': () => ({ now: core.clock.now() }),
    ...catalogCommands(core.store),
    ...basketCommands(core),
    ...saleCommands(core, payments),
    ...tillCommands(core, payments),
    ...historyCommands(core.store),
    ...refundCommands(core),
    ...printCommands(core),
    ...reviewCommands(core, payments),
    ...controlCommands(core),
  };
}

function viewsOf(
  core: Core,
  surroundings: Surroundings,
  kiosk: Kiosk | null,
  simulatorUrl: string | null,
): Publisher {
  const { store } = core;
  const terminal = terminalView(core, categories(store), simulatorUrl);
  return createPublisher(core, {
    terminal: () => terminal,
    till: () => tillView(core),
    kiosk: () => kiosk?.view() ?? null,
    control: () => controlView(core),
    parked: () => parkedView(core),
    giveBacks: () => giveBacksView(store),
    status: () => ({ ...surroundings, printJobs: printJobViews(store), lastSale: lastCompleted(store) }),
    review: () => reviewView(core),
  });
}
