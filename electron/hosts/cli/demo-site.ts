import { createServer } from 'node:http';
import { join } from 'node:path';
import type { SiteDuty } from '../../../shared/site/fields.ts';
import { writePairingCode } from '../../../shared/site/pairing-code.ts';
import type { HubWire } from '../../../shared/site/wire.ts';
import type { SiteTerminal } from '../../../simulator/panel/site.ts';
import { createApp } from '../../app/app.ts';
import { COMMAND_LINE } from '../../app/duties.ts';
import { askHub } from '../../app/site.ts';
import { openPairing } from '../../connectors/hub/pairing.ts';
import { openDataFolder, setUpDataFolder } from '../../office/set-up/data-folder.ts';
import type { Setup } from '../../office/set-up/read-config.ts';
import { joinSite } from '../../office/site/join.ts';
import type { ListenAddress, Settings } from '../../platform/settings/settings.ts';
import type { Clock } from '../../platform/system/clock.ts';
import { listen } from '../../platform/system/tcp.ts';
import { CALL_TIMEOUT_MS } from '../../site/exchange.ts';
import { changeMembership, readMembership } from '../../site/membership.ts';

// The demo's other terminals. Each is a real one, in a folder within the first's, and paired over HTTPS on loopback.

export interface DemoTerminal extends SiteTerminal {
  duty: SiteDuty;
}

export function demoTerminals(firstId: string): DemoTerminal[] {
  const listed: [id: string, name: string, duty: SiteDuty][] = [
    [firstId, 'Caisse 1', 'till'],
    ['caisse-2', 'Caisse 2', 'till'],
    ['borne', 'Borne', 'kiosk'],
    ['portique', 'Portique', 'gate'],
    ['boutique', 'Boutique en ligne', 'shop'],
  ];
  return listed.map(([id, name, duty]) => ({ id, name, duty, url: null, cut: false }));
}

export async function freeLoopbackAddress(): Promise<ListenAddress> {
  const { port, close } = await listen(createServer(), '127.0.0.1', 0);
  await close();
  return { host: '127.0.0.1', port };
}

/** Lets nothing through while the panel has the terminal's cable out, not even the reply to an earlier call. */
export function cableOf(terminal: DemoTerminal): (usual: HubWire) => HubWire {
  return (usual) => async (request) => {
    const reply = terminal.cut ? null : await usual(request);
    if (!reply || terminal.cut) throw new Error('The cable is out.');
    return reply;
  };
}

/** Only one terminal works the turnstile. The others count in its zone when they check a ticket. */
export function withoutTurnstile(settings: Settings): Settings {
  return { ...settings, turnstile: undefined };
}

interface Home {
  path: string;
  setup: Setup;
  clock: Clock;
  /** Where the first terminal serves the hub in this run. */
  hub: ListenAddress;
}

/** Sets a terminal up like the first, pairs it if it is new, and fetches the site's data. Returns its folder. */
export async function prepareTerminal(
  { id, duty }: DemoTerminal,
  { path: homePath, setup, clock, hub }: Home,
): Promise<string> {
  const path = join(homePath, 'terminals', id);
  const { site: _, ...settings } = duty === 'gate' ? setup.settings : withoutTurnstile(setup.settings);
  const devices = (duty === 'gate' || duty === 'shop') && { printer: undefined, cardTerminal: undefined };
  await setUpDataFolder(
    path,
    {
      ...setup,
      settings: { ...settings, ...devices, terminalId: id },
      staff: [],
      products: null,
      activities: [],
      zones: [],
    },
    null,
  );
  using folder = await openDataFolder(path, 'write', null);
  const address = `${hub.host}:${hub.port}`;
  if (readMembership(folder.store)) changeMembership(folder.store, { addresses: [address] });
  else {
    using home = await openDataFolder(homePath, 'read', null);
    const { secret } = await askHub(home, 'invite', { duty });
    using pairing = await openPairing(writePairingCode({ address, secret }));
    await joinSite(folder, null, pairing, COMMAND_LINE);
  }
  const app = createApp(folder, { duty: 'command', clock });
  await app.site?.sync(CALL_TIMEOUT_MS).finally(app.close);
  return path;
}
