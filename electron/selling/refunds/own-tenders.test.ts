import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../../shared/money.ts';
import { roomOn } from '../../../shared/tenders/room.ts';
import { shareRefund } from './plan.ts';

const IDS = [1, 2, 3, 4];

/** Pays a basket with the wished tenders, each within its room, and the rest in cash. */
function paid(lines, wishes) {
  const sources = [];
  const tenders = [];
  for (const [index, { lineIds, paper, most }] of [...wishes, { most: Infinity }].entries()) {
    const amount = Math.min(most, roomOn(lineIds ?? IDS, lines, tenders));
    const [method, own] = index < wishes.length ? ['own', { faceValue: paper ? amount : null }] : ['cash'];
    if (amount === 0) continue;
    tenders.push({ method, amount, proof: { own: own && { lineIds } } });
    sources.push({
      attemptId: String(index),
      method,
      paid: amount,
      left: amount,
      obstacle: null,
      own,
      lineIds,
    });
  }
  return sources;
}

test('line by line, a refund returns each payment exactly, and never splits a paper unasked', () => {
  const wish = fc.record({
    lineIds: fc.option(fc.subarray(IDS), { nil: undefined }),
    paper: fc.boolean(),
    most: fc.integer({ min: 1, max: 30 }),
  });
  const nets = fc.array(fc.nat(20), { minLength: 4, maxLength: 4 });
  const order = fc.shuffledSubarray(IDS, { minLength: 4 });
  fc.assert(
    fc.property(nets, fc.array(wish, { maxLength: 4 }), order, (prices, wishes, refunded) => {
      const sources = paid(
        IDS.map((id) => ({ id, net: prices[id - 1] })),
        wishes,
      );
      for (const lineId of refunded) {
        const amount = prices[lineId - 1];
        const parts = shareRefund([{ lineId, amount, ancvEligible: false }], sources);
        expect(sum(parts.map((part) => part.amount))).toBe(amount);
        for (const part of parts) {
          const source = sources.find(({ attemptId }) => attemptId === part.attemptId);
          source.left -= part.amount;
          expect(part.obstacle).toBe(
            source.own?.faceValue && part.amount < source.paid ? 'piece-whole' : null,
          );
        }
      }
      expect(sources.filter(({ left }) => left !== 0)).toEqual([]);
    }),
    { seed: 22, numRuns: 500 },
  );
});
