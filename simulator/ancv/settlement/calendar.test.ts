import { expect, test } from 'vitest';
import { DAY_MS } from '../../clock.ts';
import { compactDate, isWorkingDay } from './calendar.ts';

test.each([
  [2023, '0410 0501 0508 0518 0529 0714 0815 1101 1225'],
  [2026, '0101 0406 0501 0508 0514 0525 0714 1111 1225'],
  [2027, '0101 0329 0506 0517 0714 1101 1111'],
])('the weekdays off in %i are the French public holidays', (year, holidays) => {
  const days = Array.from({ length: 365 }, (_, index) => Date.UTC(year, 0, 1) + index * DAY_MS);
  const off = days.filter((day) => new Date(day).getUTCDay() % 6 !== 0 && !isWorkingDay(day));
  expect(off.map((day) => compactDate(day).slice(4)).join(' ')).toBe(holidays);
});
