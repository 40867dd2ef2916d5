import { isConnect } from '../../../shared/means.ts';
import { sum } from '../../../shared/money.ts';
import type { RefundPart, RefundPlan } from '../../../shared/refund.ts';
import { loadAttempt } from '../../payments/attempts.ts';
import { giveBacksOf, redirectGiveBack } from '../../payments/give-backs.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Sale } from '../sales/sales.ts';
import type { Source } from './plan.ts';

// Chèque-Vacances go back whole or not at all, whether they are on paper or at ANCV.

/**
 * A Connect payment of which a part was refunded in cash can still be cancelled whole when all the rest is refunded,
 * if the customer hands that cash back.
 */
export function wholeAgainOf(
  { store }: Core,
  parts: RefundPart[],
  sources: Source[],
): RefundPlan['wholeAgain'] {
  const source = sources.find(({ attemptId, method, left, obstacle }) => {
    const rest = parts.some((part) => part.attemptId === attemptId && part.obstacle && part.amount === left);
    const inCash = giveBacksOf(store, attemptId).every(
      ({ reason, way, status, elsewhere }) =>
        reason === 'refund' && way === 'cash' && status === 'done' && !elsewhere,
    );
    return isConnect(method) && obstacle === null && rest && inCash;
  });
  return source ? { attemptId: source.attemptId, whole: source.paid, cash: source.paid - source.left } : null;
}

export function takeCashBack(core: Core, attemptId: string): void {
  const attempt = loadAttempt(core.store, attemptId);
  for (const { id } of giveBacksOf(core.store, attemptId)) redirectGiveBack(core, id, attempt);
}

/** The paper vouchers that a refund would hand back, which can be worth more than they paid for. */
export function vouchersOf({ tenders }: Sale, parts: RefundPart[]): RefundPlan['vouchers'] {
  const returned = tenders.filter(({ attemptId, method }) =>
    parts.some((part) => method === 'paper-voucher' && part.attemptId === attemptId && !part.obstacle),
  );
  if (returned.length === 0) return null;
  return {
    faceValue: sum(returned.map(({ amount, proof }) => proof.handed ?? amount)),
    paid: sum(returned.map(({ amount }) => amount)),
  };
}
