import { expect, test } from 'vitest';
import { dueDates, givesAnInstalment } from './due-dates.ts';

test.each([
  ['FREQ=MONTHLY;BYMONTHDAY=28,29,30,31;BYSETPOS=-1;COUNT=3', '2028-01-05', '01-31 02-29 03-31'],
  ['FREQ=MONTHLY;BYMONTHDAY=-1;UNTIL=20270331T000000Z', '2027-01-31', '01-31 02-28 03-31'],
  ['FREQ=MONTHLY;COUNT=3', '2027-01-31', '01-31 03-31 05-31'],
  ['FREQ=MONTHLY;INTERVAL=3;BYMONTHDAY=10;COUNT=2', '2027-01-11', '04-10 07-10'],
  ['FREQ=MONTHLY;BYDAY=-1FR;COUNT=2', '2027-01-01', '01-29 02-26'],
  ['FREQ=WEEKLY;INTERVAL=2;COUNT=3', '2027-01-03', '01-03 01-17 01-31'],
  ['FREQ=WEEKLY;BYDAY=MO,WE;UNTIL=20270111', '2027-01-05', '01-06 01-11'],
  ['FREQ=DAILY;INTERVAL=10;BYMONTH=2;COUNT=2', '2027-01-01', '02-10 02-20'],
])('%s from %s falls on %s', (rule, effect, expected) => {
  const dates = [...dueDates({ rrule: `RRULE:${rule}`, effectAt: Date.parse(effect) })];
  expect(dates.map((at) => new Date(at).toISOString().slice(5, 10)).join(' ')).toBe(expected);
});

test.each([
  'FREQ=MONTHLY',
  'RRULE:FREQ=YEARLY',
  'RRULE:FREQ=MONTHLY; COUNT=12',
  'DTSTART:20270101T000000Z\nRRULE:FREQ=DAILY',
  'RRULE:FREQ=DAILY;INTERVAL=0',
  'RRULE:FREQ=DAILY;COUNT=2;UNTIL=20280101',
  'RRULE:FREQ=DAILY;UNTIL=20261231',
  'RRULE:FREQ=MONTHLY;BYMONTH=2;BYMONTHDAY=30',
])('%j gives no instalment', (rrule) => {
  expect(givesAnInstalment({ rrule, effectAt: Date.parse('2027-01-01') })).toBe(false);
});
