import { DAY_MS } from '../../clock.ts';
import { draftCheckout, plainTerms } from '../checkout.ts';
import { amend, enter, type Ledger, nextId, notifyAbout } from '../ledger.ts';
import { isBeingRetried, type Subscription, type Transaction } from '../records.ts';
import { chargeToken, tokenOf } from '../tokens.ts';
import { advance, amountOf, NIGHTLY_BATCH_MS } from './subscriptions.ts';

const LAST_ATTEMPT_DAYS = 2;

/**
 * The codes marked in §7.1 of the token guide. Its column is headed "retry allowed", but it marks lost and
 * stolen cards and not a lack of funds, so it is read as the fraudulent reasons that §7 never retries.
 */
const FINAL_CODES = '03 04 05 07 12 13 14 15 31 33 34 41 43 54 56 57 59 63 76'.split(' ');

/** The first night with something to do, so that a jump of the clock skips the idle ones. */
export function nextBatchAt({ subscriptions, transactions }: Ledger): number {
  return Math.min(
    ...subscriptions.map(({ next }) => next?.batchAt ?? Infinity),
    ...transactions.filter(isBeingRetried).map(retryAt),
  );
}

export function runBatch(ledger: Ledger): void {
  for (const transaction of ledger.transactions.filter(isBeingRetried)) {
    if (retryAt(transaction) > ledger.now) continue;
    amend(ledger, transaction, authorise(ledger, transaction));
    notifyAbout(ledger, 'BATCH_AUTO', transaction);
  }
  for (const subscription of ledger.subscriptions) {
    while (subscription.next && subscription.next.batchAt <= ledger.now) {
      createInstalment(ledger, subscription, subscription.next);
    }
  }
}

function retryAt({ authorisation, createdAt }: Transaction): number {
  return (authorisation?.at ?? createdAt) + DAY_MS;
}

function createInstalment(
  ledger: Ledger,
  subscription: Subscription,
  { number, dueAt }: { number: number; dueAt: number },
): void {
  const { mode, orderId, currency, token } = subscription;
  const amount = amountOf(subscription, number);
  const fields = { ...subscription.fields, ...tokenOf(ledger, subscription).customer };
  const checkout = enter(ledger, ledger.checkouts, {
    ...draftCheckout(ledger, plainTerms({ mode, orderId, amount, currency, fields })),
    state: 'paid' as const,
  });
  advance(ledger, subscription, { number, dueAt });
  const expectedCaptureAt = Math.max(ledger.now, dueAt + NIGHTLY_BATCH_MS);
  const rank = number === 1 ? 'RECURRENT_INITIAL' : 'RECURRENT_INTERMEDIAIRE';
  const transaction = enter<Transaction>(ledger, ledger.transactions, {
    ...{ mode, orderId, amount, currency, token, expectedCaptureAt },
    ...authorise(ledger, { mode, token, amount, expectedCaptureAt }),
    uuid: nextId(ledger),
    checkoutId: checkout.id,
    transId: checkout.transId,
    sequenceNumber: 1,
    operationType: 'DEBIT',
    parentUuid: null,
    occurrence: subscription.next ? rank : 'RECURRENT_FINAL',
    cardSource: 'TOKEN',
    saving: null,
    subscriptionId: subscription.id,
    recurrence: { number, dueAt },
    authentication: null,
    createdAt: ledger.now,
    capturedAt: null,
  });
  ledger.notify({ trigger: 'REC', checkout, transaction });
}

/** Each attempt goes to the card that the token holds that night, so an update can rescue an instalment. */
function authorise(
  ledger: Ledger,
  instalment: Pick<Transaction, 'mode' | 'token' | 'amount' | 'expectedCaptureAt'>,
): Pick<Transaction, 'status' | 'card' | 'authorisation' | 'paymentError'> {
  const answer = chargeToken(ledger, instalment);
  const result = answer.authorisation?.result;
  if (result === '00') return { ...answer, status: 'AUTHORISED' };
  const hasTime = ledger.now < instalment.expectedCaptureAt - LAST_ATTEMPT_DAYS * DAY_MS;
  const retries = hasTime && result !== undefined && !FINAL_CODES.includes(result);
  return { ...answer, status: retries ? 'WAITING_AUTHORISATION' : 'REFUSED' };
}
