import type { Command } from 'commander';
import { repeated, withTableFlags } from './import-flags.ts';
import type { Perform } from './invocation.ts';

export function defineCustomerCommands(program: Command, perform: Perform): void {
  const customers = program.command('customers').description('bring in another system’s customers');
  withTableFlags(customers.command('import'))
    .description('add customers, and the cards and passes that they hold; no balance is added twice')
    .argument('<file>', 'a CSV or xlsx file, with a customer, a card or both in each row')
    .option(
      '--tariff <name=sku>',
      'the product that a tariff of the file is, or name=money; repeat it for several',
      repeated,
    )
    .option('--dry-run', 'check the file and add up its balances, but change nothing')
    .action(async (file, options) =>
      perform((await import('./customers.ts')).customersImport, file, options),
    );
}
