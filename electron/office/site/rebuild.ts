import type { JournalEntry, JournalRow } from '../../../shared/journal/entries.ts';
import { entryOf } from '../../../shared/journal/entries.ts';
import type { Tender } from '../../../shared/payment.ts';
import type { RefundRecord } from '../../../shared/refund.ts';
import type { Dossier } from '../../../shared/site/facts.ts';
import type { Past, PastRow } from '../../../shared/site/succession-calls.ts';
import { excludeFromDrawer, readDay, writeDay } from '../../books/day/day.ts';
import { countClosingPrint, lastDayClosing, relistClosing } from '../../books/day/stored-closings.ts';
import { copyRow } from '../../books/journal/journal.ts';
import { copyTimeline, timelineOf } from '../../books/timeline/timeline.ts';
import { copyGiveBack, copyJournalledGiveBack } from '../../payments/copied-give-backs.ts';
import type { Books } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { writeDocument } from '../../platform/store/documents.ts';
import type { Store } from '../../platform/store/store.ts';
import { isStorageFault } from '../../platform/store/store.ts';
import { relistRefund } from '../../selling/refunds/elsewhere.ts';
import { copySale, hasSale, mirrorSale, recountReceipts, relistSale } from '../../selling/sales/mirror.ts';
import { copyTickets, stampCopies } from '../../selling/tickets/copies.ts';
import { saveMovement } from '../../selling/tickets/movements.ts';

// Makes a terminal's tables again from its journal, as the hub kept it.

/** Gives a terminal's past from its first page, each time that it is called. */
export type Pages = () => Iterable<Past>;

type Row = Omit<PastRow, 'day'>;

const dossierIn = ({ dossier }: Row): Dossier | null => JSON.parse(dossier ?? 'null');

/** Copies the sale that a row ends, with the payments that counted. Nothing here lists it yet. */
export function copyEnded(store: Store, ended: Row): void {
  const { kind, entry } = entryOf(ended.row);
  const createdAt = ended.row.at;
  if (kind === 'sale')
    mirrorSale(store, entry, dossierIn(ended) ?? { origin: '', createdAt, attempts: [], timeline: [] });
  if (kind === 'abandon')
    copySale(store, { ...entry, id: entry.saleId, origin: 'elsewhere', status: 'abandoned', createdAt });
}

function rebuildSale({ store }: Books, ticketKey: string, past: PastRow): void {
  const { row, day, tickets = [] } = past;
  if (row.kind !== 'sale' && row.kind !== 'abandon') return;
  const { kind, entry } = entryOf(row) as Extract<JournalEntry, { kind: 'sale' | 'abandon' }>;
  const { origin = 'till', createdAt = row.at, timeline = [] } = dossierIn(past) ?? {};
  const receipt = kind === 'sale' ? { number: entry.number, seq: row.seq, tenders: entry.tenders } : null;
  copyEnded(store, past);
  relistSale(store, entry.saleId, { origin, createdAt, at: row.at, day, total: entry.basket.total, receipt });
  copyTickets(store, { key: ticketKey, environment: entry.environment }, entry.saleId, tickets);
  if (kind === 'sale') stampCopies(store, entry);
  copyTimeline(store, entry.saleId, timeline);
}

function rebuildRest({ store }: Books, past: PastRow): void {
  const { row, foreign } = past;
  if (row.kind === 'sale' || row.kind === 'abandon') return;
  const { kind, entry } = entryOf(row);
  if (foreign) copyEnded(store, foreign);
  if (kind === 'closing') relistClosing(store, row.seq, entry);
  if (kind === 'closing-duplicate') countClosingPrint(store, entry.closingSeq);
  // A sale that was still open comes back with the terminal's open work.
  if (!('saleId' in entry) || !hasSale(store, entry.saleId)) return;
  if (kind === 'refund') rebuildRefund(store, row, entry);
  if (kind === 'give-back') copyJournalledGiveBack(store, entry, row.at, false);
  if (kind === 'duplicate' && entry.of === 'sale') recountReceipts(store, entry.saleId, entry.copy + 1);
  const timeline = dossierIn(past)?.timeline ?? [];
  if (timeline.length > timelineOf(store, entry.saleId).length) copyTimeline(store, entry.saleId, timeline);
}

/** Each part is owed until a later row says that it has gone back. */
function rebuildRefund(store: Store, { seq, at: createdAt }: JournalRow, refund: RefundRecord): void {
  const { refundId } = refund;
  relistRefund(store, seq, refund);
  for (const { attemptId, amount, way } of refund.parts)
    copyGiveBack(store, {
      ...{ id: `${refundId} ${attemptId}`, attemptId, reason: 'refund', refundId, amount, createdAt },
      ...{ way, firstWay: way, status: 'owed', notes: {} },
    });
}

const IN_A_DAY = ['opening', 'sale', 'abandon', 'refund', 'give-back', 'cash-move'];

/** The day that was open is the rows that no closing covers. */
function reopenDay({ store, settings }: Books, past: PastRow): void {
  const { row, day } = past;
  if (!IN_A_DAY.includes(row.kind)) return;
  const { kind, entry } = entryOf(row);
  const said = 'environment' in entry ? entry.environment : 'training';
  const environment = said === 'training' ? environmentOf(settings) : said;
  const open = readDay(store) ?? {
    day,
    environment,
    openedAt: row.at,
    float: null,
    held: { cash: 0, vouchers: 0 },
  };
  writeDay(store, kind === 'opening' ? { ...open, float: entry.amount } : open);
  if (kind === 'opening') writeDocument(store, 'usual-float', entry.amount);
  if (kind !== 'sale' || said === 'training') return;
  const before = dossierIn(past)?.attempts.filter(({ createdAt }) => createdAt < open.openedAt) ?? [];
  const wasHeld = ({ attemptId }: Tender): boolean => before.some(({ id }) => id === attemptId);
  // A sale's own cash is taken a moment before the row that opens a day with no float.
  for (const { method, proof } of open.openedAt < row.at ? entry.tenders.filter(wasHeld) : [])
    excludeFromDrawer(store, method, proof);
}

/** Fills a folder whose journal is empty. Call it in a transaction. Returns the rows that could not be read. */
export function rebuildFrom(books: Books, ticketKey: string, pages: Pages): number[] {
  const { store } = books;
  const illegible = new Set<number>();
  function eachRow(use: (past: PastRow) => void): void {
    for (const { rows } of pages())
      for (const past of rows)
        store.apart(
          () => use(past),
          (error) => {
            if (isStorageFault(error)) throw error;
            illegible.add(past.row.seq);
          },
        );
  }

  for (const { rows, entries } of pages()) {
    for (const { row } of rows) copyRow(store, row);
    for (const entry of entries) saveMovement(store, { ...entry, way: 'entry', entries: null });
  }
  // A give-back can come before the row that ends its sale.
  eachRow((past) => rebuildSale(books, ticketKey, past));
  eachRow((past) => rebuildRest(books, past));
  const closedUpTo = lastDayClosing(store);
  writeDay(store, null);
  eachRow((past) => past.row.seq > closedUpTo && reopenDay(books, past));
  return [...illegible];
}
