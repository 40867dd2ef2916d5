import { expect, test } from 'vitest';
import { countOf, simulate } from './simulate.ts';

test('a till and a kiosk keep the promise through faults', async () => {
  const { code, text } = await simulate('--sales 800');
  expect(code, text).toBe(0);
  const lived = [
    'till, completed',
    'kiosk, completed',
    'acceptance, abandoned',
    'refunds',
    'closings: day',
    'instalments',
    'crash after',
    'reply lost',
    'gestures: in the last second',
    'payments in time',
    'an older backup is restored',
  ];
  expect(lived.filter((name) => countOf(text, name) === 0)).toEqual([]);
});

test('a failure prints a command that replays it to the last detail', async () => {
  const { text } = await simulate('--sales 60 --sabotage count-what-was-asked');
  expect(text).toContain('[only-once]');
  const replay = await simulate(/npm run simulate -- (.*)/.exec(text)[1]);
  const [first, second] = [text, replay.text].map((each) => /Digest: (\w+)/.exec(each)[1]);
  expect([replay.code, second]).toEqual([1, first]);
});

// Each run stops at its first finding, which most often comes in its first episode.
test.each([
  ['lost-reply-is-failure', 'every-cent', '--sales 60'],
  ['leave-it-to-the-manager', 'settled', '--sales 60'],
  ['rows-in-no-day', 'closings', '--sales 10'],
  ['keep-what-was-given-up', 'subscriptions', '--duty till'],
  ['idle-since-the-last-touch', 'served', '--duty kiosk'],
  ['cancel-what-was-printed', 'tickets-or-money', '--duty kiosk'],
  ['void-what-the-terminal-took', 'tickets-or-money', '--duty kiosk'],
  ['trust-any-clock', 'dates', '--duty till'],
  ['trust-the-manager', '(only-once|every-cent)', '--duty till'],
  ['forget-the-cash-taken-back', 'only-once', '--duty till'],
  ['forget-the-restore', 'restore', '--duty till'],
  ['sell-the-trial', 'trial', '--duty till'],
])('the auditor catches %s', async (sabotage, property, options) => {
  const { code, text } = await simulate(`--bail --sabotage ${sabotage} ${options}`);

  expect(text).toMatch(new RegExp(`\\[${property}\\]`));
  expect(code).toBe(1);
});

test('the built process keeps the promise when it is killed', async () => {
  const { code, text } = await simulate('--kills 2');
  expect(code, text).toBe(0);
  expect(text).toContain('SIGKILL');
});
