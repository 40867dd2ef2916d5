import { taxesOf } from '../../../shared/journal/billed-pieces.ts';
import type { JournalEntry, JournalRow } from '../../../shared/journal/entries.ts';
import { entryOf } from '../../../shared/journal/entries.ts';
import { takingsOf } from '../../../shared/journal/row-takings.ts';
import { type TenderKind, traitsOf } from '../../../shared/means.ts';
import { formatDay, formatMoment } from '../../../shared/moment.ts';
import { sum } from '../../../shared/money.ts';
import { distinctTenders, type TenderName } from '../../../shared/own-tender.ts';
import type { VatTotal } from '../../../shared/pricing.ts';
import { isGift, type TopUp } from '../../../shared/purse.ts';
import type { Environment, Issue, Shop } from '../../../shared/sale-record.ts';
import type { Books } from '../../platform/core/core.ts';
import { type Cell, CSV_START, csvRow } from '../../platform/spreadsheets/csv.ts';
import { breathe } from '../../platform/system/long-work.ts';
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

/** A receipt, a refund, or a correction of their tenders. */
interface Piece extends Omit<Issue, 'software'> {
  title: string;
  sign: 1 | -1;
  number: number | null;
  reference: string;
  lines: {
    sku: string | null;
    name: string;
    quantity: number;
    vatRate: number;
    amount: number;
    topUp?: TopUp;
  }[];
  vat: VatTotal[];
  parts: { kind: TenderKind; amount: number }[];
}

function pieceOf({ kind, entry }: JournalEntry): Piece | null {
  if (kind === 'refund') {
    const parts = entry.parts.map(({ way, amount }) => ({ kind: traitsOf(way).tender, amount }));
    return { ...entry, title: 'Remboursement', sign: -1, parts };
  }
  if (kind !== 'sale') return null;
  const lines = entry.basket.lines.map((line) => ({ ...line, amount: line.net }));
  const parts = entry.tenders.flatMap(({ method, amount, proof }): Piece['parts'] => [
    { kind: traitsOf(method).tender, amount },
    { kind: 'cash', amount: 0 - (proof.own?.change ?? 0) },
  ]);
  return { ...entry, title: 'Vente', sign: 1, lines, vat: entry.basket.vat, parts };
}

/** Tenders stand on the first line alone. */
function rowsOf(day: number, piece: Piece, asides: number[]): string[] {
  const { sign, lines, parts } = piece;
  const money = (amount: number): Cell => moneyOf(piece)(sign * amount);
  const taxes = taxesOf(lines, piece.vat);
  const about = [
    formatDay(day),
    formatMoment(piece.issuedAt, piece.shop.timeZone),
    piece.terminalId,
    MODES[piece.environment],
    piece.title,
    piece.number,
    piece.reference,
    piece.operator,
  ];
  const tenders = TENDER_COLUMNS.map((kind) =>
    money(sum(parts.filter((part) => part.kind === kind).map(({ amount }) => amount))),
  );
  return lines.map((line, index) => {
    const tax = taxes.get(line) ?? 0;
    // A gift card is no turnover, and its amount is in a column of its own.
    const figures = isGift(line)
      ? [null, null, null, null]
      : [{ figure: line.vatRate, decimals: 2 }, money(line.amount - tax), money(tax), money(line.amount)];
    return csvRow([
      ...about,
      line.sku,
      line.name,
      sign * line.quantity,
      ...figures,
      ...[...tenders, ...asides.map(moneyOf(piece))].map((cell) => (index === 0 ? cell : null)),
    ]);
  });
}

/** The rows of one journal entry: a receipt, a refund, a correction of tenders, or a training number. */
function rowsFor(
  day: number,
  environment: Environment,
  row: JournalRow,
  { shop, terminalId }: Pick<Issue, 'shop' | 'terminalId'>,
  own: TenderName[],
): string[] {
  const read = entryOf(row);
  const piece = pieceOf(read);
  const line = { sku: null, name: '', quantity: 0, vatRate: 0, amount: 0 };
  const takings = takingsOf(read, environment);
  const asides = [
    ...asidesOf(takings),
    ...prepaidOf(takings),
    ...own.flatMap((tender) => ownFiguresOf(takings, tender)),
  ];
  if (piece?.environment === environment) return rowsOf(day, piece, asides);
  if (piece) return rowsOf(day, { ...piece, lines: [line], vat: [], parts: [] }, asides);
  if (read.kind === 'settlement') {
    const { against, way, amount } = read.entry;
    const about = { title: against.advance ? 'Acompte' : 'Règlement', number: null, reference: against.name };
    const paid = [{ kind: traitsOf(way).tender, amount }];
    return rowsOf(day, { ...read.entry, ...about, sign: 1, lines: [line], vat: [], parts: paid }, asides);
  }
  if (read.kind !== 'give-back') return [];

  const parts = (takings.tenders ?? []).map(({ kind, returned }) => ({ kind, amount: returned }));
  const otherwise = takings.ownTenders ? 'Titre rendu' : 'Rendu par un autre moyen';
  const how = takings.voucherSurplus ? 'Chèque papier rendu' : otherwise;
  const title = read.entry.reason === 'outside' ? 'Impayé' : how;
  const issue = { ...read.entry, shop, terminalId, issuedAt: row.at };
  return parts.length > 0 || asides.some(Boolean)
    ? rowsOf(day, { ...issue, title, sign: -1, number: null, lines: [line], vat: [], parts }, asides)
    : [];
}

/** The file of sales for some stretches of this terminal's journal. */
export function linesCsv(books: Books, stretches: Stretch[]): AsyncGenerator<string> {
  return linesCsvFrom(books.settings.shop, ownSource(books, stretches));
}

/** The merchant's tenders that are `inUse` have their columns, and so do any others that these days have seen. */
export async function* linesCsvFrom(
  shop: Shop,
  source: Source,
  inUse: TenderName[] = [],
): AsyncGenerator<string> {
  const seen: TenderName[] = [];
  for await (const days of source.takings())
    seen.push(...days.flatMap(({ takings }) => takings.ownTenders ?? []));
  const own = distinctTenders([...seen, ...inUse]);
  const about = ['Journée', 'Date et heure', 'Caisse', 'Mode', 'Pièce', 'Numéro', 'Référence', 'Opérateur'];
  yield CSV_START +
    csvRow([
      ...about,
      'Article',
      'Désignation',
      'Quantité',
      'Taux de TVA',
      'HT',
      'TVA',
      'TTC',
      ...TENDER_HEADERS,
      ...ASIDE_HEADERS,
      ...PREPAID_HEADERS,
      ...own.flatMap(ownHeadersOf),
    ]);
  for await (const { day, environment, terminalId, rows } of source.rows()) {
    yield rows.flatMap((row) => rowsFor(day, environment, row, { shop, terminalId }, own)).join('');
    await breathe();
  }
}
