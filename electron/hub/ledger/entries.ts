import { sum } from '../../../shared/money.ts';
import type { Movement } from '../../../shared/site/facts.ts';
import type { Change } from '../core/hub.ts';
import { raiseConflict, writeRecord } from '../core/records.ts';
import type { Db, Tables } from '../store/tables.ts';
import { addToDay, markUncounted } from './days.ts';
import { addToFeed } from './feed.ts';
import { countMovement, markStale } from './head-counts.ts';
import { recountUses, standingOf } from './tickets.ts';

/** Below this, a gate's clock cannot be told from a slow call. A wrong one must not put exits before their entries. */
const DRIFT_MIN_MS = 15_000;

/** What really happened at a gate is always recorded. An entry that broke a rule is also listed for a manager. */
export async function takeMovement(
  change: Change,
  gate: { id: string; clock: number },
  movement: Movement,
): Promise<void> {
  const { db, now } = change;
  const terminal = gate.id;
  const { id, way, ticketId, at, day, environment, zone, heads, note = null, by = null } = movement;
  // A fact that comes again is news too: its terminal counts it as its own until it hears that the hub has it.
  const arrival = change.next();
  const known = await db.selectFrom('movements').select('confirmed').where('id', '=', id).executeTakeFirst();
  if (known?.confirmed) return;
  const aheadMs = Math.abs(gate.clock - now) > DRIFT_MIN_MS ? gate.clock - now : 0;
  const moment = Math.min(at - aheadMs, now + DRIFT_MIN_MS);
  // A gate that heard no answer may have let its holder in another way than the hub had held.
  const said = { way, zone, heads, moment, arrival, confirmed: 1 } as const;
  await db
    .insertInto('movements')
    .values({
      id,
      ticket_id: ticketId,
      terminal,
      environment,
      day,
      at,
      unwalked: 0,
      note,
      member: by,
      ...said,
    })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(said))
    .execute();
  const ticket = ticketId === null ? null : await recountUses(change, ticketId, day);
  await countMovement(db, { ...movement, at: moment }, ticket && standingOf(ticket).moves);
  await markUncounted(db, movement);
  if (way !== 'entry' || !ticket) return;

  await addToDay(db, { environment, day, terminal }, [], 1);
  await addToFeed(db, 'entry', [{ environment, day, terminal, seq: null, epoch: null, entry_id: id }]);
  const about = { terminal, at, detail: ticket.name ?? '', saleId: ticket.sale_id };
  if (await isOverused(db, ticket, movement.entries ?? ticket.entries ?? Infinity))
    await raiseConflict(change, `${ticketId} ${id}`, { kind: 'double-entry', ...about });
  // An entry that the hub granted came before the refund, whenever its confirmation arrives.
  else if (ticket.status !== 'valid' && !known) {
    const kind = ticket.status === 'moved' ? 'moved-entry' : 'refunded-entry';
    await raiseConflict(change, `${ticketId} ${id}`, { kind, ...about });
  }
}

/** A gate that was cut off spends an entry on someone who only went on from another zone. That broke no rule. */
async function isOverused(db: Db, ticket: Tables['tickets'], limit: number): Promise<boolean> {
  if (sum(Object.values(standingOf(ticket).uses)) <= limit) return false;
  const groups = await db
    .selectFrom('movements')
    .select(({ fn }) => ['day', 'zone', fn.countAll<number>().as('count')])
    .where((where) => where.and({ ticket_id: ticket.id, confirmed: 1, unwalked: 0 }))
    .where('way', 'in', ['entry', 'onward'])
    .groupBy(['day', 'zone'])
    .execute();
  const visits = Map.groupBy(groups, ({ day, zone }) => `${day} ${zone === null}`);
  return sum([...visits.values()].map((zones) => Math.max(...zones.map(({ count }) => count)))) > limit;
}

/** An entry that nobody walked broke no rule, and may have been what made another one too many. */
async function withdrawConflicts(change: Change, ticket: Tables['tickets'], id: string): Promise<void> {
  const { db } = change;
  const entries = await db.selectFrom('movements').select('id').where('ticket_id', '=', ticket.id).execute();
  // Until its sale has reached the hub, a ticket's limit is not known here.
  const isSound = !(await isOverused(db, ticket, ticket.entries ?? 0));
  const doubles = isSound ? entries.map((entry) => `double-entry ${ticket.id} ${entry.id}`) : [];
  const listed = await db
    .selectFrom('records')
    .select('id')
    .where('kind', '=', 'conflict')
    .where('id', 'in', [`refunded-entry ${ticket.id} ${id}`, ...doubles])
    .where('value', 'is not', null)
    .execute();
  for (const conflict of listed) await writeRecord(change, 'conflict', conflict.id, null);
}

/** Gives back a movement that nobody walked: its ticket has its entry again, and its zone its place. */
export async function takeUnwalked(change: Change, terminal: string, id: string): Promise<void> {
  const { db } = change;
  change.next();
  const movement = await db
    .updateTable('movements')
    .set({ unwalked: 1 })
    .where((where) => where.and({ id, terminal, confirmed: 1, unwalked: 0 }))
    .returningAll()
    .executeTakeFirst();
  if (!movement) return;
  const { way, ticket_id: ticketId, day, environment, zone } = movement;
  if (ticketId !== null) await withdrawConflicts(change, await recountUses(change, ticketId, day), id);
  if (way === 'entry') await addToDay(db, { environment, day, terminal }, [], -1);
  await markUncounted(db, movement);
  if (zone !== null) await markStale(db, { day, environment, zone });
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
