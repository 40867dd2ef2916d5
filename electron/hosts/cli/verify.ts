import { HUB_KEEPER } from '../../app/hub-keeper.ts';
import { readHead } from '../../books/journal/head.ts';
import { verifyJournal } from '../../books/journal/verify.ts';
import { describeDamage, keyFits, UNFIT_KEYS } from '../../office/backups/damage.ts';
import { hubOf } from '../../office/backups/folder-backup.ts';
import { type DataFolder, openDataFolder } from '../../office/set-up/data-folder.ts';
import { errorMessage } from '../../platform/system/setup-error.ts';
import { byTenths, dataFolderOf, EXIT, type Exit, type Invocation } from './invocation.ts';

export async function verify(invocation: Invocation): Promise<Exit> {
  using folder = await openDataFolder(dataFolderOf(invocation), 'read', invocation.platform.keychain);
  const { path, store, keys } = folder;
  if (!keyFits(store, path, keys.journal)) invocation.progress(describeDamage(path, 'keys-lost', UNFIT_KEYS));
  const verdict = await verifyJournal(
    store,
    keys.journal,
    readHead(path, keys.journal),
    byTenths(invocation, 'Checked'),
  );
  const hub = await verifyHub(folder);
  const ok = verdict.ok && hub?.ok !== false;
  const sentences = [
    verdict.ok
      ? `The journal is intact: ${verdict.rows} ${verdict.rows === 1 ? 'row' : 'rows'}.`
      : `The journal is broken at row ${verdict.firstBadRow}: ${verdict.cause}.`,
    hub?.ok && `The hub is intact. Terminals: ${hub.terminals}. Rows of their journals: ${hub.rows}.`,
    hub?.ok === false && `The hub did not pass its check: ${hub.cause}.`,
  ];
  invocation.report({ ...verdict, ok, hub }, sentences.filter(Boolean).join(' '));
  return ok ? EXIT.success : EXIT.negative;
}

type HubVerdict = { ok: true; terminals: number; rows: number } | { ok: false; cause: string };

async function verifyHub(folder: DataFolder): Promise<HubVerdict | undefined> {
  const hub = hubOf(folder, HUB_KEEPER);
  return hub?.check(hub.rows).then(
    (counts) => ({ ok: true, ...counts }),
    (error) => ({ ok: false, cause: errorMessage(error) }),
  );
}
