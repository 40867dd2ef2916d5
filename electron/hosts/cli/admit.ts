import { openDataFolder } from '../../office/set-up/data-folder.ts';
import { admitAlone, admitOnSite } from '../../screens/gate/admit.ts';
import { dataFolderOf, EXIT, type Exit, type Invocation } from './invocation.ts';
import { withApp } from './one-command.ts';

/** One scan at this terminal's gate. */
export async function admit(invocation: Invocation, text: string, isExit: boolean): Promise<Exit> {
  using folder = await openDataFolder(dataFolderOf(invocation), 'write', invocation.platform.keychain);
  return await withApp(invocation, folder, async ({ core, site }) => {
    const direction = isExit ? 'out' : (core.settings.gate?.direction ?? 'in');
    const scan = { text, direction, byReader: false } as const;
    const { admission, name, proof, offline } = site
      ? await admitOnSite(core, site, scan)
      : core.store.write(() => admitAlone(core, scan));
    const admitted = admission.kind === 'valid';
    const entriesLeft = admitted ? admission.entriesLeft : admission.kind === 'used' ? 0 : null;
    const verdict = admitted ? (direction === 'in' ? 'Admitted' : 'Let out') : `Refused (${admission.kind})`;
    const left = admitted && entriesLeft !== null && `Entries left: ${entriesLeft}.`;
    invocation.report(
      {
        admitted,
        reason: admitted ? null : admission.kind,
        name,
        entriesLeft,
        offline,
        ...(proof && { proof }),
      },
      [
        name ? `${verdict}: ${name}.` : `${verdict}.`,
        left,
        admitted && direction === 'in' && proof && `Ask for: ${proof}.`,
        offline && 'The hub was not asked.',
      ]
        .filter(Boolean)
        .join(' '),
    );
    return admitted ? EXIT.success : EXIT.negative;
  });
}
