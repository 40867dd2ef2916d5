import { rmSync, statSync } from 'node:fs';
import type { Trial } from '../../../shared/contract/settings-form.ts';
import { formatPercent } from '../../../shared/money.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { STAFFED } from '../../../shared/site/fields.ts';
import { findDevices } from '../../connectors/devices/find-devices.ts';
import type { Topic } from '../../platform/core/core.ts';
import { realities } from '../../platform/settings/settings.ts';
import type { Computer } from '../../platform/system/computer.ts';
import { refusalOf } from '../../platform/system/setup-error.ts';
import type { WindowFiles } from '../../platform/window-files/window-files.ts';
import { loadMembership, readMembership } from '../../site/membership.ts';
import { unavailableFields } from './computer.ts';
import { formSchema } from './config.ts';
import { ConfigError } from './config-error.ts';
import type { DataFolder } from './data-folder.ts';
import { environmentSwitch } from './environment-switch.ts';
import { listFolders } from './folders.ts';
import { configFrom, formOf, heldSecrets } from './form.ts';
import type { Setup } from './read-config.ts';
import { readForm } from './read-form.ts';
import { requireSameTerminal } from './same-terminal.ts';
import { changesSharedField, sharedPartsOf, withSharedParts } from './shared-parts.ts';
import { asTheSiteWants, shareChanges, siteParts, siteRevision } from './site-settings.ts';
import { TRIALS } from './trials.ts';

export interface Changes {
  /** Edits the site's data, and throws unless the hub has accepted it. */
  editSite(by: string, work: () => void): Promise<void>;
  /** Runs some work while the running terminal lets go of its turnstile, whose port opens only once. */
  withoutTurnstile<Result>(work: () => Promise<Result>): Promise<Result>;
  /** These two stop the terminal, change its folder, and start it again. */
  setUp(setup: Setup, by: string): Promise<void>;
  restore(file: string): Promise<unknown>;
}

const FIRST_FORM = { terminalId: 'caisse-1', vatRates: '20 ; 10 ; 5,5 ; 2,1 ; 0' };

/** The commands of the settings screen. With no folder, they serve the first run's wizard. */
export function settingsCommands(
  folder: DataFolder | null,
  windowFiles: WindowFiles,
  changes: Changes,
  computer: Computer | undefined,
): Topic<'settings'> {
  /** The form shows the site's settings, even while this terminal cannot take them yet. */
  const shown = (): DataFolder | null => folder && asTheSiteWants(folder);

  /** Has the hub accept a change to the shared parts, before the terminal makes it its own. */
  async function share(own: DataFolder, setup: Setup, read: string, by: string): Promise<void> {
    if (!STAFFED.includes(loadMembership(own.store).duty)) throw new Refusal('site-wrong-duty');
    await changes.editSite(by, () => {
      if (siteRevision(own) !== read) throw new Refusal('edited-elsewhere');
      shareChanges(asTheSiteWants(own), setup);
    });
  }

  function requireFit(setup: Setup, { store, path, keys }: DataFolder): void {
    const { settings } = setup;
    if (settings.simulation && realities(settings).includes('live')) throw new Refusal('settings-mixed');
    requireSameTerminal(store, path, setup, keys);
    const dropped = store
      .all<{ rate: number }>('SELECT DISTINCT vat_rate AS rate FROM products')
      .find(({ rate }) => !settings.vatRates.includes(rate));
    if (dropped && !settings.shop.vatExemption)
      throw new Refusal('vat-rate-in-use', formatPercent(dropped.rate));
  }

  return {
    'settings.read'() {
      const current = shown();
      return {
        ...(current
          ? { form: formOf(current.settings), held: heldSecrets(current) }
          : { form: FIRST_FORM, held: [] }),
        unavailable: unavailableFields(computer),
        ...(folder && siteParts(folder) && { revision: siteRevision(folder) }),
      };
    },

    'settings.test'({ part, form }) {
      const parsed = formSchema.shape[part].safeParse(configFrom(form, shown())[part] ?? {});
      if (!parsed.success)
        return { kind: 'faults', faults: parsed.error.issues.map(({ path }) => [part, ...path].join('.')) };
      const trial = TRIALS[part] as (given: unknown, folder: DataFolder | null) => Promise<Trial>;
      const run = (): Promise<Trial> => trial(parsed.data, folder);
      return part === 'turnstile' ? changes.withoutTurnstile(run) : run();
    },

    async 'settings.save'({ form, onlyCheck, read }, by) {
      try {
        const current = shown();
        const inSite = folder !== null && readMembership(folder.store) !== null;
        const shares = inSite && current !== null && changesSharedField(form, formOf(current.settings));
        const revision = shares ? siteRevision(folder) : '';
        if (shares && (read ?? revision) !== revision) throw new Refusal('edited-elsewhere');
        const typed = readForm(form, current);
        const setup = inSite && !shares ? withSharedParts(typed, sharedPartsOf(folder)) : typed;
        const { backupFolder } = setup.settings;
        const moved = backupFolder !== undefined && backupFolder !== folder?.settings.backupFolder;
        if (moved && !statSync(backupFolder, { throwIfNoEntry: false })?.isDirectory())
          return { faults: ['backupFolder'] };
        setup.settings.simulation = folder?.settings.simulation ?? false;
        if (folder) requireFit(setup, folder);
        const change = folder && environmentSwitch(folder.store, setup.settings);
        if (change && onlyCheck) return { faults: [], switchesTo: change.to };
        if (change?.drawerOpen) throw new Refusal('settings-day-open');
        if (onlyCheck) return { faults: [] };
        if (shares) await share(folder, setup, revision, by);
        await changes.setUp(setup, by);
        return { faults: [] };
      } catch (error) {
        if (error instanceof ConfigError && !error.problem) return { faults: error.fields };
        throw refusalOf(error);
      }
    },

    'settings.devices': ({ part }) => findDevices(part),

    'settings.folders': ({ path }) => listFolders(path),

    async 'settings.restore'({ fileId }) {
      if (folder) throw new Refusal('forbidden');
      const file = windowFiles.pathOf(fileId);
      try {
        await changes.restore(file);
      } catch (error) {
        throw refusalOf(error);
      } finally {
        // A backup names every customer, and would outlive their erasure if its upload stayed.
        rmSync(file, { force: true });
      }
      return undefined;
    },
  };
}
