import { realpathSync } from 'node:fs';
import { hostname } from 'node:os';
import type { CommandName } from '../../shared/contract/commands.ts';
import type { Problem } from '../../shared/refusal.ts';
import type { Answered, Asked, Call } from '../../shared/site/calls.ts';
import type { HubWire } from '../../shared/site/wire.ts';
import { callHub } from '../connectors/hub/call-hub.ts';
import { httpsWire } from '../connectors/hub/https-wire.ts';
import type { HubServices, OpenHub } from '../hub/serving/open-hub.ts';
import type { DataFolder } from '../office/set-up/data-folder.ts';
import { followsSite } from '../office/set-up/site-settings.ts';
import { describeFact } from '../office/site/facts.ts';
import { offerSettings } from '../office/site/offer-settings.ts';
import { describeWork } from '../office/site/open-work.ts';
import type { Core, Handlers } from '../platform/core/core.ts';
import { systemClock } from '../platform/system/clock.ts';
import { errorCode } from '../platform/system/setup-error.ts';
import { digestOf } from '../platform/system/site-secrets.ts';
import type { Listening } from '../platform/system/tcp.ts';
import type { ServedSite } from '../screens/site/view.ts';
import { createLink, HUB_PATIENCE_MS, type HubReader, type LinkParts, type SiteLink } from '../site/link.ts';
import type { Membership } from '../site/membership.ts';
import { loadMembership, readMembership } from '../site/membership.ts';
import { type Copies, createRecords } from '../site/records.ts';
import { openHomeHub } from './home-hub.ts';

/** A terminal's link to its site, with the hub itself where that is in its folder. */
export interface Site extends ServedSite {
  /** Null unless the hub is in this folder. It is opened again after a failure. */
  homeHub: (() => Promise<OpenHub>) | null;
}

export interface SiteParts extends Pick<LinkParts, 'nobody' | 'report' | 'onChange'> {
  copies: Copies;
  /** Wraps or replaces the way to the hub, as the demo's switches and the tests do. */
  reachHub?: ((usual: HubWire) => HubWire) | undefined;
}

interface Road extends Pick<Site, 'homeHub'>, Pick<LinkParts, 'wire' | 'credential' | 'place'> {
  close(): Promise<void>;
}

/** The way from a folder to its hub: within the process if the hub is there, and else over HTTPS. */
function roadToHub(folder: DataFolder, { home, fingerprint }: Membership, services?: HubServices): Road {
  let opening: Promise<OpenHub> | null = null;
  function homeHub(): Promise<OpenHub> {
    opening ??= openHomeHub(folder, services).catch((error) => {
      opening = null;
      throw error;
    });
    return opening;
  }
  const remote = httpsWire({
    addresses: () => loadMembership(folder.store).addresses,
    trusts: (shown) => shown === fingerprint,
  });
  return {
    homeHub: home ? homeHub : null,
    wire: home ? async (request) => (await homeHub()).wire(request) : remote.wire,
    // A backup holds no credential, so the hub refuses a folder restored from one until it is paired again.
    credential: folder.keys.site?.credential ?? '',
    place: digestOf(`${hostname()} ${realpathSync(folder.path)}`).slice(0, 16),
    async close() {
      remote.close();
      await (await opening?.catch(() => null))?.close();
    },
  };
}

/** A way to the hub from a folder that may only be open for reading. */
export function openReader(folder: DataFolder): HubReader & AsyncDisposable {
  const membership = loadMembership(folder.store);
  const { wire, credential, place, close } = roadToHub(folder, membership);
  return {
    ask(name, input) {
      const body = { epoch: membership.epoch, place, by: null, input };
      return callHub(wire, systemClock, { name, credential, body, timeoutMs: HUB_PATIENCE_MS }) as never;
    },
    records: createRecords(folder.store, folder.keys.site?.seal ?? '', {}),
    state: () => ({ fault: null, since: null, waiting: 0 }),
    [Symbol.asyncDispose]: close,
  };
}

export async function askHub<Name extends Call>(
  folder: DataFolder,
  name: Name,
  input: Asked<Name>,
): Promise<Answered<Name>> {
  await using reader = openReader(folder);
  return await reader.ask(name, input);
}

/** Null for a terminal that has never needed a hub. Nothing is called yet. */
export function connectSite(folder: DataFolder, core: Core, parts: SiteParts): Site | null {
  const { store, settings, keys } = folder;
  const membership = readMembership(store);
  if (!membership) return null;
  const { homeHub, close, ...road } = roadToHub(folder, membership, core);
  const records = createRecords(store, keys.site?.seal ?? '', parts.copies);
  let settingsArrived = true;
  for (const kind of ['settings', 'accounts'] as const)
    records.onArrival(kind, () => {
      settingsArrived = true;
    });
  const link = createLink(core, {
    ...parts,
    ...road,
    wire: parts.reachHub?.(road.wire) ?? road.wire,
    records,
    async caughtUp(ask) {
      if (!settingsArrived && followsSite(store)) return;
      settingsArrived = false;
      await offerSettings(folder, records, ask);
    },
    describeWork: (subject) => describeWork(store, subject),
    describe: (posted) => describeFact(core, posted),
  });
  let server: Promise<Listening> | null = null;
  let unserved: Problem | null = null;
  return {
    ...link,
    homeHub,
    async serve() {
      if (!homeHub || !settings.site) return;
      const { listen } = settings.site;
      server ??= import('../hub/serving/server.ts').then(async ({ serveHub }) =>
        serveHub(await homeHub(), listen),
      );
      try {
        await server;
        unserved = null;
      } catch (error) {
        const isTaken = error instanceof Error && errorCode(error.cause) === 'EADDRINUSE';
        server = null;
        unserved = isTaken
          ? { code: 'site-port-taken', detail: String(listen.port) }
          : { code: 'site-unserved', detail: `${listen.host}:${listen.port}` };
        throw error;
      } finally {
        parts.onChange();
      }
    },
    unserved: () => unserved,
    async stop() {
      await link.stop();
      await (await server?.catch(() => null))?.close();
      await close();
    },
  };
}

/** The commands that edit the site's data. */
const SITE_EDITS: CommandName[] = [
  'product.save',
  'product.remove',
  'product.put-first',
  'product.move',
  'product.move-category',
  'product.rename-category',
  'product.import',
  'price.save',
  'price.remove',
  'price.adopt',
  'activity.save',
  'activity.remove',
  'tender.save',
  'tender.remove',
  'organisation.save',
  'organisation.remove',
  'booking.save',
  'booking.remove',
  'terms.save',
  'staff.save',
  'staff.remove',
  'zone.save',
  'zone.remove',
  'payouts.deal-with',
  'payouts.reopen',
  'customer.save',
  'customer.erase',
  'customer-import.apply',
  'card.remove',
  'alerts.save-rule',
  'alerts.renew-secret',
  'alerts.remove-rule',
  'alerts.save-template',
];

/** In a site, each of those commands is refused while the hub is out of reach, and answers once the hub has agreed. */
export function throughHub(site: SiteLink | null, handlers: Partial<Handlers>): Partial<Handlers> {
  if (!site) return handlers;
  const edits = SITE_EDITS.flatMap((name) => {
    const handler = handlers[name] as ((...given: unknown[]) => unknown) | undefined;
    const edit = (input: unknown, by: string, asManager: boolean): unknown =>
      site.edit(by, () => handler?.(input, by, asManager));
    return handler ? [[name, edit]] : [];
  });
  return { ...handlers, ...Object.fromEntries(edits) };
}
