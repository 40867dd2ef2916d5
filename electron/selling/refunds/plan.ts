import { isChequeVacances } from '../../../shared/means.ts';
import { share, sum } from '../../../shared/money.ts';
import { type PricedLine, type VatTotal, vatTotals } from '../../../shared/pricing.ts';
import type { Obstacle, RefundLine, RefundPart } from '../../../shared/refund.ts';

/** A quantity for each line, by the line's id. */
export type Quantities = ReadonlyMap<number, number>;

/** A payment that a refund can draw on. `left` is the part that has not gone back yet. */
export interface Source extends Pick<RefundPart, 'attemptId' | 'method' | 'badge'> {
  paid: number;
  left: number;
  /** Why the payment's provider can return nothing at all. */
  obstacle: Obstacle | null;
}

function worth({ net, quantity }: PricedLine, count: number): number {
  return share(net, count, quantity);
}

/**
 * Each figure is what is refunded so far with this refund, less what was before it. So however a line is split, its
 * refunds add up to exactly what it cost, and their VAT to exactly what was charged.
 */
export function priceRefund(
  sold: PricedLine[],
  before: Quantities,
  wanted: Quantities,
): { lines: RefundLine[]; total: number; vat: VatTotal[] } {
  const countBefore = (line: PricedLine): number => before.get(line.id) ?? 0;
  const countAfter = (line: PricedLine): number => countBefore(line) + (wanted.get(line.id) ?? 0);
  const vatAt = (count: (line: PricedLine) => number): VatTotal[] =>
    vatTotals(sold.map((line) => ({ ...line, net: worth(line, count(line)) })));

  const lines = sold
    .filter((line) => countAfter(line) > countBefore(line))
    .map((line): RefundLine => {
      const { id: lineId, sku, name, vatRate, ancvEligible } = line;
      const amount = worth(line, countAfter(line)) - worth(line, countBefore(line));
      return {
        lineId,
        sku,
        name,
        vatRate,
        ancvEligible,
        quantity: countAfter(line) - countBefore(line),
        amount,
        ...(line.topUp && { topUp: line.topUp }),
      };
    });
  const earlier = vatAt(countBefore);
  const vat = vatAt(countAfter)
    .map(({ rate, total, base, vat: tax }, index): VatTotal => {
      const was = earlier[index] ?? { total: 0, base: 0, vat: 0 };
      return { rate, total: total - was.total, base: base - was.base, vat: tax - was.vat };
    })
    .filter(({ total }) => total > 0);
  return { lines, total: sum(lines.map((line) => line.amount)), vat };
}

/**
 * Shares a refund among the tenders. The parts fall short of it only if the tenders have less left than that. The money
 * that paid for `giftsKept` stays with them, or Chèque-Vacances would in the end have bought a gift card.
 */
export function shareRefund(lines: RefundLine[], sources: Source[], giftsKept = 0): RefundPart[] {
  let rest = sum(lines.map((line) => line.amount));
  let eligible = sum(lines.filter((line) => line.ancvEligible).map((line) => line.amount));
  const parts = new Map<string, RefundPart>();
  function draw({ attemptId, method, left, badge }: Source, obstacle: Obstacle | null, most = left): number {
    const amount = parts.has(attemptId) ? 0 : Math.max(0, Math.min(rest, left, most));
    if (amount > 0) parts.set(attemptId, { attemptId, method, amount, obstacle, ...(badge && { badge }) });
    rest -= amount;
    return amount;
  }

  // Chèque-Vacances go back whole or not at all, and should not be turned into money while they can go back.
  const vouchers = sources
    .filter(({ method }) => isChequeVacances(method))
    .toSorted((a, b) => b.left - a.left);
  const everything = rest >= sum(sources.map(({ left }) => left));
  for (const source of vouchers) {
    const fits = source.left === source.paid && (everything || source.left <= eligible);
    if (fits && !source.obstacle) eligible -= draw(source, null);
  }
  // A gift card comes first, so that a refund does not turn it into money, and cash comes last.
  for (const source of sources.filter(({ method }) => method === 'balance')) draw(source, source.obstacle);
  const money = sources.filter(({ method }) => !isChequeVacances(method) && method !== 'balance');
  let free = sum(money.map(({ left }) => left)) - giftsKept;
  for (const source of money.toSorted((a, b) => Number(a.method === 'cash') - Number(b.method === 'cash')))
    free -= draw(source, source.obstacle, free);
  for (const source of vouchers) draw(source, source.obstacle ?? 'whole-only');
  return [...parts.values()];
}
