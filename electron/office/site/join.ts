import { randomBytes } from 'node:crypto';
import { Refusal } from '../../../shared/refusal.ts';
import type { Answered, Applicant } from '../../../shared/site/calls.ts';
import { recordAction } from '../../books/journal/journal.ts';
import type { Pairing } from '../../connectors/hub/pairing.ts';
import { randomId } from '../../platform/system/ids.ts';
import { type Keychain, writeKeys } from '../../platform/system/keys.ts';
import { digestOf, terminalIdOf } from '../../platform/system/site-secrets.ts';
import { beginAgain } from '../../site/hand-over.ts';
import { type Membership, readMembership, writeMembership } from '../../site/membership.ts';
import { postHistory } from '../../site/outbox.ts';
import { forgetSite } from '../../site/records.ts';
import { booksOf, type DataFolder } from '../set-up/data-folder.ts';

// Both ways into a site work on a folder whose app is stopped. History and data then travel once it runs.

/** Gives the folder a credential if it has none, on the disk before any hub has heard of it. */
export async function applicantOf(folder: DataFolder, keychain: Keychain | null): Promise<Applicant> {
  const { path, store, settings, keys } = folder;
  const id = terminalIdOf(keys.journal);
  const secret = (): string => randomBytes(32).toString('hex');
  const site = keys.site ?? { credential: `${id}.${secret()}`, seal: secret() };
  if (!keys.site) await writeKeys(path, { ...keys, site }, keychain);
  keys.site = site;
  return {
    id,
    terminalId: settings.terminalId,
    hasSold: !!store.get('SELECT 1 FROM sales'),
    currency: settings.shop.currency,
    credential: digestOf(site.credential),
    ticketKey: keys.tickets,
  };
}

/** Notes that the hub has enrolled this terminal, for the first time or again. */
export function becomeMember(
  folder: DataFolder,
  enrolled: Answered<'pairing.join'>,
  link: Pick<Membership, 'id' | 'home' | 'addresses' | 'fingerprint'>,
): void {
  const { store } = folder;
  const { site, number, duty, generation } = enrolled;
  const before = readMembership(store);
  const start = { epoch: 0, generation, taken: 0, revision: 0, handedUpTo: 0, numbers: {}, heardAt: null };
  store.write(() => {
    if (before && before.site !== site) forgetSite(store);
    writeMembership(store, {
      ...(before?.site === site ? before : start),
      ...{ site, number, duty, ...link },
      ...{ resuming: { nonce: randomId(), by: null }, offering: true, refusal: null },
    });
    if (before) beginAgain(store, randomId(), null);
    else postHistory(store);
  });
}

/** Joins the site whose hub issued a code. A terminal that the site has known, even revoked, takes its place again. */
export async function joinSite(
  folder: DataFolder,
  keychain: Keychain | null,
  pairing: Pairing,
  by: string,
): Promise<void> {
  const { secret, address, fingerprint, ask } = pairing;
  const { store } = folder;
  const served = store.get<{ count: number }>(
    "SELECT count(*) AS count FROM site_records WHERE kind = 'terminal'",
  );
  if (readMembership(store)?.home && (served?.count ?? 0) > 1) throw new Refusal('site-already');
  const applicant = await applicantOf(folder, keychain);
  const enrolled = await ask('pairing.join', { secret, ...applicant });
  const addresses = [...new Set([address, ...enrolled.addresses])];
  store.write(() => {
    becomeMember(folder, enrolled, { id: applicant.id, home: false, addresses, fingerprint });
    recordAction(booksOf(folder), by, 'site', address);
  });
}
