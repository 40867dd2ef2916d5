import type { Reply } from '../shared/contract/bridge.ts';
import type { Role } from '../shared/contract/commands.ts';
import { checkAncv } from './ancv/health.ts';
import { catalogCommands, categories } from './catalog/products.ts';
import type { Core, Handlers } from './core.ts';
import { createPrinter } from './devices/printer/printer.ts';
import { dispatch } from './dispatch.ts';
import { checkLyra } from './lyra/health.ts';
import { ancvReceiver } from './notifications/from-ancv.ts';
import { lyraReceiver } from './notifications/from-lyra.ts';
import { startListener } from './notifications/listener.ts';
import { loadAttempt } from './payments/attempts.ts';
import { giveBacksView } from './payments/give-backs.ts';
import { createPaymentPage, type PaymentPage } from './payments/lyra/payment-page.ts';
import { reconcile } from './payments/lyra/reconcile.ts';
import { createPayments, type Payments } from './payments/payments.ts';
import { secondOpinion } from './payments/second-opinion.ts';
import { capture, giveBackNext } from './payments/settlements.ts';
import { printJobViews } from './printing/print-jobs.ts';
import { printNext } from './printing/spooler.ts';
import { type Connections, connectProviders } from './providers.ts';
import { createPublisher, type Publisher } from './publisher.ts';
import { refundCommands } from './refunds/refunds.ts';
import { reviewCommands } from './review/commands.ts';
import { reviewView } from './review/review.ts';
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
import { basketCommands } from './till/basket-commands.ts';
import { isStillWanted, printCommands } from './till/print-commands.ts';
import { saleCommands } from './till/sale-commands.ts';
import { readScreen } from './till/screen.ts';
import { type Surroundings, unseenSurroundings, type Watched, watchSurroundings } from './till/status.ts';
import { tillCommands } from './till/till-commands.ts';
import { parkedView, terminalView, tillView } from './till/views.ts';

export interface AppOptions {
  operator: string;
  /** A till watches its services and devices. A single command does not, and prints only if it is asked to. */
  duty: 'till' | 'command' | 'printing-command';
  simulatorUrl?: string;
  clock?: Clock;
  newId?: NewId;
  network?: Network;
}

export interface App {
  core: Core;
  payments: Payments;
  paymentPage: PaymentPage | null;
  views: Pick<Publisher, 'snapshot' | 'subscribe'>;
  call(role: Role, call: unknown): Reply;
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
  const core: Core = {
    store,
    queue,
    clock,
    newId,
    log,
    settings,
    methods,
    journalKey: keys.journal,
    operator,
  };
  const payments = createPayments(core, providers, (saleId) => completeIfPaid(core, saleId));
  const handlers = handlersOf(core, payments);
  const call = (role: Role, request: unknown): Reply => dispatch(core, handlers, role, request);

  const checks = checksOf(connections);
  const surroundings = unseenSurroundings(core, checks);
  const views = viewsOf(core, surroundings, simulatorUrl);
  store.onCommit(views.refresh);
  function notice(change: Partial<Surroundings>): void {
    Object.assign(surroundings, change);
    views.refresh();
  }

  const printer =
    settings.printer && duty !== 'command'
      ? createPrinter(settings.printer.address, ({ state }) => notice({ printer: state }))
      : null;
  const onScan = (text: string): void => void call('cashier', { name: 'till.scan', input: { text } });
  const watch = duty === 'till' ? watchSurroundings(core, { checks, printer, onScan }, notice) : null;

  queue.start({
    async payment(attemptId) {
      const result = await payments.follow(attemptId);
      reconcile(core, payments, attemptId);
      const { method, state } = loadAttempt(store, attemptId);
      const silent = state.status === 'unknown';
      if (method !== 'card-terminal' && !(silent && state.needsManager))
        watch?.heard(method.startsWith('ancv') ? 'ancv' : 'lyra', !silent);
      return result;
    },
    'second-opinion': (attemptId) => secondOpinion(core, payments, providers, attemptId),
    'give-back': (attemptId) => giveBackNext(core, payments, providers, attemptId),
    capture: (attemptId) => capture(core, payments, providers, attemptId),
    ...(printer && { print: () => printNext(core, printer, (job) => isStillWanted(core, job)) }),
  });

  const paymentPage =
    lyra && formKey
      ? createPaymentPage(core, payments, lyra, {
          formKey,
          linesOf: (saleId) => loadSale(store, saleId).basket.lines,
          language: () => readScreen(core).language,
        })
      : null;

  let listener: Listening | null = null;
  return {
    core,
    payments,
    paymentPage,
    views,
    call,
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
      await Promise.race([Promise.all([listener?.close(), queue.stop(), watch?.stop()]), graceOver]);
      clearTimeout(timer);
      closeLog();
    },
  };
}

function handlersOf(core: Core, payments: Payments): Handlers {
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
  };
}

function viewsOf(core: Core, surroundings: Surroundings, simulatorUrl: string | null): Publisher {
  const { store } = core;
  const terminal = terminalView(core, categories(store), simulatorUrl);
  return createPublisher(core, {
    terminal: () => terminal,
    till: () => tillView(core),
    parked: () => parkedView(core),
    giveBacks: () => giveBacksView(store),
    status: () => ({ ...surroundings, printJobs: printJobViews(store), lastSale: lastCompleted(store) }),
    review: () => reviewView(core),
  });
}

function checksOf({ ancv, lyra }: Connections): Watched['checks'] {
  const rest = lyra?.client;
  return {
    ...(ancv && { ancv: async () => (await checkAncv(ancv)).state }),
    ...(rest && { lyra: () => checkLyra(rest, lyra.settings.mode) }),
  };
}
