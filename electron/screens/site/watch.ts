import { Refusal } from '../../../shared/refusal.ts';
import { STAFFED } from '../../../shared/site/fields.ts';
import type { Mail } from '../../../shared/site/wire.ts';
import { announce } from '../../office/alerts/announce.ts';
import type { Core } from '../../platform/core/core.ts';
import { type Routine, repeat } from '../../platform/system/clock.ts';
import { type ServedSite, siteViewer } from './view.ts';

const LOOK_MS = 60_000;

/** Has the hub look for silent terminals, and tries again to serve a hub whose port was taken. */
export function watchSite({ store, clock, log }: Core, site: ServedSite): Routine {
  const view = siteViewer(store, site);
  let inTouchFrom = clock.elapsed();
  return repeat(clock, async () => {
    try {
      // The view goes on saying why for as long as this fails.
      if (site.unserved()) await site.serve().catch(() => {});
      const seen = view();
      if (!seen || seen.cutOff || seen.unserved) inTouchFrom = clock.elapsed();
      const witnessedMs = Math.floor(clock.elapsed() - inTouchFrom);
      if (seen && witnessedMs >= LOOK_MS && STAFFED.includes(seen.duty))
        await site.ask('watch', { witnessedMs });
    } catch (error) {
      inTouchFrom = clock.elapsed();
      if (!(error instanceof Refusal)) log.error({ err: error }, 'silent terminals could not be looked for');
    }
    return LOOK_MS;
  });
}

/** The hub tells one terminal only, so the site's alert is sent once. */
export function announceSilence(
  core: Core,
  { terminal, name, since }: Extract<Mail, { kind: 'silent' }>,
): void {
  announce(core, { type: 'terminal.silent', occurrence: `${terminal} ${since}`, reference: name });
}
