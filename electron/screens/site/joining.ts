import { existsSync } from 'node:fs';
import type { SettingsForm } from '../../../shared/contract/settings-form.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Answered } from '../../../shared/site/calls.ts';
import { openPairing, type Pairing } from '../../connectors/hub/pairing.ts';
import { formSchema } from '../../office/set-up/config.ts';
import { ConfigError } from '../../office/set-up/config-error.ts';
import { databasePath } from '../../office/set-up/data-folder.ts';
import { configFrom } from '../../office/set-up/form.ts';
import { readConfig, type Setup } from '../../office/set-up/read-config.ts';
import { joinSite } from '../../office/site/join.ts';
import type { Handlers } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { refusalOf } from '../../platform/system/setup-error.ts';
import { allStaff } from '../../selling/staff/members.ts';
import { readMembership } from '../../site/membership.ts';
import { differencesFrom } from './differences.ts';
import type { Lifecycle } from './lifecycle.ts';
import { rosterOf } from './view.ts';

type Preview = Answered<'pairing.preview'>;

/** What is a new terminal's own. The rest is the site's to say. */
const OWN_FIELD = /^(terminalId|language|(cardTerminal|printer|scanner|computer)\..+)$/;
/** Who the journal names for the wizard, in which nobody has signed in. */
const WIZARD = 'Guichet';

function setupFor(form: SettingsForm, { name, currency, settings }: Preview): Setup {
  const own = Object.fromEntries(Object.entries(form).filter(([field]) => OWN_FIELD.test(field)));
  const config = { ...configFrom(own, null), manager: undefined, shop: { name, currency } };
  const { setup } = readConfig(config, '.', formSchema);
  if (!settings) return setup;
  const { shop, vatRates, defaultVatRate } = settings;
  return { ...setup, settings: { ...setup.settings, shop, vatRates, defaultVatRate } };
}

/** Whether the wizard made this folder to join a site, and the site's staff will never come. It is then offered again. */
export function isJoinUnfinished(store: Store): boolean {
  const membership = readMembership(store);
  const isExpected = membership !== null && membership.refusal === null;
  return !isExpected && allStaff(store).length === 0 && !store.get('SELECT 1 FROM sales');
}

export function joiningCommands(lifecycle: Lifecycle): Handlers<'site.preview' | 'site.join'> {
  const { path, keychain, running, whileStopped } = lifecycle;

  /** Refuses now what the hub or the folder would refuse once the terminal has been stopped. */
  async function previewOf({ ask, secret }: Pairing): Promise<Preview> {
    const preview = await ask('pairing.preview', { secret });
    // The web shop has no staff, so nobody could sign in to this window.
    if (preview.duty === 'shop') throw new Refusal('site-wrong-duty');
    const app = running();
    if (!app) return preview;
    const membership = readMembership(app.core.store);
    const servesOthers = app.site !== null && rosterOf(app.site).length > 1;
    if (membership?.home && (servesOthers || membership.site === preview.site))
      throw new Refusal('site-already');
    if (preview.currency !== app.core.settings.shop.currency)
      throw new Refusal('site-currency', preview.currency);
    return preview;
  }

  return {
    async 'site.preview'({ code }) {
      using pairing = await openPairing(code);
      const preview = await previewOf(pairing);
      const { name, duty, terminalIds } = preview;
      const replaces = preview.replaces?.name ?? null;
      const core = running()?.core;
      const isNewcomer = core && !replaces && readMembership(core.store)?.site !== preview.site;
      return {
        name,
        duty,
        replaces,
        terminalIds,
        differences: isNewcomer ? differencesFrom(core, preview) : null,
      };
    },

    async 'site.join'({ code, form = {} }, by) {
      using pairing = await openPairing(code);
      const preview = await previewOf(pairing);
      try {
        const setup = running() ? undefined : setupFor(form, preview);
        const wanted = !preview.replaces && setup?.settings.terminalId;
        // An empty folder stays empty. One left by an earlier try may be the very terminal that has this name.
        if (wanted && preview.terminalIds.includes(wanted) && !existsSync(databasePath(path)))
          throw new Refusal('site-id-taken', wanted);
        await whileStopped((folder) => joinSite(folder, keychain, pairing, setup ? WIZARD : by), setup);
        return { faults: [] };
      } catch (error) {
        if (error instanceof ConfigError && !error.problem) return { faults: error.fields };
        throw refusalOf(error);
      }
    },
  };
}
