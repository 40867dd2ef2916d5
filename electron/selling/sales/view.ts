import { maskBeneficiary } from '../../../shared/beneficiary.ts';
import type { AttemptView, SaleView } from '../../../shared/contract/sale-view.ts';
import { sum } from '../../../shared/money.ts';
import { type AttemptState, changeOn } from '../../../shared/payment.ts';
import { captureDeadline, isPastCancelling } from '../../payments/ancv/transactions.ts';
import { type Attempt, tendersOf } from '../../payments/attempts.ts';
import { isAwaited } from '../../payments/machine.ts';
import type { Core } from '../../platform/core/core.ts';
import { previewOf } from '../printing/print-jobs.ts';
import { lacksPlaces } from '../slots/places.ts';
import { paperReceiptOf, previewReceipt } from './receipts.ts';
import type { Sale } from './sales.ts';

interface Shown {
  dismissedAttemptId: string | null;
  deposit?: { days: number } | null;
  /** Leaves the tickets out of the receipt. A kiosk's window gets only the codes that it must show. */
  withoutTickets?: boolean;
}

export function saleView(
  core: Core,
  sale: Sale,
  { dismissedAttemptId, deposit: terms, withoutTickets }: Shown,
): SaleView {
  const { id, reference, basket, tenders, remaining, eligibleRemaining, number } = sale;
  const last = sale.attempts.at(-1);
  const attempt = last && last.id !== dismissedAttemptId ? attemptView(last) : null;
  const completion =
    sale.status !== 'completed'
      ? null
      : {
          number,
          change: sum(tenders.map(changeOn)),
          receipt: withoutTickets
            ? previewOf(core, paperReceiptOf(core, sale, 0))
            : previewReceipt(core, sale),
          printed: sale.prints > 0,
        };
  const deadline = last && sale.origin === 'deposit' ? captureDeadline(last) : null;
  const deposit = terms && !completion ? { days: terms.days, deadline } : null;
  const pastCancelling = completion ? 0 : amountPastCancelling(core, sale);
  return {
    id,
    reference,
    basket,
    tenders,
    remaining,
    eligibleRemaining,
    goodsRemaining: sale.goodsRemaining,
    pastCancelling,
    ...(sale.status === 'open' && lacksPlaces(core.store, sale) && { lacksPlaces: true }),
    attempt,
    deposit,
    completion,
  };
}

/** The part of a sale's payments that ANCV would no longer cancel if the sale were given up. */
export function amountPastCancelling({ clock }: Core, { attempts }: Sale): number {
  return sum(
    tendersOf(attempts.filter((attempt) => isPastCancelling(attempt, clock.now()))).map(
      ({ amount }) => amount,
    ),
  );
}

/** On screen, a page that the customer walked away from has failed, although it is still being watched. */
function attemptView(attempt: Attempt): AttemptView | null {
  const { id, method, asked, notes, beneficiary, withdrawal } = attempt;
  if (withdrawal && (withdrawal.cause === undefined || attempt.state.status === 'paid')) return null;
  const state: AttemptState = withdrawal?.cause
    ? { status: 'failed', reason: withdrawal.cause }
    : attempt.state;
  const qrPngBase64 = isAwaited(attempt) ? (notes.qrPngBase64 ?? null) : null;
  return { id, method, asked, state, qrPngBase64, payer: beneficiary && maskBeneficiary(beneficiary) };
}
