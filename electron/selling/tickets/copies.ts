import type { SaleRecord } from '../../../shared/sale-record.ts';
import type { SoldTicket } from '../../../shared/site/facts.ts';
import type { Stamp } from '../../../shared/ticket.ts';
import type { Store } from '../../platform/store/store.ts';
import type { Signer } from './code.ts';
import { writeCode } from './code.ts';
import { storedScope } from './scope.ts';
import { ticketsOf } from './tickets.ts';

/** Stores tickets that were issued in another folder, with codes that this terminal can print. */
export function copyTickets(store: Store, signer: Signer, saleId: string, tickets: SoldTicket[]): void {
  for (const ticket of tickets) {
    const { id, lineId, position, name, firstDay, lastDay, entries, status } = ticket;
    // A restored folder may have ended the sale again meanwhile, with other tickets in those positions.
    store.run(
      `INSERT INTO tickets (id, sale_id, line_id, position, name, code, first_day, last_day, entries, status, scope, printed)
       VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 1) ON CONFLICT (id) DO UPDATE SET code = excluded.code
       ON CONFLICT DO NOTHING`,
      ...[id, saleId, lineId, position, name, writeCode(signer, ticket), firstDay, lastDay, entries, status],
      storedScope(ticket),
    );
  }
}

/** Gives a copied sale's tickets their serial numbers, which its receipt lists by line. A ticket with a slot carries its own. */
export function stampCopies(store: Store, { saleId, terminalId, serials = [] }: SaleRecord): void {
  const byLine = Map.groupBy(ticketsOf(store, saleId), ({ lineId }) => lineId);
  for (const { lineId, first, count } of serials) {
    const tickets = byLine.get(lineId) ?? [];
    if (tickets.length !== count || tickets.some(({ scope }) => scope?.booking || (scope?.heads ?? 1) > 1))
      continue;
    for (const [index, { id }] of tickets.entries()) {
      const stamp: Stamp = { terminalId, serials: [{ lineId, first: first + index, count: 1 }] };
      store.run('UPDATE tickets SET stamp = ? WHERE id = ? AND stamp IS NULL', JSON.stringify(stamp), id);
    }
  }
}

/** Notes that a copied ticket has yet to reach its customer. */
export function oweTicket(store: Store, id: string, mayHaveLeft: boolean): void {
  store.run('UPDATE tickets SET printed = 0 WHERE id = ?', id);
  store.run(
    `INSERT OR IGNORE INTO undelivered_tickets (ticket_id, sale_id, may_have_left)
     SELECT id, sale_id, ? FROM tickets WHERE id = ? AND status = 'valid'`,
    Number(mayHaveLeft),
    id,
  );
}
