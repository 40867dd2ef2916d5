import { isUnattended } from '../../shared/contract/command.ts';
import { ONLINE_SERVICES } from '../../shared/means.ts';
import type { TerminalReport } from '../../shared/site/wire.ts';
import type { Wire } from '../connectors/card-terminal/client.ts';
import { createPrinter } from '../connectors/devices/create-printer.ts';
import type { Receiver, startListener } from '../connectors/notifications/listener.ts';
import type { openLink } from '../connectors/printer/link.ts';
import type { Printer, PrinterStatus } from '../connectors/printer/printer.ts';
import type { DataFolder } from '../office/set-up/data-folder.ts';
import { byBalance } from '../payments/balance/by-balance.ts';
import type { PaymentPage } from '../payments/lyra/payment-page.ts';
import { createPayments, type Payments } from '../payments/payments.ts';
import { withTimeline } from '../payments/provider-calls.ts';
import type { Core, Handlers } from '../platform/core/core.ts';
import { createEvents } from '../platform/core/events.ts';
import { clockJudged, createTimekeeper } from '../platform/core/timekeeper.ts';
import { createQueue, type JobKind, type Worker } from '../platform/store/queue.ts';
import { type Clock, systemClock } from '../platform/system/clock.ts';
import type { Computer } from '../platform/system/computer.ts';
import { isDiskFull } from '../platform/system/disk.ts';
import { type Network, systemNetwork } from '../platform/system/http.ts';
import { type NewId, randomId } from '../platform/system/ids.ts';
import type { Keys } from '../platform/system/keys.ts';
import type { Log } from '../platform/system/log.ts';
import type { Progress } from '../platform/system/long-work.ts';
import { createWindowFiles, type WindowFiles } from '../platform/window-files/window-files.ts';
import { reviewToReport } from '../screens/review/elsewhere.ts';
import type { Shop, ShopOptions } from '../screens/shop/shop.ts';
import { type Surroundings, unseenSurroundings } from '../screens/till/status.ts';
import { hasBadges } from '../selling/badges/reading.ts';
import { AT_KIOSK, createSession, type Session } from '../selling/staff/session.ts';
import { copiesOf } from './copies.ts';
import { createDesk, type Desk, type User, windowRoleOf } from './desk.ts';
import { type Connections, connectProviders } from './providers.ts';
import { createPublisher, type Publisher, type ViewBuilders } from './publisher.ts';
import { connectSite, type Site, type SiteParts } from './site.ts';
import { wireEvents } from './wiring.ts';

export interface FrameOptions {
  /** The name of whoever needs no PIN, having just given it. */
  signedIn?: string | undefined;
  /** Commands that must keep working while the app is rebuilt after a change of settings. */
  commands?: Partial<Handlers>;
  simulatorUrl?: string;
  shop?: ShopOptions | undefined;
  computer?: Computer | undefined;
  clock?: Clock;
  newId?: NewId;
  network?: Network;
  /** Stand-ins for the sockets, which run on real time. */
  links?: { cardTerminal: Wire; printer: typeof openLink; listener: typeof startListener };
  reachHub?: SiteParts['reachHub'];
  isDiskFull?: () => boolean;
  /** Leaves backups and archives in the queue. They wait for real threads, which a run on virtual time cannot replay. */
  postponesBackups?: boolean;
}

/** One job of a terminal, such as selling or watching its devices. It is running once it has been made. */
export interface Part {
  commands?: Partial<Handlers>;
  views?: Partial<ViewBuilders>;
  /** Workers that wait while the clock is wrong. */
  workers?: Workers;
  /** Workers that move no money, and so run at any date. */
  undatedWorkers?: Workers;
  /** Whether a customer is in the middle of something that a restart or a lock would cut short. */
  isBusy?(): boolean;
  /** These two let a part open Lyra's page for orders of its own, and take their notifications. */
  withPages?(page: PaymentPage): PaymentPage;
  withNotifications?(receive: Receiver): Receiver;
  withoutTurnstile?<Result>(work: () => Promise<Result>): Promise<Result>;
  shop?: Shop;
  /** What it adds to the terminal's report to its site. */
  report?(): Pick<TerminalReport, 'shop'>;
  /** Runs once the queue has started. */
  resume?(): void;
  stop?(): Promise<unknown>;
  /** Runs last, when what `stop` waits for has ended or has been given up. */
  abort?(): void;
}

export type Workers = Partial<Record<JobKind, Worker>>;

/** A terminal's purpose, such as till or kiosk, and the parts that it needs for it. */
export interface Duty {
  /** Who uses the terminal. A script needs no PIN, and only a manager's unlocks a kiosk's or a gate's window. */
  user: User;
  /** Who the journal names while nobody is signed in. */
  nobody: string;
  /** Whether the terminal sells where no staff can see its card terminal. */
  unattended?: true;
  prints: boolean;
  /** The parts are made in this order. */
  parts: ((frame: Frame) => Part)[];
}

/** The services that all the parts of a terminal share. */
export interface Frame {
  core: Core;
  user: User;
  /** Null for a terminal that has never needed a hub. */
  site: Site | null;
  keys: Keys;
  keysSealed: boolean;
  options: FrameOptions;
  connections: Connections;
  payments: Payments;
  session: Session;
  printer: Printer | null;
  windowFiles: WindowFiles;
  views: Publisher;
  surroundings: Surroundings;
  notice(change: Partial<Surroundings>): void;
  desk: Desk;
  onProgress: Progress;
  /** The caller of `createFrame` fills this list, as it makes each part. */
  parts: Part[];
  isBusy(): boolean;
}

export function createFrame(folder: DataFolder, duty: Duty, options: FrameOptions, log: Log): Frame {
  const { path, store, settings, keys, keysSealed } = folder;
  const parts: Part[] = [];
  const refresh = (): void => views.refresh();
  const isBusy = (): boolean => parts.some((part) => part.isBusy?.());
  const events = createEvents(store, log);
  const timekeeper = createTimekeeper(store, options.clock ?? systemClock, {
    expectsProviders: () => ONLINE_SERVICES.some((service) => connections.checks[service] !== undefined),
    onNews: () => events.emit(clockJudged, undefined),
  });
  const { clock } = timekeeper;
  const connections = connectProviders(folder, {
    clock,
    unattended: duty.unattended ?? false,
    wire: options.links?.cardTerminal,
    network: (service) => timekeeper.listenTo(service, options.network ?? systemNetwork),
  });
  const patience = isUnattended(windowRoleOf(duty.user))
    ? AT_KIOSK
    : { idleMs: settings.autoLockMinutes * 60_000, isBusy };
  const session = createSession(store, clock, patience, refresh);
  const core: Core = {
    ...{ path, store, settings, clock, timekeeper, events, log },
    newId: options.newId ?? randomId,
    methods: hasBadges(folder) ? [...connections.methods, 'balance'] : connections.methods,
    queue: createQueue(store, clock, log),
    journalKey: keys.journal,
    ticketKey: keys.tickets,
    operator: () => session.member()?.name ?? duty.nobody,
    manager: () => (session.member()?.role === 'manager' ? core.operator() : null),
    isDiskFull: options.isDiskFull ?? (() => isDiskFull(path)),
  };
  const views = createPublisher(core);
  store.onCommit(refresh);
  events.on(clockJudged, refresh);

  const surroundings = unseenSurroundings(core, connections.checks);
  function notice(change: Partial<Surroundings>): void {
    Object.assign(surroundings, change);
    refresh();
  }
  const address = duty.prints ? settings.printer?.address : undefined;
  const onStatus = ({ state }: PrinterStatus): void => notice({ printer: state });
  const printer = address ? createPrinter(address, onStatus, options.links?.printer) : null;
  const balance = byBalance(core, () => site);
  const payments = createPayments(core, withTimeline(core, { ...connections.providers, balance }));
  wireEvents(core, payments);
  const desk = createDesk(core, session, duty.user, refresh);
  const site: Site | null = connectSite(folder, core, {
    nobody: duty.nobody,
    copies: copiesOf(core),
    reachHub: options.reachHub,
    onChange: refresh,
    report: () => ({
      running: duty.user !== 'script',
      printer: surroundings.printer,
      outage: views.view('kiosk')?.outage ?? null,
      review: reviewToReport(core),
      ...parts.find((part) => part.report)?.report?.(),
    }),
  });
  return {
    user: duty.user,
    ...{ core, site, keys, keysSealed, options, connections, payments, session, printer },
    ...{ views, surroundings, notice, desk, parts, isBusy },
    onProgress: desk.showProgress,
    windowFiles: createWindowFiles(path),
  };
}
