import { expect, test } from 'vitest';
import { calendarOf, parseTimes, slotsOn, strandedSlot, withException } from './activity.ts';
import { formatMinutes, instantOf, parseDay } from './moment.ts';

const PARIS = 'Europe/Paris';
const everyDay = (typed) => Array.from({ length: 7 }, () => parseTimes(typed));
const LESSON = {
  ...{ name: 'Aquagym', capacity: 20, minutes: 45, before: 30, after: 15, allotment: 0 },
  ...{ week: everyDay('10:00, 18:30'), seasons: [], closed: [], exceptions: [] },
};
const on = (activity, day, timeZone = PARIS) =>
  slotsOn(activity, parseDay(day), timeZone).map(
    ({ minutes, capacity }) => `${formatMinutes(minutes)} ${capacity}`,
  );
const period = (from, until) => ({ from: parseDay(from), until: parseDay(until) });

test('the week starts on Monday', () => {
  const mondays = { ...LESSON, week: [[600], [], [], [], [], [], []] };
  expect(['2027-07-11', '2027-07-12', '2027-07-13'].map((day) => on(mondays, day))).toEqual([
    [],
    ['10:00 20'],
    [],
  ]);
});

test('a season replaces the week, an exception changes one slot, and a closed day keeps only cancelled slots', () => {
  const day = parseDay('2027-07-14');
  const activity = {
    ...LESSON,
    seasons: [
      { name: 'Été', ...period('2027-07-01', '2027-08-31'), week: everyDay('9h, 11h'), capacity: 30 },
    ],
    exceptions: [
      { day, minutes: 540, capacity: 0 },
      { day, minutes: 660, capacity: 5 },
      { day, minutes: 480, capacity: 8 },
    ],
  };
  expect(on(activity, '2027-06-30')).toEqual(['10:00 20', '18:30 20']);
  expect(on(activity, '2027-08-31')).toEqual(['09:00 30', '11:00 30']);
  expect(on(activity, '2027-07-14')).toEqual(['08:00 8', '09:00 0', '11:00 5']);
  expect(on({ ...activity, closed: [period('2027-07-13', '2027-07-14')] }, '2027-07-14')).toEqual([
    '09:00 0',
  ]);
});

test('slots keep their wall-clock times through both changes of hour', () => {
  const night = { ...LESSON, week: everyDay('1:30, 2:30, 3:00, 10:00') };
  expect(on(night, '2027-03-28')).toEqual(['01:30 20', '03:00 20', '10:00 20']);
  expect(on(night, '2027-10-31')).toEqual(['01:30 20', '02:30 20', '03:00 20', '10:00 20']);
  expect(on(night, '2027-03-28', 'Indian/Reunion')).toHaveLength(4);
  const tenOClock = (day) => new Date(instantOf({ day: parseDay(day), minutes: 600 }, PARIS)).toISOString();
  expect(['2027-03-27', '2027-03-28', '2027-10-31'].map(tenOClock)).toEqual([
    '2027-03-27T09:00:00.000Z',
    '2027-03-28T08:00:00.000Z',
    '2027-10-31T09:00:00.000Z',
  ]);
});

test('a calendar takes sold, held and allotted places off, and never shows less than none', () => {
  const days = period('2027-07-14', '2027-07-15');
  const taken = [
    { day: days.from, minutes: 600, sold: 10, held: 3, allotted: 2 },
    { day: days.until, minutes: 1110, sold: 22, held: 0, allotted: 0 },
  ];
  expect(calendarOf(LESSON, days, PARIS, taken).map(({ free }) => free)).toEqual([5, 20, 20, 0]);
});

test('an edit strands a coming slot if it removes it or cuts into its places, but not if it cancels it', () => {
  const slot = { day: parseDay('2027-07-14'), minutes: 600, sold: 5, held: 1, allotted: 4 };
  const strands = (after, now = '2027-07-14T07:00Z') =>
    strandedSlot({ before: LESSON, after }, [slot], Date.parse(now), PARIS) !== undefined;
  const later = { ...LESSON, week: everyDay('11:00') };
  expect([later, null, { ...LESSON, capacity: 5 }].map((after) => strands(after))).toEqual([
    true,
    true,
    true,
  ]);
  expect(strands({ ...LESSON, capacity: 6 })).toBe(false);
  expect(strands(withException(later, { ...slot, capacity: 0 }))).toBe(false);
  expect(strands(later, '2027-07-14T08:01Z')).toBe(false);
});

test('times are read as people type them', () => {
  for (const typed of ['10:00, 18:30', '18h30;10h', ' 10 h  18 h 30 ', '10H00 18.30 10:00:00', '10, 18:30,'])
    expect(parseTimes(typed), typed).toEqual([600, 1110]);
  expect(parseTimes('10:00 - 11:10 / 30, 14h')).toEqual([600, 630, 660, 840]);
  expect(parseTimes('10h 18h')).toEqual([600, 1080]);
  for (const typed of ['25:00', '10:60', 'midi', '12:00-10:00/30', '10:00-12:00'])
    expect(() => parseTimes(typed), typed).toThrow('slot-time-invalid');
  expect(() => parseTimes('0:00-23:59/1')).toThrow('slot-too-many-times');
});
