import type { Command } from 'commander';
import type { TableAnswers, TableLayout } from '../../../shared/table-import.ts';
import { type Invocation, UsageError } from './invocation.ts';

// The flags with which any import from a spreadsheet takes the answers that a preview asks for.

export interface TableFlags {
  sheet?: string[];
  column?: string[];
  remembered?: boolean;
}

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function withTableFlags(command: Command): Command {
  return command
    .option('--sheet <name>', 'a sheet to read; repeat it for several', repeated)
    .option(
      '--column <header=field>',
      'what a column holds, or header=ignore; repeat it for several',
      repeated,
    )
    .option('--remembered', 'use the answers given for the last file with the same headers');
}

/** Splits `NAME=VALUE` at its last sign, since a header may hold one. */
export function pairOf(flag: string, text: string): [string, string] {
  const at = text.lastIndexOf('=');
  if (at === -1) throw new UsageError(`${flag} takes NAME=VALUE, and “${text}” has no “=”.`);
  return [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

/** A script gets the same result each time, so remembered answers apply only if it asks for them. */
export function answersOf<More extends object>(
  { sheet, column, remembered }: TableFlags,
  more: More,
): (TableAnswers & More) | undefined {
  const pairs = column?.map((text) => pairOf('--column', text));
  const columns =
    pairs && Object.fromEntries(pairs.map(([name, field]) => [name, field === 'ignore' ? null : field]));
  const answers = { sheets: sheet, columns, ...more };
  if (!remembered) return answers;
  if (Object.values(answers).some((answer) => answer !== undefined))
    throw new UsageError('--remembered cannot be given with other answers.');
  return undefined;
}

/** Tells which sheets were read and, with `inFull`, what each column was taken for. */
export function tellLayout(
  { progress }: Invocation,
  { sheets, columns }: TableLayout,
  inFull: boolean,
): void {
  const named = (read: boolean): string =>
    sheets.flatMap((sheet) => (sheet.read === read ? `“${sheet.name}”` : [])).join(', ') || 'none';
  if (sheets.length > 1) progress(`Sheets read: ${named(true)}. Sheets left: ${named(false)}.`);
  const taken = columns.flatMap(({ key, field }) => (field ? `“${key}” as ${field}` : []));
  if (inFull && taken.length > 0) progress(`Columns read: ${taken.join(', ')}.`);
}
