import { KIOSK_OPERATOR } from '../../shared/journal/entries.ts';
import { Refusal } from '../../shared/refusal.ts';
import { closeOnTime } from '../books/day/closings.ts';
import { createCourier } from '../office/alerts/courier.ts';
import { keepLookout } from '../office/alerts/sources/lookout.ts';
import { createSafekeeping } from '../office/backups/safekeeping.ts';
import { keepUpToDate } from '../office/backups/updates.ts';
import { createPayouts } from '../office/payouts/payouts.ts';
import { loadAttempt } from '../payments/attempts.ts';
import { reconcile } from '../payments/lyra/reconcile.ts';
import { clockJudged } from '../platform/core/timekeeper.ts';
import type { JobResult } from '../platform/store/queue.ts';
import { type Routine, repeat } from '../platform/system/clock.ts';
import { createAcceptance } from '../screens/acceptance/acceptance.ts';
import { endVisit } from '../screens/kiosk/ending.ts';
import { createKiosk } from '../screens/kiosk/kiosk.ts';
import { readVisit } from '../screens/kiosk/visit.ts';
import { announceSilence, watchSite } from '../screens/site/watch.ts';
import { serviceHeard, watchSurroundings } from '../screens/till/status.ts';
import { endTraining, trainingCommands } from '../screens/till/training.ts';
import { readFromSite, withRight } from '../selling/refunds/elsewhere.ts';
import { loadReceiptFormats } from '../selling/sales/receipts.ts';
import { markDelivered } from '../selling/tickets/custody.ts';
import { cede } from '../site/hand-over.ts';
import { mailWorker } from '../site/mail.ts';
import { ticketSpent } from '../site/tickets.ts';
import type { Frame, Part } from './frame.ts';
import { BACKUP_LOOK_MS, HUB_KEEPER } from './hub-keeper.ts';
import { noticeReaders } from './inbound.ts';
import { shopMailReaders } from './shop.ts';
import { slotMailReaders } from './slots.ts';
import { scannedInOffice } from './staff-screens.ts';
import { stockMailReaders } from './stock.ts';

// The smaller parts that duties are made of. `paying.ts` and `staff-screens.ts` are the two large ones.

/** Closes days, months and years when their time has come. */
export function closings({ core }: Frame): Part {
  const closer = closeOnTime(core);
  core.events.on(clockJudged, closer.hurry);
  return { stop: closer.stop };
}

/** A job that needs the hub is tried again for as long as the hub is silent, or refuses. */
function untilAnswered(work: Promise<unknown>): Promise<JobResult> {
  return work.then(
    () => ({ kind: 'done' }),
    (error) => (error instanceof Refusal ? { kind: 'retry' } : Promise.reject(error)),
  );
}

/** Exchanges with the site's hub, where there is one. */
export function siteLink(frame: Frame): Part {
  const { core, site, payments } = frame;
  if (!site) return {};
  const { store } = core;
  core.events.on(ticketSpent, (ticketId) => markDelivered(store, ticketId));
  return {
    undatedWorkers: {
      'site-mail': mailWorker(core, {
        ...noticeReaders(frame),
        ...slotMailReaders(frame),
        ...stockMailReaders(frame),
        ...shopMailReaders(frame),
        cede: ({ saleId }) => cede(store, saleId),
        refunded: ({ saleId }) => core.queue.add('site-sale', saleId),
        inherit: () => core.queue.add('inheritance', ''),
        silent: (mail) => announceSilence(core, mail),
      }),
    },
    workers: {
      'site-sale': (saleId) => untilAnswered(readFromSite(core, site, saleId)),
      'site-books'(attemptId) {
        const { saleId } = loadAttempt(store, attemptId);
        return untilAnswered(
          withRight(core, site, { saleId, by: null }, () => reconcile(core, payments, attemptId)),
        );
      },
    },
    resume: site.start,
    stop: site.stop,
  };
}

/** Looks out for the site's other terminals. */
export function siteWatch({ core, site }: Frame): Part {
  return site ? { stop: watchSite(core, site).stop } : {};
}

export function training({ core, payments }: Frame): Part {
  return { commands: trainingCommands(core, payments) };
}

/** Visitors' money is real, so a kiosk ends the training that a run as a till left on, and starts none. */
export function noTraining({ core, payments }: Frame): Part {
  if (!core.timekeeper.isWrong()) endTraining(core, payments, KIOSK_OPERATOR);
  return { commands: { 'training.stop': trainingCommands(core, payments)['training.stop'] } };
}

/** A till has no kiosk timer, so it ends any visit left by a run as a kiosk. */
export function noVisitor({ core, payments }: Frame): Part {
  if (!core.timekeeper.isWrong() && readVisit(core).saleId !== null) endVisit(core, payments, 'fault');
  return {};
}

function kiosk(frame: Frame, locksWindow: boolean): Part {
  const { core, payments, options } = frame;
  const hasScreenKeyboard = options.computer?.hasScreenKeyboard ?? false;
  const { view, ...part } = createKiosk(core, payments, { ...frame, locksWindow, hasScreenKeyboard });
  return { ...part, views: { kiosk: view }, isBusy: () => readVisit(core).saleId !== null };
}

export const lockedKiosk = (frame: Frame): Part => kiosk(frame, true);
export const openKiosk = (frame: Frame): Part => kiosk(frame, false);

/** Backups and archives, and the updates that wait for a backup. */
export function backups(frame: Frame): Part {
  const { core, options, desk, views, surroundings, isBusy } = frame;
  function state(): object {
    const { status, review, day, safety } = views.snapshot();
    return { status, review, day, safety };
  }
  const safekeeping = createSafekeeping(core, { ...frame, state, hub: HUB_KEEPER });
  let looking: Routine | undefined;
  async function look(): Promise<number> {
    core.store.apart(safekeeping.backUpHubIfDue, (err) =>
      core.log.error({ err }, 'no backup could be queued'),
    );
    return BACKUP_LOOK_MS;
  }
  const updater = options.computer?.updater;
  const rule = { isBusy, refresh: views.refresh, idleMs: desk.idleMs, backUp: safekeeping.backUpNow };
  const updates = updater && keepUpToDate(core, updater, rule);
  return {
    commands: { ...safekeeping.commands, ...updates?.commands },
    views: {
      safety: () => safekeeping.view(surroundings.diskFull),
      ...(updates && { update: updates.view }),
    },
    workers: options.postponesBackups ? {} : safekeeping.workers,
    resume() {
      if (core.settings.site && frame.user !== 'script' && !options.postponesBackups)
        looking = repeat(core.clock, look);
    },
    stop: async () => void (await Promise.all([updates?.stop(), looking?.stop()])),
  };
}

/** Fetches ANCV's journals, and compares them with the sales. */
export function payouts(frame: Frame): Part {
  const { commands, worker, resume } = createPayouts(frame.core, { ...frame, secrets: frame.keys.sftp });
  return { commands, resume, workers: { journals: worker } };
}

/** Watches the services, the devices and the disk. */
export function watching({ core, connections: { checks }, printer, desk, notice }: Frame): Part {
  const watch = watchSurroundings(core, { checks, printer, onScan: desk.scanned }, notice);
  core.events.on(serviceHeard, ({ service, answered }) => watch.heard(service, answered));
  return { stop: watch.stop, resume: () => loadReceiptFormats(core) };
}

/** Sends the notification centre's messages, and looks for the events that only time causes. */
export function alerts({ core, keys, surroundings, views }: Frame): Part {
  const courier = createCourier(core, keys.mail);
  const lookout = keepLookout(core, () => ({
    printer: surroundings.printer,
    lyra: surroundings.lyra,
    outage: views.view('kiosk')?.outage ?? null,
  }));
  return { undatedWorkers: { delivery: courier.deliverNext }, stop: lookout.stop, abort: courier.stop };
}

/** « Recette », the installer's guided trial. */
export function acceptance({ core, keys, payments, surroundings, connections, windowFiles }: Frame): Part {
  const site = { core, payments, surroundings, keys, networks: connections.networks };
  const { worker, pages, scanned, ...rest } = createAcceptance(site, windowFiles);
  core.events.on(scannedInOffice, scanned);
  return { ...rest, views: { trialPages: pages }, workers: { acceptance: worker } };
}
