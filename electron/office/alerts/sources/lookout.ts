import type { AlertEvent, EventType } from '../../../../shared/alerts/events.ts';
import { LISTED_MAX, type PrinterState, type ServiceState } from '../../../../shared/contract/views.ts';
import type { Outage } from '../../../../shared/kiosk.ts';
import { isConnect, isThroughLyra } from '../../../../shared/means.ts';
import { DAY_MS } from '../../../../shared/moment.ts';
import { captureDeadline } from '../../../payments/ancv/transactions.ts';
import { loadAttempt } from '../../../payments/attempts.ts';
import { captures } from '../../../payments/captures.ts';
import { dueDoubts } from '../../../payments/doubts.ts';
import { validationDeadline } from '../../../payments/lyra/orders.ts';
import type { Core } from '../../../platform/core/core.ts';
import { type Routine, repeat } from '../../../platform/system/clock.ts';
import { warningFrom } from '../../../selling/follow-ups/deposits.ts';
import { announce, rearm } from '../announce.ts';
import { purgeHistory } from '../retention.ts';
import { rulesFor } from '../rules.ts';
import { aboutAttempt } from './payments.ts';

// Events that no transaction causes: they come of time passing, or of a state that lasts.

const LOOK_MS = 60_000;
/** A fault is told once it was seen this many times in a row, so changing a roll tells nobody. */
const LOOKS_TO_TELL = 3;
/** A fault is over once it was not seen this many times, so one that comes and goes is told once. */
const LOOKS_TO_END = 30;
const LASTING = 'lasting';

export interface Sight {
  printer: PrinterState;
  lyra: ServiceState;
  /** Why the kiosk is out of service. Null if it is not, or if the terminal is no kiosk. */
  outage: Outage | null;
}

type Reading = 'faulty' | 'well' | 'unknown';

/** Announces a fault that lasts. The announcement is stored, so a restart does not repeat it. */
function lastingFault(core: Core, type: EventType): (reading: Reading, facts?: Partial<AlertEvent>) => void {
  let [last, times]: [Reading, number] = ['unknown', 0];
  return (reading, facts) => {
    [last, times] = [reading, reading === last ? times + 1 : 1];
    if (reading === 'faulty' && times >= LOOKS_TO_TELL)
      announce(core, { ...facts, type, occurrence: LASTING });
    if (reading === 'well' && times === LOOKS_TO_END) rearm(core.store, type, LASTING);
  };
}

function paperReading(printer: PrinterState): Reading {
  if (printer === 'paper-low' || printer === 'paper-out') return 'faulty';
  return printer === 'ready' ? 'well' : 'unknown';
}

function kioskReading(outage: Outage | null): Reading {
  if (outage === null) return 'well';
  return outage === 'closed' || outage === 'full' || outage === 'starting' ? 'unknown' : 'faulty';
}

/** Only Lyra's answer to our own call counts. Anyone can send a notification with a wrong signature. */
function keyReading(lyra: ServiceState): Reading {
  if (lyra.kind === 'down' && lyra.cause === 'LYRA_INT_905') return 'faulty';
  return lyra.kind === 'ready' ? 'well' : 'unknown';
}

/** A doubt is told when « À vérifier » shows it, since most clear by themselves before then. */
function tellUnknownPayments(core: Core): void {
  for (const id of dueDoubts(core.store, core.clock.now(), LISTED_MAX)) {
    const attempt = loadAttempt(core.store, id);
    const cause = attempt.state.status === 'unknown' ? attempt.state.cause : undefined;
    announce(core, { ...aboutAttempt(core, attempt), type: 'payment.unknown', occurrence: id, cause });
  }
}

function tellDueCaptures(core: Core): void {
  const now = core.clock.now();
  for (const { attemptId, status } of captures(core.store)) {
    const attempt = loadAttempt(core.store, attemptId);
    const byCard = isThroughLyra(attempt.method);
    if (!byCard && !isConnect(attempt.method)) continue;
    const deadline = byCard ? validationDeadline(core.settings.lyra, attempt) : captureDeadline(attempt);
    const from = byCard ? deadline - DAY_MS : warningFrom(attempt);
    if (status !== 'stuck' && from <= now && now < deadline)
      announce(core, {
        ...aboutAttempt(core, attempt),
        type: 'capture.due',
        occurrence: attemptId,
        deadline,
      });
  }
}

export function keepLookout(core: Core, see: () => Sight): Routine {
  const { store, clock } = core;
  const paper = lastingFault(core, 'printer.paper-low');
  const kiosk = lastingFault(core, 'kiosk.out-of-service');
  const key = lastingFault(core, 'key.refused');
  let purgedAt = Number.NEGATIVE_INFINITY;

  return repeat(clock, async () => {
    try {
      const { printer, lyra, outage } = see();
      paper(paperReading(printer));
      kiosk(kioskReading(outage), { source: 'kiosk', outage: outage ?? undefined });
      key(keyReading(lyra));
      if (rulesFor(store, 'payment.unknown').length > 0) tellUnknownPayments(core);
      if (rulesFor(store, 'capture.due').length > 0) tellDueCaptures(core);
      if (Math.abs(clock.now() - purgedAt) >= DAY_MS && core.timekeeper.isSure()) {
        purgedAt = clock.now();
        purgeHistory(store, purgedAt);
      }
    } catch (error) {
      core.log.error({ err: error }, 'alerts could not be looked for');
    }
    return LOOK_MS;
  });
}
