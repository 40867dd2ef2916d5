import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { advance, counts, needsProvider, STARTING } from './machine.ts';

const ASKED = 4000;
const NEW = { asked: ASKED, state: STARTING, withdrawal: null };

const events = fc.array(
  fc.oneof(
    fc.constant({ kind: 'unstarted' }),
    fc.constant({ kind: 'waiting', progress: { step: 'confirm', expiresAt: 1 } }),
    fc.constant({ kind: 'left', reason: 'CARD_ABANDONED', progress: { step: 'page', expiresAt: 1 } }),
    fc.constant({ kind: 'unsure', cause: 'TIMEOUT' }),
    fc.constant({ kind: 'failed', reason: 'EXPIRED' }),
    fc.constantFrom(1, 3000, ASKED, ASKED + 1).map((amount) => ({ kind: 'paid', amount, proof: {} })),
    fc.constantFrom('abandoned', 'rest-unpaid').map((reason) => ({ kind: 'withdraw', reason })),
    fc.constantFrom(0, 3000).map((amount) => ({ kind: 'vouch', amount, by: 'Responsable' })),
  ),
  { minLength: 1, maxLength: 12 },
);

function history(list) {
  let standing = NEW;
  return list.map((event, now) => {
    const before = standing;
    const [after, effect] = advance(before, event, now);
    standing = after;
    return { before, event, after, effect };
  });
}

const forAnyHistory = (check) =>
  fc.assert(
    fc.property(events, (list) => check(history(list))),
    { seed: 6, numRuns: 2000 },
  );

test('money that was taken either counts or goes back, and neither happens twice', async () => {
  await forAnyHistory((steps) => {
    const effects = steps.flatMap((step) => step.effect ?? []).join();
    const { after } = steps.at(-1);
    if (after.state.status !== 'paid') expect(effects).toBe('');
    else if (counts(after)) expect(effects).toBe('count');
    else expect(['give-back', 'count,give-back']).toContain(effects);
  });
});

test('a sale is never credited with more than it asked for, nor after it withdrew', async () => {
  await forAnyHistory((steps) => {
    const credited = steps.filter((step) => step.effect === 'count');
    expect(credited.filter(({ before, after }) => before.withdrawal || after.state.amount > ASKED)).toEqual(
      [],
    );
  });
});

test('only the provider’s word or a manager’s settles an attempt: never a doubt, nor a cancellation', async () => {
  await forAnyHistory((steps) => {
    const settling = steps.filter(({ before, after }) => needsProvider(before) && !needsProvider(after));
    expect(settling.filter(({ event }) => !['paid', 'failed', 'vouch'].includes(event.kind))).toEqual([]);
  });
});

test('a payment stays paid, a failure can only turn into money to give back, and a withdrawal is final', async () => {
  await forAnyHistory((steps) => {
    for (const { before, after, effect } of steps) {
      const lateMoney = before.state.status === 'failed' && effect === 'give-back';
      expect(needsProvider(before) || lateMoney ? before.state : after.state).toEqual(before.state);
      if (before.withdrawal) expect(after.withdrawal).toEqual(before.withdrawal);
    }
  });
});

test('hearing the same thing twice changes nothing', async () => {
  await forAnyHistory((steps) => {
    for (const { event, after } of steps) expect(advance(after, event, 99)).toEqual([after, null]);
  });
});

test('a payment that a manager denied, and that the provider then confirms, goes back', () => {
  const steps = history([
    { kind: 'unsure', cause: 'TIMEOUT' },
    { kind: 'vouch', amount: 0, by: 'Responsable' },
    { kind: 'paid', amount: ASKED, proof: {} },
  ]);
  expect(steps.map(({ after, effect }) => [after.state.status, effect])).toEqual([
    ['unknown', null],
    ['failed', null],
    ['paid', 'give-back'],
  ]);
});
