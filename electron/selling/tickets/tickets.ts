import type { SlotId } from '../../../shared/activity.ts';
import { partiesOf } from '../../../shared/party.ts';
import type { Line, PricedBasket } from '../../../shared/pricing.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import type { SaleFile } from '../../../shared/site/calls.ts';
import type { SoldTicket } from '../../../shared/site/facts.ts';
import { fareBlocks } from '../../../shared/slip/fare.ts';
import type { Block } from '../../../shared/slip/layout.ts';
import { ticketSlip } from '../../../shared/slip/ticket-slip.ts';
import { hasEnded, type Ticket, validityOf } from '../../../shared/ticket.ts';
import { calendarDay } from '../../books/day/day.ts';
import { recordTrace } from '../../books/day/traces.ts';
import { requireNotRestored } from '../../payments/restored.ts';
import type { Books, Core } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { post } from '../../site/outbox.ts';
import { keepUnlessOlder, knownTicket } from '../../site/tickets.ts';
import { hasWaitingJob, queueSlip } from '../printing/print-jobs.ts';
import { isCancelled } from '../slots/calendar.ts';
import { writeCode } from './code.ts';
import { type Custody, holdTickets, markDelivered } from './custody.ts';
import { gateTermsOf } from './gate-terms.ts';
import { makeTickets, type TicketedSale } from './issuing.ts';
import { storedScope, withScope } from './scope.ts';
import { translationOf } from './translations.ts';

export type { TicketedSale };

export interface IssuedTicket extends Ticket {
  id: string;
  lineId: number;
  reference: string;
  saleId: string;
  environment: Environment;
  /** A `moved` ticket was replaced by one for another slot. */
  status: SoldTicket['status'];
  /** How many times the ticket is known to have been printed. */
  printed: number;
  custody: Custody;
  /** How many entries the ticket is known to have been used for, at any of the site's gates. */
  uses: number;
}

type Row = Omit<IssuedTicket, 'uses' | 'scope'> & { scope: string | null };

const SELECT = `SELECT t.id, line_id AS lineId, t.sale_id AS saleId, reference, environment, position, name, code,
  first_day AS firstDay, last_day AS lastDay, entries, scope, t.status, printed,
  CASE may_have_left WHEN 0 THEN 'unseen' WHEN 1 THEN 'doubtful' ELSE 'delivered' END AS custody
  FROM tickets t JOIN sales s ON s.id = t.sale_id LEFT JOIN undelivered_tickets u ON u.ticket_id = t.id`;

/** Another till may have refunded a ticket, and another gate admitted it. */
function select(store: Store, condition: string, value: string): IssuedTicket[] {
  return store
    .all<Row>(`${SELECT} WHERE ${condition}`, value)
    .map(withScope)
    .map((ticket) => {
      const { status, count } = knownTicket(store, ticket.id);
      return { ...ticket, uses: count, status: ticket.status === 'valid' ? status : ticket.status };
    });
}

export function ticketsOf(store: Store, saleId: string): IssuedTicket[] {
  return select(store, 't.sale_id = ? ORDER BY position', saleId);
}

/** The valid tickets that a sale's customer is not known to have. */
export function undeliveredTickets(store: Store, saleId: string): IssuedTicket[] {
  return ticketsOf(store, saleId).filter(({ custody }) => custody !== 'delivered');
}

/** A copy of another terminal's ticket has no code. */
export function canBeShown({ status, code }: IssuedTicket): boolean {
  return status === 'valid' && code !== '';
}

export function findTicket(store: Store, id: string): IssuedTicket | undefined {
  return select(store, 't.id = ?', id)[0];
}

/** Issues a sale's tickets. Call it in the transaction that finds the sale paid. */
export function issueTickets(core: Core, sale: TicketedSale): IssuedTicket[] {
  const issued = ticketsOf(core.store, sale.id);
  if (issued.length > 0) return issued;
  const count = makeTickets(core, sale);
  if (sale.origin === 'kiosk' || sale.origin === 'request') holdTickets(core.store, sale.id);
  return count === 0 ? [] : ticketsOf(core.store, sale.id);
}

/** Only the seller lets a sale's tickets out, or the heir that now owes them to the customer. */
export function requireTicketsHere(store: Store, { id, origin }: TicketedSale): void {
  if (origin === 'elsewhere' && undeliveredTickets(store, id).length === 0)
    throw new Refusal('sale-elsewhere');
}

/** Call it before staff print, show or e-mail tickets. A ticket that never left, and has no chosen day, is dated from today. */
export function releaseTickets(core: Core, sale: TicketedSale): IssuedTicket[] {
  const { id: saleId, environment, basket } = sale;
  requireTicketsHere(core.store, sale);
  requireNotRestored(core.store, sale);
  const today = calendarDay(core);
  const tickets = ticketsOf(core.store, saleId);
  if (tickets.some(({ custody }) => custody === 'unseen')) post(core.store, 'tickets', saleId);
  for (const { id, lineId, custody, scope } of tickets) {
    const { ticket: terms, visit } = basket.lines.find((line) => line.id === lineId) ?? {};
    if (!terms || custody !== 'unseen') continue;
    markDelivered(core.store, id);
    if (visit || hasEnded(terms, today)) continue;
    const validity = validityOf(terms, today);
    core.store.run(
      'UPDATE tickets SET code = ?, first_day = ?, last_day = ? WHERE id = ?',
      writeCode({ key: core.ticketKey, environment }, { id, ...validity, scope }),
      validity.firstDay,
      validity.lastDay,
      id,
    );
  }
  return ticketsOf(core.store, saleId);
}

export function blocksOf({ settings, store }: Core, ticket: IssuedTicket, copy = 0): Block[] {
  return ticketSlip(
    settings.shop,
    ticket.environment,
    ticket.reference,
    ticket,
    copy,
    translationOf(store, ticket),
    gateTermsOf({ store, settings }, ticket),
    fareOf({ store, settings }, ticket),
  );
}

/** A ticket's price and its serial number, as it shows them. */
export function fareOf(
  { store, settings }: Pick<Books, 'store' | 'settings'>,
  { id, lineId, scope }: IssuedTicket,
): Block[] {
  const row = store.get<{ basket: string; stamp: string | null }>(
    'SELECT basket, stamp FROM tickets JOIN sales ON sales.id = sale_id WHERE tickets.id = ?',
    id,
  );
  const { lines = [] }: Partial<PricedBasket> = JSON.parse(row?.basket ?? '{}');
  return fareBlocks(
    lines,
    lineId,
    JSON.parse(row?.stamp ?? 'null') ?? scope?.booking?.stamp,
    settings.shop.currency,
  );
}

/** A second print is marked and journalled. It has the same code, so it lets nobody more in. */
export function printTickets(core: Core, tickets: IssuedTicket[], expiresAt: number | null = null): void {
  for (const ticket of tickets) {
    if (!canBeShown(ticket) || hasWaitingJob(core.store, ticket.id)) continue;
    const title = `Billet n° ${ticket.position}, ${ticket.name}`;
    queueSlip(
      core,
      { kind: 'ticket', subject: ticket.id, title, expiresAt },
      blocksOf(core, ticket, ticket.printed),
    );
    if (ticket.printed > 0)
      recordTrace(core, { what: 'ticket-reprinted', detail: title, reference: ticket.reference });
  }
}

export function markPrinted(store: Store, id: string): void {
  store.run('UPDATE tickets SET printed = printed + 1 WHERE id = ?', id);
  markDelivered(store, id);
}

export function withdrawTickets(
  store: Store,
  tickets: { id: string }[],
  status: Exclude<SoldTicket['status'], 'valid'>,
): void {
  for (const { id } of tickets) {
    store.run('UPDATE tickets SET status = ? WHERE id = ?', status, id);
    markDelivered(store, id);
  }
}

/** The slot in which a ticket takes a place. */
export function slotOfTicket({
  firstDay: day,
  scope,
}: Pick<Ticket, 'firstDay' | 'scope'>): SlotId | undefined {
  return (
    scope?.slot && scope.booking && { activity: scope.booking.activity, day, minutes: scope.slot.minutes }
  );
}

/**
 * The tickets that refunding some of a line takes back: those of a cancelled slot, then the least used, then those that
 * never left, then the last.
 */
export function ticketsToRefund(
  books: Books,
  tickets: IssuedTicket[],
  line: Line,
  quantity: number,
): IssuedTicket[] {
  const isStranded = (ticket: IssuedTicket): number => {
    const slot = slotOfTicket(ticket);
    return Number(slot !== undefined && isCancelled(books, slot));
  };
  return tickets
    .filter(({ lineId, status }) => lineId === line.id && status === 'valid')
    .toSorted(
      (a, b) =>
        isStranded(b) - isStranded(a) ||
        a.uses - b.uses ||
        Number(b.custody === 'unseen') - Number(a.custody === 'unseen') ||
        b.position - a.position,
    )
    .slice(0, quantity * (line.ticket?.admissions ?? 0));
}

/** The tickets that a refund takes back. A group's goes only with the last of its people. */
export function ticketsTakenBack(
  books: Books,
  tickets: IssuedTicket[],
  basket: PricedBasket,
  { before, wanted }: Record<'before' | 'wanted', ReadonlyMap<number, number>>,
): IssuedTicket[] {
  const parties = partiesOf(basket);
  const isGone = ({ id, quantity }: Line): boolean =>
    (before.get(id) ?? 0) + (wanted.get(id) ?? 0) >= quantity;
  return basket.lines.flatMap((line) => {
    const party = parties.find((lines) => lines.includes(line));
    return ticketsToRefund(
      books,
      tickets,
      line,
      party ? Number(party.every(isGone)) : (wanted.get(line.id) ?? 0),
    );
  });
}

/** Stores a sale's tickets as the hub has them. Those of another terminal get no code, and are never printed here. */
export function mirrorTickets(store: Store, saleId: string, tickets: SaleFile['tickets']): void {
  for (const ticket of tickets) {
    const { id, lineId, position, name, firstDay, lastDay, entries, status } = ticket;
    store.run(
      `INSERT OR IGNORE INTO tickets (id, sale_id, line_id, position, name, code, first_day, last_day, entries, scope, status)
       VALUES (?, ?, ?, ?, ?, '', ?, ?, ?, ?, 'valid')`,
      ...[id, saleId, lineId, position, name, firstDay, lastDay, entries, storedScope(ticket)],
    );
    keepUnlessOlder(store, ticket);
    if (status !== 'valid') withdrawTickets(store, [ticket], status);
  }
}
