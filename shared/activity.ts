import { DAY_MS, endOfDay, formatDay, formatMinutes, instantOf, localTime } from './moment.ts';
import { Refusal } from './refusal.ts';

// An activity's slots are never stored: they follow from its pattern, here, on the hub and on each terminal alike.

const DAY_MINUTES = 24 * 60;
export const ACTIVITY_LIMITS = {
  capacity: 100_000,
  timesInADay: 144,
  seasons: 12,
  closed: 100,
  exceptions: 500,
};
/** How far ahead a place or a dated ticket can be sold. */
export const DAYS_AHEAD_MAX = 730;
/** How many minutes before and after a slot's start its tickets admit, unless the activity says otherwise. */
export const USUAL_WINDOW = { before: 30, after: 15 };

/** A day, counted from 1970, and the minutes on the site's wall clock. */
export interface Moment {
  day: number;
  minutes: number;
}

export interface SlotId extends Moment {
  activity: string;
}

export interface Slot extends Moment {
  /** A cancelled slot has none. */
  capacity: number;
}

/** The times at which slots start, for each day from Monday. */
export type Week = number[][];

export interface Period {
  from: number;
  until: number;
}

export interface Season extends Period {
  name: string;
  week: Week;
  /** Null keeps the activity's. */
  capacity: number | null;
}

export interface Activity {
  name: string;
  capacity: number;
  /** A slot's length. */
  minutes: number;
  before: number;
  after: number;
  /** How many places of each of the day's slots a terminal keeps aside, to sell while it is cut off. */
  allotment: number;
  week: Week;
  /** The first that covers a day replaces the usual week. */
  seasons: Season[];
  closed: Period[];
  /** Each adds a slot, gives one another capacity, or cancels it. */
  exceptions: Slot[];
}

/** A slot's places that are in valid tickets, in baskets, and set aside for terminals. */
export interface Taken {
  sold: number;
  held: number;
  allotted: number;
}

export interface CountedSlot extends Slot, Taken {
  free: number;
}

/** Monday is 0. The first of January 1970 was a Thursday. */
export function weekdayOf(day: number): number {
  return (day + 3) % 7;
}

export function covers({ from, until }: Period, day: number): boolean {
  return from <= day && day <= until;
}

/** The minutes since 1970 on the wall clock, by which moments are compared. */
export function wallMinutes({ day, minutes }: Moment): number {
  return day * DAY_MINUTES + minutes;
}

export function isSameMoment(one: Moment, other: Moment): boolean {
  return one.day === other.day && one.minutes === other.minutes;
}

export function slotKey({ activity, day, minutes }: SlotId): string {
  return `${day} ${minutes} ${activity}`;
}

/** A day's slots, in order. A time that a change of hour skips has no slot, and one that it repeats has one. */
export function slotsOn(activity: Activity, day: number, timeZone: string): Slot[] {
  const isClosed = activity.closed.some((period) => covers(period, day));
  const season = activity.seasons.find((each) => covers(each, day));
  const usual = isClosed ? [] : ((season ?? activity).week[weekdayOf(day)] ?? []);
  const capacities = new Map(usual.map((minutes) => [minutes, season?.capacity ?? activity.capacity]));
  // A closed day keeps its cancelled slots, since some of their customers may still be owed their money.
  for (const exception of activity.exceptions)
    if (exception.day === day && (!isClosed || exception.capacity === 0))
      capacities.set(exception.minutes, exception.capacity);
  if (capacities.size === 0) return [];
  const isShort = endOfDay(day, timeZone) - endOfDay(day - 1, timeZone) < DAY_MS;
  return [...capacities]
    .map(([minutes, capacity]) => ({ day, minutes, capacity }))
    .filter((slot) => !isShort || isSameMoment(slot, localTime(instantOf(slot, timeZone), timeZone)))
    .sort((a, b) => a.minutes - b.minutes);
}

/** Undefined if the activity has no such slot. */
export function capacityAt(activity: Activity | null, moment: Moment, timeZone: string): number | undefined {
  const slots = activity ? slotsOn(activity, moment.day, timeZone) : [];
  return slots.find(({ minutes }) => minutes === moment.minutes)?.capacity;
}

export function freePlaces(capacity: number, { sold, held, allotted }: Taken): number {
  return Math.max(0, capacity - sold - held - allotted);
}

/** A period's slots with their places. `taken` lists those of the activity in which any place was ever taken. */
export function calendarOf(
  activity: Activity,
  { from, until }: Period,
  timeZone: string,
  taken: (Moment & Taken)[],
): CountedSlot[] {
  const byMoment = new Map(taken.map((each) => [wallMinutes(each), each]));
  const days = Array.from({ length: until - from + 1 }, (_, index) => from + index);
  return days
    .flatMap((day) => slotsOn(activity, day, timeZone))
    .map((slot) => {
      const { sold = 0, held = 0, allotted = 0 } = byMoment.get(wallMinutes(slot)) ?? {};
      return { ...slot, sold, held, allotted, free: freePlaces(slot.capacity, { sold, held, allotted }) };
    });
}

/** The first slot to come that an edit would leave with fewer places than are taken, without cancelling it. */
export function strandedSlot(
  { before, after }: { before: Activity | null; after: Activity | null },
  taken: (Moment & Taken)[],
  now: number,
  timeZone: string,
): Moment | undefined {
  const present = wallMinutes(localTime(now, timeZone));
  return taken.find((slot) => {
    if (wallMinutes(slot) < present) return false;
    const [was = 0, becomes] = [before, after].map((activity) => capacityAt(activity, slot, timeZone));
    if (becomes === undefined) return slot.sold + slot.held > 0;
    return becomes > 0 && becomes < Math.min(was, slot.sold + slot.held);
  });
}

export function withException(activity: Activity, slot: Slot): Activity {
  const others = activity.exceptions.filter((each) => !isSameMoment(each, slot));
  return { ...activity, exceptions: [...others, slot] };
}

/** Names a slot in French, for a slip, the journal or a refusal's detail. */
export function nameOfSlot(activity: string, { day, minutes }: Moment): string {
  return `${activity}, ${formatDay(day)} ${formatMinutes(minutes)}`;
}

function parseTime(typed: string): number {
  const [, hours, minutes = '0'] = /^([01]?\d|2[0-3])(?:[:h.]([0-5]\d)?(?::00)?)?$/.exec(typed) ?? [];
  if (hours === undefined) throw new Refusal('slot-time-invalid', typed);
  return Number(hours) * 60 + Number(minutes);
}

/** Reads times such as `10:00, 18h30`. `10:00-12:00/30` stands for every half hour from 10:00 to 12:00. */
export function parseTimes(typed: string): number[] {
  const tight = typed
    .toLowerCase()
    .replace(/\s*([-–/])\s*/g, '$1')
    .replace(/\s*([:h])(?:\s*([0-5]\d)(?!\s*[:h]))?/g, '$1$2');
  const times = tight
    .split(/[\s,;]+/)
    .filter(Boolean)
    .flatMap((word) => {
      const [, first, last = '', step] = /^(.+)[-–](.+)\/([1-9]\d{0,2})$/.exec(word) ?? [];
      if (first === undefined) return parseTime(word);
      const [from, span] = [parseTime(first), parseTime(last) - parseTime(first)];
      if (span < 0) throw new Refusal('slot-time-invalid', word);
      return Array.from({ length: Math.floor(span / Number(step)) + 1 }, (_, at) => from + at * Number(step));
    });
  const distinct = [...new Set(times)].sort((a, b) => a - b);
  if (distinct.length > ACTIVITY_LIMITS.timesInADay)
    throw new Refusal('slot-too-many-times', String(ACTIVITY_LIMITS.timesInADay));
  return distinct;
}
