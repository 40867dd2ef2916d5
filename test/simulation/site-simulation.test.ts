import { expect, test } from 'vitest';
import { countOf, simulate } from './simulate.ts';

/** Each look at the real clock finds that a second has passed. */
const SLOW_MACHINE = ['--import', 'data:text/javascript,let at = 0; performance.now = () => (at += 1000)'];

test('a site keeps the promise through faults', async () => {
  const { code, text } = await simulate('--terminals 5 --rush 1 --size 225 --sales 900');
  expect(code, text).toBe(0);
  const lived = [
    'cash sales in a rush',
    'refunds at another till',
    'conflicts: double-entry',
    'badges: postings: spent',
    'vouchers: reference-used',
    'codes: promotion-used-up',
    'slots: refused: slot-full',
    'slots: tickets, moved',
    'groups: bookings: saved',
    'groups: visits: on account',
    'groups: papers of visits',
    'groups: payments: taken',
    'groups: remittances',
    'web: paid by ancv-id',
    'web: paid by card-form',
    'web: paid in parts',
    'web: orders, abandoned',
    'web: a buyer pays after stopping',
    'web: payments from an old tab',
    'web: cancellations',
    'web: withdrawals',
    'stock: count',
    'movements: exit',
    'movements: not walked',
    'crash of the hub',
    'site: link cut',
    'site: reply lost',
    'site: request delayed',
    'site: request repeated',
    'restore: ',
  ];
  expect(lived.filter((name) => countOf(text, name) === 0)).toEqual([]);
});

test('a seed gives the same episode, however fast the machine is', async () => {
  const options = '--terminals 3 --size 30 --sales 30';
  const runs = [await simulate(options), await simulate(options, SLOW_MACHINE)];
  const [usual, slow] = runs.map(({ text }) => /Digest: (\w+)/.exec(text)[1]);
  expect(slow).toBe(usual);
});

// Each run stops at its first finding, which most often comes in its first episode.
test.each([
  ['drop-the-closings', 'journals', 10],
  ['forget-refunds-elsewhere', 'refunded-once', 150],
  ['accuse-every-refund', 'refunds-listed', 40],
  ['only-say-it-was-repaid', 'repaid-once', 150],
  ['keep-the-first-standing', 'converge', 100],
  ['hush-double-entries', 'entries-listed', 150],
  ['grant-every-entry', 'entries-online', 100],
  ['count-the-unwalked', 'head-count', 100],
  ['ignore-the-limit', 'zone-limit', 100],
  ['spend-past-the-balance', 'spent-once', 100],
  ['keep-what-was-given-back', 'owed', 100],
  ['clear-every-voucher', 'voucher-once', 100],
  ['hush-double-vouchers', 'vouchers-listed', 150],
  ['forget-the-codes-uses', 'code-uses', 150],
  ['sell-what-is-held', 'oversold', 400],
  ['keep-the-part-paid', 'paid-has-place', 150],
  ['import-a-card-twice', 'owed', 10],
  ['count-on-top-of-the-past', 'stock', 100],
  ['leave-refunds-uncounted', 'report', 40],
  ['book-past-the-room', 'group-places', 100],
  ['share-one-series', 'paper-numbers', 100],
  ['forget-what-was-billed', 'billed-once', 100],
  ['bill-the-cash-part', 'invoice-totals', 100],
  ['record-each-press', 'payment-once', 100],
  ['leave-it-in-the-safe', 'remitted-once', 100],
  ['capture-each-part', 'captured-last', 100],
  ['wait-for-the-buyer', 'order-ends', 100],
  ['give-up-at-the-return', 'buyer-served', 100],
  ['cancel-any-ticket', 'cancelled-once', 200],
])('the site’s auditor catches %s', async (sabotage, property, size) => {
  const { code, text } = await simulate(`--terminals 3 --size ${size} --bail --sabotage ${sabotage}`);

  expect(text).toContain(`[${property}]`);
  expect(code).toBe(1);
});
