import { Refusal } from '../../../shared/refusal.ts';
import { recordAction } from '../../books/journal/journal.ts';
import type { Pairing } from '../../connectors/hub/pairing.ts';
import type { Store } from '../../platform/store/store.ts';
import type { Clock } from '../../platform/system/clock.ts';
import { systemClock } from '../../platform/system/clock.ts';
import type { Keychain } from '../../platform/system/keys.ts';
import { readMembership, readReplacing } from '../../site/membership.ts';
import { nullIfRefused } from '../../site/reading.ts';
import { booksOf, type DataFolder } from '../set-up/data-folder.ts';
import { applicantOf, becomeMember } from './member.ts';
import { beginReplacing, finishReplacing } from './replace.ts';

// Both ways into a site work on a folder whose app is stopped. History and data then travel once it runs.

/**
 * Joins the site whose hub issued a code. A terminal that the site has known, even revoked, takes its place again.
 * With a code that replaces a terminal, the folder becomes that one, and `folder` has its keys and its settings.
 */
export async function joinSite(
  folder: DataFolder,
  keychain: Keychain | null,
  pairing: Pairing,
  by: string,
  clock: Clock = systemClock,
): Promise<void> {
  const { secret, address, fingerprint, ask } = pairing;
  const { store } = folder;
  const served = store.get<{ count: number }>(
    "SELECT count(*) AS count FROM site_records WHERE kind = 'terminal'",
  );
  if (readMembership(store)?.home && (served?.count ?? 0) > 1) throw new Refusal('site-already');
  // Numbered papers belong to the hub that gave their numbers, and would clash with another's.
  const sql =
    "SELECT 1 FROM site_records WHERE kind IN ('invoice', 'remittance') AND value ->> 'environment' = 'live'";
  if (readMembership(store)?.home && store.get(sql)) throw new Refusal('site-has-papers');
  if (readReplacing(store)) return replaceWith(folder, keychain, pairing, by, clock);
  // A shop sends the site no customer, and then forgets them.
  if (
    hasServedAtCounter(store) &&
    (await ask('pairing.preview', { secret }).catch(nullIfRefused))?.duty === 'shop'
  )
    throw new Refusal('shop-folder-used');
  const applicant = await applicantOf(folder, keychain);
  const enrolled = await ask('pairing.join', { secret, ...applicant }).catch((error) =>
    error instanceof Refusal && error.problem.code === 'site-code-replaces' ? null : Promise.reject(error),
  );
  if (!enrolled) return replaceWith(folder, keychain, pairing, by, clock);
  const addresses = [...new Set([address, ...enrolled.addresses])];
  store.write(() => {
    becomeMember(folder, enrolled, { id: applicant.id, home: false, addresses, fingerprint });
    recordAction(booksOf(folder), by, 'site', address);
  });
}

/** Whether a folder has sales or customers of its own that no web shop made. */
export function hasServedAtCounter(store: Store): boolean {
  if (readMembership(store)?.duty === 'shop') return false;
  return !!store.get(
    `SELECT 1 FROM sales WHERE origin NOT IN ('shop', 'elsewhere') UNION ALL SELECT 1 FROM customers
     WHERE NOT EXISTS (SELECT 1 FROM site_records WHERE kind = 'customer' AND id = customers.id)`,
  );
}

async function replaceWith(
  folder: DataFolder,
  keychain: Keychain | null,
  pairing: Pairing,
  by: string,
  clock: Clock,
): Promise<void> {
  const { secret, address, fingerprint, ask } = pairing;
  const { replaces } = await ask('pairing.preview', { secret });
  if (!replaces) throw new Refusal('site-replacing', readReplacing(folder.store)?.name);
  const { id, name } = replaces;
  await beginReplacing(folder, keychain, {
    id,
    name,
    secret,
    by,
    home: false,
    addresses: [address],
    fingerprint,
  });
  await finishReplacing(folder, keychain, ask, clock);
}
