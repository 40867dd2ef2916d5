import { type ImportPreview } from '../../../shared/catalog-import.ts';
import { IMPORT_MAX_BYTES } from '../../../shared/table-import.ts';
import { explainImportFault } from '../../../shared/messages/catalog-import.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { COMMAND_LINE } from '../../app/duties.ts';
import type { DataFolder } from '../../office/set-up/data-folder.ts';
import { booksOf, openDataFolder } from '../../office/set-up/data-folder.ts';
import { SetupError } from '../../platform/system/setup-error.ts';
import { importProducts } from '../../selling/catalog/editor.ts';
import { exportCatalog } from '../../selling/catalog/export.ts';
import { planImport } from '../../selling/catalog/import.ts';
import { allProducts } from '../../selling/catalog/products.ts';
import { readMembership } from '../../site/membership.ts';
import { readUpTo, writeOutput } from './files.ts';
import { byTenths, dataFolderOf, EXIT, type Exit, type Invocation, UsageError } from './invocation.ts';
import { causeOf, startInStep } from './one-command.ts';

export async function catalogImport(
  invocation: Invocation,
  path: string,
  { dryRun = false }: { dryRun?: boolean },
): Promise<Exit> {
  const bytes = await readUpTo(path, IMPORT_MAX_BYTES);
  const access = dryRun ? 'read' : 'write';
  using folder = await openDataFolder(dataFolderOf(invocation), access, invocation.platform.keychain);
  if (dryRun || !readMembership(folder.store)) return await importFile(invocation, folder, bytes, dryRun);
  // The file is compared with the site's catalogue, and the result stands only once the hub has taken it.
  const {
    app: { site, close },
    error: unreached,
  } = await startInStep(invocation, folder);
  try {
    if (unreached) throw new SetupError(unreached);
    let report = (): void => {};
    const later: Invocation = {
      ...invocation,
      report(value, text) {
        report = () => invocation.report(value, text);
      },
    };
    const exit = await site?.edit(COMMAND_LINE, () => importFile(later, folder, bytes, false));
    report();
    return exit ?? EXIT.negative;
  } catch (error) {
    throw error instanceof Refusal ? new SetupError(causeOf(error)) : error;
  } finally {
    await close();
  }
}

async function importFile(
  invocation: Invocation,
  folder: DataFolder,
  bytes: Buffer,
  dryRun: boolean,
): Promise<Exit> {
  const plan = await planImport(folder.store, folder.settings, bytes, byTenths(invocation, 'Read'));
  const { added, updated, unchanged, ignoredColumns, faultCount } = plan.preview;
  for (const column of ignoredColumns) invocation.progress(`Warning: the column “${column}” was ignored.`);
  if (faultCount > 0) return refuse(invocation, plan.preview);

  if (!dryRun) await importProducts(booksOf(folder), plan, COMMAND_LINE);
  invocation.report(
    { added, updated, unchanged },
    `${added} added, ${updated} updated, ${unchanged} unchanged.${dryRun ? ' This was a dry run: nothing was saved.' : ''}`,
  );
  return EXIT.success;
}

function refuse(invocation: Invocation, { faults, faultCount }: ImportPreview): Exit {
  const lines = faults.map((fault) => explainImportFault(fault, 'en'));
  for (const line of lines) invocation.progress(line);
  if (faultCount > lines.length) invocation.progress(`And ${faultCount - lines.length} more.`);
  const verdict = `Nothing was imported: the file has ${faultCount} ${faultCount === 1 ? 'fault' : 'faults'}.`;
  invocation.report({ error: `${verdict} ${lines[0]}`, faults }, verdict);
  return EXIT.negative;
}

export async function catalogExport(invocation: Invocation, { output }: { output?: string }): Promise<Exit> {
  const format = output === undefined ? 'csv' : formatOf(output);
  using folder = await openDataFolder(dataFolderOf(invocation), 'read', invocation.platform.keychain);
  const file = await exportCatalog(folder.store, folder.settings, format);
  const products = allProducts(folder.store).map(
    ({ sku, name, price, vatRate, barcode, category, ancvEligible }) => ({
      sku,
      name,
      price,
      vatRate,
      barcode,
      category,
      ancvEligible,
    }),
  );
  if (output === undefined) {
    // The report ends its last line itself.
    invocation.report(products, file.toString().slice(0, -1));
    return EXIT.success;
  }
  await writeOutput(output, file);
  const count = `${products.length} ${products.length === 1 ? 'product' : 'products'}`;
  invocation.report(products, `Wrote ${count} to ${output}.`);
  return EXIT.success;
}

function formatOf(path: string): 'csv' | 'xlsx' {
  if (/\.csv$/i.test(path)) return 'csv';
  if (/\.xlsx$/i.test(path)) return 'xlsx';
  throw new UsageError('--output must end in .csv or .xlsx.');
}
