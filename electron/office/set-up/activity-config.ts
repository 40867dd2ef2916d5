import { z } from 'zod';
import {
  ACTIVITY_LIMITS,
  type Activity,
  type Period,
  parseTimes,
  USUAL_WINDOW,
  type Week,
} from '../../../shared/activity.ts';
import { asRead } from '../../../shared/contract/as-read.ts';
import type { Store } from '../../platform/store/store.ts';
import { findActivity, saveActivity } from '../../selling/slots/activities.ts';
import { named, optional, read, text, within } from './fields.ts';
import { day, WEEKDAYS } from './kiosk-config.ts';

// The section `activities` of the configuration file.

const capacity = within(1, ACTIVITY_LIMITS.capacity);
const duration = within(0, 24 * 60);

/** Times are a list, or one text. */
const times = z.preprocess(
  (given) =>
    Array.isArray(given) && given.every((each) => typeof each === 'string') ? given.join(', ') : given,
  optional(read(text(2000), parseTimes), []),
);

/** `times` is for each day of `days`, and `week` gives a day times of its own. */
const pattern = {
  times: times.prefault(null),
  days: optional(z.array(named(WEEKDAYS)), [...WEEKDAYS]),
  week: optional(z.strictObject(Object.fromEntries(WEEKDAYS.map((name) => [name, times.optional()]))), null),
};

type Pattern = z.infer<z.ZodObject<typeof pattern>>;

function withWeek<Given extends Pattern>({
  times,
  days,
  week,
  ...rest
}: Given): Omit<Given, keyof Pattern> & { week: Week } {
  return { ...rest, week: WEEKDAYS.map((name) => week?.[name] ?? (days.includes(name) ? times : [])) };
}

const isInOrder = ({ from, until }: Period): boolean => from <= until;

const closed = z
  .preprocess(
    (given) => (typeof given === 'string' ? { from: given, until: given } : given),
    z.strictObject({ from: day, until: day }),
  )
  .refine(isInOrder, 'ends before it starts');

const season = z
  .strictObject({
    name: optional(text(60), ''),
    from: day,
    until: day,
    capacity: optional(capacity, null),
    ...pattern,
  })
  .refine(isInOrder, 'ends before it starts')
  .transform(withWeek);

const activity = z
  .strictObject({
    id: text(64),
    name: text(60),
    capacity,
    minutes: within(1, 24 * 60),
    before: optional(duration, USUAL_WINDOW.before),
    after: optional(duration, USUAL_WINDOW.after),
    allotment: optional(within(0, 50), 0),
    ...pattern,
    seasons: optional(z.array(season).max(ACTIVITY_LIMITS.seasons), undefined),
    closed: optional(z.array(closed).max(ACTIVITY_LIMITS.closed), undefined),
  })
  .transform(withWeek);

export const activities = z
  .array(activity)
  .max(200)
  .refine((all) => new Set(all.map(({ id }) => id)).size === all.length, 'has the same id twice');

export type ConfiguredActivity = z.infer<typeof activity>;

/** Adds or changes activities, and removes none. What a manager has set on the calendar stays, unless the file says otherwise. */
export function saveConfiguredActivities(store: Store, given: ConfiguredActivity[]): void {
  for (const { id, seasons, closed, ...usual } of given) {
    const before = findActivity(store, id);
    const after: Activity = {
      ...usual,
      seasons: seasons ?? before?.seasons ?? [],
      closed: closed ?? before?.closed ?? [],
      exceptions: before?.exceptions ?? [],
    };
    if (!before || asRead(before) !== asRead(after)) saveActivity(store, id, after);
  }
}
