import { sql } from 'kysely';
import { DAY_MS } from '../../../shared/moment.ts';
import type { TicketStanding } from '../../../shared/site/calls.ts';
import type { SoldTicket } from '../../../shared/site/facts.ts';
import type { Change } from '../core/hub.ts';
import { inChunks, type Tables } from '../store/tables.ts';

export function standingOf(ticket: Tables['tickets']): TicketStanding {
  const { id, name, status, last_day: lastDay, last_at: lastAt } = ticket;
  return {
    id,
    name,
    status,
    lastDay,
    lastAt,
    uses: JSON.parse(ticket.uses),
    moves: JSON.parse(ticket.moves ?? '[]'),
  };
}

/** Stores what a terminal says of some tickets. One that was refunded or voided never becomes valid again. */
export async function saveTickets(
  { db, next }: Change,
  tickets: (SoldTicket & { saleId: string })[],
): Promise<void> {
  const latest = new Map(tickets.map((ticket) => [ticket.id, ticket]));
  const rows = [...latest.values()].map((ticket) => ({
    id: ticket.id,
    sale_id: ticket.saleId,
    line_id: ticket.lineId,
    position: ticket.position,
    name: ticket.name,
    first_day: ticket.firstDay,
    last_day: ticket.lastDay,
    entries: ticket.entries,
    scope: ticket.scope ? JSON.stringify(ticket.scope) : null,
    status: ticket.status,
    uses: '{}',
    sent: next(),
  }));
  const replaced = [
    'sale_id',
    'line_id',
    'position',
    'name',
    'first_day',
    'last_day',
    'entries',
    'scope',
    'sent',
  ];
  for (const chunk of inChunks(rows))
    await db
      .insertInto('tickets')
      .values(chunk)
      .onConflict((conflict) =>
        conflict.column('id').doUpdateSet({
          ...Object.fromEntries(replaced.map((column) => [column, sql.ref(`excluded.${column}`)])),
          status: sql`CASE tickets.status WHEN 'valid' THEN excluded.status ELSE tickets.status END`,
        }),
      )
      .execute();
}

/** Counts a ticket's entries again, and has the gates told, with its moves since `day`. Returns it as it then stands. */
export async function recountUses(
  { db, next, now }: Change,
  id: string,
  day: number,
): Promise<Tables['tickets']> {
  const all = await db
    .selectFrom('movements')
    .select(['id', 'way', 'zone', 'heads', 'at', 'day', 'terminal'])
    .where((where) => where.and({ ticket_id: id, confirmed: 1, unwalked: 0 }))
    .orderBy('moment')
    .orderBy('arrival')
    .execute();
  const spent = all.filter(({ way }) => way === 'entry');
  const gates = Map.groupBy(spent, ({ terminal }) => terminal);
  // A gate whose clock is far ahead must not make the others forget today's moves.
  const since = Math.min(day, Math.floor(now / DAY_MS) - 1);
  const counted = {
    uses: JSON.stringify(Object.fromEntries([...gates].map(([gate, { length }]) => [gate, length]))),
    last_at: spent.at(-1)?.at ?? null,
    moves: JSON.stringify(all.filter((move) => move.day >= since).map(({ terminal: _, ...move }) => move)),
    sent: next(),
  };
  return db
    .insertInto('tickets')
    .values({ id, status: 'valid', ...counted })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(counted))
    .returningAll()
    .executeTakeFirstOrThrow();
}

export function soldTicketOf(ticket: Tables['tickets']): SoldTicket {
  const { id, entries, status } = ticket;
  return {
    ...{ id, entries, status, name: ticket.name ?? '' },
    ...{ lineId: ticket.line_id ?? 0, position: ticket.position ?? 0 },
    ...{ firstDay: ticket.first_day ?? 0, lastDay: ticket.last_day },
    ...(ticket.scope !== null && { scope: JSON.parse(ticket.scope) }),
  };
}

/** A sale that a restored terminal has ended again has two tickets at each position, and its refund names only one. */
export async function withdrawTwins(
  change: Change,
  saleId: string,
  positions: number[],
): Promise<SoldTicket[]> {
  const valid = await change.db
    .selectFrom('tickets')
    .selectAll()
    .where((where) => where.and({ sale_id: saleId, status: 'valid' }))
    .execute();
  const twins = valid
    .map((ticket) => ({ ...soldTicketOf(ticket), saleId, status: 'refunded' as const }))
    .filter(({ position }) => positions.includes(position));
  await saveTickets(change, twins);
  return twins;
}
