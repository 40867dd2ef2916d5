import { isChequeVacances } from '../../../shared/means.ts';
import { share, sum } from '../../../shared/money.ts';
import { type PricedLine, type VatTotal, vatTotals } from '../../../shared/pricing.ts';
import type { Obstacle, RefundLine, RefundPart } from '../../../shared/refund.ts';

/** A quantity for each line, by the line's id. */
export type Quantities = ReadonlyMap<number, number>;

/** A payment that a refund can draw on. `left` is the part that has not gone back yet. */
export interface Source extends Pick<RefundPart, 'attemptId' | 'method' | 'badge' | 'own'> {
  paid: number;
  left: number;
  /** Why the payment's provider can return nothing at all. */
  obstacle: Obstacle | null;
  /** The lines that a merchant's tender could pay for, unless it could pay for all. */
  lineIds?: number[] | undefined;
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
        ...(line.category && { category: line.category }),
        ...(line.ticket && { ticket: { price: line.unitPrice, admissions: line.ticket.admissions } }),
        ...(line.subscriptionId && { subscriptionId: line.subscriptionId }),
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

/** Whether a payment goes back as pieces of paper, which cannot be split. */
function isPaper({ own }: Source): boolean {
  return !!own?.faceValue;
}

function reachOf({ lineIds = [] }: Source): number {
  return lineIds.length;
}

/**
 * Shares a refund among the tenders. The parts fall short of it only if the tenders have less left than that. The money
 * that paid for `giftsKept` stays with them, or Chèque-Vacances would in the end have bought a gift card.
 */
export function shareRefund(lines: RefundLine[], sources: Source[], giftsKept = 0): RefundPart[] {
  let rest = sum(lines.map((line) => line.amount));
  let eligible = sum(lines.filter((line) => line.ancvEligible).map((line) => line.amount));
  const parts = new Map<string, RefundPart>();
  function draw(
    { attemptId, method, left, badge, own }: Source,
    obstacle: Obstacle | null,
    most = left,
  ): number {
    const drawn = parts.get(attemptId)?.amount ?? 0;
    const more = Math.max(0, Math.min(rest, left - drawn, most));
    const about = { attemptId, method, ...(badge && { badge }), ...(own && { own }) };
    if (more > 0) parts.set(attemptId, { ...about, amount: drawn + more, obstacle });
    rest -= more;
    return more;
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
  // A tender that pays for only some lines gets those back, or it would in the end have bought the others.
  const limited = sources.filter(({ lineIds }) => lineIds).toSorted((a, b) => reachOf(a) - reachOf(b));
  const unpaid = new Map(lines.map(({ lineId, amount }) => [lineId, amount]));
  for (const source of limited) {
    const { lineIds = [] } = source;
    const due = Math.min(rest, sum(lineIds.map((id) => unpaid.get(id) ?? 0)));
    let drawn = isPaper(source) && source.left > due ? 0 : draw(source, source.obstacle, due);
    for (const id of lineIds) {
      const covered = Math.min(drawn, unpaid.get(id) ?? 0);
      unpaid.set(id, (unpaid.get(id) ?? 0) - covered);
      drawn -= covered;
    }
  }
  // A gift card comes next, so that a refund does not turn it into money, and cash comes after other money.
  for (const source of sources.filter(({ method }) => method === 'balance')) draw(source, source.obstacle);
  const money = sources.filter(
    ({ method, lineIds }) => !isChequeVacances(method) && method !== 'balance' && !lineIds,
  );
  let free = sum(money.map(({ left }) => left)) - giftsKept;
  const rankOf = (source: Source): number => {
    if (isPaper(source)) return source.left <= rest && !source.obstacle ? 0 : 3;
    return source.own?.neverMoney ? 0 : source.method === 'cash' ? 2 : 1;
  };
  for (const source of money.toSorted((a, b) => rankOf(a) - rankOf(b)))
    free -= draw(source, source.obstacle, free);
  for (const source of limited) draw(source, source.obstacle);
  for (const source of vouchers) draw(source, source.obstacle ?? 'whole-only');
  // The gift cards that are kept may have been paid by a tender that could pay for only some lines.
  for (const source of limited.length > 0 ? money : []) draw(source, source.obstacle);

  for (const source of sources.filter(isPaper)) {
    const part = parts.get(source.attemptId);
    if (part && part.amount < source.paid) part.obstacle ??= 'piece-whole';
  }
  return [...parts.values()];
}
