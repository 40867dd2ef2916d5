import { TEXTS } from '../../../shared/language.ts';
import { formatMoment } from '../../../shared/moment.ts';
import type { Dealing } from '../../../shared/payouts.ts';
import type { Books } from '../../platform/core/core.ts';
import { type Cell, CSV_START, csvRow } from '../../platform/spreadsheets/csv.ts';
import { breathe } from '../../platform/system/long-work.ts';
import { dealingsById } from './dealings.ts';
import { pagesOfMatches } from './match.ts';
import { scopeOf } from './scope.ts';
import type { SiteSide } from './site-takings.ts';
import { judge, type PayoutVerdict, totalOf } from './verdict.ts';

const HEADERS = [
  'Date et heure',
  'Référence',
  'Transaction',
  'État ANCV',
  'Situation',
  'Montant caisse',
  'Montant ANCV',
  'Bordereau',
  'Versé le',
  'Brut',
  'Commission',
  'Net',
  'Écart',
  'Écart traité',
];

const euros = (figure: number | null | undefined): Cell => (figure == null ? null : { figure, decimals: 2 });

function rowOf(verdict: PayoutVerdict, dealings: Map<string, Dealing>, timeZone: string): string {
  const { at, reference, transactionId, state, standing, here, there, parts, discrepancies } = verdict;
  if (standing === 'nothing' && here === null && discrepancies.length === 0) return '';
  const payout = parts.length > 0 ? totalOf(parts) : null;
  const dealtWith = discrepancies.flatMap(({ id, kind }) => {
    const dealing = dealings.get(id);
    return dealing
      ? [`${TEXTS.fr.reconciliation.discrepancies[kind]} : ${dealing.note} (${dealing.by})`]
      : [];
  });
  const open = discrepancies.filter(({ id }) => !dealings.has(id));
  return csvRow([
    formatMoment(at, timeZone),
    { code: reference },
    { code: transactionId ?? '' },
    state,
    TEXTS.fr.reconciliation.standings[standing],
    euros(here),
    euros(there),
    { code: [...new Set(parts.map(({ slipId }) => slipId))].join(' + ') },
    payout && formatMoment(Math.max(...parts.map(({ paidAt }) => paidAt)), timeZone),
    euros(payout?.gross),
    euros(payout?.fees),
    euros(payout?.net),
    open.map(({ kind }) => TEXTS.fr.reconciliation.discrepancies[kind]).join(' / '),
    dealtWith.join(' / '),
  ]);
}

/** A row for each transaction compared that moved money. Its payouts add up to the reconciliation's. */
export async function* reconciliationCsv(books: Books, site: SiteSide = null): AsyncGenerator<string> {
  const scope = scopeOf(books, site);
  const dealings = dealingsById(books.store);
  const { timeZone } = books.settings.shop;
  yield CSV_START + csvRow(HEADERS);
  for (const page of pagesOfMatches(books.store, scope)) {
    yield page
      .map((match) => (match.kind === 'apart' ? '' : rowOf(judge(scope, match), dealings, timeZone)))
      .join('');
    await breathe();
  }
}
