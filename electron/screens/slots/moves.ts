import { type Moment, nameOfSlot, slotKey } from '../../../shared/activity.ts';
import type { BookedTicket } from '../../../shared/contract/slots.ts';
import { sum } from '../../../shared/money.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { SoldTicket } from '../../../shared/site/facts.ts';
import { requireEnvironment } from '../../books/day/day.ts';
import { recordAction } from '../../books/journal/journal.ts';
import { tellOfMove } from '../../office/alerts/slot-buyers.ts';
import { isRestored } from '../../payments/restored.ts';
import type { Core } from '../../platform/core/core.ts';
import { readFromSite, withRight } from '../../selling/refunds/elsewhere.ts';
import { hasSale } from '../../selling/sales/mirror.ts';
import { loadSale, type Sale } from '../../selling/sales/sales.ts';
import { findActivity } from '../../selling/slots/activities.ts';
import { visitAt } from '../../selling/slots/calendar.ts';
import { bookingsOf, claimPlaces, keepOnly } from '../../selling/slots/places.ts';
import { copyTickets, oweTicket } from '../../selling/tickets/copies.ts';
import { markDelivered } from '../../selling/tickets/custody.ts';
import {
  type IssuedTicket,
  slotOfTicket,
  ticketsOf,
  withdrawTickets,
} from '../../selling/tickets/tickets.ts';
import { mayMoveMoney } from '../../site/hand-over.ts';
import type { SiteLink } from '../../site/link.ts';
import { post } from '../../site/outbox.ts';

// A ticket is moved by replacing it. The old one is withdrawn like a refunded one, so gates need to know nothing more.
// Moving takes the same right as refunding, so a ticket is never moved at one till and refunded at another.

export interface Move {
  saleId: string;
  ticketIds: string[];
  to: Moment;
}

/** Brings this terminal's copy of a sale up to date, unless no other till can have changed it. */
export async function currentSale(core: Core, site: SiteLink | null, saleId: string): Promise<Sale> {
  if (site && !mayMoveMoney(core.store, saleId)) await readFromSite(core, site, saleId);
  return loadSale(core.store, saleId);
}

export function bookedTickets({ store }: Core, saleId: string): BookedTicket[] {
  return ticketsOf(store, saleId).flatMap((ticket) => {
    const { id, position, name, status, uses, scope } = ticket;
    const slot = slotOfTicket(ticket);
    return slot && status === 'valid'
      ? { id, position, name, slot, used: uses > 0, moved: !!scope?.booking?.moved }
      : [];
  });
}

/** Gives copies of tickets a code by this terminal's key, which every gate of the site accepts. */
export function signTickets(core: Core, { id, environment }: Sale, tickets: SoldTicket[]): void {
  copyTickets(core.store, { key: core.ticketKey, environment }, id, tickets);
}

function replace(core: Core, { saleId, ticketIds, to }: Move, by: string): undefined {
  const { store } = core;
  const sale = loadSale(store, saleId);
  if (sale.status !== 'completed' || isRestored(store, saleId)) throw new Refusal('not-found');
  requireEnvironment(core, sale);
  const issued = ticketsOf(store, saleId);
  const old = issued.filter(({ id, status }) => ticketIds.includes(id) && status === 'valid');
  const [first] = old;
  const from = old.flatMap((ticket) => slotOfTicket(ticket) ?? []);
  if (!first || !from[0] || from.length < new Set(ticketIds).size) throw new Refusal('stale');
  if (old.some(({ uses }) => uses > 0)) throw new Refusal('move-used');
  const slot = { ...to, activity: from[0].activity };
  if (from.some((each) => each.activity !== slot.activity)) throw new Refusal('move-mixed');
  if (from.some((each) => slotKey(each) === slotKey(slot))) throw new Refusal('move-same');
  const activity = findActivity(store, slot.activity);
  const terms = sale.basket.lines.find(({ id }) => id === first.lineId)?.ticket;
  if (!activity || !terms) throw new Refusal('slot-none', first.name);
  const visit = visitAt(core, terms, activity, to);

  const holding = { holder: `move ${saleId}`, environment: sale.environment };
  claimPlaces(store, holding, [{ ...slot, places: sum(old.map(({ scope }) => scope?.heads ?? 1)) }]);
  const bookingIn = bookingsOf(store, holding);
  const lastPosition = Math.max(...issued.map(({ position }) => position));
  const fresh = old.map(
    (ticket, index): IssuedTicket => ({
      ...ticket,
      ...{
        id: core.newId().slice(0, 16),
        position: lastPosition + 1 + index,
        firstDay: to.day,
        lastDay: to.day,
      },
      scope: ticket.scope && {
        ...ticket.scope,
        slot: visit.slot,
        booking: { ...bookingIn(slot, ticket.scope.heads), moved: true, stamp: ticket.scope.booking?.stamp },
      },
    }),
  );
  withdrawTickets(store, old, 'moved');
  signTickets(core, sale, fresh);
  for (const { id, custody } of fresh) {
    oweTicket(store, id, false);
    // Only a ticket that its customer had yet to collect stays listed as owed.
    if (custody === 'delivered') markDelivered(store, id);
  }
  post(store, 'tickets', saleId);
  keepOnly(store, holding, []);
  recordAction(
    core,
    by,
    'ticket-moved',
    `${sale.reference} : ${old.length} × ${nameOfSlot(activity.name, to)}`,
  );
  tellOfMove(core, sale, slot);
}

/** It throws `PlacesMissing` until the new slot's places have been obtained. */
export function moveTickets(
  core: Core,
  site: SiteLink | null,
  move: Move,
  by: string,
): undefined | Promise<undefined> {
  const work = (): undefined => replace(core, move, by);
  if (!site || mayMoveMoney(core.store, move.saleId)) return core.store.write(work);
  // A move takes no money, so a cashier may ask for the right.
  return withRight(core, site, { saleId: move.saleId, by: null }, work);
}

/** Keeps the tickets that another till has made for one of this terminal's sales, and sends them to its buyer. */
export function takeMovedTickets(
  core: Core,
  { saleId, tickets }: { saleId: string; tickets: SoldTicket[] },
): void {
  const { store } = core;
  if (!hasSale(store, saleId)) return;
  const known = ticketsOf(store, saleId);
  // The message can come twice, and a folder that was put back can have other tickets in those positions.
  const fresh = tickets.filter(({ id, position }) =>
    known.every((each) => each.position !== position || (each.id === id && each.code === '')),
  );
  const slot = fresh[0] && slotOfTicket(fresh[0]);
  if (!slot) return;
  const sale = loadSale(store, saleId);
  signTickets(core, sale, fresh);
  tellOfMove(core, sale, slot);
}
