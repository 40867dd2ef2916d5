import { expect, test } from 'vitest';
import { sum } from './money.ts';
import { condense, keyOf, MONEY, statementOf } from './purse.ts';

const BADGE = { id: 'badge', label: '0001' };
const [ENTRIES, MINUTES, DAYS] = ['entries', 'minutes', 'days'].map((unit) => ({
  unit,
  sku: unit,
  name: unit,
  missedExit: 90,
}));
const KINDS = [
  ['sold', MONEY, 500],
  ['spent', MONEY, -300],
  ['sold', ENTRIES, 2],
  ['entry', ENTRIES, -1],
  ['sold', MINUTES, 200],
  ['entry', MINUTES, 0],
  ['exit', MINUTES, 0],
  ['sold', DAYS, 2],
];

function drawLedger(seed) {
  let state = seed;
  const below = (limit) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  };
  const postings = Array.from({ length: 1 + below(30) }, (_, index) => {
    const [[kind, of, amount], day] = [KINDS[below(KINDS.length)], below(6)];
    return { id: String(index), kind, badge: BADGE, of, amount, day, at: (day * 1440 + below(600)) * 60_000 };
  });
  const again = [...postings, ...postings].map((posting) => [below(1000), posting]);
  return {
    postings,
    shuffled: again.sort(([a], [b]) => a - b).map(([, posting]) => posting),
    today: 5 + below(3),
  };
}

const leftIn = ({ balances }) => Object.fromEntries(balances.map(({ of, left }) => [keyOf(of), left]));

test('a purse’s balances are never negative, and are the same in any order, told twice, or condensed', () => {
  for (let seed = 1; seed <= 300; seed++) {
    const { postings, shuffled, today } = drawLedger(seed);
    const statement = statementOf(postings, today);
    expect(statement.balances.filter(({ left }) => left < 0)).toEqual([]);
    expect(leftIn(statementOf(shuffled, today))).toEqual(leftIn(statement));
    expect(leftIn(statementOf(condense(postings, BADGE), today))).toEqual(leftIn(statement));
    for (const { of, left } of statement.balances.filter((balance) => balance.of.unit !== 'days'))
      expect(sum(statement.lines.filter((line) => line.of === of).map(({ amount }) => amount))).toBe(left);
  }
});

test('a debit that a slow clock dates the day before its credit still counts', () => {
  const posting = (id, kind, amount, day) => ({ id, kind, badge: BADGE, of: MONEY, amount, day, at: day });
  const statement = statementOf([posting('sale', 'sold', 2000, 2), posting('payment', 'spent', -509, 1)], 2);
  expect([leftIn(statement), statement.lines.map(({ kind }) => kind)]).toEqual([
    { 'money ': 1491 },
    ['spent', 'sold'],
  ]);
});
