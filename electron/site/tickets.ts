import type { Uses } from '../../shared/admission.ts';
import { sum } from '../../shared/money.ts';
import type { TicketStanding } from '../../shared/site/calls.ts';
import type { EventKind } from '../platform/core/events.ts';
import type { Store } from '../platform/store/store.ts';
import { readMembership } from './membership.ts';

// What the hub last said of each ticket that can still be used, so that a gate which is cut off can decide.

/** The hub has said that a ticket was used, refunded or voided, so nobody is waiting for it any more. */
export const ticketSpent: EventKind<string> = { name: 'ticket spent' };

export function keepStanding(
  store: Store,
  { id, name, status, lastDay, uses, lastAt }: TicketStanding,
): void {
  const standing = JSON.stringify({ name, status, uses, lastAt });
  store.run('REPLACE INTO site_tickets VALUES (?, ?, ?)', id, lastDay, standing);
}

/** For a standing that came with some other answer. A slow answer can be older than the news pulled meanwhile. */
export function keepUnlessOlder(store: Store, ticket: TicketStanding & { revision: number }): void {
  const isAhead = ticket.revision > (readMembership(store)?.revision ?? 0);
  if (isAhead || !store.get('SELECT 1 FROM site_tickets WHERE id = ?', ticket.id))
    keepStanding(store, ticket);
}

export function forgetEndedTickets(store: Store, today: number): void {
  store.run('DELETE FROM site_tickets WHERE last_day < ?', today - 1);
}

export interface KnownTicket extends Uses, Pick<TicketStanding, 'name' | 'status'> {}

/** A ticket as the site last knew it, with the entries made here that the hub may not have counted yet. */
export function knownTicket(store: Store, id: string): KnownTicket {
  const own = store.get<Uses>(
    'SELECT count(*) AS count, max(at) AS lastAt FROM admissions WHERE ticket_id = ?',
    id,
  );
  const { count = 0, lastAt = null } = own ?? {};
  const row = store.get<{ standing: string }>('SELECT standing FROM site_tickets WHERE id = ?', id);
  if (!row) return { name: null, status: 'valid', count, lastAt };
  const { name, status, uses, lastAt: lastElsewhere }: TicketStanding = JSON.parse(row.standing);
  const heardOfOwn = uses[readMembership(store)?.id ?? ''] ?? 0;
  return {
    name,
    status,
    count: sum(Object.values(uses)) + Math.max(0, count - heardOfOwn),
    lastAt: lastAt === null ? lastElsewhere : Math.max(lastAt, lastElsewhere ?? lastAt),
  };
}
