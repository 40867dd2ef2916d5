import type { Fullness } from './occupancy.ts';
import type { Balance } from './purse.ts';
import type { Environment } from './sale-record.ts';

/** What buying one of a product lets in. */
export interface TicketTerms {
  /** How many tickets it gives: four for a family. */
  admissions: number;
  /** Null for as many as its period allows. */
  entries: number | null;
  /** From the day of the sale, which counts as one. */
  days: number | null;
  /** A fixed period, as day numbers. */
  from: number | null;
  until: number | null;
  /** The ids of the zones that it opens. A ticket that names none opens them all. */
  zones?: string[] | undefined;
  /** The id of the activity in whose slots it takes places. */
  activity?: string | undefined;
  /** What staff should ask its holder to show, such as « justificatif de domicile ». */
  proof?: string | undefined;
  /** Whether its holder may leave and come back the same day, on the same entry. */
  returns?: boolean | undefined;
}

/** When a slot starts, and how long before and after that its tickets admit. All are minutes of the site's wall clock. */
export interface SlotTime {
  minutes: number;
  before: number;
  after: number;
}

/** The day that a ticket was chosen for, with its slot if it takes a place in one. */
export interface Visit {
  day: number;
  slot?: SlotTime | undefined;
  /** How many places a group's booking holds in that slot. The basket needs only those beyond them. */
  booked?: number | undefined;
}

/** The serial numbers that some of a line's admissions have, from `first` on. */
export interface Serials {
  lineId: number;
  first: number;
  count: number;
}

/** A ticket's numbers, in the series of the terminal that issued it. A group's ticket has several. */
export interface Stamp {
  terminalId: string;
  serials: Serials[];
}

/** The place that a ticket takes in its slot. */
export interface Booking {
  activity: string;
  environment: Environment;
  /** The manager who sold it without the hub's word. */
  forcedBy?: string | undefined;
  /** Set if the ticket has replaced one for another slot. */
  moved?: true | undefined;
  /** Whichever till moves the ticket prints these numbers again. */
  stamp?: Stamp | undefined;
}

/** What a code of format 73 says beside its validity, so that a gate needs to have heard nothing of its sale. */
export interface Scope {
  /** The first eight digits of its product's id. */
  tariff: string;
  /** How many people one entry lets in. */
  heads: number;
  returns: boolean;
  /** The tags of the zones that it opens, or none for all. */
  zones: string[];
  /** Its slot, on its first day. */
  slot?: SlotTime | undefined;
  /** The code leaves this out, since only the hub reads it. */
  booking?: Booking | undefined;
}

export const TICKET_ZONES_MAX = 8;
export const PROOF_MAX_LENGTH = 80;

/** What a ticket's code says. Days are counted from 1970, in the shop's time zone. */
export interface Validity {
  firstDay: number;
  lastDay: number | null;
  entries: number | null;
}

export interface Ticket extends Validity {
  code: string;
  name: string;
  /** Its place among its sale's tickets, from 1. */
  position: number;
  scope?: Scope | undefined;
}

export const TICKETS_MAX = 200;

export function hasEnded(terms: TicketTerms | null | undefined, today: number): boolean {
  return (terms?.until ?? today) < today;
}

/** A ticket that lasts some days can begin on another than the day of its sale. */
export function canBeDated(terms: TicketTerms | null | undefined): terms is TicketTerms {
  return !!terms && terms.days !== null;
}

export function validityOf(
  { entries, days, from, until }: TicketTerms,
  today: number,
  visit?: Visit,
): Validity {
  if (visit?.slot) return { firstDay: visit.day, lastDay: visit.day, entries: 1 };
  const firstDay = Math.max(visit?.day ?? today, from ?? 0);
  return { firstDay, lastDay: until ?? (days === null ? null : firstDay + days - 1), entries };
}

export type Admission =
  /** `last` marks the entry that uses up a card of several, and `free` a way in that spends none. */
  | { kind: 'valid'; entriesLeft: number | null; last?: true; free?: 'onward' | 'return'; on?: Balance }
  /** A badge that has nothing left to admit on, or that was lost. One that admits does so `on` a balance. */
  | { kind: 'empty' | 'blocked' }
  /** A badge that holds only money. */
  | { kind: 'gift' }
  /** With `left`, its holder has gone out, with no right to come back. With `again`, a pass is shown too soon. */
  | { kind: 'used'; at: number; left?: true; again?: true }
  /** `slot` is the start of a ticket's slot, in minutes. */
  | { kind: 'expired' | 'early' | 'unpaid'; day: number; slot?: number }
  /** Its holder is owed a refund or another slot. Only the hub and the tills know of it. */
  | { kind: 'slot-cancelled' }
  /** The turnstile takes one person at a time, or a passage could be set against the wrong ticket. */
  | { kind: 'wait' }
  /** A ticket for other zones than the gate's. */
  | { kind: 'zone' }
  /** A ticket that is good, for a zone that has no room. */
  | { kind: 'full'; limit: Fullness; free?: 'onward' | 'return' }
  /** `void` is a kiosk's ticket whose sale was reversed, and `elsewhere` a pass that another terminal sold. */
  | { kind: 'refunded' | 'void' | 'moved' | 'elsewhere' | 'training' }
  | { kind: 'foreign'; receipt?: true }
  /** A pass that was cancelled before any of its periods had begun. */
  | { kind: 'cancelled' };

/** Tickets are numbered by tariff and by price, as the rolls of printed ones were. */
export function seriesOf(
  environment: Environment,
  { sku, unitPrice }: { sku: string | null; unitPrice: number },
): string {
  return `${TICKET_SERIES}${environment} ${unitPrice} ${sku}`;
}

export const TICKET_SERIES = 'ticket ';
