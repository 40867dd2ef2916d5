import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { judgeEntry } from './admission.ts';
import { insideAfter, tally } from './occupancy.ts';

const UNUSED = { count: 0, lastAt: null, moves: [] };
const scope = { tariff: '00000000', heads: 1, returns: false, zones: [] };
const at = (today, minutes) => ({ zone: null, at: 0, day: today, today, minutes });

test('a slot’s ticket admits from its set time before to its set time after, even across midnight', () => {
  const slot = { minutes: 10, before: 30, after: 15 };
  const terms = { firstDay: 100, lastDay: 100, entries: 1, scope: { ...scope, slot } };
  const moments = [at(99, 10), at(99, 1419), at(99, 1420), at(100, 25), at(100, 26), at(101, 10)];
  expect(moments.map((moment) => judgeEntry(terms, UNUSED, moment, null).kind)).toEqual([
    ...['early', 'early', 'valid'],
    ...['valid', 'expired', 'expired'],
  ]);
});

test('a ticket for several people needs room for them all', () => {
  const terms = { firstDay: 0, lastDay: null, entries: 1, scope: { ...scope, heads: 4 } };
  const room = (present) => ({ limit: 10, dailyLimit: null, present, total: present });
  expect([6, 7].map((present) => judgeEntry(terms, UNUSED, at(0, 0), room(present)).kind)).toEqual([
    'valid',
    'full',
  ]);
});

test('whatever tickets are scanned, a zone holds exactly those whom they have left inside', () => {
  const move = fc.record({
    ticketId: fc.constantFrom('a', 'b', 'c'),
    way: fc.constantFrom('entry', 'return', 'exit', 'exit'),
    heads: fc.integer({ min: 1, max: 3 }),
  });
  fc.assert(
    fc.property(fc.array(move), (moves) => {
      const inside = [...Map.groupBy(moves, ({ ticketId }) => ticketId).values()].map(insideAfter);
      expect(tally(moves).present).toBe(inside.reduce((sum, heads) => sum + heads, 0));
    }),
    { seed: 1 },
  );
});
