import { rename, rm } from 'node:fs/promises';
import type { ExportFormat } from '../../../shared/contract/books.ts';
import { isoDay } from '../../../shared/moment.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { oneLine } from '../../../shared/text.ts';
import { openReader } from '../../app/site.ts';
import { readDay } from '../../books/day/day.ts';
import { exportOf } from '../../office/accounting/exports.ts';
import { unheardUntil } from '../../office/figures/books.ts';
import { booksOf, openDataFolder } from '../../office/set-up/data-folder.ts';
import { FolderInUse } from '../../platform/system/lock.ts';
import { SetupError } from '../../platform/system/setup-error.ts';
import { readMembership } from '../../site/membership.ts';
import { writeOutput } from './files.ts';
import { dataFolderOf, EXIT, type Exit, type Invocation, UsageError } from './invocation.ts';
import { exchangeJournals, openUpgraded } from './journals.ts';
import { causeOf, withApp } from './one-command.ts';

interface Options {
  format: ExportFormat;
  from: number;
  until: number;
  output: string;
}

/** Makes the closings that are due, and exchanges with the hub. A terminal that is running has done both. */
async function bringUpToDate(invocation: Invocation): Promise<void> {
  try {
    using folder = await openDataFolder(dataFolderOf(invocation), 'write', invocation.platform.keychain);
    await withApp(invocation, folder, async () => {});
    await exchangeJournals(invocation, folder);
  } catch (error) {
    if (!(error instanceof FolderInUse)) throw error;
  }
}

export async function accountsExport(
  invocation: Invocation,
  { format, output, ...days }: Options,
): Promise<Exit> {
  if (days.from > days.until) throw new UsageError('--from is after --until.');
  await bringUpToDate(invocation);
  using folder = await openUpgraded(invocation);
  await using hub = readMembership(folder.store) && openReader(folder);
  const books = booksOf(folder);
  // The file has its name only once it is whole, so a failure leaves an earlier export as it was.
  const partial = `${output}.partial`;
  try {
    const unheard = (await unheardUntil(books, hub, days.until)).map(({ name }) => name);
    await writeOutput(output, exportOf(books, hub, format, days).parts, partial);
    await rename(partial, output);
    const open = readDay(folder.store)?.day ?? -1;
    if (format !== 'lines' && format !== 'attendance' && days.from <= open && open <= days.until)
      invocation.progress(
        `Warning: ${isoDay(open)} is not closed on this terminal, and the file holds only closings.`,
      );
    if (unheard.length > 0)
      invocation.progress(`Warning: the file may lack the last sales of ${oneLine(unheard.join(', '))}.`);
    invocation.report({ format, output, unheard }, `Wrote ${output}.`);
    return EXIT.success;
  } catch (error) {
    await rm(partial, { force: true });
    throw error instanceof Refusal ? new SetupError(causeOf(error)) : error;
  }
}
