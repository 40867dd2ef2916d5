import { isOnDevice, outsideServiceOf } from '../../shared/means.ts';
import { rulesFor } from '../office/alerts/rules.ts';
import { type Attempt, loadAttempt } from '../payments/attempts.ts';
import { lastLook, needsLastLook } from '../payments/lyra/last-look.ts';
import type { LyraAttempt } from '../payments/lyra/notes.ts';
import { awaitsRemittance, isDeferred, reconcile, watchDeferred } from '../payments/lyra/reconcile.ts';
import { secondOpinion } from '../payments/second-opinion.ts';
import { capture, giveBackNext } from '../payments/settlements.ts';
import type { Worker } from '../platform/store/queue.ts';
import { askAboutRestored } from '../screens/review/restored-sales.ts';
import { serviceHeard } from '../screens/till/status.ts';
import { watchDeposit } from '../selling/follow-ups/deposits.ts';
import { printRequestSlip } from '../selling/follow-ups/requests.ts';
import { tendToken } from '../selling/memberships/cards.ts';
import { enrolmentWatch } from '../selling/memberships/enrolment-watch.ts';
import { watchSubscriptions } from '../selling/memberships/watch.ts';
import { printNext } from '../selling/printing/spooler.ts';
import { readFromSite } from '../selling/refunds/elsewhere.ts';
import { printRefundOnceTrue } from '../selling/refunds/slips.ts';
import { mayMoveMoney } from '../site/hand-over.ts';
import type { Frame, Part, Workers } from './frame.ts';
import { readersOf } from './readers.ts';

/** Takes each payment to its end, and prints what sales owe. */
export function paying({ core, site, payments, connections: { lyra }, printer }: Frame): Part {
  const { store } = core;
  const rest = lyra?.client;

  const readers = readersOf(core);

  /** Lyra does not notify a remittance, so an ordinary payment is read again only if a rule waits for it. */
  function isWatched(attempt: LyraAttempt): boolean {
    if (lyra && isDeferred(lyra, attempt)) return true;
    const isOurs = attempt.saleOrigin !== 'elsewhere' && !attempt.notes.instalment;
    return !!rest && isOurs && awaitsRemittance(attempt) && rulesFor(store, 'payment.remitted').length > 0;
  }

  /** Any call to Lyra may bring news of more than it asked about. */
  const reconciled =
    (work: Worker): Worker =>
    async (attemptId) => {
      const result = await work(attemptId);
      reconcile(core, payments, attemptId);
      if (result.kind === 'done' && lyra && isWatched(loadAttempt(store, attemptId))) {
        store.write(() => core.queue.add('deferred', attemptId));
      }
      return result;
    };

  const workers: Workers = {
    async payment(attemptId) {
      const result = await reconciled(payments.follow)(attemptId);
      printRequestSlip(core, payments, attemptId);
      const attempt = loadAttempt(store, attemptId);
      const givenUp = rest && result.kind === 'done' && needsLastLook(attempt);
      // Adding the job again would cut its wait short.
      if (givenUp && !core.queue.has('last-look', attemptId))
        store.write(() => core.queue.add('last-look', attemptId));
      const service = outsideServiceOf(attempt.method);
      const answered = showsServiceUp(attempt);
      if (service && answered !== null) core.events.emit(serviceHeard, { service, answered });
      return result;
    },
    'second-opinion': reconciled(async (attemptId) => {
      const { saleId } = loadAttempt(store, attemptId);
      // A payment that another till has refunded would look like one that was never made.
      const known =
        !site || mayMoveMoney(store, saleId) || (await readFromSite(core, site, saleId).catch(() => null));
      return known ? secondOpinion(core, payments, attemptId) : { kind: 'retry' };
    }),
    'give-back': reconciled((attemptId) => giveBackNext(core, payments, attemptId)),
    capture: reconciled((attemptId) =>
      capture(core, payments, attemptId).finally(() => core.queue.hurry('deposit')),
    ),
    restored: (saleId) => askAboutRestored(core, payments, saleId),
    async 'refund-slip'(refundId) {
      printRefundOnceTrue(core, refundId);
      return { kind: 'done' };
    },
    deposit: (saleId) => watchDeposit(core, payments, saleId),
    ...(lyra && { deferred: (attemptId) => watchDeferred(core, payments, lyra, attemptId, isWatched) }),
    ...(lyra && rest && { 'last-look': reconciled(lastLook(core, payments, lyra, rest)) }),
    ...(rest && {
      enrolment: enrolmentWatch(core, payments, rest),
      token: (token) => tendToken(core, rest, token),
      subscriptions: () => watchSubscriptions(core, payments, rest),
    }),
  };
  return { workers, undatedWorkers: printer ? { print: () => printNext(core, printer, readers) } : {} };
}

/** Whether an attempt's state shows that its service is up. Null if it shows nothing. */
function showsServiceUp({ method, state }: Attempt): boolean | null {
  if (isOnDevice(method)) return state.status === 'failed' ? state.reason !== 'TERMINAL_UNREACHABLE' : null;
  return state.status === 'unknown' && state.needsManager ? null : state.status !== 'unknown';
}
