import type { Trial } from '../../../shared/contract/settings-form.ts';
import { driveTurnstile } from '../../connectors/turnstile/turnstile.ts';
import type { TurnstileSettings } from '../../platform/settings/devices.ts';
import { systemClock } from '../../platform/system/clock.ts';

/** Unlocks the way in once and, where a contact reports it, waits for someone to walk through. */
export async function tryTurnstile(settings: TurnstileSettings): Promise<Trial> {
  const [connected, walked] = [Promise.withResolvers<boolean>(), Promise.withResolvers<boolean>()];
  const turnstile = driveTurnstile(settings, {
    onConnection: connected.resolve,
    onPassage: (direction) => direction === 'in' && walked.resolve(true),
    onBlind: () => {},
  });
  await using cleanUp = new AsyncDisposableStack();
  cleanUp.defer(turnstile.stop);
  if (!(await connected.promise) || (await turnstile.unlock('in')) !== 'sent')
    return { kind: 'turnstile', found: 'down' };
  if (!turnstile.reports('in')) return { kind: 'turnstile', found: 'pulsed' };
  cleanUp.defer(systemClock.after(settings.waitSeconds * 1000, () => walked.resolve(false)));
  return { kind: 'turnstile', found: (await walked.promise) ? 'walked' : 'unwalked' };
}
