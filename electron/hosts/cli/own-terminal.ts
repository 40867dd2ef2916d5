import { createApp } from '../../app/app.ts';
import { awaitsRefillFrom } from '../../hub/core/generations.ts';
import type { OpenHub } from '../../hub/serving/open-hub.ts';
import { type DataFolder, openDataFolder } from '../../office/set-up/data-folder.ts';
import { type Routine, repeat } from '../../platform/system/clock.ts';
import type { Keychain } from '../../platform/system/keys.ts';
import { FolderInUse } from '../../platform/system/lock.ts';
import { readMembership } from '../../site/membership.ts';

const LOOK_MS = 2000;
const FAILED_PAUSE_MS = 60_000;

/** Starts the terminal of the hub's own folder for one exchange. */
export async function exchangeOnce(
  path: string,
  keychain: Keychain | null,
  { wire, clock, newId }: Pick<OpenHub, 'wire' | 'clock' | 'newId'>,
): Promise<void> {
  using folder = await openDataFolder(path, 'write', keychain);
  const app = createApp(folder, { duty: 'command', clock, newId, reachHub: () => wire });
  await app.site?.sync().finally(() => app.close());
}

/**
 * A hub that finds that it was put back grants no refund until each till has refilled it. The till of its own folder
 * may never be switched on, so the hub's process does that for it.
 */
export function refillWhenAwaited(
  { path, store }: DataFolder,
  keychain: Keychain | null,
  hub: OpenHub,
): Routine {
  return repeat(hub.clock, async () => {
    try {
      const own = readMembership(store);
      if (own?.home && (await awaitsRefillFrom(hub.db, own.id))) await exchangeOnce(path, keychain, hub);
      return LOOK_MS;
    } catch (error) {
      // A terminal that is running refills the hub by itself.
      if (error instanceof FolderInUse) return LOOK_MS;
      hub.log.warn({ err: error }, 'the terminal of the hub’s folder could not refill it');
      return FAILED_PAUSE_MS;
    }
  });
}
