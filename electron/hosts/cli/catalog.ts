import type { CatalogAnswers, ImportCause, ImportPreview } from '../../../shared/catalog-import.ts';
import { TEXTS } from '../../../shared/language.ts';
import { explainImportFault } from '../../../shared/messages/catalog-import.ts';
import { parsePercent } from '../../../shared/money.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { IMPORT_MAX_BYTES } from '../../../shared/table-import.ts';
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
import { answersOf, pairOf, type TableFlags, tellLayout } from './import-flags.ts';
import { byTenths, dataFolderOf, EXIT, type Exit, type Invocation, UsageError } from './invocation.ts';
import { causeOf, startInStep } from './one-command.ts';

interface ImportFlags extends TableFlags {
  dryRun?: boolean;
  vat?: string;
  vatFor?: string[];
  prices?: CatalogAnswers['prices'];
}

/** The flag that answers each question. */
const ADVICE: Partial<Record<ImportCause, string>> = {
  'column-missing': '--column HEADER=FIELD',
  'column-repeated': '--column HEADER=FIELD',
  'column-unsure': '--column HEADER=FIELD or --column HEADER=ignore',
  'no-header': '--column HEADER=name --column HEADER=price',
  'price-basis-unknown': '--prices with-vat or --prices before-vat',
  'price-before-vat': '--prices before-vat or --prices with-vat',
  'sheets-to-choose': '--sheet NAME, once for each sheet',
  'vat-classes-differ': '--vat-for CLASS=RATE',
};

function rateOf(text: string): number {
  try {
    return parsePercent(text);
  } catch {
    throw new UsageError(`“${text}” is not a VAT rate. Write, for example, 20 or 5.5.`);
  }
}

function catalogAnswers({ vat, vatFor, prices, ...flags }: ImportFlags): CatalogAnswers | undefined {
  const rates = vatFor?.map((text) => pairOf('--vat-for', text)).map(([name, rate]) => [name, rateOf(rate)]);
  return answersOf(flags, {
    prices,
    vat: vat === undefined ? undefined : rateOf(vat),
    vatFor: rates && Object.fromEntries(rates),
  });
}

export async function catalogImport(invocation: Invocation, path: string, flags: ImportFlags): Promise<Exit> {
  const [{ dryRun = false }, answers] = [flags, catalogAnswers(flags)];
  const bytes = await readUpTo(path, IMPORT_MAX_BYTES);
  const access = dryRun ? 'read' : 'write';
  using folder = await openDataFolder(dataFolderOf(invocation), access, invocation.platform.keychain);
  if (dryRun || !readMembership(folder.store))
    return await importFile(invocation, folder, bytes, answers, dryRun);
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
    const exit = await site?.edit(COMMAND_LINE, () => importFile(later, folder, bytes, answers, false));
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
  answers: CatalogAnswers | undefined,
  dryRun: boolean,
): Promise<Exit> {
  const plan = await planImport(folder.store, folder.settings, bytes, byTenths(invocation, 'Read'), answers);
  const {
    added,
    updated,
    unchanged,
    ignoredColumns,
    faultCount,
    layout,
    leftOut,
    leftOutCount,
    madeReferences,
  } = plan.preview;
  const words = TEXTS.en.catalogImport;
  tellLayout(invocation, layout, dryRun || faultCount > 0);
  for (const column of ignoredColumns) invocation.progress(`Warning: the column “${column}” was ignored.`);
  if (faultCount > 0) return refuse(invocation, plan.preview);
  // With a misspelt category, its products would take the rate of all the others.
  const [unused] = answers ? plan.unusedRates : [];
  if (unused !== undefined)
    throw new UsageError(`--vat-for names “${unused}”, but no row without a rate has that category.`);
  const left = leftOut.map(({ name, reason }) => `${name} (${words.reasons[reason]})`).join(', ');
  if (leftOutCount > 0) invocation.progress(`Warning: ${words.leftOut(leftOutCount, left)}.`);
  if (madeReferences > 0) invocation.progress(words.madeReferences(madeReferences));

  if (!dryRun) await importProducts(booksOf(folder), plan, COMMAND_LINE);
  invocation.report(
    { added, updated, unchanged },
    `${added} added, ${updated} updated, ${unchanged} unchanged.${dryRun ? ' This was a dry run: nothing was saved.' : ''}`,
  );
  return EXIT.success;
}

function refuse(invocation: Invocation, { faults, faultCount, vatGroups }: ImportPreview): Exit {
  const lines = faults.map((fault) => explainImportFault(fault, 'en'));
  for (const line of lines) invocation.progress(line);
  if (faultCount > lines.length) invocation.progress(`And ${faultCount - lines.length} more.`);
  const groups = vatGroups.map(({ name }) => `“${name}”`).join(', ');
  const advice = faults.map(({ cause, detail }) =>
    vatGroups.length > 0 && (detail === 'vat' || cause === 'value-missing')
      ? `--vat RATE, or --vat-for CATEGORY=RATE for each of ${groups}`
      : ADVICE[cause],
  );
  for (const flag of new Set(advice)) if (flag) invocation.progress(`Answer with ${flag}.`);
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
