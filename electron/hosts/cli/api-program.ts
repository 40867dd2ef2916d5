import type { Command } from 'commander';
import type { Perform } from './invocation.ts';

/** The commands that give other software access to the hub's read-only API. */
export function defineApiCommands(program: Command, perform: Perform): void {
  const api = program.command('api').description('let other software read the site');
  api
    .command('grant')
    .description('make a token, which is shown once')
    .argument('<name>', 'whom it is for')
    .action(async (name) => perform((await import('./api.ts')).grant, name));
  api
    .command('tokens')
    .description('list the tokens')
    .action(async () => perform((await import('./api.ts')).tokens));
  api
    .command('revoke')
    .description('revoke a token, for good')
    .argument('<name>', 'its name')
    .action(async (name) => perform((await import('./api.ts')).revoke, name));
  api
    .command('certificate')
    .description('print the hub’s certificate, for a client to trust')
    .action(async () => perform((await import('./api.ts')).certificate));
}
