import type { CustomerAnswers, CustomerFault, CustomerPreview } from '../../../shared/customer-import.ts';
import { TEXTS } from '../../../shared/language.ts';
import { explainCustomerFault } from '../../../shared/messages/customer-import.ts';
import type { Currency } from '../../../shared/money.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { describeAmount } from '../../../shared/slip/balance-words.ts';
import { IMPORT_MAX_BYTES } from '../../../shared/table-import.ts';
import { COMMAND_LINE } from '../../app/duties.ts';
import { askHub } from '../../app/site.ts';
import { booksOf, type DataFolder, openDataFolder } from '../../office/set-up/data-folder.ts';
import { SetupError } from '../../platform/system/setup-error.ts';
import { importCustomers, type Planning, planCustomers } from '../../selling/customer-import/import.ts';
import { readMembership } from '../../site/membership.ts';
import { readUpTo } from './files.ts';
import { answersOf, pairOf, type TableFlags, tellLayout } from './import-flags.ts';
import { byTenths, dataFolderOf, EXIT, type Exit, type Invocation } from './invocation.ts';
import { causeOf, startInStep } from './one-command.ts';

interface ImportFlags extends TableFlags {
  tariff?: string[];
  dryRun?: boolean;
}

type Asked = Omit<Planning, 'askImported'>;

function customerAnswers({ tariff, ...flags }: ImportFlags): CustomerAnswers | undefined {
  const pairs = tariff?.map((text) => pairOf('--tariff', text));
  return answersOf(flags, {
    tariffs: pairs && Object.fromEntries(pairs.map(([name, sku]) => [name, sku === 'money' ? '' : sku])),
  });
}

export async function customersImport(
  invocation: Invocation,
  path: string,
  flags: ImportFlags,
): Promise<Exit> {
  const { dryRun = false } = flags;
  const asked = { answers: customerAnswers(flags), onProgress: byTenths(invocation, 'Read') };
  const bytes = await readUpTo(path, IMPORT_MAX_BYTES);
  using folder = await openDataFolder(
    dataFolderOf(invocation),
    dryRun ? 'read' : 'write',
    invocation.platform.keychain,
  );
  const preview = await (dryRun
    ? tryFile(folder, bytes, asked)
    : importFile(invocation, folder, bytes, asked)
  ).catch((error) => Promise.reject(error instanceof Refusal ? new SetupError(causeOf(error)) : error));
  tellLayout(invocation, preview.layout, dryRun || preview.faultCount > 0);
  for (const column of preview.ignoredColumns)
    invocation.progress(`Warning: the column “${column}” was ignored.`);
  if (preview.faultCount > 0) return refuse(invocation, preview);
  return report(invocation, preview, folder.settings.shop.currency, dryRun);
}

async function tryFile(folder: DataFolder, bytes: Buffer, asked: Asked): Promise<CustomerPreview> {
  const plan = await planCustomers(booksOf(folder), bytes, {
    ...asked,
    askImported: async (input) =>
      readMembership(folder.store) ? askHub(folder, 'purse.imported', input) : [],
  });
  return plan.preview;
}

/** The file is compared with the site's customers and cards, and the result stands only once the hub has taken it. */
async function importFile(
  invocation: Invocation,
  folder: DataFolder,
  bytes: Buffer,
  asked: Asked,
): Promise<CustomerPreview> {
  const { app, error: unreached } = await startInStep(invocation, folder);
  const { core, site } = app;
  async function work(): Promise<CustomerPreview> {
    const askImported: Planning['askImported'] = async (input) => site?.ask('purse.imported', input) ?? [];
    const plan = await planCustomers(core, bytes, { ...asked, askImported });
    if (plan.preview.faultCount === 0) importCustomers(core, plan, COMMAND_LINE);
    return plan.preview;
  }
  try {
    if (unreached) throw new SetupError(unreached);
    return await (site ? site.edit(COMMAND_LINE, work) : work());
  } finally {
    await app.close();
  }
}

function report(invocation: Invocation, preview: CustomerPreview, currency: Currency, dryRun: boolean): Exit {
  const words = TEXTS.en.customerImport;
  const { added, completed, unchanged, cards, alreadyImported, differing, expired, unlimited, debt } =
    preview;
  for (const name of ['alreadyImported', 'differing', 'expired', 'unlimited'] as const)
    if (preview[name] > 0) invocation.progress(`Warning: ${words[name](preview[name])}`);
  const owed = debt.map(({ of, left, cards: count }) => {
    const worth = of.unit === 'days' ? words.passes(count) : describeAmount(of.unit, left, currency, 'en');
    return `${of.name || 'Money'}: ${worth}.`;
  });
  const balances = debt.map(({ of, left, cards }) => ({
    unit: of.unit,
    sku: of.sku || null,
    amount: left,
    cards,
  }));
  invocation.report(
    { added, completed, unchanged, cards, balances, alreadyImported, differing, expired, unlimited },
    [
      `Customers: ${added} added, ${completed} completed, ${unchanged} unchanged. Cards: ${cards}.`,
      ...owed,
      ...(dryRun ? ['This was a dry run: nothing was saved.'] : []),
    ].join('\n'),
  );
  return EXIT.success;
}

/** The flag that answers a fault, if one does. */
function flagFor({ cause, column, detail }: CustomerFault): string | null {
  if (cause === 'tariff-unknown') return `--tariff "${detail}=SKU"`;
  if (cause === 'sheets-to-choose') return '--sheet NAME, once for each sheet';
  if (cause === 'column-unsure')
    return `--column "${column}=FIELD", where FIELD is money, entries, hours or ignore`;
  return ['no-header', 'column-missing', 'column-repeated'].includes(cause) ? '--column HEADER=FIELD' : null;
}

function refuse(invocation: Invocation, { faults, faultCount }: CustomerPreview): Exit {
  const lines = faults.map((fault) => explainCustomerFault(fault, 'en'));
  for (const line of lines) invocation.progress(line);
  if (faultCount > lines.length) invocation.progress(`And ${faultCount - lines.length} more.`);
  for (const flag of new Set(faults.map(flagFor))) if (flag) invocation.progress(`Answer with ${flag}.`);
  const verdict = `Nothing was imported: the file has ${faultCount} ${faultCount === 1 ? 'fault' : 'faults'}.`;
  invocation.report({ error: `${verdict} ${lines[0]}`, faults }, verdict);
  return EXIT.negative;
}
