import type { Input } from '../../../shared/contract/commands.ts';
import type { PairingOffer } from '../../../shared/contract/site-page.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { writePairingCode } from '../../../shared/site/pairing-code.ts';
import { recordAction } from '../../books/journal/journal.ts';
import { openPairing } from '../../connectors/hub/pairing.ts';
import { booksOf } from '../../office/set-up/data-folder.ts';
import type { Handlers } from '../../platform/core/core.ts';
import { writeSettings } from '../../platform/settings/settings.ts';
import { CALL_TIMEOUT_MS } from '../../site/exchange.ts';
import { readMembership } from '../../site/membership.ts';
import type { Lifecycle } from './lifecycle.ts';
import type { ServedSite } from './view.ts';

async function offerFrom(site: ServedSite, asked: Input<'site.invite'>, by: string): Promise<PairingOffer> {
  // A hub that has just been founded must have the staff, to know the manager who asks, and the catalogue, to show it.
  await site.sync(CALL_TIMEOUT_MS);
  const { secret, expiresAt, addresses } = await site.ask('invite', asked, { by });
  return {
    codes: addresses.map((address) => ({ address, code: writePairingCode({ address, secret }) })),
    expiresAt,
  };
}

/** An offer from a hub that `guichet hub` serves beside this terminal, or null if nothing serves it. */
async function offerIfServed(...asking: Parameters<typeof offerFrom>): Promise<PairingOffer | null> {
  try {
    const offer = await offerFrom(...asking);
    using _reached = await openPairing(offer.codes[0]?.code ?? '');
    return offer;
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}

export function invitingCommands({ running, whileStopped, usualListen }: Lifecycle): Handlers<'site.invite'> {
  function app(): NonNullable<ReturnType<Lifecycle['running']>> {
    const now = running();
    if (!now) throw new Refusal('stale');
    return now;
  }

  async function offer(asked: Input<'site.invite'>, by: string): Promise<PairingOffer> {
    const before = app();
    if (!before.core.settings.site && readMembership(before.core.store)?.home !== false) {
      const made = before.site && (await offerIfServed(before.site, asked, by));
      if (made) return made;
      await whileStopped((folder) =>
        folder.store.write(() => {
          writeSettings(folder.store, { ...folder.settings, site: { listen: usualListen } });
          recordAction(booksOf(folder), by, 'settings', 'site');
        }),
      );
    }
    const { site } = app();
    // The hub's database could not be opened, which the terminal's log explains.
    if (!site) throw new Refusal('storage');
    await site.serve().catch((error) => {
      const problem = site.unserved();
      throw problem ? new Refusal(problem.code, problem.detail) : error;
    });
    return offerFrom(site, asked, by);
  }

  return {
    async 'site.invite'(asked, by) {
      const made = await offer(asked, by);
      const { core, site } = app();
      const replaced = asked.replaces && site?.records.kept('terminal', asked.replaces);
      recordAction(core, by, 'site', replaced ? `replace ${replaced.name}` : `invite ${asked.duty}`);
      return made;
    },
  };
}
