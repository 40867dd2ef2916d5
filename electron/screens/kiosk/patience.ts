import type { Step } from '../../../shared/payment.ts';
import type { KioskSettings } from '../../platform/settings/settings.ts';
import type { Visit } from './visit.ts';

// How long the kiosk waits. Each limit runs from the last thing that happened, and outlasts the countdown on screen.

/** Finding a phone, photographing tickets or noting a reference takes longer than choosing, and touches nothing. */
const HANDS_BUSY = 3;
/** Typing a card's number and passing the bank's check take longer still, away from the kiosk's warning. */
const ON_CARD_PAGE = 6;

/**
 * How many idle times each step of a payment gets. A step is `timed` when the visitor is known to be paying and
 * someone else keeps the time: the kiosk then waits to the end of that time too.
 */
const STEPS: Record<Step, { idleTimes: number; timed?: true }> = {
  starting: { idleTimes: HANDS_BUSY },
  scan: { idleTimes: HANDS_BUSY },
  'scan-again': { idleTimes: HANDS_BUSY },
  adjust: { idleTimes: HANDS_BUSY, timed: true },
  confirm: { idleTimes: HANDS_BUSY, timed: true },
  'open-page': { idleTimes: HANDS_BUSY },
  page: { idleTimes: ON_CARD_PAGE },
  link: { idleTimes: ON_CARD_PAGE },
  verifying: { idleTimes: ON_CARD_PAGE, timed: true },
  terminal: { idleTimes: HANDS_BUSY, timed: true },
};

const HANDS_BUSY_STAGES: Visit['stage'][] = ['printing', 'no-paper', 'on-screen', 'at-counter'];

/** A payment made in the countdown's last second is learnt of only at the next read, which can take this long. */
const LAST_READ_MS = 15_000;

/** When the visit ends by its countdown, unless something happens first. Null when nobody is there. */
export function endOf(visit: Visit, { idleSeconds, warningSeconds }: KioskSettings): number | null {
  const { activeAt, awaited } = visit;
  if (activeAt === null) return null;
  const warningMs = warningSeconds * 1000;
  const idleEnd = activeAt + idleTimesOf(visit) * idleSeconds * 1000 + warningMs;
  if (!awaited?.expiresAt || !STEPS[awaited.step].timed) return idleEnd;
  return Math.max(idleEnd, awaited.expiresAt + warningMs);
}

function idleTimesOf({ stage, awaited, ending, hasSlip }: Visit): number {
  if (stage === 'thanks' || stage === 'collecting') return 0;
  // With no slip, the screen is the only place for the reference that the counter will ask for.
  if (stage === 'ended') return ending?.atCounter && !hasSlip ? HANDS_BUSY : 0;
  if (HANDS_BUSY_STAGES.includes(stage)) return HANDS_BUSY;
  return awaited ? STEPS[awaited.step].idleTimes : 1;
}

export function hasRunOut(visit: Visit, settings: KioskSettings, now: number): boolean {
  const endsAt = endOf(visit, settings);
  if (endsAt === null) return false;
  // A clock that was set back must not prolong a visit.
  return now >= endsAt + (visit.awaited ? LAST_READ_MS : 0) || now < (visit.activeAt ?? 0) - 60_000;
}
