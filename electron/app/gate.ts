import { createGate } from '../screens/gate/control.ts';
import { controlView } from '../screens/gate/screen.ts';
import { zoneCommands } from '../screens/gate/zone-commands.ts';
import { countedZones } from '../selling/zones/zones.ts';
import type { Frame, Part } from './frame.ts';

/** Checks tickets, works the turnstile, and counts who is inside. Any terminal can. */
export function gate({ core, site, session, user, views }: Frame): Part {
  const { commands, view, passages, stop } = createGate(core, {
    ...{ site, session, onChange: views.refresh },
    dedicated: user === 'passer-by',
    hasDevices: user !== 'script',
  });
  return {
    commands: { ...commands, ...zoneCommands(core, site) },
    views: { gate: view, control: () => controlView(core), zones: () => countedZones(core) },
    ...(passages && { withoutTurnstile: passages.without }),
    stop,
  };
}
