import { sum } from '../../../shared/money.ts';
import { headsOf, partiesOf } from '../../../shared/party.ts';
import type { Basket, PricedBasket, PricedLine } from '../../../shared/pricing.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import { type Serials, type Stamp, seriesOf, validityOf } from '../../../shared/ticket.ts';
import { calendarDay } from '../../books/day/day.ts';
import type { Origin } from '../../payments/attempts.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { takeSerials } from '../../site/numbers.ts';
import { bookingsOf, holdingOf, slotOf } from '../slots/places.ts';
import { writeCode } from './code.ts';
import { scopeOf, storedScope } from './scope.ts';

/** The part of a sale that its tickets need. */
export interface TicketedSale {
  id: string;
  reference: string;
  origin: Origin;
  environment: Environment;
  basket: PricedBasket;
}

/** One ticket to be made. A group's has the terms of its first line. */
interface Blank {
  line: PricedLine;
  name: string;
  serials: Serials[];
}

function blanksOf({ store }: Core, { environment, basket }: TicketedSale): Blank[] {
  const parties = partiesOf(basket);
  function number(line: PricedLine): Serials {
    const count = headsOf([line]);
    return { lineId: line.id, first: takeSerials(store, seriesOf(environment, line), count), count };
  }
  return basket.lines.flatMap((line): Blank[] => {
    const party = parties.find((lines) => lines.includes(line));
    if (party)
      return party[0] === line
        ? [{ line, name: basket.party?.name ?? line.name, serials: party.map(number) }]
        : [];
    if (!line.ticket) return [];
    const { lineId, first, count } = number(line);
    return Array.from({ length: count }, (_, index) => ({
      line,
      name: line.name,
      serials: [{ lineId, first: first + index, count: 1 }],
    }));
  });
}

/** Stores one ticket for each admission, or for each group that enters together. Returns how many there are. */
export function makeTickets(core: Core, sale: TicketedSale): number {
  const { id: saleId, environment } = sale;
  const bookingIn = bookingsOf(core.store, holdingOf(sale));
  const blanks = blanksOf(core, sale);
  for (const [index, { line, name, serials }] of blanks.entries()) {
    if (!line.ticket) continue;
    const [id, heads, slot] = [
      core.newId().slice(0, 16),
      sum(serials.map(({ count }) => count)),
      slotOf(line),
    ];
    const validity = validityOf(line.ticket, calendarDay(core), line.visit);
    const scope = scopeOf(core.store, line, heads);
    const stamp: Stamp = { terminalId: core.settings.terminalId, serials };
    core.store.run(
      `INSERT INTO tickets (id, sale_id, line_id, position, name, code, first_day, last_day, entries, scope, stamp, status)
       VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 'valid')`,
      ...[id, saleId, line.id, index + 1, name],
      writeCode({ key: core.ticketKey, environment }, { id, ...validity, scope }),
      ...[validity.firstDay, validity.lastDay, validity.entries],
      storedScope({
        scope: scope && slot ? { ...scope, booking: { ...bookingIn(slot, heads), stamp } } : scope,
      }),
      JSON.stringify(stamp),
    );
  }
  return blanks.length;
}

/** The serial numbers that a sale's tickets were given here, as its row of the journal lists them. */
export function serialsOf(
  store: Store,
  { id, basket }: { id: string; basket: Basket },
): { serials?: Serials[] } {
  if (!basket.lines.some(({ ticket }) => ticket)) return {};
  const all = store
    .tuples<[string]>(
      'SELECT stamp FROM tickets WHERE sale_id = ? AND stamp IS NOT NULL ORDER BY position',
      id,
    )
    .flatMap(([stamp]) => (JSON.parse(stamp) as Stamp).serials);
  const serials = [...Map.groupBy(all, ({ lineId }) => lineId)].map(([lineId, same]) => ({
    lineId,
    first: same[0]?.first ?? 0,
    count: sum(same.map(({ count }) => count)),
  }));
  return serials.length > 0 ? { serials } : {};
}
