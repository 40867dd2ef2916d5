import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { explainPayment } from '../../shared/messages/payment.ts';
import { type AttemptState, isUnsettled, type Step } from '../../shared/payment.ts';
import type { App } from '../app.ts';
import type { Attempt } from '../payments/attempts.ts';
import { unpaidGiveBacks } from '../payments/give-backs.ts';
import { hasWaitingJob } from '../printing/print-jobs.ts';
import { printReceipt } from '../sales/receipts.ts';
import { loadSale } from '../sales/sales.ts';
import type { Invocation } from './invocation.ts';

/** How long a provider may stay silent before the command gives its script an answer. */
const DOUBT_PATIENCE_MS = 15_000;
const PRINT_PATIENCE_MS = 5000;
const LOOK_MS = 25;

const STEPS: Record<Step, string> = {
  starting: 'Sending the request.',
  scan: 'Waiting for the customer to scan the QR code.',
  'scan-again': 'The customer’s try did not go through. The QR code can be scanned again.',
  adjust: 'Waiting for the customer to choose the amount on their phone.',
  confirm: 'Waiting for the customer to approve on their phone.',
};

function describe(state: AttemptState): string {
  const explain = (code: string): string =>
    `${explainPayment(code, 'en')} « ${explainPayment(code, 'fr')} » (${code})`;
  switch (state.status) {
    case 'pending':
      return STEPS[state.progress.step];
    case 'unknown':
      return `No answer yet: ${explain(state.cause)}`;
    case 'failed':
      return `Nothing was taken: ${explain(state.reason)}`;
    case 'paid':
      return 'Approved.';
  }
}

/** Follows the sale's payment under way, if it has one, until it ends or stays in doubt. Ctrl+C cancels it. */
export async function awaitOutcome(
  invocation: Invocation,
  app: App,
  { saleId, folder, print }: { saleId: string; folder: string; print: boolean },
): Promise<void> {
  const { store } = app.core;
  const attemptId = loadSale(store, saleId).attempts.findLast((attempt) => isUnsettled(attempt.state))?.id;
  if (attemptId === undefined) return;

  let stop: 'interrupt' | 'terminate' | null = null;
  void invocation.platform.stopRequested().then((request) => {
    stop = request;
    if (request === 'interrupt') app.call('cashier', { name: 'payment.abandon', input: { attemptId } });
  });

  const qrPath = join(folder, 'qr-code.png');
  let said = '';
  let qrShown = false;
  function tell({ state, notes }: Attempt): void {
    if (
      !qrShown &&
      notes.qrPngBase64 !== undefined &&
      isUnsettled(state) &&
      state.progress.step !== 'starting'
    ) {
      qrShown = true;
      writeFileSync(qrPath, Buffer.from(notes.qrPngBase64, 'base64'));
      invocation.progress(`The payment QR code is in ${qrPath}`);
      if (print) app.call('cashier', { name: 'print.payment-slip', input: { attemptId } });
    }
    if (describe(state) !== said) invocation.progress(describe(state));
    said = describe(state);
  }

  const settled = await until(app, DOUBT_PATIENCE_MS, () => {
    const attempt = loadSale(store, saleId).attempts.find(({ id }) => id === attemptId);
    if (!attempt || stop === 'terminate') return 'give-up';
    tell(attempt);
    const owed = unpaidGiveBacks(store).some((giveBack) => giveBack.attemptId === attemptId);
    if (!isUnsettled(attempt.state) && !owed) return 'done';
    return attempt.state.status === 'pending' && !attempt.withdrawal ? 'on-course' : 'stalled';
  });
  if (qrShown) rmSync(qrPath, { force: true });
  if (!settled)
    invocation.progress('The outcome is not known yet. Do not charge anew: run the same command again.');
}

/** Running the command again prints no second receipt. */
export async function awaitReceipt(invocation: Invocation, app: App, saleId: string): Promise<void> {
  const { store } = app.core;
  const sale = loadSale(store, saleId);
  if (sale.status !== 'completed') return;
  if (sale.prints === 0) printReceipt(app.core, saleId);
  const left = await until(app, PRINT_PATIENCE_MS, () => (hasWaitingJob(store, saleId) ? 'stalled' : 'done'));
  const { printer, printJobs } = app.views.snapshot().status;
  if (!left)
    invocation.progress(`The receipt is not printed yet (printer: ${printer}). It stays in the queue.`);
  else if (printJobs.some((job) => job.status === 'doubtful')) {
    invocation.progress('A receipt was cut off while printing. It can be printed again from the till.');
  }
}

/** True once done. False when told to give up, or after being stalled for longer than its patience. */
async function until(
  app: App,
  patienceMs: number,
  look: () => 'done' | 'on-course' | 'stalled' | 'give-up',
): Promise<boolean> {
  for (let stalledMs = 0; stalledMs <= patienceMs; stalledMs += LOOK_MS) {
    const seen = look();
    if (seen === 'done' || seen === 'give-up') return seen === 'done';
    if (seen === 'on-course') stalledMs = 0;
    await new Promise<void>((resolve) => app.core.clock.after(LOOK_MS, resolve));
  }
  return false;
}
