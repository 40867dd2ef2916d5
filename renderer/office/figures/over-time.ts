import type { Language } from '../../../shared/language.ts';
import { formatDay } from '../../../shared/moment.ts';
import { sum } from '../../../shared/money.ts';
import type { Days } from '../parts/period.tsx';
import type { Point } from './charts.tsx';

type Daily = { day: number; total: number }[];

const DAYS_BY_DAY = 92;

export const between = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

export const isLong = ({ from, until }: Days): boolean => until - from >= DAYS_BY_DAY;

/** Days with nothing show as such. A long period is drawn by month. `earlier` are the figures to draw beside them. */
export function overTime(
  days: Daily,
  period: Days,
  language: Language,
  earlier: Daily = [],
  combine: (totals: number[]) => number = sum,
): Point[] {
  const known = [...days, ...earlier].map(({ day }) => day);
  const shown = isLong(period)
    ? between(Math.min(...known), Math.max(...known))
    : between(period.from, period.until);
  const labelOf = (day: number): string => formatDay(day, language).slice(...(isLong(period) ? [3] : [0, 5]));
  const totalOf = (all: Daily, group: number[]): number =>
    combine(all.map(({ day, total }) => (group.includes(day) ? total : 0)));
  return [...Map.groupBy(shown, labelOf)].map(([label, group]) => ({
    label,
    total: totalOf(days, group),
    ...(earlier.length > 0 && { earlier: totalOf(earlier, group) }),
  }));
}
