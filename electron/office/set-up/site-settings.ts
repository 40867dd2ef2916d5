import { isDeepStrictEqual } from 'node:util';
import { STAFFED } from '../../../shared/site/fields.ts';
import { RECORDS } from '../../../shared/site/records.ts';
import { WHOLE_SITE } from '../../../shared/site/settings.ts';
import { environmentOfAccounts } from '../../platform/settings/settings.ts';
import { readDocument, writeDocument } from '../../platform/store/documents.ts';
import type { Store } from '../../platform/store/store.ts';
import { loadMembership, readMembership } from '../../site/membership.ts';
import { createRecords, type Records } from '../../site/records.ts';
import {
  type Configured,
  differingParts,
  type SharedParts,
  sectionsOf,
  sharedPartsOf,
  withSharedParts,
} from './shared-parts.ts';

// The site's settings and accounts are kept as records, beside the settings on which the terminal runs.

type Folder = Configured & { store: Store };

function recordsOf({ store, keys }: Folder): Records {
  return createRecords(store, keys.site?.seal ?? '', {});
}

/** Whether the terminal has offered its site the accounts that it alone had, and so may give up its own. */
export function followsSite(store: Store): boolean {
  const membership = readMembership(store);
  return membership !== null && readDocument(store, 'follows-site') === membership.site;
}

export function followSite(store: Store): void {
  writeDocument(store, 'follows-site', loadMembership(store).site);
}

/** The shared parts as the site last had them. Null for a terminal that has no site, or has not heard them yet. */
export function siteParts(folder: Folder): SharedParts | null {
  if (!followsSite(folder.store)) return null;
  const { kept } = recordsOf(folder);
  const settings = kept('settings', WHOLE_SITE);
  if (!RECORDS.accounts.readers.includes(loadMembership(folder.store).duty))
    return settings && { settings, accounts: null };
  const accounts = kept('accounts', WHOLE_SITE);
  return settings && accounts && { settings, accounts };
}

/** A folder as it will be once it has taken the site's settings. */
export function asTheSiteWants<Own extends Folder>(folder: Own): Own {
  const parts = siteParts(folder);
  return parts ? withSharedParts(folder, parts) : folder;
}

/** Names the version of the site's settings that a form is filled from. */
export function siteRevision(folder: Folder): string {
  return revisionIn(recordsOf(folder));
}

export function revisionIn({ revisionOf }: Records): string {
  return `${revisionOf('settings', WHOLE_SITE)} ${revisionOf('accounts', WHOLE_SITE)}`;
}

/** Sends the site the shared parts that `next` changes in this folder, and no other. */
export function shareChanges(folder: Folder, next: Configured): void {
  const site = siteParts(folder);
  if (!site?.accounts || !STAFFED.includes(loadMembership(folder.store).duty)) return;
  const changed = differingParts(folder, next);
  const given = sharedPartsOf(next);
  const merged = <Value extends object>(kept: Value, over: Value | null): Value =>
    Object.fromEntries([
      ...Object.entries(kept).filter(([name]) => !changed.includes(name)),
      ...Object.entries(over ?? {}).filter(([name]) => changed.includes(name)),
    ]) as Value;
  const accounts = merged(site.accounts, given.accounts);
  const settings = {
    ...merged(site.settings, given.settings),
    environment: environmentOfAccounts(sectionsOf(accounts)),
  };
  const { editKept } = recordsOf(folder);
  folder.store.write(() => {
    if (!isDeepStrictEqual(settings, site.settings)) editKept('settings', WHOLE_SITE, settings);
    if (!isDeepStrictEqual(accounts, site.accounts)) editKept('accounts', WHOLE_SITE, accounts);
  });
}
