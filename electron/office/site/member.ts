import { randomBytes } from 'node:crypto';
import type { Answered, Applicant } from '../../../shared/site/calls.ts';
import { randomId } from '../../platform/system/ids.ts';
import type { Keychain, Keys } from '../../platform/system/keys.ts';
import { writeKeys } from '../../platform/system/keys.ts';
import { digestOf, terminalIdOf } from '../../platform/system/site-secrets.ts';
import { beginAgain } from '../../site/hand-over.ts';
import type { Membership } from '../../site/membership.ts';
import { readMembership, writeMembership } from '../../site/membership.ts';
import { postHistory } from '../../site/outbox.ts';
import { forgetSite } from '../../site/records.ts';
import type { DataFolder } from '../set-up/data-folder.ts';
import { noteAllOpenWork } from './open-work.ts';

export function drawSiteKeys(id: string): NonNullable<Keys['site']> {
  const secret = (): string => randomBytes(32).toString('hex');
  return { credential: `${id}.${secret()}`, seal: secret() };
}

/** Gives the folder a credential if it has none, on the disk before any hub has heard of it. */
export async function applicantOf(folder: DataFolder, keychain: Keychain | null): Promise<Applicant> {
  const { path, store, settings, keys } = folder;
  const id = terminalIdOf(keys.journal);
  const site = keys.site ?? drawSiteKeys(id);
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
  const start = {
    epoch: 0,
    generation,
    taken: 0,
    revision: 0,
    handedUpTo: 0,
    numbers: before?.numbers ?? {},
    heardAt: null,
  };
  store.write(() => {
    if (before && before.site !== site) forgetSite(store);
    writeMembership(store, {
      ...(before?.site === site ? before : start),
      ...{ site, number, duty, ...link },
      ...{ resuming: { nonce: randomId(), by: null }, offering: true, refusal: null },
    });
    if (before) beginAgain(store, randomId(), null);
    else postHistory(store);
    noteAllOpenWork(store);
  });
}
