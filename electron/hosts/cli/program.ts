import { isIP } from 'node:net';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { explainProblem } from '../../../shared/messages/refusals.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { SHOP_CAPACITY } from '../../../shared/web-shop.ts';
import { WAY_OUT } from '../../office/backups/damage.ts';
import { isCorruption, isStorageFault } from '../../platform/store/store.ts';
import { isLoopback } from '../../platform/system/http.ts';
import { KeychainNeeded } from '../../platform/system/keys.ts';
import { errorCode, errorMessage, SetupError } from '../../platform/system/setup-error.ts';
import { VERSION } from '../../platform/system/version.ts';
import { defineApiCommands } from './api-program.ts';
import { CHARGE_METHODS } from './charge-methods.ts';
import { defineCustomerCommands } from './customers-program.ts';
import { repeated, withTableFlags } from './import-flags.ts';
import type { Perform } from './invocation.ts';
import { EXIT, type Exit, type Invocation, UsageError } from './invocation.ts';
import { journalsExport, journalsFetch, journalsImport } from './journals.ts';
import { notifications } from './notifications.ts';
import type { Platform } from './platform.ts';
import { reconcile } from './reconcile.ts';
import { restore } from './restore.ts';
import { defineSiteCommands, readWhen } from './site-program.ts';
import { verify } from './verify.ts';

/** `onKeychainNeeded` may run the command some other way, and give its exit code. */
export async function runCommandLine(
  args: string[],
  platform: Platform,
  onKeychainNeeded: () => Promise<number | null> = async () => null,
): Promise<number> {
  const json = args.includes('--json');
  const progress = (message: string): void => void process.stderr.write(`${message}\n`);
  const write = platform.write ?? ((text: string): void => void process.stdout.write(text));
  const print = (line: string): void => write(`${line}\n`);
  let exit: Exit = EXIT.success;

  const program = defineProgram(write, async (run, ...rest) => {
    const { data } = program.opts<{ data?: string }>();
    const report: Invocation['report'] = (value, text) => print(json ? JSON.stringify(value) : text);
    platform.onLoaded?.(program.args[0] ?? '');
    exit = await run({ platform, data, progress, report }, ...rest);
  });

  try {
    await program.parseAsync(args, { from: 'user' });
    return exit;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return EXIT.success;
    const elsewhere = error instanceof KeychainNeeded ? await onKeychainNeeded() : null;
    if (elsewhere !== null) return elsewhere;
    const noCommand = error instanceof CommanderError && error.code === 'commander.help';
    const message = noCommand ? 'A command is required.' : describeFailure(error);
    if (json) print(JSON.stringify({ error: message }));
    // Commander has written its own message already.
    if (!(error instanceof CommanderError)) progress(message);
    platform.alert(message, error);
    const misused =
      error instanceof CommanderError || error instanceof UsageError || error instanceof Refusal;
    return misused ? EXIT.usage : EXIT.negative;
  }
}

function describeFailure(error: unknown): string {
  if (error instanceof Refusal) return explainProblem(error.problem, 'en');
  if (isCorruption(error)) return `The database, guichet.db, is damaged. ${WAY_OUT}.`;
  if (isStorageFault(error)) return `The data folder cannot be used: ${errorMessage(error)}.`;
  const expected =
    error instanceof SetupError || error instanceof UsageError || error instanceof CommanderError;
  return expected || errorCode(error).startsWith('E') || !(error instanceof Error)
    ? errorMessage(error)
    : `Unexpected error: ${error.stack}`;
}

function parsePort(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('It must be from 0 to 65535.');
  return Number(text);
}

function parseIp(text: string): string {
  if (!isIP(text)) throw new InvalidArgumentError('It must be an IP address, such as 127.0.0.1.');
  return text;
}

function parsePublicUrl(text: string): string {
  const url = URL.parse(text.trim());
  const isSafe = url?.protocol === 'https:' || (url?.protocol === 'http:' && isLoopback(url));
  if (!url || !isSafe || !/^[\w/-]*$/.test(url.pathname) || url.search || url.hash || url.username)
    throw new InvalidArgumentError('It must be an HTTPS address, such as https://billets.example.org.');
  return url.href.replace(/\/+$/, '');
}

function parseCapacity(text: string): number {
  if (!/^[1-9]\d{0,3}$/.test(text)) throw new InvalidArgumentError('It must be from 1 to 9999.');
  return Number(text);
}

/** The commands that need the whole till, or the simulators, load them only when they run. */
function defineProgram(writeOut: (text: string) => void, perform: Perform): Command {
  const program = new Command('guichet')
    .description('A till for French leisure sites, with Chèque-Vacances Connect.')
    .version(VERSION)
    .option('--data <dir>', 'the terminal’s data folder')
    .option('--json', 'one JSON value on standard output, and progress on standard error')
    .configureOutput({ writeOut })
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Add --help for usage.')
    .exitOverride();

  const serving = (name: string): Command =>
    program
      .command(name)
      .option('--port <n>', 'the port on 127.0.0.1; 0 takes any that is free', parsePort, 0)
      .option('--no-open', 'print the address, and open no window');

  serving('demo')
    .description('open a ready site on simulators: two tills, a kiosk, a gate and a web shop')
    .option('--alone', 'only the first till')
    .action(async (options) => perform((await import('./demo.ts')).demo, options));

  serving('start')
    .description('run the terminal, and guide its set-up if the data folder is empty')
    .addOption(
      new Option('--mode <mode>', 'what the terminal is').choices(['till', 'kiosk', 'gate']).default('till'),
    )
    .action(async (options) => perform((await import('./start.ts')).start, options));

  program
    .command('shop')
    .description('run the terminal as the web shop, behind a reverse proxy')
    .option('--port <n>', 'the port; 0 takes any that is free', parsePort, 0)
    .option('--host <address>', 'the address to listen on', parseIp, '127.0.0.1')
    .option('--url <url>', 'the address at which buyers reach the shop', parsePublicUrl)
    .option(
      '--proxy <address>',
      'a proxy that names each request’s sender, if it is not on this machine',
      (text, all: string[] = []) => [...all, parseIp(text)],
    )
    .option(
      '--capacity <n>',
      'how many orders may wait for their payment at once',
      parseCapacity,
      SHOP_CAPACITY,
    )
    .action(async (options) => perform((await import('./shop.ts')).shop, options));

  program
    .command('init')
    .description('set a terminal up, or change its set-up')
    .requiredOption('--config <file>', 'a JSON file')
    .action(async (options) => perform((await import('./init.ts')).init, options));

  program
    .command('doctor')
    .description('try each service and device, and say what to fix')
    .action(async () => perform((await import('./doctor.ts')).doctor));

  const paying = (name: string): Command =>
    program
      .command(name)
      .requiredOption('--ref <reference>', 'names the sale; the same one is never charged twice')
      .requiredOption('--method <method>', `how it is paid: ${CHARGE_METHODS.join(', ')}, or a tender’s id`)
      .option(
        '--piece <amount:reference>',
        'for a tender: one cheque, voucher or code, as 20, 20:A123 or :A123; it can be repeated',
        (piece, earlier: string[] = []) => [...earlier, piece],
      )
      .option('--beneficiary <id>', 'for ancv-id: an 11-digit number or an e-mail address')
      .option('--print', 'print the payment QR code and the receipt');
  paying('charge')
    .description('sell a free amount, and wait for the outcome')
    .argument('<total>', 'such as 40 or 12,50')
    .option('--vat <rate>', 'a percentage; the shop’s usual rate by default')
    .action(async (total, options) => perform((await import('./charge.ts')).charge, total, options));
  paying('sell')
    .description('sell products, wait for the outcome, and give their tickets’ codes')
    .argument('<item...>', 'a product’s reference, with a quantity if need be: ADULTE:2')
    .option('--at <moment>', 'the slot or the day, as YYYY-MM-DDTHH:MM; the next slot by default', readWhen)
    .option('--category <category>', 'a customer category’s id or name; the usual prices by default')
    .option('--promotion <code>', 'a promotion code')
    .action(async (items, options) => perform((await import('./sell.ts')).sell, items, options));
  program
    .command('refund')
    .description('refund all that remains of a sale, wherever on the site it was made')
    .argument('<reference>', 'the sale’s reference')
    .addOption(
      new Option('--other-way <way>', 'for a sum that cannot go back as it came').choices(['cash', 'other']),
    )
    .action(async (reference, options) => perform((await import('./refund.ts')).refund, reference, options));
  program
    .command('admit')
    .description('check a ticket at this terminal’s gate, and count its entry')
    .argument('<code>', 'the digits of its QR code')
    .option('--exit', 'let someone out instead')
    .action(async (code, { exit = false }) => perform((await import('./admit.ts')).admit, code, exit));
  defineSiteCommands(program, perform);
  defineApiCommands(program, perform);
  defineCustomerCommands(program, perform);
  const catalog = program.command('catalog').description('import or export the products');

  withTableFlags(catalog.command('import'))
    .description('add products, and update them by reference')
    .argument('<file>', 'a CSV or xlsx file, with at least a name and a price for each product')
    .option('--vat <rate>', 'the VAT rate, such as 5.5, of the rows that give none')
    .option(
      '--vat-for <category=rate>',
      'the same for one category or tax class; repeat it for several',
      repeated,
    )
    .addOption(
      new Option('--prices <basis>', 'whether the file’s prices include VAT').choices([
        'with-vat',
        'before-vat',
      ]),
    )
    .option('--dry-run', 'check the file and count the changes, but make none')
    .action(async (file, options) => perform((await import('./catalog.ts')).catalogImport, file, options));

  catalog
    .command('export')
    .description('write the products as CSV on standard output, or to a file')
    .option('--output <file>', 'a name that ends in .csv or .xlsx')
    .action(async (options) => perform((await import('./catalog.ts')).catalogExport, options));

  const journals = program.command('journals').description('bring in ANCV’s daily journals');

  journals
    .command('import')
    .description('import journals from files; each is taken whole or refused')
    .argument('<file...>', 'DLO or BRJ files, in any order')
    .action((files) => perform(journalsImport, files));

  journals
    .command('fetch')
    .description('import the new journals from ANCV’s SFTP server')
    .action(() => perform(journalsFetch));

  journals
    .command('export')
    .description('write the journals’ originals into a folder')
    .argument('<dir>', 'it is created if need be')
    .action((directory) => perform(journalsExport, directory));

  program
    .command('reconcile')
    .description('compare the till with ANCV’s journals, and report what is wrong')
    .option('--csv <file>', 'also write a row for each transaction, for Excel')
    .action((options) => perform(reconcile, options));

  program
    .command('notifications')
    .description('list the verified notifications received')
    .action(() => perform(notifications));

  program
    .command('verify')
    .description('check the journal, and the hub if it is in this folder')
    .action(() => perform(verify));

  program
    .command('backup')
    .description('write a checked backup now, with the site’s hub if it is in this folder')
    .action(async () => perform((await import('./backup.ts')).backup));

  program
    .command('restore')
    .description('put a backup into an empty or damaged data folder')
    .argument('<file>', 'a .guichet file')
    .option('--accept-loss', 'go on, though the damaged database has sales that the backup lacks')
    .action((file, options) => perform(restore, file, options));

  return program;
}
