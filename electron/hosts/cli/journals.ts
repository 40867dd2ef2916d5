import { mkdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { explainFetchFault, explainJournalFault, explainPinning } from '../../../shared/messages/payouts.ts';
import { type FileOutcome, JOURNAL_MAX_BYTES } from '../../../shared/payouts.ts';
import { STAFFED } from '../../../shared/site/fields.ts';
import { fetchJournals } from '../../office/payouts/fetch.ts';
import { importedFiles, originalOf } from '../../office/payouts/files.ts';
import { importJournal } from '../../office/payouts/import.ts';
import { receiveJournals, shareJournals } from '../../office/payouts/site-journals.ts';
import { booksOf, type DataFolder, openDataFolder } from '../../office/set-up/data-folder.ts';
import { MIGRATIONS } from '../../platform/store/migrate.ts';
import { loadMembership } from '../../site/membership.ts';
import { hasOtherTerminals } from '../../site/records.ts';
import { readUpTo, unreadable, writeOutput } from './files.ts';
import { dataFolderOf, EXIT, type Exit, type Invocation, UsageError } from './invocation.ts';

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

/** Only a writer can upgrade a folder. A till that runs has done so already. */
export async function openUpgraded(invocation: Invocation): Promise<DataFolder> {
  const open = (access: 'read' | 'write'): Promise<DataFolder> =>
    openDataFolder(dataFolderOf(invocation), access, invocation.platform.keychain);
  const folder = await open('read');
  if (folder.store.version(MIGRATIONS) === MIGRATIONS.length) return folder;
  folder[Symbol.dispose]();
  return open('write');
}

/** Whether the folder reconciles for a site. A gate's folder does not. */
export function reconcilesForSite({ store }: DataFolder): boolean {
  return hasOtherTerminals(store) && STAFFED.includes(loadMembership(store).duty);
}

/** Gives the site this terminal's journals, and imports those of the others. */
export async function exchangeJournals(invocation: Invocation, folder: DataFolder): Promise<void> {
  if (!reconcilesForSite(folder)) return;
  const { withApp } = await import('./one-command.ts');
  await withApp(invocation, folder, async ({ core, site }) => {
    if (!site) return;
    await shareJournals(core, site.records);
    await receiveJournals(core, site.records);
  });
}

function describe(outcome: FileOutcome): string {
  if (outcome.status === 'refused') return explainJournalFault(outcome.name, outcome.fault, 'en');
  const status = outcome.status === 'known' ? 'already imported' : 'imported';
  return `${outcome.name}: ${counted(outcome.rows, 'row')}, ${status}.`;
}

export async function journalsImport(invocation: Invocation, paths: string[]): Promise<Exit> {
  // Wrong usage changes nothing, so a slip in the last name must show before the first file is read.
  for (const path of paths) {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats || stats.isDirectory()) throw unreadable(path, stats ? 'EISDIR' : 'ENOENT');
  }
  using folder = await openDataFolder(dataFolderOf(invocation), 'write', invocation.platform.keychain);
  const files: FileOutcome[] = [];
  for (const path of paths) {
    const outcome = await importJournal(
      booksOf(folder),
      basename(path),
      await readUpTo(path, JOURNAL_MAX_BYTES),
    );
    invocation.progress(describe(outcome));
    files.push(outcome);
  }
  await exchangeJournals(invocation, folder);
  const { imported = [], known = [], refused = [] } = Object.groupBy(files, ({ status }) => status);
  invocation.report(
    { imported: imported.length, known: known.length, files, error: refused[0] && describe(refused[0]) },
    `${imported.length} imported, ${known.length} already imported, ${refused.length} refused.`,
  );
  return refused.length > 0 ? EXIT.negative : EXIT.success;
}

export async function journalsFetch(invocation: Invocation): Promise<Exit> {
  using folder = await openDataFolder(dataFolderOf(invocation), 'write', invocation.platform.keychain);
  if (!folder.settings.journals)
    throw new UsageError(
      'The configuration has no journals section. Add one, or use: guichet journals import',
    );
  const { fault, pinned, imported, refused } = await fetchJournals(booksOf(folder), folder.keys.sftp);
  await exchangeJournals(invocation, folder);
  const errors = [...(fault ? [explainFetchFault(fault, 'en')] : []), ...refused.map(describe)];
  for (const line of [...(pinned ? [explainPinning(pinned, 'en')] : []), ...errors])
    invocation.progress(line);
  invocation.report(
    { imported, refused, pinned, fault, error: errors[0] },
    `${counted(imported, 'new journal')}, ${refused.length} refused.${fault ? ' The fetch did not finish.' : ''}`,
  );
  return errors.length > 0 ? EXIT.negative : EXIT.success;
}

export async function journalsExport(invocation: Invocation, directory: string): Promise<Exit> {
  if (statSync(directory, { throwIfNoEntry: false })?.isFile())
    throw new UsageError(`${directory} is a file. Name a folder.`);
  using folder = await openUpgraded(invocation);
  mkdirSync(directory, { recursive: true, mode: 0o700 });
  const [paths, taken] = [[] as string[], new Set<string>()];
  for (const { id } of importedFiles(booksOf(folder)).sort((a, b) => a.id - b.id)) {
    const { name, bytes } = await originalOf(folder.store, id);
    const path = join(directory, taken.has(name.toLowerCase()) ? `${id}-${name}` : name);
    taken.add(name.toLowerCase());
    await writeOutput(path, bytes);
    paths.push(path);
  }
  invocation.report(paths, `Wrote ${counted(paths.length, 'journal')} to ${directory}.`);
  return EXIT.success;
}
