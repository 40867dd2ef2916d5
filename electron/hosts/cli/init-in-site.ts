import { Refusal } from '../../../shared/refusal.ts';
import { STAFFED } from '../../../shared/site/fields.ts';
import { COMMAND_LINE } from '../../app/duties.ts';
import { type DataFolder, openDataFolder, setUpOpenFolder } from '../../office/set-up/data-folder.ts';
import type { EnvironmentSwitch } from '../../office/set-up/environment-switch.ts';
import type { Setup } from '../../office/set-up/read-config.ts';
import { differingParts, sharedPartsOf, withSharedParts } from '../../office/set-up/shared-parts.ts';
import { mixesRealities } from '../../platform/settings/settings.ts';
import { SetupError } from '../../platform/system/setup-error.ts';
import { loadMembership, readMembership } from '../../site/membership.ts';
import { hasOtherTerminals } from '../../site/records.ts';
import { dataFolderOf, type Invocation } from './invocation.ts';
import { causeOf, startInStep } from './one-command.ts';

const OWN_PARTS_ONLY =
  'Only this terminal’s own settings were changed: the site’s settings, accounts, staff and products were left as they are.';

/** A file may be older than an account that another terminal has added, so it removes none. */
function withSiteAccounts(setup: Setup, folder: DataFolder): Setup {
  const given = sharedPartsOf(setup);
  const accounts = { ...sharedPartsOf(folder).accounts, ...given.accounts };
  const merged = withSharedParts(setup, { ...given, accounts });
  if (mixesRealities(merged.settings))
    throw new SetupError(
      'With the site’s other accounts, one provider would take real money and another be for tests. Put both in the file.',
    );
  return merged;
}

/** Why the site's data cannot be changed from this folder now, if it cannot. */
async function catchUp(invocation: Invocation, folder: DataFolder): Promise<string | undefined> {
  const { app, error } = await startInStep(invocation, folder);
  await app.close();
  if (error || STAFFED.includes(loadMembership(folder.store).duty)) return error;
  return causeOf(new Refusal('site-wrong-duty'));
}

/** `init`, on a terminal that has a hub. Returns null for any other folder, and changes nothing in it. */
export async function initInSite(
  invocation: Invocation,
  given: Setup,
): Promise<{ setup: Setup; change: EnvironmentSwitch | null } | null> {
  const { keychain } = invocation.platform;
  // A folder that cannot be opened is new, or has a fault that the set-up itself will name.
  using folder = await openDataFolder(dataFolderOf(invocation), 'write', keychain).catch(() => null);
  if (!folder || !readMembership(folder.store)) return null;
  const obstacle = await catchUp(invocation, folder);
  const isShared = hasOtherTerminals(folder.store);
  if (obstacle && isShared) {
    const setup = {
      ...withSharedParts(given, sharedPartsOf(folder)),
      staff: [],
      products: null,
      activities: [],
      tenders: [],
      priceTerms: [],
    };
    const change = await setUpOpenFolder(folder, setup, keychain, COMMAND_LINE, 'file');
    invocation.progress(`Warning: ${obstacle} ${OWN_PARTS_ONLY}`);
    return { setup, change };
  }
  const setup = isShared ? withSiteAccounts(given, folder) : given;
  const changed = differingParts(folder, setup);
  if (isShared && setup.settings.shop.currency !== folder.settings.shop.currency)
    throw new SetupError(causeOf(new Refusal('site-currency', folder.settings.shop.currency)));
  const change = await setUpOpenFolder(folder, setup, keychain, COMMAND_LINE, 'file');
  const unsent = await catchUp(invocation, folder);
  if (!isShared) return { setup, change };
  const undone = changed.filter((name) => differingParts(folder, setup).includes(name));
  if (unsent) invocation.progress(`Warning: ${causeOf(new Refusal('site-unconfirmed'))}`);
  else if (undone.length > 0) invocation.progress(`Warning: ${causeOf(new Refusal('edited-elsewhere'))}`);
  else if (changed.length > 0) invocation.progress(`Changed for the whole site: ${changed.join(', ')}.`);
  return { setup, change };
}
