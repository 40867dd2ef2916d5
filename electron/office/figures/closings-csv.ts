import { amountIn, type ClosingRecord, differenceOf, ownLinesOf, totalGap } from '../../../shared/closing.ts';
import { formatDay } from '../../../shared/moment.ts';
import { formatPercent, sum } from '../../../shared/money.ts';
import { distinctTenders, type TenderName } from '../../../shared/own-tender.ts';
import { netOf } from '../../../shared/takings.ts';
import type { Books } from '../../platform/core/core.ts';
import { CSV_START, csvRow } from '../../platform/spreadsheets/csv.ts';
import {
  ASIDE_HEADERS,
  asidesOf,
  MODES,
  moneyOf,
  ownFiguresOf,
  ownHeadersOf,
  PREPAID_HEADERS,
  prepaidOf,
  TENDER_COLUMNS,
  TENDER_HEADERS,
} from './accountant-columns.ts';
import { ownSource, type Source } from './source.ts';
import type { Stretch } from './stretches.ts';

/** The file of closings for some stretches of this terminal's journal. */
export function closingsCsv(books: Books, stretches: Stretch[]): AsyncGenerator<string> {
  return closingsCsvFrom(ownSource(books, stretches));
}

export async function* closingsCsvFrom(source: Source, inUse: TenderName[] = []): AsyncGenerator<string> {
  const closings: ClosingRecord[] = [];
  for await (const closing of source.closings()) closings.push(closing);
  const rates = [...new Set(closings.flatMap(({ takings }) => takings.vat.map(({ rate }) => rate)))].sort(
    (a, b) => a - b,
  );
  const seen = closings.flatMap(({ takings, drawer }) => [
    ...(takings.ownTenders ?? []),
    ...(drawer ? ownLinesOf(drawer) : []),
  ]);
  const own = distinctTenders([...seen, ...inUse]);
  const byRate = rates.flatMap((rate) => [`HT ${formatPercent(rate)}`, `TVA ${formatPercent(rate)}`]);
  const totals = ['Ventes TTC', 'Remboursements TTC', 'Net TTC'];
  const rest = ['Impayés', 'Apports', 'Retraits', 'Écart de caisse', 'Total perpétuel'];
  const gaps = ['Écart espèces', 'Écart chèques papier', 'Motif de l’écart'];
  yield CSV_START +
    csvRow([
      'Journée',
      'Caisse',
      'Mode',
      'Clôture',
      ...totals,
      ...byRate,
      ...TENDER_HEADERS,
      ...rest,
      ...ASIDE_HEADERS,
      ...gaps,
      ...PREPAID_HEADERS,
      ...own.flatMap((tender) => [...ownHeadersOf(tender), `Écart ${tender.name}`]),
    ]);

  for (const closing of closings) {
    const { takings, drawer } = closing;
    const money = moneyOf(closing);
    const gap = drawer && differenceOf(drawer);
    const amounts = [
      takings.sales,
      takings.refunds,
      netOf(takings),
      ...rates.flatMap((wanted) => {
        const { base = 0, vat = 0 } = takings.vat.find(({ rate }) => rate === wanted) ?? {};
        return [base, vat];
      }),
      ...TENDER_COLUMNS.map((wanted) =>
        sum(
          takings.tenders
            .filter(({ kind }) => kind === wanted)
            .map((tender) => tender.received - tender.returned),
        ),
      ),
      takings.losses,
      takings.cashIn,
      takings.cashOut,
    ];
    const about = [
      formatDay(closing.firstDay),
      closing.terminalId,
      MODES[closing.environment],
      closing.number,
    ];
    yield csvRow([
      ...about,
      ...amounts.map(money),
      gap && money(totalGap(gap)),
      money(netOf(closing.perpetual)),
      ...asidesOf(takings).map(money),
      gap && money(gap.cash),
      gap && money(gap.vouchers),
      drawer?.reason ?? null,
      ...prepaidOf(takings).map(money),
      ...own.flatMap((tender) => [
        ...ownFiguresOf(takings, tender).map(money),
        gap && money(amountIn(gap.own, tender.id)),
      ]),
    ]);
  }
}
