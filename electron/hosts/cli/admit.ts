import { openDataFolder } from '../../office/set-up/data-folder.ts';
import { admitAlone, admitOnSite } from '../../screens/gate/admit.ts';
import { dataFolderOf, EXIT, type Exit, type Invocation } from './invocation.ts';
import { withApp } from './one-command.ts';

/** One scan at this terminal's gate. */
export async function admit(invocation: Invocation, text: string): Promise<Exit> {
  using folder = await openDataFolder(dataFolderOf(invocation), 'write', invocation.platform.keychain);
  return await withApp(invocation, folder, async ({ core, site }) => {
    const scan = { text, byReader: false };
    const { admission, name, offline } = site
      ? await admitOnSite(core, site, scan)
      : core.store.write(() => admitAlone(core, scan));
    const admitted = admission.kind === 'valid';
    const entriesLeft = admitted ? admission.entriesLeft : admission.kind === 'used' ? 0 : null;
    const verdict = admitted ? 'Admitted' : `Refused (${admission.kind})`;
    const left = admitted && entriesLeft !== null && `Entries left: ${entriesLeft}.`;
    invocation.report(
      { admitted, reason: admitted ? null : admission.kind, name, entriesLeft, offline },
      [name ? `${verdict}: ${name}.` : `${verdict}.`, left, offline && 'The hub was not asked.']
        .filter(Boolean)
        .join(' '),
    );
    return admitted ? EXIT.success : EXIT.negative;
  });
}
