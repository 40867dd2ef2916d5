import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseValues } from './face-values.ts';
import { roomOn } from './room.ts';

/** Whether each cent of the payments can be given a cent of a line that it may pay for, found by trying. */
function fits(payments, lines) {
  const places = lines.flatMap(({ id, net }) => Array(net).fill(id));
  const owners = [];
  const seat = (ids, tried) =>
    places.some((id, place) => {
      if (!ids.includes(id) || tried.has(place)) return false;
      tried.add(place);
      if (owners[place] && !seat(owners[place], tried)) return false;
      owners[place] = ids;
      return true;
    });
  return payments.every(({ ids, amount }) =>
    Array.from({ length: amount }).every(() => seat(ids, new Set())),
  );
}

test('each payment gets exactly the room that the earlier ones leave on its lines', () => {
  const nets = fc.array(fc.nat(6), { minLength: 4, maxLength: 4 });
  const wishes = fc.array(fc.tuple(fc.subarray([1, 2, 3, 4]), fc.nat(8)), { maxLength: 5 });
  fc.assert(
    fc.property(nets, wishes, (prices, wished) => {
      const lines = prices.map((net, index) => ({ id: index + 1, net }));
      const paid = [];
      for (const [ids, most] of wished) {
        const tenders = paid.map(({ ids: lineIds, amount }) => ({
          method: 'own',
          amount,
          proof: { own: { lineIds } },
        }));
        const room = roomOn(ids, lines, tenders);
        expect([room, room + 1].map((amount) => fits([...paid, { ids, amount }], lines))).toEqual([
          true,
          false,
        ]);
        paid.push({ ids, amount: Math.min(room, most) });
      }
    }),
    { seed: 22, numRuns: 200 },
  );
});

test('face values are read as people list them', () => {
  for (const typed of ['7,50 ; 15', '15/7.5', '7,50 €, 15 €', '7,5 et 15;', '7,50 € 15 € 15 €'])
    expect(parseValues(typed, 'EUR'), typed).toEqual([750, 1500]);
  expect(parseValues(' ', 'EUR')).toEqual([]);
  for (const typed of ['10 20', '10,20,50', '0'])
    expect(() => parseValues(typed, 'EUR'), typed).toThrow('amount-');
});
