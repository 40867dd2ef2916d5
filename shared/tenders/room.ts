import { isChequeVacances } from '../means.ts';
import { sum } from '../money.ts';
import type { Tender } from '../payment.ts';
import type { PricedLine } from '../pricing.ts';
import { isGift } from '../purse.ts';

/** The lines that a payment may be set against, or null for all. */
function linesPayableBy({ method, proof }: Tender, lines: PricedLine[]): number[] | null {
  if (isChequeVacances(method)) return idsOf(lines.filter((line) => line.ancvEligible && !isGift(line)));
  if (method === 'balance') return idsOf(lines.filter((line) => !isGift(line)));
  return proof.own?.lineIds ?? null;
}

export function idsOf(lines: PricedLine[]): number[] {
  return lines.map(({ id }) => id);
}

/**
 * The most that one more payment can pay of some lines, while each earlier payment still has lines of its own to pay for.
 * By Hall's theorem, that holds if no set of payments exceeds the worth of the lines which they may pay between them.
 */
export function roomOn(lineIds: number[], lines: PricedLine[], tenders: Tender[]): number {
  const limited = tenders.flatMap((tender) => {
    const ids = linesPayableBy(tender, lines);
    return ids ? [{ ids, amount: tender.amount }] : [];
  });
  let sets = [{ ids: new Set(lineIds), paid: 0 }];
  for (const alike of Map.groupBy(limited, ({ ids }) => ids.join()).values()) {
    const [ids, paid] = [alike[0]?.ids ?? [], sum(alike.map(({ amount }) => amount))];
    sets = sets.flatMap((set) => [set, { ids: new Set([...set.ids, ...ids]), paid: set.paid + paid }]);
  }
  const worth = (ids: Set<number>): number => sum(lines.map(({ id, net }) => (ids.has(id) ? net : 0)));
  const remaining = sum(lines.map(({ net }) => net)) - sum(tenders.map(({ amount }) => amount));
  return Math.max(
    0,
    sets.reduce((least, { ids, paid }) => Math.min(least, worth(ids) - paid), remaining),
  );
}
