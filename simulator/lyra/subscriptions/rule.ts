import { parseFormDay } from '../dates.ts';

/** The part of RFC 5545 that the guide allows. Weekdays count from Sunday, as `Date` does. */
export interface Rule {
  frequency: 'DAILY' | 'WEEKLY' | 'MONTHLY';
  interval: number;
  count: number;
  until: number;
  months: number[];
  monthDays: number[];
  /** A rank of 0 is every such day of the month, and -1 the last. */
  weekdays: { weekday: number; rank: number }[];
  positions: number[];
  weekStart: number;
}

const WEEKDAYS = ['SU', 'MO', 'TU', 'WE', 'TH', 'FR', 'SA'];
const WEEKDAY = `(${WEEKDAYS.join('|')})`;

const listOf = (item: string): RegExp => new RegExp(`^${item}(,${item})*$`);

const PARTS = new Map([
  ['FREQ', /^(DAILY|WEEKLY|MONTHLY)$/],
  ['INTERVAL', /^[1-9]\d{0,2}$/],
  ['COUNT', /^[1-9]\d{0,3}$/],
  ['UNTIL', /^\d{8}(T\d{6}Z?)?$/],
  ['BYMONTH', listOf('(0?[1-9]|1[0-2])')],
  ['BYMONTHDAY', listOf('[+-]?(0?[1-9]|[12]\\d|3[01])')],
  ['BYDAY', listOf(`([+-]?[1-5])?${WEEKDAY}`)],
  ['BYSETPOS', listOf('[+-]?[1-9]\\d?')],
  ['WKST', new RegExp(`^${WEEKDAY}$`)],
]);

/** Null for whatever the gateway would turn down, such as a space, a DTSTART line or a yearly rule. */
export function parseRule(text: string): Rule | null {
  const parts = partsOf(text);
  const frequency = parts?.get('FREQ');
  if (!parts || (frequency !== 'DAILY' && frequency !== 'WEEKLY' && frequency !== 'MONTHLY')) return null;
  const items = (name: string): string[] => parts.get(name)?.split(',') ?? [];
  const lastDay = parts.get('UNTIL')?.slice(0, 8);
  const until = lastDay === undefined ? Infinity : parseFormDay(lastDay);
  if (until === null || (lastDay && parts.has('COUNT'))) return null;

  const rule: Rule = {
    frequency,
    interval: Number(parts.get('INTERVAL') ?? 1),
    count: Number(parts.get('COUNT') ?? Infinity),
    until,
    months: items('BYMONTH').map(Number),
    monthDays: items('BYMONTHDAY').map(Number),
    weekdays: items('BYDAY').map((item) => ({
      weekday: WEEKDAYS.indexOf(item.slice(-2)),
      rank: Number(item.slice(0, -2)),
    })),
    positions: items('BYSETPOS').map(Number),
    weekStart: WEEKDAYS.indexOf(parts.get('WKST') ?? 'MO'),
  };
  if (frequency === 'WEEKLY' && rule.monthDays.length > 0) return null;
  return frequency !== 'MONTHLY' && rule.weekdays.some(({ rank }) => rank !== 0) ? null : rule;
}

function partsOf(text: string): Map<string, string> | null {
  const body = /^RRULE:(\S+?);?$/.exec(text)?.[1];
  if (!body) return null;
  const parts = new Map<string, string>();
  for (const part of body.split(';')) {
    const [, name = '', value = ''] = /^(\w+)=(.*)$/.exec(part) ?? [];
    if (parts.has(name) || !PARTS.get(name)?.test(value)) return null;
    parts.set(name, value);
  }
  return parts;
}
