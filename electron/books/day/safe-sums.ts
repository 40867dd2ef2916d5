import type { Report, SafeSum } from '../../../shared/closing.ts';
import type { JournalEntry } from '../../../shared/journal/entries.ts';
import { sum } from '../../../shared/money.ts';
import { distinctTenders } from '../../../shared/own-tender.ts';
import { sumsOfDrawer } from '../../../shared/safe.ts';
import type { OpenDay } from './day.ts';

/** The cheques and vouchers that a day took, one by one, and the tenders that are claimed by their codes. */
function piecesIn(
  rows: Iterable<JournalEntry>,
  { environment }: OpenDay,
): { pieces: SafeSum[]; coded: Set<string> } {
  const byPayment = new Map<string, SafeSum[]>();
  const coded = new Set<string>();
  for (const { kind, entry } of rows) {
    if (!('environment' in entry) || entry.environment !== environment) continue;
    if (kind === 'sale')
      for (const { attemptId, proof } of entry.tenders) {
        if (!proof.own?.paper && !proof.own?.once) continue;
        const { id, name, paper, pieces } = proof.own;
        if (!paper) coded.add(id);
        const about = { tender: { id, name }, kind: 'piece', paid: entry.reference } as const;
        byPayment.set(
          attemptId,
          pieces.map(({ value, reference }, index) => ({
            ...about,
            id: `${attemptId} ${index}`,
            amount: value,
            reference,
          })),
        );
      }
    if (kind === 'settlement' && entry.undoes) byPayment.delete(entry.undoes.id);
    else if (kind === 'settlement' && entry.own?.paper) {
      const { settlementId: id, own, amount, note: reference, against } = entry;
      byPayment.set(id, [
        { id, tender: { id: own.id, name: own.name }, kind: 'piece', amount, reference, paid: against.name },
      ]);
    }
    if (kind !== 'give-back' || entry.way !== 'own') continue;
    // Paper goes back whole, from the drawer that took it.
    if (entry.proof.own?.paper) byPayment.delete(entry.attemptId);
    else if (entry.proof.own?.once) coded.add(entry.proof.own.id);
  }
  return { pieces: [...byPayment.values()].flat(), coded };
}

/** What a closing puts in the safe. For each tender, the sums add up to what the drawer had. */
export function safeSumsOf(
  { drawer, takings }: Report,
  day: OpenDay,
  rows: Iterable<JournalEntry>,
): SafeSum[] {
  if (!drawer) return [];
  const { pieces, coded } = piecesIn(rows, day);
  const [cash, vouchers, ...own] = sumsOfDrawer(drawer, day.openedAt) as [SafeSum, SafeSum, ...SafeSum[]];
  const claims = (takings.ownTenders ?? [])
    .filter(({ id }) => coded.has(id))
    .map(({ id, name, received, returned, surplus }) => ({
      tender: { id, name },
      amount: received - returned + surplus,
    }));
  const totals = [...own, ...claims];
  const rests = distinctTenders([...pieces, ...totals].map(({ tender }) => tender)).map((tender): SafeSum => {
    const worth = (sums: typeof totals): number =>
      sum(sums.map((each) => (each.tender.id === tender.id ? each.amount : 0)));
    return {
      id: `${day.openedAt} ${tender.id}`,
      tender,
      kind: 'rest',
      amount: worth(totals) - worth(pieces),
    };
  });
  return [cash, vouchers, ...pieces, ...rests].filter(({ amount }) => amount !== 0);
}
