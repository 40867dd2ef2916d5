import { TEXTS } from '../../../shared/language.ts';
import { TENDER_KINDS } from '../../../shared/means.ts';
import { DECIMALS, sum } from '../../../shared/money.ts';
import type { TenderName } from '../../../shared/own-tender.ts';
import type { Environment, Issue } from '../../../shared/sale-record.ts';
import { giftsOf, type Takings } from '../../../shared/takings.ts';
import type { Cell } from '../../platform/spreadsheets/csv.ts';

// The columns that the accountant's two files share. Each amount adds up to the closings' figure.

export const MODES: Record<Environment, string> = {
  live: 'Réel',
  test: 'Test',
  simulation: 'Simulation',
  training: 'Formation',
};

/** The tenders whose columns were released side by side. A later one would move all the columns after them. */
export const TENDER_COLUMNS = TENDER_KINDS.filter((kind) => kind !== 'balance' && kind !== 'own');
/** Accountants' imports rely on the released headers, whatever the screens say. */
const NAMES = { ...TEXTS.fr.takings.tenders, other: 'Virement ou avoir' };
export const TENDER_HEADERS = TENDER_COLUMNS.map((kind) => NAMES[kind]);

/** These columns come last, so that a spreadsheet which reads the others by position still works. */
export const ASIDE_HEADERS = ['Dont carte saisie à la main', 'Trop-perçu sur chèques papier'];
export const asidesOf = ({ manualCard = 0, voucherSurplus = 0 }: Partial<Takings>): number[] => [
  manualCard,
  voucherSurplus,
];

/** What gift cards and credit notes are owed grows by the first, less the second. */
export const PREPAID_HEADERS = ['Cartes cadeaux vendues', TEXTS.fr.takings.tenders.balance];
export const prepaidOf = (takings: Partial<Takings>): number[] => [
  giftsOf(takings),
  sum(
    (takings.tenders ?? []).map(({ kind, received, returned }) =>
      kind === 'balance' ? received - returned : 0,
    ),
  ),
];

/** Each of the merchant's own tenders has these two columns, after all the others. */
export const ownHeadersOf = ({ name }: TenderName): string[] => [name, `Trop-perçu ${name}`];
export function ownFiguresOf({ ownTenders = [] }: Partial<Takings>, { id }: TenderName): number[] {
  const lines = ownTenders.filter((line) => line.id === id);
  return [
    sum(lines.map(({ received, returned }) => received - returned)),
    sum(lines.map(({ surplus }) => surplus)),
  ];
}

export function moneyOf({ shop }: Pick<Issue, 'shop'>): (figure: number) => Cell {
  return (figure) => ({ figure, decimals: DECIMALS[shop.currency] });
}
