import { type Command, InvalidArgumentError, Option } from 'commander';
import { EXPORT_FORMATS } from '../../../shared/contract/books.ts';
import type { When } from '../../../shared/contract/slots.ts';
import { parseDay } from '../../../shared/moment.ts';
import { SITE_DUTIES } from '../../../shared/site/fields.ts';
import type { ListenAddress } from '../../platform/settings/settings.ts';
import type { Perform } from './invocation.ts';

function parseAddress(text: string): ListenAddress {
  const [, host, port] = /^\[?([\w.:-]+?)\]?:(\d{1,5})$/.exec(text.trim()) ?? [];
  if (!host || Number(port) > 65_535)
    throw new InvalidArgumentError('It must be HOST:PORT, such as 0.0.0.0:7400.');
  return { host, port: Number(port) };
}

function checkAddress(text: string): string {
  parseAddress(text);
  return text.trim();
}

function readDay(text: string): number {
  const day = parseDay(text.trim());
  if (day === null) throw new InvalidArgumentError('It must be a day, such as 2027-07-14.');
  return day;
}

/** Reads a moment of the site's wall clock, or a day alone. */
export function readWhen(text: string): When {
  const [, date = '', hours, minutes = '0'] =
    /^([\d/-]+)(?:(?:T| +)([01]?\d|2[0-3])[:h]([0-5]\d)?(?::00)?)?$/i.exec(text.trim()) ?? [];
  const day = parseDay(date);
  if (day === null)
    throw new InvalidArgumentError(
      'It must be a moment of the site’s clock, such as 2027-07-14T10:00, or a day.',
    );
  return hours === undefined ? { day } : { day, minutes: Number(hours) * 60 + Number(minutes) };
}

/** The commands by which several terminals make one site. */
export function defineSiteCommands(program: Command, perform: Perform): void {
  program
    .command('hub')
    .description('serve the site’s hub to its terminals, with no screens')
    .requiredOption('--listen <host:port>', 'such as 0.0.0.0:7400', parseAddress)
    .option('--database <url>', 'a PostgreSQL database; the site moves to an empty one')
    .action(async (options) => perform((await import('./hub.ts')).hub, options));
  program
    .command('slots')
    .description('list a day’s slots, with their free places')
    .requiredOption('--day <day>', 'as YYYY-MM-DD', readDay)
    .action(async (options) => perform((await import('./slots.ts')).slots, options));

  program
    .command('accounts')
    .description('write the whole site’s books')
    .command('export')
    .description('write the entries, the sales, the closings or the attendance of some days')
    .addOption(new Option('--format <format>', 'what to write').choices(EXPORT_FORMATS).makeOptionMandatory())
    .requiredOption('--from <day>', 'the first day, as YYYY-MM-DD', readDay)
    .requiredOption('--until <day>', 'the last one', readDay)
    .requiredOption('--output <file>', 'the file to write')
    .action(async (options) => perform((await import('./accounts.ts')).accountsExport, options));

  const site = program.command('site').description('pair terminals, and see the whole site');
  site
    .command('invite')
    .description('make a code with which one terminal can join')
    .addOption(new Option('--duty <duty>', 'what that terminal is for').choices(SITE_DUTIES).default('till'))
    .option('--replace <terminal>', 'the dead terminal that an unused folder is to become')
    .option(
      '--address <host:port>',
      'where it reaches the hub, if that is not where the hub listens',
      checkAddress,
    )
    .action(async (options) => perform((await import('./site.ts')).invite, options));
  site
    .command('join')
    .description('pair this terminal: its history goes up, and the site’s data comes down')
    .argument('<code...>', 'the digits that `site invite` or a manager gave')
    .action(async (words) => perform((await import('./site.ts')).join, words));
  site
    .command('retire')
    .description('take a terminal out of the site for good; its sales stay')
    .argument('<terminal>', 'its id or its name')
    .option('--heir <terminal>', 'the terminal that takes over its open work, if it has any')
    .action(async (label, options) => perform((await import('./site.ts')).retire, label, options));
  site
    .command('sync')
    .description('exchange with the hub until nothing waits')
    .action(async () => perform((await import('./site.ts')).sync));
  site
    .command('status')
    .description('show the link to the hub, the terminals and the conflicts')
    .action(async () => perform((await import('./site.ts')).status));
  site
    .command('report')
    .description('add up the sales and the admissions of the whole site')
    .requiredOption('--from <day>', 'the first trading day, as YYYY-MM-DD', readDay)
    .requiredOption('--until <day>', 'the last one', readDay)
    .action(async (options) => perform((await import('./site.ts')).report, options));
}
