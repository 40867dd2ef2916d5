import type { Receipt, Receivers } from '../connectors/notifications/listener.ts';
import type { HubServices, OpenHub } from '../hub/serving/open-hub.ts';
import type { DataFolder } from '../office/set-up/data-folder.ts';
import { applicantOf, becomeMember } from '../office/site/member.ts';
import { featuresOf } from '../platform/settings/settings.ts';
import { type Clock, systemClock } from '../platform/system/clock.ts';
import { randomId } from '../platform/system/ids.ts';
import type { Keychain } from '../platform/system/keys.ts';
import { openLog } from '../platform/system/log.ts';
import { SetupError } from '../platform/system/setup-error.ts';
import { readMembership, readReplacing } from '../site/membership.ts';
import { isHubOfOthers } from '../site/records.ts';

// A terminal that is paired with no other site has a hub of its own, in its folder. That hub is made, and its code
// loaded, when something first needs it, so a one-till site stores nothing twice.

export async function openHomeHub(
  { path, store, settings }: Pick<DataFolder, 'path' | 'store' | 'settings'>,
  services?: HubServices,
): Promise<OpenHub> {
  const { openHub, holdsHub, hubPath } = await import('../hub/serving/open-hub.ts');
  // A new hub would be another site, which the other terminals do not know.
  if (!holdsHub(path) && isHubOfOthers(store))
    throw new SetupError(
      `The site’s database, ${hubPath(path)}, is missing. Bring it back with guichet restore.`,
    );
  if (services) return openHub(path, settings.shop, services);
  const { log, close } = openLog(path, []);
  const hub = await openHub(path, settings.shop, { clock: systemClock, newId: randomId, log });
  return { ...hub, close: () => hub.close().finally(close) };
}

/**
 * Makes a lone terminal the first of its own hub's, or enrols it again if the hub or its own credential was lost. It
 * leaves alone a terminal of another site, and a folder that only serves a hub which has its first terminal elsewhere.
 */
export async function foundSite(
  folder: DataFolder,
  keychain: Keychain | null,
  services?: HubServices,
): Promise<void> {
  const membership = readMembership(folder.store);
  if ((membership && !membership.home) || readReplacing(folder.store)) return;
  await using opened = new AsyncDisposableStack();
  const hub = opened.adopt(await openHomeHub(folder, services), (each) => each.close());
  const applicant = await applicantOf(folder, keychain);
  const enrolled = await hub.enrolHome(applicant, membership?.site);
  if (enrolled)
    becomeMember(folder, enrolled, { id: applicant.id, home: true, addresses: [], fingerprint: '' });
}

/** Whether the terminal has a hub, or has been set up for something that needs one. */
export function needsHub({ store, settings }: DataFolder): boolean {
  return !!settings.site || featuresOf(settings).length > 0 || readMembership(store) !== null;
}

/** What the port for notifications does in the folder that holds a site's hub. */
export async function homeReceivers(
  open: () => Promise<OpenHub>,
  clock: Clock,
): Promise<Receivers<Receipt | Promise<Receipt>>> {
  const { hubReceivers } = await import('../hub/notices/receivers.ts');
  return hubReceivers(open, clock);
}
