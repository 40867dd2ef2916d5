import { spread, sum } from './money.ts';
import type { PriceBook } from './price-book.ts';
import { applies, type Occasion, type Reason, reasonOf, resolvePrice } from './price-resolver.ts';
import { isInScope, type ProductScope } from './price-terms.ts';
import type { Basis, Basket, Line, PackedItem, PricedLine } from './pricing.ts';
import { canBeDated } from './ticket.ts';

// People choose three adults, or one pack. The books need a line for each price and each VAT rate, so `quote` unfolds
// such a choice into several lines, and `foldLines` gives the choice back, to show it or to change it.

/** The lines that one choice unfolds into have its id, plus a multiple of this. */
const UNFOLDED = 100_000;

export function choiceOf(lineId: number): number {
  return lineId % UNFOLDED;
}

export interface Offered {
  quantity: number;
  reason: Reason;
}

/** A line as it was chosen. `offered` is the part of its quantity that is free. */
export type Choice<Kind extends Line = PricedLine> = Kind & { offered?: Offered };

/** A pack is dated, and held back by a full zone, as one of its tickets would be. */
export function ticketOfPack(parts: Pick<Line, 'ticket'>[]): Line['ticket'] {
  const tickets = parts.flatMap(({ ticket }) => ticket ?? []);
  return tickets.find(canBeDated) ?? tickets[0];
}

export function foldLines<Kind extends Line>(lines: Kind[]): Choice<Kind>[] {
  if (!lines.some(({ id, pack }) => pack ?? id > UNFOLDED)) return lines;
  return [...Map.groupBy(lines, ({ id }) => choiceOf(id)).values()].map((same): Choice<Kind> => {
    const [first, second] = same as [Kind, Kind?];
    const { pack, ticket: _, ...head } = first;
    if (!pack && !second) return first;
    const add = (figure: 'total' | 'net'): number =>
      sum(same.map((line) => (line as Line as PricedLine)[figure]));
    const sums = 'total' in first && { total: add('total'), net: add('net') };
    if (pack) {
      const [ticket, visit] = [ticketOfPack(same), same.find((line) => line.visit)?.visit];
      const ancvEligible = same.some((line) => line.ancvEligible);
      return {
        ...head,
        ...pack,
        ...sums,
        ancvEligible,
        ...(ticket && { ticket }),
        ...(visit && { visit }),
      } as Kind;
    }
    const [quantity, reason] = [second?.quantity ?? 0, second?.reasons?.at(-1)];
    return {
      ...first,
      ...sums,
      quantity: first.quantity + quantity,
      ...(reason && { offered: { quantity, reason } }),
    };
  });
}

/** Shares a pack's price among its units, in proportion to what each would cost alone. */
function unfoldPack(
  { id, sku, name, unitPrice, quantity, visit, basis, reasons }: Line,
  parts: PackedItem[],
): Line[] {
  const isWeightless = parts.every((part) => part.unitPrice === 0);
  const weights = parts.flatMap((part) =>
    Array<number>(part.quantity).fill(isWeightless ? 1 : part.unitPrice),
  );
  const shares = spread(unitPrice, weights);
  return parts
    .flatMap((part) =>
      // Two units of one product can differ by a cent, and are then two lines.
      [...Map.groupBy(shares.splice(0, part.quantity), (share) => share)].map(([share, units]) => ({
        ...part,
        ...(visit && canBeDated(part.ticket) && { visit }),
        unitPrice: share,
        quantity: units.length * quantity,
        discount: null,
        pack: { sku, name, unitPrice, quantity },
      })),
    )
    .map((line, index) => ({
      ...line,
      id: id + index * UNFOLDED,
      ...(index === 0 && basis && { basis }),
      ...(index === 0 && reasons && { reasons }),
    }));
}

function unfoldOffered(line: Line, { quantity, reason }: Offered): Line[] {
  const free = { ...line, unitPrice: 0, quantity, discount: null, reasons: [reason] };
  if (quantity === line.quantity) return [free];
  const { basis: _, ...rest } = free;
  return [
    { ...line, quantity: line.quantity - quantity },
    { ...rest, id: line.id + UNFOLDED },
  ];
}

type Based = Line & { sku: string; basis: Basis };

const isBased = (line: Line): line is Based => line.basis !== undefined && line.sku !== null;
const dayOf = ({ visit, basis }: Based): number => visit?.day ?? basis.day;

/** A dated ticket is priced by its visit, and any other line by the moment at which it was added. */
function occasionsIn(lines: Based[], { customerCategory, organisation }: Basket): (line: Based) => Occasion {
  const counts = new Map<number, Map<ProductScope, number>>();
  function count(day: number, scope: ProductScope): number {
    const known = counts.get(day) ?? new Map<ProductScope, number>();
    counts.set(day, known);
    if (!known.has(scope)) {
      const counted = lines.filter(
        (line) => dayOf(line) === day && isInScope(scope, line.sku, line.basis.category),
      );
      known.set(scope, sum(counted.map(({ quantity }) => quantity)));
    }
    return known.get(scope) ?? 0;
  }
  return (line) => ({
    day: dayOf(line),
    minutes: line.visit ? (line.visit.slot?.minutes ?? null) : line.basis.minutes,
    customerCategory,
    organisation,
    count: (scope) => count(dayOf(line), scope),
  });
}

/** Each rule gives the cheapest units that it can, and a line gets its free units from one rule. */
function offersAmong(
  book: PriceBook,
  lines: Based[],
  occasionOf: (line: Based) => Occasion,
): Map<number, Offered> {
  const offers = new Map<number, Offered>();
  const given = new Map<string, number>();
  const candidates = lines.filter(({ unitPrice, basis }) => unitPrice > 0 && !basis.parts);
  for (const line of candidates.sort((a, b) => a.unitPrice - b.unitPrice))
    for (const rule of book.rulesFor({ sku: line.sku, category: line.basis.category })) {
      if (rule.effect.kind !== 'free' || offers.has(line.id)) continue;
      const occasion = occasionOf(line);
      if (!applies(rule, occasion)) continue;
      const key = `${rule.id} ${occasion.day}`;
      const earned = Math.floor(occasion.count(rule.effect.of) / rule.effect.per);
      const quantity = Math.min(line.quantity, earned - (given.get(key) ?? 0));
      if (quantity === 0) continue;
      given.set(key, (given.get(key) ?? 0) + quantity);
      offers.set(line.id, { quantity, reason: reasonOf(rule) });
    }
  return offers;
}

/** Prices a basket of folded lines, and unfolds it. A line that has no `basis` keeps the price that it has. */
export function quote(book: PriceBook, basket: Basket): Basket {
  const based = basket.lines.filter(isBased);
  if (based.length === 0 && !basket.promotion) return basket;
  const occasionOf = occasionsIn(based, basket);
  const priced = basket.lines.map((line: Choice<Line>): Line => {
    if (!isBased(line)) return line;
    const { price, reasons } = resolvePrice(book, { ...line.basis, sku: line.sku }, occasionOf(line));
    const { reasons: _reasons, offered: _offered, ...rest }: Choice<Line> = line;
    return { ...rest, unitPrice: price, ...(reasons.length > 0 && { reasons }) };
  });
  const offers = book.hasRules ? offersAmong(book, priced.filter(isBased), occasionOf) : undefined;
  const lines = priced.flatMap((line) => {
    const offered = offers?.get(line.id);
    if (line.basis?.parts) return unfoldPack(line, line.basis.parts);
    return offered ? unfoldOffered(line, offered) : line;
  });

  const { promotion } = basket;
  if (!promotion) return { ...basket, lines };
  const covered = new Set(
    priced
      .filter(({ subscriptionId }) => subscriptionId === undefined)
      .filter(({ sku, basis }) => isInScope(promotion.products, sku, basis?.category ?? null))
      .map(({ id }) => id),
  );
  const lineIds = lines.map(({ id }) => id).filter((id) => covered.has(choiceOf(id)));
  return { ...basket, lines, promotion: { ...promotion, lineIds } };
}
