import type { Role } from '../../shared/contract/command.ts';
import type { Member } from '../../shared/contract/office.ts';
import type { Views } from '../../shared/contract/views.ts';
import { ONLINE_SERVICES } from '../../shared/means.ts';
import { onRightClock } from '../books/day/wrong-clock.ts';
import type { DataFolder } from '../office/set-up/data-folder.ts';
import type { PaymentPage } from '../payments/lyra/payment-page.ts';
import type { Payments } from '../payments/payments.ts';
import type { Core } from '../platform/core/core.ts';
import { secretsIn } from '../platform/system/keys.ts';
import { openLog } from '../platform/system/log.ts';
import type { Listening } from '../platform/system/tcp.ts';
import { withPlaces } from '../screens/slots/commands.ts';
import { findPicture, type Picture } from '../selling/catalog/pictures.ts';
import { memberNamed } from '../selling/staff/members.ts';
import type { Answer } from './dispatch.ts';
import { DUTIES, type DutyName } from './duties.ts';
import { createFrame, type Duty, type FrameOptions, type Part, type Workers } from './frame.ts';
import { listenToProviders, paymentPageOf } from './inbound.ts';
import type { Publisher, ViewListener } from './publisher.ts';
import { subscribeAs } from './roles.ts';
import { type Site, throughHub } from './site.ts';
import { unlessRetired } from './succession.ts';
import { turnsOf } from './turns.ts';

export interface AppOptions extends FrameOptions {
  duty: DutyName;
}

export interface App {
  core: Core;
  site: Site | null;
  payments: Payments;
  paymentPage: PaymentPage | null;
  shop: Part['shop'];
  member(): Member | null;
  /** Whether a customer is paying, or being refunded on the card terminal. */
  isBusy(): boolean;
  snapshot(): Views;
  view: Publisher['view'];
  /** `role` is the window's: `cashier` for any that staff use, whoever is signed in. */
  subscribe(role: Role, listener: ViewListener): () => void;
  call(role: Role, call: unknown): Answer;
  /** Hands a serial scanner's text to the screen that last asked for scans. */
  scanned(text: string): void;
  picture(path: string): Picture | undefined;
  withoutTurnstile: Part['withoutTurnstile'];
  /** Asks each provider the time, once and briefly. A single command needs this, as it watches none. */
  askTheTime(): Promise<void>;
  /** Opens the port for notifications, if one is set up. If it rejects, the terminal still works. */
  listen(): Promise<void>;
  /** Stops the app, but leaves its folder open. Unfinished work stays in the queue for the next start. */
  close(): Promise<void>;
}

/** How long to wait for calls that nothing depends on. Cutting one short is as safe as a crash. */
const GRACE_MS = 2000;

async function withinGrace(calls: Promise<unknown>): Promise<void> {
  const { promise: graceOver, resolve } = Promise.withResolvers<void>();
  const timer = setTimeout(resolve, GRACE_MS);
  await Promise.race([calls, graceOver]).finally(() => clearTimeout(timer));
}

/** Builds a terminal from the parts of its duty, and resumes whatever the last run left unfinished. */
export function createApp(folder: DataFolder, options: AppOptions): App {
  const duty: Duty = DUTIES[options.duty];
  const { log, close: closeLog } = openLog(folder.path, secretsIn(folder.keys));
  const frame = createFrame(folder, duty, options, log);
  const { core, site, payments, connections, session, views, desk, parts } = frame;

  const dated: Workers = {};
  const undated: Workers = {};
  views.add(desk.views);
  for (const make of duty.parts) {
    const part = make(frame);
    parts.push(part);
    desk.add(withPlaces(core, site, throughHub(site, part.commands ?? {})));
    views.add(part.views ?? {});
    Object.assign(dated, part.workers);
    Object.assign(undated, part.undatedWorkers);
  }
  desk.add(options.commands ?? {});
  const workers = { ...onRightClock(core, unlessRetired(frame, dated)), ...undated };
  core.queue.start(workers, turnsOf(core, connections.networks));
  for (const part of parts) part.resume?.();
  const first = options.signedIn === undefined ? undefined : memberNamed(core.store, options.signedIn);
  if (first) session.enter(first.id);

  let listener: Listening | null = null;
  return {
    core,
    site,
    payments,
    paymentPage: paymentPageOf(frame),
    shop: parts.find((part) => part.shop)?.shop,
    member: session.member,
    isBusy: frame.isBusy,
    snapshot: views.snapshot,
    view: views.view,
    subscribe: (window, listen) => subscribeAs(views, () => desk.acting(window), listen),
    call: desk.call,
    scanned: desk.scanned,
    picture: (address) => findPicture(core.store, address),
    withoutTurnstile: parts.find((part) => part.withoutTurnstile)?.withoutTurnstile,
    async askTheTime() {
      await withinGrace(Promise.all(ONLINE_SERVICES.map((service) => connections.checks[service]?.())));
      core.timekeeper.stopWaiting();
    },
    async listen() {
      listener = await listenToProviders(frame);
    },
    async close() {
      views.close();
      session.lock();
      await withinGrace(
        Promise.all([listener?.close(), core.queue.stop(), ...parts.map((part) => part.stop?.())]),
      );
      for (const part of parts) part.abort?.();
      closeLog();
    },
  };
}
