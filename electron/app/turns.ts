import { isOnDevice, outsideServiceOf, SERVICES, type Service } from '../../shared/means.ts';
import { isUnsettled } from '../../shared/payment.ts';
import { type Attempt, attemptsOf, hasReachedProvider, loadAttempt } from '../payments/attempts.ts';
import { isAwaited, needsProvider } from '../payments/machine.ts';
import type { Networks } from '../payments/provider.ts';
import type { Core } from '../platform/core/core.ts';
import { createLane } from '../platform/store/lane.ts';
import type { TurnOf } from '../platform/store/queue.ts';

/**
 * Which provider each job calls, and how soon it must. The payment of a customer at the counter waits for nothing.
 * Money to return or to claim comes next, with any job that a buyer or a notification has prompted, and routine reads last.
 */
export function turnsOf({ store, clock }: Core, networks: Networks): TurnOf {
  const lanes = new Map(
    SERVICES.map((service) => [service, createLane(clock, networks[service].pauseLeftMs)]),
  );

  function turnAt(service: Service | null, goesFirst: boolean): ReturnType<TurnOf> {
    const lane = service && lanes.get(service);
    return lane ? { lane, goesFirst } : null;
  }

  function turnOf(attempt: Attempt | undefined, goesFirst: boolean): ReturnType<TurnOf> {
    return attempt && !isOnDevice(attempt.method)
      ? turnAt(outsideServiceOf(attempt.method), goesFirst)
      : null;
  }

  return (kind, subject) => {
    switch (kind) {
      case 'payment': {
        const attempt = loadAttempt(store, subject);
        if (attempt.notes.online) return callsProvider(attempt) ? turnOf(attempt, false) : null;
        if (isAwaited(attempt) && !attempt.notes.remote) return null;
        return turnOf(attempt, isUnsettled(attempt.state) && attempt.state.progress.step === 'confirm');
      }
      case 'give-back':
      case 'capture':
        return turnOf(loadAttempt(store, subject), true);
      case 'second-opinion':
      case 'last-look':
      case 'deferred':
        return turnOf(loadAttempt(store, subject), false);
      case 'restored':
        return turnOf(attemptsOf(store, subject).at(-1), false);
      case 'token':
        return turnAt('lyra', false);
      default:
        return null;
    }
  };
}

/** Lyra knows nothing of a payment until its form has left. */
function callsProvider(attempt: Attempt): boolean {
  return needsProvider(attempt) && (attempt.method !== 'card-form' || hasReachedProvider(attempt));
}
