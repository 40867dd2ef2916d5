import { type ClosingRecord, hasGap } from '../../../shared/closing.ts';
import { takingsOf } from '../../../shared/journal/row-takings.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import { addTakings, NEWEST_FIGURE, type Takings } from '../../../shared/takings.ts';
import type { Store } from '../../platform/store/store.ts';
import { entriesBetween, recorded } from '../journal/journal.ts';

/** The journal's row for the last daily closing before a row, or 0. */
export function lastDayClosing(store: Store, beforeSeq: number = Number.MAX_SAFE_INTEGER): number {
  return (
    store.get<{ seq: number }>(
      "SELECT journal_seq AS seq FROM closings WHERE period = 'day' AND journal_seq < ? ORDER BY seq DESC LIMIT 1",
      beforeSeq,
    )?.seq ?? 0
  );
}

export function takingsBetween(
  store: Store,
  environment: Environment,
  afterSeq: number,
  lastSeq: number,
): Takings {
  return addTakings([...entriesBetween(store, afterSeq, lastSeq).map((row) => takingsOf(row, environment))]);
}

/**
 * A closing's takings. An older closing lacks the newer figures, which are taken from the day's rows. A caller that does
 * not need them all names the newest that it does, which spares it that reading.
 */
export function fullTakings(
  store: Store,
  seq: number,
  { period, environment, takings }: ClosingRecord,
  newest: keyof Takings = NEWEST_FIGURE,
): Takings {
  if (period !== 'day' || Object.hasOwn(takings, newest)) return takings;
  return { ...takingsBetween(store, environment, lastDayClosing(store, seq), seq), ...takings };
}

/** A closing with the reason for its gap. A reason given later is a row before the next day's closing. */
export function explainedClosing(store: Store, seq: number): { entry: ClosingRecord; signature: string } {
  const { entry, signature } = recorded(store, 'closing', seq);
  if (!entry.drawer || !hasGap(entry.drawer) || entry.drawer.reason) return { entry, signature };
  const later = store.get<{ reason: string }>(
    `SELECT body ->> 'reason' AS reason FROM journal WHERE kind <> 'sale' AND kind = 'gap-reason' AND seq > ?
     AND seq < coalesce((SELECT min(journal_seq) FROM closings WHERE period = 'day' AND journal_seq > ?), ?)`,
    seq,
    seq,
    Number.MAX_SAFE_INTEGER,
  );
  return { entry: { ...entry, drawer: { ...entry.drawer, reason: later?.reason } }, signature };
}

export function closingPrints(store: Store, seq: number): number {
  return store.get<{ prints: number }>('SELECT prints FROM closings WHERE journal_seq = ?', seq)?.prints ?? 0;
}

export function countClosingPrint(store: Store, seq: number): void {
  store.run('UPDATE closings SET prints = prints + 1 WHERE journal_seq = ?', seq);
}

/** Lists a closing again from its row, in the journal's order. Any further print of it is a duplicate. */
export function relistClosing(store: Store, seq: number, closing: ClosingRecord): void {
  const { environment, period, number, firstDay, lastDay } = closing;
  if (period !== 'day')
    store.run(
      'UPDATE closings SET rolled_up = 1 WHERE NOT rolled_up AND period = ? AND environment = ? AND first_day BETWEEN ? AND ?',
      ...[period === 'month' ? 'day' : 'month', environment, firstDay, lastDay],
    );
  store.run(
    'INSERT INTO closings (journal_seq, environment, period, number, first_day, rolled_up, prints) VALUES (?, ?, ?, ?, ?, ?, 1)',
    ...[seq, environment, period, number, firstDay, Number(period === 'year')],
  );
}
