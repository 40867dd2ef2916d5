import { movesAt } from '../../../shared/admission.ts';
import { insideAfter } from '../../../shared/occupancy.ts';
import type { Balance, Holding } from '../../../shared/purse.ts';
import type { Movement } from '../../../shared/site/facts.ts';
import { today } from '../../books/day/day.ts';
import { noteHappening } from '../../books/timeline/timeline.ts';
import type { Core } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { postPassage, unpostPassage } from '../../selling/badges/passages.ts';
import { markDelivered } from '../../selling/tickets/custody.ts';
import { giveBackMovement, recordMovement } from '../../selling/tickets/movements.ts';
import { findTicket } from '../../selling/tickets/tickets.ts';
import { zoneOfGate } from '../../selling/zones/zones.ts';
import { knownTicket } from '../../site/tickets.ts';

/** A movement of one person with no ticket, now and at this gate, unless `said` says otherwise. */
export function movementNow(core: Core, said: Pick<Movement, 'way'> & Partial<Movement>): Movement {
  return {
    ...{ id: core.newId(), ticketId: null, entries: null, zone: zoneOfGate(core), heads: 1 },
    ...{ at: core.clock.now(), day: today(core), environment: environmentOf(core.settings) },
    ...said,
  };
}

/** Every way in or out at this terminal is recorded here. Call it in a transaction. Returns what a badge has left. */
export function notePassage(core: Core, movement: Movement, on?: Holding): Balance | undefined {
  const { store } = core;
  const { way, ticketId, heads } = movement;
  const inside =
    way === 'exit' && ticketId ? insideAfter(movesAt(knownTicket(store, ticketId).moves, movement)) : heads;
  const balance = postPassage(core, movement, on);
  recordMovement(store, movement, Math.min(heads, inside));
  if (way !== 'entry' || ticketId === null || balance) return balance;
  markDelivered(store, ticketId);
  const own = findTicket(store, ticketId);
  if (own) noteHappening(core, own.saleId, { kind: 'admitted', position: own.position });
  return undefined;
}

/** Gives back a movement that nobody walked, with what it took from a badge. Call it in a transaction. */
export function undoPassage(core: Core, id: string): void {
  if (giveBackMovement(core.store, id)) unpostPassage(core, id);
}
