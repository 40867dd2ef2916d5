import { STAFFED } from '../../../shared/site/fields.ts';
import { type SiteAccounts, WHOLE_SITE } from '../../../shared/site/settings.ts';
import { environmentOfAccounts, mixesRealities } from '../../platform/settings/settings.ts';
import type { Ask } from '../../site/exchange.ts';
import { loadMembership } from '../../site/membership.ts';
import type { Records } from '../../site/records.ts';
import type { DataFolder } from '../set-up/data-folder.ts';
import { ACCOUNTS, sectionsOf, sharedPartsOf } from '../set-up/shared-parts.ts';
import { followSite, followsSite } from '../set-up/site-settings.ts';

const EVERY_DAY = { from: 0, until: 47_482 };

/** The site's accounts, with those that only this terminal has. None may make tests of a site's real sales. */
function withOwnAccounts(site: SiteAccounts, own: SiteAccounts | null, hasSold: boolean): SiteAccounts {
  const environment = environmentOfAccounts(sectionsOf(site));
  let accounts = site;
  for (const name of ACCOUNTS.filter((each) => own?.[each] && !site[each])) {
    const offered = { ...accounts, [name]: own?.[name] };
    const sections = sectionsOf(offered);
    const switches = hasSold && environmentOfAccounts(sections) !== environment;
    if (!switches && !mixesRealities(sections)) accounts = offered;
  }
  return accounts;
}

/**
 * Gives the site its founder's settings, or the accounts that only a joining terminal has. Call it when the terminal
 * has caught up with the site.
 */
export async function offerSettings(folder: DataFolder, records: Records, ask: Ask): Promise<void> {
  const { store } = folder;
  const { duty, home } = loadMembership(store);
  if (!STAFFED.includes(duty)) {
    if (!followsSite(store)) store.write(() => followSite(store));
    return;
  }
  if (home && !records.kept('settings', WHOLE_SITE) && records.revisionOf('settings', WHOLE_SITE) === 0)
    found(folder, records);
  if (!followsSite(store)) await join(folder, records, ask);
  alignEnvironment(records);
}

function found(folder: DataFolder, { editKept }: Records): void {
  const { settings, accounts } = sharedPartsOf(folder);
  folder.store.write(() => {
    editKept('settings', WHOLE_SITE, settings);
    editKept('accounts', WHOLE_SITE, accounts);
    followSite(folder.store);
  });
}

async function join(folder: DataFolder, { kept, editKept }: Records, ask: Ask): Promise<void> {
  const { store } = folder;
  const own = sharedPartsOf(folder).accounts;
  const lacking = ACCOUNTS.some((name) => own?.[name] && !kept('accounts', WHOLE_SITE)?.[name]);
  const hasSold =
    lacking &&
    (await ask('report', { ...EVERY_DAY, environment: 'live' })).terminals.some(
      ({ id, sales }) => sales > 0 && id !== kept('terminal', loadMembership(store).id)?.terminalId,
    );
  const site = kept('accounts', WHOLE_SITE);
  if (!site || followsSite(store)) return;
  const accounts = withOwnAccounts(site, own, hasSold);
  store.write(() => {
    if (accounts !== site) editKept('accounts', WHOLE_SITE, accounts);
    followSite(store);
  });
}

/** The hub can accept one of the two records and refuse the other. Gates would then be told the wrong environment. */
function alignEnvironment({ kept, editKept }: Records): void {
  const [settings, accounts] = [kept('settings', WHOLE_SITE), kept('accounts', WHOLE_SITE)];
  if (!settings || !accounts) return;
  const environment = environmentOfAccounts(sectionsOf(accounts));
  if (settings.environment !== environment) editKept('settings', WHOLE_SITE, { ...settings, environment });
}
