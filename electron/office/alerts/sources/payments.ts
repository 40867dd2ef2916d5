import type { AlertEvent, EventType, Facts } from '../../../../shared/alerts/events.ts';
import { isCard, isThroughLyra } from '../../../../shared/means.ts';
import { type CardDetails, isUnsettled } from '../../../../shared/payment.ts';
import { loadAttempt } from '../../../payments/attempts.ts';
import type { GiveBack } from '../../../payments/give-backs.ts';
import { debits, isLive, type LedgerEntry } from '../../../payments/lyra/ledger.ts';
import type { LyraAttempt } from '../../../payments/lyra/notes.ts';
import type { Core } from '../../../platform/core/core.ts';
import { findEnrolment } from '../../../selling/memberships/enrolments.ts';
import type { SaleAttempt } from '../../../selling/sales/sales.ts';
import { announce } from '../announce.ts';
import { buyerOf } from '../buyers.ts';
import { aboutCustomer } from './memberships.ts';

// Events come of changes in what is stored, so it does not matter whether a read or a notification brought the news.

const GIVEN_UP = /ABORTED|ABANDONED|CANCELLED|EXPIRED|TIMED_OUT/;

/** Matches a failure in any of Lyra's three kinds of check. The third is a code, and only 00 passes. */
const FAILED_CHECK = /=(WARNING|ERROR)|\b(INFORM|REFUSE|MANUAL_VALIDATION|(?!00)\d\d)\b/;

export function aboutCard({ holder, risk }: CardDetails): Facts {
  return { card: holder, risk: risk === undefined ? risk : FAILED_CHECK.test(risk) ? 'failed' : 'passed' };
}

export function aboutAttempt(core: Core, attempt: SaleAttempt): Omit<AlertEvent, 'type'> {
  const { environment, reference, method, saleOrigin, asked, state, notes } = attempt;
  const atTill = saleOrigin === 'acceptance' || saleOrigin === 'elsewhere';
  return {
    environment,
    reference,
    method,
    source: notes.depositDays !== undefined ? 'deposit' : atTill ? 'till' : saleOrigin,
    amount: state.status === 'paid' ? state.amount : asked,
    instalments: notes.instalments?.count ?? 1,
    buyer: buyerOf(core, attempt),
    ...(method === 'card-form' &&
      aboutCustomer(core.store, findEnrolment(core.store, attempt.id)?.customerId ?? null)),
    ...(state.status === 'paid' && isCard(method) && aboutCard(state.proof)),
  };
}

export function isRefused({ status }: LedgerEntry): boolean {
  return status === 'REFUSED';
}

export function announceStanding(core: Core, before: SaleAttempt, after: SaleAttempt): void {
  const { id, state, withdrawal, notes } = after;
  const say = (type: EventType, more?: Partial<AlertEvent>): void =>
    announce(core, { ...aboutAttempt(core, after), type, ...more });
  const isVerifying = ({ state: each }: SaleAttempt): boolean =>
    isUnsettled(each) && each.progress.step === 'verifying';

  if (isVerifying(after) && !isVerifying(before)) say('payment.pending', { occurrence: id });
  if (state.status === before.state.status) return;
  if (state.status === 'paid') say(withdrawal ? 'payment.late' : 'payment.accepted');
  // A refused card was told when it entered the ledger.
  if (state.status === 'failed' && !debits(notes.ledger ?? []).some(isRefused))
    say(GIVEN_UP.test(state.reason) ? 'payment.abandoned' : 'payment.refused', {
      cause: state.reason,
      occurrence: id,
    });
}

/** Lyra's validations are left out, since they are told from its ledger. */
export function announceCapture(core: Core, attempt: SaleAttempt): void {
  if (isThroughLyra(attempt.method)) return;
  const about = aboutAttempt(core, attempt);
  announce(core, { ...about, type: 'payment.validated', amount: attempt.notes.claim ?? about.amount });
}

/** Announces a give-back once the money has gone back, not when it is only owed. */
export function announceGiveBack(core: Core, { id, attemptId, reason, amount }: GiveBack): void {
  const attempt: LyraAttempt = loadAttempt(core.store, attemptId);
  const { ledger = [] } = attempt.notes;
  const outside = reason === 'outside';
  const credited = ledger.some((entry) => entry.operation === 'CREDIT' && isLive(entry));
  // The loss of a deferred payment that the bank refused was told as that refusal.
  if (outside && !credited && debits(ledger).some((entry) => isRefused(entry) && entry.peak === amount))
    return;
  announce(core, {
    ...aboutAttempt(core, attempt),
    type: reason === 'refund' || (outside && credited) ? 'payment.refunded' : 'payment.cancelled',
    occurrence: id,
    amount,
    ...(outside && { source: 'provider' }),
  });
}
