import { DAY_MS } from '../../clock.ts';

// A day is the instant of its midnight in UTC. ANCV's runs all fall in the morning, when Paris has the same date.

const FIXED_HOLIDAYS = ['01-01', '05-01', '05-08', '07-14', '08-15', '11-01', '11-11', '12-25'];
/** Easter Monday, Ascension and Whit Monday. */
const HOLIDAYS_AFTER_EASTER = [1, 39, 50];

export function dayOf(at: number): number {
  return Math.floor(at / DAY_MS) * DAY_MS;
}

/** As `yyyyMMdd`. */
export function compactDate(at: number): string {
  return new Date(at).toISOString().slice(0, 10).replaceAll('-', '');
}

export function isWorkingDay(day: number): boolean {
  const date = new Date(day);
  if (date.getUTCDay() === 0 || date.getUTCDay() === 6) return false;
  if (FIXED_HOLIDAYS.includes(date.toISOString().slice(5, 10))) return false;
  return !HOLIDAYS_AFTER_EASTER.includes((day - easterSunday(date.getUTCFullYear())) / DAY_MS);
}

export function workingDaysBefore(day: number, count: number): number {
  let earlier = day;
  for (let left = count; left > 0; ) {
    earlier -= DAY_MS;
    if (isWorkingDay(earlier)) left -= 1;
  }
  return earlier;
}

/** Gauss's rule, with the constants that hold from 1900 to 2099. */
function easterSunday(year: number): number {
  const lunarYear = year % 19;
  const moon = (19 * lunarYear + 24) % 30;
  const toFullMoon = moon === 29 || (moon === 28 && lunarYear > 10) ? moon - 1 : moon;
  const fullMoon = Date.UTC(year, 2, 21 + toFullMoon);
  return fullMoon + (7 - new Date(fullMoon).getUTCDay()) * DAY_MS;
}
