import { expect, test } from 'vitest';
import { shortfallIn } from './party.ts';

const POOL = { id: 'pool', name: 'Bassins', limit: 120, dailyLimit: 500, present: 117, total: 200 };
const ENTRY = { admissions: 1, entries: 1, days: 1, from: null, until: null };
const pupils = (quantity, ticket = {}, visit = undefined) => [
  { quantity, ticket: { ...ENTRY, ...ticket }, visit },
];

test('a group is short of room once it would pass either of a zone’s limits', () => {
  expect(shortfallIn(POOL, pupils(3), 10)).toBeNull();
  expect(shortfallIn(POOL, pupils(31), 10)).toEqual({ limit: 'now', room: 3, heads: 31 });
  expect(shortfallIn({ ...POOL, total: 499 }, pupils(2), 10)).toEqual({ limit: 'day', room: 1, heads: 2 });
});

test('tickets for another zone or a later day need no room', () => {
  const full = { ...POOL, present: 130 };
  expect(shortfallIn(full, pupils(31, { zones: ['beach'] }), 10)).toBeNull();
  expect(shortfallIn(full, pupils(31, {}, { day: 11 }), 10)).toBeNull();
});
