import { type Problem, Refusal } from '../../../shared/refusal.ts';
import { mixesRealities, realities } from '../../platform/settings/settings.ts';
import type { Keychain } from '../../platform/system/keys.ts';
import { refusalOf } from '../../platform/system/setup-error.ts';
import { noteHeldBack } from '../../site/held-back.ts';
import { SITE_OPERATOR } from '../../site/records.ts';
import { booksOf, type DataFolder, setUpOpenFolder } from '../set-up/data-folder.ts';
import { environmentSwitch } from '../set-up/environment-switch.ts';
import type { Setup } from '../set-up/read-config.ts';
import { requireSameTerminal } from '../set-up/same-terminal.ts';
import { differingParts, sharedPartsOf, withSharedParts } from '../set-up/shared-parts.ts';
import { siteParts } from '../set-up/site-settings.ts';

export interface Due {
  /** What the terminal can take now. */
  setup: Setup | null;
  /** Why the rest must wait. */
  problem: Problem | null;
}

function objectionTo({ store, path, keys }: DataFolder, setup: Setup): Problem | null {
  const { settings } = setup;
  if (mixesRealities(settings) || (settings.simulation && realities(settings).includes('live')))
    return { code: 'settings-mixed', detail: '' };
  try {
    requireSameTerminal(store, path, setup, keys);
  } catch (error) {
    const refusal = refusalOf(error);
    if (refusal instanceof Refusal) return refusal.problem;
    throw error;
  }
  return environmentSwitch(store, settings)?.drawerOpen ? { code: 'settings-day-open', detail: '' } : null;
}

function dueOf(folder: DataFolder): Due {
  const site = siteParts(folder);
  const own: Setup = {
    settings: folder.settings,
    keys: folder.keys,
    staff: [],
    products: null,
    pictures: [],
  };
  const whole = site && withSharedParts(own, site);
  if (!whole || differingParts(own, whole).length === 0) return { setup: null, problem: null };
  const problem = objectionTo(folder, whole);
  if (!problem) return { setup: whole, problem };
  // Accounts that must wait do not hold up the shop's address, or a VAT rate.
  const { settings, accounts } = sharedPartsOf(own);
  const general = withSharedParts(own, {
    settings: { ...site.settings, environment: settings.environment },
    accounts,
  });
  const possible = differingParts(own, general).length > 0 && !objectionTo(folder, general);
  return { setup: possible ? general : null, problem };
}

/** Compares the terminal's settings with its site's, and notes for staff why any must wait. */
export function dueSettings(folder: DataFolder): Due {
  const due = dueOf(folder);
  noteHeldBack(booksOf(folder), { what: 'settings', subject: '' }, due.problem);
  return due;
}

/** Gives the site's settings to a folder on which no app is running. Returns why some must wait, if any must. */
export async function takeSiteSettings(
  folder: DataFolder,
  keychain: Keychain | null,
): Promise<Problem | null> {
  const { setup, problem } = dueSettings(folder);
  if (setup) await setUpOpenFolder(folder, setup, keychain, SITE_OPERATOR, 'site');
  return problem;
}
