import { TEXTS } from '../../../shared/language.ts';
import {
  explainDiscrepancy,
  explainFetchFault,
  explainJournalFault,
} from '../../../shared/messages/payouts.ts';
import { formatDay, formatMoment } from '../../../shared/moment.ts';
import { formatMoney } from '../../../shared/money.ts';
import type { Apart, Excerpt, Payout, Reconciliation, Tally } from '../../../shared/payouts.ts';
import { oneLine } from '../../../shared/text.ts';
import { reconciliationCsv } from '../../office/payouts/export.ts';
import { reconcile as reconcileBooks } from '../../office/payouts/reconcile.ts';
import { readSiteSide, type SiteSide } from '../../office/payouts/site-takings.ts';
import { booksOf, type DataFolder, openDataFolder } from '../../office/set-up/data-folder.ts';
import { FolderInUse } from '../../platform/system/lock.ts';
import { writeOutput } from './files.ts';
import { EXIT, type Exit, type Invocation } from './invocation.ts';
import { counted, exchangeJournals, openUpgraded, reconcilesForSite } from './journals.ts';

const LINES_PER_LIST = 50;

/** A till that is running has the site's journals already, and is only read. */
async function siteSideOf(invocation: Invocation, folder: DataFolder): Promise<SiteSide> {
  if (!reconcilesForSite(folder)) return null;
  try {
    using writable = await openDataFolder(folder.path, 'write', invocation.platform.keychain);
    await exchangeJournals(invocation, writable);
  } catch (error) {
    if (!(error instanceof FolderInUse)) throw error;
  }
  const { askHub } = await import('../../app/site.ts');
  return readSiteSide(booksOf(folder), (name, input) => askHub(folder, name, input));
}

export async function reconcile(invocation: Invocation, { csv }: { csv?: string }): Promise<Exit> {
  using folder = await openUpgraded(invocation);
  const books = booksOf(folder);
  const site = await siteSideOf(invocation, folder);
  const result = await reconcileBooks(books, Number.POSITIVE_INFINITY, undefined, site);
  if (csv !== undefined) {
    await writeOutput(csv, reconciliationCsv(books, site));
    invocation.progress(`Wrote ${csv}.`);
  }
  const { discrepancies, dealtWith, slips, files, gaps } = result;
  const lists = Object.entries({ discrepancies, dealtWith, slips, files, gaps }).map(([name, { items }]) => [
    name,
    items,
  ]);
  invocation.report(
    { ...result, ...Object.fromEntries(lists) },
    textOf(result, folder.settings.shop.timeZone),
  );
  return discrepancies.count > 0 ? EXIT.negative : EXIT.success;
}

const euros = (amount: number): string => formatMoney(amount, 'EUR', 'en');
const tally = ({ count, amount }: Tally): string => `${euros(amount)}, on ${counted(count, 'payment')}`;
const payout = ({ gross, fees, net }: Payout): string =>
  `gross ${euros(gross)}, commission ${euros(fees)}, net ${euros(net)}`;

function listed<Item>({ count, items }: Excerpt<Item>, line: (item: Item) => string): string[] {
  const more = count > LINES_PER_LIST ? [`and ${count - LINES_PER_LIST} more: see --json or --csv`] : [];
  return [...items.slice(0, LINES_PER_LIST).map(line), ...more].map((text) => `  ${oneLine(text)}`);
}

function textOf(result: Reconciliation, timeZone: string): string {
  const { asOf, owed, reserved, unverified, discrepancies, dealtWith, lastFetch, site } = result;
  const { payouts: ofSite } = TEXTS.en.overview;
  const when = (at: number): string => formatMoment(at, timeZone, 'en');
  return [
    site && (site.cutOff ? ofSite.cutOff : ofSite.wholeSite),
    site?.unheard[0] && ofSite.unheard(site.unheard.map(({ name }) => oneLine(name)).join(', ')),
    `${counted(result.files.count, 'journal')}${asOf === null ? '' : `, up to ${when(asOf)}`}.`,
    ...listed(
      result.gaps,
      ({ firstDay, lastDay }) => `None covers ${formatDay(firstDay, 'en')} to ${formatDay(lastDay, 'en')}.`,
    ),
    lastFetch?.fault &&
      `The fetch of ${when(lastFetch.at)} failed. ${explainFetchFault(lastFetch.fault, 'en')}`,
    ...(lastFetch?.refused ?? []).map(({ name, fault }) => explainJournalFault(name, fault, 'en')),
    `Paid by ANCV: ${payout(result)}.`,
    ...listed(result.slips, (slip) => {
      const whole = slip.wholeNet === null ? '' : ` (whole slip: ${euros(slip.wholeNet)})`;
      return `${when(slip.paidAt)}, slip ${slip.id || '?'}, ${counted(slip.count, 'payment')}: ${payout(slip)}${whole}`;
    }),
    `Still owed: ${tally(owed)}.`,
    ...owed.byAge
      .filter(({ count }) => count > 0)
      .map(
        (age) =>
          `  ${age.fromDays} ${age.toDays === null ? 'days or more' : `to ${age.toDays} days`}: ${tally(age)}`,
      ),
    reserved.count > 0 && `Only reserved: ${tally(reserved)}.`,
    unverified.count > 0 && `Not checked, for want of a journal: ${tally(unverified)}.`,
    ...Object.entries(result.setApart).map(
      ([why, count]) =>
        count > 0 && `Set apart (${TEXTS.en.reconciliation.apart[why as Apart].toLowerCase()}): ${count}.`,
    ),
    `${counted(discrepancies.count, 'discrepancy', 'discrepancies')}${dealtWith.count > 0 ? `, beside ${dealtWith.count} dealt with` : ''}.`,
    ...listed(discrepancies, (each) => {
      const about = [each.transactionId, each.reference, when(each.at)].filter(Boolean).join(', ');
      return `${TEXTS.en.reconciliation.discrepancies[each.kind]} (${about}). ${explainDiscrepancy(each, 'en')}`;
    }),
  ]
    .filter(Boolean)
    .join('\n');
}
