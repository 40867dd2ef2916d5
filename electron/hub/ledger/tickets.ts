import { sql } from 'kysely';
import type { TicketStanding } from '../../../shared/site/calls.ts';
import type { SoldTicket } from '../../../shared/site/facts.ts';
import type { Change } from '../core/hub.ts';
import { inChunks, type Tables } from '../store/tables.ts';

export function standingOf({ id, name, status, last_day, uses, last_at }: Tables['tickets']): TicketStanding {
  return { id, name, status, lastDay: last_day, uses: JSON.parse(uses), lastAt: last_at };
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
    status: ticket.status,
    uses: '{}',
    sent: next(),
  }));
  const replaced = ['sale_id', 'line_id', 'position', 'name', 'first_day', 'last_day', 'entries', 'sent'];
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

/** Counts a ticket's entries again, and has the gates told. Returns the ticket as it then stands. */
export async function recountUses({ db, next }: Change, id: string): Promise<Tables['tickets']> {
  const gates = await db
    .selectFrom('entries')
    .select(({ fn }) => ['terminal', fn.countAll<number>().as('count'), fn.max('at').as('lastAt')])
    .where('ticket_id', '=', id)
    .groupBy('terminal')
    .execute();
  const counted = {
    uses: JSON.stringify(Object.fromEntries(gates.map(({ terminal, count }) => [terminal, count]))),
    last_at: gates.length > 0 ? Math.max(...gates.map(({ lastAt }) => lastAt)) : null,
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
  };
}

/** A sale that a restored terminal has ended again has two tickets at each position, and its refund names only one. */
export async function withdrawTwins(change: Change, saleId: string, positions: number[]): Promise<void> {
  const valid = await change.db
    .selectFrom('tickets')
    .selectAll()
    .where((where) => where.and({ sale_id: saleId, status: 'valid' }))
    .execute();
  const twins = valid.map(soldTicketOf).filter(({ position }) => positions.includes(position));
  await saveTickets(
    change,
    twins.map((ticket) => ({ ...ticket, saleId, status: 'refunded' })),
  );
}
