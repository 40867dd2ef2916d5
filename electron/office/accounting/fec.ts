import { isoDay, localTime } from '../../../shared/moment.ts';
import { type Currency, sum, typedMoney } from '../../../shared/money.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { oneLine } from '../../../shared/text.ts';
import type { Books } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { createPace } from '../../platform/system/long-work.ts';
import type { HubReader } from '../../site/link.ts';
import { loadPaper, papersOf } from '../../site/papers.ts';
import { readFromHub } from '../../site/reading.ts';
import { sharedSite } from '../../site/roster.ts';
import { pageTerms } from '../../site/terms.ts';
import { sourceOf } from '../figures/books.ts';
import type { Days } from '../figures/stretches.ts';
import { reconcile } from '../payouts/reconcile.ts';
import { readSiteSide } from '../payouts/site-takings.ts';
import {
  type Entry,
  type EntryLine,
  entriesOfClosing,
  entryOfInvoice,
  entryOfPayout,
  entryOfRemittance,
  JOURNALS,
} from './entries.ts';

const HEADER =
  'JournalCode|JournalLib|EcritureNum|EcritureDate|CompteNum|CompteLib|CompAuxNum|CompAuxLib|PieceRef|PieceDate|EcritureLib|Debit|Credit|EcritureLet|DateLet|ValidDate|Montantdevise|Idevise';

/** The layout has no quoting, so a name loses whatever would end its field. A spreadsheet must not run it either. */
function field(text: string): string {
  const flat = oneLine(text).replaceAll('|', '/').replaceAll('"', '”');
  return /^[=+\-@]/.test(flat) ? `'${flat}` : flat;
}

/** One line for each account, customer and label, and none that comes to nothing. */
function condensed(lines: EntryLine[]): EntryLine[] {
  return [
    ...Map.groupBy(
      lines,
      ({ account, customer, label }) => `${account.number} ${customer?.id} ${label}`,
    ).values(),
  ]
    .map((same) => ({ ...(same[0] as EntryLine), amount: sum(same.map(({ amount }) => amount)) }))
    .filter(({ amount }) => amount !== 0);
}

function rowsOf({ journal, day, piece, lines }: Entry, number: number, currency: Currency): string {
  const date = isoDay(day).replaceAll('-', '');
  if (sum(lines.map(({ amount }) => amount)) !== 0) throw new Refusal('entry-unbalanced', piece);
  const rows = lines.map(({ account, customer, label, amount }) => [
    ...[journal, JOURNALS[journal], number, date, account.number, field(account.name)],
    ...[customer ? `C${customer.id.slice(0, 8).toUpperCase()}` : '', field(customer?.name ?? '')],
    ...[
      field(piece),
      date,
      field(label),
      typedMoney(Math.max(0, amount), currency),
      typedMoney(Math.max(0, -amount), currency),
    ],
    ...['', '', date, '', ''],
  ]);
  return rows.map((row) => `${row.join('|')}\r\n`).join('');
}

async function* entriesOf(books: Books, hub: HubReader | null, days: Days): AsyncGenerator<Entry> {
  const { store, settings } = books;
  const [chart, environment] = [pageTerms(store, 'chart'), environmentOf(settings)];
  for await (const closing of sourceOf(books, hub, days).closings()) yield* entriesOfClosing(chart, closing);
  for (const id of papersOf(store, 'invoice', environment, days))
    yield entryOfInvoice(chart, loadPaper(store, 'invoice', id));
  for (const id of papersOf(store, 'remittance', environment, days))
    yield entryOfRemittance(chart, loadPaper(store, 'remittance', id));

  const site = sharedSite(hub);
  const side = await readSiteSide(books, site && ((name, input) => readFromHub(site, name, input)));
  if (side === 'cut-off') throw new Refusal('site-cut-off');
  for (const slip of (
    await reconcile(books, Number.POSITIVE_INFINITY, undefined, side)
  ).slips.items.toReversed()) {
    const { day } = localTime(slip.paidAt, settings.shop.timeZone);
    if (days.from <= day && day <= days.until) yield entryOfPayout(chart, slip, day);
  }
}

/** The whole site's entries for some days, in the FEC layout. They are in the order of their days, and numbered from 1. */
export async function* fecOf(books: Books, hub: HubReader | null, days: Days): AsyncGenerator<string> {
  const [entries, pace] = [[] as Entry[], createPace()];
  for await (const entry of entriesOf(books, hub, days)) {
    const lines = condensed(entry.lines);
    if (lines.length > 0) entries.push({ ...entry, lines });
    if (pace.due()) await pace.pause();
  }
  yield `${HEADER}\r\n`;
  for (const [index, entry] of entries.sort((a, b) => a.day - b.day).entries())
    yield rowsOf(entry, index + 1, books.settings.shop.currency);
}
