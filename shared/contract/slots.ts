import { z } from 'zod';
import { ACTIVITY_LIMITS, type Activity, type CountedSlot } from '../activity.ts';
import type { Problem } from '../refusal.ts';
import type { RollLine } from '../roll.ts';
import type { Slip } from '../slip/layout.ts';
import { TICKETS_MAX } from '../ticket.ts';
import { read } from './as-read.ts';
import { command, day, filled, id, line, MANAGER, STAFF, VISITOR } from './command.ts';

const DAY_MINUTES = 24 * 60;
/** A calendar is read for this many days at most. */
export const CALENDAR_DAYS_MAX = 62;

const minutes = z
  .int()
  .min(0)
  .max(DAY_MINUTES - 1);
const duration = z.int().min(0).max(DAY_MINUTES);
const capacity = z.int().min(0).max(ACTIVITY_LIMITS.capacity);
const week = z.array(z.array(minutes).max(ACTIVITY_LIMITS.timesInADay)).length(7);
const period = z
  .object({ from: day, until: day })
  .refine(({ from, until }) => from <= until, 'ends before it starts');
const moment = z.object({ day, minutes });
export const slotId = moment.extend({ activity: id });

export const activity: z.ZodType<Activity> = z.object({
  name: filled(60),
  capacity: capacity.min(1),
  minutes: duration.min(1),
  before: duration,
  after: duration,
  allotment: z.int().min(0).max(50),
  week,
  seasons: z
    .array(period.safeExtend({ name: line(60), week, capacity: capacity.min(1).nullable() }))
    .max(ACTIVITY_LIMITS.seasons),
  closed: z.array(period).max(ACTIVITY_LIMITS.closed),
  exceptions: z.array(moment.extend({ capacity })).max(ACTIVITY_LIMITS.exceptions),
});

export const calendarDays = period.refine(
  ({ from, until }) => until - from < CALENDAR_DAYS_MAX,
  `is longer than ${CALENDAR_DAYS_MAX} days`,
);

/** The day that a ticket is for, with its slot's time if it takes a place. */
export const when = z.object({ day, minutes: minutes.optional() });
export type When = z.infer<typeof when>;

/** With a manager's word, places that the hub does not give are taken all the same. */
export const force = z.boolean().optional();

export const SLOT_COMMANDS = {
  'activity.list': command(STAFF, {}),
  /** With no id, an activity is added. */
  'activity.save': command(MANAGER, { id: id.nullable(), activity, read }),
  'activity.remove': command(MANAGER, { id }),

  'slot.calendar': command(STAFF, { activity: id, days: calendarDays }),
  'slot.roll': command(STAFF, { slot: slotId }),
  'slot.print-roll': command(STAFF, { slot: slotId }),
  /** Cancels a slot, and moves its tickets to another or, with none, refunds them. Sent again, it sees to those left. */
  'slot.cancel': command(MANAGER, { slot: slotId, to: moment.nullable() }),
  'slot.bookings': command(STAFF, { saleId: id }),
  'slot.move': command(STAFF, {
    saleId: id,
    ticketIds: z.array(id).min(1).max(TICKETS_MAX),
    to: moment,
    force,
  }),
  /** Gives a sale's moved tickets to their customer: by e-mail with an address, and else on paper or on the screen. */
  'slot.hand-over': command(STAFF, { saleId: id, email: line(254).nullable() }),

  'kiosk.calendar': command(VISITOR, { activity: id, days: calendarDays }),
  /** Puts the visitor's places in that product's activity in this slot. With none yet, it takes one. */
  'kiosk.pick-slot': command(VISITOR, { sku: id, at: moment }),
  /** Dates the visitor's tickets that take no place. */
  'kiosk.pick-day': command(VISITOR, { day }),
};

export interface OfferedSlot extends CountedSlot {
  /** The places of this terminal's own allotment, which `free` counts too. */
  own: number;
  /** Whether its tickets would no longer admit. */
  over: boolean;
}

export interface SlotsView {
  /** It changes with any slot's places, and each minute. An open calendar then reads again. */
  edition: string;
  today: number;
  /** If so, only this terminal's allotments can be sold. */
  cutOff: boolean;
  /** `offered` is the slot that one touch would take a place in. */
  activities: { id: string; name: string; offered: OfferedSlot | null }[];
}

export interface BookedTicket {
  id: string;
  position: number;
  name: string;
  slot: z.infer<typeof slotId>;
  used: boolean;
  /** Whether it has replaced a ticket for another slot. */
  moved: boolean;
}

export interface SlotResults {
  'activity.list': (Activity & { id: string })[];
  'activity.save': { id: string };
  'slot.calendar': OfferedSlot[];
  'kiosk.calendar': OfferedSlot[];
  'slot.roll': RollLine[];
  /** How many sales were seen to, and why each of the others was not. A null problem is money that goes back by hand. */
  'slot.cancel': { done: number; left: { saleId: string; problem: Problem | null }[] };
  'slot.bookings': BookedTicket[];
  'slot.hand-over': { slip: Slip | null };
}
