import { type Activity, type Period, parseTimes, USUAL_WINDOW, type Week } from '../../../shared/activity.ts';
import { formatMinutes } from '../../../shared/moment.ts';

// An activity as its form holds it: numbers and times are still as they were typed.

const FIGURES = ['capacity', 'minutes', 'before', 'after', 'allotment'] as const;

/** `key` tells the rows of a list apart while they are edited. */
export interface PeriodDraft extends Period {
  key: number;
}

export interface SeasonDraft extends PeriodDraft {
  name: string;
  capacity: string;
  week: string[];
}

export interface ActivityDraft extends Record<(typeof FIGURES)[number], string> {
  name: string;
  week: string[];
  seasons: SeasonDraft[];
  closed: PeriodDraft[];
}

const BLANK: Activity = {
  ...{ name: '', capacity: 20, minutes: 60, ...USUAL_WINDOW, allotment: 0 },
  ...{ week: Array.from({ length: 7 }, () => []), seasons: [], closed: [], exceptions: [] },
};

const typedWeek = (week: Week): string[] => week.map((times) => times.map(formatMinutes).join(', '));

function figures<From, To>(
  source: Record<(typeof FIGURES)[number], From>,
  convert: (value: From) => To,
): Record<(typeof FIGURES)[number], To> {
  return Object.fromEntries(FIGURES.map((name) => [name, convert(source[name])])) as never;
}

export function draftOf(saved: Activity | null): ActivityDraft {
  const activity = saved ?? BLANK;
  return {
    ...figures(activity, String),
    name: activity.name,
    week: typedWeek(activity.week),
    seasons: activity.seasons.map((season, key) => ({
      ...season,
      key,
      capacity: String(season.capacity ?? ''),
      week: typedWeek(season.week),
    })),
    closed: activity.closed.map((period, key) => ({ ...period, key })),
  };
}

/** It throws a refusal for a time that cannot be read. */
export function activityOf(draft: ActivityDraft, saved: Activity | null): Activity {
  return {
    ...figures(draft, Number),
    name: draft.name,
    week: draft.week.map(parseTimes),
    seasons: draft.seasons.map(({ name, from, until, capacity, week }) => ({
      ...{ name, from, until, week: week.map(parseTimes) },
      capacity: capacity === '' ? null : Number(capacity),
    })),
    closed: draft.closed.map(({ from, until }) => ({ from, until })),
    exceptions: saved?.exceptions ?? [],
  };
}
