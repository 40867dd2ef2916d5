import { formatRanges, merged } from '../../../shared/breakdown.ts';
import { budgetLineOf, type Chart } from '../../../shared/chart.ts';
import { type ClosingRecord, differenceOf, totalGap } from '../../../shared/closing.ts';
import type { TicketStatement } from '../../../shared/contract/books.ts';
import type { Unheard } from '../../../shared/contract/overview.ts';
import { TEXTS } from '../../../shared/language.ts';
import { DAY_MS, formatDay, formatMonth } from '../../../shared/moment.ts';
import { formatMoney, sum } from '../../../shared/money.ts';
import { ON_ACCOUNT } from '../../../shared/organisation.ts';
import type { HeldSum, RegieTerms, Remittance } from '../../../shared/safe.ts';
import type { Environment, Shop } from '../../../shared/sale-record.ts';
import { addTakings, giftsOf, netOf, settledOf, tenderLinesOf } from '../../../shared/takings.ts';
import type { Column, Part, PdfDocument, TableRow } from '../../platform/pdf/document.ts';
import { basesOf } from '../accounting/entries.ts';
import { letterheadOf } from '../papers/sheets.ts';

export interface Regie {
  shop: Shop;
  environment: Environment;
  regie: Pick<RegieTerms, 'name' | 'keeper'>;
}

const figure = (title: string, width = 80): Column => ({ title, width, figure: true });
const total = (...cells: string[]): TableRow => ({ cells, style: 'total' });

function sheetOf(
  { shop, environment, regie }: Regie,
  title: string,
  facts: string[],
  day: number,
  parts: Part[],
): PdfDocument {
  const signatures = [
    `Le régisseur${regie.keeper && `, ${regie.keeper}`} : date et signature`,
    'Le comptable : date et signature',
  ];
  return {
    ...letterheadOf(shop, environment),
    ...{ title, facts: [regie.name, ...facts], at: day * DAY_MS + DAY_MS / 2 },
    parts: [...parts, { kind: 'signatures', names: signatures }],
  };
}

function caveats(open: string[], unheard: Unheard[]): Part[] {
  const sentences = [
    open.length > 0 && `Journées non clôturées : ${open.join(', ')}.`,
    unheard.length > 0 && `Sans nouvelles de : ${unheard.map(({ name }) => name).join(', ')}.`,
  ].filter(Boolean);
  return sentences.length > 0 ? [{ kind: 'text', text: `Document provisoire. ${sentences.join(' ')}` }] : [];
}

export function sheetOfRemittance(remittance: Remittance): PdfDocument {
  const { number, day, by, tender, sums, shop } = remittance;
  const money = (amount: number): string => formatMoney(amount, shop.currency);
  const describe = ({ kind, reference, paid, piles }: HeldSum): string =>
    [
      TEXTS.fr.regie.sums[kind],
      reference && `n° ${reference}`,
      paid && `pour ${paid}`,
      piles?.map(({ count, value }) => `${count} × ${money(value)}`).join(', '),
    ]
      .filter(Boolean)
      .join(' · ');
  const pieces = sums.filter(({ kind, amount }) => kind === 'piece' && amount > 0).length;
  const rows = [
    ...sums.map((each) => ({
      cells: [formatDay(each.day), each.terminalId, describe(each), money(each.amount)],
    })),
    total(
      'Total',
      '',
      pieces > 0 ? `${pieces} titre${pieces > 1 ? 's' : ''}` : '',
      money(sum(sums.map(({ amount }) => amount))),
    ),
  ];
  const columns = [
    { title: 'Journée', width: 70 },
    { title: 'Caisse', width: 90 },
    { title: 'Détail' },
    figure('Montant'),
  ];
  return sheetOf(
    remittance,
    `Bordereau de versement ${number}`,
    [tender.name, `Établi le ${formatDay(day)} par ${by}`],
    day,
    [{ kind: 'table', columns, rows }],
  );
}

export function sheetOfTickets(
  regie: Regie,
  day: number,
  { terminals, unheard }: TicketStatement,
): PdfDocument {
  const money = (amount: number): string => formatMoney(amount, regie.shop.currency);
  const all = terminals.flatMap(({ tariffs }) => tariffs);
  const [issued, cancelled, takings] = (['issued', 'cancelled', 'total'] as const).map((name) =>
    sum(all.map((line) => line[name])),
  );
  const rows = terminals.flatMap(({ name, tariffs }): TableRow[] => [
    { cells: [name], style: 'title' },
    ...tariffs.map((line) => ({
      cells: [
        line.name,
        line.price === 0 ? 'Gratuit' : money(line.price),
        formatRanges(line.ranges),
        `${line.issued}`,
        `${line.cancelled}`,
        money(line.total),
      ],
    })),
  ]);
  const columns = [
    { title: 'Tarif' },
    { title: 'Série (prix)', width: 62 },
    { title: 'Numéros', width: 105 },
    figure('Émis', 44),
    figure('Annulés', 50),
    figure('Recette', 74),
  ];
  return sheetOf(regie, 'Relevé des billets', [`Journée du ${formatDay(day)}`], day, [
    ...caveats(
      terminals.flatMap(({ name, open }) => (open ? name : [])),
      unheard,
    ),
    {
      kind: 'table',
      columns,
      rows: [...rows, total('Total', '', '', `${issued}`, `${cancelled}`, money(takings ?? 0))],
    },
    {
      kind: 'note',
      text: `${TEXTS.fr.regie.series} La recette est comptée après remises et remboursements. Un billet est annulé le jour de son remboursement.`,
    },
  ]);
}

export interface Month {
  firstDay: number;
  closings: ClosingRecord[];
  remittances: Remittance[];
  /** The terminals that have sold in the month since their last closing. */
  open: string[];
  unheard: Unheard[];
}

/** A month's closings by budget line and by means of payment. Both tables come to the same total. */
export function sheetOfMonth(
  regie: Regie,
  chart: Chart,
  { firstDay, closings, remittances, open, unheard }: Month,
): PdfDocument {
  const money = (amount: number): string => formatMoney(amount || 0, regie.shop.currency);
  const takings = addTakings(closings.map((closing) => closing.takings));
  const sold = closings
    .flatMap((closing) => basesOf(closing.takings))
    .map((part) => ({ line: budgetLineOf(chart, part), base: part.base, total: part.total }));
  const lines = merged(sold, 'line').sort((a, b) => a.line.localeCompare(b.line, 'fr'));
  const base = sum(lines.map((line) => line.base));
  const others: [string, number][] = [
    ['Cartes cadeaux vendues', giftsOf(takings)],
    ['Règlements de factures et acomptes', settledOf(takings)],
    ['Impayés', -takings.losses],
  ];
  const whole = netOf(takings) + sum(others.map(([, amount]) => amount));
  const tenders = tenderLinesOf(takings).map(({ kind, own, received, returned }) => ({
    cells: [
      own?.id === ON_ACCOUNT.id
        ? 'Sur facture ou titre de recette, hors régie'
        : (own?.name ?? TEXTS.fr.takings.tenders[kind]),
      money(received),
      money(returned),
      money(received - returned),
    ],
  }));
  const gaps = sum(
    closings.flatMap(({ drawer }) =>
      drawer?.count ? totalGap(differenceOf(drawer) ?? { cash: 0, vouchers: 0 }) : [],
    ),
  );
  const surplus = takings.voucherSurplus + sum((takings.ownTenders ?? []).map((line) => line.surplus));
  const remitted = remittances.map(({ day, number, tender, sums }) => ({
    cells: [formatDay(day), number, tender.name],
    amount: sum(sums.map(({ amount }) => amount)),
  }));
  return sheetOf(
    regie,
    'État mensuel des recettes',
    [formatMonth(firstDay), `${closings.length} clôture${closings.length > 1 ? 's' : ''}`],
    firstDay,
    [
      ...caveats(open, unheard),
      { kind: 'heading', text: 'Par ligne budgétaire' },
      {
        kind: 'table',
        columns: [{ title: 'Ligne' }, figure('HT'), figure('TVA'), figure('TTC')],
        rows: [
          ...lines.map((each) => ({
            cells: [each.line, money(each.base), money(each.total - each.base), money(each.total)],
          })),
          total('Recettes', money(base), money(netOf(takings) - base), money(netOf(takings))),
          ...others.flatMap(([name, amount]) =>
            amount === 0 ? [] : { cells: [name, '', '', money(amount)] },
          ),
          ...(whole === netOf(takings) ? [] : [total('Total', '', '', money(whole))]),
        ],
      },
      { kind: 'heading', text: 'Par moyen de paiement' },
      {
        kind: 'table',
        columns: [{ title: 'Moyen' }, figure('Reçu'), figure('Rendu'), figure('Net')],
        rows: [
          ...tenders,
          total(
            'Total',
            '',
            '',
            money(sum(takings.tenders.map(({ received, returned }) => received - returned))),
          ),
        ],
      },
      {
        kind: 'text',
        text: `Hors de ces totaux : écarts de caisse ${money(gaps)}, trop-perçus sur titres ${money(surplus)}, apports moins retraits ${money(takings.cashIn - takings.cashOut + takings.toSafe)}.`,
      },
      { kind: 'heading', text: 'Versements du mois' },
      {
        kind: 'table',
        columns: [
          { title: 'Date', width: 70 },
          { title: 'Bordereau', width: 110 },
          { title: 'Moyen' },
          figure('Montant'),
        ],
        rows: [
          ...remitted.map(({ cells, amount }) => ({ cells: [...cells, money(amount)] })),
          total('Total', '', '', money(sum(remitted.map(({ amount }) => amount)))),
        ],
      },
    ],
  );
}
