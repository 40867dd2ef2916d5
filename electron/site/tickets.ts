import type { Uses } from '../../shared/admission.ts';
import { sum } from '../../shared/money.ts';
import type { Move } from '../../shared/occupancy.ts';
import type { TicketStanding } from '../../shared/site/calls.ts';
import type { EventKind } from '../platform/core/events.ts';
import type { Store } from '../platform/store/store.ts';
import { readMembership } from './membership.ts';

// What the hub last said of each ticket that can still be used, so that a gate which is cut off can decide.

/** The hub has said that a ticket was used, refunded or voided, so nobody is waiting for it any more. */
export const ticketSpent: EventKind<string> = { name: 'ticket spent' };

export function keepStanding(
  store: Store,
  { id, name, status, lastDay, uses, lastAt, moves }: TicketStanding,
): void {
  const standing = JSON.stringify({ name, status, uses, lastAt, moves });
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

const UNHEARD: Omit<TicketStanding, 'id' | 'lastDay'> = {
  name: null,
  status: 'valid',
  uses: {},
  lastAt: null,
  moves: [],
};

/** A ticket as the site last knew it, with the movements made here that the hub may not have counted yet. */
export function knownTicket(store: Store, id: string): KnownTicket {
  const row = store.get<{ standing: string }>('SELECT standing FROM site_tickets WHERE id = ?', id);
  const { name, status, ...heard }: typeof UNHEARD = row ? JSON.parse(row.standing) : UNHEARD;
  const made = store.all<Move & { unwalked: number }>(
    'SELECT id, way, zone, heads, at, day, unwalked FROM movements WHERE ticket_id = ? ORDER BY rowid',
    id,
  );
  const isAmong = (moves: Move[]) => (move: Move) => moves.some((each) => each.id === move.id);
  const isEntry = ({ way }: Move): boolean => way === 'entry';
  const own = made.filter(({ unwalked }) => !unwalked);
  const givenBack = heard.moves.filter(isAmong(made.filter(({ unwalked }) => unwalked)));
  const moves = [
    ...heard.moves.filter((move) => !givenBack.includes(move)),
    ...own.filter((move) => !isAmong(heard.moves)(move)),
  ];

  const undone = givenBack.filter(isEntry);
  const heardOfOwn = (row ? (heard.uses[readMembership(store)?.id ?? ''] ?? 0) : 0) - undone.length;
  const unheard = Math.max(0, own.filter(isEntry).length - heardOfOwn);
  const lastHeard = undone.some(({ at }) => at === heard.lastAt) ? null : heard.lastAt;
  const times = [lastHeard, ...moves.filter(isEntry).map(({ at }) => at)].filter((at) => at !== null);
  return {
    ...{ name, status, moves },
    count: sum(Object.values(heard.uses)) - undone.length + unheard,
    lastAt: times.length > 0 ? Math.max(...times) : null,
  };
}
