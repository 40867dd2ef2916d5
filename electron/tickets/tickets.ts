import { localTime } from '../../shared/moment.ts';
import type { Line } from '../../shared/pricing.ts';
import type { Environment } from '../../shared/sale-record.ts';
import type { Block } from '../../shared/slip/layout.ts';
import { ticketSlip } from '../../shared/slip/ticket-slip.ts';
import { type Ticket, validityOf } from '../../shared/ticket.ts';
import type { Core } from '../core.ts';
import { hasWaitingJob, queueSlip } from '../printing/print-jobs.ts';
import type { Sale } from '../sales/sales.ts';
import type { Store } from '../store/store.ts';
import { writeCode } from './code.ts';

export interface IssuedTicket extends Ticket {
  id: string;
  lineId: number;
  reference: string;
  saleId: string;
  environment: Environment;
  status: 'valid' | 'refunded' | 'void';
  /** 1 once the printer is known to have had all of it. */
  printed: number;
  /** How many entries it has been used for, at this terminal. */
  uses: number;
}

const SELECT = `SELECT t.id, line_id AS lineId, sale_id AS saleId, reference, environment, position, name, code,
  first_day AS firstDay, last_day AS lastDay, entries, t.status, printed, (SELECT count(*) FROM admissions WHERE ticket_id = t.id) AS uses
  FROM tickets t JOIN sales s ON s.id = sale_id`;

export function ticketsOf(store: Store, saleId: string): IssuedTicket[] {
  return store.all(`${SELECT} WHERE sale_id = ? ORDER BY position`, saleId);
}

export function findTicket(store: Store, id: string): IssuedTicket | undefined {
  return store.get(`${SELECT} WHERE t.id = ?`, id);
}

/** One for each admission. Call it in the transaction that finds the sale paid. */
export function issueTickets(core: Core, { id: saleId, environment, basket }: Sale): IssuedTicket[] {
  const issued = ticketsOf(core.store, saleId);
  if (issued.length > 0) return issued;
  let position = 0;
  for (const { id: lineId, name, quantity, ticket: terms } of basket.lines) {
    if (!terms) continue;
    const validity = validityOf(terms, localTime(core.clock.now(), core.settings.shop.timeZone).day);
    for (let count = 0; count < quantity * terms.admissions; count++) {
      const id = core.newId().slice(0, 16);
      core.store.run(
        `INSERT INTO tickets (id, sale_id, line_id, position, name, code, first_day, last_day, entries, status)
         VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, 'valid')`,
        id,
        saleId,
        lineId,
        ++position,
        name,
        writeCode({ key: core.ticketKey, environment }, { id, ...validity }),
        validity.firstDay,
        validity.lastDay,
        validity.entries,
      );
    }
  }
  return position === 0 ? [] : ticketsOf(core.store, saleId);
}

/** Tickets that were paid for from afar run from the day that they are collected, unless they already left. */
export function startTicketsToday(core: Core, { id: saleId, environment, basket }: Sale): IssuedTicket[] {
  const today = localTime(core.clock.now(), core.settings.shop.timeZone).day;
  for (const { id, lineId, printed, uses } of ticketsOf(core.store, saleId)) {
    const terms = basket.lines.find((line) => line.id === lineId)?.ticket;
    if (!terms || printed || uses > 0) continue;
    const validity = validityOf(terms, today);
    core.store.run(
      'UPDATE tickets SET code = ?, first_day = ?, last_day = ? WHERE id = ?',
      writeCode({ key: core.ticketKey, environment }, { id, ...validity }),
      validity.firstDay,
      validity.lastDay,
      id,
    );
  }
  return ticketsOf(core.store, saleId);
}

export function blocksOf({ settings }: Core, ticket: IssuedTicket): Block[] {
  return ticketSlip(settings.shop, ticket.environment, ticket.reference, ticket);
}

/** A second print has the same code, so it lets nobody more in. */
export function printTickets(core: Core, tickets: IssuedTicket[], expiresAt: number | null = null): void {
  for (const ticket of tickets) {
    if (ticket.status !== 'valid' || hasWaitingJob(core.store, ticket.id)) continue;
    const title = `Billet n° ${ticket.position}, ${ticket.name}`;
    queueSlip(core, { kind: 'ticket', subject: ticket.id, title, expiresAt }, blocksOf(core, ticket));
  }
}

export function markPrinted(store: Store, id: string): void {
  store.run('UPDATE tickets SET printed = 1 WHERE id = ?', id);
}

export function withdrawTickets(store: Store, tickets: IssuedTicket[], status: 'refunded' | 'void'): void {
  for (const { id } of tickets) store.run('UPDATE tickets SET status = ? WHERE id = ?', status, id);
}

/** The tickets that refunding some of a line takes back: the least used, and the last of those. */
export function ticketsToRefund(tickets: IssuedTicket[], line: Line, quantity: number): IssuedTicket[] {
  return tickets
    .filter(({ lineId, status }) => lineId === line.id && status === 'valid')
    .toSorted((a, b) => a.uses - b.uses || b.position - a.position)
    .slice(0, quantity * (line.ticket?.admissions ?? 0));
}
