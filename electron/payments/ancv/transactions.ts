import { DEPOSIT_DAYS_MAX } from '../../../shared/contract/follow-ups.ts';
import { isConnect } from '../../../shared/means.ts';
import { DAY_MS } from '../../../shared/moment.ts';
import { sum } from '../../../shared/money.ts';
import type { Progress, Step } from '../../../shared/payment.ts';
import type { AncvClient, CancelReason, Order } from '../../connectors/ancv/client.ts';
import type { Transaction } from '../../connectors/ancv/replies.ts';
import type { Clock } from '../../platform/system/clock.ts';
import type { Attempt } from '../attempts.ts';
import type { DepositAttempt } from '../captures.ts';
import type { GiveBack } from '../give-backs.ts';
import type { Observation } from '../machine.ts';
import { type CallOutcome, withinLimit } from '../provider.ts';

/** The client and the settings that both ways of paying with Chèque-Vacances Connect share. */
export interface Ancv {
  client: AncvClient;
  clock: Clock;
  terminalId: string;
  adjustable: boolean;
  notifyUrl(): string | undefined;
}

/** The time that ANCV gives the customer for each step on the phone. */
export const PHONE_STEP_MS = 250_000;

const PAID_STATES = [
  'AUTHORIZED',
  'VALIDATED',
  'DELAYED',
  'NO_SLIP_FOUND',
  'CONSIGNED',
  'CONFLICTED',
  'PAID',
];
const DEAD_STATES = ['REJECTED', 'ABORTED', 'CANCELLED', 'EXPIRED'];

/** Whether the money is paid, and no longer merely reserved. */
function isCaptured({ state }: Transaction): boolean {
  return state !== 'AUTHORIZED' && PAID_STATES.includes(state);
}

/** A kiosk reserves money for long enough to outlast a weekend's outage, within ANCV's six days. */
const KIOSK_CAPTURE_DAYS = 5;

export function captureDays({ notes }: DepositAttempt): number {
  return notes.depositDays ?? KIOSK_CAPTURE_DAYS;
}

/** When a reservation lapses. After a QR code, ANCV counts from the scan, so a few minutes later. */
export function captureDeadline(attempt: DepositAttempt): number {
  return attempt.createdAt + withinLimit(captureDays(attempt) * DAY_MS, DEPOSIT_DAYS_MAX * DAY_MS);
}

export function orderOf({ terminalId, adjustable, notifyUrl }: Ancv, attempt: DepositAttempt): Order {
  const { id, reference, asked, operator, notes } = attempt;
  const isDeposit = notes.depositDays !== undefined;
  return {
    id: reference,
    paymentId: id,
    label: `${isDeposit ? 'Caution' : 'Vente'} ${reference}`,
    amount: asked,
    adjustable: adjustable && !isDeposit,
    terminalId,
    operator,
    notifyUrl: notifyUrl(),
  };
}

/** A read that is refused says nothing about the money, so it is a doubt like any other. */
export async function readTransaction(ancv: Ancv, attempt: Attempt, id: string): Promise<Observation> {
  const answer = await ancv.client.readTransaction(id);
  return answer.kind === 'ok'
    ? observeTransaction(ancv, attempt, answer.value)
    : { kind: 'unsure', cause: answer.code };
}

export function observeTransaction(ancv: Ancv, attempt: Attempt, transaction: Transaction): Observation {
  const { id, state, subState, authorizations } = transaction;
  if (state === 'INITIALIZED') return { kind: 'unstarted' };
  if (state === 'PROCESSING') return { kind: 'waiting', progress: phoneProgress(ancv, attempt, transaction) };
  if (DEAD_STATES.includes(state)) {
    return { kind: 'failed', reason: subState?.startsWith(state) ? subState : state };
  }
  const amount = sum(authorizations.map((authorization) => authorization.amount));
  if (!PAID_STATES.includes(state) || amount === 0) return { kind: 'unsure', cause: 'UNREADABLE_REPLY' };
  const numbers = authorizations.flatMap((authorization) => authorization.number ?? []);
  const proof = {
    transactionId: id,
    authorization: numbers.join(', '),
    holder: authorizations[0]?.holder,
    toValidate: (attempt.notes.deferred && state === 'AUTHORIZED') || undefined,
  };
  return { kind: 'paid', amount, proof, at: authorizations[0]?.at ?? undefined };
}

function phoneProgress(ancv: Ancv, attempt: Attempt, { subState, expiresInMs }: Transaction): Progress {
  const believable = expiresInMs !== null && expiresInMs > 0 && expiresInMs <= PHONE_STEP_MS;
  const step = subState === 'IN_ADJUSTMENT' ? 'adjust' : 'confirm';
  return atStep(ancv, attempt, step, believable ? expiresInMs : PHONE_STEP_MS);
}

/** The deadline is set once per step, so that the countdown does not jitter with each read. */
export function atStep({ clock }: Ancv, { state }: Attempt, step: Step, allowedMs: number): Progress {
  const already = 'progress' in state && state.progress.step === step;
  return already ? state.progress : { step, expiresAt: clock.now() + allowedMs };
}

export function cancelReason({ withdrawal }: Attempt): CancelReason {
  if (withdrawal?.reason === 'rest-unpaid') return 'COMPLEMENTARY_PAYMENT';
  return withdrawal?.reason === 'abandoned' ? 'CUSTOMER_ABORT' : 'OTHER';
}

/** How long ANCV cancels a payment, counted from the customer's approval or a deposit's capture. */
const CANCELLABLE_MS = 4 * 3_600_000;

/** Whether it is too late for ANCV to cancel this payment. ANCV always cancels a mere reservation. */
export function isPastCancelling(
  { method, createdAt, notes, state, saleStatus }: DepositAttempt,
  now: number,
): boolean {
  if (!isConnect(method)) return false;
  if (state.status === 'paid' && state.proof.toValidate && saleStatus === 'open') return false;
  return now - (notes.capturedAt ?? notes.paidAt ?? createdAt) >= CANCELLABLE_MS;
}

/** Kit §4.5.5: ANCV cancels all or nothing, and a technical error calls for a read before another try. */
export async function refundTransaction(
  { client }: Ancv,
  attempt: DepositAttempt,
  giveBack: GiveBack,
  owed: number,
  id: string,
): Promise<CallOutcome> {
  const before = await client.readTransaction(id);
  if (before.kind !== 'ok') return { kind: 'unsure', cause: before.code };
  if (DEAD_STATES.includes(before.value.state)) return { kind: 'done' };

  // Only a restored backup makes us release a deposit that was captured.
  const isDeposit = attempt.notes.depositDays !== undefined && giveBack.notes.askedAt === undefined;
  if (isDeposit && giveBack.reason === 'unwanted' && isCaptured(before.value))
    return { kind: 'refused', cause: 'DEPOSIT_CAPTURED' };
  const whole = sum(before.value.authorizations.map(({ amount }) => amount));
  if (giveBack.reason !== 'unwanted' && owed < whole) return { kind: 'refused', cause: 'WHOLE_ONLY' };

  const answer = await client.cancel(id, cancelReason(attempt));
  if (answer.kind === 'ok') {
    return answer.value.state === 'CANCELLED'
      ? { kind: 'done' }
      : { kind: 'unsure', cause: 'UNREADABLE_REPLY' };
  }
  // AUTHORIZED is on its way to VALIDATED, where it can be cancelled. Other refusals, such as a bad key, can be mended.
  const final =
    answer.kind === 'refused' &&
    ['OPERATION_TRANSACTION_NOT_ALLOWED', 'TRANSACTION_EXPIRED', 'VALIDATION_DEADLINE_EXCEEDED'].includes(
      answer.code,
    ) &&
    isCaptured(before.value);
  return final ? { kind: 'refused', cause: 'TOO_LATE_TO_CANCEL' } : { kind: 'unsure', cause: answer.code };
}

/** Kit §4.5.4. ANCV refuses a second `/execute`, so the transaction is read first. */
export async function captureTransaction(
  { client }: Ancv,
  { notes, state }: DepositAttempt,
): Promise<CallOutcome> {
  const id = notes.transactionId;
  if (id === undefined || state.status !== 'paid') return { kind: 'refused', cause: 'TRANSACTION_NOT_FOUND' };
  const before = await client.readTransaction(id);
  if (before.kind !== 'ok') return { kind: 'unsure', cause: before.code };
  if (DEAD_STATES.includes(before.value.state))
    return { kind: 'refused', cause: 'VALIDATION_DEADLINE_EXCEEDED' };
  if (isCaptured(before.value)) return { kind: 'done' };
  if (before.value.state !== 'AUTHORIZED') return { kind: 'unsure', cause: 'UNREADABLE_REPLY' };
  const answer = await client.execute(id, notes.claim ?? state.amount);
  return answer.kind === 'ok' ? { kind: 'done' } : { kind: 'unsure', cause: answer.code };
}
