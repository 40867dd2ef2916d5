import { SECOND } from '../timeline.ts';
import { onTheCardPage, onThePhone, tries } from './customers.ts';
import { takeTime, timeTaken } from './pace.ts';

export const LOOKS_MS = [0, 1100, 1100, 2000, 4000, 15 * SECOND, 40 * SECOND];

export const pause = (terminal, ms) => (ms > 2000 ? terminal.doze(ms) : terminal.wait(ms));

export function isUnderWay(attempt) {
  return ['pending', 'unknown'].includes(attempt?.state.status);
}

/** Null until the screen shows something that the customer can act on. */
async function present(world, terminal, account, { id: saleId, attempt, reference }) {
  const { id, method, qrPngBase64 } = attempt;
  const { buyer } = world.lyra;
  if (method === 'balance') return null;
  if (method === 'card-terminal') return atTheTerminal(world, attempt);
  if (method === 'card-form') {
    const fields = await terminal.openForm(id);
    const comeBack = (success) => void terminal.returnFromForm(id, success);
    return fields ? onTheCardPage(world, () => buyer.openForm(fields), comeBack) : { lingers: true };
  }
  if (method === 'ancv-id' ? attempt.state.progress.step === 'starting' : !qrPngBase64) return null;
  if (method === 'card-link')
    return onTheCardPage(world, () => buyer.openLink(world.witness.lastLinkOf(saleId)));
  return onThePhone(world, account, attempt, reference);
}

/** The card terminal's user has already chosen what to do, and when. */
function atTheTerminal({ random, atCardTerminal }, { state }) {
  if (state.progress.step !== 'terminal' || !atCardTerminal) return null;
  if (random.chance(0.03)) return { beforeCancelling() {} };
  const { at, askedAt, answer } = atCardTerminal;
  // The terminal answers on the link that brought its request, so a crash since that request is in the way too.
  return { steps: [{ act() {}, at }], refuses: answer !== 'accept', since: askedAt };
}

/** A call that fails this shortly before a gesture can still be in its way. */
const CALL_FAULT_MS = 15 * SECOND;

/**
 * Follows a customer who makes each gesture within the time that the screen shows. If no fault got in the way, the
 * witness notes that they must be served, whatever the terminal made of it.
 */
async function payInTime(
  world,
  terminal,
  { steps, refuses, endedOnPhone, since },
  { look, deadlineOf },
  sale,
) {
  const { time, witness } = world;
  const { id: attemptId } = sale.attempt;
  const startedAt = time.now();
  let [shown, actedAt, turnedAway] = [sale, startedAt, false];
  const stillAsked = () => shown?.attempt?.id === attemptId && isUnderWay(shown.attempt);
  const wasCalm = () =>
    world.wasCalmSince(since ?? startedAt) && world.disturbedAt.call < actedAt - CALL_FAULT_MS;

  // After a long stop, a screen can show a countdown that has run out, until its first read says so.
  let inTime = deadlineOf(sale) > startedAt + (terminal.skewMs ?? 0);

  for (const { act, allowedMs, at } of steps) {
    const shownMs = stillAsked() ? deadlineOf(shown) - time.now() - (terminal.skewMs ?? 0) : 0;
    const leftMs = Math.min(shownMs, actedAt + allowedMs - time.now() - 2 * SECOND);
    await takeTime(terminal, at === undefined ? timeTaken(world, leftMs) : Math.max(0, at - time.now()));
    shown = await look();
    const [askedStill, calm] = [stillAsked(), wasCalm()];
    // A late gesture for an earlier try, on the same phone, can have paid this one before its customer did.
    if (at === undefined && witness.isPaid(attemptId)) inTime = false;
    actedAt = time.now();
    // A provider's own refusal, for a balance or another payment under way, is not the terminal's doing.
    turnedAway = !tries(act) && (askedStill || !calm || !!endedOnPhone?.());
    if (turnedAway) break;
    await terminal.wait(1100);
    shown = await look();
  }
  for (let waitedMs = 0; !turnedAway && stillAsked() && waitedMs < 12 * SECOND; waitedMs += SECOND) {
    await terminal.wait(SECOND);
    shown = await look();
  }

  if (inTime && !turnedAway && !refuses && wasCalm()) {
    const counted = shown?.tenders.some((tender) => tender.attemptId === attemptId) ?? false;
    witness.paidInTime.set(attemptId, {
      reference: sale.reference,
      owed: sale.remaining,
      counted,
      startedAt,
    });
    world.count('Books', 'payments in time, with no fault in the way');
  }
  return shown;
}

/**
 * Stays with the payment on screen until it ends or `cancel` is pressed. `look` gives the sale as it is shown, and
 * `deadlineOf` the end of its countdown.
 */
export async function attendPayment(world, terminal, screen) {
  const { account, look, cancel, callManager } = screen;
  let customer = null;
  let sale = null;
  for (const pauseMs of LOOKS_MS) {
    await pause(terminal, pauseMs);
    sale = await look();
    if (!isUnderWay(sale?.attempt)) return sale;
    if (!customer) {
      customer = await present(world, terminal, account, sale);
      sale = await look();
      if (customer?.steps && isUnderWay(sale?.attempt))
        sale = await payInTime(world, terminal, customer, screen, sale);
      if (!isUnderWay(sale?.attempt)) return sale;
    }
    if (customer?.beforeCancelling || (customer?.lingers && world.random.chance(0.3))) break;
    if (sale.attempt.state.needsManager || world.random.chance(0.01)) break;
  }

  if (sale.attempt.state.status === 'unknown' && callManager && world.random.chance(0.7)) {
    await callManager(sale.attempt.id);
    sale = await look();
    if (!isUnderWay(sale?.attempt)) return sale;
  }
  customer?.beforeCancelling?.();
  await cancel(sale);
  return look();
}
