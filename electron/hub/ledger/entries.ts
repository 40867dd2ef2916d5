import { admitted, judgeEntry } from '../../../shared/admission.ts';
import { sum } from '../../../shared/money.ts';
import type { Entry } from '../../../shared/site/facts.ts';
import type { Change, Hub, HubHandlers } from '../core/hub.ts';
import { raiseConflict } from '../core/records.ts';
import { addToDay } from './days.ts';
import { addToFeed } from './feed.ts';
import { isReleased } from './releases.ts';
import { recountUses, standingOf } from './tickets.ts';

/** Of any number of gates that race for one entry, one wins: the hub's changes happen one at a time. */
export function entryCalls(hub: Hub): HubHandlers<'admit'> {
  return {
    admit: ({ entry, claim, today }, gate) =>
      hub.change(async (change) => {
        const { db } = change;
        const { id, ticketId, at } = entry;
        const ticket = await db
          .selectFrom('tickets')
          .selectAll()
          .where('id', '=', ticketId)
          .executeTakeFirst();
        const { name = null, status = 'valid', uses = {}, lastAt = null } = ticket ? standingOf(ticket) : {};
        if (status !== 'valid') return { admission: { kind: status }, name };
        const count = sum(Object.values(uses));
        // The same request may come twice, or after its gate has decided alone.
        if (await db.selectFrom('entries').select('id').where('id', '=', id).executeTakeFirst())
          return { admission: admitted(claim.entries, count - 1), name };
        const admission = judgeEntry(claim, { count, lastAt }, at, today);
        if (admission.kind === 'valid' && !(await isReleased(db, id))) {
          const held = { id, ticket_id: ticketId, terminal: gate.id, at, confirmed: 0 } as const;
          await db.insertInto('entries').values(held).execute();
          await recountUses(change, ticketId);
        }
        return { admission, name };
      }),
  };
}

/** A real entry is always recorded. One that broke a rule is also listed for a manager. */
export async function takeEntry(change: Change, terminal: string, entry: Entry): Promise<void> {
  const { db } = change;
  const { id, ticketId, at, day, environment } = entry;
  const known = await db.selectFrom('entries').select('confirmed').where('id', '=', id).executeTakeFirst();
  if (known?.confirmed) return;
  await db
    .insertInto('entries')
    .values({ id, ticket_id: ticketId, terminal, at, confirmed: 1 })
    .onConflict((conflict) => conflict.column('id').doUpdateSet({ confirmed: 1 }))
    .execute();
  await addToDay(db, { environment, day, terminal }, [], 1);
  await addToFeed(db, 'entry', [{ environment, day, terminal, seq: null, epoch: null, entry_id: id }]);

  const ticket = await recountUses(change, ticketId);
  const { confirmed } = await db
    .selectFrom('entries')
    .select(({ fn }) => fn.countAll<number>().as('confirmed'))
    .where('ticket_id', '=', ticketId)
    .where('confirmed', '=', 1)
    .executeTakeFirstOrThrow();
  const about = { terminal, at, detail: ticket.name ?? '', saleId: ticket.sale_id };
  if (confirmed > (entry.entries ?? ticket.entries ?? Infinity))
    await raiseConflict(change, `${ticketId} ${id}`, { kind: 'double-entry', ...about });
  // An entry that the hub granted came before the refund, whenever its confirmation arrives.
  else if (ticket.status !== 'valid' && !known)
    await raiseConflict(change, `${ticketId} ${id}`, { kind: 'refunded-entry', ...about });
}

/** A till that was cut off has refunded tickets that a gate then admitted. Only the clocks can tell which came first. */
export async function listEntriesAfterRefund(
  change: Change,
  saleId: string,
  positions: number[],
  refundedAt: number,
): Promise<void> {
  if (positions.length === 0) return;
  const entries = await change.db
    .selectFrom('tickets')
    .innerJoin('entries', 'entries.ticket_id', 'tickets.id')
    .select(['entries.id', 'ticket_id', 'terminal', 'at', 'name'])
    .where('sale_id', '=', saleId)
    .where('position', 'in', positions)
    .where('at', '>', refundedAt)
    .execute();
  for (const { id, ticket_id, terminal, at, name } of entries)
    await raiseConflict(change, `${ticket_id} ${id}`, {
      kind: 'refunded-entry',
      ...{ terminal, at, saleId, detail: name ?? '' },
    });
}
