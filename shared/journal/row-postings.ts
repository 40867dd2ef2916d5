import type { Posting, TopUp } from '../purse.ts';
import type { JournalEntry } from './entries.ts';

/** The debit that refunding a line makes. A line that credits a purse is refunded once, so its id needs no more. */
export function takingBack(
  { saleId, reference }: { saleId: string; reference: string },
  lineId: number,
  { badge, of, amount }: TopUp,
  when: Pick<Posting, 'at' | 'day'>,
): Posting {
  return {
    id: `${saleId} ${lineId} back`,
    kind: 'taken-back',
    badge,
    of,
    amount: -amount,
    reference,
    ...when,
  };
}

/** What one row of a journal adds to the ledger of purses, which is made of nothing else. */
export function postingsOf({ kind, entry }: JournalEntry, day: number): Posting[] {
  if (kind === 'posting') return [entry.posting];
  if (kind === 'refund')
    return entry.lines.flatMap(({ lineId, topUp }) =>
      topUp ? [takingBack(entry, lineId, topUp, { at: entry.issuedAt, day })] : [],
    );
  if (kind !== 'sale') return [];
  const { saleId, reference, issuedAt: at, basket, tenders } = entry;
  return basket.lines.flatMap(({ id: lineId, topUp }): Posting[] => {
    if (!topUp) return [];
    const { badge, of, amount } = topUp;
    // A restored terminal can end a sale again. It credits again only if other money paid for it.
    const id = `${saleId} ${lineId} ${tenders[0]?.attemptId ?? 'free'}`;
    return [{ id, kind: 'sold', badge, of, amount, at, day, reference }];
  });
}
