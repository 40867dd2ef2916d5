import { DAY_MS } from '../../clock.ts';
import type { Plan } from '../records.ts';
import { parseRule, type Rule } from './rule.ts';

type Rhythm = Pick<Plan, 'rrule' | 'effectAt'>;

/** Ends the search for a day that never comes, and is long enough to reach a 29 February day by day. */
const EMPTY_PERIOD_LIMIT = 3000;

/**
 * Midnight UTC of each instalment, or of those that follow the one given. The effect date is itself due
 * only when it fits the rule, and a month without the day asked for is skipped.
 */
export function* dueDates(
  { rrule, effectAt }: Rhythm,
  after = { number: 0, dueAt: effectAt - DAY_MS },
): Generator<number, void> {
  const rule = parseRule(rrule);
  if (!rule) return;
  const origin = periodOf(rule, effectAt);
  const elapsed = Math.max(0, periodOf(rule, after.dueAt) - origin);
  let period = origin + elapsed - (elapsed % rule.interval);
  let left = rule.count - after.number;
  for (let empty = 0; left > 0 && empty < EMPTY_PERIOD_LIMIT; empty += 1, period += rule.interval) {
    for (const day of chosenDays(rule, effectAt, period)) {
      if (day > rule.until || left === 0) return;
      if (day <= after.dueAt) continue;
      yield day;
      left -= 1;
      empty = 0;
    }
  }
}

export function givesAnInstalment(rhythm: Rhythm): boolean {
  return !dueDates(rhythm).next().done;
}

/** Null for a subscription with no end. */
export function instalmentCount(rhythm: Rhythm): number | null {
  const rule = parseRule(rhythm.rrule);
  if (rule?.count === Infinity && rule.until === Infinity) return null;
  return dueDates(rhythm).reduce((count) => count + 1, 0);
}

/** The Unix epoch fell on a Thursday. */
const EPOCH_WEEKDAY = 4;

/** Numbers the days, the weeks or the months, so that an interval is a plain addition. */
function periodOf({ frequency, weekStart }: Rule, day: number): number {
  if (frequency === 'DAILY') return day / DAY_MS;
  if (frequency === 'WEEKLY') return Math.floor((day / DAY_MS + EPOCH_WEEKDAY - weekStart) / 7);
  const date = new Date(day);
  return (date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth();
}

function startOf({ frequency, weekStart }: Rule, period: number): number {
  if (frequency === 'DAILY') return period * DAY_MS;
  if (frequency === 'WEEKLY') return (period * 7 - EPOCH_WEEKDAY + weekStart) * DAY_MS;
  return Date.UTC(1970, period);
}

function chosenDays(rule: Rule, effectAt: number, period: number): number[] {
  const days: number[] = [];
  const end = startOf(rule, period + 1);
  for (let day = startOf(rule, period); day < end; day += DAY_MS) {
    if (fits(rule, new Date(effectAt), new Date(day))) days.push(day);
  }
  const { positions } = rule;
  if (positions.length === 0) return days;
  return days.filter((_, index) => positions.includes(index + 1) || positions.includes(index - days.length));
}

function fits({ frequency, months, monthDays, weekdays }: Rule, effect: Date, date: Date): boolean {
  if (months.length > 0 && !months.includes(date.getUTCMonth() + 1)) return false;
  const fromStart = date.getUTCDate();
  if (monthDays.length === 0 && weekdays.length === 0) {
    if (frequency === 'MONTHLY') return fromStart === effect.getUTCDate();
    return frequency === 'DAILY' || date.getUTCDay() === effect.getUTCDay();
  }
  const fromEnd = (date.getTime() - Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1)) / DAY_MS;
  if (monthDays.length > 0 && !monthDays.includes(fromStart) && !monthDays.includes(fromEnd)) return false;
  const ranks = [0, Math.ceil(fromStart / 7), Math.floor(fromEnd / 7)];
  return (
    weekdays.length === 0 ||
    weekdays.some(({ weekday, rank }) => weekday === date.getUTCDay() && ranks.includes(rank))
  );
}
