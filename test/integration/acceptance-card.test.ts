import { expect, test } from 'vitest';
import { openTrial } from '../support/acceptance.ts';

const STEP = 'card-terminal';
const YEAR_MS = 365 * 86_400_000;

async function atTerminal(trial, kind) {
  await expect.poll(trial.cardTerminal.pending).toMatchObject({ kind, amount: 100 });
}

async function startPaying() {
  const trial = await openTrial();
  await trial.begin(STEP, 'card-pay');
  await atTerminal(trial, 'debit');
  return trial;
}

async function restart(trial, meanwhile) {
  await trial.stop();
  await meanwhile();
  await trial.start();
}

async function toReview(trial, kind) {
  async function lines() {
    await trial.clock.pass(1000);
    return trial.views().review;
  }
  await expect.poll(lines, { interval: 1 }).toMatchObject([{ kind, amount: 100 }]);
  return trial.views().review[0].id;
}

async function refundAgain(trial) {
  const giveBackId = await toReview(trial, 'stuck-give-back');
  await trial.manage('review.settle-give-back', { giveBackId, way: STEP, note: '' });
  await atTerminal(trial, 'refund');
  trial.cardTerminal.accept();
}

/** The card has all its money, nothing is left to do, and the day has sold nothing. */
async function expectNothingKept(trial, asked, status = 'done') {
  await trial.reach(STEP, status, 100);
  expect(trial.cardTerminal.requests().map(({ kind }) => kind)).toEqual(asked);
  expect([trial.cardTerminal.taken(), trial.views().review, trial.journal('sale')]).toEqual([0, [], []]);
  expect(trial.app().core.store.all("SELECT status FROM sales WHERE origin = 'acceptance'")).toEqual([
    { status: 'abandoned' },
  ]);
}

test('1 € is charged and refunded, and the day counts it only as an abandoned sale', async () => {
  const trial = await openTrial();
  const figures = async () => (await trial.manage('day.report', {})).report.takings;
  const before = await figures();
  await trial.begin(STEP, 'card-pay');
  await atTerminal(trial, 'debit');
  trial.cardTerminal.accept();
  await atTerminal(trial, 'refund');
  trial.cardTerminal.accept();
  await expectNothingKept(trial, ['debit', 'refund']);
  expect(await trial.verdicts()).toEqual({ 'terminal-payment': 'agrees', 'terminal-refund': 'agrees' });
  expect(await figures()).toEqual({ ...before, abandonCount: 1 });
  expect(trial.journal('give-back')).toMatchObject([{ amount: 100, status: 'done', way: STEP }]);
  expect(trial.sale().remaining).toBe(4000);
});

test('a refused card stops the step, and nothing is refunded', async () => {
  const trial = await startPaying();
  trial.cardTerminal.refuse();
  await expectNothingKept(trial, ['debit'], 'stopped');
  expect(await trial.step(STEP)).toMatchObject({ cause: 'TERMINAL_REFUSED', holdsMoney: false });
});

test('a step that is skipped under a wrong clock leaves no sale open', async () => {
  const trial = await startPaying();
  await restart(trial, trial.cardTerminal.pressRed);
  const attemptId = await toReview(trial, 'unknown-payment');
  await restart(trial, () => trial.skew(-20 * YEAR_MS));
  await trial.manage('review.settle-payment', { attemptId, paid: 0 });
  await expect(trial.manage('acceptance.skip', { step: STEP })).rejects.toThrow();
  await restart(trial, () => trial.skew(0));
  await trial.clock.pass(60_000);
  await expectNothingKept(trial, ['debit'], 'stopped');
});

test('while its money is out, the step can be neither begun again nor skipped', async () => {
  const trial = await startPaying();
  async function expectRefusals() {
    for (const name of ['acceptance.start', 'acceptance.skip'])
      await expect(trial.manage(name, { step: STEP })).rejects.toThrow('acceptance-money-open');
  }
  await expectRefusals();
  trial.cardTerminal.accept();
  await atTerminal(trial, 'refund');
  await expectRefusals();
  trial.cardTerminal.timeOut();
  await trial.reach(STEP, 'card-stuck');
  await expectRefusals();
});

test('when the installer walks away, the euro stays in « À vérifier » until it is refunded', async () => {
  const trial = await startPaying();
  trial.cardTerminal.accept();
  await atTerminal(trial, 'refund');
  trial.cardTerminal.timeOut();
  await toReview(trial, 'stuck-give-back');
  await restart(trial, () => trial.clock.sleep(3_600_000));
  await refundAgain(trial);
  await expectNothingKept(trial, ['debit', 'refund', 'refund']);
});

test('a payment made during a restart is not asked for again, and is owed back once a manager confirms it', async () => {
  const trial = await startPaying();
  await restart(trial, trial.cardTerminal.accept);
  const attemptId = await toReview(trial, 'unknown-payment');
  expect(await trial.reach(STEP, 'card-unknown')).toMatchObject({ reviewId: attemptId, holdsMoney: true });
  await trial.manage('review.settle-payment', { attemptId, paid: 100 });
  await refundAgain(trial);
  await expectNothingKept(trial, ['debit', 'refund']);
});

test('a payment given up during a restart is not refunded', async () => {
  const trial = await startPaying();
  await restart(trial, trial.cardTerminal.pressRed);
  await trial.manage('review.settle-payment', {
    attemptId: await toReview(trial, 'unknown-payment'),
    paid: 0,
  });
  await expectNothingKept(trial, ['debit'], 'stopped');
});

test('a refund made during a restart is not sent again', async () => {
  const trial = await startPaying();
  trial.cardTerminal.accept();
  await atTerminal(trial, 'refund');
  await restart(trial, trial.cardTerminal.accept);
  const giveBackId = await toReview(trial, 'stuck-give-back');
  await trial.manage('review.settle-give-back', { giveBackId, way: 'other', note: 'Lu sur le ticket' });
  await expectNothingKept(trial, ['debit', 'refund']);
});

test('the euro is still owed back after the accounts have become production ones', async () => {
  const trial = await startPaying();
  trial.cardTerminal.accept();
  await atTerminal(trial, 'refund');
  trial.cardTerminal.timeOut();
  await toReview(trial, 'stuck-give-back');
  await restart(trial, () =>
    trial.changeShop({
      mode: 'PRODUCTION',
      formKey: 'example-production-key',
      restPassword: 'prodpassword_example',
    }),
  );
  await refundAgain(trial);
  await expectNothingKept(trial, ['debit', 'refund', 'refund']);
});

test('the step does not start while a customer is at the terminal', async () => {
  const trial = await openTrial();
  await trial.pay({ method: STEP });
  await expect(trial.manage('acceptance.start', { step: STEP })).rejects.toThrow('payment-in-progress');
  expect(await trial.step(STEP)).toMatchObject({ status: 'to-do' });
});
